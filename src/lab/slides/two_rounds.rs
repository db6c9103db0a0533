//! The steps from an oracle of two rounds to its whole key.

use super::table::{block, key_row, key_table, row, table};
use super::{Chart, Ink, InkedText, LabKnob, LabPanel, LabSlide, Painter, Viewing, choices, secret, secret_key};
use crate::algorithms::Algorithm;
use crate::cipher::schedule::{C, word_ahead};
use crate::diagram::upshot::{Ending, Upshot};
use crate::lab::clues::{PartialKey, PartialWord, halves};
use crate::lab::two_rounds::{FoundSubkey, TwoRoundBreak, attack, corner_sums};
use crate::link::{LabSetup, LabStop};
use crate::trace::Name;
use crate::wording::{counted, subscript, thousands};
use std::fmt::Write;

const ROUNDS: u8 = 2;
const TWO_ROUNDS: &str = "#/kasumi?key=2BD6459F82C5B300952C49104881FF48&input=00000000AD5C4D84&rounds=2&at=L2";
/// More survivors than this are drawn as small dots.
const FEW: usize = 40;

pub(super) fn prepare(setup: &LabSetup) -> Painter {
    if setup.stop == LabStop::Oracle {
        return Box::new(oracle_slide);
    }
    let broken = attack(&secret(setup).oracle(ROUNDS), &mut choices(setup));
    Box::new(move |viewing| match viewing.setup.stop {
        LabStop::Square => square_slide(&broken, viewing.setup.work().reading),
        LabStop::Guesses => guesses_slide(&broken, viewing),
        LabStop::Subkeys => subkeys_slide(&broken, viewing.setup.work().show),
        _ => result_slide(&broken, secret_key(viewing.setup)),
    })
}

fn oracle_slide(viewing: &Viewing) -> LabSlide {
    let (secret, mut rng) = (secret(viewing.setup), choices(viewing.setup));
    let oracle = secret.oracle(ROUNDS);
    let ask = |number: usize| {
        let asked = u64::from(rng.u32(..));
        let answer = oracle.encrypt(asked);
        let constant = halves(asked ^ answer)[1];
        row(thousands(number), vec![block(asked, 0), block(answer, 0), Ink::Key.hex(constant.into(), 8)])
    };
    let asked =
        table("asked", &["Block", "You ask: L₀ R₀", "It answers: L₂ R₂", "R₀ ⊕ R₂"], (1..=4).map(ask).collect());
    LabSlide {
        panels: vec![key_table(vec![key_row("The secret", PartialKey::default(), Ink::Key)]), asked],
        buttons: vec![LabKnob::NextBatch.button("Ask for other blocks")],
        runs: vec![("See two rounds, under a known key", TWO_ROUNDS.into())],
        ..LabSlide::default()
    }
}

/// A cell for each bit, from the left. `cell` gets that bit as a mask.
fn bit_cells(cell: &dyn Fn(u16) -> InkedText) -> Vec<Vec<InkedText>> {
    (0..16).rev().map(|bit| vec![cell(1 << bit)]).collect()
}

fn square_slide(broken: &TwoRoundBreak, [read, ones]: [u16; 2]) -> LabSlide {
    let [l_sum, gate] = corner_sums(&broken.square);
    let corner = |(number, corner): (usize, &[u16; 4])| {
        row(thousands(number), corner.map(|word| Ink::Digits.hex(word.into(), 4)).into())
    };
    let mut corners: Vec<_> = (1..).zip(&broken.square).map(corner).collect();
    corners.push(row("XOR of all", [0, 0, l_sum, gate].map(|word| Ink::Digits.hex(word.into(), 4)).into()).total());

    let answer = PartialWord::default().with_clue(gate, l_sum).unwrap_or_default().inverted().value;
    let (is_complete, wrong) = (read & gate == gate, (ones ^ answer) & gate);
    let digit = |word: u16, bit: u16| if word & bit == 0 { "0" } else { "1" };
    let given =
        |word| bit_cells(&|bit| (if gate & bit == 0 { Ink::Faint } else { Ink::Digits }).span(digit(word, bit)));
    let blank = |bit: u16| match (gate & bit != 0, read & bit != 0) {
        (false, _) => Ink::Faint.span("·"),
        (true, false) => Ink::Button.span("?").turning(LabKnob::Reading([read | bit, ones & !bit])),
        (true, true) => Ink::Button.span(digit(ones, bit)).turning(LabKnob::Reading([read, ones ^ bit])),
    };
    let mark = |bit: u16| match (is_complete && gate & bit != 0, wrong & bit == 0) {
        (false, _) => Ink::Faint.span(" "),
        (true, true) => Ink::Right.span("✓"),
        (true, false) => Ink::Wrong.span("✗"),
    };
    let bits = vec![
        row("XOR of R′", given(gate)),
        row("XOR of L′, >>> 1", given(l_sum.rotate_right(1))),
        row("KL₂,₂", bit_cells(&blank)).total(),
        row("Right?", bit_cells(&mark)),
    ];
    let upshot = is_complete.then(|| match wrong.count_ones() as usize {
        0 => Upshot::new(
            Ending::Accepted,
            format!("That is {} of the secret, from four blocks.", counted(gate.count_ones() as usize, "bit")),
        ),
        count => Upshot::new(
            Ending::Refused,
            format!("Wrong in {}. Each must be the opposite of the bit above it.", counted(count, "bit")),
        ),
    });
    LabSlide {
        panels: vec![
            table("corners", &["Corner", "In: L", "R", "Out: L′", "R′"], corners),
            table("reading", &[], bits),
        ],
        upshot,
        buttons: vec![LabKnob::Reading([gate, answer]).button("Read them for me")],
        ..LabSlide::default()
    }
}

