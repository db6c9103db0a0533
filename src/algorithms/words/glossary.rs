//! The glossary: the algorithms, the terms that they all share, and each one's own.

use crate::algorithms::Algorithm;
use std::sync::LazyLock;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Term {
    pub word: &'static str,
    pub meaning: &'static str,
}

/// A stretch of prose.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Phrase {
    Plain(String),
    Term(Term),
}

const SHARED: &[Term] = &[
    Term::new(
        "COUNT",
        "A counter that must never repeat under one key, for one bearer and direction. In GSM it is packed from the frame number, and is not equal to it.",
    ),
    Term::new("DIRECTION", "0 for the uplink, from the mobile; 1 for the downlink, to it."),
    Term::new("KM", "The key modifier: a fixed pattern that is XORed with the key for one call of the chain."),
    Term::new("LENGTH", "How many bits of the data count, in decimal. It follows the data unless you set it."),
    Term::new(
        "XOR",
        "Exclusive or, written ⊕: a bit of the result is 1 where the two inputs differ. Doing it twice undoes it.",
    ),
];

/// What surrounds the ciphers in a network, and their relatives.
const AROUND: &[Term] = &[
    Term::new(
        "A5/1",
        "GSM’s first cipher, made of three shift registers. It is broken in practice, and A5/3 was to replace it.",
    ),
    Term::new("AMF", "Sixteen bits of AUTN, which an operator uses as flags."),
    Term::new(
        "AUTN",
        "The part of a challenge that proves to the SIM that it is new, and comes from its home network.",
    ),
    Term::new(
        "FCS",
        "The frame check sequence: a CRC, which catches accidents. It has no key, so anyone can work it out.",
    ),
    Term::new(
        "HFN",
        "The hyperframe number: COUNT’s top bits, in hex. It is never sent, and grows whenever the sequence number wraps.",
    ),
    Term::new("LAPDm", "The protocol that carries GSM’s signalling over the air, in frames of 23 octets."),
    Term::new("LLC", "Logical link control: GPRS’s frames between the phone and the SGSN, which GEA3 ciphers."),
    Term::new(
        "MILENAGE",
        "The standard’s example of a function that turns K and RAND into a response and keys. An operator may use another.",
    ),
    Term::new(
        "oracle",
        "A box that encrypts or decrypts what an attacker asks for, under a key that it does not show.",
    ),
    Term::new("parity", "The XOR of some bits: 1 if an odd number of them are ones, and else 0."),
    Term::new("δ", "The lab’s one-bit difference in half a block: 00100000, in hex."),
    Term::new("MISTY1", "Mitsubishi’s block cipher, from which KASUMI was made by simplifying it for hardware."),
    Term::new("OPc", "An operator’s own constant, already combined with this SIM’s K. It is not OP itself."),
    Term::new("PDU", "A protocol data unit: one packet of a layer, with that layer’s header."),
    Term::new("RAND", "The 128 random bits of a challenge, from which that call’s keys follow."),
    Term::new("RES", "The SIM’s response to a challenge, which proves that it holds K."),
    Term::new("RLC", "Radio link control: the layer of UMTS that cuts messages into numbered PDUs, and ciphers them."),
    Term::new(
        "RNC",
        "The radio network controller, behind UMTS’s base stations. Ciphering and integrity protection end there.",
    ),
    Term::new("RRC", "Radio resource control: UMTS’s signalling between the phone and the RNC, which f9 protects."),
    Term::new("SGSN", "The node of the core network that serves a phone’s packets. GPRS’s ciphering ends there."),
    Term::new("SN", "The sequence number, in decimal: COUNT’s low bits, which are sent with each message."),
    Term::new(
        "SNOW 3G",
        "The stream cipher in UEA2 and UIA2, which UMTS added in case KASUMI should fall. 4G and 5G kept it, and dropped KASUMI.",
    ),
    Term::new("SQN", "A challenge’s serial number, by which a SIM refuses an old one."),
    Term::new("START", "The top 20 bits of each HFN when a connection begins. New keys set it to zero."),
    Term::new("UEA1", "What UMTS’s signalling calls f8 on KASUMI. UEA0 is no cipher, and UEA2 is built on SNOW 3G."),
    Term::new("UIA1", "What UMTS’s signalling calls f9 on KASUMI. UIA2 is built on SNOW 3G."),
];

/// Field labels that are also plain words, and so explain nothing in a sentence.
const PLAIN_WORDS: [&str; 9] = ["Burst", "Data", "Frame", "Input", "Key", "Length", "Link", "Mode", "Payload"];

/// Prose names these so often that it would be underlined all over. The menu of algorithms explains them.
const FAMILIAR: [Algorithm; 4] = [Algorithm::Kasumi, Algorithm::F8, Algorithm::F9, Algorithm::Gea3];

/// In alphabetical order.
pub(crate) static TERMS: LazyLock<Vec<Term>> = LazyLock::new(|| {
    let own = Algorithm::ALL.iter().flat_map(|algorithm| algorithm.descriptor().sentences.terms);
    let titles = Algorithm::ALL.iter().map(|algorithm| Term::new(algorithm.title(), algorithm.summary()));
    let mut terms: Vec<_> = SHARED.iter().chain(AROUND).chain(own).copied().chain(titles).collect();
    terms.sort_by_cached_key(|term| term.word.to_ascii_lowercase());
    terms.dedup();
    terms
});

impl Term {
    pub(in crate::algorithms) const fn new(word: &'static str, meaning: &'static str) -> Self {
        Self { word, meaning }
    }

    pub fn find(word: &str) -> Option<Self> {
        TERMS.iter().find(|term| term.word == word).copied()
    }

    fn is_marked_in_prose(self) -> bool {
        !PLAIN_WORDS.contains(&self.word) && FAMILIAR.iter().all(|algorithm| algorithm.title() != self.word)
    }
}

/// Cuts prose into phrases, so that the first use of each term stands alone.
pub(crate) fn annotate(prose: &str) -> Vec<Phrase> {
    let (mut phrases, mut plain) = (Vec::new(), String::new());
    let ends_word = |c: char| !c.is_alphanumeric() && c != '-';
    for chunk in prose.split_inclusive(ends_word) {
        let word = chunk.trim_end_matches(ends_word);
        match Term::find(word).filter(|&term| term.is_marked_in_prose() && !phrases.contains(&Phrase::Term(term))) {
            Some(term) => {
                phrases.extend([Phrase::Plain(std::mem::take(&mut plain)), Phrase::Term(term)]);
                plain.push_str(&chunk[word.len()..]);
            }
            None => plain.push_str(chunk),
        }
    }
    phrases.push(Phrase::Plain(plain));
    phrases
}

#[cfg(test)]
mod tests {
    use super::*;
    use std::collections::HashSet;

    #[test]
    fn each_algorithm_has_an_entry_of_its_own() {
        let meaning = |algorithm: &Algorithm| Term::find(algorithm.title()).unwrap().meaning;
        assert_eq!(Algorithm::ALL.iter().map(meaning).collect::<HashSet<_>>().len(), Algorithm::ALL.len());
    }

    #[test]
    fn prose_leaves_the_familiar_algorithms_unmarked() {
        let phrases = annotate("KASUMI makes KGCORE, and so f8, A5/3 GSM and GEA3. Unlike f9, KGCORE has no IK.");
        let word = |phrase: &Phrase| if let Phrase::Term(term) = phrase { Some(term.word) } else { None };
        assert_eq!(phrases.iter().filter_map(word).collect::<Vec<_>>(), ["KGCORE", "IK"]);
    }
}
