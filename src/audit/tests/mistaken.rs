//! A second implementation, written to be broken. It shares only the S-boxes with the cipher and nothing with the
//! catalogue of mistakes, so a cause that is named has been reproduced independently.

use crate::algorithms::{Algorithm, Inputs};
use crate::trace::{Bits, Param, Sbox, Word};

/// `bug` names the thing to do wrong, or several with “ and ” between them.
#[derive(Clone, Copy)]
pub struct Broken<'a> {
    pub bug: &'a str,
    pub entry: Option<(Sbox, u16, u16)>,
}

impl Broken<'_> {
    fn has(self, bug: &str) -> bool {
        self.bug.split(" and ").any(|one| one == bug)
    }

    fn pick<T>(self, bug: &str, wrong: T, right: T) -> T {
        if self.has(bug) { wrong } else { right }
    }

    fn lookup(self, sbox: Sbox, index: u16) -> u16 {
        if self.has(if sbox == Sbox::S7 { "no S7" } else { "no S9" }) {
            return index;
        }
        self.entry
            .filter(|entry| (entry.0, entry.1) == (sbox, index))
            .map_or(sbox.table()[usize::from(index)], |entry| entry.2)
    }

    /// The masks on the 7-bit half: as it is split off, and at each of its XORs with the 9-bit half.
    fn masks(self) -> [u32; 3] {
        match self.bug {
            "first mask" => [127, 511, 127],
            "last mask" | "last mask in Python" => [127, 127, 511],
            "both masks" | "both masks in Python" => [127, 511, 511],
            "both masks in a byte" => [127, 255, 255],
            "split mask in a byte" => [255, 127, 127],
            "every mask in a byte" => [255; 3],
            _ => [127; 3],
        }
    }

    /// FI's result, and its 7-bit half after each XOR with the other.
    pub fn fi(self, x: u32, key: u16) -> (u32, Vec<u32>) {
        let lookup = |sbox, index: u32| u32::from(self.lookup(sbox, u16::low(index.widen())));
        let ([split, masks @ ..], key) = (self.masks(), u32::from(key));
        let (mut nine, mut seven, mut sevens) = (x >> 7 & 511, x & split, Vec::new());
        let keys = [self.pick("KI split", (key >> 7, key & 127), (key & 511, key >> 9)), (0, 0)];
        for ((key_nine, key_seven), mask) in keys.into_iter().zip(masks) {
            nine = lookup(Sbox::S9, nine) ^ seven;
            seven = lookup(Sbox::S7, seven & 127) ^ (nine & mask);
            sevens.push(seven);
            (nine, seven) = (nine ^ key_nine, seven ^ key_seven);
        }
        let result = seven << 9 | nine;
        (if self.bug.ends_with("in Python") { result } else { result & 0xFFFF }, sevens)
    }

    fn kasumi(self, key: u128, block: u64) -> u64 {
        let k = |n: usize| u16::low(key >> (112 - n % 8 * 16));
        let prime = |n: usize| k(n) ^ u16::low(0x0123_4567_89AB_CDEF_FEDC_BA98_7654_3210 >> (112 - n % 8 * 16));
        let turn = |bug, x: u16, by| self.pick(bug, x.rotate_right(by), x.rotate_left(by));
        let (mut left, mut right) = (
            [u16::low(block.widen() >> 48), u16::low(block.widen() >> 32)],
            [u16::low(block.widen() >> 16), u16::low(block.widen())],
        );
        let rounds = self.bug.split_once(" rounds").map_or(8, |(count, _)| count.parse().unwrap());
        for i in 0..rounds {
            let fl = |[l, r]: [u16; 2]| {
                if self.has("no FL") {
                    return [l, r];
                }
                let (kl1, kl2) = (turn("keys turn right", k(i), 1), prime(i + 2));
                let r = r ^ turn("FL turns right", self.pick("OR, then AND", l | kl1, l & kl1), 1);
                let or = if self.has("AND twice") || self.has("OR, then AND") { r & kl2 } else { r | kl2 };
                [l ^ turn("FL turns right", or, 1), r]
            };
            let stages = [(1, 5, 4), (5, 8, 3), (6, 13, 7)];
            let fo = |x: [u16; 2]| {
                let [l, r] = stages.iter().fold(x.map(u32::from), |[l, r], &(ko, by, ki)| {
                    [r, self.fi(l ^ u32::from(turn("keys turn right", k(i + ko), by)), prime(i + ki)).0 ^ r]
                });
                let joined = (l << 16 | r).widen();
                [u16::low(joined >> 16), u16::low(joined)]
            };
            let f = if (i % 2 == 0) != self.has("FO first") || self.has("always FL first") {
                fo(fl(left))
            } else {
                fl(fo(left))
            };
            (left, right) = ([right[0] ^ f[0], right[1] ^ f[1]], left);
        }
        self.pick("halves", [right, left], [left, right])
            .concat()
            .iter()
            .fold(0, |block, &word| block << 16 | u64::from(word))
    }

    fn key(self, key: u128) -> u128 {
        self.pick("key bytes", key.swap_bytes(), self.pick("key words", key.rotate_left(64), key))
    }

    /// CK from Kc, a byte at a time.
    fn ck(self, inputs: &Inputs) -> u128 {
        let (mut kc, klen) = (inputs.get(Param::Kc).unwrap().bits().as_bytes().to_vec(), inputs.used_bits(Param::Kc));
        let (whole, spare) = (klen / 8, klen % 8);
        let cycled = |bytes: &[u8]| bytes.iter().cycle().take(16).fold(0, |ck, byte| ck << 8 | byte.widen());
        match self.bug {
            "first 64" => return cycled(&kc[..8]),
            "last 64" => return cycled(&kc[whole - 8..]),
            "KLEN down" => return cycled(&kc[..whole]),
            "KLEN up, unmasked" => return cycled(&kc),
            "low end" => kc[whole] <<= 8 - spare,
            _ => {}
        }
        let mut ck = [0_u8; 34];
        ck[..kc.len()].copy_from_slice(&kc);
        if !self.bug.starts_with("stray") {
            ck[whole] &= !(0xFF >> spare);
        }
        if self.has("KLEN up") {
            return cycled(&ck[..kc.len()]);
        }
        for (n, &byte) in kc.iter().enumerate().filter(|_| !self.has("zero padded")) {
            let [high, low] = (u16::from(byte) << (8 - spare)).to_be_bytes();
            let held = ck[whole + n];
            ck[whole + n] =
                self.pick("stray XOR", held ^ high, self.pick("stray +", held.wrapping_add(high), held | high));
            ck[whole + n + 1] = low;
        }
        cycled(&ck)
    }

    fn modifier(self, right: u128) -> u128 {
        self.pick("no KM", 0, self.pick("other KM", !right, right))
    }

    fn keystream(self, key: u128, a: u64, bits: usize) -> Bits {
        let a = self.kasumi(key ^ self.modifier(u128::MAX / 3), a ^ self.pick("CA", 0x3C << 16, 0));
        let (mut previous, mut bytes) = (0, Vec::new());
        for n in (0_u64..).take(bits.div_ceil(64)) {
            let counter = self.pick("from 1", n + 1, self.pick("no counter", 0, self.pick("wraps", n % 256, n)));
            previous = self.kasumi(key, a ^ counter ^ self.pick("no feedback", 0, previous));
            bytes.extend(previous.to_be_bytes());
        }
        if self.has("wrong end") {
            let last = bytes.len() - 8;
            bytes.drain(last..last + 8 - bits % 64 / 8);
        }
        Bits::from_vec(bytes, bits)
    }

    fn f9(self, inputs: &Inputs, key: u128, count: u32, direction: u64) -> Bits {
        let (fresh, given, len) =
            (inputs.word::<u32>(Param::Fresh), inputs.get(Param::Data).unwrap().bits(), inputs.used_bits(Param::Data));
        let head = self.pick("swapped", [fresh, count], self.pick("overwritten", [count, count], [count, fresh]));
        let mut bits: Vec<_> = Bits::from_word(head[0].widen() << 32 | head[1].widen(), 64).iter().collect();
        bits.extend(given.iter().take(self.pick("whole bytes", given.len(), len)));
        bits.extend([direction == 1, !self.has("no 1")]);
        bits.resize(bits.len().next_multiple_of(64), false);
        (len..given.len()).filter(|_| self.has("unmasked")).for_each(|k| bits[64 + k] |= given.bit(k));
        if self.has("last byte unmasked") {
            (len..given.len()).for_each(|k| bits[64 + k] = given.bit(k));
            bits[64 + len] |= direction == 1;
            bits[64 + len + 1] ^= true;
        }
        let padded: Bits = bits.into_iter().collect();
        let (_, sum) = (0..padded.len() / 64).fold((0, 0), |(a, b), n| {
            let a = self.kasumi(key, a ^ padded.block(n));
            (a, a ^ b)
        });
        Bits::from_word(
            self.kasumi(key ^ self.modifier(u128::MAX / 3 * 2), sum).widen() >> self.pick("right half", 0, 32),
            32,
        )
    }

    /// What this implementation prints: its results and nothing else.
    pub fn results(self, inputs: &Inputs) -> String {
        let key = self.key(inputs.word(Param::Key));
        let count: u32 = inputs.word(Param::Count);
        let count = self.pick(
            "COUNT bytes",
            count.swap_bytes(),
            self.pick("decimal", u32::from_str_radix(&count.to_string(), 16).unwrap_or(0), count),
        );
        let direction = inputs.word::<u64>(Param::Direction) ^ u64::from(self.has("direction"));
        let output = match inputs.algorithm() {
            Algorithm::Kasumi => {
                let block: u64 = inputs.word(Param::Input);
                Bits::from_word(self.kasumi(key, self.pick("block words", block.rotate_left(32), block)).into(), 64)
            }
            Algorithm::F9 => self.f9(inputs, key, count, direction),
            Algorithm::F8 => {
                let bearer = (inputs.word::<u64>(Param::Bearer) + u64::from(self.has("bearer"))) % 32;
                let data = inputs.bits(Param::Data);
                data.xor(&self.keystream(key, u64::from(count) << 32 | bearer << 27 | direction << 26, data.len()))
            }
            Algorithm::Gea3 => {
                let a = inputs.word::<u64>(Param::Input) << 32 | direction << 26 | 0xFF << 16;
                self.keystream(self.ck(inputs), a, 8 * inputs.word::<usize>(Param::M))
            }
            _ => {
                let frame: u64 = inputs.word(Param::Fn);
                let count = self.pick("frame number", frame, (frame / 1326) << 11 | (frame % 51) << 5 | (frame % 26));
                let stream = self.keystream(self.ck(inputs), count << 32 | 0x0F << 16, 256);
                let starts = self.pick("blocks", [114, 0], [0, self.pick("120", 120, self.pick("128", 128, 114))]);
                return format!("BLOCK1 = {}\nBLOCK2 = {}", stream.slice(starts[0], 114), stream.slice(starts[1], 114));
            }
        };
        self.pick("result bytes", output.swap_bytes(usize::MAX), output).to_string()
    }
}
