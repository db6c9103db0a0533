//! A pasted block of named inputs, as the documents print it.

use super::Draft;
use crate::algorithms::{Algorithm, Field, Kind, Need};
use crate::input::log::{Aliases, Entry, Meaning, Named, Radix, Record, misfits, read_log};
use crate::trace::Param;

/// Past this, a pasted text is data, and searching it for labels would hold the page.
const LONGEST: usize = 512 << 10;

/// What to type into the field for a value of the block.
fn typed(field: &Field, entry: &Entry) -> String {
    let digits = &entry.printed.digits;
    match (field.kind, entry.printed.radix, entry.sense.unit) {
        (Kind::Decimal { .. }, Some(Radix::Hex), _) => format!("0x{digits}"),
        (Kind::Decimal { .. }, _, Some(bits)) => format!("{digits} {}", if bits == 8 { "bytes" } else { "bits" }),
        (Kind::Number(_), Some(Radix::Decimal), _) => {
            format!("{:X}", entry.printed.number(Radix::Decimal).unwrap_or(u128::MAX))
        }
        (_, Some(Radix::Binary), _) => format!("0b{digits}"),
        // Hex is printed at its full width. With its label, a shorter number gets the offer to read it as decimal.
        (Kind::Number(width @ 22..), None, _) if digits.len() < width.div_ceil(4) => {
            format!("{} = {digits}", field.label)
        }
        _ => digits.to_string(),
    }
}

/// The fields of `algorithm` that the record names, and how many of them it has under another field's name.
fn given<'r>(algorithm: Algorithm, record: &'r Record) -> (Vec<(&'static Field, &'r Entry<'r>)>, usize) {
    let (mut given, mut renamed) = (Vec::<(&Field, &Entry)>::new(), 0);
    for field in algorithm.fields().iter().filter(|field| field.param != Param::Mac) {
        // Whoever has only the ciphertext wants it deciphered, which for f8 is the same run.
        let is_ciphertext = |entry: &Entry| entry.sense.meaning == Some(Meaning::Cipher);
        let is_free = |entry: &&Entry| {
            (algorithm == Algorithm::F8 || !is_ciphertext(entry))
                && !given.iter().any(|(_, taken)| std::ptr::eq(*taken, *entry))
        };
        let aliases = Aliases::of(algorithm, field.param);
        let ranked = record
            .entries
            .iter()
            .filter(is_free)
            .filter_map(|entry| Some(((aliases.tier(entry.exact_meaning())?, is_ciphertext(entry)), entry)));
        if let Some((_, entry)) = ranked.min_by_key(|&(rank, _)| rank) {
            renamed += usize::from(!aliases.has_by_name(entry.sense.meaning));
            given.push((field, entry));
        }
    }
    (given, renamed)
}

impl Draft {
    /// The form with the block's fields filled in, or `None` if `text` is no such block.
    pub(super) fn with_block(&self, text: &str) -> Option<Self> {
        let is_input = |entry: &&Entry| matches!(entry.exact_meaning(), Some(Meaning::Input(_) | Meaning::Plain));
        let mut sets = read_log(text.get(..LONGEST).unwrap_or(text)).ok()?;
        sets.retain(|set| set.entries.iter().filter(is_input).count() > 1);
        let (mut draft, param, labels) = self.with_set(sets.first()?)?;
        let which = if sets.len() > 1 { "the first set of the pasted text" } else { "the pasted block" };
        draft.entry_mut(param).origin = Some((format!("Filled from {which}: {labels}"), None));
        Some(draft)
    }

    /// The filled form, its first filled field, and the labels of all those.
    fn with_set(&self, set: &Record) -> Option<(Self, Param, String)> {
        let meanings: Vec<_> = set.entries.iter().filter_map(Entry::exact_meaning).collect();
        let has_long_blocks =
            set.entries.iter().any(|entry| entry.is_result() && matches!(entry.printed.len(), 87 | 88 | 348));
        let unlikeliness = |&&algorithm: &&Algorithm| {
            let is_named = set.named == Some(Named::Stated(algorithm));
            let is_the_other_a53 = has_long_blocks && algorithm == Algorithm::A53Gsm;
            (
                !is_named,
                misfits(algorithm, &meanings).len(),
                given(algorithm, set).1,
                is_the_other_a53,
                algorithm != self.algorithm,
            )
        };
        let algorithm = *Algorithm::ALL.iter().min_by_key(unlikeliness)?;
        let (mut given, _) = given(algorithm, set);
        let has = |param| given.iter().any(|(field, _)| field.param == param);
        // A whole block replaces the form. Part of one leaves the other fields, if they are the same algorithm's.
        let source = algorithm.source_of(has);
        let whole = algorithm
            .fields_from(source)
            .all(|field| field.need != Need::Required || field.absent_with.is_some() || has(field.param));
        let mut draft =
            if whole || algorithm != self.algorithm { Self::from_link(algorithm, Vec::new()) } else { self.clone() };
        draft.switch_source(source);
        given.retain(|(field, _)| field.is_in(source));
        let first = given.first().filter(|_| given.len() > 1)?.0.param;
        // Lengths first, so that data in binary is known for what it is.
        given.sort_by_key(|(field, _)| matches!(field.kind, Kind::Bits { .. }));
        let mut labels = Vec::new();
        for (field, entry) in given {
            draft.type_text(field.param, typed(field, entry));
            let is_ciphertext = entry.sense.meaning == Some(Meaning::Cipher);
            labels.push(format!("{}{}", field.label, if is_ciphertext { " (the ciphertext)" } else { "" }));
        }
        Some((draft, first, labels.join(", ")))
    }
}
