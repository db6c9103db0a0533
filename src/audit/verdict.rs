//! Compares each set of a log with the right run.

use super::provenance::{Fallback, NoInputs, Provenance, resolve};
use super::results::name_results;
use super::trail::{Trail, follow};
use crate::algorithms::{Inputs, Run};
use crate::input::log::{LoggedSet, Loose, Printed, read_log};
use crate::published::{self, TestSet};
use crate::trace::{Name, Op, Path, Value};
use crate::wording::excerpt;
use rustc_hash::FxHashSet;

/// Sets past this many keep their values only if they differ, which bounds the memory for a huge log.
const SETS_KEPT_WHOLE: usize = 100;
/// Only so many differences are examined for being misprints.
pub(crate) const DIFFERENCES_EXAMINED: usize = 12;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Outcome {
    Agrees,
    Differs,
    Unreadable,
}

/// A token that is neither an agreement nor a difference.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Damage {
    pub path: Path,
    pub digits: String,
    pub line: u32,
}

/// How a value of the log got its name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Naming {
    /// By its label or its digits.
    Stated,
    /// By its place in free-form output.
    Inferred,
}

/// A value of the log, beside ours.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Compared {
    pub path: Path,
    pub logged: Value,
    pub computed: Value,
    pub line: u32,
    pub naming: Naming,
    /// Whether it differs although what the log makes of it is right.
    pub misprint: bool,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Verdict {
    pub title: Option<String>,
    pub line: u32,
    pub inputs: Option<(Inputs, Provenance)>,
    /// The published set that those inputs are.
    pub set: Option<&'static TestSet>,
    /// Why there are no inputs.
    pub problem: Option<NoInputs>,
    /// How many differently named values were compared.
    pub compared: usize,
    /// In the order of computation.
    pub values: Vec<Compared>,
    pub damaged: Vec<Damage>,
    pub trail: Option<Trail>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Report {
    /// Never empty.
    pub verdicts: Vec<Verdict>,
    /// The lines that were not understood, ascending.
    pub unread: Vec<u32>,
}

impl Outcome {
    pub fn word(self) -> &'static str {
        match self {
            Self::Agrees => "agrees",
            Self::Differs => "differs",
            Self::Unreadable => "unreadable",
        }
    }
}

impl Damage {
    pub(super) fn new(path: Path, printed: &Printed) -> Self {
        Self { path, digits: excerpt(&printed.digits, 400), line: printed.line }
    }
}

impl Compared {
    pub fn differs(&self) -> bool {
        self.logged != self.computed
    }
}

impl Verdict {
    pub fn differences(&self) -> impl Iterator<Item = &Compared> {
        self.values.iter().filter(|value| value.differs())
    }

    pub fn outcome(&self) -> Outcome {
        match self.differences().next() {
            Some(_) => Outcome::Differs,
            None if self.compared > 0 => Outcome::Agrees,
            None => Outcome::Unreadable,
        }
    }
}

