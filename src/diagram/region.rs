//! The labelled stretches of a bit string.

use super::Shade;
use std::ops::Range;

/// A stretch of a bit string, and where it lies.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Region {
    pub label: &'static str,
    pub shade: Shade,
    pub bits: Range<usize>,
}

/// A stretch as a bar draws it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Segment {
    pub label: String,
    pub shade: Shade,
    pub bits: usize,
}

impl Segment {
    pub fn new(label: impl Into<String>, shade: Shade, bits: usize) -> Self {
        Self { label: label.into(), shade, bits }
    }
}

impl Region {
    /// Regions of these lengths, one after the other. Those with no bits are left out.
    pub fn end_to_end(lengths: &[(&'static str, Shade, usize)]) -> Vec<Self> {
        let mut end = 0;
        let place = |&(label, shade, len): &(_, _, usize)| {
            end += len;
            Self { label, shade, bits: end - len..end }
        };
        lengths.iter().map(place).filter(|region| !region.bits.is_empty()).collect()
    }

    pub fn segment(&self) -> Segment {
        Segment::new(self.label, self.shade, self.bits.len())
    }

    /// How many of its bits fall in the 64-bit block `n`.
    pub fn bits_in_block(&self, n: usize) -> usize {
        self.bits.end.min(64 * n + 64).saturating_sub(self.bits.start.max(64 * n))
    }

    pub fn segment_in_block(&self, n: usize) -> Segment {
        let bits = self.bits_in_block(n);
        let label = if self.bits.len() == 1 { self.label.to_owned() } else { format!("{} {bits}", self.label) };
        Segment::new(label, self.shade, bits)
    }
}
