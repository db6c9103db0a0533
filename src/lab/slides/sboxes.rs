//! The S-boxes' tables, cell by cell, and their figures.

use super::table::{row, table, unless_hidden};
use super::{Fact, Ink, LabKnob, LabPanel, LabSlide, LabTable, Painter, TableRow, Viewing, choices};
use crate::lab::sboxes::{CountTable, Measures, random_permutation};
use crate::link::{LabSetup, LabStop};
use crate::trace::Sbox;
use crate::wording::{counted, listed, thousands};
use std::sync::Arc;

/// The rows and columns of the close-up.
const WINDOW: usize = 8;
/// How many of the pairs or inputs behind a cell are spelt out.
const MOST_PAIRS: usize = 3;
const MOST_INPUTS: usize = 8;

/// An S-box's whole table, a dot for each cell, beside the numbers around one cell.
#[derive(Clone)]
pub(crate) struct CountPicture {
    pub table: Arc<CountTable>,
    /// The most that a cell of the best possible S-box holds.
    ideal: u16,
    pub cell: (usize, usize),
    pub caption: String,
    pub close_up: LabTable,
}

impl CountPicture {
    /// The first row and the first column of the close-up.
    pub fn corner(&self) -> [usize; 2] {
        [self.cell.0, self.cell.1].map(|index| index / WINDOW * WINDOW)
    }

    /// Red, green, blue and opacity for each cell. They are the same in both themes, as on paper.
    pub fn pixels(&self) -> Vec<u8> {
        let (white, pale, dark) = ([255; 4], [247, 205, 230, 255], [90, 0, 60, 255]);
        let mut pixels = Vec::with_capacity(4 * self.table.cells().len());
        for cell in self.table.cells() {
            pixels.extend_from_slice(match cell.unsigned_abs() {
                0 => &white,
                size if size <= self.ideal => &pale,
                _ => &dark,
            });
        }
        pixels
    }
}

pub(super) fn prepare(setup: &LabSetup) -> Painter {
    let own = Sbox::ALL.map(|sbox| Measures::new(setup.alteration.table(sbox)));
    let mut rng = choices(setup);
    let random = (setup.stop == LabStop::RandomBox)
        .then(|| Sbox::ALL.map(|sbox| Measures::new(random_permutation(sbox.table().len(), &mut rng))));
    Box::new(move |viewing| slide(&own, random.as_ref(), viewing))
}

fn slide(
    own: &[Measures; 2],
    random: Option<&[Measures; 2]>,
    &Viewing { setup, is_revealed, .. }: &Viewing,
) -> LabSlide {
    let (sbox, work) = (setup.sbox(), setup.work());
    let offers_both = matches!(setup.stop, LabStop::RandomBox | LabStop::Damage);
    let is_linear = setup.stop == LabStop::LinearTable || (offers_both && work.show == 1);
    let (name, measures) = match random.filter(|_| is_revealed) {
        Some(random) => ("A random permutation", &random[sbox as usize]),
        None => (sbox.label(), &own[sbox as usize]),
    };
    let (counts, ideal, kind) = if is_linear {
        (&measures.linear, 1 << (sbox.width() / 2), "linear")
    } else {
        (&measures.differences, 2, "difference")
    };
    let cell = work.cell.filter(|&(row, column)| row.max(column) < counts.size).unwrap_or_else(|| counts.worst());

    let mut figures = Vec::new();
    for sbox in Sbox::ALL {
        figures.push(own_figures(sbox, &own[sbox as usize], setup));
        figures.extend(random.map(|random| random_figures(sbox, &random[sbox as usize], is_revealed)));
    }
    let mut buttons = Sbox::ALL.map(|own| LabKnob::ChooseS9(own == Sbox::S9).switch(own.label(), own == sbox)).to_vec();
    if offers_both && is_revealed {
        buttons.push(LabKnob::Show(usize::from(!is_linear)).switch("Linear table", is_linear));
        buttons.push(match setup.stop {
            LabStop::Damage => LabKnob::SwapEntries.primary("Swap two entries"),
            _ => LabKnob::NextBatch.button("Shuffle again"),
        });
    }
    let read_out = if is_linear { agreements(sbox, measures, cell) } else { pairs(sbox, measures, cell) };
    LabSlide {
        counts: Some(CountPicture {
            table: Arc::clone(counts),
            ideal,
            cell,
            caption: format!("{name}: the whole {kind} table. White is 0, pale is up to {ideal}, and dark is more."),
            close_up: close_up(sbox, counts, ideal, cell),
        }),
        panels: vec![
            LabPanel::Sentence(read_out),
            table("figures", &["S-box", "Uniformity", "Nonlinearity", "Degree"], figures),
        ],
        buttons,
        ..LabSlide::default()
    }
}

