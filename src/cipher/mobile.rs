//! A5/3 and GEA3: KGCORE with their inputs mapped onto it (TS 55.216). With a 128-bit Kc they are A5/4 and GEA4.

use super::error::{Error, check};
use super::kgcore::{Wiring, register};
use super::{Direction, Kgcore, MAX_BITS};
use crate::trace::{Bits, JoinPart, Name, Op, Param, Plain, Recorder, Section, Wire};
use std::ops::RangeInclusive;

pub(crate) const KLEN: RangeInclusive<usize> = 64..=128;
pub(crate) const MAX_OCTETS: usize = MAX_BITS / 8;

const WIRING: Wiring = Wiring { key: Name::CK, register: &register(JoinPart::Zeros(16)) };

/// What sets the two kinds of A5/3 apart.
#[derive(Clone, Copy)]
pub(crate) struct A53 {
    ca: u8,
    pub block_bits: usize,
}

pub(crate) const GSM: A53 = A53 { ca: 0x0F, block_bits: 114 };
pub(crate) const ECSD: A53 = A53 { ca: 0xF0, block_bits: 348 };

/// A5/3 for GSM: BLOCK1 for the downlink and BLOCK2 for the uplink, 114 bits each.
///
/// `count` is not the frame number: [`gsm_count`](crate::gsm_count) makes it from one.
///
/// # Errors
/// If `kc` does not have from 64 to 128 bits, or `count` is wider than 22 bits.
pub fn a53_gsm(kc: &Bits, count: u32) -> Result<[Bits; 2], Error> {
    GSM.checked(kc, count)
}

/// A5/3 for ECSD: BLOCK1 and BLOCK2, 348 bits each.
///
/// # Errors
/// If `kc` does not have from 64 to 128 bits, or `count` is wider than 22 bits.
pub fn a53_ecsd(kc: &Bits, count: u32) -> Result<[Bits; 2], Error> {
    ECSD.checked(kc, count)
}

/// GEA3 for GPRS: `m` octets of keystream.
///
/// # Errors
/// If `kc` does not have from 64 to 128 bits, or `m` is not from 1 to 65,536.
pub fn gea3(kc: &Bits, input: u32, direction: Direction, m: usize) -> Result<Bits, Error> {
    check("KLEN", kc.len(), KLEN)?;
    check("M", m, 1..=MAX_OCTETS)?;
    Ok(gea3_with(kc, input, direction, m, &mut Plain))
}

impl A53 {
    fn checked(self, kc: &Bits, count: u32) -> Result<[Bits; 2], Error> {
        check("KLEN", kc.len(), KLEN)?;
        check("COUNT", count as usize, 0..=(1 << 22) - 1)?;
        Ok(self.blocks_with(kc, count, &mut Plain))
    }

    pub fn blocks_with(self, kc: &Bits, count: u32, rec: &mut impl Recorder) -> [Bits; 2] {
        let len = self.block_bits;
        let kgcore = map(kc, self.ca, (Param::Count, count), None, rec);
        let cl = rec.decimal(Name::CL, 20, Op::Constant, 2 * len);
        let keystream = kgcore.chain(&WIRING, cl, rec, |_, _, block| block);
        [(Name::Block1, 0), (Name::Block2, len)].map(|(name, start)| {
            rec.bits(name, Op::Stream { wire: Wire::Out, start, len }, keystream.slice(start, len))
        })
    }
}

pub(crate) fn gea3_with(kc: &Bits, input: u32, direction: Direction, m: usize, rec: &mut impl Recorder) -> Bits {
    let kgcore = map(kc, 0xFF, (Param::Input, input), Some(direction), rec);
    let cl = rec.decimal(Name::CL, 20, Op::Times(Name::Param(Param::M), 8), 8 * m);
    kgcore.output_with(&WIRING, cl, rec)
}

fn map(kc: &Bits, ca: u8, cc: (Param, u32), direction: Option<Direction>, rec: &mut impl Recorder) -> Kgcore {
    rec.section(Section::Setup);
    // Kc has at least 64 bits, so two copies always fill CK.
    let ck = Bits::join(&[kc.clone(), kc.clone()]).to_word();
    let cd_op = direction.map_or(Op::Constant, |_| Op::Copy(Name::Param(Param::Direction)));
    Kgcore {
        ck: rec.word(Name::CK, 128, Op::Repeat(Name::Param(Param::Kc)), ck),
        ca: rec.word(Name::CA, 8, Op::Constant, ca),
        cb: rec.word(Name::CB, 5, Op::Constant, 0),
        cc: rec.word(Name::CC, 32, Op::Copy(Name::Param(cc.0)), cc.1),
        cd: rec.word(Name::CD, 1, cd_op, u8::from(direction == Some(Direction::Downlink))) == 1,
        ce: 0,
    }
}
