//! What the check says of a log, and of each set in it.

use super::cell::{Basis, Corrections, Mark, Slot};
use super::doubt::Doubt;
use crate::algorithms::{Algorithm, Inputs};
use crate::input::log::{Meaning, Printed, Radix};
use crate::published::TestSet;
use crate::trace::{Name, Param, Path, Value, Word};
use crate::vectors::Returned;
use crate::wording::excerpt;

/// Only so many differences are examined for being misprints.
pub(crate) const DIFFERENCES_EXAMINED: usize = 12;
/// How many characters of a damaged value are kept.
const DAMAGE_KEPT: usize = 400;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, serde::Serialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Outcome {
    Agrees,
    Differs,
    Unsure,
    #[default]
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
    /// It is the input again, as the program got it back from its result.
    RoundTrip,
    /// It is the block after more encryptions than the set's own.
    Iterated,
    /// It is called the result, and has another size.
    Misfit,
}

/// A value of the log, beside ours.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Compared {
    pub path: Path,
    /// A word keeps any bits that the log has beyond its width.
    pub logged: Value,
    pub computed: Value,
    pub line: u32,
    pub naming: Naming,
    /// Whether it differs although what the log makes of it is right.
    pub misprint: bool,
}

/// How far a trace follows the right run.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Trail {
    pub last: Path,
    /// Whether it has a result.
    pub is_complete: bool,
}

/// Where a set's inputs come from.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Provenance {
    /// The labels of the fields that the set takes from an earlier one.
    pub earlier: Vec<&'static str>,
    pub form: Vec<&'static str>,
    /// Those that were found by trying every value.
    pub tried: Vec<&'static str>,
    pub from_log: bool,
    /// The published set that the log's values identify, where its own inputs are missing or damaged.
    pub identified: Option<&'static TestSet>,
}

/// A reading that the user may confirm.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Offer {
    pub description: String,
    pub corrections: Corrections,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Verdict {
    pub outcome: Outcome,
    pub title: Option<String>,
    pub line: u32,
    /// Under an unsure verdict, those of the likeliest reading.
    pub inputs: Option<(Inputs, Provenance)>,
    /// The published set that those inputs are.
    pub set: Option<&'static TestSet>,
    /// Why it is unsure or unreadable.
    pub doubts: Vec<Doubt>,
    pub offers: Vec<Offer>,
    /// What was passed over or supposed on the way.
    pub remarks: Vec<String>,
    /// How many differently named values were compared.
    pub compared: usize,
    /// What is a doubt only where a strict check is asked for.
    pub gaps: Vec<Doubt>,
    /// Whether the log may have a wrong value before the first that could be placed.
    pub is_at_or_before: bool,
    /// In the order of computation.
    pub values: Vec<Compared>,
    pub damaged: Vec<Damage>,
    pub trail: Option<Trail>,
}

/// How one label was read.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct LabelReading {
    pub slot: Slot,
    /// As the log has it, or else where its values stand.
    pub label: String,
    /// `None` if its values are matched by their digits, or not used.
    pub meaning: Option<Meaning>,
    pub is_used: bool,
    /// Whether a set with a firm verdict was read so.
    pub is_firm: bool,
    pub radix: Option<Radix>,
    pub basis: Basis,
    /// The numbers of the first sets that work out with it, counting from 1.
    pub witnesses: Vec<usize>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Report {
    /// In the log's order. Never empty.
    pub verdicts: Vec<Verdict>,
    pub labels: Vec<LabelReading>,
    /// In the log's order. A huge log has them for its start and for the sets that do not agree.
    pub marks: Vec<Mark>,
    /// How many values of four digits or more were not used.
    pub unused: usize,
    /// The files of test inputs that the log names.
    pub suites: Vec<Returned>,
    /// The algorithm that the user said it is of.
    pub chosen_algorithm: Option<Algorithm>,
    pub is_strict: bool,
}

impl Outcome {
    /// That of several sets or logs together, which agree only if each does.
    pub fn of_all(outcomes: impl IntoIterator<Item = Self>) -> Self {
        let together = |one, other| match (one, other) {
            (Self::Differs, _) | (_, Self::Differs) => Self::Differs,
            _ if one == other => one,
            _ => Self::Unsure,
        };
        outcomes.into_iter().reduce(together).unwrap_or_default()
    }

    /// The lower, the more it needs attention.
    pub fn urgency(self) -> u8 {
        match self {
            Self::Unreadable => 0,
            Self::Differs => 1,
            Self::Unsure => 2,
            Self::Agrees => 3,
        }
    }

    pub fn word(self) -> &'static str {
        match self {
            Self::Agrees => "agrees",
            Self::Differs => "differs",
            Self::Unsure => "unsure",
            Self::Unreadable => "unreadable",
        }
    }
}

impl Provenance {
    /// Whether the log itself has every input.
    pub fn is_all_logged(&self) -> bool {
        self.form.is_empty() && self.tried.is_empty() && self.identified.is_none()
    }
}

