use super::*;
use crate::algorithms::Run;
use crate::algorithms::testing::{check, edited, edits};
use crate::published::{example, matching};
use crate::trace::Name;

fn draft(algorithm: Algorithm, edits: &[(Param, &str)]) -> Draft {
    let mut draft = Draft::new(&example(algorithm));
    for &(param, text) in edits {
        draft.type_text(param, text.into());
    }
    draft
}

fn run(draft: &Draft) -> Run {
    Run::new(draft.valid_inputs().unwrap())
}

fn length(draft: &Draft) -> usize {
    draft.check().inputs.unwrap().word(Param::Length)
}

#[test]
fn length_follows_the_data_until_it_is_set() {
    assert_eq!(length(&draft(Algorithm::F8, &[(Param::Data, "ABCDEF")])), 24);
    assert_eq!(length(&draft(Algorithm::F8, &[(Param::Data, &"AB".repeat(100))])), 800);
    assert_eq!(length(&draft(Algorithm::F8, &[(Param::Length, "9"), (Param::Data, "ABCDEF")])), 9);
    assert_eq!(
        length(&draft(Algorithm::F8, &[(Param::Length, "9"), (Param::Data, "ABCDEF"), (Param::Length, "")])),
        24
    );
}

#[test]
fn data_typed_digit_by_digit_keeps_every_digit() {
    let mut draft = draft(Algorithm::F8, &[]);
    for digits in 1..=6 {
        draft.type_text(Param::Data, "ABCDEF"[..digits].into());
        assert_eq!(length(&draft), 4 * digits);
    }
}

#[test]
fn short_data_is_an_error_that_one_click_mends() {
    let mut draft = draft(Algorithm::F8, &[(Param::Length, "25"), (Param::Data, "ABCDEF")]);
    let note = draft.check().notes.remove(0);
    assert_eq!((note.severity, note.message.as_str()), (Severity::Error, "Data has 24 bits, and LENGTH asks for 25."));
    draft.accept(note.param, note.offers[0].clone());
    assert_eq!(length(&draft), 24);
}

#[test]
fn bits_past_length_are_pointed_out_and_have_no_effect() {
    let [clean, dirty] =
        ["AB80", "ABFF"].map(|data| draft(Algorithm::F9, &[(Param::Length, "9"), (Param::Data, data)]));
    assert_eq!(run(&clean).value(Name::Output.into()), run(&dirty).value(Name::Output.into()));
    assert_eq!(dirty.check().notes[0].message, "MESSAGE has 7 bits past LENGTH, with no effect.");
}

#[test]
fn data_can_be_text() {
    let mut draft = draft(Algorithm::F8, &[(Param::Data, "né\n")]);
    draft.accept(Param::Data, Offer::Reading(ReadAs::Text));
    assert_eq!(run(&draft).inputs().bits(Param::Data).as_bytes(), "né\n".as_bytes());
}

#[test]
fn switching_the_source_keeps_the_published_set() {
    for algorithm in [Algorithm::F8, Algorithm::A53Gsm, Algorithm::A53Ecsd, Algorithm::Gea3] {
        let mut draft = draft(algorithm, &[]);
        for source in [Source::Radio, Source::Direct] {
            draft.switch_source(source);
            assert_eq!(run(&draft).inputs().source(), source);
            assert_eq!(matching(&run(&draft)).map(|set| &set.inputs), Some(&example(algorithm)));
        }
    }
}

#[test]
fn a_decimal_count_can_be_taken_as_a_frame_number() {
    let mut draft = draft(Algorithm::A53Gsm, &[(Param::Count, "1935011")]);
    draft.accept(Param::Count, draft.check().notes[0].offers[1].clone());
    assert_eq!(run(&draft).value(Param::Count.into()).unwrap().word(), (1459 << 11) + (20 << 5) + 13);
}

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

#[test]
fn a_rare_field_matters_once_it_would_change_the_run() {
    let matters = |algorithm: Algorithm, typed: Param, text: &str, param| {
        let mut draft = Draft::new(&crate::published::example(algorithm));
        draft.type_text(typed, text.into());
        draft.matters(algorithm.field(param).unwrap())
    };
    for (text, expected) in [("1", false), ("2", true), ("x", true)] {
        assert_eq!(matters(Algorithm::Kasumi, Param::Repeat, text, Param::Repeat), expected, "{text}");
    }
    for (text, expected) in [("", false), ("A5", true)] {
        assert_eq!(matters(Algorithm::F9, Param::Mac, text, Param::Mac), expected);
        assert_eq!(matters(Algorithm::A53Gsm, Param::Burst, text, Param::Direction), expected);
    }
}

