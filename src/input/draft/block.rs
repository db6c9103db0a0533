//! A pasted block of named inputs, as the documents print it.

use super::Draft;
use crate::algorithms::{Algorithm, Field, Kind, Need};
use crate::input::log::{LoggedSet, Printed, field_for, read_log};
use crate::trace::{Name, Param};

/// What to type into the field for a value of the block.
fn typed(field: &Field, printed: &Printed) -> String {
    let digits = &printed.digits;
    match field.kind {
        Kind::Decimal { .. } if printed.marked => format!("0x{digits}"),
        // Hex is printed at its full width. With its label, a shorter number gets the offer to read it as decimal.
        Kind::Number(width @ 22..) if !printed.marked && digits.len() < width.div_ceil(4) => {
            format!("{} = {digits}", field.label)
        }
        _ => digits.to_string(),
    }
}

impl Draft {
    /// The form with the block's fields filled in, or `None` if `text` is no such block.
    pub(super) fn with_block(&self, text: &str) -> Option<Self> {
        let (mut first, mut sets) = (None, 0);
        let mut take = |set: LoggedSet| {
            sets += usize::from(set.inputs.len() > 1);
            if set.inputs.len() > 1 && sets == 1 {
                first = self.with_set(&set);
            }
        };
        read_log(text, &mut take).ok()?;
        let (mut draft, param, labels) = first?;
        let which = if sets > 1 { "the first set of the pasted text" } else { "the pasted block" };
        draft.entry_mut(param).origin = Some((format!("Filled from {which}: {labels}"), None));
        Some(draft)
    }

    /// The filled form, its first filled field, and the labels of all those.
    fn with_set(&self, set: &LoggedSet) -> Option<(Self, Param, String)> {
        let algorithms = set.algorithms();
        let algorithm = if algorithms.contains(&self.algorithm) { self.algorithm } else { *algorithms.first()? };
        let mut given: Vec<_> =
            set.inputs.iter().filter_map(|(param, printed)| Some((field_for(algorithm, *param)?, printed))).collect();
        // Whoever has only the ciphertext wants it deciphered, which for f8 is the same run.
        let ciphertext = set.claims.iter().find(|claim| claim.path.name == Name::Output);
        let deciphers = algorithm == Algorithm::F8 && set.input(Param::Data).is_none() && ciphertext.is_some();
        given.extend(algorithm.field(Param::Data).zip(ciphertext.map(|claim| &claim.printed)).filter(|_| deciphers));
        let has = |param| given.iter().any(|(field, _)| field.param == param);
        if given.len() < 2 {
            return None;
        }
        // A whole block replaces the form. Part of one leaves the other fields, if they are the same algorithm's.
        let source = algorithm.source_of(has);
        let whole = algorithm
            .fields_from(source)
            .all(|field| field.need != Need::Required || field.absent_with.is_some() || has(field.param));
        let mut draft =
            if whole || algorithm != self.algorithm { Self::from_link(algorithm, Vec::new()) } else { self.clone() };
        draft.switch_source(source);
        let mut labels = Vec::new();
        // Lengths first, so that data in binary is known for what it is.
        let mut in_order: Vec<_> = given.iter().filter(|(field, _)| field.is_in(source)).collect();
        in_order.sort_by_key(|(field, _)| matches!(field.kind, Kind::Bits { .. }));
        for (field, printed) in in_order {
            draft.type_text(field.param, typed(field, printed));
            labels.push(field.label);
        }
        Some((draft, given[0].0.param, labels.join(", ") + if deciphers { " (the ciphertext)" } else { "" }))
    }
}
