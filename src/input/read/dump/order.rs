//! The order of the bytes in a dump's words.

use super::row::Layout;
use super::{Digits, Dump};
use crate::input::read::Endian;
use crate::input::read::spelling::DumpWords;

impl Dump<'_> {
    /// The orders to try, the likelier first.
    pub(super) fn orders(&self) -> Vec<DumpWords> {
        let (first, last) = (&self.lines[0], &self.lines[self.lines.len() - 1]);
        let group = self.lines.iter().map(|line| line.cells.group).max().unwrap_or(1);
        let words = |endian, in_doubt| DumpWords { bytes: group, endian, in_doubt };
        let is_xxd = first.row.layout() == Layout::Xxd && first.cells.text.is_some();
        let by_text = self.lines.iter().find_map(|line| line.cells.order_by_text());
        let shown = by_text.or_else(|| last.cells.order_by_short_word(group).filter(|_| is_xxd));
        let has_no_order =
            || self.lines.iter().all(|line| line.cells.bytes(Endian::Little) == line.cells.bytes(Endian::Big));
        match shown {
            _ if group == 1 || self.digits == Digits::Bits => vec![words(Endian::Big, false)],
            Some(endian) => vec![words(endian, false)],
            // These print the machine's own words. Only the side that the padding is on can show a big-endian one.
            None if first.row.is_od() => vec![words(Endian::Little, false), words(Endian::Big, false)],
            // Pairs of bytes in order are what xxd and tcpdump print unless they are told otherwise.
            None if group == 2 || !group.is_power_of_two() || has_no_order() => vec![words(Endian::Big, false)],
            // `xxd -e` and `xxd -g 4` look alike where no byte is printable.
            None if is_xxd && group == 4 => vec![words(Endian::Little, true)],
            None => vec![words(Endian::Big, true)],
        }
    }
}
