//! Each known mistake is named from a result alone, on random inputs.

use super::mistaken::Broken;
use super::*;
use crate::algorithms::Algorithm::{A53Gsm, F8, F9, Gea3, Kasumi};
use crate::algorithms::Fill;
use crate::algorithms::Source;
use crate::algorithms::faults::mistakes::{Mistake, SBOX_ENTRY, WRONG_CA};
use crate::algorithms::testing::{check, draw, inputs_of};
use crate::published::example;
use crate::trace::{Bits, Name, Param, Value, Wire, Word};
use proptest::prelude::{Strategy, any};
use proptest::sample::Index;

fn findings(log: &str, inputs: &Inputs) -> Findings {
    let verdict = verdict(log, Some(inputs));
    assert_eq!(verdict.outcome, Outcome::Differs, "{log}");
    findings_of(&verdict)
}

fn random(algorithm: Algorithm, bits: usize) -> impl Strategy<Value = Inputs> {
    let source = if algorithm == A53Gsm { Source::Radio } else { Source::Direct };
    inputs_of(algorithm, source, bits, Fill::Required)
}

#[track_caller]
fn names(algorithms: &[Algorithm], bug: &'static str, id: &str) {
    for &algorithm in algorithms {
        let mut inputs = draw(&random(algorithm, if bug == "wraps" { 16_640 } else { 136 }));
        if algorithm == F9 {
            inputs = inputs.with_word(Param::Length, 129).unwrap();
        }
        if bug == "decimal" {
            inputs = inputs.with_word(Param::Count, draw(&(100..99_999_999_u128))).unwrap();
        }
        assert_eq!(verdict(&Broken { bug: "", entry: None }.results(&inputs), Some(&inputs)).outcome, Outcome::Agrees);
        let found = findings(&Broken { bug, entry: None }.results(&inputs), &inputs);
        assert!(found.causes.iter().any(|cause| cause.id.0 == id), "{algorithm:?}: {found:?}");
    }
}

macro_rules! mistakes {
    ($($test:ident: $algorithms:expr, $bug:literal => $id:literal;)*) => {
        $(#[test]
        fn $test() {
            names(&$algorithms, $bug, $id);
        })*
    };
}

mistakes! {
    key_in_reversed_byte_order: [Kasumi, F8, F9], "key bytes" => "byte-order";
    key_in_reversed_word_order: [Kasumi, F9], "key words" => "word-order";
    block_in_reversed_word_order: [Kasumi], "block words" => "word-order";
    count_in_reversed_byte_order: [F8, F9], "COUNT bytes" => "byte-order";
    result_in_reversed_byte_order: [Kasumi, F8, F9], "result bytes" => "byte-order";
    frame_number_used_as_count: [A53Gsm], "frame number" => "frame-number-as-count";
    decimal_read_as_hex: [F8], "decimal" => "decimal-as-hex";
    direction_inverted: [F8, F9], "direction" => "direction-inverted";
    bearer_off_by_one: [F8], "bearer" => "bearer-off-by-one";
    count_and_fresh_swapped: [F9], "swapped" => "count-fresh-swapped";
    count_written_over_fresh: [F9], "overwritten" => "count-fresh-overwritten";
    key_modifier_missing: [F8, F9], "no KM" => "key-modifier-missing";
    key_modifier_wrong: [F9, A53Gsm], "other KM" => "key-modifier-wrong";
    wrong_ca: [F8, A53Gsm], "CA" => "wrong-ca";
    kc_padded_with_zeros: [A53Gsm], "zero padded" => "kc-zero-padded";
    blkcnt_from_one: [F8], "from 1" => "blkcnt-from-one";
    blkcnt_left_out: [A53Gsm], "no counter" => "blkcnt-left-out";
    blkcnt_wrapping_at_256: [F8], "wraps" => "blkcnt-wraps";
    no_feedback: [F8], "no feedback" => "no-feedback";
    blocks_swapped: [A53Gsm], "blocks" => "blocks-swapped";
    block2_cut_at_120: [A53Gsm], "120" => "block2-offset";
    block2_cut_at_128: [A53Gsm], "128" => "block2-offset";
    length_rounded_to_bytes: [F9], "whole bytes" => "length-rounded";
    padding_without_its_one: [F9], "no 1" => "f9-padding";
    bits_past_length_let_in: [F9], "unmasked" => "bits-past-length";
    wrong_half_as_mac: [F9], "right half" => "mac-wrong-half";
    fl_and_fo_in_the_wrong_order: [Kasumi, F8], "FO first" => "fl-fo-order";
    fl_first_in_every_round: [Kasumi], "always FL first" => "fl-fo-order";
    fl_rotating_right: [Kasumi, F9], "FL turns right" => "rotation-direction";
    key_schedule_rotating_right: [Kasumi], "keys turn right" => "rotation-direction";
    ki_split_nine_seven: [Kasumi, A53Gsm], "KI split" => "ki-split";
    halves_swapped_at_the_end: [Kasumi, F8], "halves" => "halves-swapped";
    and_for_or_in_fl: [Kasumi, F8], "AND twice" => "fl-and-for-or";
    and_and_or_swapped_in_fl: [Kasumi, F9], "OR, then AND" => "fl-and-for-or";
    first_mask_missing_in_fi: [Kasumi, F8], "first mask" => "fi-mask-missing";
    both_masks_missing_in_fi: [Kasumi], "both masks" => "fi-mask-missing";
    both_masks_missing_in_a_byte: [Kasumi, A53Gsm], "both masks in a byte" => "fi-mask-missing";
    split_mask_missing_in_a_byte: [Kasumi], "split mask in a byte" => "fi-mask-missing";
    every_mask_missing_in_a_byte: [Kasumi], "every mask in a byte" => "fi-mask-missing";
    last_mask_missing_in_python: [Kasumi, F9], "last mask in Python" => "fi-mask-missing";
    both_masks_missing_in_python: [Kasumi], "both masks in Python" => "fi-mask-missing";
}

