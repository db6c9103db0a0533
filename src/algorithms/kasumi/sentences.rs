//! What KASUMI's values are called, and why each step is there.

use crate::algorithms::model::alteration::ROUNDS;
use crate::algorithms::model::descriptor::Sentences;
use crate::algorithms::words::explain::{Purpose, Step};
use crate::algorithms::words::glossary::Term;
use crate::trace::{Name, Op, Sbox, Wire};
use crate::wording::{counted, subscript};

const SOURCE: &str = "TS 35.202, KASUMI";

pub(super) const SENTENCES: Sentences = Sentences {
    source: SOURCE,
    terms: TERMS,
    label,
    purpose,
    remarks: |_| Vec::new(),
    avalanche: "The line on each gauge is the ideal: half of the bits.",
};

const TERMS: &[Term] = &[
    Term::new(
        "Feistel",
        "A structure in which each round changes one half of the block by a function of the other, so that it can always be undone.",
    ),
    Term::new("FI", "KASUMI’s innermost function. It holds the S-boxes, and works on 16 bits split into 9 and 7."),
    Term::new("FL", "KASUMI’s cheap mixing function: AND, OR and rotation with two subkeys."),
    Term::new("FO", "KASUMI’s main function: three stages of FI on two 16-bit halves."),
    Term::new("Input", "The 64-bit block to encrypt or decrypt."),
    Term::new("Key", "KASUMI’s 128-bit key."),
    Term::new("Mode", "Decryption undoes the rounds from the last to the first, with the same functions and subkeys."),
    Term::new(
        "KASUMI calls",
        "How many times the whole cipher is applied, each time to its own output. The number of rounds is under “What if?”.",
    ),
    Term::new("S-box", "A fixed table that replaces each input with another value. S7 has 128 entries and S9 has 512."),
];

fn wire_label(wire: Wire) -> String {
    let stage = |n: u8, sbox: &str| match n {
        0 => "from the input".to_owned(),
        1 => format!("after {sbox}"),
        2 => "after the first mix".to_owned(),
        3 => "after the key".to_owned(),
        4 => format!("after the second {sbox}"),
        _ => "after the second mix".to_owned(),
    };
    match wire {
        Wire::L(n) => subscript("L", &[n]),
        Wire::R(n) => subscript("R", &[n]),
        Wire::Seven(n) => format!("seven, {}", stage(n, "S7")),
        Wire::Nine(n) => format!("nine, {}", stage(n, "S9")),
        Wire::In => "input".into(),
        Wire::And => "after AND".into(),
        Wire::AndRotated => "AND, rotated".into(),
        Wire::Or => "after OR".into(),
        Wire::OrRotated => "OR, rotated".into(),
        Wire::KeySeven => "top 7".into(),
        Wire::KeyNine => "low 9".into(),
        Wire::Out | Wire::Counter | Wire::Plain | Wire::Data | Wire::Sum => "output".into(),
    }
}

fn label(name: Name) -> Option<String> {
    Some(match name {
        Name::K(j) => subscript("K", &[j]),
        Name::C(j) => subscript("C", &[j]),
        Name::KPrime(j) => subscript("K", &[j]) + "′",
        Name::KL(i, j) => subscript("KL", &[i, j]),
        Name::KO(i, j) => subscript("KO", &[i, j]),
        Name::KI(i, j) => subscript("KI", &[i, j]),
        Name::L(i) => subscript("L", &[i]),
        Name::R(i) => subscript("R", &[i]),
        Name::FL(i, wire) => format!("{} {}", subscript("FL", &[i]), wire_label(wire)),
        Name::FO(i, wire) => format!("{} {}", subscript("FO", &[i]), wire_label(wire)),
        Name::FI(_, _, wire @ (Wire::Seven(_) | Wire::Nine(_))) => wire_label(wire),
        Name::FI(i, j, wire @ (Wire::KeySeven | Wire::KeyNine)) => {
            format!("{} {}", subscript("KI", &[i, j]), wire_label(wire))
        }
        Name::FI(i, j, wire) => format!("{} {}", subscript("FI", &[i, j]), wire_label(wire)),
        Name::Pass(n, wire) => format!("Pass {n} {}", wire_label(wire)),
        _ => return None,
    })
}

