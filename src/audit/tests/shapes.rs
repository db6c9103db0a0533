//! Files of vectors in the shapes that source code and tools give them. Each is read whole, and a wrong last set is
//! found.

use super::*;
use crate::algorithms::testing::{draw, inputs_of};
use crate::algorithms::{Fill, Source};
use crate::cipher::Kasumi;
use crate::trace::{Bits, Name, Param, Value};

/// Five runs' values in hex, by their names. In a wrong file, the last run's results are another's.
fn runs(algorithm: Algorithm, source: Source, is_wrong: bool) -> Vec<impl Fn(&str) -> String> {
    let drawn = draw(&proptest::collection::vec(inputs_of(algorithm, source, 160, Fill::Required), 6));
    let values = |nth: usize| {
        let [own, other] = [nth, if is_wrong && nth == 4 { 5 } else { nth }].map(|nth| Run::new(drawn[nth].clone()));
        move |name: &str| {
            let name = Name::parse(name).unwrap();
            if name.is_result() { &other } else { &own }.value(name.into()).unwrap().to_string()
        }
    };
    (0..5).map(values).collect()
}

/// `pattern` has names in angle brackets. A second word there says how the value is spelt.
fn filled(pattern: &str, value: &dyn Fn(&str) -> String) -> String {
    let piece = |piece: &str| {
        let Some((slot, rest)) = piece.split_once('›') else { return piece.to_owned() };
        let (name, spelling) = slot.split_once(' ').unwrap_or((slot, ""));
        let hex = value(name);
        let bits = || Bits::from_hex(&hex).unwrap();
        let bytes =
            |byte: fn(&u8) -> String, parting| bits().as_bytes().iter().map(byte).collect::<Vec<_>>().join(parting);
        let spelt = match spelling {
            "" => hex.clone(),
            "spaced" => bytes(|byte| format!("{byte:x}"), " "),
            "c" => format!("{{{}}}", bytes(|byte| format!("{byte:#04x}"), ", ")),
            "signed" => format!("[{}]", bytes(|byte| byte.cast_signed().to_string(), ", ")),
            "binary" => bytes(|byte| format!("{byte:08b}"), " "),
            "decimal" => u128::from_str_radix(&hex, 16).unwrap().to_string(),
            "unpacked" => bits().iter().take(114).map(|bit| if bit { "01" } else { "00" }).collect(),
            "java" => u64::from_str_radix(&hex, 16).unwrap().cast_signed().to_string(),
            "high" => hex[..16].to_owned(),
            _ => hex[16..].to_owned(),
        };
        spelt + rest
    };
    pattern.split('‹').map(piece).collect()
}

#[track_caller]
fn reads(algorithm: Algorithm, source: Source, head: &str, pattern: &str) {
    for is_wrong in [false, true] {
        let rows: Vec<_> = runs(algorithm, source, is_wrong).iter().map(|value| filled(pattern, value)).collect();
        let log = format!("{head}{}\n", rows.join("\n"));
        let mut wanted = [Outcome::Agrees; 5];
        wanted[4] = if is_wrong { Outcome::Differs } else { Outcome::Agrees };
        assert_eq!(outcomes(&check_log(&log, None)), wanted, "{log}");
    }
}

