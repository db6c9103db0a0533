//! What every set that differs has in its inputs, and no set that agrees.

use crate::algorithms::{Field, Inputs, Kind};
use crate::audit::is_narrow;
use crate::audit::verdict::{Outcome, Report};
use crate::trace::Value;
use std::collections::BTreeSet;

/// With fewer sets than this on either side, any of their inputs would make a pattern.
const SETS_NEEDED: usize = 2;

/// The words for the first rule that parts the two sides by `field`.
fn by_field(field: &Field, sides: &[Vec<&Inputs>; 2]) -> Option<String> {
    let (label, value) = (field.label, sides[0][0].get(field.param)?);
    let parted = |of: &dyn Fn(&Inputs) -> u128| {
        let [wrong, right] = sides.each_ref().map(|side| side.iter().map(|inputs| of(inputs)).collect::<BTreeSet<_>>());
        (wrong.is_disjoint(&right)).then(|| [wrong, right].map(Vec::from_iter))
    };
    let word = |inputs: &Inputs| inputs.word::<u128>(field.param);
    if let Value::Bits(_) = value {
        let ones = |inputs: &Inputs| inputs.get(field.param).map_or(0, |given| given.bits().count_ones());
        let [wrong, _] = parted(&|inputs| (ones(inputs) > inputs.bits(field.param).count_ones()).into())?;
        return (wrong == [1]).then(|| format!("{label} has bits set past its length"));
    }
    let is_length = matches!(field.kind, Kind::Decimal { .. });
    if !is_length && !is_narrow(value) {
        let [wrong, _] = parted(&|inputs| word(inputs) >> (value.width() - 1))?;
        return (wrong == [1] && matches!(field.kind, Kind::Number(_))).then(|| format!("{label} has its top bit set"));
    }
    let [wrong, right] = parted(&word)?;
    let by_remainder = |modulus: u128| match parted(&|inputs| word(inputs) % modulus)?.each_ref().map(Vec::as_slice) {
        [[only], _] if is_length => Some(format!("{label} mod {modulus} is {only}")),
        [_, [0]] if is_length => Some(format!("{label} is not a multiple of {modulus}")),
        _ => None,
    };
    match (&wrong[..], by_remainder(64).or(by_remainder(8))) {
        ([only], _) => Some(format!("{label} is {only}")),
        (_, Some(words)) => Some(words),
        ([least, ..], _) if Some(least) > right.last() => Some(format!("{label} is {least} or more")),
        ([.., most], _) if Some(most) < right.first() => Some(format!("{label} is {most} or less")),
        _ => None,
    }
}

/// Such as “It differs exactly when DIRECTION is 1.” Where a few rules fit, the log cannot tell them apart.
pub(crate) fn pattern(report: &Report) -> Option<String> {
    let of = |outcome| {
        report
            .verdicts
            .iter()
            .filter(move |verdict| verdict.outcome == outcome)
            .filter_map(|verdict| Some(&verdict.inputs.as_ref()?.0))
    };
    let algorithm = of(Outcome::Differs).next()?.algorithm();
    let sides = [Outcome::Differs, Outcome::Agrees]
        .map(|outcome| of(outcome).filter(|inputs| inputs.algorithm() == algorithm).collect::<Vec<_>>());
    if sides.iter().any(|side| side.len() < SETS_NEEDED) || sides[0].len() < of(Outcome::Differs).count() {
        return None;
    }
    let rules: Vec<_> = algorithm.fields().iter().filter_map(|field| by_field(field, &sides)).collect();
    (!rules.is_empty()).then(|| format!("It differs exactly when {}.", rules.join(", and exactly when ")))
}
