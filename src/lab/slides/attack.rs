//! The eight-round attack as it runs: its phases, the bins, and the key's words.

use super::table::{key_row, key_table, row, table};
use super::{Chart, Errand, Ink, LabButton, LabKnob, LabPanel, LabSlide, Viewing, secret_key};
use crate::diagram::upshot::{Ending, Upshot};
use crate::lab::clues::PartialKey;
use crate::lab::eight_rounds::search::keys_to_try;
use crate::lab::eight_rounds::structures::{STRUCTURE, TABLE_BYTES};
use crate::lab::eight_rounds::{FULL_BIN, Headway, Phase};
use crate::trace::Word;
use crate::wording::{counted, duration, thousands};
use std::fmt::Write;

const MOST_CANDIDATES_SHOWN: usize = 2;
/// The bins' chart has this many columns, and room for a bin of this many quartets.
const CHART: [usize; 2] = [1024, 8];

pub(super) fn slide(&Viewing { setup, headway, .. }: &Viewing) -> LabSlide {
    let (secret, phase) = (secret_key(setup), headway.phase);
    let mut panels = vec![phases(headway), bins(headway), keys(headway, secret), LabPanel::Sentence(standing(headway))];
    let done = (1000 * headway.done.widen()).checked_div(headway.total.widen()).map_or(0, u64::low);
    panels.extend(phase.is_working().then_some(LabPanel::Gauge(done)));
    let candidates = headway.found.map_or_else(|| headway.candidates.clone(), |key| vec![PartialKey::whole(key)]);
    let has_outcome = phase >= Phase::Recovered;
    LabSlide {
        panels,
        upshot: upshot(headway, secret),
        buttons: buttons(headway),
        recovered: has_outcome.then(|| candidates.iter().map(PartialKey::to_string).collect::<Vec<_>>().join(" ")),
        blocks: has_outcome.then_some(headway.blocks),
        ..LabSlide::default()
    }
}

fn phases(headway: &Headway) -> LabPanel {
    let line = |label, first: Phase, found: String| {
        let cells = match headway.phase.cmp(&first) {
            std::cmp::Ordering::Less => [Vec::new(), Vec::new()],
            std::cmp::Ordering::Equal => {
                [Ink::Words.cell(found), Ink::Digits.cell(format!("{}%", 100 * headway.done / headway.total.max(1)))]
            }
            std::cmp::Ordering::Greater => [Ink::Words.cell(found), Ink::Right.cell("✓")],
        };
        row(label, cells.into())
    };
    let stored =
        if headway.phase == Phase::FirstStructure { usize::low(headway.done.widen()) } else { STRUCTURE as usize };
    let sifted = |phase, outcome: String| if headway.phase > phase { outcome } else { "Sifting 2³² guesses".into() };
    let fullest = headway.crowded.iter().map(|&(_, size)| size).max().unwrap_or(1);
    let mut bin = line("3. Sort into bins", Phase::FirstFi, format!("The fullest holds {fullest}"));
    if headway.phase == Phase::FirstFi {
        bin.cells[1] = Ink::Right.cell("✓");
    }
    let rows = vec![
        line("1. First structure", Phase::FirstStructure, format!("{} stored", thousands(stored))),
        line("2. Second structure", Phase::SecondStructure, format!("{} kept", counted(headway.quartets, "quartet"))),
        bin,
        line("4. The first FI", Phase::FirstFi, sifted(Phase::FirstFi, "Gives K₁, K₂ and K₄".into())),
        line("5. The third FI", Phase::ThirdFi, sifted(Phase::ThirdFi, "Gives K₆, K₇ and K₈".into())),
    ];
    table("phases", &[], rows)
}

/// Single quartets lie too close to tell apart, and make a band.
fn bins(headway: &Headway) -> LabPanel {
    let [width, height] = CHART;
    let mut outline = String::new();
    if headway.phase >= Phase::FirstFi {
        _ = write!(outline, "M0 {height}v-1h{width}v1z");
    }
    for &(value, size) in &headway.crowded {
        let (x, size) = ((value >> 22).min(1016), size.min(height));
        _ = write!(outline, "M{x} {height}v-{size}h8v{size}z");
    }
    let caption = match headway.crowded.iter().find(|&&(_, size)| size >= FULL_BIN) {
        Some((value, size)) => {
            format!("Quartets in each bin: {size} share X ⊕ Y = {value:08X}, and nearly all the others lie alone")
        }
        None => "Quartets in each bin, from X ⊕ Y = 00000000 to FFFFFFFF".into(),
    };
    LabPanel::Charts(vec![Chart { class: "bins", size: CHART, outline, title: String::new(), caption }])
}