/// `inputs` with the first `len` bits of `digits` as their string `param`.
fn with_string(inputs: &Inputs, param: Param, digits: &str, len: usize) -> Inputs {
    let length = inputs.algorithm().length_of(param).unwrap();
    let string = Value::Bits(Bits::from_hex(digits).unwrap());
    inputs.with(&[(param, string), (length.param, length.value(len.widen()))]).unwrap()
}

/// The one cause that is found in the results of `bug`.
#[track_caller]
fn only_cause(bug: &'static str, inputs: &Inputs) -> (&'static str, String) {
    assert_eq!(verdict(&Broken { bug: "", entry: None }.results(inputs), Some(inputs)).outcome, Outcome::Agrees);
    let found = findings(&Broken { bug, entry: None }.results(inputs), inputs).causes;
    let [cause] = &found[..] else { panic!("{bug}: {found:?}") };
    (cause.id.0, cause.description.clone())
}

#[test]
fn each_way_to_mishandle_klen_is_told_from_the_others() {
    for algorithm in [A53Gsm, Gea3] {
        for (bug, klen, id, words) in [
            ("first 64", 80, "klen-ignored", "first 64"),
            ("last 64", 80, "klen-ignored", "last 64"),
            ("KLEN down", 75, "klen-last-byte", "rounded down"),
            ("KLEN up", 75, "klen-last-byte", "rounded up to whole bytes before"),
            ("KLEN up, unmasked", 75, "klen-last-byte", "repeated too"),
            ("stray OR", 75, "klen-last-byte", "are ORed"),
            ("stray XOR", 75, "klen-last-byte", "are XORed"),
            ("stray +", 75, "klen-last-byte", "are added"),
            ("low end", 75, "klen-last-byte", "low end"),
        ] {
            let inputs = with_string(&draw(&random(algorithm, 128)), Param::Kc, "978F045F21DA156393D5", klen);
            let (found, description) = only_cause(bug, &inputs);
            assert!(found == id && description.contains(words), "{bug}: {description}");
        }
    }
}

#[test]
fn no_mistake_with_klen_is_tried_where_it_gives_the_right_key() {
    let tried = |kc: &str, klen| {
        let run = Run::new(with_string(&example(Gea3), Param::Kc, kc, klen));
        let mistakes = Mistake::all_for(&run);
        ["klen-ignored", "klen-last-byte"].map(|id| mistakes.iter().filter(|mistake| mistake.id.0 == id).count())
    };
    assert_eq!(tried("978F045F21DA1563", 64), [0, 0]);
    assert_eq!(tried(&"978F045F21DA1563".repeat(2), 128), [0, 0]);
    assert_eq!(tried("978F045F21DA156393D6", 80), [2, 0]);
    // Without stray bits, there are none to mix into the second copy.
    assert_eq!(tried("978F045F21DA156393C0", 75), [2, 4]);
}

#[test]
fn an_unmasked_last_byte_of_f9_has_its_own_description() {
    // Both DIRECTION and the 1 meet a stray 1, where neither OR nor XOR alone gives the same.
    let inputs = with_string(&draw(&random(F9, 64)), Param::Data, "A2BEEE31AC8BE7D742840D2B5F", 100);
    let (id, description) = only_cause("last byte unmasked", &inputs.with_word(Param::Direction, 1).unwrap());
    assert!(id == "bits-past-length" && description.contains("DIRECTION is ORed"), "{description}");
}

#[test]
fn the_wrong_end_of_a_last_block_is_named_from_16_bits_on() {
    assert_eq!(only_cause("wrong end", &draw(&random(Gea3, 144))).0, "last-block-wrong-end");
    let inputs = draw(&random(Gea3, 136));
    assert_eq!(findings(&Broken { bug: "wrong end", entry: None }.results(&inputs), &inputs).causes, []);
}

