use super::*;
use crate::trace::{Bits, Sbox};

#[test]
fn the_gate_logic_is_the_table() {
    for (sbox, degree) in [(Sbox::S7, 3), (Sbox::S9, 2)] {
        for y in 0..sbox.width() {
            let terms = Sbox::terms(sbox.table(), y);
            assert_eq!(terms.iter().map(|term| term.count_ones()).max(), Some(degree));
            for (x, entry) in sbox.table().iter().enumerate() {
                assert_eq!(terms.iter().filter(|&&term| x & term == term).count() % 2, usize::from(entry >> y & 1));
            }
        }
    }
}

#[test]
fn counts_and_frame_numbers_convert_both_ways() {
    for frame in (0..2_715_648).step_by(997).chain([2_715_647]) {
        assert_eq!(gsm_frame(gsm_count(frame).unwrap()), Some(frame));
    }
    assert_eq!([0x33_FD3F, 51 << 5, u32::MAX].map(gsm_frame), [None; 3]);
}

#[test]
fn the_library_names_the_argument_that_is_out_of_range() {
    let bytes = |count| Bits::from_bytes(&vec![0; count]);
    let up = Direction::Uplink;
    assert_eq!(f8(0, 0, 32, up, &bytes(1)).unwrap_err().to_string(), "BEARER is 32, and must be from 0 to 31");
    assert_eq!(f8(0, 0, 0, up, &bytes(2501)).unwrap_err().field(), "LENGTH");
    assert_eq!(f9(0, 0, 0, up, &bytes(0)).unwrap_err().field(), "LENGTH");
    assert_eq!(a53_gsm(&bytes(7), 0).unwrap_err().field(), "KLEN");
    assert_eq!(a53_ecsd(&bytes(8), 1 << 22).unwrap_err().field(), "COUNT");
    assert_eq!(gea3(&bytes(8), 0, up, 65_537).unwrap_err().field(), "M");
    assert_eq!(Kgcore::default().keystream(0).unwrap_err().field(), "CL");
    assert_eq!(gsm_count(2_715_648).unwrap_err().field(), "FN");
    assert_eq!(gprs_ui_input(0, 16, 0, 0).unwrap_err().field(), "SAPI");
    assert_eq!(gprs_i_input(0, 512, 0).unwrap_err().field(), "LFN");
}

#[test]
fn debug_hides_the_key() {
    assert_eq!(format!("{:?}", Kasumi::new(0x2BD6_459F)), "Kasumi { .. }");
}
