//! Pasted blocks of named inputs, from documents and from code.

use super::*;
use crate::algorithms::testing::{check, edited, edits};

#[test]
fn a_parameter_block_fills_every_field_and_chooses_the_algorithm() {
    let blocks = [
        (
            "35.203-f8-3",
            "Key = 5ACB1D644C0D51204EA5F1451010D852 Count = FA556B26\n Bearer = 03\n Direction = 1\n Length = 120 bits\n Plaintext:\n AD9C441F890B38C4 57A49D421407E8",
        ),
        (
            "35.203-kasumi-1",
            "Key: 2B D6 45 9F 82 C5 B3 00 95 2C 49 10 48 81 FF 48\ninput: EA 02 47 14 AD 5C 4D 84\noutput: DF 1F 9B 25 1C 0B F4 5F",
        ),
        (
            "55.217-gea3-2",
            "\tKLEN\n\t64 Bits\n\n\tKc\n\t0x952C49104881FF48\n\n\tINPUT\n\t0xD3861272\n\n\tDIRECTION\n\t0\n\n\tM\n\t51\n",
        ),
        (
            "55.217-a53-gsm-2",
            "uint8_t kc[8] = {0x95, 0x2c, 0x49, 0x10, 0x48, 0x81, 0xff, 0x48};\nuint32_t count = 0x61272;",
        ),
    ];
    for (id, block) in blocks {
        let mut draft = draft(Algorithm::F8, &[]);
        draft.paste(Param::Key, block.into());
        assert_eq!(matching(&run(&draft)).map(|set| set.id), Some(id));
    }
}

#[test]
fn a_block_keeps_its_units_and_its_ciphertext() {
    let mut draft = draft(Algorithm::F8, &[]);
    draft.paste(Param::Key, "Count = 1000\nBearer = 03\ndir = UL\nLength = 4 bytes\nCiphertext: 9BC92CA8".into());
    let Checked { inputs, notes, .. } = draft.check();
    let inputs = inputs.unwrap();
    assert_eq!((length(&draft), inputs.word::<u8>(Param::Direction)), (32, 0));
    assert_eq!(inputs.bits(Param::Data).to_string(), "9BC92CA8");
    assert!(notes.iter().any(|note| note.param == Param::Count && note.severity == Severity::Doubt));
}

const KEY: &str = "2BD6459F82C5B300952C49104881FF48";

fn pasted(algorithm: Algorithm, param: Param, text: &str) -> Draft {
    let mut draft = draft(algorithm, &[]);
    draft.paste(param, text.into());
    draft
}

fn count_and_bearer(draft: &Draft) -> [u32; 2] {
    [Param::Count, Param::Bearer].map(|param| run(draft).inputs().word(param))
}

#[test]
fn a_bare_number_in_code_is_decimal() {
    for code in [
        "uint32_t count = 12345678;\nuint8_t bearer = 12; /* DCCH */".to_owned(),
        "let count: u32 = 12345678;\r\nlet bearer = 12;".to_owned(),
        "#define COUNT 12345678\n#define BEARER 12".to_owned(),
        format!("key = bytes.fromhex('{KEY}')\ncount = 12345678  # frames\nbearer = 12\n"),
        format!("key = 0x{KEY}\ncount = 12345678\nbearer = 12"),
        format!("{{\"key\": \"{KEY}\", \"count\": 12345678, \"bearer\": 12}}"),
        "f8(key, count=12345678, bearer=12)".to_owned(),
    ] {
        let mut draft = pasted(Algorithm::F8, Param::Key, &code);
        assert_eq!(count_and_bearer(&draft), [12_345_678, 12], "{code}");
        let note = note_on(&draft, "BEARER 12 is read as decimal: 0C");
        draft.accept(note.param, note.offers[0].clone());
        assert_eq!(count_and_bearer(&draft), [12_345_678, 0x12]);
    }
    for (line, bearer) in [("uint8_t bearer = 12;", 12), ("bearer = 25; // DTCH", 25), ("bearer = 0x12;", 0x12)] {
        assert_eq!(count_and_bearer(&pasted(Algorithm::F8, Param::Bearer, line))[1], bearer, "{line}");
    }
    let block = pasted(Algorithm::Kasumi, Param::Key, &format!("key = 0x{KEY};\ninput = 1000000000000000;"));
    assert_eq!(text(&block, Param::Input), "00038D7EA4C68000");
    note_on(&block, "Input 1000000000000000 is read as decimal");
}

#[test]
fn a_key_with_no_letter_is_still_hex_beside_a_marked_number() {
    let ones = "1".repeat(32);
    let block = pasted(Algorithm::F8, Param::Key, &format!("CK = {ones}\nCOUNT = 0x72A4F20F\nBEARER = 0x0C"));
    assert_eq!(text(&block, Param::Key), ones);
}

