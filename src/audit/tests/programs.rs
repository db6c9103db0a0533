//! What test harnesses and debug prints really look like.

use super::*;
use crate::trace::{Name, Param, Value, Wire};

/// The first difference, or else the outcome.
#[track_caller]
fn finding(log: &str, set: &str) -> String {
    let verdict = verdict(log, Some(&inputs(set)));
    verdict.differences().next().map_or(verdict.outcome.word().into(), |first| first.path.to_string())
}

fn value(set: &str, name: Name) -> Value {
    Run::new(inputs(set)).value(name.into()).unwrap()
}

#[test]
fn a_test_s_expectation_is_not_the_program_s_result() {
    for log in [
        "got 12345678, expected F63BD72C",
        "expected: F63BD72C\nactual: 12345678",
        "expected MAC = F63BD72C\ncomputed MAC = 12345678",
    ] {
        assert_eq!(finding(log, "35.203-f9-1"), "output", "{log}");
        assert_eq!(finding(&log.replace("12345678", "F63BD72C"), "35.203-f9-1"), "agrees", "{log}");
        assert_eq!(verdict(log, None).set.unwrap().id, "35.203-f9-1", "{log}");
    }
    assert_eq!(finding("Expected output: F63BD72C", "35.203-f9-1"), "agrees");
    assert_eq!(finding("Expected output: F63BD72D", "35.203-f9-1"), "output");
    let both = verdict("MAC-I = F63BD72C\ncomputed MAC = 12345678", Some(&inputs("35.203-f9-1")));
    assert!(!both.differences().next().unwrap().misprint);
}

#[test]
fn a_wrong_right_half_is_not_hidden_by_a_right_left_one() {
    assert_eq!(finding("left=DF1F9B25 right=00000000", KASUMI), "unsure");
    for (words, wrong, blamed) in [(["L", "R"], 8, "R8"), (["L", "R"], 4, "R4"), (["x", "y"], 8, "R8")] {
        let line = |i| {
            let right = value(KASUMI, Name::R(i)).word() ^ u128::from(i == wrong);
            format!("round {i}: {}={} {}={right:08X}\n", words[0], value(KASUMI, Name::L(i)), words[1])
        };
        assert_eq!(finding(&(0..=8).map(line).collect::<Vec<_>>().concat(), KASUMI), blamed);
    }
}

#[test]
fn an_unnamed_value_is_placed_by_the_word_before_it() {
    let (left, fl) = (value(KASUMI, Name::L(0)), value(KASUMI, Name::FL(1, Wire::Out)));
    assert_eq!(finding(&format!("state {left}\nafter FL: 1234ABCD"), KASUMI), "FL1.out");
    assert!(verdict(&format!("state {left}\nstate {fl}\nstate 1234ABCD"), Some(&inputs(KASUMI))).is_at_or_before);
    assert_eq!(finding(&format!("fl_out {fl}\nfo_out 1234ABCD"), KASUMI), "FO1.out");
    let mixed = verdict(&format!("FL1.out = {fl}\nFO gave 1234ABCD"), Some(&inputs(KASUMI)));
    assert_eq!(mixed.trail.unwrap().last, Name::FL(1, Wire::Out).into());
}

#[test]
fn one_wrong_value_in_a_right_trace_is_a_misprint() {
    for wrong in [1, 5] {
        let line = |i| format!("FL {:#x}\n", value(KASUMI, Name::FL(i, Wire::Out)).word() ^ u128::from(i == wrong));
        let log = (1..=8).map(line).collect::<String>() + "encrypted DF1F9B251C0BF45F";
        let first = verdict(&log, Some(&inputs(KASUMI))).differences().next().cloned().unwrap();
        assert_eq!((first.path, first.misprint), (Name::FL(wrong, Wire::Out).into(), true));
    }
}

#[test]
fn rounds_may_be_numbered_from_zero() {
    let line = |i| format!("L{0}={1} R{0}={2}\n", i - 1, value(KASUMI, Name::L(i)), value(KASUMI, Name::R(i)));
    let log: String = (1..=8).map(line).collect();
    assert_eq!(finding(&log, KASUMI), "agrees");
    assert_eq!(finding(&log.replace("L7=DF", "L7=00"), KASUMI), "L8");
}

#[test]
fn a_flag_for_the_uplink_is_no_direction_bit() {
    let output = value("35.203-f8-3", Name::Output);
    assert_eq!(finding(&format!("uplink=0 output={output}"), "35.203-f8-3"), "agrees");
    assert_eq!(finding(&format!("uplink=1 output={output}"), "35.203-f8-3"), "output");
}

#[test]
fn decimal_bytes_of_two_digits_are_not_taken_for_hex() {
    assert_eq!(finding("MAC: [70 224 13 75]", "35.204-f9-1"), "agrees");
    let printed = &crate::input::log::read_log("MAC: [15 86 86 51]").unwrap()[0].entries[0].printed;
    assert!(printed.is(&Value::Word { word: 0x0F56_5633, width: 32 }));
}