#[test]
fn blocks_are_read_from_source_code_tables_and_transcripts() {
    for (head, pattern) in [
        ("", "‹key› ‹input› ‹output›"),
        ("", "‹key spaced›\n‹input spaced›\n‹output spaced›\n"),
        ("tests[] = {\n", "  {\n    ‹key c›,\n    ‹input c›,\n    ‹output c›\n  },"),
        ("", "run(0x‹key high›ULL, 0x‹key low›ULL, 0x‹input›ULL, 0x‹output›ULL);"),
        ("", "k_i <= x\"‹key›\";\nd_i <= x\"‹input›\";\nassert q_o = x\"‹output›\" report \"wrong\" severity error;"),
        ("", "Schlüssel: ‹key›\nKlartext: ‹input›\nGeheimtext: ‹output›\nZurück: ‹input›"),
        ("", "key: ‹key binary›\nplaintext: ‹input binary›\nciphertext: ‹output binary›"),
        ("", "key ‹key decimal› block ‹input decimal› result ‹output decimal›"),
        ("", "Key: ‹key signed›\nPlain: ‹input signed›\nCipher: ‹output signed›"),
        ("vectors:\n", "  - ct: \"‹output›\"\n    key: \"‹key›\"\n    pt: \"‹input›\""),
        (
            "| # | Test key | Plain text | Cipher text |\n|---|---|---|---|\n",
            "| 1 | `‹key›` | `‹input›` | `‹output›` |",
        ),
        ("# Vectors\nCiphertext;Comment;Key;Plaintext\n", "‹output›;\"a; b\";‹key›;‹input›"),
        ("", r#"{"time": 1766300000, "out": "‹output›", "k": "‹key›", "blk": "‹input›"}"#),
        ("", "key=‹key› plaintext=‹input java› ciphertext=‹output java›"),
        ("", "<v><key>'h‹key›</key><msg>‹input›</msg><out>‹output›</out></v>"),
        ("[DECRYPT]\n", "COUNT = 1\nKEY = ‹key›\nCIPHERTEXT = ‹output›\nPLAINTEXT = ‹input›\n"),
    ] {
        reads(Algorithm::Kasumi, Source::Direct, head, pattern);
    }
}

#[test]
fn chains_are_read_from_calls_tuples_and_dumps() {
    let (direct, radio) = (Source::Direct, Source::Radio);
    for (algorithm, source, pattern) in [
        (
            Algorithm::F8,
            direct,
            "(\n \"‹key›\",\n 0x‹count›,\n ‹bearer decimal›,\n ‹direction›,\n \"‹data›\",\n \"‹output›\",\n),",
        ),
        (Algorithm::F8, radio, "CK - hexdump(len=16): ‹key spaced›\niv ‹iv›\nbefore: ‹data›\nafter: ‹output›"),
        (
            Algorithm::F9,
            direct,
            "assert f9(h(\"‹key›\"), 0x‹count›, 0x‹fresh›, ‹direction›, h(\"‹data›\")) == 0x‹output›",
        ),
        (
            Algorithm::F9,
            direct,
            "{\n .auth_key = ‹key c›,\n .auth_iv = \"‹count›‹fresh›0‹direction›\",\n .plaintext = ‹data c›,\n .digest = ‹output c›\n},",
        ),
        (Algorithm::Gea3, direct, "  (\"GEA3\", \"‹kc›\", 0x‹input›, ‹direction›, ‹m›,\n   \"‹output›\"),"),
        (Algorithm::A53Gsm, radio, "test(\"‹kc›\", ‹fn›,\n\t\"‹BLOCK1›\",\n\t\"‹BLOCK2›\");"),
        (Algorithm::A53Gsm, radio, "2026-12-20 10:01:02.123 Kc=‹kc› FN=‹fn›\ndl: ‹BLOCK1 unpacked›"),
    ] {
        reads(algorithm, source, "", pattern);
    }
}

#[test]
fn one_key_serves_the_blocks_after_it() {
    let kasumi = Kasumi::new(u128::from_str_radix(KEY, 16).unwrap());
    let blocks = draw(&proptest::array::uniform5(proptest::num::u64::ANY));
    // The first is the wrong one, so the reading has to be carried back to it.
    let pairs = blocks.map(|block| {
        [block, kasumi.encrypt(block) ^ u64::from(block == blocks[0]) << 63].map(|word| format!("{word:016x}"))
    });
    let rows = |row: fn(&[String; 2]) -> String| pairs.iter().map(row).collect::<String>();
    for log in [
        format!("secret {KEY}\n{}", rows(|[plain, cipher]| format!("{plain} => {cipher}\n"))),
        format!("Key = {KEY}\n{}", rows(|[plain, cipher]| format!("\nPT = {plain}\nCT = {cipher}\n"))),
        format!("Key = {KEY}\nIn = {}\nOut = {}", rows(|[plain, _]| plain.clone()), rows(|[_, cipher]| cipher.clone())),
    ] {
        let mut wanted = [Outcome::Agrees; 5];
        wanted[0] = Outcome::Differs;
        assert_eq!(outcomes(&check_log(&log, None)), wanted, "{log}");
    }
}

#[test]
fn a_receiver_s_bursts_are_each_a_set() {
    let form = draw(&inputs_of(Algorithm::A53Gsm, Source::Radio, 114, Fill::Required));
    let burst = |frame: u128| {
        let run = Run::new(form.with_word(Param::Fn, 100_000 + frame).unwrap());
        let [stream, plain] = [Name::Block1, Name::Block2].map(|name| run.value(name.into()).unwrap().bits());
        let (first, count) = (u8::from(frame == 0), run.word(Name::Param(Param::Count)).unwrap());
        let line =
            |(letter, bits): (char, Bits)| format!("{letter}{first} {} {count}: {}\n", 100_000 + frame, bits.binary());
        [('C', plain.xor(&stream)), ('P', plain), ('S', stream)].map(line).concat()
    };
    assert_eq!(outcomes(&check_log(&(0..4).map(burst).collect::<String>(), Some(&form))), [Outcome::Agrees; 4]);
}

#[test]
fn a_key_may_be_letters() {
    let right = Kasumi::new(u128::from_be_bytes(*b"sixteen0letters0")).encrypt(u64::from_be_bytes(*b"aMessage"));
    for (cipher, outcome) in [(right, Outcome::Agrees), (!right, Outcome::Differs)] {
        let log = format!("key = 'sixteen0letters0'\nplain = 'aMessage'\ncipher = {cipher:016x}");
        assert_eq!(verdict(&log, None).outcome, outcome);
    }
}

#[test]
fn what_stands_past_the_length_is_said_to_be_passed_over() {
    let set = inputs("55.217-gea3-2");
    let output = Run::new(set.clone()).value(Name::Output.into()).unwrap();
    let read = verdict(&format!("output = {output}0102030405"), Some(&set));
    assert_eq!(read.outcome, Outcome::Agrees);
    assert_eq!(read.remarks, ["output has 408 bits. The 5 bytes after them on line 1 went uncompared."]);
}

#[test]
fn an_over_wide_value_keeps_its_extra_bits() {
    let set = inputs(KASUMI);
    let right = Run::new(set.clone()).word(Name::parse("FI1.1.seven.2").unwrap()).unwrap();
    let read = verdict(&format!("FI1.1.seven.2 = {:X}", right | 0x100), Some(&set));
    let first = read.differences().next().unwrap();
    let widened = [right, right | 0x100].map(|word| Value::Word { word, width: 9 });
    assert_eq!((first.extra_bits(), first.side_by_side()), (2, widened));
}
