//! The links to the lab's stops.

use super::call::unexpected;
use super::{LinkError, Options};
use crate::algorithms::model::alteration::read_entry;
use crate::algorithms::{Alteration, Flips};
use crate::input::read::read_bytes;
use crate::trace::{Param, Sbox};
use crate::wording::{excerpt, listed};
use std::fmt::Write;
use strum::VariantArray;

#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::EnumString, strum::IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub(crate) enum LabPart {
    Sboxes,
    Difference,
    TwoRounds,
    Sums,
    Sandwich,
    EightRounds,
    Modes,
}

/// In order. Each is named by its part, and then as `stop=` has it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, strum::IntoStaticStr, VariantArray)]
pub(crate) enum LabStop {
    #[default]
    #[strum(serialize = "sboxes/differences")]
    DifferenceTable,
    #[strum(serialize = "sboxes/linear")]
    LinearTable,
    #[strum(serialize = "sboxes/chance")]
    RandomBox,
    #[strum(serialize = "sboxes/damage")]
    Damage,
    #[strum(serialize = "difference/spread")]
    Spread,
    #[strum(serialize = "difference/related")]
    Cancelling,
    #[strum(serialize = "difference/count")]
    Counting,
    #[strum(serialize = "difference/own")]
    OwnDifference,
    #[strum(serialize = "two-rounds/oracle")]
    Oracle,
    #[strum(serialize = "two-rounds/square")]
    Square,
    #[strum(serialize = "two-rounds/guesses")]
    Guesses,
    #[strum(serialize = "two-rounds/subkeys")]
    Subkeys,
    #[strum(serialize = "two-rounds/result")]
    WholeKey,
    #[strum(serialize = "sums/three")]
    SmallSum,
    #[strum(serialize = "sums/four")]
    LargeSum,
    #[strum(serialize = "sandwich/keys")]
    FourKeys,
    #[strum(serialize = "sandwich/quartet")]
    OneTry,
    #[strum(serialize = "sandwich/result")]
    ManyTries,
    #[strum(serialize = "sandwich/eight")]
    EighthRound,
    #[strum(serialize = "eight-rounds/structures")]
    Structures,
    #[strum(serialize = "eight-rounds/bins")]
    Bins,
    #[strum(serialize = "eight-rounds/result")]
    Attack,
    #[strum(serialize = "eight-rounds/meaning")]
    Meaning,
    #[strum(serialize = "modes/pictures")]
    Pictures,
    #[strum(serialize = "modes/cbc-mac")]
    CbcMac,
    #[strum(serialize = "modes/f9")]
    F9,
}

/// What the student has done at one stop.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct StopWork {
    /// The choice that was predicted, counting from 1, or 0 if the answer was shown instead.
    pub guess: Option<usize>,
    /// A row and a column of an S-box's table.
    pub cell: Option<(usize, usize)>,
    /// The bits of a subkey that have been read off, and which of them as ones.
    pub reading: [u16; 2],
    /// Which of the stop's views is on show, such as a table, a pair or a quartet.
    pub show: usize,
    /// How often new random blocks have been asked for.
    pub batch: usize,
}

/// One part of the lab, as the student has it.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct LabSetup {
    pub stop: LabStop,
    pub key: Option<u128>,
    /// Every random choice follows from it, and so does the secret if there is no `key`.
    pub seed: Option<u32>,
    /// Only its changed entries.
    pub alteration: Alteration,
    pub is_of_s9: bool,
    pub flips: Option<Flips>,
    /// A link has only that of its own stop.
    works: Vec<(LabStop, StopWork)>,
}

impl LabPart {
    pub fn stops(self) -> impl Iterator<Item = LabStop> {
        LabStop::VARIANTS.iter().copied().filter(move |stop| stop.part() == self)
    }

    pub fn first_stop(self) -> LabStop {
        self.stops().next().unwrap_or_default()
    }
}

impl LabStop {
    fn names(self) -> (&'static str, &'static str) {
        <&str>::from(self).split_once('/').unwrap_or_default()
    }

    pub fn part(self) -> LabPart {
        self.names().0.parse().expect("a test reads every stop's link")
    }

    pub fn id(self) -> &'static str {
        self.names().1
    }
}

/// Flips of KASUMI's block and key, or else what they should have been.
pub(crate) fn read_lab_flips(text: &str) -> Result<Flips, &'static str> {
    let width = |param| match param {
        Param::Input => 64,
        Param::Key => 128,
        _ => 0,
    };
    let flips = Flips::parse(text).filter(|flips| flips.all().iter().all(|flip| flip.bit < width(flip.param)));
    flips.ok_or("a list of different bits from input.0 to input.63 and key.0 to key.127, with commas between")
}

/// Sixteen characters from the left: `0`, `1`, or `x` for a bit that is not read.
fn read_reading(text: &str) -> Option<[u16; 2]> {
    let add = |[read, ones]: [u16; 2], c| {
        "01x".contains(c).then_some([read << 1 | u16::from(c != 'x'), ones << 1 | u16::from(c == '1')])
    };
    text.chars().try_fold([0; 2], add).filter(|_| text.len() == 16)
}

fn reading_text([read, ones]: [u16; 2]) -> String {
    let digit = |bit: u32| if read >> bit & 1 == 0 { 'x' } else { char::from(b'0' + u8::from(ones >> bit & 1 == 1)) };
    (0..16).rev().map(digit).collect()
}

impl LabSetup {
    pub fn at(stop: LabStop) -> Self {
        Self { stop, ..Self::default() }
    }

