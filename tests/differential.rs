//! The public API against libosmocore, intel-ipsec-mb and Botan, on seeded random inputs.
//! `scripts/test` skips those whose library it cannot install, so each test must have that library in its name.

mod peers;

use kasumi_explorer::{
    Bits, Direction, Kasumi, a53_gsm, f8, f9, gea3, gprs_i_input, gprs_ui_input, gsm_count, gsm_frame,
};
use peers::Peers;
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::{RngSeed, TestRunner};
use std::cell::RefCell;

const DIRECTIONS: &[Direction] = &[Direction::Uplink, Direction::Downlink];

/// Holds a property to `cases` values of each strategy, the same ones at every run.
#[track_caller]
fn check<S: Strategy>(cases: u32, strategies: impl IntoIterator<Item = S>, property: impl Fn(&mut Peers, S::Value)) {
    let peers = RefCell::new(Peers::start());
    for (strategy, seed) in strategies.into_iter().zip(1..) {
        let config = ProptestConfig {
            cases,
            rng_seed: RngSeed::Fixed(seed),
            failure_persistence: None,
            ..ProptestConfig::default()
        };
        let outcome = TestRunner::new(config).run(&strategy, |value| {
            property(&mut peers.borrow_mut(), value);
            Ok(())
        });
        outcome.unwrap();
    }
}

fn bits(len: usize) -> impl Strategy<Value = Bits> {
    vec(any::<u8>(), len.div_ceil(8)).prop_map(move |bytes| Bits::from_bytes(&bytes).prefix(len).unwrap())
}

fn length_of(data: &Bits) -> u32 {
    data.len().try_into().unwrap()
}

fn from_hex(hex: &str) -> Vec<u8> {
    (0..hex.len()).step_by(2).map(|at| u8::from_str_radix(&hex[at..at + 2], 16).unwrap()).collect()
}

#[test]
#[ignore = "needs the outside implementations"]
fn kasumi_agrees_with_botan() {
    check(500, [any::<(u128, u64)>()], |peers, (key, block)| {
        let (kasumi, data) = (Kasumi::new(key), Bits::from_bytes(&block.to_be_bytes()));
        for (operation, ours) in [("encrypt", kasumi.encrypt(block)), ("decrypt", kasumi.decrypt(block))] {
            assert_eq!(format!("{ours:016X}"), peers.ask(operation, &key.to_be_bytes(), [0; 4], &data));
        }
    });
}

#[test]
#[ignore = "needs the outside implementations"]
fn f8_agrees_with_intel_ipsec_mb_past_block_255() {
    let lengths = (1..=200).chain([16_383, 16_384, 16_385, 16_449, 19_999, 20_000]);
    let inputs = lengths.map(|length| (any::<(u128, u32)>(), 0..32_u8, select(DIRECTIONS), bits(length)));
    check(1, inputs, |peers, ((key, count), bearer, direction, data)| {
        let theirs =
            peers.ask("f8", &key.to_be_bytes(), [count, bearer.into(), direction as u32, length_of(&data)], &data);
        assert_eq!(
            f8(key, count, bearer, direction, &data).ok(),
            Bits::from_bytes(&from_hex(&theirs)).prefix(data.len())
        );
    });
}

#[test]
#[ignore = "needs the outside implementations"]
fn f9_agrees_with_intel_ipsec_mb_at_every_length_around_a_block() {
    let lengths = (1..=200).chain([1021, 1022, 1023, 1024, 1025, 20_000]);
    check(1, lengths.map(|length| (any::<(u128, u32, u32)>(), bits(length))), |peers, ((key, count, fresh), data)| {
        for &direction in DIRECTIONS {
            let theirs = peers.ask("f9", &key.to_be_bytes(), [count, fresh, direction as u32, length_of(&data)], &data);
            assert_eq!(format!("{:08X}", f9(key, count, fresh, direction, &data).unwrap()), theirs);
        }
    });
}

#[test]
#[ignore = "needs the outside implementations"]
fn a53_a54_and_frame_numbers_agree_with_libosmocore() {
    check(200, [64, 128].map(|klen| (bits(klen), 0..2_715_648_u32)), |peers, (kc, frame)| {
        let count = u32::from_str_radix(&peers.ask("count", &[0], [frame, 0, 0, 0], &Bits::default()), 16).unwrap();
        assert_eq!((gsm_count(frame), gsm_frame(count)), (Ok(count), Some(frame)));
        let unpacked = |block: &Bits| (0..114).map(|k| block.as_bytes()[k / 8] >> (7 - k % 8) & 1).collect::<Vec<_>>();
        let ours: Vec<_> = a53_gsm(&kc, count).unwrap().iter().flat_map(unpacked).collect();
        assert_eq!(ours, from_hex(&peers.ask("a5", kc.as_bytes(), [frame, 0, 0, 0], &Bits::default())));
    });
}

#[test]
#[ignore = "needs the outside implementations"]
fn gea3_gea4_and_their_input_agree_with_libosmocore() {
    let frame_fields = (any::<u32>(), 0..16_u8, 0..512_u16, any::<u32>().prop_map(|wraps| wraps << 9));
    let inputs = [64, 128].map(|klen| (frame_fields.clone(), bits(klen), select(DIRECTIONS), 1..=1523_u32));
    check(200, inputs, |peers, ((iov, sapi, lfn, oc), kc, direction, m)| {
        let inputs = [("ui", gprs_ui_input(iov, sapi, lfn, oc).unwrap()), ("i", gprs_i_input(iov, lfn, oc).unwrap())];
        for (frame, input) in inputs {
            assert_eq!(
                format!("{input:08X}"),
                peers.ask(frame, &[0], [iov, sapi.into(), lfn.into(), oc], &Bits::default())
            );
        }
        let theirs = peers.ask("gea", kc.as_bytes(), [inputs[0].1, direction as u32, m, 0], &Bits::default());
        assert_eq!(gea3(&kc, inputs[0].1, direction, m as usize).unwrap().to_string(), theirs);
    });
}
