//! Lengths that follow their strings.
//!
//! Hex cannot say that a string ends inside its last byte. So such a length remembers the last string whose size was
//! known, and keeps that size for a correction of that string and for its own result, and for nothing else.

use super::Draft;
use crate::algorithms::{Field, Inputs, Run};
use crate::trace::{Bits, Param, Value, Word};

/// Whether `new` is `old` with at most one hex digit changed, and more than that left alone.
fn is_correction(old: &Bits, new: &Bits) -> bool {
    let changes = old.xor(new).to_string();
    changes.bytes().filter(|&digit| digit != b'0').count() <= usize::from(old.len() > 8)
}

impl Draft {
    fn lengths(&self) -> impl Iterator<Item = (&'static Field, Param)> + use<> {
        self.algorithm.fields().iter().filter_map(|field| Some((field, field.follows()?)))
    }

    pub fn automatic_lengths(&self) -> Vec<Param> {
        self.lengths().map(|(length, _)| length.param).filter(|&param| self.entry(param).automatic).collect()
    }

    /// Lets these lengths follow their strings from now on, and no others. No value changes.
    pub fn set_automatic(&mut self, automatic: &[Param]) {
        for (length, string) in self.lengths() {
            if automatic.contains(&length.param) || self.entry(length.param).is_empty() {
                self.let_follow(length, string);
            } else {
                self.entry_mut(length.param).automatic = false;
            }
        }
    }

    /// How many bits a length field asks for.
    pub(super) fn size_set_by(&self, length: &Field) -> Option<usize> {
        usize::low(self.read(length).ok()?.value.word()).checked_mul(length.unit_bits())
    }

    /// A length that leaves out whole bytes of its string, or asks for more, was set on purpose, and stays.
    pub(super) fn let_follow(&mut self, length: &Field, string: Param) {
        let given = self.algorithm.field(string).and_then(|field| Some(self.read(field).ok()?.value.bits()));
        let exact = given.as_ref().zip(self.size_set_by(length)).and_then(|(given, size)| cut_to(given, size));
        let entry = self.entry_mut(length.param);
        entry.automatic = exact.is_some() || given.is_none() || entry.is_empty();
        entry.exact = exact;
    }

    /// Brings an automatic length up to date with its string.
    pub(super) fn follow(&mut self, string: Param) {
        let (Some(field), Some(length)) = (self.algorithm.field(string), self.algorithm.length_of(string)) else {
            return;
        };
        if !self.entry(length.param).automatic {
            return;
        }
        if self.entry(string).is_empty() && !length.stands_alone(self.algorithm) {
            return self.entry_mut(length.param).text.clear();
        }
        let Ok(read) = self.read(field) else { return };
        let given = read.value.bits();
        let exact = if read.is_exact { Some(given.clone()) } else { self.with_known_size(length, string, &given) };
        let size = match &exact {
            Some(exact) => exact.len(),
            // 29 hex digits are as many as 114 bits need, though they have room for 116.
            None => field.usual_sizes(given.len()).next().unwrap_or(given.len()),
        };
        let count = length.implied_by(self.algorithm, field, size);
        let entry = self.entry_mut(length.param);
        entry.text = count.map(|count| count.to_string()).unwrap_or_default();
        entry.exact = exact.or(entry.exact.take());
    }

    /// `given` at the size that `length` remembers, if that is its size too.
    fn with_known_size(&self, length: &Field, string: Param, given: &Bits) -> Option<Bits> {
        let old = self.entry(length.param).exact.as_ref().filter(|old| !old.len().is_multiple_of(8))?;
        let new = cut_to(given, old.len())?;
        let is_own_result = || {
            let before = [(string, Value::Bits(old.clone())), (length.param, length.value(old.len().widen()))];
            let inputs = Inputs::new(self.algorithm, &[&before, &self.check().values[..]].concat());
            inputs.map(Run::results_only).is_ok_and(|run| {
                run.results().into_iter().any(|name| run.chain().value(name).is_some_and(|value| value.bits() == new))
            })
        };
        (is_correction(old, &new) || is_own_result()).then_some(new)
    }
}

/// The first `size` bits, if the rest only fill their last byte.
fn cut_to(bits: &Bits, size: usize) -> Option<Bits> {
    bits.prefix(size).filter(|_| bits.len() <= size.next_multiple_of(8))
}
