//! A difference round by round, and its probability as predicted and as counted.

use super::table::{delta, inked, row, table, unless_hidden};
use super::{Ink, InkedText, LabKnob, LabPanel, LabSlide, Painter, Viewing, choices, pair_link};
use crate::algorithms::{Algorithm, Flip, Flips};
use crate::lab::difference::{Difference, TrailRound};
use crate::link::{LabSetup, LabStop, TableChoice};
use crate::trace::{Param, Sbox};
use crate::wording::{listed, power_of_two, thousands};

/// δ in the block's right half, and the top bit of K3.
pub(super) const RELATED_PAIR: &str = "input.43,key.32";
const PAIRS: usize = 1 << 14;
/// The example holds for three rounds. The fourth shows what becomes of it.
pub(super) const REACH: u8 = 3;
const BITS_IN_A_ROW: usize = 32;

pub(crate) fn flips_on_show(setup: &LabSetup) -> Flips {
    match (setup.stop, &setup.flips) {
        (LabStop::Spread | LabStop::OwnDifference, Some(own)) => own.clone(),
        (LabStop::Spread, None) => Flip { param: Param::Input, bit: 43 }.into(),
        _ => Flips::parse(RELATED_PAIR).unwrap_or_default(),
    }
}

pub(super) fn prepare(setup: &LabSetup) -> Painter {
    let (flips, mut rng, stop) = (flips_on_show(setup), choices(setup), setup.stop);
    let difference = Difference::of(&flips);
    let mut trail = difference.likeliest_trail(REACH, &mut rng);
    let rounds = if stop == LabStop::Spread { 8 } else { REACH + 1 };
    trail.rounds.truncate(rounds.into());
    let is_counted = matches!(stop, LabStop::Counting | LabStop::OwnDifference);
    let counts = is_counted.then(|| difference.count(&trail.rounds, PAIRS, &mut rng));
    Box::new(move |&Viewing { is_revealed, .. }| {
        let mut slide = LabSlide::default();
        if matches!(stop, LabStop::Spread | LabStop::OwnDifference) {
            slide.panels.push(picker(&flips));
        }
        if stop != LabStop::OwnDifference {
            slide.panels.push(trail_table(difference, &trail.rounds, is_revealed || is_counted));
        }
        slide.panels.extend(counts.as_ref().map(|counts| count_table(&trail.rounds, counts, is_revealed)));
        if is_revealed {
            slide.buttons.push(LabKnob::NextBatch.button(if is_counted { "Count new pairs" } else { "Another pair" }));
            let link = pair_link(trail.key, trail.block, rounds, flips.clone(), TableChoice::Closed);
            slide.runs.push(("See it on every wire", link));
        }
        slide
    })
}

fn picker(flips: &Flips) -> LabPanel {
    let mut rows = Vec::new();
    let lines = [("Block, left", 0), ("Block, right", 32), ("K₁ K₂", 0), ("K₃ K₄", 32), ("K₅ K₆", 64), ("K₇ K₈", 96)];
    for (place, (label, first)) in lines.into_iter().enumerate() {
        let param = if place < 2 { Param::Input } else { Param::Key };
        let digit = |bit| {
            let flip = Flip { param, bit };
            let span = if flips.all().contains(&flip) { Ink::Differing.span("1") } else { Ink::Faint.span("0") };
            span.turning(LabKnob::Flip(flip))
        };
        rows.push(row(label, vec![(first..first + BITS_IN_A_ROW).map(digit).collect()]));
    }
    table("bits-to-flip", &["Difference", "Click a bit to flip it"], rows)
}

/// A digit for each look-up, FI by FI, and how many are active.
fn lamps(round: &TrailRound) -> Vec<InkedText> {
    let digit = |&(sbox, _): &(Sbox, bool)| sbox.width().to_string();
    let text = round.lookups.chunks(4).map(|fi| fi.iter().map(digit).collect::<String>()).collect::<Vec<_>>().join(" ");
    let is_lit = |place: usize, c| c != ' ' && round.lookups[place - place / 5].1;
    let mut spans = inked(&text, &|place, c| if is_lit(place, c) { Ink::Differing } else { Ink::Faint });
    spans.push(Ink::Words.span(format!(" ({})", round.active())));
    spans
}

fn halves(state: u64) -> [Vec<InkedText>; 2] {
    [delta(state >> 32, 8), delta(state & 0xFFFF_FFFF, 8)]
}

fn trail_table(difference: Difference, rounds: &[TrailRound], is_revealed: bool) -> LabPanel {
    let mut rows =
        vec![row("In", [Vec::new(), Vec::new(), Vec::new()].into_iter().chain(halves(difference.block)).collect())];
    for (i, round) in (1..).zip(rounds) {
        let subkeys: Vec<_> = round.subkeys.iter().map(|&name| Algorithm::Kasumi.label(name)).collect();
        let subkeys = if subkeys.len() > 2 { format!("{} of 8", subkeys.len()) } else { listed(&subkeys) };
        let [left, right] = halves(round.state);
        let outcome =
            [lamps(round), delta(round.function.into(), 8), left, right].map(|cell| unless_hidden(is_revealed, cell));
        rows.push(row(thousands(i), std::iter::once(Ink::Key.cell(subkeys)).chain(outcome).collect()));
    }
    table(
        "trail",
        &["Round", "Subkey that differs", "Active S-boxes", "Out of FL and FO", "Left half", "Right half"],
        rows,
    )
}

fn count_table(rounds: &[TrailRound], counts: &[usize], is_revealed: bool) -> LabPanel {
    let (mut rows, mut weight) = (Vec::new(), 0);
    for ((i, round), &count) in (1..).zip(rounds).zip(counts) {
        weight += round.weight;
        let (odds, expected) = match PAIRS.checked_shr(weight).filter(|&expected| expected > 0) {
            Some(expected) => (thousands(1 << weight), thousands(expected)),
            None => (power_of_two(weight), "0".into()),
        };
        let outcome =
            [Ink::Words.cell(format!("1 in {odds}")), Ink::Digits.cell(expected), Ink::Digits.cell(thousands(count))];
        let cells = [halves(round.state).join(&Ink::Faint.span(" ")), Ink::Digits.cell(thousands(round.active()))];
        rows.push(row(
            thousands(i),
            cells.into_iter().chain(outcome.map(|cell| unless_hidden(is_revealed, cell))).collect(),
        ));
    }
    let predicted = format!("Predicted of {}", thousands(PAIRS));
    table("counts", &["Round", "Difference after it", "Active", "Odds", &predicted, "Counted"], rows)
}
