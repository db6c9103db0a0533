//! How to go about a step.

use crate::trace::{Graph, Name, Op, Value};

pub(crate) fn hint(graph: &Graph, name: Name) -> String {
    let Some(node) = graph.node(name) else { return String::new() };
    let word = |name| graph.value(name).map_or(0, Value::word);
    let method = match node.op {
        Op::Lookup(_, index) => {
            return format!("The input’s last hex digit is {0:X}, so take the entry under {0:X}.", word(index) % 16);
        }
        Op::Divide(number, by) | Op::Remainder(number, by) => {
            return format!("Find how many whole times {by} goes into {}, and what is left over.", word(number));
        }
        Op::Kasumi { .. } => return "A whole KASUMI call is long work by hand. Step into it, or press Show me.".into(),
        Op::Xor(..) => "Go column by column: write 1 where the two bits differ, and 0 where they are the same.",
        Op::Xor3(..) => "Go column by column: write 1 where a column has an odd number of ones.",
        Op::And(..) => "Go column by column: write 1 only where both rows have a 1.",
        Op::Or(..) => "Go column by column: write 0 only where both rows have a 0.",
        Op::Rotate(..) => "Copy the bits after the marked ones, and then the marked ones.",
        Op::Slice(..) => "Copy the bits that are not struck out.",
        Op::Concat(..) | Op::Join(_) | Op::Repeat(_) => "Copy each part’s bits down into the columns under them.",
        Op::Copy(_) => "Nothing changes here: copy the row above.",
        Op::Input | Op::Constant => "This value is given, not worked out.",
        _ => "Follow the sentence above, with the values that this step comes from.",
    };
    let start: String = node.value.grouped_bits().chars().take((node.value.width() / 2).clamp(1, 4)).collect();
    format!("{method} The result’s bits begin {}.", start.trim_end())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algorithms::{Algorithm, Run};
    use crate::published::example;

    #[test]
    fn a_hint_gives_the_method_and_not_the_answer() {
        let hint = |at| hint(Run::new(example(Algorithm::Kasumi)).chain(), Name::parse(at).unwrap());
        assert_eq!(hint("FI1.1.nine.1"), "The input’s last hex digit is E, so take the entry under E.");
        assert!(hint("L2").ends_with("are the same. The result’s bits begin 0001."));
    }
}
