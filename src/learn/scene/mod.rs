//! A run with all that is shown beside it, and how each of its values looks.

#[cfg(test)]
mod tests;

use crate::algorithms::{Inputs, Rank, Run};
use crate::learn::dependence::{Dependence, Tie};
use crate::published::{self, Agreement, TestSet};
use crate::trace::{Bits, Name, Path, Value, Wire};
use crate::wording::{counted, shorten};
use rustc_hash::FxHashMap;
use std::sync::{Arc, Mutex, PoisonError};

/// What is written of a value with more digits is kept, so that a step does not write a whole message again.
const LONG: usize = 256;
/// A strip over or under a value has at most this many ticks. The bits of a longer value share them.
pub(crate) const MOST_TICKS: usize = 128;

/// How a value stands to the cursor.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Relation {
    Past,
    /// The current step is made from it.
    Operand,
    /// The cursor's wire, under another name.
    Alias,
    Current,
    Later,
}

/// The values of a checked log, and the inputs that they belong to.
#[derive(Clone, Debug)]
pub(crate) struct LoggedRun {
    pub inputs: Inputs,
    pub values: Vec<(Path, Value)>,
}

pub(crate) struct Scene {
    pub run: Arc<Run>,
    /// The published set that has the run's inputs, and the same where its values apply: not to a changed cipher.
    pub set_of_inputs: Option<&'static TestSet>,
    pub set: Option<&'static TestSet>,
    /// The run with one input bit flipped.
    pub flipped: Option<Arc<Run>>,
    pub dependence: Option<Arc<Dependence>>,
    pub practice: bool,
    /// Whether published digits that agree are left out. Any that differ are always shown.
    pub hides_published: bool,
    /// The last question of a quiz that has ended, which is no longer hidden.
    pub solved: Option<Path>,
    /// What a checked log printed, by wire.
    log: FxHashMap<Rank, Value>,
    long_digits: Mutex<FxHashMap<Path, Arc<str>>>,
    long_traces: Mutex<FxHashMap<Path, Traced>>,
}

/// What the digits beside a computed value are, and whether they are the same.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Beside {
    PublishedAgrees,
    PublishedDiffers,
    LogAgrees,
    LogDiffers,
    FlipChanges,
}

/// A value as the page shows it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Look {
    pub path: Path,
    pub relation: Relation,
    /// As many digits as there is room for, or what stands for them while they are hidden.
    pub text: String,
    /// All the digits. `None` while they are hidden, as is everything below.
    pub computed: Option<Arc<str>>,
    pub published: Option<&'static str>,
    pub flipped: Option<String>,
    pub beside: Option<(Beside, String)>,
    /// The bits that differ in the flipped run or the log.
    pub changed: Option<Bits>,
    pub traced: Option<Traced>,
    /// Whether it goes into a part that is switched off.
    pub is_unused: bool,
}

/// How a value stands to the traced bit.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Traced {
    /// A mask of its bits that the traced bit depends on, written like the value.
    pub sources: Arc<str>,
    /// Its bits that are tied to the traced one, as the ticks of a strip.
    pub tie: Option<(Tie, Bits)>,
}

impl Relation {
    /// Whether a student who is asked for the current value may see it.
    pub fn is_known(self) -> bool {
        matches!(self, Self::Past | Self::Operand)
    }
}

impl Beside {
    pub fn sign(self) -> &'static str {
        match self {
            Self::PublishedAgrees => "✓",
            Self::PublishedDiffers => "✗",
            Self::LogAgrees => "=",
            Self::LogDiffers => "≠",
            Self::FlipChanges => "→",
        }
    }
}

/// What `make` makes of the `value` at `path`, which is made only once if that is long.
fn kept_if_long<T: Clone>(kept: &Mutex<FxHashMap<Path, T>>, path: Path, value: &Value, make: impl FnOnce() -> T) -> T {
    if value.digits() < LONG {
        return make();
    }
    kept.lock().unwrap_or_else(PoisonError::into_inner).entry(path).or_insert_with(make).clone()
}

impl PartialEq for Scene {
    fn eq(&self, other: &Self) -> bool {
        (&self.run, self.set_of_inputs, &self.flipped, &self.dependence)
            == (&other.run, other.set_of_inputs, &other.flipped, &other.dependence)
            && (self.practice, self.hides_published, self.solved, &self.log)
                == (other.practice, other.hides_published, other.solved, &other.log)
    }
}

impl Scene {
    /// `named_set` is the run's published set, where that need not be searched for.
    pub fn new(run: Arc<Run>, named_set: Option<&'static TestSet>) -> Self {
        let set_of_inputs = named_set.or_else(|| published::matching(&run));
        Self {
            set: set_of_inputs.filter(|_| run.is_standard()),
            set_of_inputs,
            run,
            flipped: None,
            dependence: None,
            practice: false,
            hides_published: false,
            solved: None,
            log: FxHashMap::default(),
            long_digits: Mutex::default(),
            long_traces: Mutex::default(),
        }
    }