fn guesses_slide(broken: &TwoRoundBreak, viewing: &Viewing) -> LabSlide {
    let asked =
        if viewing.is_revealed { broken.siftings.len().min(viewing.setup.work().show.saturating_add(1)) } else { 0 };
    let siftings = &broken.siftings[..asked];
    let mut rows = vec![row("None", vec![Vec::new(), Vec::new(), Ink::Digits.cell(thousands(1 << 16))])];
    for (number, sifting) in (1..).zip(siftings) {
        let [one, other] = sifting.inputs;
        let inputs = Ink::Digits.cell(format!("{one:04X} {other:04X}"));
        let cells =
            vec![inputs, Ink::Differing.hex(sifting.wanted.into(), 2), Ink::Digits.cell(thousands(sifting.left.len()))];
        rows.push(row(thousands(number), cells));
    }
    let (class, outline) = match siftings.last() {
        None => ("all-guesses", "M0 0h256v256h-256z".to_owned()),
        Some(last) => {
            let mut dots = String::new();
            for guess in &last.left {
                _ = write!(dots, "M{}.5 {}.5h0", guess & 0xFF, guess >> 8);
            }
            (if last.left.len() > FEW { "many-guesses" } else { "few-guesses" }, dots)
        }
    };
    let caption = "A dot for each guess that is left".into();
    let is_done = asked == broken.siftings.len();
    let button = if is_done {
        LabKnob::Show(0).button("Start again")
    } else {
        LabKnob::Show(asked).primary("Ask for one more pair")
    };
    LabSlide {
        panels: vec![
            LabPanel::Charts(vec![Chart { class, size: [256, 256], outline, title: String::new(), caption }]),
            table("siftings", &["Pair", "Its two L", "Seven bits differ by", "Guesses left"], rows),
        ],
        upshot: siftings.last().and_then(|last| last.left.first()).filter(|_| is_done).map(|guess| {
            Upshot::new(Ending::Accepted, format!("One guess is left, {guess:04X}, after {}.", counted(asked, "pair")))
        }),
        buttons: viewing.is_revealed.then_some(button).into_iter().collect(),
        ..LabSlide::default()
    }
}

fn subkey_row(found: &FoundSubkey) -> Vec<Vec<InkedText>> {
    let method = match found.name {
        Name::KL(_, 2) => "Squares",
        Name::KL(..) => "Read off",
        _ => "Sifted",
    };
    let (ahead, rotation) = found.derivation;
    let j = word_ahead(ROUNDS, ahead);
    let word = subscript("K", &[j]);
    let origin =
        rotation.map_or_else(|| format!("{word} ⊕ {:04X}", C[usize::from(j - 1)]), |by| format!("{word} <<< {by}"));
    vec![
        Ink::Words.cell(method),
        Ink::Key.hex(found.value.into(), 4),
        Ink::Words.cell(origin),
        Ink::Digits.cell(thousands(found.blocks)),
    ]
}

/// The two subkeys of an FI are found together.
fn subkeys_slide(broken: &TwoRoundBreak, stages: usize) -> LabSlide {
    let known: usize =
        broken.subkeys.chunk_by(|a, b| a.blocks == b.blocks).take(stages.saturating_add(2)).map(<[_]>::len).sum();
    let line = |(place, found): (usize, &FoundSubkey)| {
        let cells = if place < known {
            subkey_row(found)
        } else {
            vec![Vec::new(), Ink::Faint.cell("????"), Vec::new(), Vec::new()]
        };
        row(Algorithm::Kasumi.label(found.name), cells)
    };
    let button = if known < broken.subkeys.len() {
        LabKnob::Show(stages + 1).primary("Take the next")
    } else {
        LabKnob::Show(0).button("Start again")
    };
    LabSlide {
        panels: vec![
            table(
                "subkeys",
                &["Subkey", "How", "Found", "It is", "Blocks so far"],
                broken.subkeys.iter().enumerate().map(line).collect(),
            ),
            key_table(vec![key_row("So far", FoundSubkey::key_of(&broken.subkeys[..known]), Ink::Key)]),
        ],
        buttons: vec![button],
        ..LabSlide::default()
    }
}

fn result_slide(broken: &TwoRoundBreak, secret: u128) -> LabSlide {
    let (key, blocks) = (FoundSubkey::key_of(&broken.subkeys), counted(broken.blocks, "chosen block"));
    let (ink, upshot) = if key == PartialKey::whole(secret) {
        (Ink::Right, Upshot::new(Ending::Accepted, format!("All 128 bits are right, from {blocks}.")))
    } else {
        (Ink::Wrong, Upshot::new(Ending::Refused, format!("The attack has not found the secret, after {blocks}.")))
    };
    LabSlide {
        panels: vec![key_table(vec![
            key_row("Found", key, ink),
            key_row("The secret", PartialKey::whole(secret), Ink::Key).total(),
        ])],
        upshot: Some(upshot),
        buttons: vec![LabKnob::Reseed.button("Break another secret")],
        recovered: Some(key.to_string()),
        blocks: Some(broken.blocks),
        ..LabSlide::default()
    }
}
