//! What KGCORE's values are called, and why each step is there. f8, A5/3 and GEA3 say the same of theirs.

use crate::algorithms::Part;
use crate::algorithms::model::descriptor::Sentences;
use crate::algorithms::words::explain::{Purpose, Step};
use crate::algorithms::words::glossary::Term;
use crate::trace::{Name, Wire};
use crate::wording::thousands;

const SOURCE: &str = "TS 55.216, function KGCORE";
pub(crate) const AVALANCHE: &str = "The line on each gauge is the ideal: half of the bits.";

pub(super) const SENTENCES: Sentences =
    Sentences { source: SOURCE, terms: TERMS, label, purpose, remarks: |_| Vec::new(), avalanche: AVALANCHE };

const TERMS: &[Term] = &[
    Term::new("BLKCNT", "The block counter. It starts at 0 and is XORed into each KASUMI input of the keystream."),
    Term::new("CA", "Eight bits of register A that say which algorithm is using KGCORE."),
    Term::new("CB", "Five bits of register A. f8 puts BEARER there."),
    Term::new("CC", "The 32 bits of register A that change from frame to frame."),
    Term::new("CD", "The bit of register A that holds the direction in f8 and GEA3. A5/3 leaves it zero."),
    Term::new("CE", "Sixteen bits of register A that are reserved, and zero in every standard use."),
    Term::new("CK", "The 128-bit cipher key."),
    Term::new("CL", "How many bits of keystream KGCORE is to make."),
    Term::new(
        "Kc",
        "The cipher key of GSM and GPRS, repeated to fill CK. In use it has 64 bits, or 128 in A5/4 and GEA4; the test data also has a length between.",
    ),
    Term::new("keystream", "Bits that look random without the key, and are XORed with the data to hide it."),
    Term::new("KLEN", "How many bits of Kc count."),
];

pub(crate) fn label(name: Name) -> Option<String> {
    let label = match name {
        Name::Block(_, Wire::Counter) => "BLKCNT",
        Name::KeyModified => "Modified key",
        Name::AInitial => "Initial A",
        Name::AModified => "Modified A",
        _ => return None,
    };
    Some(label.to_owned())
}

pub(crate) fn key_modifier() -> Purpose {
    Purpose::new("The key modifier KM", "A fixed pattern that flips every other key bit.")
}

/// The steps of the chain itself.
pub(crate) fn purpose(step: &Step) -> Option<Purpose> {
    if let Some(why) = altered_purpose(step) {
        return Some(Purpose::altered(step.own_label(), why));
    }
    let purpose = match step.node.name {
        Name::KM => key_modifier(),
        Name::KeyModified => Purpose::new("Modify the key", "The first call uses another key than the blocks do."),
        Name::AInitial => Purpose::new(
            "Assemble register A",
            if step.graph.has(Name::CA) {
                "A holds all that makes this keystream differ from others under the same key. Two zero bits follow CD, and zeros fill whatever is left."
            } else {
                "A holds all that makes this keystream differ from others under the same key. Zeros fill the rest."
            },
        ),
        Name::AModified => {
            Purpose::new("Encrypt A", "A is public. Encrypting it once hides what goes into every block.")
        }
        Name::Block(n, wire) => Purpose::new(step.own_label(), block_purpose(n, wire)?),
        Name::Output => Purpose::new("The output", "The last block is cut to the length asked for."),
        _ => return None,
    };
    Some(purpose.defined_in(SOURCE))
}

/// The steps of which the standard's sentence would be untrue in a changed cipher.
fn altered_purpose(step: &Step) -> Option<String> {
    let [no_counter, no_feedback] = [Part::Counter, Part::Feedback].map(|part| step.alteration.is_off(part));
    Some(match step.node.name {
        Name::AModified if step.alteration.changes_kasumi() => {
            "A is public. It is encrypted once, which in the standard hides what goes into every block.".into()
        }
        Name::Block(_, Wire::Counter) if no_counter => "The counter is switched off, and goes into nothing.".into(),
        Name::Block(_, Wire::In) if no_counter && no_feedback => {
            "The counter and the feedback are both off, so every block has the same input.".into()
        }
        Name::Block(0, Wire::In) if no_counter => "The counter is off, and the first block has no feedback.".into(),
        Name::Block(n, Wire::In) if no_counter => {
            format!("The counter is off, so modified A is mixed only with keystream block {}.", n - 1)
        }
        Name::Block(_, Wire::In) if no_feedback => {
            "The feedback is off, so modified A is mixed only with the counter.".into()
        }
        Name::Block(n, Wire::Out) if no_feedback => {
            format!("This is the keystream from bit {} on. It is not fed back.", thousands(64 * n))
        }
        _ => return None,
    })
}

fn block_purpose(n: usize, wire: Wire) -> Option<String> {
    Some(match wire {
        Wire::Counter => {
            "The block counter starts at zero, and keeps the chain from falling into a short cycle.".into()
        }
        Wire::In if n == 0 => "The first block has no feedback, and its counter is zero.".into(),
        Wire::In => format!("Modified A is mixed with the counter and with keystream block {}.", n - 1),
        Wire::Out => {
            format!("This is the keystream from bit {} on, and the feedback for any next block.", thousands(64 * n))
        }
        _ => return None,
    })
}

/// The steps by which A5/3 and GEA3 alike map their inputs onto KGCORE's.
pub(crate) fn mapping_purpose(name: Name) -> Option<Purpose> {
    Some(match name {
        Name::CK => Purpose::new("Stretch Kc into CK", "KASUMI needs a 128-bit key."),
        Name::CA => Purpose::new(
            "CA names the algorithm",
            "Each use of KGCORE has its own CA, so that the same key and counter give each another keystream.",
        ),
        Name::CB => Purpose::new(
            "CB is not used",
            "CB is where f8 puts BEARER. This algorithm has no bearers, and leaves it zero.",
        ),
        _ => return None,
    })
}
