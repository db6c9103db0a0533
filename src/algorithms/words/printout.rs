//! Pieces of the documents' layouts, from which each algorithm makes its own.

use crate::algorithms::Run;
use crate::trace::{Name, Op, Value};

/// Empty if the run has no such value.
pub(in crate::algorithms) fn digits(run: &Run, name: Name) -> String {
    run.chain().value(name).map(Value::to_string).unwrap_or_default()
}

/// A blank line, and then `label = digits` for each of these values that the run computes.
pub(in crate::algorithms) fn labelled(run: &Run, values: &[(&str, Name)]) -> String {
    let computed = values.iter().filter(|(_, name)| run.chain().op(*name).is_some_and(|op| op != Op::Input));
    let lines: Vec<_> = computed.map(|&(label, name)| format!("{label:10} = {}\n", digits(run, name))).collect();
    format!("\n{}", lines.concat())
}

/// A blank line, `heading`, and then each block's values after what `lead` makes of its number.
pub(in crate::algorithms) fn block_rows(run: &Run, heading: &str, lead: fn(usize) -> String) -> String {
    let row = |n| {
        let cells: Vec<_> = run.algorithm().table().cells(n).map(|name| digits(run, name)).collect();
        format!("{}{}\n", lead(n), cells.join("  "))
    };
    format!("\n{heading}\n{}", (0..run.blocks()).map(row).collect::<String>())
}
