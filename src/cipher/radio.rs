//! From the radio's counters and bursts to the algorithms' inputs, as libosmocore and Wireshark do it.

use super::error::{Error, check};
use crate::trace::{Bits, JoinPart, Name, Op, Param, Plain, Recorder, Section, Word};
use std::ops::Range;

pub(crate) const MAX_FRAME: usize = 2048 * 26 * 51 - 1;
pub(crate) const MAX_LFN: usize = 511;
pub(crate) const NORMAL_BURST: usize = 148;
/// What channel coding makes of a normal burst: its data bits, with the two stealing flags in their middle.
pub(crate) const CODED_BURST: usize = 116;

/// What a stretch of a GSM burst carries. Only data is ciphered.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum BurstField {
    Tail,
    Data,
    Stealing,
    Training,
}

const NORMAL_FIELDS: &[(BurstField, Range<usize>)] = &[
    (BurstField::Tail, 0..3),
    (BurstField::Data, 3..60),
    (BurstField::Stealing, 60..61),
    (BurstField::Training, 61..87),
    (BurstField::Stealing, 87..88),
    (BurstField::Data, 88..145),
    (BurstField::Tail, 145..148),
];

const CODED_FIELDS: &[(BurstField, Range<usize>)] = &[
    (BurstField::Data, 0..57),
    (BurstField::Stealing, 57..58),
    (BurstField::Stealing, 58..59),
    (BurstField::Data, 59..116),
];

/// The fields of a GSM burst of `len` bits. Empty if it is nothing but data.
pub(crate) fn burst_fields(len: usize) -> &'static [(BurstField, Range<usize>)] {
    match len {
        NORMAL_BURST => NORMAL_FIELDS,
        CODED_BURST => CODED_FIELDS,
        _ => &[],
    }
}

const FN: Name = Name::Param(Param::Fn);
const COUNT: Name = Name::Param(Param::Count);
const BURST: Name = Name::Param(Param::Burst);
const IOV: Name = Name::Param(Param::Iov);

/// The DIRECTION bit of UMTS and GPRS.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    /// From the mobile: 0.
    Uplink = 0,
    /// To the mobile: 1.
    Downlink = 1,
}

impl Direction {
    pub(crate) fn from_bit(bit: u8) -> Self {
        if bit == 1 { Self::Downlink } else { Self::Uplink }
    }
}

/// The 22-bit COUNT of a GSM frame: T1 ‖ T3 ‖ T2.
///
/// # Errors
/// If `frame` is above 2,715,647.
pub fn gsm_count(frame: u32) -> Result<u32, Error> {
    check("FN", frame as usize, 0..=MAX_FRAME)?;
    Ok(pack_count(frame, &mut Plain))
}

/// The frame number that has this COUNT, if any has.
#[must_use]
pub fn gsm_frame(count: u32) -> Option<u32> {
    unpack_count(count, &mut Plain)
}

/// GEA3's INPUT for a UI frame.
///
/// # Errors
/// If `sapi` is wider than 4 bits, or `lfn` than 9.
pub fn gprs_ui_input(iov_ui: u32, sapi: u8, lfn: u16, oc: u32) -> Result<u32, Error> {
    check("SAPI", sapi.into(), 0..=15)?;
    check("LFN", lfn.into(), 0..=MAX_LFN)?;
    Ok(gprs_input(iov_ui, Some(sapi), lfn, oc, &mut Plain))
}

/// GEA3's INPUT for an I frame.
///
/// # Errors
/// If `lfn` is wider than 9 bits.
pub fn gprs_i_input(iov_i: u32, lfn: u16, oc: u32) -> Result<u32, Error> {
    check("LFN", lfn.into(), 0..=MAX_LFN)?;
    Ok(gprs_input(iov_i, None, lfn, oc, &mut Plain))
}

pub(crate) fn pack_count(frame: u32, rec: &mut impl Recorder) -> u32 {
    const FIELDS: &[JoinPart] = &[JoinPart::Value(Name::T1), JoinPart::Value(Name::T3), JoinPart::Value(Name::T2)];
    rec.section(Section::Radio);
    let t1 = rec.decimal(Name::T1, 11, Op::Divide(FN, 1326), frame / 1326);
    let t3 = rec.decimal(Name::T3, 6, Op::Remainder(FN, 51), frame % 51);
    let t2 = rec.decimal(Name::T2, 5, Op::Remainder(FN, 26), frame % 26);
    rec.word(COUNT, 22, Op::Join(FIELDS), t1 << 11 | t3 << 5 | t2)
}

