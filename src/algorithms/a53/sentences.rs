//! What A5/3's values are called, and why each step is there.

use crate::algorithms::model::descriptor::Sentences;
use crate::algorithms::words::explain::{Purpose, Step};
use crate::algorithms::words::glossary::Term;
use crate::algorithms::{Run, kgcore};
use crate::cipher::radio::CODED_BURST;
use crate::trace::{Name, Op, Param};

const SOURCE: &str = "TS 55.216, A5/3";

pub(super) const SENTENCES: Sentences =
    Sentences { source: SOURCE, terms: TERMS, label, purpose, remarks, avalanche: kgcore::sentences::AVALANCHE };

const TERMS: &[Term] = &[
    Term::new("BLOCK1", "The first half of A5/3’s keystream. It ciphers the downlink."),
    Term::new("BLOCK2", "The second half of A5/3’s keystream. It ciphers the uplink."),
    Term::new(
        "Burst",
        "What a GSM radio sends in one time slot. A normal burst has 148 bits, or 116 without tail and training bits, and 114 are ciphered; ECSD’s blocks have up to 348.",
    ),
    Term::new("ECSD", "Enhanced Circuit Switched Data: GSM data calls with three times as many bits in a burst."),
    Term::new("Frame number", "The number of a GSM frame, from 0 to 2,715,647, in decimal. COUNT is made from it."),
    Term::new("Length", "How many bits of the burst count, in decimal. It follows the burst unless you set it."),
    Term::new("Link", "Which way the burst goes. The downlink is ciphered with BLOCK1, and the uplink with BLOCK2."),
];

fn label(name: Name) -> Option<String> {
    let label = match name {
        Name::Param(Param::Fn) => "FN",
        Name::BurstBits => "Data bits",
        Name::BurstXor => "Data bits out",
        Name::Ciphered => "Burst out",
        _ => return kgcore::sentences::label(name),
    };
    Some(label.to_owned())
}

fn purpose(step: &Step) -> Option<Purpose> {
    let own = || own_purpose(step).map(|purpose| purpose.defined_in(SOURCE));
    radio_purpose(step).or_else(own).or_else(|| kgcore::sentences::purpose(step))
}

fn own_purpose(step: &Step) -> Option<Purpose> {
    Some(match step.node.name {
        Name::CC => Purpose::new(
            "CC is the frame’s input",
            "COUNT changes with every frame, and is widened with zeros to 32 bits.",
        ),
        Name::CD => {
            Purpose::new("CD is not used", "A5/3 makes both directions’ keystream in one run, and leaves CD zero.")
        }
        Name::CL => Purpose::new("CL is the length", "KGCORE is asked for enough bits to fill both blocks."),
        Name::Block1 => Purpose::new("Cut BLOCK1", "The first half of the keystream ciphers the downlink."),
        Name::Block2 if step.node.value.width().is_multiple_of(4) => Purpose::new(
            "Cut BLOCK2",
            "The second half ciphers the uplink. It starts on a hex digit, in the middle of a byte.",
        ),
        Name::Block2 => Purpose::new(
            "Cut BLOCK2",
            "The second half ciphers the uplink. It starts inside a hex digit, so its digits differ from the blocks’.",
        ),
        name => return kgcore::sentences::mapping_purpose(name),
    })
}

/// The steps between the radio and the cipher, which A5/3's specification leaves to others.
fn radio_purpose(step: &Step) -> Option<Purpose> {
    let is_coded = step.graph.width(Name::Param(Param::Burst)) == CODED_BURST;
    Some(match (step.node.name, step.node.op) {
        (Name::T1, _) => {
            Purpose::new("T1, the superframe", "T1 counts runs of 1326 frames, and fills the top 11 bits of COUNT.")
        }
        (Name::T3, _) => Purpose::new("T3, the place among 51", "T3 fills the middle 6 bits of COUNT."),
        (Name::T2, _) => Purpose::new("T2, the place among 26", "T2 fills the last 5 bits of COUNT, after T3."),
        (Name::Param(Param::Fn), _) => {
            Purpose::new("The frame with this COUNT", "Only one frame number has this T1, T3 and T2.")
        }
        (Name::Param(Param::Count), Op::Join(_)) => {
            Purpose::new("Pack COUNT", "COUNT is not the frame number, but three counters made from it.")
        }
        (Name::BurstBits, _) if is_coded => {
            Purpose::new("Pick the data bits", "Bits 57 and 58 are the stealing flags, which are not ciphered.")
        }
        (Name::BurstBits, _) => {
            Purpose::new("Pick the data bits", "Only bits 3 to 59 and 88 to 144 of a normal burst are ciphered.")
        }
        (Name::Ciphered, Op::Splice(..)) if is_coded => Purpose::new(
            "Rebuild the burst",
            "The data bits go back on either side of the stealing flags, which stay as they were.",
        ),
        (Name::Ciphered, Op::Splice(..)) => Purpose::new(
            "Rebuild the burst",
            "The data bits go back between the tail, stealing and training bits, which stay as they were.",
        ),
        (Name::BurstXor | Name::Ciphered, Op::Xor(_, with)) => {
            let link = if with == Name::Block1 { "The downlink uses BLOCK1." } else { "The uplink uses BLOCK2." };
            Purpose::new("Cipher or decipher", format!("{link} The same XOR ciphers and deciphers."))
        }
        _ => return None,
    })
}

fn remarks(run: &Run) -> Vec<&'static str> {
    let is_full = run.inputs().used_bits(Param::Kc) == 128 && run.is_standard();
    let full_key = is_full.then_some("With a 128-bit Kc, this is A5/4");
    let no_frame = (!run.chain().has(Name::Param(Param::Fn))).then_some("No frame has this COUNT");
    full_key.into_iter().chain(no_frame).collect()
}