/// A label short enough to stand beside a row of bits, where the usual one is not.
pub(in crate::algorithms) fn short_label(name: Name) -> Option<String> {
    Some(match name {
        Name::FI(_, _, Wire::Seven(_)) => "seven".into(),
        Name::FI(_, _, Wire::Nine(_)) => "nine".into(),
        Name::FI(i, j, Wire::KeySeven | Wire::KeyNine) => subscript("KI", &[i, j]),
        Name::FI(i, j, Wire::Out) => subscript("FI", &[i, j]),
        Name::FI(_, _, Wire::In) => "input".into(),
        Name::FL(_, wire @ (Wire::L(_) | Wire::R(_))) | Name::FO(_, wire @ (Wire::L(_) | Wire::R(_))) => {
            wire_label(wire)
        }
        Name::FL(_, Wire::And | Wire::AndRotated) => "AND".into(),
        Name::FL(_, Wire::Or | Wire::OrRotated) => "OR".into(),
        _ => return None,
    })
}

fn purpose(step: &Step) -> Option<Purpose> {
    if let Some(purpose) = altered_purpose(step) {
        return Some(purpose);
    }
    let (purpose, source) = match step.node.name {
        Name::FL(i, wire) => (fl_purpose(&subscript("FL", &[i]), wire), "TS 35.202, function FL"),
        Name::FO(i, wire) => (fo_purpose(&subscript("FO", &[i]), wire), "TS 35.202, function FO"),
        Name::FI(i, j, wire) => {
            let source = if wire == Wire::In { "TS 35.202, function FO" } else { "TS 35.202, function FI" };
            (fi_purpose(&subscript("FI", &[i, j]), wire, step.node.op), source)
        }
        Name::L(_) | Name::R(_) | Name::Pass(..) | Name::Output => (round_purpose(step)?, SOURCE),
        _ => (schedule_purpose(step)?, "TS 35.202, key schedule"),
    };
    Some(purpose.defined_in(source))
}

/// The steps of which the standard's sentence would be untrue in a changed cipher.
fn altered_purpose(step: &Step) -> Option<Purpose> {
    let (alteration, rounds) = (step.alteration, step.alteration.rounds());
    let path_of =
        |wire| if let Wire::Seven(_) = wire { (Sbox::S7, "seven", "nine") } else { (Sbox::S9, "nine", "seven") };
    Some(match (step.node.name, step.node.op) {
        (name @ (Name::KL(i, _) | Name::KO(i, _) | Name::KI(i, _)), Op::Rotate(from, _) | Op::Copy(from))
            if alteration.leaves_unused(name) =>
        {
            let user = if i > rounds { format!("Round {i}") } else { "FL".to_owned() };
            let why = format!("{user} is switched off, so nothing uses this subkey from {}.", step.label(from));
            Purpose::altered(format!("Unused subkey {}", step.own_label()), why)
        }
        (Name::FL(i, _), Op::Copy(_)) => Purpose::altered(
            format!("{} is switched off", subscript("FL", &[i])),
            "Its input passes through unchanged, and takes in no key.",
        ),
        (Name::FI(_, _, wire), Op::Copy(_)) => Purpose::altered(
            format!("{} is switched off", path_of(wire).0.label()),
            "Nothing is looked up: the bits pass through unchanged.",
        ),
        (_, Op::Lookup(sbox, index)) if alteration.is_edited(sbox) => {
            let index = step.graph.value(index)?.word();
            let why = if alteration.entries(sbox).any(|(changed, _)| u128::from(changed) == index) {
                "This is an entry that has been changed."
            } else {
                "This entry is still the standard’s."
            };
            Purpose::altered(format!("Substitute through the changed {}", sbox.label()), why)
        }
        (Name::FI(_, _, wire @ (Wire::Seven(2 | 5) | Wire::Nine(2 | 5))), _) if alteration.is_off(path_of(wire).0) => {
            let (sbox, own, other) = path_of(wire);
            Purpose::altered(
                format!("Mix the {other} path into {own}"),
                format!("With {} off, the {own} path comes here unchanged, and takes in the other half.", sbox.label()),
            )
        }
        (Name::Output, Op::Concat(..)) if rounds < ROUNDS => Purpose::altered(
            "Join the halves",
            format!(
                "This cipher has only {}, and after that the two halves are the result.",
                counted(rounds.into(), "round")
            ),
        ),
        _ => return None,
    })
}

fn schedule_purpose(step: &Step) -> Option<Purpose> {
    let own = step.own_label();
    Some(match (step.node.name, step.node.op) {
        (Name::K(_), _) => {
            Purpose::new(format!("Key word {own}"), "The 128-bit key is cut into eight words of 16 bits.")
        }
        (Name::C(_), _) => Purpose::new(format!("Constant {own}"), "One of eight fixed words, the same for every key."),
        (Name::KPrime(_), _) => {
            Purpose::new(format!("Masked key word {own}"), "Each key word gets a twin, masked with a constant.")
        }
        (Name::KL(i, _) | Name::KO(i, _) | Name::KI(i, _), Op::Rotate(from, _) | Op::Copy(from)) => {
            Purpose::new(format!("Subkey {own}"), format!("Round {i} takes this subkey from {}.", step.label(from)))
        }
        _ => return None,
    })
}