fn burst(text: &str) -> Draft {
    draft(Algorithm::A53Gsm, &[(Param::Burst, text)])
}

#[test]
fn a_burst_of_116_bits_keeps_its_stealing_flags() {
    let bits = format!("{0}10{0}", "0".repeat(57));
    let unpacked: String = bits.chars().flat_map(|bit| ['0', bit, ' ']).collect();
    for text in [&bits, &unpacked, "116'h400000000000000", "{57'h0, 2'b10, 57'h0}"] {
        let run = run(&burst(text));
        let [block, ciphered] =
            [Name::Block1, Name::Ciphered].map(|name| run.value(name.into()).unwrap().bits().binary());
        assert_eq!(ciphered, format!("{}10{}", &block[..57], &block[57..]), "{text}");
    }
}

#[test]
fn a_burst_of_an_exact_size_is_never_cut() {
    for bits in [113, 115, 117, 118, 119, 120, 149, 152] {
        for text in
            ["1".repeat(bits), format!("{bits}'h1"), "01 ".repeat(bits)].iter().take(if bits < 114 { 2 } else { 3 })
        {
            let Checked { inputs, notes, .. } = burst(text).check();
            assert_eq!(
                (inputs, &notes[0].message),
                (None, &format!("Burst has {bits} bits and needs 114, 116 or 148."))
            );
        }
    }
    let ecsd = draft(Algorithm::A53Ecsd, &[(Param::Burst, "352'h1")]).check();
    assert_eq!(ecsd.notes[0].message, "Burst has 352 bits: A5/3 ECSD takes from 1 to 348 bits.");
}

#[test]
fn a_burst_that_is_longer_than_its_length_is_an_error_that_one_click_mends() {
    for (text, bits, size) in [("1".repeat(116), 116, 116), ("A5".repeat(19), 152, 148)] {
        let mut draft = draft(Algorithm::A53Gsm, &[(Param::Length, "114"), (Param::Burst, &text)]);
        let note = draft.check().notes.remove(0);
        assert_eq!(note.message, format!("Burst has {bits} bits, and Length says 114."));
        draft.accept(note.param, note.offers[0].clone());
        assert_eq!(length(&draft), size);
    }
}

#[test]
fn hex_that_could_be_either_burst_is_114_bits_with_an_offer_of_116() {
    for (ending, severity) in [("C", Severity::Doubt), ("F0", Severity::Doubt), ("C0", Severity::Remark)] {
        let mut draft = burst(&format!("{}{ending}", "A5".repeat(14)));
        let note = draft.check().notes.remove(0);
        assert_eq!((length(&draft), note.severity), (114, severity));
        assert_eq!(note.message, "Burst is taken as 114 bits, and could also be 116.");
        draft.accept(note.param, note.offers[0].clone());
        assert_eq!((length(&draft), draft.check().notes), (116, vec![]));
    }
}

fn text(draft: &Draft, param: Param) -> &str {
    &draft.entry(param).text
}

fn note_on(draft: &Draft, words: &str) -> Note {
    let notes = draft.check().notes;
    notes.iter().find(|note| note.message.contains(words)).unwrap_or_else(|| panic!("{notes:?}")).clone()
}

#[test]
fn other_data_of_as_many_bytes_is_counted_whole_and_the_old_length_is_offered() {
    for (algorithm, bytes, before) in [(Algorithm::F9, 24, 189), (Algorithm::F8, 100, 798)] {
        let mut draft = draft(algorithm, &[(Param::Data, &"5C".repeat(bytes))]);
        assert_eq!(length(&draft), 8 * bytes);
        let note = note_on(&draft, "LENGTH now counts all");
        draft.accept(note.param, note.offers[0].clone());
        assert_eq!((length(&draft), draft.automatic_lengths()), (before, vec![]));
    }
    let mut dropped = draft(Algorithm::F9, &[]);
    dropped.load_file(Param::Data, "message.bin", Dropped::Raw("5C".repeat(24)));
    assert_eq!(length(&dropped), 192);
}

