//! KASUMI in the layout of TS 35.203, for the tables and the text export alike.

use crate::algorithms::model::descriptor::{BlockTable, RowKind};
use crate::algorithms::words::printout::{digits, labelled};
use crate::algorithms::{Part, Run};
use crate::trace::Wire::{In, Nine, Out, Seven};
use crate::trace::{Mode, Name};

pub(super) const TABLE: BlockTable = BlockTable {
    title: "Passes",
    rows: RowKind::Pass,
    number_heading: "Pass",
    columns: &[(In, "KASUMI input"), (Out, "KASUMI output")],
    result_column: Out,
    remark: |_, _| None,
    strings_title: "Output",
    strings: &[Name::Output],
    regions: |_, _| Vec::new(),
    printout: |run| if run.inputs().is_single_call() { call_printout(run) } else { passes_printout(run) },
};

/// Part of a line of the round trace.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum TracePiece {
    Text(String),
    Value(Name),
}

/// `lead`, then the names with `between` between them.
fn listed(lead: String, names: &[Name], between: &str) -> Vec<TracePiece> {
    let mut pieces = vec![TracePiece::Text(lead)];
    for &name in names {
        pieces.extend([TracePiece::Value(name), TracePiece::Text(between.into())]);
    }
    pieces.pop();
    pieces
}

fn call(lead: String, arguments: &[Name], result: Name) -> Vec<TracePiece> {
    [listed(lead + "(", arguments, ","), vec![TracePiece::Text(")->".into()), TracePiece::Value(result)]].concat()
}

fn round_lines(run: &Run, i: u8) -> Vec<Vec<TracePiece>> {
    let mut lines = vec![call(format!(" FO{i}"), &[Name::FO(i, In)], Name::FO(i, Out))];
    for j in 1..=3 {
        let at = |wire| Name::FI(i, j, wire);
        lines.push(call(format!("  FI{i}{j}"), &[at(In), Name::KI(i, j)], at(Out)));
        lines.push(listed("   seven  ".into(), &[0, 1, 2, 3, 4, 5].map(Seven).map(at), "-> "));
        lines.push(listed("   nine  ".into(), &[0, 1, 2, 3, 4, 5].map(Nine).map(at), "->"));
    }
    let fl = if run.alteration().is_off(Part::FL) {
        call(format!(" FL{i} off"), &[Name::FL(i, In)], Name::FL(i, Out))
    } else {
        call(format!(" FL{i}"), &[Name::FL(i, In), Name::KL(i, 1), Name::KL(i, 2)], Name::FL(i, Out))
    };
    lines.insert(if i % 2 == 1 { 0 } else { lines.len() }, fl);
    lines
}

/// The block going in, each round under its heading, and the block coming out.
pub(crate) fn trace_lines(run: &Run) -> Vec<Vec<TracePiece>> {
    let (mode, count) = (run.inputs().mode(), run.alteration().rounds());
    let halves = |lead: &str, i| {
        vec![
            TracePiece::Text(lead.into()),
            TracePiece::Value(Name::L(i)),
            TracePiece::Text(" ".into()),
            TracePiece::Value(Name::R(i)),
        ]
    };
    let mut rounds: Vec<u8> = (1..=count).collect();
    if mode == Mode::Decrypt {
        rounds.reverse();
    }
    let round = |i| [vec![TracePiece::Text(format!("Round {i}"))]].into_iter().chain(round_lines(run, i));
    let (first, last) = if mode == Mode::Decrypt { (count, 0) } else { (0, count) };
    [halves("Input: ", first)]
        .into_iter()
        .chain(rounds.into_iter().flat_map(round))
        .chain([halves("Output: ", last)])
        .collect()
}

/// The rows of the key schedule's table, in plain text and with subscripts.
pub(crate) const SUBKEY_ROWS: [(&str, &str); 8] = [
    ("KLi1", "KLᵢ,₁"),
    ("KLi2", "KLᵢ,₂"),
    ("KOi1", "KOᵢ,₁"),
    ("KOi2", "KOᵢ,₂"),
    ("KOi3", "KOᵢ,₃"),
    ("KIi1", "KIᵢ,₁"),
    ("KIi2", "KIᵢ,₂"),
    ("KIi3", "KIᵢ,₃"),
];

/// The subkeys of round `i`, in the order of the specification's table.
pub(crate) fn subkeys_of(i: u8) -> [Name; 8] {
    use Name::{KI, KL, KO};
    [KL(i, 1), KL(i, 2), KO(i, 1), KO(i, 2), KO(i, 3), KI(i, 1), KI(i, 2), KI(i, 3)]
}

fn call_printout(run: &Run) -> String {
    let mut lines = vec![
        format!("Output    = {}\n", digits(run, Name::Output)),
        "Key schedule:".to_owned(),
        "        1     2     3     4     5     6     7     8".to_owned(),
    ];
    for (k, (label, _)) in SUBKEY_ROWS.iter().enumerate() {
        let subkeys: Vec<_> = (1..=8).map(|i| digits(run, subkeys_of(i)[k])).collect();
        lines.push(format!("{label}  {}", subkeys.join("  ")));
    }
    lines.push(String::new());
    let written = |piece| match piece {
        TracePiece::Text(text) => text,
        TracePiece::Value(name) => digits(run, name),
    };
    lines.extend(trace_lines(run).into_iter().map(|line| line.into_iter().map(written).collect()));
    lines.join("\n") + "\n"
}

fn passes_printout(run: &Run) -> String {
    let outputs = (1..=run.blocks()).map(|n| Name::Pass(n, Out));
    let lines: Vec<_> = outputs.map(|name| format!("{name} = {}\n", digits(run, name))).collect();
    lines.concat() + &labelled(run, &[("Output", Name::Output)])
}
