//! The integrity algorithm f9, or UIA1 (TS 35.201).

use super::error::{Error, check};
use super::{Direction, Kasumi, MAX_BITS};
use crate::trace::Wire::{Data, In, Out, Sum};
use crate::trace::{Bits, JoinPart, Mode, Name, Op, Param, Plain, Recorder, Section, Word};

const KM: u128 = 0xAAAA_AAAA_AAAA_AAAA_AAAA_AAAA_AAAA_AAAA;
const IK: Name = Name::Param(Param::Key);
const PADDED: &[JoinPart] = &[
    JoinPart::Value(Name::Param(Param::Count)),
    JoinPart::Value(Name::Param(Param::Fresh)),
    JoinPart::Value(Name::Param(Param::Data)),
    JoinPart::Value(Name::Param(Param::Direction)),
    JoinPart::Value(Name::Padding),
];

/// The 32-bit MAC-I of `message`. LENGTH is the length of `message`.
///
/// # Errors
/// If `message` does not have from 1 to 524,288 bits.
pub fn f9(ik: u128, count: u32, fresh: u32, direction: Direction, message: &Bits) -> Result<u32, Error> {
    check("LENGTH", message.len(), 1..=MAX_BITS)?;
    Ok(f9_with(ik, count, fresh, direction, message, &mut Plain))
}

pub(crate) fn f9_with(
    ik: u128,
    count: u32,
    fresh: u32,
    direction: Direction,
    message: &Bits,
    rec: &mut impl Recorder,
) -> u32 {
    rec.section(Section::Setup);
    let padding = rec.bits(Name::Padding, Op::Constant, Bits::from_vec(vec![0x80], 64 - (message.len() + 1) % 64));
    let head = Bits::from_word(count.widen() << 32 | fresh.widen(), 64);
    let padded = Bits::join(&[head, message.clone(), Bits::from_word(direction as u128, 1), padding]);
    let padded = rec.bits(Name::Padded, Op::Join(PADDED), padded);

    let kasumi = Kasumi::new_with(ik, rec.inside());
    let call = |input, key| Op::Kasumi { input, key, mode: Mode::Encrypt };
    let blocks = padded.len().div_ceil(64);
    let (mut a, mut b) = (0, 0);
    for n in 0..blocks {
        rec.section(Section::Block(n));
        let at = |wire| Name::Block(n, wire);
        // A and B start at zero, so the first block has nothing to be XORed with.
        let chained = |wire, previous| match n {
            0 => Op::Copy(at(wire)),
            _ => Op::Xor(at(wire), Name::Block(n - 1, previous)),
        };
        let block = rec.word(at(Data), 64, Op::Slice(Name::Padded, 64 * n), padded.block(n));
        let input = rec.word(at(In), 64, chained(Data, Out), a ^ block);
        a = kasumi.encrypt_with(input, rec.inside());
        a = rec.word(at(Out), 64, call(at(In), IK), a);
        b = rec.word(at(Sum), 64, chained(Out, Sum), b ^ a);
    }

    rec.section(Section::Result);
    let km = rec.word(Name::KM, 128, Op::Constant, KM);
    let modified = rec.word(Name::KeyModified, 128, Op::Xor(IK, Name::KM), ik ^ km);
    let b = rec.word(Name::FinalIn, 64, Op::Same(Name::Block(blocks - 1, Sum)), b);
    let b = Kasumi::new_with(modified, rec.inside()).encrypt_with(b, rec.inside());
    let b = rec.word(Name::FinalOut, 64, call(Name::FinalIn, Name::KeyModified), b);
    rec.word(Name::Output, 32, Op::Slice(Name::FinalOut, 0), u32::low(b.widen() >> 32))
}
