//! The four keys, a quartet, and the count of those that come back.

use super::difference::RELATED_PAIR;
use super::table::{block, delta, key_table, row, table, unless_hidden};
use super::{
    Fact, Ink, LabKnob, LabPanel, LabSlide, Painter, QuartetColumn, QuartetPicture, TableRow, Viewing, choices,
    pair_link, secret, secret_key,
};
use crate::algorithms::{Flips, Tab};
use crate::diagram::upshot::{Ending, Upshot};
use crate::lab::related::{IN_K7, KEY_DIFFERENCES, ON_THE_LEFT, ON_THE_RIGHT, four_oracles};
use crate::lab::sandwich::{ODDS, Quartet, TRIES, Throws, throw_many, throw_until_returned};
use crate::link::{LabSetup, LabStop, TableChoice};
use crate::trace::{Mode, Word};
use crate::wording::thousands;

pub(super) fn prepare(setup: &LabSetup) -> Painter {
    let (secret, mut rng) = (secret(setup), choices(setup));
    let rounds = if setup.stop == LabStop::EighthRound { 8 } else { 7 };
    let oracles = four_oracles(&secret, rounds);
    let throws = match setup.stop {
        LabStop::FourKeys => return Box::new(|_| keys_slide()),
        LabStop::OneTry => throw_many(&oracles, 1, &mut rng),
        LabStop::ManyTries => throw_until_returned(&oracles, &mut rng),
        _ => throw_many(&oracles, TRIES, &mut rng),
    };
    Box::new(move |viewing| match viewing.setup.stop {
        LabStop::OneTry => LabSlide {
            panels: vec![picture(&throws.first, rounds)],
            buttons: vec![LabKnob::NextBatch.button("Another try")],
            ..LabSlide::default()
        },
        _ => count_slide(&throws, rounds, viewing),
    })
}

fn keys_slide() -> LabSlide {
    let line = |(name, difference): (&str, u128)| {
        row(name, (0..8).map(|n| delta(u16::low(difference >> (112 - 16 * n)).into(), 4)).collect())
    };
    let keys = ["Kb ⊕ Ka", "Kc ⊕ Ka", "Kd ⊕ Ka"].into_iter().zip(KEY_DIFFERENCES.into_iter().skip(1)).map(line);
    let layer = |rounds, what: &str, odds: &str| row(rounds, vec![Ink::Words.cell(what), Ink::Words.cell(odds)]);
    let layers = vec![
        layer("1 to 3", "δ on the right, with K₃’s bit", "1 in 4, for each of two pairs"),
        layer("4", "The filling, which joins the two", "1 in 64"),
        layer("5 to 7", "δ on the left, with K₇’s bit, decrypting", "1 in 4, for each of two pairs"),
    ];
    let secret = row("Ka, the secret", vec![Ink::Faint.cell("????"); 8]);
    LabSlide {
        panels: vec![
            key_table(std::iter::once(secret).chain(keys).collect()),
            table("layers", &["Rounds", "Layer", "It holds"], layers),
        ],
        ..LabSlide::default()
    }
}

fn picture(quartet: &Quartet, rounds: u8) -> LabPanel {
    let named = |name, digits| [Ink::Aside.cell(name), digits].concat();
    let column = |n: usize| QuartetColumn {
        plain: named(["Pa", "Pb", "Pc", "Pd"][n], block(quartet.plain[n], [0, ON_THE_RIGHT, 0, quartet.arrival()][n])),
        mode: if n < 2 { Mode::Encrypt } else { Mode::Decrypt },
        ciphered: block(quartet.ciphered[n], if n < 2 { 0 } else { ON_THE_LEFT }),
    };
    let arrival = if quartet.came_back() {
        (Ink::Right, "✓ δ is back".into())
    } else {
        (Ink::Aside, format!("✗ {} bits differ", quartet.arrival().count_ones()))
    };
    let chosen = |words: &str| (Ink::Differing, words.to_owned());
    let brackets = [chosen("We flip δ"), arrival, chosen("We flip δ, on the left"), chosen("And here too")];
    LabPanel::Quartet(Box::new(QuartetPicture { rounds, columns: [0, 1, 2, 3].map(column), brackets }))
}

fn count_slide(throws: &Throws, rounds: u8, &Viewing { setup, is_revealed, .. }: &Viewing) -> LabSlide {
    let (returned, is_short) = (&throws.returned, rounds < 8);
    let chosen = setup.work().show.min(returned.len().saturating_sub(1));
    let counts = vec![
        Ink::Words.cell("None (1 in 2⁶⁴)"),
        Ink::Words.cell(if is_short {
            format!("{} (1 in {})", throws.tries / ODDS, thousands(ODDS))
        } else {
            "None".into()
        }),
        (if returned.is_empty() { Ink::Digits } else { Ink::Right }).cell(thousands(returned.len())),
    ];
    let counts = counts.into_iter().enumerate().map(|(place, cell)| unless_hidden(is_revealed || place == 0, cell));
    let mut slide = LabSlide {
        panels: vec![
            table(
                "tally",
                &["Tries", "By chance", "By the theory", "Came back"],
                vec![row(thousands(throws.tries), counts.collect())],
            ),
            picture(returned.get(chosen).unwrap_or(&throws.first), rounds),
        ],
        buttons: is_revealed
            .then(|| LabKnob::NextBatch.button(format!("Try another {}", thousands(TRIES))))
            .into_iter()
            .collect(),
        blocks: Some(throws.blocks),
        ..LabSlide::default()
    };
    if let Some(quartet) = returned.get(chosen) {
        let choice = |(place, quartet): (usize, &Quartet)| {
            let ink = if place == chosen { Ink::Pressed } else { Ink::Button };
            let button = ink.span(format!("{:016X}", quartet.plain[0])).turning(LabKnob::Show(place));
            let facts = vec![(Fact::Quartet, quartet.plain.map(|block| format!("{block:016X}")).join(" "))];
            TableRow { facts, ..row("Pa", vec![vec![button]]) }
        };
        slide.panels.push(table("returned", &[], returned.iter().enumerate().map(choice).collect()));
        let flips = || Flips::parse(RELATED_PAIR).unwrap_or_default();
        let link = |key, block| pair_link(key, block, rounds, flips(), TableChoice::Open(Tab::Avalanche));
        slide.runs = vec![
            ("Step into Pa and Pb", link(secret_key(setup), quartet.plain[0])),
            ("Step into Pc and Pd", link(secret_key(setup) ^ IN_K7, quartet.plain[2])),
        ];
    }
    if throws.tries > TRIES {
        let words =
            format!("None of the first {} came back, as happens about once in fifty. So it went on.", thousands(TRIES));
        slide.upshot = Some(Upshot::new(Ending::Told, words));
    }
    slide
}
