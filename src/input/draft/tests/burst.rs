//! A burst's sizes, and which of its bits are ciphered.

use super::*;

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

#[test]
fn only_a_burst_s_data_bits_are_ciphered_by_the_link_s_own_block() {
    let draft = draft(Algorithm::A53Gsm, &[(Param::Direction, "0"), (Param::Burst, &"0".repeat(148))]);
    let block2 = Bits::from_hex("5CA3406AA244CF69CF047AADA2DF40").unwrap().binary();
    let ciphered = run(&draft).value(Name::Ciphered.into()).unwrap().bits().binary();
    assert_eq!(ciphered, format!("000{}{}{}000", &block2[..57], "0".repeat(28), &block2[57..114]));
}