pub(crate) fn check_log(text: &str, fallback: Option<&Fallback>) -> Report {
    // Each verdict, with the lines that it claimed if it may be only prose.
    let (mut verdicts, mut unread) = (Vec::<(Verdict, Option<Vec<u32>>)>::new(), Vec::new());
    let mut any_has_inputs = false;
    let outcome = read_log(text, &mut |mut set| {
        if set.inputs.is_empty() && set.claims.is_empty() && set.loose.is_empty() && set.bare.is_none() {
            return unread.append(&mut set.unread);
        }
        let lines = set.inputs.is_empty().then(|| {
            set.claims
                .iter()
                .map(|claim| &claim.printed)
                .chain(set.loose.iter().map(|loose| &loose.printed))
                .map(|printed| printed.line)
                .collect()
        });
        any_has_inputs |= lines.is_none();
        // A sentence may have a label and a number in it, but no title and nothing to compare.
        let stray_inputs = (set.title.is_none() && set.claims.is_empty())
            .then(|| set.inputs.iter().map(|(_, printed)| printed.line).collect());
        let previous =
            verdicts.last().filter(|(_, lines)| lines.is_none()).and_then(|(verdict, _)| verdict.inputs.as_ref());
        let mut verdict = judge(set, previous.map(|(inputs, _)| inputs), fallback, &mut unread);
        if verdicts.len() >= SETS_KEPT_WHOLE && verdict.outcome() != Outcome::Differs {
            verdict.values = Vec::new();
        }
        match verdicts.last_mut() {
            // TS 35.204 prints its first sets twice under one title, in binary and in hex.
            Some((last, _))
                if last.title.is_some()
                    && verdict.title.is_none()
                    && last.set.is_some()
                    && last.set == verdict.set
                    && last.outcome() == Outcome::Agrees =>
            {
                *last = Verdict {
                    title: last.title.take(),
                    line: last.line,
                    damaged: [&last.damaged[..], &verdict.damaged].concat(),
                    ..verdict
                };
            }
            _ if verdict.problem.is_some() => verdicts.push((verdict, lines.or(stray_inputs))),
            _ => verdicts.push((verdict, lines)),
        }
    });
    if let Err(problem) = outcome {
        return Report {
            verdicts: vec![Verdict { problem: Some(problem.into()), ..Verdict::default() }],
            unread: Vec::new(),
        };
    }
    // Beside sets with inputs, a stretch without any is a preface, and its examples are no results.
    let several = verdicts.len() > 1;
    let mut kept = Vec::new();
    for (verdict, lines) in verdicts {
        let identified = matches!(verdict.inputs, Some((_, Provenance::Identified(_))));
        let is_prose = several
            && ((any_has_inputs && !identified)
                || (verdict.outcome() == Outcome::Unreadable && verdict.damaged.is_empty()));
        match lines.filter(|_| is_prose) {
            Some(lines) => unread.extend(lines),
            None => kept.push(verdict),
        }
    }
    if kept.is_empty() {
        kept.push(Verdict::default());
    }
    unread.sort_unstable();
    unread.dedup();
    Report { verdicts: kept, unread }
}

fn judge(mut set: LoggedSet, previous: Option<&Inputs>, fallback: Option<&Fallback>, unread: &mut Vec<u32>) -> Verdict {
    let mut verdict = Verdict { title: set.title.take(), line: set.line.max(1), ..Verdict::default() };
    let (inputs, provenance) = match resolve(&mut set, previous, fallback, &mut verdict.damaged) {
        Ok(resolved) => resolved,
        Err(problem) => {
            unread.append(&mut set.unread);
            return Verdict { problem: Some(problem), ..verdict };
        }
    };
    let only_results =
        set.loose.is_empty() && set.claims.iter().all(|claim| claim.path.call.is_none() && claim.path.name.is_result());
    let run = if only_results { Run::results_only(inputs.clone()) } else { Run::new(inputs.clone()) };
    (verdict.set, verdict.inputs) = (published::matching(&run), Some((inputs, provenance)));

    name_results(&run, &mut set);
    let mut ranked = Vec::new();
    for mut claim in set.claims {
        if claim.path.name == Name::CK && run.chain().id(Name::CK).is_none() {
            claim.path = crate::trace::Param::Key.into();
        }
        // What has one of our names but nothing like its size is something else, and may still match by value.
        let digits = claim.printed.digits.len();
        let is_other = |value: &Value| {
            claim.path.name == Name::Output
                && !set.tabular
                && digits.abs_diff(value.digits()) > 2
                && claim.printed.read_like(value).is_none()
        };
        match run.resolve(claim.path).filter(|&path| !run.value(path).as_ref().is_some_and(is_other)) {
            Some(path) => {
                compare(&run, path, claim.beside, &claim.printed, Naming::Stated, &mut ranked, &mut verdict.damaged);
            }
            None if only_results => verdict.damaged.push(Damage::new(claim.path, &claim.printed)),
            None => set.loose.push(Loose::apart(claim.printed, 0)),
        }
    }

    let mut unmatched: Vec<_> = set.loose.iter().map(|loose| loose.printed.line).collect();
    if !set.tabular && !set.loose.is_empty() {
        set.loose.sort_by_key(|loose| loose.printed.line);
        let right =
            |(_, value): &(_, Compared)| (value.path.call.is_none() && !value.differs()).then_some(value.path.name);
        let (named, trail) = follow(&run, &set.loose, &ranked.iter().filter_map(right).collect::<Vec<_>>());
        let followed: Vec<_> = named.iter().map(|(_, printed, _)| printed.line).collect();
        unmatched.retain(|line| followed.binary_search(line).is_err());
        set.unread.retain(|line| followed.binary_search(line).is_err());
        verdict.trail = (!named.is_empty() || trail.strays > 0 && trail.last.is_some()).then_some(trail);
        for (name, printed, naming) in named {
            compare(&run, name.into(), None, printed, naming, &mut ranked, &mut verdict.damaged);
        }
    }
    unread.extend(set.unread.into_iter().chain(unmatched));

    ranked.sort_by_key(|&(order, _)| order);
    verdict.values = ranked.into_iter().map(|(_, value)| value).collect();
    let mut names = FxHashSet::default();
    for value in &verdict.values {
        // An input that the log repeats says nothing of its cipher, unless it has changed.
        let is_input = matches!(value.path.name, Name::Param(_))
            && run.chain().node(value.path.name).is_some_and(|node| node.op == Op::Input);
        if !is_input || value.differs() {
            names.insert(value.path);
        }
    }
    verdict.compared = names.len();
    find_misprints(&run, &mut verdict.values);
    verdict
}

