//! Why a log differs: replays the run with each known mistake, and names those that reproduce the log.

use super::coverage::Coverage;
use super::probe::{Change, probe};
use super::verdict::{Compared, Naming, Verdict};
use crate::algorithms::faults::mistakes::{CauseId, KEY_MODIFIER_WRONG, Mistake, SBOX_ENTRY, WRONG_CA};
use crate::algorithms::{Inputs, Run};
use crate::trace::{Name, Sbox, Word};

/// With fewer bits than this, a mistake could reproduce the log by chance.
pub(crate) const BITS_NEEDED: usize = 32;
/// The most KASUMI calls that are spent on the search for a wrong S-box entry. It covers test set 4's result.
const CALL_BUDGET: usize = 16_000_000;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Cause {
    pub id: CauseId,
    pub description: String,
}

/// Why no wrong S-box entry is searched for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum SkipReason {
    LongRun,
    /// Only a short last block differs, which one of the thousands of candidates would match by chance.
    ShortTail,
}

/// How an inquiry stands.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Findings {
    pub causes: Vec<Cause>,
    /// How many bits the log has from its first divergence on.
    pub bits: usize,
    pub sboxes_skipped: Option<SkipReason>,
    /// `None` once it is over.
    pub percent: Option<usize>,
}

impl Findings {
    /// The causes' names with spaces between, if there are any.
    pub fn cause_ids(&self) -> Option<String> {
        let mut ids: Vec<_> = self.causes.iter().map(|cause| cause.id.0).collect();
        ids.dedup();
        (!ids.is_empty()).then(|| ids.join(" "))
    }
}

/// A mistake with a number in it, which has to be searched for.
#[derive(Clone, Copy)]
enum Search {
    Ca,
    ModifierByte,
    Entry(Sbox, usize),
}

/// The search for causes. It is done a little at a time, so that a page can stay alive.
pub(crate) struct Inquiry {
    run: Run,
    values: Vec<Compared>,
    first: Compared,
    /// The inputs, cut short just after the first divergence.
    short: Inputs,
    mistakes: Vec<Mistake>,
    searches: Vec<Search>,
    total: usize,
    findings: Findings,
}

/// `inputs` with a keystream of at most `blocks` blocks.
fn shortened(inputs: &Inputs, blocks: usize) -> Inputs {
    let algorithm = inputs.algorithm();
    let shortened = algorithm.descriptor().keystream_length.and_then(|param| {
        let length = 64 * blocks / algorithm.field(param)?.unit_bits();
        inputs.with_word(param, length.min(inputs.word(param)).widen())
    });
    shortened.unwrap_or_else(|| inputs.clone())
}

impl Inquiry {
    /// `None` unless the log differs in what it computes from its inputs.
    pub fn new(verdict: &Verdict) -> Option<Self> {
        // A misprint would hide the real cause of what follows it.
        let real = |value: &&Compared| !value.misprint || verdict.differences().all(|value| value.misprint);
        let first = verdict.differences().find(real).filter(|first| first.naming != Naming::RoundTrip)?.clone();
        let whole = Run::new(verdict.inputs_for(&first)?);
        // A divergence inside a call is a matter for that call alone.
        let run = if let Some(call) = first.path.call { Run::new(whole.call_inputs(call)?) } else { whole };
        let is_of_this_run = |value: &&Compared| match (first.naming, value.naming) {
            (Naming::Iterated, _) => **value == first,
            (_, Naming::Iterated | Naming::RoundTrip) => false,
            _ => value.path.call == first.path.call,
        };
        let values: Vec<_> = verdict.values.iter().filter(real).filter(is_of_this_run).cloned().collect();
        let mut later: Vec<_> = values
            .iter()
            .skip_while(|value| **value != first)
            .map(|value| (run.chain().id(value.path.name), value.logged.width()))
            .collect();
        later.dedup();
        let bits = later.iter().map(|&(_, width)| width).sum();

        let block = match first.path.name {
            Name::Block(n, _) => n,
            Name::Output | Name::Ciphered => {
                first.logged.bits().xor(&first.computed.bits()).iter().position(|bit| bit).unwrap_or(0) / 64
            }
            _ => 0,
        };
        let short = shortened(&run.direct_inputs(), block + 2);
        let mut inquiry = Self {
            short,
            mistakes: Vec::new(),
            searches: Vec::new(),
            total: 1,
            findings: Findings { bits, ..Findings::default() },
            run,
            values,
            first,
        };
        if bits >= BITS_NEEDED {
            inquiry.plan(block);
        } else if inquiry.first.extra_bits() > 0 {
            // Bits beyond a value's width do not come by chance.
            inquiry.mistakes = Mistake::all_for(&inquiry.run);
            inquiry.total = inquiry.mistakes.len();
        }
        Some(inquiry)
    }

