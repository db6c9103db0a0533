//! When the check must say that it is unsure, and how the user settles it.

use super::*;
use crate::input::log::{Meaning, Radix};
use crate::trace::Param;
use cell::{Basis, Correction};
use doubt::Doubt;

const PLAIN: &str = "EA024714AD5C4D84";
const CIPHER: &str = "DF1F9B251C0BF45F";
const OTHER: &str = "0123456789ABCDEF";

fn doubts(log: &str, form: Option<&Inputs>) -> Vec<Doubt> {
    let report = check_log(log, form);
    assert_eq!(report.outcome(), Outcome::Unsure, "{log}");
    report.verdicts.into_iter().flat_map(|verdict| verdict.doubts).collect()
}

fn corrected(log: &str, label: &str, correction: Correction) -> Report {
    let slot = check_log(log, None).labels.into_iter().find(|known| known.label == label).unwrap().slot;
    check_with(log, untouched(), Corrections { algorithm: None, slots: [(slot, correction)].into_iter().collect() })
}

#[test]
fn an_untouched_form_can_prove_a_log_right_and_never_wrong() {
    assert_eq!(verdict(CIPHER, None).outcome, Outcome::Agrees);
    assert_eq!(doubts(&format!("output = {OTHER}"), None), [Doubt::Untouched(vec!["Key", "Input"])]);
    assert_eq!(doubts(&format!("key = {KEY}\noutput = {OTHER}"), None), [Doubt::Untouched(vec!["Input"])]);
    assert_eq!(verdict(&format!("output = {OTHER}"), Some(&inputs(KASUMI))).outcome, Outcome::Differs);
}

#[test]
fn a_form_with_one_field_gives_that_field() {
    let mut form = chosen(&inputs(KASUMI));
    form.values.retain(|(param, _)| *param == Param::Key);
    let report = check_with(&format!("in: {OTHER}\nencrypted: {CIPHER}"), form, Corrections::default());
    assert_eq!(report.outcome(), Outcome::Differs);
}

#[test]
fn unknown_labels_that_prove_nothing_are_offered_as_readings() {
    let log = format!("alpha {OTHER}{CIPHER}\nbeta {PLAIN}\nomega {OTHER}");
    let read = verdict(&log, None);
    assert_eq!((&read.doubts[..], read.differences().count()), (&[Doubt::Unlabelled(vec!["Key", "Input"])][..], 0));
    assert_eq!(read.offers[0].description, "KASUMI: Key = 01234567…, Input = EA024714…, Output = 01234567…");
    let confirmed = check_with(&log, untouched(), read.offers[0].corrections.clone());
    assert_eq!(confirmed.verdicts[0].differences().next().unwrap().line, 3);
    assert!(confirmed.labels.iter().all(|label| label.basis == Basis::User));
}

#[test]
fn what_could_be_a_failure_keeps_a_set_from_agreeing() {
    let right = format!("key = {KEY}\ninput = {PLAIN}\noutput = {CIPHER}\n");
    for (rest, doubt) in [
        (format!("other = {OTHER}"), Doubt::Leftover { line: 4 }),
        (format!("output = {OTHER}"), Doubt::Leftover { line: 4 }),
        (format!("expected = {OTHER}"), Doubt::Expectation { line: 4 }),
        ("self-test FAILED".into(), Doubt::SaysFailed { line: 4 }),
        ("\x1B[1;31mFAIL\x1B[0m".into(), Doubt::SaysFailed { line: 4 }),
    ] {
        assert_eq!(doubts(&(right.clone() + &rest), None), [doubt]);
    }
    for rest in ["0 failed", "error: none", "puts(\"test failed\");"] {
        assert_eq!(verdict(&(right.clone() + rest), None).outcome, Outcome::Agrees, "{rest}");
    }
    let ignored = Correction { meaning: Some(Meaning::Ignored), radix: None };
    assert_eq!(corrected(&format!("{right}other = {OTHER}"), "other", ignored).outcome(), Outcome::Agrees);
}

#[test]
fn inputs_that_may_be_another_s_make_nothing_differ() {
    let wrong = format!("key = {KEY}\ninput = {OTHER}\noutput = {PLAIN}");
    assert_eq!(doubts(&format!("MISTY1\n{wrong}"), None), [Doubt::OtherAlgorithm("MISTY1")]);
    assert_eq!(
        doubts(&format!("nonce = {CIPHER}\n{wrong}"), None),
        [Doubt::UnusedInput { algorithm: Algorithm::Kasumi, line: 1 }]
    );
    let lacking = format!("key = {KEY}\ninput = {PLAIN}\noutput = {CIPHER}\nkey = {OTHER}{OTHER}\noutput = {OTHER}");
    assert_eq!(doubts(&lacking, None), [Doubt::NotGiven(vec!["Input"])]);
    let form = inputs(KASUMI);
    assert_eq!(
        doubts(&format!("alpha {OTHER}\nomega 1111222233334444"), Some(&form)),
        [Doubt::Rival { field: "Input", line: 1 }]
    );
    assert_eq!(doubts(&format!("Test 1\noutput = {CIPHER}\nTest 2\noutput = {OTHER}"), Some(&form)), [Doubt::Borrowed]);
}

