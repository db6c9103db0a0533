//! The textbook's modes over KASUMI, to set beside f8; and a plain CBC-MAC, to set beside f9.

use super::oracle::Oracle;
use crate::cipher::Kasumi;

/// The picture of the lesson on f8's chain, a block for each row.
#[rustfmt::skip]
pub(super) const PICTURE: [u64; 48] = [
    0x0000_0000_0000_0000, 0x0000_0000_0000_0000, 0x0000_0000_0000_0000, 0x0000_FF00_00FF_0000,
    0x000F_FFE0_07FF_F000, 0x001F_FFFC_3FFF_F800, 0x007F_FFFE_7FFF_FE00, 0x00FF_FFFF_FFFF_FF00,
    0x01FF_FFFF_FFFF_FF80, 0x03FF_FFFF_FFFF_FFC0, 0x03FF_FFFF_FFFF_FFC0, 0x07FF_FFFF_FFFF_FFE0,
    0x07FF_FFFF_FFFF_FFE0, 0x07FF_FFFF_FFFF_FFE0, 0x07FF_FFFF_FFFF_FFE0, 0x07FF_FFFF_FFFF_FFE0,
    0x07FF_FFFF_FFFF_FFE0, 0x07FF_FFFF_FFFF_FFE0, 0x07FF_FFFF_FFFF_FFE0, 0x07FF_FFFF_FFFF_FFE0,
    0x07FF_FFFF_FFFF_FFE0, 0x03FF_FFFF_FFFF_FFC0, 0x03FF_FFFF_FFFF_FFC0, 0x01FF_FFFF_FFFF_FF80,
    0x01FF_FFFF_FFFF_FF80, 0x00FF_FFFF_FFFF_FF00, 0x00FF_FFFF_FFFF_FF00, 0x007F_FFFF_FFFF_FE00,
    0x003F_FFFF_FFFF_FC00, 0x001F_FFFF_FFFF_F800, 0x000F_FFFF_FFFF_F000, 0x0007_FFFF_FFFF_E000,
    0x0003_FFFF_FFFF_C000, 0x0001_FFFF_FFFF_8000, 0x0000_FFFF_FFFF_0000, 0x0000_7FFF_FFFE_0000,
    0x0000_1FFF_FFF8_0000, 0x0000_0FFF_FFF0_0000, 0x0000_03FF_FFC0_0000, 0x0000_00FF_FF00_0000,
    0x0000_003F_FC00_0000, 0x0000_000F_F000_0000, 0x0000_0003_C000_0000, 0x0000_0001_8000_0000,
    0x0000_0000_0000_0000, 0x0000_0000_0000_0000, 0x0000_0000_0000_0000, 0x0000_0000_0000_0000,
];

#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::IntoStaticStr, strum::VariantArray)]
#[strum(serialize_all = "UPPERCASE")]
pub(super) enum TextbookMode {
    Ecb,
    Cbc,
    Ofb,
    Ctr,
}

impl TextbookMode {
    pub fn encrypt(self, kasumi: &Kasumi, iv: u64, blocks: &[u64]) -> Vec<u64> {
        let mut register = iv;
        let cipher = |&block: &u64| match self {
            Self::Ecb => kasumi.encrypt(block),
            Self::Cbc => {
                register = kasumi.encrypt(block ^ register);
                register
            }
            Self::Ofb => {
                register = kasumi.encrypt(register);
                block ^ register
            }
            Self::Ctr => {
                let keystream = kasumi.encrypt(register);
                register = register.wrapping_add(1);
                block ^ keystream
            }
        };
        blocks.iter().map(cipher).collect()
    }
}

/// The last block of CBC, from an IV of zero.
pub(super) fn cbc_mac(oracle: &Oracle, blocks: &[u64]) -> u64 {
    blocks.iter().fold(0, |state, block| oracle.encrypt(state ^ block))
}

/// The blocks of `first` and then of `second`, with the chain's `state` between them cancelled. The chain then runs
/// through `second` as if it had just started.
pub(super) fn splice(first: &[u64], state: u64, second: &[u64]) -> Vec<u64> {
    let mut blocks = [first, second].concat();
    blocks[first.len()] ^= state;
    blocks
}