fn round_purpose(step: &Step) -> Option<Purpose> {
    Some(match (step.node.name, step.node.op) {
        (Name::L(_), Op::Slice(..)) => Purpose::new(
            "The block’s left half",
            "KASUMI works on two halves. The left one goes through the round function.",
        ),
        (Name::R(_), Op::Slice(..)) => {
            Purpose::new("The block’s right half", "This half waits for the round function’s result.")
        }
        (Name::L(i), _) => Purpose::new(
            format!("Finish round {i}"),
            "The round function’s result is mixed into the right half, and the halves change places.",
        ),
        (Name::R(i), _) => Purpose::new(
            format!("Undo round {}", i + 1),
            "The same round function gives the same result, and XORing it in again removes it.",
        ),
        (Name::Output, Op::Concat(..)) => {
            Purpose::new("Join the halves", "After eight rounds the two halves are the result.")
        }
        (Name::Output, _) => Purpose::new("The result", "The last pass’s output is the result."),
        (Name::Pass(n, _), _) => {
            Purpose::new(format!("Pass {n}"), "Each pass works on the output of the one before, under the same key.")
        }
        _ => return None,
    })
}

fn fl_purpose(function: &str, wire: Wire) -> Purpose {
    match wire {
        Wire::L(0) => Purpose::new(
            format!("Split {function}’s input: left"),
            "FL mixes two 16-bit halves with each other and with the key.",
        ),
        Wire::R(0) => Purpose::new(format!("Split {function}’s input: right"), "This half is changed first."),
        Wire::And => Purpose::new("AND with the key", "The first subkey chooses which bits of the left half pass."),
        Wire::Or => {
            Purpose::new("OR with the key", "The second subkey forces some bits to 1, in a copy of the new right half.")
        }
        Wire::AndRotated | Wire::OrRotated => {
            Purpose::new("Rotate by one bit", "The rotation makes each bit act on another column of the other half.")
        }
        Wire::R(_) => Purpose::new("Change the right half", "The right half takes in what came from the left."),
        Wire::L(_) => Purpose::new("Change the left half", "The left half takes in what came from the right."),
        _ => Purpose::new(format!("{function}’s result"), "Both halves have been changed."),
    }
}

fn fo_purpose(function: &str, wire: Wire) -> Purpose {
    match wire {
        Wire::L(_) => Purpose::new(
            format!("Split {function}’s input: left"),
            "FO is a small network of its own, much like the rounds, with three stages.",
        ),
        Wire::R(0) => Purpose::new(format!("Split {function}’s input: right"), "This half waits for the first FI."),
        Wire::R(j) => Purpose::new(
            format!("Finish stage {j} of {function}"),
            "FI’s result takes in the other half, and the halves change places.",
        ),
        _ => Purpose::new(format!("{function}’s result"), "All three stages are done."),
    }
}

fn fi_purpose(function: &str, wire: Wire, op: Op) -> Purpose {
    match (wire, op) {
        (Wire::In, _) => Purpose::new(
            format!("Add the key before {function}"),
            "The left half is masked with a KO subkey on its way into FI.",
        ),
        (Wire::Nine(0), _) => Purpose::new("Start the nine path", "FI splits its 16 bits unevenly, into 9 and 7."),
        (Wire::Seven(0), _) => Purpose::new("Start the seven path", "The other 7 bits take a path of their own."),
        (_, Op::Lookup(Sbox::S9, _)) => Purpose::new(
            "Substitute through S9",
            "S9 replaces each 9-bit value with another, in a way that no XOR can imitate.",
        ),
        (_, Op::Lookup(Sbox::S7, _)) => Purpose::new(
            "Substitute through S7",
            "S7 replaces each 7-bit value with another, in a way that no XOR can imitate.",
        ),
        (Wire::KeySeven | Wire::KeyNine, _) => {
            Purpose::new("Split the subkey", "KI splits into 7 and 9 bits, the other way round from FI’s input.")
        }
        (Wire::Nine(3), _) => Purpose::new("Add the key to nine", "The nine path takes in the low 9 bits of KI."),
        (Wire::Seven(3), _) => Purpose::new("Add the key to seven", "The seven path takes in the top 7 bits of KI."),
        (Wire::Nine(_), _) => Purpose::new(
            "Mix the seven path into nine",
            "The 9-bit half has been through S9, and now takes in the other half.",
        ),
        (Wire::Seven(_), _) => Purpose::new(
            "Mix the nine path into seven",
            "The 7-bit half has been through S7, and now takes in the other half.",
        ),
        _ => Purpose::new(format!("{function}’s result"), "The paths join the other way round, with seven in front."),
    }
}
