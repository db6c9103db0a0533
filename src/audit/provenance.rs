//! Which inputs a logged set is to be judged on.

use super::verdict::Damage;
use crate::algorithms::{Algorithm, InputError, Inputs, Kind, Need};
use crate::input::log::{Claim, LogError, LoggedSet, Loose, Printed, field_for};
use crate::published::{self, TestSet};
use crate::trace::{Name, Param, Path, Value, Word};

/// The inputs to use where a log has none.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Fallback {
    pub inputs: Inputs,
    /// Whether the user chose them. If not, a published set that the log's values identify comes first.
    pub chosen: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Provenance {
    Log,
    /// The log, with what it leaves out taken from the set before.
    LogAndPrevious,
    LogAndForm,
    Form,
    /// The log has no inputs, or only some.
    Identified(&'static TestSet),
    /// The log's own inputs are damaged.
    Restored(&'static TestSet),
}

/// Why a logged set has no inputs to be judged on.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum NoInputs {
    #[error(transparent)]
    Unread(#[from] LogError),
    #[error("The log’s {0} is damaged or out of range, and the rest is no published set.")]
    Damaged(Path),
    #[error("This looks like {}, but in the log: {error}", algorithm.title())]
    Incomplete { algorithm: Algorithm, error: InputError },
    /// With the algorithm, if the log's labels leave only one.
    #[error("The log has no inputs. Choose {} and its inputs below.", .0.map_or("an algorithm", Algorithm::title))]
    NoneGiven(Option<Algorithm>),
}

type Given = Vec<(Param, Value)>;

/// Reads the set's inputs for `algorithm`. Those that it does not have as inputs become values to compare.
fn take_inputs(set: &mut LoggedSet, algorithm: Algorithm, damaged: &mut Vec<Damage>) -> Given {
    let source = algorithm.source_of(|param| set.input(param).is_some());
    // Lengths first, since they say how to read their strings.
    let mut inputs = std::mem::take(&mut set.inputs);
    inputs.sort_by_key(|(param, _)| matches!(param, Param::Data | Param::Kc | Param::Key | Param::Burst));
    let mut given = Given::new();
    for (param, printed) in inputs {
        let field = field_for(algorithm, param).filter(|field| !given.iter().any(|(known, _)| *known == field.param));
        let Some(field) = field.filter(|field| field.is_in(source)) else {
            match Name::parse(&param.as_str().to_ascii_uppercase()).or(field.map(|field| Name::Param(field.param))) {
                Some(name) => set.claims.push(Claim { path: name.into(), printed, beside: None }),
                None => set.loose.push(Loose::apart(printed, param as u32)),
            }
            continue;
        };
        let length = algorithm.length_of(field.param).and_then(|length| {
            given
                .iter()
                .find(|(known, _)| *known == length.param)
                .map(|(_, count)| usize::low(count.word()) * length.unit_bits())
        });
        match printed.read_field(field, length).filter(|value| field.check(algorithm, value).is_ok()) {
            Some(value) => given.push((field.param, value)),
            None => damaged.push(Damage::new(field.param.into(), &printed)),
        }
    }
    given
}

/// Whether `set` has this value for the field, as far as the set's length counts.
fn has_input(set: &TestSet, (param, value): &(Param, Value)) -> bool {
    match value {
        Value::Bits(bits) => bits.prefix(set.inputs.used_bits(*param)) == Some(set.inputs.bits(*param)),
        _ => set.inputs.get(*param) == Some(value),
    }
}

/// How many of the log's digits the documents print for `set` too.
fn resemblance(logged: &LoggedSet, set: &TestSet) -> usize {
    const ENOUGH: usize = 200;
    let same = |printed: &Printed, published: &str| printed.digits.eq_ignore_ascii_case(published);
    let named = logged
        .claims
        .iter()
        .take(ENOUGH)
        .filter(|claim| set.printed(claim.path.name).is_some_and(|published| same(&claim.printed, published)));
    let unnamed = logged.loose.iter().take(ENOUGH).map(|loose| &loose.printed).chain(&logged.bare);
    let unnamed = unnamed.filter(|printed| printed.digits.len() >= 8 && set.prints(&printed.digits));
    named.map(|claim| &claim.printed).chain(unnamed).map(|printed| printed.digits.len()).sum()
}

/// The one published set that has the `given` inputs and the most of the log's values, if that is evidence enough.
fn identify(logged: &LoggedSet, algorithms: &[Algorithm], given: &Given) -> Option<&'static TestSet> {
    const DIGITS_NEEDED: usize = 8;
    let from_inputs: usize = given.iter().map(|(_, value)| value.digits()).sum();
    let fits = |set: &&TestSet| {
        algorithms.contains(&set.inputs.algorithm()) && given.iter().all(|input| has_input(set, input))
    };
    let scores: Vec<_> = published::sets().iter().filter(fits).map(|set| (resemblance(logged, set), set)).collect();
    let best = scores.iter().map(|&(score, _)| score).max()?;
    let mut leaders = scores.iter().filter(|&&(score, _)| score == best);
    let (_, leader) = leaders.next()?;
    (best + from_inputs >= DIGITS_NEEDED && (best > 0 || leaders.next().is_none())).then_some(*leader)
}

/// `given`, with the fields that it lacks taken from `base`.
fn completed(given: &Given, base: &Inputs) -> Option<Inputs> {
    let has = |param| given.iter().any(|(known, _)| *known == param);
    let replaces_source = base
        .algorithm()
        .fields()
        .iter()
        .any(|field| field.source.is_some_and(|source| source != base.source()) && has(field.param));
    let kept = base.fields().filter(|(field, _)| match field.need {
        Need::Follows(string) => !has(string),
        _ => !(replaces_source && field.source.is_some()),
    });
    let values: Vec<_> = given.iter().cloned().chain(kept.map(|(field, value)| (field.param, value.clone()))).collect();
    Inputs::new(base.algorithm(), &values).ok()
}

/// A number printed one digit short may have lost a digit, or only a leading zero. It is damaged if the rest is a
/// published set that has another number there.
fn short_number(set: &LoggedSet, algorithm: Algorithm) -> Option<(Param, Damage)> {
    let is_short = |(param, printed): &&(Param, Printed)| matches!(algorithm.field(*param).map(|field| field.kind), Some(Kind::Number(width @ 22..)) if printed.digits.len() + 1 == width.div_ceil(4));
    set.inputs.iter().find(is_short).map(|(param, printed)| (*param, Damage::new((*param).into(), printed)))
}

pub(super) fn resolve(
    set: &mut LoggedSet,
    previous: Option<&Inputs>,
    fallback: Option<&Fallback>,
    damaged: &mut Vec<Damage>,
) -> Result<(Inputs, Provenance), NoInputs> {
    let mut algorithms = set.algorithms();
    if algorithms.is_empty() {
        algorithms = Algorithm::ALL.to_vec();
    }
    let known = [previous, fallback.map(|fallback| &fallback.inputs)].into_iter().flatten().map(Inputs::algorithm);
    let algorithm = known.into_iter().find(|known| algorithms.contains(known)).unwrap_or(algorithms[0]);
    let short = short_number(set, algorithm);
    let given = take_inputs(set, algorithm, damaged);

    if let Some((param, damage)) = short {
        let rest: Given = given.iter().filter(|(known, _)| *known != param).cloned().collect();
        let restored = identify(set, &algorithms, &rest)
            .filter(|found| resemblance(set, found) > 0 && !given.iter().all(|input| has_input(found, input)));
        if let Some(found) = restored {
            damaged.push(damage);
            return Ok((found.inputs.clone(), Provenance::Restored(found)));
        }
    }
    if let Some(damage) = damaged.first() {
        return identify(set, &algorithms, &given)
            .map(|found| (found.inputs.clone(), Provenance::Restored(found)))
            .ok_or(NoInputs::Damaged(damage.path));
    }
    let own = Inputs::new(algorithm, &given);
    if let Ok(inputs) = own {
        return Ok((inputs, Provenance::Log));
    }
    let from = |base: Option<&Inputs>, provenance| {
        Some((completed(&given, base.filter(|base| base.algorithm() == algorithm)?)?, provenance))
    };
    let from_form = |only_if_chosen: bool| {
        let base = fallback.filter(|fallback| fallback.chosen || !only_if_chosen).map(|fallback| &fallback.inputs);
        from(base, if given.is_empty() { Provenance::Form } else { Provenance::LogAndForm })
    };
    let identified =
        || identify(set, &algorithms, &given).map(|found| (found.inputs.clone(), Provenance::Identified(found)));
    let found = from(previous.filter(|_| !given.is_empty()), Provenance::LogAndPrevious)
        .or_else(|| from_form(true))
        .or_else(identified)
        .or_else(|| from_form(false));
    found.ok_or_else(|| match own {
        Err(error) if !given.is_empty() => NoInputs::Incomplete { algorithm, error },
        _ => NoInputs::NoneGiven((algorithms.len() == 1).then_some(algorithm)),
    })
}