#[test]
fn digits_that_are_corrected_one_by_one_keep_the_length() {
    let mut draft = draft(Algorithm::F9, &[]);
    for place in 0..4 {
        let whole = text(&draft, Param::Data).to_owned();
        for digit in ["", "x", "F"] {
            draft.paste(Param::Data, format!("{}{digit}{}", &whole[..place], &whole[place + 1..]));
        }
        assert_eq!(length(&draft), 189);
    }
}

#[test]
fn a_result_that_is_pasted_back_keeps_its_length_and_is_deciphered() {
    let typed = [
        (Algorithm::A53Gsm, Param::Burst, Name::Ciphered, 116),
        (Algorithm::A53Ecsd, Param::Burst, Name::Ciphered, 174),
        (Algorithm::F8, Param::Data, Name::Output, 45),
    ];
    for (algorithm, param, result, bits) in typed {
        let plain = &"110".repeat(bits)[..bits];
        let mut draft = draft(algorithm, &[(param, plain)]);
        let ciphered = run(&draft).value(result.into()).unwrap().to_string();
        for pasted in [String::new(), ciphered] {
            draft.paste(param, pasted);
        }
        assert_eq!(run(&draft).value(result.into()).unwrap().bits().binary(), plain, "{algorithm:?}");
    }
}

#[test]
fn a_link_s_length_follows_if_it_only_repeats_the_size_or_followed_before() {
    let linked = |length: &str| {
        let inputs = example(Algorithm::F9);
        let texts = inputs.fields().map(|(field, value)| {
            (field.param, if field.param == Param::Length { length.to_owned() } else { value.to_string() })
        });
        Draft::from_link(Algorithm::F9, texts.collect())
    };
    for (stated, automatic, expected) in [
        ("192", None, 240),
        ("192", Some(&[][..]), 192),
        ("189", None, 189),
        ("189", Some(&[Param::Length]), 240),
        ("100", Some(&[Param::Length]), 100),
    ] {
        let mut draft = linked(stated);
        if let Some(automatic) = automatic {
            draft.set_automatic(automatic);
        }
        assert_eq!(length(&draft).to_string(), stated);
        draft.paste(Param::Data, "5C".repeat(30));
        assert_eq!(length(&draft), expected, "{stated} {automatic:?}");
    }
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
fn switching_the_source_there_and_back_changes_no_field_whichever_is_in_error() {
    for algorithm in [Algorithm::F8, Algorithm::A53Gsm, Algorithm::A53Ecsd, Algorithm::Gea3] {
        for (source, other) in [(Source::Direct, Source::Radio), (Source::Radio, Source::Direct)] {
            let inputs =
                Inputs::random(algorithm, source, 64, Fill::Required, &mut crate::algorithms::words_from("seed"));
            for slip in algorithm.fields_from(source).map(Some).chain([None]) {
                let mut draft = Draft::new(&inputs);
                if let Some(field) = slip {
                    draft.type_text(field.param, "oops".into());
                }
                let texts = |draft: &Draft| {
                    algorithm.fields_from(source).map(|field| text(draft, field.param).to_owned()).collect::<Vec<_>>()
                };
                let before = texts(&draft);
                draft.switch_source(other);
                draft.switch_source(source);
                assert_eq!(texts(&draft), before, "{algorithm:?} {slip:?}");
            }
        }
    }
}

#[test]
fn a_slip_in_the_key_does_not_stop_the_other_fields_being_converted() {
    let mut draft = draft(Algorithm::F8, &[(Param::Key, "12")]);
    draft.switch_source(Source::Radio);
    assert_eq!(text(&draft, Param::Iv), "72A4F20F64000000");
    draft.type_text(Param::Iv, "0000000108000000".into());
    draft.switch_source(Source::Direct);
    assert_eq!(
        [Param::Count, Param::Bearer, Param::Direction].map(|param| text(&draft, param)),
        ["00000001", "01", "0"]
    );
}

#[test]
fn only_a_burst_s_data_bits_are_ciphered_by_the_link_s_own_block() {
    let draft = draft(Algorithm::A53Gsm, &[(Param::Direction, "0"), (Param::Burst, &"0".repeat(148))]);
    let block2 = Bits::from_hex("5CA3406AA244CF69CF047AADA2DF40").unwrap().binary();
    let ciphered = run(&draft).value(Name::Ciphered.into()).unwrap().bits().binary();
    assert_eq!(ciphered, format!("000{}{}{}000", &block2[..57], "0".repeat(28), &block2[57..114]));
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
