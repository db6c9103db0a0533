//! Sums that cancel, round by round.

use super::table::{block, inked, row, table, unless_hidden};
use super::{Ink, LabKnob, LabPanel, LabSlide, Painter, choices, secret};
use crate::lab::sums::{BlockSet, LAST_SEVEN, TOP_SIXTEEN};
use crate::link::{LabSetup, LabStop};
use crate::wording::thousands;

pub(super) fn prepare(setup: &LabSetup) -> Painter {
    let set = if setup.stop == LabStop::SmallSum { LAST_SEVEN } else { TOP_SIXTEEN };
    let (secret, base) = (secret(setup), choices(setup).u64(..));
    let sums: Vec<_> = (2..=set.reach + 1).map(|rounds| (rounds, set.sum(&secret.oracle(rounds), base))).collect();
    let oracle = secret.oracle(set.reach);
    let sample = |number: usize| {
        let asked = set.block(base, number);
        row(thousands(number + 1), vec![block(asked, set.varying()), block(oracle.encrypt(asked), 0)])
    };
    let gap = row("…", vec![Ink::Faint.cell("…"); 2]);
    let after = format!("After {} rounds", set.reach);
    let samples = table(
        "samples",
        &["Block", "You ask", &after],
        vec![sample(0), sample(1), sample(2), gap, sample(set.len() - 1)],
    );
    Box::new(move |viewing| LabSlide {
        panels: vec![samples.clone(), sums_table(set, &sums, viewing.is_revealed)],
        buttons: viewing.is_revealed.then(|| LabKnob::Reseed.button("Try another secret")).into_iter().collect(),
        ..LabSlide::default()
    })
}

fn sums_table(set: BlockSet, sums: &[(u8, u32)], is_revealed: bool) -> LabPanel {
    let line = |&(rounds, sum): &(u8, u32)| {
        let promised = set.promised(rounds);
        let ink = |place: usize, digit| match (promised << place >> 31, digit) {
            (0, _) => Ink::Digits,
            (_, '0') => Ink::Right,
            _ => Ink::Wrong,
        };
        let theory = match promised.count_ones() {
            0 => "No pattern".into(),
            32 => "All cancel".into(),
            bits => format!("{bits} bits cancel"),
        };
        let cells = [inked(&format!("{sum:032b}"), &ink), Ink::Words.cell(theory)];
        row(rounds.to_string(), cells.map(|cell| unless_hidden(is_revealed, cell)).into())
    };
    let heading = format!("XOR of all {} right halves, in bits", thousands(set.len()));
    table("sums", &["Rounds", &heading, "Theory"], sums.iter().map(line).collect())
}
