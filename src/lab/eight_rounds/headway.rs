//! What the page and the worker tell each other.

use crate::lab::clues::PartialKey;
use serde::{Deserialize, Serialize};

const REPORT_EVERY_MS: u64 = 200;

#[derive(Serialize, Deserialize)]
pub(crate) struct Order {
    /// The secret, which the worker puts behind oracles.
    pub key: u128,
    pub seed: u64,
    /// An attack that has its candidates, if the order is to search their open bits.
    pub resumed: Option<Headway>,
}

/// In the order in which they come.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub(crate) enum Phase {
    /// The page has not started it, or has stopped it.
    #[default]
    Waiting,
    Stopped,
    NoWorker,
    NoMemory,
    Loading,
    FirstStructure,
    SecondStructure,
    FirstFi,
    ThirdFi,
    Recovered,
    Searching,
    Searched,
}

/// All that is known of an attack so far.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Headway {
    pub phase: Phase,
    /// How much of the phase's work is done, and how long that has taken.
    pub done: u64,
    pub total: u64,
    pub phase_ms: u64,
    pub elapsed_ms: u64,
    pub failed_tries: usize,
    pub blocks: usize,
    /// How many quartets have passed the first filter, and each bin with several: its value and its size.
    pub quartets: usize,
    pub crowded: Vec<(u32, usize)>,
    pub candidates: Vec<PartialKey>,
    /// How fast this machine searches the open bits.
    pub keys_per_second: u64,
    pub found: Option<u128>,
}

impl Order {
    pub fn encode(&self) -> Vec<u8> {
        postcard::to_allocvec(self).unwrap_or_default()
    }
}

impl Phase {
    pub fn is_working(self) -> bool {
        (Self::Loading..=Self::ThirdFi).contains(&self) || self == Self::Searching
    }
}

impl Headway {
    pub fn decode(bytes: &[u8]) -> Option<Self> {
        postcard::from_bytes(bytes).ok()
    }

    pub fn at(phase: Phase) -> Self {
        Self { phase, ..Self::default() }
    }

    /// What is left when the worker is ended early: a search that is given up keeps its candidates.
    pub fn cut_short(&self, why: Phase) -> Self {
        if self.phase == Phase::Searching { Self { phase: Phase::Recovered, ..self.clone() } } else { Self::at(why) }
    }

    /// Of this try, or of the whole search, at the pace of the phase so far. `None` until there is a pace.
    pub fn seconds_left(&self) -> Option<u64> {
        // The second structure takes about as long as the first, and the last round about a quarter of that.
        let to_do = match self.phase {
            Phase::FirstStructure => self.total * 9 / 4,
            Phase::SecondStructure => self.total * 5 / 4,
            Phase::ThirdFi | Phase::Searching => self.total,
            _ => return None,
        };
        Some(((to_do - self.done).saturating_mul(self.phase_ms).checked_div(self.done)?).div_ceil(1000))
    }

    pub(super) fn go_again(&mut self) {
        *self = Self { failed_tries: self.failed_tries + 1, blocks: self.blocks, ..Self::default() };
    }
}

/// Posts the headway at each new phase, and a few times a second within one.
pub(super) struct Reporter<'r> {
    pub headway: Headway,
    now: &'r dyn Fn() -> u64,
    post: &'r dyn Fn(&[u8]),
    /// When the attack began, when the phase did, and when news was last posted.
    began: u64,
    phase_began: u64,
    posted: u64,
}

impl<'r> Reporter<'r> {
    pub fn new(headway: Headway, now: &'r dyn Fn() -> u64, post: &'r dyn Fn(&[u8])) -> Self {
        let time = now();
        Self { began: time.saturating_sub(headway.elapsed_ms), headway, now, post, phase_began: time, posted: time }
    }

    /// A computer's clock may be set back.
    pub fn now(&self) -> u64 {
        (self.now)().max(self.posted)
    }

    pub fn begin(&mut self, phase: Phase, total: u64) {
        (self.headway.phase, self.headway.done, self.headway.total) = (phase, 0, total);
        self.phase_began = self.now();
        self.send();
    }

    pub fn advance(&mut self, done: u64) {
        self.headway.done = done;
        if self.now() - self.posted >= REPORT_EVERY_MS {
            self.send();
        }
    }

    pub fn end(&mut self, phase: Phase) {
        self.begin(phase, 0);
    }

    fn send(&mut self) {
        self.posted = self.now();
        self.headway.elapsed_ms = self.posted - self.began;
        self.headway.phase_ms = self.posted.saturating_sub(self.phase_began);
        (self.post)(&postcard::to_allocvec(&self.headway).unwrap_or_default());
    }
}