#[test]
fn a_wrong_decryption_blames_its_plaintext() {
    let read = verdict(&format!("key={KEY}\nciphertext=DF1F9B251C0BF45F\nplaintext=0123456789ABCDEF"), None);
    assert_eq!(
        (read.differences().next().unwrap().line, &read.remarks[..]),
        (3, &["This set is read as a decryption.".to_owned()][..])
    );
}

#[test]
fn a_key_and_a_block_may_be_written_to_registers() {
    let log = "write KEY0 2BD6459F\nwrite KEY1 82C5B300\nwrite KEY2 952C4910\nwrite KEY3 4881FF48\n\
        write DIN0 EA024714\nwrite DIN1 AD5C4D84\nresult DF1F9B251C0BF45F";
    let read = verdict(log, Some(&inputs("35.203-kasumi-2")));
    assert_eq!((read.outcome, read.set.map(|set| set.id)), (Outcome::Agrees, Some(KASUMI)));
}

#[test]
fn hex_that_fits_nowhere_is_counted() {
    let report = check_log("done DF1F9B251C0BF45F at 7FFE12AB3C40", Some(&inputs(KASUMI)));
    assert_eq!((report.outcome(), report.unused), (Outcome::Agrees, 1));
}

#[test]
fn both_blocks_of_a53_are_compared_under_any_name() {
    let set = "55.217-a53-gsm-1";
    let ([one, two], wrong) = ([Name::Block1, Name::Block2].map(|name| value(set, name)), "AB".repeat(14) + "40");
    assert_eq!(finding(&format!("DL: {one}\nUL: {two}"), set), "agrees");
    assert_eq!(finding(&format!("DL: {one}\nUL: {wrong}"), set), "BLOCK2");
    assert_eq!(finding(&format!("downlink: {two}\nuplink: {one}"), set), "BLOCK1");
    let [first, second] = [&one, &two].map(Value::word);
    assert_eq!(finding(&format!("block1={first:#x} block2={:#x}", second >> 4), set), "BLOCK2");
    assert_eq!(finding(&format!("first {one}\nsecond {wrong}"), set), "BLOCK2");
    assert_eq!(finding(&format!("first {wrong}\nsecond {two}"), set), "BLOCK1");
}

#[test]
fn a_direction_is_never_left_to_the_form() {
    let uplink = Run::new(inputs("35.203-f8-3").with_word(Param::Direction, 0).unwrap());
    let log = |word| {
        format!(
            "key={}\ndir={word}\noutput={}",
            uplink.value(Param::Key.into()).unwrap(),
            uplink.value(Name::Output.into()).unwrap()
        )
    };
    assert_eq!(finding(&log("UL"), "35.203-f8-3"), "agrees");
    assert_eq!(verdict(&log("sideways"), Some(&inputs("35.203-f8-3"))).damaged[0].digits, "sideways");
}

#[test]
fn f8_s_keystream_is_not_taken_for_its_ciphertext() {
    let set = "35.203-f8-3";
    let keystream = value(set, Name::Output).bits().xor(&inputs(set).bits(Param::Data)).to_string();
    assert_eq!(finding(&format!("keystream = {keystream}"), set), "agrees");
    assert_eq!(finding(&format!("keystream = FF{}", &keystream[2..]), set), "block.0.out");
    assert_eq!(finding(&format!("ks: {}00", &keystream[..28]), set), "block.1.data");
}

#[test]
fn a_result_is_read_as_its_language_prints_it() {
    for result in [
        r"output = b'\xdf\x1f\x9b%\x1c\x0b\xf4_'",
        "output: [223, 31, 155, 37, 28, 11, 244, 95]",
        "[223 31 155 37 28 11 244 95]",
        "result [df, 1f, 9b, 25, 1c, b, f4, 5f]",
        "00000000: df1f 9b25 1c0b f45f                      ...%..._",
    ] {
        assert_eq!(finding(result, KASUMI), "agrees", "{result}");
        assert_eq!(finding(result, "35.203-kasumi-2"), "output", "{result}");
    }
}

#[test]
fn tables_records_and_decryptions_are_sets() {
    let (plain, ciphered, wrong) = ("EA024714AD5C4D84", "DF1F9B251C0BF45F", "0123456789ABCDEF");
    let logs = [
        format!("key,input,output\n{KEY},{plain},{ciphered}\n{KEY},{wrong},{ciphered}\n"),
        format!(
            "COUNT = 0\nKEY = {KEY}\nPLAINTEXT = {plain}\nCIPHERTEXT = {ciphered}\n\nCOUNT = 1\nKEY = {KEY}\nPLAINTEXT = {wrong}\nCIPHERTEXT = {ciphered}"
        ),
        format!("key={KEY}\ndecrypt: input={ciphered} output={plain}\nencrypt: input={ciphered} output={plain}"),
    ];
    for log in logs {
        assert_eq!(outcomes(&check_log(&log, None)), [Outcome::Agrees, Outcome::Differs], "{log}");
    }
}