#[test]
fn a_comment_gives_no_value() {
    for code in [
        "uint32_t count = 10000;\n// uint32_t count = 7;\nuint8_t bearer = 3;\n/* bearer = 4; */",
        "count = 10_000  # was 0x20\nbearer = 0x03",
    ] {
        assert_eq!(count_and_bearer(&pasted(Algorithm::F8, Param::Key, code)), [10_000, 3], "{code}");
    }
}

#[test]
fn a_value_in_code_is_read_whole() {
    for value in
        ["[17, 34, 17, 34]", "bytes([17, 34,\n  17, 34])", "bytearray([17, 34] * 2)", "{0x11, 0x22, 0x11, 0x22};"]
    {
        let draft = pasted(Algorithm::F8, Param::Key, &format!("count = 0x10\ndata = {value}\nbearer = 1"));
        assert_eq!(run(&draft).inputs().get(Param::Data).unwrap().to_string(), "11221122", "{value}");
    }
    note_on(&pasted(Algorithm::F8, Param::Key, "count = 1;\nuint8_t data[8] = {0x11, 0x22};"), "of the 8 declared");
    let gprs = pasted(Algorithm::Gea3, Param::Key, "uint32_t input = 0x12345678;\nint direction = 0;\nint M = 10;");
    assert_eq!(text(&gprs, Param::M), "10");
}

#[test]
fn code_that_has_to_be_run_is_refused_in_its_field() {
    for (param, line) in [
        (Param::Count, "uint32_t count = (5 << 8) | 3;"),
        (Param::Count, "count = 5 - 1;"),
        (Param::Count, "count = 0x10+frame;"),
        (Param::Length, "int length = 4 * 8;"),
        (Param::Length, "length = len(data) * 8"),
        (Param::Data, "data = bytes(16)"),
        (Param::Data, "data = bytes.fromhex(\"1122\") * n * 4"),
    ] {
        for code in [line.to_owned(), format!("{line}\nbearer = 0x03\ndirection = 1")] {
            let notes = pasted(Algorithm::F8, param, &code).check().notes;
            assert!(
                notes.iter().any(|note| (note.param, note.severity) == (param, Severity::Error)),
                "{code} {notes:?}"
            );
        }
    }
}

#[test]
fn part_of_a_block_is_completed_from_an_earlier_form() {
    let earlier = draft(Algorithm::F9, &[(Param::Data, "ABCDEF")]);
    let mut draft = pasted(Algorithm::F8, Param::Key, "COUNT = 0x00000005\nFRESH = 0x11111111");
    draft.complete_from(&earlier);
    assert_eq!((text(&draft, Param::Count), text(&draft, Param::Data), length(&draft)), ("00000005", "ABCDEF", 24));
}

#[test]
fn elsewhere_it_is_hex_and_decimal_is_offered() {
    for block in [
        "Count = 12345678\nBearer = 12".to_owned(),
        format!("key={KEY}; count=12345678; bearer=12;"),
        "count = \"12345678\"\nbearer = \"12\"".to_owned(),
    ] {
        let mut draft = pasted(Algorithm::F8, Param::Key, &block);
        assert_eq!(count_and_bearer(&draft), [0x1234_5678, 0x12], "{block}");
        for words in ["COUNT 12345678 is read as hex", "BEARER 12 is read as hex"] {
            let note = note_on(&draft, words);
            assert_eq!(note.severity, Severity::Doubt);
            draft.accept(note.param, note.offers[0].clone());
        }
        assert_eq!(count_and_bearer(&draft), [12_345_678, 12]);
    }
}

#[test]
fn a_paste_that_changes_the_algorithm_says_so() {
    let block = format!("Key = {KEY}\nCount = 38A6F056\nFresh = B8AEFDA9\nDirection = 0\nMessage = 33323462");
    assert_eq!(note_on(&pasted(Algorithm::F8, Param::Key, &block), "from f8 to f9").severity, Severity::Doubt);
    assert!(
        pasted(Algorithm::F9, Param::Key, &block).check().notes.iter().all(|note| !note.message.contains("changed"))
    );
}

#[test]
fn no_damaged_code_panics_the_form() {
    const CODE: &str = "count = (5 << 8) | 3; // é\nf8(bearer=1_2, data=bytes([17, 34]))\nchar key[] = \"00\" \"11\";";
    const PIECES: &[&str] = &["=", ";", ",", "(", ")", "[", "}", "\"", "'", "\\", "-", "/*", "#", "\n", "€", "0x", "1"];
    check(2000, &edits(PIECES, 6), |edits| {
        let checked = pasted(Algorithm::F8, Param::Key, &edited(CODE.chars(), &edits)).check();
        assert!(checked.inputs.is_some() || checked.notes.iter().any(|note| note.severity == Severity::Error));
    });
}
