//! One round or block, set out to be worked on paper.

use crate::algorithms::label::section_label;
use crate::algorithms::{Algorithm, Run};
use crate::input::draft::Draft;
use crate::link::{Options, worksheet_link};
use crate::trace::{Graph, Name, Op, Path, Sbox, Section, Value, Wire, Word};
use crate::wording::subscript;

/// A value to work out.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Question {
    pub label: String,
    pub formula: String,
    pub answer: Value,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Worksheet {
    pub title: String,
    pub given: Vec<(String, Value)>,
    pub questions: Vec<Question>,
    /// The entries that the questions need, ascending, among as many that they do not, so that the list gives
    /// no answer away.
    pub entries: Vec<(Sbox, usize)>,
}

/// The round or block that `at` is in, or else the first.
fn section_at(graph: &Graph, at: Name) -> Option<Section> {
    let is_work = |section: &Section| matches!(section, Section::Round(_) | Section::Block(_));
    Some(graph.section_of(at)).filter(is_work).or_else(|| graph.sections().map(|(section, _)| section).find(is_work))
}

/// The link to a worksheet for the round or block at `at`, on random inputs.
pub(crate) fn random_sheet_link(run: &Run, at: Path, next: &mut dyn FnMut() -> u128) -> Option<String> {
    // Inside a call, and for repeated passes, the work is a round of KASUMI alone.
    let call = at.call.or(run.call_near(at).filter(|_| run.algorithm() == Algorithm::Kasumi));
    let mut draft = Draft::new(&call.and_then(|call| run.call_inputs(call)).unwrap_or_else(|| run.direct_inputs()));
    draft.randomise(next);
    Some(Options { at: Some(at.name.into()), ..Options::default() }.link(&worksheet_link(&draft.check().inputs?)))
}

impl Worksheet {
    /// `None` for a run that has no rounds or blocks of its own.
    pub fn new(run: &Run, at: Path) -> Option<Self> {
        let graph = run.chain();
        let section = section_at(graph, at.name)?;
        let caption = |name| match name {
            Name::FI(_, _, Wire::Seven(n)) => subscript("seven", &[n]),
            Name::FI(_, _, Wire::Nine(n)) => subscript("nine", &[n]),
            _ => run.label(name),
        };
        let mut sheet = Self {
            title: format!("{}: {}", run.algorithm().title(), section_label(section)),
            given: Vec::new(),
            questions: Vec::new(),
            entries: Vec::new(),
        };
        // The halves of the block are where a round starts, and a block's share of the data is where a block does.
        let is_asked = |name| {
            let is_start = matches!(name, Name::L(_) | Name::R(_) | Name::Block(..))
                && graph.node(name).is_some_and(|node| matches!(node.op, Op::Slice(..)));
            graph.node(name).is_some_and(|node| {
                graph.section_of(node.name) == section
                    && !matches!(node.op, Op::Constant | Op::Kasumi { .. })
                    && !is_start
                    && !name.is_result()
            })
        };
        for node in graph.nodes().iter().filter(|node| is_asked(node.name)) {
            let operands = node.op.operands();
            for &operand in operands.iter().filter(|&&operand| !is_asked(operand)) {
                // A function's input is given as the half that it is.
                let name =
                    if matches!(operand, Name::FL(..) | Name::FO(..)) { graph.node(operand)?.name } else { operand };
                let given = (caption(name), graph.value(name)?.clone());
                if !sheet.given.contains(&given) {
                    sheet.given.push(given);
                }
            }
            let shown = |&name: &Name| {
                caption(if matches!(name, Name::FL(..) | Name::FO(..)) {
                    graph.node(name).map_or(name, |node| node.name)
                } else {
                    name
                })
            };
            let names: Vec<_> = operands.iter().map(shown).collect();
            let width = node.value.width();
            let formula = match node.op {
                Op::Slice(_, start) => {
                    format!("{} {width} bits of {}", if start == 0 { "left" } else { "right" }, names[0])
                }
                Op::Xor(_, other) if graph.value(other)?.width() > width => {
                    format!(
                        "{} ⊕ {} {width} bits of {}",
                        names[0],
                        if matches!(node.value, Value::Bits(_)) { "left" } else { "right" },
                        names[1]
                    )
                }
                Op::Rotate(_, by) => format!("{} <<< {by}", names[0]),
                Op::Lookup(sbox, index) => {
                    let index = usize::low(graph.value(index)?.word());
                    sheet.entries.extend([index, (37 * index + 11) % sbox.table().len()].map(|index| (sbox, index)));
                    format!("{}[{}]", sbox.label(), names[0])
                }
                Op::And(..) => names.join(" AND "),
                Op::Or(..) => names.join(" OR "),
                Op::Concat(..) => names.join(" ‖ "),
                _ => names.join(" ⊕ "),
            };
            sheet.questions.push(Question { label: caption(node.name), formula, answer: node.value.clone() });
        }
        let needed = std::mem::take(&mut sheet.entries);
        let all =
            [Sbox::S7, Sbox::S9].into_iter().flat_map(|sbox| (0..sbox.table().len()).map(move |index| (sbox, index)));
        sheet.entries = all.filter(|entry| needed.contains(entry)).collect();
        Some(sheet)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::published::example;

    fn sheet(algorithm: Algorithm, at: &str) -> Worksheet {
        Worksheet::new(&Run::new(example(algorithm)), Path::parse(at).unwrap()).unwrap()
    }

    #[test]
    fn a_round_gives_its_halves_its_subkeys_and_the_entries_it_needs() {
        let sheet = sheet(Algorithm::Kasumi, "FI2.1.out");
        assert_eq!((sheet.title.as_str(), sheet.given.len()), ("KASUMI: Round 2", 10));
        assert_eq!(sheet.questions.last().unwrap().answer.to_string(), "161B54E1");
        for index in [0x15A, 0x1F6, 0x1B7, 0x0AC, 0x14F, 0x0BC] {
            assert!(sheet.entries.contains(&(Sbox::S9, index)));
        }
    }

    #[test]
    fn a_block_gives_its_kasumi_call() {
        let sheet = sheet(Algorithm::F8, "block.1.out");
        assert!(
            sheet.given.iter().any(|(label, value)| label == "Keystream 1" && value.to_string() == "23DD1041AEECAE7B")
        );
        assert_eq!(
            sheet.questions.iter().map(|question| question.answer.to_string()).collect::<Vec<_>>(),
            ["9B06E7CA6D00091F", "64FB542BC2D460AA"]
        );
    }
}