    /// The tables of `sbox`, with the entries that `alteration` changes.
    pub fn of_sbox(sbox: Sbox, alteration: &Alteration) -> Self {
        let mut setup = Self { is_of_s9: sbox == Sbox::S9, ..Self::default() };
        for sbox in Sbox::ALL {
            alteration.entries(sbox).for_each(|(index, held)| setup.alteration.set_entry(sbox, index, held));
        }
        setup
    }

    pub(super) fn parse(part: LabPart, pairs: Vec<(String, String)>) -> Result<Self, LinkError> {
        let (mut setup, mut work) = (Self::at(part.first_stop()), StopWork::default());
        for (name, text) in pairs {
            let number =
                |name| text.parse::<u32>().map_err(|_| unexpected(name, &text, "a number below 4,294,967,296"));
            match name.as_str() {
                "stop" => {
                    let ids = || format!("one of {}", listed(&part.stops().map(LabStop::id).collect::<Vec<_>>()));
                    setup.stop =
                        part.stops().find(|stop| stop.id() == text).ok_or_else(|| unexpected("stop", &text, ids()))?;
                }
                "key" => {
                    let key = read_bytes(&text).filter(|bits| bits.len() == 128);
                    setup.key = Some(key.ok_or_else(|| unexpected("key", &text, "a key of 32 hex digits"))?.to_word());
                }
                "seed" => setup.seed = Some(number("seed")?),
                "box" if text == "s7" || text == "s9" => setup.is_of_s9 = text == "s9",
                "box" => return Err(unexpected("box", &text, "s7 or s9")),
                "show" => work.show = number("show")? as usize,
                "batch" => work.batch = number("batch")? as usize,
                "cell" => {
                    let index = |digits| read_entry(Sbox::S9, digits).map(usize::from);
                    let cell = text.split_once(':').and_then(|(row, column)| index(row).zip(index(column)));
                    work.cell = Some(
                        cell.ok_or_else(|| unexpected("cell", &text, "a row and a column in hex, such as 01:2A"))?,
                    );
                }
                "read" => {
                    work.reading =
                        read_reading(&text).ok_or_else(|| unexpected("read", &text, "sixteen of 0, 1 and x"))?;
                }
                _ => return Err(LinkError::NoSuchParameter(excerpt(&name, 40))),
            }
        }
        *setup.work_mut() = work;
        Ok(setup)
    }

    /// Takes over the options that a run's link has too: the flipped bits, the S-boxes' entries and the guess.
    pub(super) fn take_options(&mut self, options: &mut Options) -> Result<(), LinkError> {
        let alteration = std::mem::take(&mut options.alteration);
        let is_offered = |name: &str| matches!(name, "s7" | "s9") && self.stop.part() == LabPart::Sboxes;
        if let Some((name, _)) = alteration.parameters().into_iter().find(|(name, _)| !is_offered(name)) {
            return Err(LinkError::NoSuchParameter(name.into()));
        }
        self.alteration = alteration;
        self.work_mut().guess = options.guess.take();
        if let Some(text) = options.flip.take().map(|flips| flips.to_string()) {
            self.flips = Some(read_lab_flips(&text).map_err(|expected| unexpected("flip", &text, expected))?);
        }
        Ok(())
    }

    pub fn sbox(&self) -> Sbox {
        if self.is_of_s9 { Sbox::S9 } else { Sbox::S7 }
    }

    pub fn work(&self) -> StopWork {
        self.works.iter().find(|(stop, _)| *stop == self.stop).map(|&(_, work)| work).unwrap_or_default()
    }

    pub fn work_mut(&mut self) -> &mut StopWork {
        let place = self.works.iter().position(|(stop, _)| *stop == self.stop).unwrap_or_else(|| {
            self.works.push((self.stop, StopWork::default()));
            self.works.len() - 1
        });
        &mut self.works[place].1
    }

    /// Keeps the predictions, which hold for any secret.
    pub fn reseed(&mut self, seed: u32) {
        (self.key, self.seed) = (None, Some(seed));
        for (_, work) in &mut self.works {
            *work = StopWork { guess: work.guess, ..StopWork::default() };
        }
    }

    /// Keeps what was done at the other stops of `earlier`, if that has the same secret.
    pub fn take_works(&mut self, earlier: &Self) {
        if (self.key, self.seed) == (earlier.key, earlier.seed) {
            let own = self.work();
            self.works.clone_from(&earlier.works);
            *self.work_mut() = own;
        }
    }

    /// Only what a stop's long work depends on.
    pub fn experiment(&self) -> Self {
        let works = vec![(self.stop, StopWork { batch: self.work().batch, ..StopWork::default() })];
        Self { works, is_of_s9: false, ..self.clone() }
    }

    pub fn link(&self) -> String {
        let mut link = format!("#/lab/{}?stop={}", self.stop.names().0, self.stop.id());
        let work = self.work();
        let count = |number: usize| (number > 0).then(|| number.to_string());
        let parameters = [
            ("key", self.key.map(|key| format!("{key:032X}"))),
            ("seed", self.seed.map(|seed| seed.to_string())),
            ("box", self.is_of_s9.then(|| "s9".into())),
            ("guess", work.guess.map(|guess| guess.to_string())),
            ("cell", work.cell.map(|(row, column)| format!("{row:02X}:{column:02X}"))),
            ("read", (work.reading[0] != 0).then(|| reading_text(work.reading))),
            ("show", count(work.show)),
            ("batch", count(work.batch)),
        ];
        for (name, text) in parameters {
            if let Some(text) = text {
                _ = write!(link, "&{name}={text}");
            }
        }
        Options { alteration: self.alteration.clone(), flip: self.flips.clone(), ..Options::default() }.link(&link)
    }
}
