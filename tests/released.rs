//! Every public function and type of version 0.1.0, used as a program outside the crate would use it.

use kasumi_explorer::{
    Bits, Direction, Error, Kasumi, Kgcore, a53_ecsd, a53_gsm, f8, f9, gea3, gprs_i_input, gprs_ui_input, gsm_count,
    gsm_frame,
};
use std::fmt::{Debug, Display};
use std::hash::Hash;

const KEY: u128 = 0x2BD6_459F_82C5_B300_952C_4910_4881_FF48;

fn kc() -> Bits {
    Bits::from_bytes(&0x2BD6_459F_82C5_BC00_u64.to_be_bytes())
}

#[test]
fn the_ciphers_give_their_published_results() -> Result<(), Error> {
    let kasumi = Kasumi::new(KEY).clone();
    assert_eq!(kasumi.encrypt(0xEA02_4714_AD5C_4D84_u64), 0xDF1F_9B25_1C0B_F45F_u64);
    assert_eq!(kasumi.decrypt(0xDF1F_9B25_1C0B_F45F_u64), 0xEA02_4714_AD5C_4D84_u64);

    let data = Bits::from_bytes(&0x7EC6_1272_743B_F161_u64.to_be_bytes());
    assert_eq!(f8(KEY, 0x72A4_F20F_u32, 0x0C_u8, Direction::Downlink, &data)?.to_string(), "D1E2DE70EEF86C69");
    let message = Bits::from_bytes(b"324bc98a74y");
    assert_eq!(f9(KEY, 0x38A6_F056_u32, 0xB8AE_FDA9_u32, Direction::Uplink, &message)?, 0x46E0_0D4B_u32);

    let [block1, block2]: [Bits; 2] = a53_gsm(&kc(), 0x24_F20F_u32)?;
    assert_eq!(block1.to_string(), "889EEAAF9ED1BA1ABBD8436232E440");
    assert_eq!(block2.to_string(), "5CA3406AA244CF69CF047AADA2DF40");
    let [_, block2]: [Bits; 2] = a53_ecsd(&kc(), 0x24_F20F_u32)?;
    assert!(block2.len() == 348 && block2.to_string().starts_with("F51426D172DB47BF"));
    assert_eq!(gea3(&kc(), 0x5124_F20F_u32, Direction::Downlink, 8_usize)?.to_string(), "F0270AAF26851D2A");

    let ck = 0x2BD6_459F_82C5_BC00_2BD6_459F_82C5_BC00_u128;
    let kgcore = Kgcore { ck, ca: 0x0F_u8, cb: 0_u8, cc: 0x24_F20F_u32, cd: false, ce: 0_u16 };
    assert_eq!(kgcore.keystream(114_usize)?, block1);
    Ok(())
}

#[test]
fn the_radio_s_numbers_become_inputs() {
    assert_eq!((gsm_count(1_567_399_u32), gsm_frame(0x24_F20F_u32)), (Ok(0x24_F20F_u32), Some(1_567_399_u32)));
    assert_eq!(gprs_ui_input(0x1234_5678_u32, 3_u8, 17_u16, 512_u32), Ok(0x8A34_5889_u32));
    assert_eq!(gprs_i_input(0x1234_5678_u32, 17_u16, 512_u32), Ok(0x1234_5889_u32));
    assert_eq!([Direction::Uplink as u8, Direction::Downlink as u8], [0, 1]);
}

#[test]
fn bits_are_made_cut_and_read() {
    let bits = Bits::from_bytes(&[0xAB, 0xFF]).prefix(10).unwrap();
    assert_eq!((bits.len(), bits.is_empty(), bits.as_bytes()), (10, false, &[0xAB, 0xC0][..]));
    assert_eq!((bits.prefix(11), Bits::default().is_empty()), (None, true));
    assert_eq!(Bits::from_iter([true, false, true]).to_string(), "A0");
}

#[test]
fn an_error_names_its_field() {
    let error = gsm_count(3_000_000).unwrap_err();
    assert_eq!((error.field(), error.to_string().as_str()), ("FN", "FN is 3,000,000, and must be from 0 to 2,715,647"));
}

// These hold if they compile.
const _: () = {
    const fn bits<T: Clone + Debug + Default + Display + Eq + Hash + Send + Sync>() {}
    const fn error<T: Clone + Eq + std::error::Error + Send + Sync>() {}
    const fn plain<T: Copy + Debug + Eq + Send + Sync>() {}
    const fn cipher<T: Clone + Send + Sync>() {}
    const fn default<T: Default>() {}
    bits::<Bits>();
    error::<Error>();
    plain::<Direction>();
    plain::<Kgcore>();
    default::<Kgcore>();
    cipher::<Kasumi>();
};
#[cfg(feature = "web")]
const _: fn() = kasumi_explorer::mount;
