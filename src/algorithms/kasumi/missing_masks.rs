//! The ways in which FI goes wrong when its 7-bit half is not cut to 7 bits.
//!
//! Each assumes that the index of an S-box is masked. Otherwise Python stops with an error, and C reads whatever lies
//! past the table.

use crate::algorithms::faults::mistakes::{Catalogue, CauseId, Replay};
use crate::trace::Wire::{self, In, L, Out, R, Seven};
use crate::trace::{Name, Op, Value};

/// Where the 7-bit half takes bits from something wider.
const SPLIT: Wire = Seven(0);
const FIRST: Wire = Seven(2);
const LAST: Wire = Seven(5);

/// What holds the bits that should have been cut off.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Holder {
    /// The half is a `uint8_t`, which keeps one of them.
    Byte,
    /// The half keeps both, and FI's result is a `uint16_t`.
    Word,
    /// Nothing is cut until FO joins its halves, as with Python's integers or C's `unsigned`.
    Integer,
}

#[derive(Clone, Copy)]
struct Unmasked {
    wires: &'static [Wire],
    holder: Holder,
}

/// Where two give the same values, the first says no more than those values show.
const PLACES: [(&[Wire], &str, &[Holder]); 5] = [
    (&[FIRST], "at its first XOR with the 9-bit half", &[Holder::Word, Holder::Byte]),
    (&[LAST], "at its last XOR with the 9-bit half", &[Holder::Word, Holder::Byte, Holder::Integer]),
    (&[FIRST, LAST], "at either XOR with the 9-bit half", &[Holder::Word, Holder::Byte, Holder::Integer]),
    (&[SPLIT], "when it is taken from FI’s input", &[Holder::Byte]),
    (&[SPLIT, FIRST, LAST], "anywhere", &[Holder::Byte]),
];

pub(super) fn add_to(catalogue: &mut Catalogue) {
    for (wires, place, holders) in PLACES {
        for &holder in holders {
            // A 16-bit result drops what the last XOR lets in, so only a log of FI's own values can show that.
            if wires == [LAST] && holder != Holder::Integer && !catalogue.inputs.is_single_call() {
                continue;
            }
            let effect = match holder {
                Holder::Byte => "It keeps 8 bits, as a byte does.",
                Holder::Word => "It keeps 9 bits.",
                Holder::Integer => "FI returns 18 bits, which spill into FO’s left half.",
            };
            let description = format!("FI’s 7-bit half is not masked with 7F {place}. {effect}");
            catalogue.substitute_inside(CauseId("fi-mask-missing"), &description, move |replay, name, op, value| {
                // The word is wider than its wire, which is how a log of it is read too.
                Some(Value::Word { word: Unmasked { wires, holder }.word(replay, name, op)?, width: value.width() })
            });
        }
    }
}

impl Unmasked {
    fn word(self, replay: &Replay, name: Name, op: Op) -> Option<u128> {
        let of = |name| replay.word(name);
        let kept = if self.holder == Holder::Byte { 0xFF } else { 0x1FF };
        match (name, op) {
            (Name::FI(_, _, wire), Op::Slice(input, _)) if self.wires.contains(&wire) => Some(of(input) & kept),
            (Name::FI(_, _, wire), Op::Xor(a, b)) if self.wires.contains(&wire) => Some((of(a) ^ of(b)) & kept),
            _ if self.holder != Holder::Integer => None,
            // The cipher's own wires have 16 bits, so the wider values are carried here.
            (Name::FI(_, _, Out), Op::Concat(seven, nine)) => Some(of(seven) << 9 | of(nine)),
            (Name::FI(_, _, In) | Name::FO(_, R(_)), Op::Xor(a, b)) => Some(of(a) ^ of(b)),
            (Name::FO(_, L(_)), Op::Same(right)) => Some(of(right)),
            (Name::FO(_, Out), Op::Concat(left, right)) => Some((of(left) << 16 | of(right)) & 0xFFFF_FFFF),
            _ => None,
        }
    }
}