#[test]
fn a_result_that_is_cut_short_or_not_yet_there_is_neither_right_nor_wrong() {
    let head = "key = 5ACB1D644C0D51204EA5F1451010D852 iv = FA556B261C000000\n";
    let log = format!("{head}plaintext = AD9C441F890B38C457A49D421407E8\nciphertext = 9BC92CA803C67B28");
    assert_eq!(doubts(&log, None), [Doubt::CutShort { line: 3 }]);
    assert_eq!(doubts(&format!("key={KEY} in={PLAIN} out=0000000000000000"), None), [Doubt::Zeros { line: 1 }]);
}

#[test]
fn a_radix_that_the_user_sets_is_kept_to() {
    let log = "key = 5ACB1D644C0D51204EA5F1451010D852 count = 4199901990 bearer = 3 dir = 1\n\
        data = AD9C441F890B38C4 output = 9BC92CA803C67B28";
    let count = check_log(log, None).labels.into_iter().find(|label| label.label == "count").unwrap();
    assert_eq!((count.meaning, count.radix), (Some(Meaning::Input(Param::Count)), Some(Radix::Decimal)));
    assert_eq!(
        corrected(log, "count", Correction { meaning: None, radix: Some(Radix::Hex) }).outcome(),
        Outcome::Unsure
    );
}

#[test]
fn a_label_says_which_sets_prove_it_and_each_value_is_marked() {
    let row = |output| format!("a={KEY} b={PLAIN} z={output} cycles=0011\n");
    let log = [CIPHER, OTHER, CIPHER].map(row).concat();
    let report = check_log(&log, None);
    let labels: Vec<_> =
        report.labels.iter().map(|label| (&*label.label, label.meaning, &label.witnesses[..])).collect();
    let (key, input) = (Some(Meaning::Input(Param::Key)), Some(Meaning::Input(Param::Input)));
    assert_eq!(
        labels,
        [("a", key, &[1, 3][..]), ("b", input, &[1, 3]), ("z", Some(Meaning::Result), &[1, 3]), ("cycles", None, &[])]
    );
    let wrong: Vec<_> = report.marks.iter().filter(|mark| matches!(mark.usage, cell::Usage::Wrong(_))).collect();
    assert_eq!((wrong.len(), &log[wrong[0].span.clone()], report.marks.len(), report.unused), (1, OTHER, 12, 3));
}

#[test]
fn what_a_test_expects_does_not_stand_in_for_a_cell_that_the_program_left() {
    let table = |column, cell| format!("key,input,expected,{column}\n{KEY},EA024714AD5C4D84,DF1F9B251C0BF45F,{cell}");
    for cell in ["", "0", "null", "timeout"] {
        assert_eq!(verdict(&table("actual", cell), None).outcome, Outcome::Unsure, "{cell}");
    }
    for (column, cell) in [("actual", "DF1F9B251C0BF45F"), ("result", "PASS")] {
        assert_eq!(verdict(&table(column, cell), None).outcome, Outcome::Agrees, "{cell}");
    }
    let one_block = "kc,count,BLOCK1,BLOCK2\n2BD6459F82C5BC00,24F20F,889EEAAF9ED1BA1ABBD8436232E440,";
    assert_eq!(verdict(one_block, None).outcome, Outcome::Unsure);
}

#[test]
fn json_that_names_its_algorithm_after_its_result_is_one_set_to_a_line() {
    let inputs = r#""algorithm": "a53-gsm", "count": "24F20F", "kc": "2BD6459F82C5BC00""#;
    let line =
        format!(r#"{{"actual": {{"BLOCK1": "889EEAAF9ED1BA1ABBD8436232E440"}}, "inputs": {{{inputs}}}}}"#) + "\n";
    assert_eq!(outcomes(&check_log(&line.repeat(3), None)), [Outcome::Agrees; 3]);
}

#[test]
fn the_manuals_example_gets_the_verdict_that_the_manual_promises() {
    let lines = include_str!("../../../docs/checking.md").lines().filter(|line| line.contains(" s_key="));
    let report = check_log(&lines.collect::<Vec<_>>().join("\n"), None);
    assert_eq!(outcomes(&report), [Outcome::Agrees, Outcome::Differs]);
    assert_eq!(findings_of(&report.verdicts[1]).cause_ids().unwrap(), "byte-order");
}
