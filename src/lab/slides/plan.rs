//! The stops around the eight-round attack: its plan, and its place among the others.

use super::table::{row, table, unless_hidden};
use super::{Ink, LabPanel, LabSlide, QuartetColumn, QuartetPicture, Viewing};
use crate::lab::eight_rounds::structures::STRUCTURE;
use crate::lab::sandwich::ODDS;
use crate::link::LabStop;
use crate::trace::Mode;
use crate::wording::{power_of_two, thousands};

pub(super) fn slide(viewing: &Viewing) -> LabSlide {
    let panel = match viewing.setup.stop {
        LabStop::Structures => structures(),
        LabStop::Bins => funnel(viewing.is_revealed),
        _ => attacks(),
    };
    LabSlide { panels: vec![panel], ..LabSlide::default() }
}

fn structures() -> LabPanel {
    let column = |(plain, mode, ciphered)| QuartetColumn {
        plain: Ink::Words.cell(plain),
        mode,
        ciphered: Ink::Words.cell(ciphered),
    };
    let columns = [
        ("Pa", Mode::Decrypt, "Ca = X, A"),
        ("Pb", Mode::Encrypt, "Cb"),
        ("Pc", Mode::Decrypt, "Cc = Y, A ⊕ δ"),
        ("Pd", Mode::Encrypt, "Cd"),
    ];
    let chosen = |words: &str| (Ink::Differing, words.to_owned());
    let kept = (Ink::Right, "Keep if the right halves differ by δ".to_owned());
    let brackets = [chosen("We flip δ"), chosen("We flip δ"), chosen("We choose these: any X with any Y"), kept];
    LabPanel::Quartet(Box::new(QuartetPicture { rounds: 8, columns: columns.map(column), brackets }))
}

fn funnel(is_revealed: bool) -> LabPanel {
    let quartets = 2 * STRUCTURE.ilog2();
    // A half has 32 bits, so it has a given difference by chance once in 2³².
    let passing = 1 << (quartets - 32);
    let line = |label, count: String| row(label, vec![Ink::Digits.cell(count)]);
    let rows = vec![
        line("Ciphertexts in each structure", thousands(STRUCTURE as usize)),
        line("Quartets: any X with any Y", power_of_two(quartets)),
        line("Left by the right halves’ test", thousands(passing)),
        line("Right quartets among them", thousands(passing / ODDS)),
        line("Bins, one for each X ⊕ Y", power_of_two(u32::BITS)),
        row("Bins that hold three or more", vec![unless_hidden(is_revealed, Ink::Right.cell("1"))]).total(),
    ];
    table("funnel", &["Step", "About"], rows)
}

fn attacks() -> LabPanel {
    let line = |(attack, cells): (&str, [&str; 4])| row(attack, cells.map(|text| Ink::Words.cell(text)).into());
    let attacks = [
        ("Squares and sifting", ["2", "1", "about 50", "2¹⁹"]),
        ("Higher-order differential", ["6", "1", "about 2⁶¹", "about 2⁶⁵"]),
        ("Integral", ["7", "1", "2⁶³", "2¹²⁰"]),
        ("Sandwich", ["8", "4 related", "2²⁶", "2³²"]),
        ("Trying every key", ["8", "1", "2", "2¹²⁸"]),
    ];
    table("attacks", &["Attack", "Rounds", "Keys", "Blocks", "Work"], attacks.map(line).into())
}