/// The bits on which all candidates agree.
fn common_to(candidates: &[PartialKey]) -> PartialKey {
    let agreed = |one: PartialKey, other: PartialKey| {
        let known = one.known & other.known & !(one.value ^ other.value);
        PartialKey { known, value: one.value & known }
    };
    candidates.iter().copied().reduce(agreed).unwrap_or_default()
}

fn keys(headway: &Headway, secret: u128) -> LabPanel {
    let (candidates, is_over) = (&headway.candidates, headway.phase >= Phase::Recovered);
    let ink = |key: PartialKey| if is_over && key.admits(secret) { Ink::Right } else { Ink::Digits };
    let line = |label: String, key| key_row(label, key, ink(key));
    let mut rows = match headway.found {
        Some(key) => vec![line("Found".into(), PartialKey::whole(key))],
        None if is_over && candidates.len() <= MOST_CANDIDATES_SHOWN => {
            (1..).zip(candidates).map(|(number, &key): (usize, _)| line(format!("Candidate {number}"), key)).collect()
        }
        None if is_over => vec![line(format!("All {} have", candidates.len()), common_to(candidates))],
        None => vec![line("So far".into(), common_to(candidates))],
    };
    rows.push(
        key_row("The secret", if is_over { PartialKey::whole(secret) } else { PartialKey::default() }, Ink::Key)
            .total(),
    );
    key_table(rows)
}

fn search_seconds(headway: &Headway) -> u64 {
    keys_to_try(&headway.candidates) / headway.keys_per_second.max(1)
}

fn standing(headway: &Headway) -> String {
    let (blocks, elapsed) = (counted(headway.blocks, "block"), duration(headway.elapsed_ms / 1000));
    let left = headway.seconds_left().map(duration);
    match (headway.phase, left) {
        (Phase::Waiting | Phase::Stopped | Phase::NoWorker | Phase::NoMemory, _) => {
            format!(
                "While it runs it takes one core, and about {} MB of memory.",
                TABLE_BYTES.div_ceil(10_000_000) * 10
            )
        }
        (Phase::Loading, _) => "Starting the worker.".into(),
        (Phase::Recovered, _) => format!(
            "A search settles the candidates and the open bits: at most {} here, and half of that on average.",
            duration(search_seconds(headway))
        ),
        (Phase::Searching, Some(left)) => format!("Searching the open bits: at most {left} to go."),
        (Phase::Searching, None) => "Searching the open bits.".into(),
        (Phase::Searched, _) => format!("{blocks} were asked for."),
        (_, Some(left)) => format!("Try {}: {blocks} in {elapsed}, and about {left} to go.", headway.failed_tries + 1),
        (_, None) => format!("Try {}: {blocks} in {elapsed}.", headway.failed_tries + 1),
    }
}

fn upshot(headway: &Headway, secret: u128) -> Option<Upshot> {
    let right = headway.candidates.iter().find(|candidate| candidate.admits(secret));
    let (ending, words) = match (headway.phase, right) {
        (Phase::Stopped, _) => (Ending::Told, "Stopped, and the memory is given back.".into()),
        (Phase::NoWorker, _) => (
            Ending::Refused,
            "The worker could not be loaded or has failed. Check the connection, and start again.".into(),
        ),
        (Phase::NoMemory, _) => {
            (Ending::Refused, "The browser would not give the memory. Close other tabs, or use a larger device.".into())
        }
        (Phase::Searched, _) if headway.found == Some(secret) => {
            (Ending::Accepted, "The search has found all 128 bits.".into())
        }
        (Phase::Recovered | Phase::Searching, Some(right)) => (
            Ending::Accepted,
            format!(
                "A candidate has {} bits of the secret right, from {} and {}.{}",
                128 - right.open_bits(),
                counted(headway.blocks, "block"),
                duration(headway.elapsed_ms / 1000),
                match headway.failed_tries {
                    0 => String::new(),
                    failed => format!(" It took {} tries.", failed + 1),
                }
            ),
        ),
        (Phase::Recovered | Phase::Searching | Phase::Searched, _) => {
            (Ending::Refused, "No candidate is the secret.".into())
        }
        _ if headway.failed_tries > 0 => (
            Ending::Told,
            format!(
                "Try {} had too few right quartets, as one in four does. Going again, with a new A.",
                headway.failed_tries
            ),
        ),
        _ => return None,
    };
    Some(Upshot::new(ending, words))
}

fn buttons(headway: &Headway) -> Vec<LabButton> {
    let another = LabKnob::Reseed.button("Another secret");
    match headway.phase {
        phase if phase.is_working() => vec![LabKnob::Worker(Errand::Stop).button("Stop")],
        Phase::Recovered => {
            vec![
                LabKnob::Worker(Errand::Search)
                    .button(format!("Search the rest: up to {}", duration(search_seconds(headway)))),
                another,
            ]
        }
        Phase::Searched => vec![another],
        _ => vec![LabKnob::Worker(Errand::Start).primary("Start")],
    }
}