pub(crate) fn unpack_count(count: u32, rec: &mut impl Recorder) -> Option<u32> {
    rec.section(Section::Radio);
    let t1 = rec.decimal(Name::T1, 11, Op::Slice(COUNT, 0), count >> 11);
    let t3 = rec.decimal(Name::T3, 6, Op::Slice(COUNT, 11), count >> 5 & 63);
    let t2 = rec.decimal(Name::T2, 5, Op::Slice(COUNT, 17), count & 31);
    (t1 < 2048 && t3 < 51 && t2 < 26).then(|| {
        // 51 is −1 modulo 26, so each further 51 frames keep T3 and take one from T2.
        let frame = 1326 * t1 + 51 * ((t3 + 26 - t2) % 26) + t3;
        rec.decimal(FN, 22, Op::Frame(Name::T1, Name::T3, Name::T2), frame)
    })
}

/// UI frames have a SAPI in their INPUT; I frames have none.
pub(crate) fn gprs_input(iov: u32, sapi: Option<u8>, lfn: u16, oc: u32, rec: &mut impl Recorder) -> u32 {
    const SX: &[JoinPart] = &[JoinPart::One, JoinPart::Value(Name::Param(Param::Sapi)), JoinPart::Zeros(27)];
    rec.section(Section::Radio);
    let (base, base_name) = match sapi {
        Some(sapi) => {
            let sx = rec.word(Name::SX, 32, Op::Join(SX), 1 << 31 | u32::from(sapi) << 27);
            (rec.word(Name::IovMasked, 32, Op::Xor(IOV, Name::SX), iov ^ sx), Name::IovMasked)
        }
        None => (iov, IOV),
    };
    let op = Op::Add3(base_name, Name::Param(Param::Lfn), Name::Param(Param::Oc));
    rec.word(Name::Param(Param::Input), 32, op, base.wrapping_add(lfn.into()).wrapping_add(oc))
}

/// COUNT, BEARER and DIRECTION from the 8-byte IV that f8 libraries take.
pub(crate) fn unpack_iv(iv: u64, rec: &mut impl Recorder) -> (u32, u8, Direction) {
    rec.section(Section::Radio);
    let mut field = |param, start: usize, width: usize| {
        let bits = iv.widen() >> (64 - start - width) & ((1 << width) - 1);
        rec.word(Name::Param(param), width, Op::Slice(Name::Param(Param::Iv), start), bits)
    };
    (
        u32::low(field(Param::Count, 0, 32)),
        u8::low(field(Param::Bearer, 32, 5)),
        Direction::from_bit(u8::low(field(Param::Direction, 37, 1))),
    )
}

/// XORs `keystream`, which is the value `with`, into a burst of nothing but data bits.
pub(crate) fn cipher_data_bits(burst: &Bits, with: Name, keystream: &Bits, rec: &mut impl Recorder) -> Bits {
    rec.bits(Name::Ciphered, Op::Xor(BURST, with), burst.xor(keystream))
}

/// XORs `keystream`, which is the value `with`, into the data bits of a GSM burst.
pub(crate) fn cipher_gsm_burst(burst: &Bits, with: Name, keystream: &Bits, rec: &mut impl Recorder) -> Bits {
    let fields = burst_fields(burst.len());
    if fields.is_empty() {
        return cipher_data_bits(burst, with, keystream, rec);
    }
    let ciphered = |index| fields.iter().any(|(field, bits)| *field == BurstField::Data && bits.contains(&index));
    let payload = burst.iter().enumerate().filter(|&(index, _)| ciphered(index)).map(|(_, bit)| bit).collect();
    let payload = rec.bits(Name::BurstBits, Op::Payload(BURST), payload);
    let payload = rec.bits(Name::BurstXor, Op::Xor(Name::BurstBits, with), payload.xor(keystream));
    let mut next = payload.iter();
    let spliced =
        burst.iter().enumerate().map(|(index, bit)| if ciphered(index) { next.next() == Some(true) } else { bit });
    rec.bits(Name::Ciphered, Op::Splice(BURST, Name::BurstXor), spliced.collect())
}
