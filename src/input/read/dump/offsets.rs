//! What a dump's offsets say: how often a row before `*` repeats, and how much of the last word is padding.

use super::row::Layout;
use super::{DataRow, Dump};
use crate::input::read::{Endian, Fault, Flaw, offset};

/// Those that dumps count in.
pub(super) const RADIXES: [u32; 3] = [16, 8, 10];

/// How many bytes of the file each row stands for, if the offsets are in `radix`.
pub(super) struct Spans {
    pub radix: u32,
    pub bytes: Vec<usize>,
}

/// How far `to` is after `from`.
pub(super) fn distance(from: &str, to: &str, radix: u32) -> Option<usize> {
    let distance = u64::from_str_radix(to, radix).ok()?.checked_sub(u64::from_str_radix(from, radix).ok()?)?;
    Some(usize::try_from(distance).unwrap_or(usize::MAX))
}

impl Dump<'_> {
    /// The radixes of the tools that print this layout.
    fn usual_radixes(&self) -> &'static [u32] {
        let DataRow { row, cells, .. } = &self.lines[0];
        let could_be_hexdump = cells.group == 2 && cells.len() == 16 && cells.text.is_none();
        match row.layout() {
            // Only `hexdump -x` spaces its words so widely.
            Layout::Od if could_be_hexdump && row.indent() == 4 => &[16],
            Layout::Od if could_be_hexdump => &RADIXES,
            Layout::Od => &[8, 10],
            Layout::Xxd => &[16, 10],
            Layout::OdHex | Layout::Other => &[16],
        }
    }

    /// The error is the first offset that does not follow.
    fn spans_in(&self, radix: u32, endian: Endian) -> Result<Spans, &str> {
        let span = |(place, line): (usize, &DataRow)| {
            let (len, confirmed) = (line.cells.len(), line.cells.confirmed_len());
            let next = self.lines.get(place + 1).map(|next| next.row.address);
            let Some(to) = next.or(self.end) else { return Ok(confirmed.unwrap_or(len)) };
            let is_padded = |span: usize| {
                let padding = line.cells.bytes(endian).split_off(span);
                next.is_none() && padding.len() < line.cells.group && padding.iter().all(|&byte| byte == 0)
            };
            let fits = |&span: &usize| match confirmed {
                _ if line.repeats => span > len && span.is_multiple_of(len),
                Some(confirmed) => span == confirmed,
                None => span == len || (span < len && is_padded(span)),
            };
            distance(line.row.address, to, radix).filter(fits).ok_or(to)
        };
        Ok(Spans { radix, bytes: self.lines.iter().enumerate().map(span).collect::<Result<_, _>>()? })
    }

    /// Each different way to read all the offsets in one radix: the layout's usual ones, or failing those any other.
    pub(super) fn spans(&self, text: &str, endian: Endian) -> Result<Vec<Spans>, Fault> {
        let (mut fitting, mut furthest) = (Vec::<Spans>::new(), 0);
        for radixes in [self.usual_radixes(), &RADIXES] {
            for &radix in radixes {
                match self.spans_in(radix, endian) {
                    Ok(spans) if fitting.iter().all(|known| known.bytes != spans.bytes) => fitting.push(spans),
                    Ok(_) => {}
                    Err(address) => furthest = furthest.max(offset(text, address)),
                }
            }
            if !fitting.is_empty() {
                return Ok(fitting);
            }
        }
        Err(Fault::at(furthest, Flaw::OffsetGap))
    }
}