#[test]
fn a_missing_mask_is_named_from_a_log_of_its_over_wide_values() {
    let inputs = draw(&random(Kasumi, 64));
    let run = Run::new(inputs.clone());
    let word = |name| run.word(name).unwrap();
    // The last mask changes nothing else, so each FI has its right input.
    let broken = Broken { bug: "last mask", entry: None };
    assert_eq!(verdict(&broken.results(&inputs), Some(&inputs)).outcome, Outcome::Agrees);
    let line = |i| {
        let (_, sevens) = broken.fi(u32::low(word(Name::FI(i, 1, Wire::In))), u16::low(word(Name::KI(i, 1))));
        format!("{} = {:02X}\n", Name::FI(i, 1, Wire::Seven(5)), sevens[1])
    };
    let found = findings(&(1..=8).map(line).collect::<String>(), &inputs);
    assert_eq!(found.cause_ids().as_deref(), Some("fi-mask-missing"));
    assert!(found.causes[0].description.contains("last XOR with the 9-bit half. It keeps 9 bits."));
}

#[test]
fn a_wrong_sbox_entry_is_named_with_its_right_value() {
    for (algorithm, sbox) in [(Kasumi, Sbox::S7), (Kasumi, Sbox::S9), (F8, Sbox::S9), (F9, Sbox::S7)] {
        let (inputs, index) = draw(&(random(algorithm, 232), any::<Index>()));
        let used: Vec<_> = Coverage::of(&inputs).used(sbox).collect();
        let index = *index.get(&used);
        let (right, wrong) = (sbox.table()[index], sbox.table()[index] ^ 5);
        let log = Broken { bug: "", entry: Some((sbox, u16::try_from(index).unwrap(), wrong)) }.results(&inputs);
        let found = findings(&log, &inputs).causes;
        let [cause] = &found[..] else { panic!("{algorithm:?}: {found:?}") };
        assert!(cause.description.contains(&format!("{}[{index}]", sbox.label())), "{}", cause.description);
        assert!(
            cause.description.contains(&format!("holds {wrong} "))
                && cause.description.contains(&format!("should hold {right} "))
        );
    }
}

#[test]
fn no_sbox_entry_is_blamed_for_a_few_wrong_bits_at_the_end() {
    let inputs = draw(&random(F8, 200));
    let right = Run::new(inputs.clone()).value(Name::Output.into()).unwrap().bits();
    let found = findings(&format!("output = {}", right.flipped(195)), &inputs);
    assert_eq!((found.causes, found.unsearched), (vec![], Some(crate::diagnosis::Unsearched::ShortTail)));
}

#[test]
fn a_random_wrong_result_names_no_cause() {
    for &algorithm in Algorithm::ALL {
        check(1, &(random(algorithm, 128), any::<u128>()), |(inputs, noise)| {
            let run = Run::new(inputs.clone());
            let name = run.results()[0];
            let wrong = Bits::random(run.chain().value(name).unwrap().width(), &mut || noise);
            assert_eq!(findings(&format!("{name} = {wrong}"), &inputs).causes, []);
        });
    }
}

#[test]
fn the_causes_keep_their_released_names() {
    let released = "bearer-off-by-one bits-past-length blkcnt-from-one blkcnt-left-out blkcnt-wraps block2-offset \
        blocks-swapped byte-order count-fresh-overwritten count-fresh-swapped decimal-as-hex direction-inverted \
        f9-padding fl-fo-order frame-number-as-count halves-swapped kc-zero-padded key-modifier-missing \
        key-modifier-wrong ki-split length-rounded mac-wrong-half no-feedback rotation-direction sbox-entry \
        word-order wrong-ca";
    let listed = Algorithm::ALL.iter().flat_map(|&algorithm| Mistake::all_for(&Run::new(example(algorithm))));
    let known: Vec<_> = listed.map(|mistake| mistake.id.0).chain([SBOX_ENTRY.0, WRONG_CA.0]).collect();
    for name in released.split(' ') {
        assert!(known.contains(&name), "{name}");
    }
}

#[test]
fn too_few_bits_confirm_nothing() {
    let inputs = draw(&random(F8, 24));
    let found = findings(&Broken { bug: "direction", entry: None }.results(&inputs), &inputs);
    assert_eq!((found.bits, found.causes), (24, vec![]));
}

#[test]
fn every_cause_that_fits_is_listed() {
    let inputs = draw(&random(Kasumi, 64));
    let found = findings(&Broken { bug: "halves", entry: None }.results(&inputs), &inputs);
    assert_eq!(found.causes.iter().map(|cause| cause.id.0).collect::<Vec<_>>(), ["word-order", "halves-swapped"]);
}

#[test]
fn a_cause_must_fit_the_whole_log() {
    let inputs = draw(&random(F8, 128));
    let result = Broken { bug: "direction", entry: None }.results(&inputs);
    let right_block = Run::new(inputs.clone()).value(Name::Block(0, Wire::Out).into()).unwrap();
    assert_eq!(findings(&format!("block.0.out = {right_block}\noutput = {result}"), &inputs).causes, []);
}