impl Damage {
    pub(super) fn new(path: Path, printed: &Printed) -> Self {
        Self { path, digits: excerpt(&printed.digits, DAMAGE_KEPT), line: printed.line }
    }
}

impl Compared {
    pub fn differs(&self) -> bool {
        self.logged != self.computed
    }

    /// How many bits the log's word has beyond its width.
    pub fn extra_bits(&self) -> usize {
        let Value::Word { word, width } = self.logged else { return 0 };
        word.checked_ilog2().map_or(0, |log| log as usize + 1).saturating_sub(width)
    }

    /// Counting from 0 at the left.
    pub fn first_wrong_bit(&self) -> usize {
        let [computed, logged] = self.side_by_side();
        computed.bits().xor(&logged.bits()).iter().position(|bit| bit).unwrap_or(0)
    }

    /// Ours and the log's, both wide enough for those.
    pub fn side_by_side(&self) -> [Value; 2] {
        [&self.computed, &self.logged].map(|value| match *value {
            Value::Word { word, width } => Value::Word { word, width: width + self.extra_bits() },
            _ => value.clone(),
        })
    }
}

impl Verdict {
    /// One that judges nothing.
    pub(super) fn unreadable(doubt: Doubt) -> Self {
        Self { doubts: vec![doubt], line: 1, ..Self::default() }
    }

    pub(super) fn unsure(doubt: Doubt, line: u32) -> Self {
        Self { outcome: Outcome::Unsure, doubts: vec![doubt], line, ..Self::default() }
    }

    /// Takes back an agreement, if there are any `doubts`.
    pub(super) fn question(&mut self, doubts: Vec<Doubt>) {
        if self.outcome == Outcome::Agrees && !doubts.is_empty() {
            (self.outcome, self.doubts) = (Outcome::Unsure, doubts);
        }
    }

    pub fn algorithm(&self) -> Option<Algorithm> {
        self.inputs.as_ref().map(|(inputs, _)| inputs.algorithm())
    }

    /// Whether it is a trace that agrees and never reaches a result.
    pub fn stops_short(&self) -> bool {
        let is_on_the_way = |value: &Compared| value.path.call.is_some() || !value.path.name.is_result();
        self.outcome == Outcome::Agrees && !self.values.is_empty() && self.values.iter().all(is_on_the_way)
    }

    /// None unless the verdict is that the set differs: on unsure inputs, a difference means nothing.
    pub fn differences(&self) -> impl Iterator<Item = &Compared> {
        self.values.iter().filter(|value| self.outcome == Outcome::Differs && value.differs())
    }

    /// The inputs of the run that has `value`.
    pub fn inputs_for(&self, value: &Compared) -> Option<Inputs> {
        let (inputs, _) = self.inputs.as_ref()?;
        match value.path.name {
            Name::Pass(passes, _) if value.naming == Naming::Iterated => {
                inputs.with_word(Param::Repeat, passes.widen())
            }
            _ => Some(inputs.clone()),
        }
    }
}

impl Report {
    /// On a text that never reached the check.
    pub fn refusal(doubt: Doubt) -> Self {
        Self { verdicts: vec![Verdict::unreadable(doubt)], ..Self::default() }
    }

    /// The same, where no set may lack its result or an input, and no row be skipped.
    #[cfg(any(feature = "cli", test))]
    pub fn strict(mut self) -> Self {
        for verdict in &mut self.verdicts {
            verdict
                .question(verdict.gaps.iter().filter(|gap| !matches!(gap, Doubt::Overlong { .. })).cloned().collect());
        }
        Self { is_strict: true, ..self }
    }

    pub fn skipped(&self) -> usize {
        self.suites.iter().map(Returned::skipped).sum()
    }

    pub fn count(&self, outcome: Outcome) -> usize {
        self.verdicts.iter().filter(|verdict| verdict.outcome == outcome).count()
    }

    /// How many sets agree although a result of theirs goes on past its end.
    pub fn overlong(&self) -> usize {
        self.agreeing_but(|doubt| matches!(doubt, Doubt::Overlong { .. }))
    }

    /// How many sets agree although they lack a result.
    pub fn unfinished(&self) -> usize {
        self.agreeing_but(|doubt| matches!(doubt, Doubt::NoResult { .. }))
    }

    fn agreeing_but(&self, is_it: fn(&Doubt) -> bool) -> usize {
        let agreeing = self.verdicts.iter().filter(|verdict| verdict.outcome == Outcome::Agrees);
        agreeing.filter(|verdict| verdict.gaps.iter().any(is_it)).count()
    }

    /// How many values are damaged.
    pub fn damaged(&self) -> usize {
        self.verdicts.iter().map(|verdict| verdict.damaged.len()).sum()
    }

    /// That of the log as a whole, which agrees only if every set does and none is missing.
    pub fn outcome(&self) -> Outcome {
        let is_whole = if self.is_strict { Returned::is_complete } else { Returned::is_accounted_for };
        let missing = self.suites.iter().filter(|suite| !is_whole(suite)).map(|_| Outcome::Unsure);
        Outcome::of_all(self.verdicts.iter().map(|verdict| verdict.outcome).chain(missing))
    }
}
