//! KGCORE, the keystream generator behind f8, A5/3 and GEA3 (TS 55.216).

use super::Kasumi;
use super::error::{Error, check};
use crate::trace::Wire::{Counter, In, Out};
use crate::trace::{Bits, JoinPart, Mode, Name, Op, Param, Plain, Recorder, Section, Word};

/// The longest keystream, and the longest message that f9 is given here.
pub(crate) const MAX_BITS: usize = 1 << 19;

const KM: u128 = 0x5555_5555_5555_5555_5555_5555_5555_5555;

/// The inputs of KGCORE other than the length.
///
/// ```
/// use kasumi_explorer::Kgcore;
///
/// let inputs = Kgcore { ck: 0x2BD6459F_82C5BC00_2BD6459F_82C5BC00, ca: 0x0F, cc: 0x24F20F, ..Kgcore::default() };
/// assert_eq!(inputs.keystream(64)?.to_string(), "889EEAAF9ED1BA1A");
/// # Ok::<(), kasumi_explorer::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Kgcore {
    /// The key.
    pub ck: u128,
    /// Tells the algorithms that use KGCORE apart.
    pub ca: u8,
    /// Five bits; BEARER in f8.
    pub cb: u8,
    /// The frame-dependent input.
    pub cc: u32,
    /// One bit; DIRECTION where there is one.
    pub cd: bool,
    /// Reserved; zero in every standard use.
    pub ce: u16,
}

/// What a caller of KGCORE has named the key and the fields of register A.
pub(super) struct Wiring {
    pub key: Name,
    pub register: &'static [JoinPart],
}

/// Register A under KGCORE's own names, with `ce` as its last field.
pub(super) const fn register(ce: JoinPart) -> [JoinPart; 6] {
    [
        JoinPart::Value(Name::CC),
        JoinPart::Value(Name::CB),
        JoinPart::Value(Name::CD),
        JoinPart::Zeros(2),
        JoinPart::Value(Name::CA),
        ce,
    ]
}

const RAW: Wiring = Wiring { key: Name::CK, register: &register(JoinPart::Value(Name::Param(Param::Ce))) };

impl Kgcore {
    /// The first `cl` bits of the keystream.
    ///
    /// # Errors
    /// If `cb` is wider than 5 bits, or `cl` is not from 1 to 524,288.
    pub fn keystream(&self, cl: usize) -> Result<Bits, Error> {
        check("CB", self.cb.into(), 0..=31)?;
        check("CL", cl, 1..=MAX_BITS)?;
        Ok(self.output_with(&RAW, cl, &mut Plain))
    }

    pub(crate) fn raw_with(&self, cl: usize, rec: &mut impl Recorder) -> Bits {
        let same = |param| Op::Same(Name::Param(param));
        let named = Self {
            ck: rec.word(Name::CK, 128, same(Param::Ck), self.ck),
            ca: rec.word(Name::CA, 8, same(Param::Ca), self.ca),
            cb: rec.word(Name::CB, 5, same(Param::Cb), self.cb),
            cc: rec.word(Name::CC, 32, same(Param::Cc), self.cc),
            cd: rec.word(Name::CD, 1, same(Param::Cd), u8::from(self.cd)) == 1,
            ce: self.ce,
        };
        let cl = rec.decimal(Name::CL, 20, same(Param::Cl), cl);
        named.output_with(&RAW, cl, rec)
    }

    /// The keystream, recorded as the run's `output`.
    pub(super) fn output_with(&self, wiring: &Wiring, cl: usize, rec: &mut impl Recorder) -> Bits {
        let keystream = self.chain(wiring, cl, rec, |_, _, block| block);
        rec.bits(Name::Output, Op::Stream { wire: Out, start: 0, len: cl }, keystream)
    }

    /// Runs the chain and returns the first `cl` bits of what `each` makes of its blocks.
    pub(super) fn chain<R: Recorder>(
        &self,
        wiring: &Wiring,
        cl: usize,
        rec: &mut R,
        mut each: impl FnMut(&mut R, usize, u64) -> u64,
    ) -> Bits {
        rec.section(Section::Setup);
        let a = u64::from(self.cc) << 32
            | u64::from(self.cb) << 27
            | u64::from(self.cd) << 26
            | u64::from(self.ca) << 16
            | u64::from(self.ce);
        let a = rec.word(Name::AInitial, 64, Op::Join(wiring.register), a);
        let km = rec.word(Name::KM, 128, Op::Constant, KM);
        let modified = rec.word(Name::KeyModified, 128, Op::Xor(wiring.key, Name::KM), self.ck ^ km);
        let a = Kasumi::new_with(modified, rec.inside()).encrypt_with(a, rec.inside());
        let call = |input, key| Op::Kasumi { input, key, mode: Mode::Encrypt };
        let a = rec.word(Name::AModified, 64, call(Name::AInitial, Name::KeyModified), a);

        let kasumi = Kasumi::new_with(self.ck, rec.inside());
        let mut stream = Vec::with_capacity(cl.div_ceil(64) * 8);
        let mut previous = 0;
        for n in 0..cl.div_ceil(64) {
            rec.section(Section::Block(n));
            let at = |wire| Name::Block(n, wire);
            let blkcnt = rec.decimal(at(Counter), 64, Op::Constant, u64::low(n.widen()));
            let op = match n {
                0 => Op::Xor(Name::AModified, at(Counter)),
                _ => Op::Xor3(Name::AModified, at(Counter), Name::Block(n - 1, Out)),
            };
            let input = rec.word(at(In), 64, op, a ^ blkcnt ^ previous);
            let block = kasumi.encrypt_with(input, rec.inside());
            previous = rec.word(at(Out), 64, call(at(In), wiring.key), block);
            stream.extend(each(rec, n, previous).to_be_bytes());
        }
        rec.section(Section::Result);
        Bits::from_vec(stream, cl)
    }
}
