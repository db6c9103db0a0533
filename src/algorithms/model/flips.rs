//! The input bits in which a second run differs from the first.

use crate::trace::Param;
use std::fmt;

/// More than a KASUMI key and block have together. Each flip copies its input, which may be a long message.
const MOST_FLIPS: usize = 1024;

/// One input bit, counting from 0 at the left.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Flip {
    pub param: Param,
    pub bit: usize,
}

/// Each bit once, in the order in which they were picked. It displays as a link has it.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Flips(Vec<Flip>);

impl Flips {
    pub fn parse(text: &str) -> Option<Self> {
        let mut flips = Vec::new();
        for item in text.split(',').map(str::trim).filter(|item| !item.is_empty()) {
            let (param, bit) = item.split_once('.')?;
            let flip = Flip { param: Param::parse(param)?, bit: bit.parse().ok()? };
            if flips.contains(&flip) || flips.len() == MOST_FLIPS {
                return None;
            }
            flips.push(flip);
        }
        Some(Self(flips))
    }

    pub fn all(&self) -> &[Flip] {
        &self.0
    }

    pub fn bits_of(&self, param: Param) -> impl Iterator<Item = usize> {
        self.0.iter().filter(move |flip| flip.param == param).map(|flip| flip.bit)
    }

    /// Adds `flip` if it is missing, and else takes it out.
    pub fn toggle(&mut self, flip: Flip) {
        match self.0.iter().position(|&known| known == flip) {
            Some(place) => _ = self.0.remove(place),
            None if self.0.len() < MOST_FLIPS => self.0.push(flip),
            None => {}
        }
    }
}

impl From<Flip> for Flips {
    fn from(flip: Flip) -> Self {
        Self(vec![flip])
    }
}

impl fmt::Display for Flips {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let items: Vec<_> = self.0.iter().map(|flip| format!("{}.{}", flip.param.as_str(), flip.bit)).collect();
        f.write_str(&items.join(","))
    }
}
