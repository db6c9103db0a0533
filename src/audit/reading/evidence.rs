//! What the arithmetic says of one reading.

use super::material::{Choice, Material, Origin, Reading};
use crate::algorithms::{Algorithm, Need, Run};
use crate::audit::cell::Cell;
use crate::input::log::{Meaning, Radix, size};
use crate::trace::{Bits, Name, Param, Value};
use crate::vectors::BITS_NEEDED;

/// The most values of a record that a reading's results are matched with: its first and its last.
pub(super) const TARGETS: usize = 48;

/// What the arithmetic says of a reading, the weakest first.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(in crate::audit) enum Evidence {
    #[default]
    None,
    /// A result is right, but is too short to rule out chance.
    Slight,
    /// A result starts with 32 right bits.
    Start,
    Whole,
}

/// A value that may be a result.
pub(super) struct Target<'s> {
    at: usize,
    cell: &'s Cell<'s>,
    bits: Option<Bits>,
    numbers: Vec<u128>,
}

/// How a reading has fared.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Score {
    pub evidence: Evidence,
    /// How many of the record's values it accounts for.
    explained: usize,
}

impl Target<'_> {
    fn evidence(&self, result: &Value, right: &Bits, may_overrun: bool) -> Evidence {
        let starts = |len: usize| {
            self.bits
                .as_ref()
                .is_some_and(|bits| bits.len() >= right.len() && bits.slice(0, len) == right.slice(0, len))
        };
        let is_number = right.len() <= u128::BITS as usize && self.numbers.contains(&result.word());
        let starts_well = starts(right.len().min(BITS_NEEDED));
        let overruns = self.bits.as_ref().is_some_and(|bits| bits.len() > right.len().next_multiple_of(8));
        let is_respelt =
            (self.cell.printed().len() < result.digits() || self.numbers.len() > 1) && self.cell.printed().is(result);
        match is_number || is_respelt || (starts_well && starts(right.len()) && (may_overrun || !overruns)) {
            true if right.len() < BITS_NEEDED => Evidence::Slight,
            true => Evidence::Whole,
            false if starts_well && right.len() >= BITS_NEEDED => Evidence::Start,
            false => Evidence::None,
        }
    }
}

/// What a program may print as its result.
fn results(run: &Run) -> Vec<Value> {
    let inputs = run.inputs();
    let mut results: Vec<_> = run.results().into_iter().filter_map(|name| run.value(name.into())).collect();
    if inputs.algorithm() == Algorithm::F8 {
        results.extend(
            run.value(Name::Output.into()).map(|output| Value::Bits(output.bits().xor(&inputs.bits(Param::Data)))),
        );
    }
    results
}

/// The reading's score, and how many of the values that it leaves have a result's size.
pub(super) fn test(reading: &Reading, run: &Run, targets: &[Target], cells: &[Cell]) -> (Score, usize) {
    let may_overrun = reading
        .choices
        .iter()
        .all(|choice| choice.origin != Origin::Implied || choice.values.is_empty() || choice.length.is_some());
    let results: Vec<_> = results(run).into_iter().map(|result| (result.bits(), result)).collect();
    let mut score =
        Score { explained: reading.cells().filter(|&at| cells[at].printed().is_wide()).count(), ..Score::default() };
    let mut unexplained = 0;
    for target in targets.iter().filter(|target| !reading.uses(target.at)) {
        let evidence = results.iter().enumerate().map(|(k, (right, result))| {
            // Any data has f8's keystream, so that proves nothing of the data that was chosen.
            let is_keystream = k == 1 && reading.inputs.algorithm() == Algorithm::F8;
            let is_fair = !is_keystream || reading.choice(Param::Data).is_some_and(Choice::is_sure);
            if is_fair { target.evidence(result, right, may_overrun) } else { Evidence::None }
        });
        let evidence = evidence.max().unwrap_or_default();
        let repeats = || {
            reading.inputs.fields().any(|(_, value)| value.digits() >= size::BLOCK && target.cell.printed().is(value))
        };
        let is_explained = evidence > Evidence::None || repeats();
        score =
            Score { evidence: score.evidence.max(evidence), explained: score.explained + usize::from(is_explained) };
        unexplained +=
            usize::from(!is_explained && results.iter().any(|(_, result)| target.cell.printed().is_sized_like(result)));
    }
    // A value that nothing names must not pass for data that no result hangs on: it may be a wrong result.
    let is_idle = |param| {
        reading.inputs.algorithm().field(param).is_some_and(|field| field.need == Need::Optional)
            && reading.choice(param).is_some_and(|choice| !choice.is_sure() && !choice.cells().is_empty())
    };
    let is_ciphered = || {
        results.last().is_some_and(|(right, result)| {
            targets.iter().any(|target| target.evidence(result, right, true) > Evidence::Slight)
        })
    };
    if (is_idle(Param::Data) || is_idle(Param::Burst)) && !is_ciphered() {
        score.evidence = Evidence::None;
    }
    // A few bits come out right by chance.
    let is_by_chance = score.evidence == Evidence::Slight && !reading.choices.iter().all(Choice::is_sure);
    // Where only round 1 is wrong, the result still decrypts to half of the input.
    if is_by_chance || (score.evidence == Evidence::Start && reading.inputs.flag(Param::Decrypt)) {
        score.evidence = Evidence::None;
    }
    (score, unexplained)
}

impl<'s> Material<'s, 's> {
    pub(super) fn targets(&self) -> Vec<Target<'s>> {
        let may_be_result = |(_, cell): &(usize, &Cell)| match cell.binding() {
            Some(Meaning::Iterated(_)) => false,
            Some(meaning) => meaning.is_result() || meaning.is_data(),
            None => !cell.printed().is_small(),
        };
        let mut cells: Vec<_> = self.cells.iter().enumerate().filter(may_be_result).collect();
        if cells.len() > TARGETS {
            cells.drain(TARGETS / 2..cells.len() - TARGETS / 2);
        }
        let target = |(at, cell): (usize, &'s Cell)| {
            let numbers = cell.printed().radixes().filter_map(|radix| cell.printed().number(radix)).collect();
            Target { at, cell, bits: cell.printed().string().or_else(|| cell.printed().bits(Radix::Hex)), numbers }
        };
        cells.into_iter().map(target).collect()
    }
}
