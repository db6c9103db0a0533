//! The confidentiality algorithm f8, or UEA1 (TS 35.201).

use super::error::{Error, check};
use super::kgcore::Wiring;
use super::{Direction, Kgcore};
use crate::trace::{Bits, Encoding, JoinPart, Name, Op, Param, Plain, Recorder, Wire, Word};

pub(crate) const MAX_LENGTH: usize = 20_000;

const WIRING: Wiring = Wiring {
    key: Name::Param(Param::Key),
    register: &[
        JoinPart::Value(Name::Param(Param::Count)),
        JoinPart::Value(Name::Param(Param::Bearer)),
        JoinPart::Value(Name::Param(Param::Direction)),
        JoinPart::Zeros(26),
    ],
};

/// Enciphers or deciphers `data` with f8. LENGTH is the length of `data`.
///
/// # Errors
/// If `bearer` is wider than 5 bits, or `data` does not have from 1 to 20,000 bits.
pub fn f8(ck: u128, count: u32, bearer: u8, direction: Direction, data: &Bits) -> Result<Bits, Error> {
    check("BEARER", bearer.into(), 0..=31)?;
    check("LENGTH", data.len(), 1..=MAX_LENGTH)?;
    Ok(f8_with(ck, count, bearer, direction, data, &mut Plain))
}

pub(crate) fn f8_with(
    ck: u128,
    count: u32,
    bearer: u8,
    direction: Direction,
    data: &Bits,
    rec: &mut impl Recorder,
) -> Bits {
    let kgcore = Kgcore { ck, ca: 0, cb: bearer, cc: count, cd: direction == Direction::Downlink, ce: 0 };
    let output = kgcore.chain(&WIRING, data.len(), rec, |rec, n, keystream| {
        let at = |wire| Name::Block(n, wire);
        let used = Encoding::Leading((data.len() - 64 * n).min(64));
        let plain =
            rec.record(at(Wire::Plain), used, Op::Slice(Name::Param(Param::Data), 64 * n), data.block(n).into());
        u64::low(rec.record(at(Wire::Data), used, Op::Xor(at(Wire::Plain), at(Wire::Out)), plain ^ keystream.widen()))
    });
    rec.bits(Name::Output, Op::Stream { wire: Wire::Data, start: 0, len: data.len() }, output)
}