    fn plan(&mut self, block: usize) {
        self.mistakes = Mistake::all_for(&self.run);
        // A modified key that is printed says what the modifier was, whatever that is.
        let printed = self.values.iter().find(|value| value.path.name == Name::KeyModified && value.differs());
        if let Some((printed, km)) = printed.zip(self.run.value(Name::KM.into())) {
            let used = printed.logged.word() ^ printed.computed.word() ^ km.word();
            if used != 0 && self.first.path.name == Name::KeyModified {
                self.mistakes.push(Mistake::replacement(
                    self.run.inputs(),
                    KEY_MODIFIER_WRONG,
                    format!("The key modifier KM is {used:032X}. It should be {km}."),
                    Name::KM,
                    used,
                ));
            }
        }
        self.mistakes.reverse();

        let mut suspects = Coverage::of(&self.short);
        if block > 0 && self.short != shortened(&self.short, block) {
            // An entry that the blocks before the divergence used is right.
            suspects.remove(&Coverage::of(&shortened(&self.short, block)));
        }
        let entries = [Sbox::S7, Sbox::S9]
            .into_iter()
            .flat_map(|sbox| suspects.used(sbox).map(move |index| Search::Entry(sbox, index)));
        self.searches = entries.collect();
        let calls = Run::new(self.short.clone()).blocks() + 1;
        let right_bits = if self.first.path.name.is_result() { 64 * block } else { 0 };
        self.findings.sboxes_skipped = if self.findings.bits.saturating_sub(right_bits) < BITS_NEEDED {
            Some(SkipReason::ShortTail)
        } else {
            ((self.searches.len() * 450).saturating_mul(calls) > CALL_BUDGET).then_some(SkipReason::LongRun)
        };
        if self.findings.sboxes_skipped.is_some() {
            self.searches.clear();
        }
        if self.run.chain().has(Name::KM) && calls <= 512 {
            self.searches.push(Search::ModifierByte);
        }
        if self.run.chain().has(Name::AInitial) && block == 0 {
            self.searches.push(Search::Ca);
        }
        self.total = self.mistakes.len() + self.searches.len();
    }

    /// Whether the mistake gives every value that the log has.
    fn reproduces(&self, mistake: &Mistake) -> bool {
        let replay = mistake.replay();
        self.values.iter().all(|value| match replay.get(value.path.name) {
            _ if value.naming == Naming::Inferred => replay.contains(&value.logged),
            // The log repeats its inputs as it was given them, whatever it then does to them.
            Some(made) if !matches!(value.path.name, Name::Param(_)) => *made == value.logged,
            _ => !value.differs(),
        })
    }

    fn passes(&self, change: Change) -> bool {
        // An inferred name may be the wrong one, so a result is the better test if the log has one.
        let target = self
            .values
            .iter()
            .find(|value| value.differs() && value.naming == Naming::Stated && self.first.naming == Naming::Inferred)
            .unwrap_or(&self.first);
        probe(&self.short, change, target.path.name)
            .is_some_and(|seen| seen.bits() == target.logged.bits().slice(0, seen.width()))
    }

    /// The first few of `bytes` that pass the probe when `word` makes of them the value `name`.
    fn passing_bytes(&self, bytes: impl Iterator<Item = u8>, name: Name, word: impl Fn(u8) -> u128) -> Vec<(u8, u128)> {
        bytes
            .map(|byte| (byte, word(byte)))
            .filter(|&(_, word)| self.passes(Change::Value(name, word)))
            .take(4)
            .collect()
    }

    /// The candidates of `search` that pass the probe.
    fn candidates(&self, search: Search) -> Vec<Mistake> {
        let inputs = self.run.inputs();
        match search {
            Search::Entry(sbox, index) => {
                let right = sbox.table()[index];
                let passing = (0..1 << sbox.width())
                    .filter(|&wrong| wrong != right && self.passes(Change::Entry { sbox, right, wrong }));
                passing.map(|wrong| Mistake::wrong_entry(inputs, sbox, index, wrong)).collect()
            }
            Search::ModifierByte => {
                let right = u8::low(self.run.word(Name::KM).unwrap_or(0));
                let mistake = |(byte, km): (u8, u128)| {
                    let description = format!("The key modifier KM is {byte:02X} repeated. It should be {right:02X}.");
                    Mistake::replacement(inputs, KEY_MODIFIER_WRONG, description, Name::KM, km)
                };
                // A modifier of zeros is one that is missing, which is a cause of its own.
                let passing = self.passing_bytes(1..=u8::MAX, Name::KM, |byte| u128::from_be_bytes([byte; 16]));
                passing.into_iter().map(mistake).collect()
            }
            Search::Ca => {
                let a = self.run.word(Name::AInitial).unwrap_or(0);
                // f8 has no value called CA, only its zeros in register A.
                let name = if self.run.chain().has(Name::CA) { Name::CA } else { Name::AInitial };
                let word = |ca| if name == Name::CA { u128::from(ca) } else { a | u128::from(ca) << 16 };
                let mistake = |(ca, word): (u8, u128)| {
                    let description = format!("CA is {ca:02X}. It should be {:02X}.", u8::low(a >> 16));
                    Mistake::replacement(inputs, WRONG_CA, description, name, word)
                };
                self.passing_bytes(0..=u8::MAX, name, word).into_iter().map(mistake).collect()
            }
        }
    }

    /// Does a little of the work, and says whether there is more.
    pub fn advance(&mut self) -> bool {
        if let Some(mistake) = self.mistakes.pop() {
            // Several forms of one mistake may come to the same on this run.
            let known = mistake.id != SBOX_ENTRY && self.findings.causes.iter().any(|cause| cause.id == mistake.id);
            if !known && self.reproduces(&mistake) {
                self.findings.causes.push(Cause { id: mistake.id, description: mistake.description });
            }
        } else if let Some(search) = self.searches.pop() {
            self.mistakes = self.candidates(search);
        }
        // A wrong entry would give the same values as another cause only by chance, and that search is the long one.
        if self.findings.causes.iter().any(|cause| cause.id != SBOX_ENTRY) {
            self.searches.retain(|search| !matches!(search, Search::Entry(..)));
        }
        !(self.mistakes.is_empty() && self.searches.is_empty())
    }

    /// Does all the work at once.
    #[cfg(any(feature = "cli", test))]
    pub fn finish(mut self) -> Findings {
        while self.advance() {}
        self.findings()
    }

    pub fn findings(&self) -> Findings {
        let left = self.mistakes.len() + self.searches.len();
        Findings {
            percent: (left > 0).then(|| 100_usize.saturating_sub(100 * left / self.total)),
            ..self.findings.clone()
        }
    }
}