/// Adds the value to `ranked`, with its place in the order of computation, or else to `damaged`.
fn compare(
    run: &Run,
    path: Path,
    beside: Option<Name>,
    printed: &Printed,
    naming: Naming,
    ranked: &mut Vec<(u64, Compared)>,
    damaged: &mut Vec<Damage>,
) {
    let Some((computed, rank)) = run.value(path).zip(run.rank(beside.map_or(path, Path::from))) else { return };
    match printed.read_like(&computed) {
        Some(logged) => ranked.push((
            2 * rank + u64::from(beside.is_some()),
            Compared { path, logged, computed, line: printed.line, naming, misprint: false },
        )),
        None => damaged.push(Damage::new(path, printed)),
    }
}

/// A wrong value is probably misprinted if the nearest logged values that are made from it are right. Where nothing
/// logged is made from it, it is enough that the log goes on to be right.
fn find_misprints(run: &Run, values: &mut [Compared]) {
    let suspects: Vec<_> =
        (0..values.len()).filter(|&place| values[place].differs()).take(DIFFERENCES_EXAMINED).collect();
    for place in suspects {
        let suspect = values[place].path;
        let graph = run.graph_of(suspect);
        let Some(start) = graph.id(suspect.name) else { continue };
        // For each wire that is logged: whether any copy of it is right.
        let mut right = vec![None; graph.nodes().len()];
        for value in values.iter().filter(|value| value.path.call == suspect.call) {
            if let Some(id) = graph.id(value.path.name) {
                right[id] = right[id].max(Some(!value.differs()));
            }
        }
        let (mut tainted, mut successors) = (vec![false; right.len()], Vec::new());
        tainted[start] = true;
        for (id, node) in graph.nodes().iter().enumerate().skip(start + 1) {
            let takes = node.op.operands().into_iter().any(|operand| graph.id(operand).is_some_and(|id| tainted[id]));
            match right[id].filter(|_| takes) {
                Some(is_right) => successors.push(is_right),
                None => tainted[id] = takes,
            }
        }
        let goes_on_right = || !suspect.name.is_result() && values.get(place + 1).is_some_and(|next| !next.differs());
        // A second copy of a result may be what the program made, beside what it was sent.
        let slight = values[place].logged.bits().xor(&values[place].computed.bits()).count_ones() <= 8;
        values[place].misprint = right[start] == Some(true) && (slight || !suspect.name.is_result())
            || if successors.is_empty() { goes_on_right() } else { !successors.contains(&false) };
    }
}