    /// Takes up the log's values, if they are of this run.
    pub fn compare_with(&mut self, log: &LoggedRun) {
        if log.inputs != *self.run.inputs() || !self.run.is_standard() {
            return;
        }
        for (path, value) in &log.values {
            let Some(rank) = self.run.rank(*path) else { continue };
            // A wire that the log prints twice shows the copy that differs, if one does.
            if !self.log.contains_key(&rank) || self.run.value(*path).as_ref() != Some(value) {
                self.log.insert(rank, value.clone());
            }
        }
    }

    pub fn has_log(&self) -> bool {
        !self.log.is_empty()
    }

    pub fn agreement(&self) -> Option<Agreement> {
        self.set.map(|set| set.agreement(&self.run))
    }

    pub fn printed(&self, path: Path) -> Option<&'static str> {
        self.set.filter(|_| path.call.is_none())?.printed(path.name)
    }

    /// Says how many of the bits that are printed for `path` lie past its length, if any of them is set.
    pub fn ignored_bits(&self, path: Path) -> Option<String> {
        let Value::Bits(bits) = self.run.value(path)? else { return None };
        let all = Bits::from_hex(self.printed(path)?)?;
        let excess = all.slice(bits.len(), all.len().checked_sub(bits.len())?);
        (excess.count_ones() > 0).then(|| format!("{} past LENGTH", counted(excess.len(), "bit")))
    }

    pub fn logged(&self, path: Path) -> Option<&Value> {
        if self.has_log() { self.log.get(&self.run.rank(path)?) } else { None }
    }

    pub fn hides(&self, path: Path, relation: Relation) -> bool {
        let is_solved = || self.solved.is_some_and(|solved| self.run.rank(solved) == self.run.rank(path));
        self.practice && !relation.is_known() && !is_solved()
    }

    fn traced(&self, path: Path, value: &Value) -> Option<Traced> {
        let dependence = self.dependence.as_ref()?;
        Some(kept_if_long(&self.long_traces, path, value, || {
            let tied = dependence.tied(path);
            let sources = match &tied {
                Some((tie, mask)) if *tie != Tie::Reach => mask,
                _ => &Bits::default(),
            };
            Traced {
                sources: value.with_bits(sources.slice(0, value.width())).to_string().into(),
                tie: tied.map(|(tie, mask)| (tie, mask.condensed(MOST_TICKS))),
            }
        }))
    }

    /// `limit` is how many characters there is room for. `None` if the run has no such value.
    pub fn look(&self, path: Path, relation: Relation, limit: usize) -> Option<Look> {
        let (value, is_unused) = (self.run.value(path)?, self.run.alteration().leaves_unused(path.name));
        if self.hides(path, relation) {
            let digits = if matches!(value, Value::Decimal { .. }) { 2 } else { value.digits() };
            let text = (if relation == Relation::Later { "·" } else { "?" }).repeat(digits.min(limit));
            return Some(Look {
                path,
                relation,
                text,
                computed: None,
                published: None,
                flipped: None,
                beside: None,
                changed: None,
                traced: None,
                is_unused,
            });
        }
        let (computed, published) =
            (kept_if_long(&self.long_digits, path, &value, || value.to_string().into()), self.printed(path));
        let (flipped, logged) = (self.flipped.as_ref().and_then(|run| run.value(path)), self.logged(path));
        let beside = match (&flipped, logged, published) {
            (Some(flipped), ..) => (*flipped != value).then(|| (Beside::FlipChanges, flipped.to_string())),
            (None, Some(logged), _) if *logged == value => Some((Beside::LogAgrees, logged.to_string())),
            (None, Some(logged), _) => Some((Beside::LogDiffers, logged.to_string())),
            (None, None, Some(printed)) if value.agrees_with(printed) => {
                (!self.hides_published).then(|| (Beside::PublishedAgrees, printed.into()))
            }
            (None, None, Some(printed)) => Some((Beside::PublishedDiffers, printed.into())),
            (None, None, None) => None,
        };
        let other = flipped.as_ref().or(logged).filter(|other| **other != value);
        Some(Look {
            path,
            relation,
            text: shorten(&computed, limit),
            computed: Some(computed),
            published,
            beside: beside.map(|(comparison, digits)| (comparison, shorten(&digits, limit))),
            changed: other.map(|other| value.bits().xor(&other.bits())),
            flipped: flipped.as_ref().map(Value::to_string),
            traced: self.traced(path, &value),
            is_unused,
        })
    }

    /// Whether the block table needs room for a second copy of each value.
    pub fn has_beside_blocks(&self) -> bool {
        let has_published = !self.hides_published && self.printed(Name::Block(0, Wire::In).into()).is_some();
        self.flipped.is_some() || self.has_log() || has_published
    }
}
