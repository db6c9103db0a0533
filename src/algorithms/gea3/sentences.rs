//! What GEA3's values are called, and why each step is there.

use crate::algorithms::model::descriptor::Sentences;
use crate::algorithms::words::explain::{Purpose, Step};
use crate::algorithms::words::glossary::Term;
use crate::algorithms::{Run, kgcore};
use crate::cipher::radio::MAX_LFN;
use crate::trace::{Name, Param};

const SOURCE: &str = "TS 55.216, GEA3";

pub(super) const SENTENCES: Sentences =
    Sentences { source: SOURCE, terms: TERMS, label, purpose, remarks, avalanche: kgcore::sentences::AVALANCHE };

const TERMS: &[Term] = &[
    Term::new("Frame", "A ciphered GPRS frame is unconfirmed (UI) or acknowledged (I). They make INPUT differently."),
    Term::new("GPRS", "General Packet Radio Service: GSM’s packet data, ciphered by GEA3."),
    Term::new(
        "INPUT",
        "GEA3’s 32-bit value for one frame, made from IOV, LFN and OC, and in a UI frame from SAPI too.",
    ),
    Term::new("IOV", "The input offset value that the network chooses: IOV-UI for UI frames, and IOV-I for I frames."),
    Term::new("LFN", "The GPRS link layer’s frame number, from 0 to 511."),
    Term::new("M", "How many octets of keystream GEA3 is to make. It follows the payload unless you set it."),
    Term::new("OC", "The overflow counter, in decimal. It grows by 512 each time that LFN wraps."),
    Term::new(
        "Payload",
        "A GPRS frame’s information field and its checksum, the FCS, but not its header: hex, bits, text or a file.",
    ),
    Term::new("SAPI", "The service access point identifier: four bits that say which service a GPRS frame belongs to."),
];

fn label(name: Name) -> Option<String> {
    match name {
        Name::IovMasked => Some("IOV ⊕ SX".to_owned()),
        Name::Ciphered => Some("Payload out".to_owned()),
        _ => kgcore::sentences::label(name),
    }
}

fn purpose(step: &Step) -> Option<Purpose> {
    let own = || own_purpose(step).map(|purpose| purpose.defined_in(SOURCE));
    radio_purpose(step.node.name).or_else(own).or_else(|| kgcore::sentences::purpose(step))
}

fn own_purpose(step: &Step) -> Option<Purpose> {
    match step.node.name {
        Name::CD => Some(Purpose::new("CD is the direction", "Uplink and downlink must never share a keystream.")),
        Name::CC => {
            Some(Purpose::new("CC is the frame’s input", "INPUT changes with every frame, and fills CC exactly."))
        }
        Name::CL => Some(Purpose::new("CL is the length", "KGCORE counts in bits, and M in octets.")),
        Name::Output => kgcore::sentences::purpose(step),
        name => kgcore::sentences::mapping_purpose(name),
    }
}

/// The steps between the link layer and the cipher, which GEA3's specification leaves to others.
fn radio_purpose(name: Name) -> Option<Purpose> {
    Some(match name {
        Name::SX => {
            Purpose::new("Spread SAPI", "SX is 2³¹ + 2²⁷·SAPI, so that each service of a link has its own INPUT.")
        }
        Name::IovMasked => Purpose::new("Mask IOV-UI", "A UI frame’s offset is tied to its SAPI."),
        Name::Param(Param::Input) => {
            Purpose::new("Make INPUT", "The frame number LFN and its overflow counter OC give each frame a new INPUT.")
        }
        Name::Ciphered => Purpose::new("Cipher or decipher", "The same XOR ciphers and deciphers."),
        _ => return None,
    })
}

fn remarks(run: &Run) -> Vec<&'static str> {
    let is_full = run.inputs().used_bits(Param::Kc) == 128 && run.is_standard();
    let full_key = is_full.then_some("With a 128-bit Kc, this is GEA4");
    let is_in_step = run.inputs().word::<usize>(Param::Oc).is_multiple_of(MAX_LFN + 1);
    full_key.into_iter().chain((!is_in_step).then_some("OC should be a multiple of 512")).collect()
}
