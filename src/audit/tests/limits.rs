//! What a log may cost, and that no text can make the check panic.

use super::corpus::cases;
use super::*;
use crate::algorithms::testing::{check, edited, edits};
use proptest::sample::select;

#[test]
fn a_log_past_a_limit_is_refused_with_that_limit() {
    let set = format!("key = {KEY}\ninput = 0123456789ABCDEF\n");
    for (log, limit) in [
        (" ".repeat((8 << 20) + 1), "limit is 8 MiB"),
        ("[0xAA;65536]\n".repeat(400), "By line 17, the log’s repeats stand for more than 1 MiB"),
        ("AB".repeat(70_001), "more than 140,000 digits"),
        ("x 1234\n".repeat(10_001), "more than 10,000 without a known name"),
        (set + &"FL1.out = 12345678\n".repeat(100_000), "more than 100,000 values"),
    ] {
        let read = verdict(&log, None);
        assert_eq!(read.outcome, Outcome::Unreadable);
        assert!(read.doubts[0].to_string().contains(limit), "{}", read.doubts[0]);
    }
}

#[test]
fn a_log_that_costs_too_much_is_judged_in_part_and_does_not_agree() {
    let set = format!("key = {KEY}\ninput = EA024714AD5C4D84\noutput = DF1F9B251C0BF45F\n").repeat(10);
    let mut check = Check::new(&set, &[], Corrections::default());
    check.calls = doubt::MAX_CALLS;
    while check.advance() {}
    let report = check.report();
    assert_eq!((outcomes(&report), report.outcome()), (vec![Outcome::Agrees, Outcome::Unreadable], Outcome::Unsure));
    assert!(
        report.verdicts[1].doubts[0].to_string().contains("20,000,000 KASUMI calls, which is the limit. From line 4")
    );
}

#[test]
fn no_edit_of_a_log_panics_the_check() {
    #[rustfmt::skip]
    const PIECES: &[&str] = &[
        "0", "1", "F", "O", " ", "\n", "\r", "=", ":", ",", ";", "|", "\"", "'", "(", ")", "{", "}", "[", "]", "->", "0x",
        "0b", "b'", "\\x", "é", "€", "×", "\u{FEFF}", "Key", "FI11(", "seven", "block.99999999999.in", "Test Set 1",
        "Length = 4294967295", ",000", "[1]", "[0]=", "8'h", "\n0000: ", "\n*\n", " bits", "iv", "expected ", "round 1",
        "Iterated 0 times=", "12:34:56", ".len", "\n(", "m = 0", "repeat = 0", "kc", "keystream ", "0123456789abcdef",
    ];
    let logs: Vec<_> = cases().iter().map(|case| (case.log.clone(), case.form())).collect();
    let strategy = (select(logs), 0..3_usize, edits(PIECES, 10), proptest::bool::weighted(0.02));
    check(scaled(600), &strategy, |((log, form), skipped, edits, inquires)| {
        let log = edited(log.chars().skip(skipped * skipped * 9).take(1500), &edits);
        let report = check_log(&log, form.as_ref());
        assert!(report.marks.iter().all(|mark| log.get(mark.span.clone()).is_some()), "{log}");
        for verdict in &report.verdicts {
            let is_right = verdict.compared > 0 && verdict.values.iter().all(|value| !value.differs());
            assert!(verdict.outcome != Outcome::Agrees || is_right, "{log}");
            assert_eq!(verdict.doubts.is_empty(), matches!(verdict.outcome, Outcome::Agrees | Outcome::Differs));
            if inquires {
                start_diagnosing(verdict.clone());
            }
        }
    });
}

#[test]
fn the_sets_before_a_limit_are_kept() {
    let set = format!("key = {KEY}\ninput = EA024714AD5C4D84\noutput = 0123456789ABCDEF\n");
    let report = check_log(&format!("{}key = {KEY}\ninput = {}", set.repeat(2), "AB".repeat(70_001)), None);
    assert_eq!(outcomes(&report), [Outcome::Differs, Outcome::Differs, Outcome::Unreadable]);
}

#[test]
fn the_search_for_causes_stops_at_its_budget_and_says_so() {
    let set = |n: u64| format!("key={KEY} input={n:016X} repeat=10000 output=0123456789ABCDEF\n");
    let report = check_log(&(1..=10).map(set).collect::<Vec<_>>().concat(), None);
    let all = diagnose_at_once(&report);
    assert_eq!(
        all.values().filter(|found| found.unsearched == Some(crate::diagnosis::Unsearched::Mistakes)).count(),
        10
    );
    let entry = crate::report::LogEntry::new(
        crate::report::Fingerprint::unread(""),
        &report,
        &all,
        crate::report::Keys::LeftOut,
    );
    assert!(entry.not_checked.concat().contains("Some known mistakes in 10 differing sets"));
}

#[test]
fn another_version_above_an_export_is_not_its_format_s() {
    let export = crate::export::Export::Text.write(&Run::new(inputs(KASUMI)));
    assert_eq!(check_log(&format!("tool version 2.3\n{export}"), None).outcome(), Outcome::Agrees);
}
