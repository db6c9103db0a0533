//! Tells a value that was printed wrongly from one that was computed wrongly.

use crate::algorithms::Run;
use crate::audit::verdict::{Compared, DIFFERENCES_EXAMINED, Naming};

/// A slip of the pen changes no more bits than this.
const SLIP_BITS: usize = 8;

/// A wrong value is probably misprinted if the nearest logged values that are made from it are right. Where nothing
/// logged is made from it, it is enough that the log goes on to be right.
pub(super) fn find(run: &Run, values: &mut [Compared]) {
    let suspects: Vec<_> = (0..values.len())
        .filter(|&place| values[place].differs() && values[place].naming != Naming::RoundTrip)
        .take(DIFFERENCES_EXAMINED)
        .collect();
    for place in suspects {
        let suspect = values[place].path;
        let graph = run.graph_of(suspect);
        let Some(start) = graph.id(suspect.name) else { continue };
        // For each wire that is logged: whether any copy of it is right.
        let mut right = vec![None; graph.nodes().len()];
        for value in values.iter().filter(|value| value.path.call == suspect.call) {
            if let Some(id) = graph.id(value.path.name) {
                right[id] = right[id].max(Some(!value.differs()));
            }
        }
        let (mut tainted, mut successors) = (vec![false; right.len()], Vec::new());
        tainted[start] = true;
        for (id, node) in graph.nodes().iter().enumerate().skip(start + 1) {
            let takes = node.op.operands().into_iter().any(|operand| graph.id(operand).is_some_and(|id| tainted[id]));
            match right[id] {
                Some(is_right) if takes => successors.push(is_right),
                _ => tainted[id] = takes,
            }
        }
        let is_next_right = |next: &Compared| !next.differs() && next.naming != Naming::RoundTrip;
        let goes_on_right = || !suspect.name.is_result() && values.get(place + 1).is_some_and(is_next_right);
        // A second copy of a result may be what the program made, beside what it was sent.
        let slight = values[place].logged.bits().xor(&values[place].computed.bits()).count_ones() <= SLIP_BITS;
        values[place].misprint = right[start] == Some(true) && (slight || !suspect.name.is_result())
            || if successors.is_empty() { goes_on_right() } else { !successors.contains(&false) };
    }
}