fn figures_of(measures: &Measures) -> [String; 3] {
    [measures.uniformity, measures.nonlinearity, measures.degree as usize].map(thousands)
}

fn own_figures(sbox: Sbox, measures: &Measures, setup: &LabSetup) -> TableRow {
    let changes = match (setup.alteration.entries(sbox).count(), setup.alteration.collision(sbox)) {
        (0, _) => String::new(),
        (count, None) => format!(", {count} changed"),
        (count, Some(_)) => format!(", {count} changed: no permutation"),
    };
    let figures = figures_of(measures);
    let cells = figures.iter().map(|figure| Ink::Digits.cell(figure)).collect();
    let mut facts = vec![(Fact::Sbox, sbox.label().to_ascii_lowercase())];
    facts.extend([Fact::Uniformity, Fact::Nonlinearity, Fact::Degree].into_iter().zip(figures));
    TableRow { facts, ..row(format!("{}{changes}", sbox.label()), cells) }
}

fn random_figures(sbox: Sbox, measures: &Measures, is_revealed: bool) -> TableRow {
    let cells = figures_of(measures).map(|figure| unless_hidden(is_revealed, Ink::Digits.cell(figure)));
    row(format!("Random, {} bits", sbox.width()), cells.into())
}

fn hex(sbox: Sbox, index: usize) -> String {
    sbox.hex(index.try_into().unwrap_or(0))
}

fn close_up(sbox: Sbox, counts: &CountTable, ideal: u16, chosen: (usize, usize)) -> LabTable {
    let around = |index: usize| (index / WINDOW * WINDOW..).take(WINDOW);
    let cell = |line, column| {
        let count = counts.at(line, column);
        let ink = match count.unsigned_abs() {
            _ if (line, column) == chosen => Ink::Chosen,
            0 => Ink::Faint,
            size if size > ideal => Ink::Differing,
            _ => Ink::Digits,
        };
        vec![ink.span(count.to_string()).turning(LabKnob::Cell(line, column))]
    };
    let line = |line| row(hex(sbox, line), around(chosen.1).map(|column| cell(line, column)).collect());
    LabTable {
        class: "close-up",
        headings: std::iter::once("in\\out".into()).chain(around(chosen.1).map(|column| hex(sbox, column))).collect(),
        rows: around(chosen.0).map(line).collect(),
    }
}

/// The first few of `items`, and how many more there are.
fn first_few(mut items: Vec<String>, most: usize) -> String {
    if items.len() > most {
        let more = items.len() - most;
        items.splice(most.., [format!("{more} more")]);
    }
    listed(&items)
}

fn pairs(sbox: Sbox, measures: &Measures, (line, column): (usize, usize)) -> String {
    let (inputs, size) = (measures.differing(line, column).collect::<Vec<_>>(), measures.entries.len());
    let lookup = |x| format!("{}→{}", hex(sbox, x), sbox.hex(measures.entries[x]));
    let pair = |&x: &usize| format!("({} with {})", lookup(x), lookup(x ^ line));
    let pairs: Vec<_> = inputs.iter().filter(|&&x| x <= x ^ line).map(pair).collect();
    let (difference, outcome) = (hex(sbox, line), hex(sbox, column));
    if pairs.is_empty() {
        return format!("No two inputs that differ by {difference} have outputs that differ by {outcome}.");
    }
    format!(
        "Inputs that differ by {difference} have outputs that differ by {outcome} for {} of the {size}, which make {}: {}.",
        inputs.len(),
        counted(pairs.len(), "pair"),
        first_few(pairs, MOST_PAIRS)
    )
}

fn agreements(sbox: Sbox, measures: &Measures, (line, column): (usize, usize)) -> String {
    let lookup = |x| format!("{}→{}", hex(sbox, x), sbox.hex(measures.entries[x]));
    let (inputs, size) = (measures.agreeing(line, column).map(lookup).collect::<Vec<_>>(), measures.entries.len());
    format!(
        "The input’s bits under mask {} XOR to the same as the output’s under {} for {} of the {size} inputs, or half {:+}{}{}.",
        hex(sbox, line),
        hex(sbox, column),
        inputs.len(),
        measures.linear.at(line, column),
        if inputs.is_empty() { "" } else { ": " },
        first_few(inputs, MOST_INPUTS)
    )
}
