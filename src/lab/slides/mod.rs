//! The picture of each stop of the lab, as plain data.

mod attack;
mod difference;
mod knobs;
mod modes;
mod plan;
mod sandwich;
mod sboxes;
mod sums;
mod table;
mod two_rounds;

pub(crate) use difference::flips_on_show;
pub(crate) use knobs::{Errand, LabButton, LabKnob};
pub(crate) use sboxes::CountPicture;
pub(crate) use table::{Fact, Ink, InkedText, LabTable, TableRow};

use super::eight_rounds::{Headway, Order};
use super::oracle::Secret;
use crate::algorithms::{Alteration, Flips, Inputs, words_from};
use crate::diagram::upshot::Upshot;
use crate::link::{LabPart, LabSetup, LabStop, Options, Staging, TableChoice, run_link};
use crate::trace::{Mode, Name, Word};
use difference::REACH;
use fastrand::Rng;

#[derive(Clone, Default)]
pub(crate) struct LabSlide {
    pub counts: Option<CountPicture>,
    /// From the top down.
    pub panels: Vec<LabPanel>,
    pub upshot: Option<Upshot>,
    pub buttons: Vec<LabButton>,
    /// The ways into the explorer: what each says, and its link.
    pub runs: Vec<(&'static str, String)>,
    /// What scripts can read of an attack's outcome.
    pub recovered: Option<String>,
    pub blocks: Option<usize>,
}

#[derive(Clone)]
pub(crate) enum LabPanel {
    Sentence(String),
    Table(LabTable),
    /// Side by side.
    Charts(Vec<Chart>),
    Quartet(Box<QuartetPicture>),
    /// How much is done, in thousandths.
    Gauge(u64),
}

/// One path in a box of `size`. Its `class` says how that is painted.
#[derive(Clone)]
pub(crate) struct Chart {
    pub class: &'static str,
    pub size: [usize; 2],
    pub outline: String,
    pub title: String,
    pub caption: String,
}

/// Four runs side by side, with their plaintexts above and their ciphertexts below.
#[derive(Clone)]
pub(crate) struct QuartetPicture {
    pub rounds: u8,
    pub columns: [QuartetColumn; 4],
    /// What joins a with b and c with d above, and a with c and b with d below.
    pub brackets: [(Ink, String); 4],
}

#[derive(Clone)]
pub(crate) struct QuartetColumn {
    pub plain: Vec<InkedText>,
    pub mode: Mode,
    pub ciphered: Vec<InkedText>,
}

/// What a picture follows, besides the long work behind it.
pub(crate) struct Viewing<'v> {
    pub setup: &'v LabSetup,
    /// Whether the stop's prediction has been made, or passed over.
    pub is_revealed: bool,
    pub headway: &'v Headway,
}

/// Holds the outcome of a stop's long work, and draws the stop from that.
pub(crate) type Painter = Box<dyn Fn(&Viewing) -> LabSlide + Send + Sync>;

/// Does the long work, which depends only on the setup's `experiment`.
pub(crate) fn prepare(setup: &LabSetup) -> Painter {
    match setup.stop.part() {
        LabPart::Sboxes => sboxes::prepare(setup),
        LabPart::Difference => difference::prepare(setup),
        LabPart::TwoRounds => two_rounds::prepare(setup),
        LabPart::Sums => sums::prepare(setup),
        LabPart::Sandwich => sandwich::prepare(setup),
        LabPart::EightRounds if setup.stop == LabStop::Attack => Box::new(attack::slide),
        LabPart::EightRounds => Box::new(plan::slide),
        LabPart::Modes => Box::new(modes::slide),
    }
}

pub(crate) fn secret_key(setup: &LabSetup) -> u128 {
    setup.key.unwrap_or_else(|| words_from(&format!("secret {}", setup.seed.unwrap_or(0)))())
}

fn secret(setup: &LabSetup) -> Secret {
    Secret::new(secret_key(setup))
}

/// An attacker's random choices. They say nothing of the secret.
fn choices(setup: &LabSetup) -> Rng {
    Rng::with_seed(u64::low(words_from(&format!("choices {} {}", setup.seed.unwrap_or(0), setup.work().batch))()))
}

/// `resumed` is an attack whose open bits are to be searched.
pub(crate) fn order(setup: &LabSetup, resumed: Option<Headway>) -> Order {
    Order { key: secret_key(setup), seed: choices(setup).u64(..), resumed }
}

/// The explorer on an encryption with another beside it, where the related-key difference still holds.
fn pair_link(key: u128, block: u64, rounds: u8, flips: Flips, table: TableChoice) -> String {
    let mut alteration = Alteration::default();
    alteration.set_rounds(rounds);
    let staging = Staging { table: Some(table), ..Staging::default() };
    let options =
        Options { alteration, at: Some(Name::L(REACH).into()), flip: Some(flips), staging, ..Options::default() };
    Inputs::kasumi(key, block, Mode::Encrypt).map(|inputs| options.link(&run_link(&inputs))).unwrap_or_default()
}
