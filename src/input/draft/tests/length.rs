//! A length that follows its data, or is set.

use super::*;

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
