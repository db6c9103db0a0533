//! What to do next about a set that differs for no known cause.

use super::diagnose::{Findings, Unsearched};
use crate::algorithms::Algorithm;
use crate::audit::verdict::{Compared, Naming};
use crate::trace::{Name, Wire};
use crate::vectors::BITS_NEEDED;
use crate::wording::counted;

/// What the search for the causes of `first` has come to.
pub(crate) fn conclusion(findings: &Findings, first: &Compared) -> String {
    match (findings.causes.len(), &findings.refuted, findings.unsearched) {
        (1, ..) => "Running with this mistake reproduces the log:",
        (2.., ..) => "Running with any one of these mistakes reproduces the log:",
        _ if first.misprint => "This is a probable misprint in the log: what follows from this value is right.",
        _ if first.naming == Naming::RoundTrip => "Its encryption is right, so look at its decryption.",
        _ if first.naming == Naming::Misfit => "It is a part of the result, or a value on the way to it. Look at what is returned.",
        (_, Some((words, set)), _) => {
            return format!("No known cause fits the whole log. One mistake gives this set, but set {set} agrees and it would not: {words}");
        }
        (.., Some(Unsearched::Mistakes)) => "The search for causes ran out of time before it had tried each one here. Check a shorter run by itself.",
        _ if findings.bits < BITS_NEEDED => {
            let bits = counted(findings.bits, "bit");
            return format!("No cause is named: the log has {bits} from here on, and it takes {BITS_NEEDED} to rule out chance.");
        }
        (.., Some(Unsearched::Sboxes)) => "No known cause fits. A wrong S-box entry was not searched for here, for lack of time: check a short run by itself.",
        (.., Some(Unsearched::ShortTail)) => "No known cause fits. The last block is too short to tell a wrong S-box entry from chance.",
        (.., None) => "No known cause fits.",
    }
    .into()
}

/// What to print next, so as to get one step nearer to the fault. `None` where the conclusion says enough.
pub(crate) fn next_step(findings: &Findings, first: &Compared, algorithm: Algorithm) -> Option<String> {
    if !findings.causes.is_empty() || first.misprint || matches!(first.naming, Naming::RoundTrip | Naming::Misfit) {
        return None;
    }
    let values = match (first.path.name, algorithm.inside(first.path)) {
        (Name::K(_) | Name::KPrime(_) | Name::KL(..) | Name::KO(..) | Name::KI(..), _) => {
            "the key’s words K1 to K8, and K′1 to K′8".into()
        }
        (Name::L(_) | Name::R(_), _) => {
            "the subkeys, and what goes into FL and FO in each round and what comes out".into()
        }
        (Name::FL(i, _), _) => format!("KL{i}.1 and KL{i}.2, and FL’s input and output in round {i}"),
        (Name::FO(i, _), _) => format!("round {i}’s KO and KI, and the input and output of each of its three FIs"),
        (Name::FI(i, j, _), _) => {
            format!("KO{i}.{j} and KI{i}.{j}, and that FI’s input and its nine and seven bits after each S-box")
        }
        (Name::AModified | Name::FinalOut | Name::Block(_, Wire::Out) | Name::Pass(..), _) => {
            "that KASUMI call’s key, input and output, and check those as a set of their own".into()
        }
        (_, Algorithm::Kasumi) => "the halves L and R after each round".into(),
        (_, Algorithm::F9) => {
            "each block of the padded string, A and B after it, and the last call’s key and output".into()
        }
        _ => "register A before and after its first KASUMI call, and each block’s input and output".into(),
    };
    Some(format!("Next, print {values}."))
}
