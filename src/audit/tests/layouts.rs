//! Reading logs: the documents' layouts, our own exports, and free-form output.

use super::*;
use crate::algorithms::testing::{check, check_runs, draw, edited, edits, every_kind};
use crate::export::{Export, printout};
use crate::published::sets;
use crate::trace::Name;
use proptest::sample::select;

fn text(id: &str) -> String {
    printout(&Run::new(inputs(id)))
}

fn first(verdict: &Verdict) -> Option<(String, bool)> {
    verdict.differences().next().map(|value| (value.path.to_string(), value.misprint))
}

fn damaged(verdict: &Verdict) -> Vec<String> {
    verdict.damaged.iter().map(|damage| damage.path.to_string()).collect()
}

#[test]
fn every_export_reads_back_as_agreeing() {
    let reads_back = |run: &Run| {
        for export in Export::ALL {
            let file = export.write(run);
            let report = check_log(&file, None);
            let [verdict] = &report.verdicts[..] else { panic!("not one set: {file}") };
            assert_eq!((verdict.outcome, &verdict.damaged[..], report.unused), (Outcome::Agrees, &[][..], 0), "{file}");
            assert!(
                run.results().iter().all(|&name| verdict.values.iter().any(|value| value.path.name == name)),
                "{file}"
            );
        }
    };
    check_runs(6, reads_back);
    for set in sets() {
        reads_back(&Run::new(set.inputs.clone()));
    }
}

#[test]
fn exports_of_version_1_keep_opening_and_newer_ones_are_refused() {
    let files = [
        include_str!("../../../tests/formats/run-v1.txt"),
        include_str!("../../../tests/formats/run-v1.json"),
        include_str!("../../../tests/formats/run-v1.csv"),
    ];
    for file in files {
        let read = verdict(file, None);
        assert_eq!((read.outcome, read.set.map(|set| set.id)), (Outcome::Agrees, Some("35.203-f8-3")));
        assert_eq!(
            verdict(&file.replace("\r\n", ",checked\r\n").replace("\"version\": 1", "\"version\": 1.0"), None).compared,
            read.compared
        );
        let newer = file
            .replace("version 1", "version 2")
            .replace("\"version\": 1", "\"version\": 2")
            .replace("version,1", "version,2");
        assert!(verdict(&newer, None).doubts[0].to_string().contains("format version “2”"));
    }
}

#[test]
fn the_layouts_survive_a_pdf() {
    let manglings: [fn(&str) -> String; 8] = [
        |text| text.replace('\n', " "),
        |text| text.replace("  ", "\t"),
        |text| text.replace("  ", " | "),
        |text| text.replace('\n', "\r"),
        |text| text.replace('\n', "\r\n\r\n"),
        |text| text.replace("FO", "F0").replace("KIi", "Kli").replace("->", " → "),
        |text| text.replace(" = ", "\n\t"),
        |text| text.replace("KIi", "KLi").replace("\n  FI", "FI").replace("\n   nine", "nine"),
    ];
    for set in sets() {
        let clean = verdict(&text(set.id), None);
        assert!(clean.compared >= set.values().len(), "{}", set.id);
        for mangle in manglings {
            let log = mangle(&text(set.id));
            let read = verdict(&log, None);
            assert_eq!((read.outcome, read.compared, read.set), (Outcome::Agrees, clean.compared, Some(set)), "{log}");
        }
    }
}

#[test]
fn each_of_several_sets_has_its_own_verdict() {
    let log: String = sets().iter().map(|set| text(set.id)).collect();
    let report = check_log(&log.replace("A9DAF1FF\n", "A9DAF1FE\n"), None);
    assert_eq!(
        report.verdicts.iter().map(|verdict| verdict.set.unwrap()).collect::<Vec<_>>(),
        sets().iter().collect::<Vec<_>>()
    );
    let differing: Vec<_> = report
        .verdicts
        .iter()
        .filter(|verdict| verdict.outcome != Outcome::Agrees)
        .map(|verdict| verdict.set.unwrap().id)
        .collect();
    assert_eq!(differing, ["35.203-f9-2"]);
}

#[test]
fn a_damaged_token_is_neither_agreement_nor_difference() {
    for damage in ["23DD1041AECECAE7B", "23DD1041AEECA7B", "23DD1O41AEECAE7B"] {
        let read = verdict(&text("35.203-f8-1").replace("23DD1041AEECAE7B", damage), None);
        assert_eq!((read.outcome, read.compared, damaged(&read)), (Outcome::Agrees, 42, vec!["block.1.out".into()]));
    }
    let alone = verdict("output = DF1F9B251COBF45F", Some(&inputs("35.203-kasumi-1")));
    assert_eq!((alone.outcome, damaged(&alone)), (Outcome::Unsure, vec!["output".into()]));
}

#[test]
fn damaged_inputs_are_restored_only_from_a_published_set() {
    for (from, to, name) in [
        ("1BFB2F494624FB50", "1BF2F494624FB50", "data"),
        ("= EFA8B222", "= EFA8B22", "key"),
        ("= E28BCF7B\n", "= E28BC7B\n", "count"),
    ] {
        let read = verdict(&text("35.203-f8-2").replace(from, to), None);
        let restored = by_id("35.203-f8-2");
        assert_eq!(
            (read.outcome, damaged(&read), read.inputs.unwrap().1.identified),
            (Outcome::Agrees, vec![name.into()], restored)
        );
    }
    let unknown = verdict("key = 0123O\ninput = 0011223344556677\noutput = 0011223344556677", None);
    assert_eq!((unknown.outcome, damaged(&unknown)), (Outcome::Unsure, vec!["key".into()]));
}

#[test]
fn a_wrong_value_with_right_successors_is_a_misprint() {
    let read = verdict(&text("35.203-kasumi-1").replace("FI12(D35D", "FI12(D35E"), None);
    assert_eq!((read.outcome, first(&read)), (Outcome::Differs, Some(("FI1.2.in".into(), true))));
}

#[test]
fn named_values_come_in_any_order_and_the_first_is_the_earliest_computed() {
    let report = check_log(
        "output = 0000000000000000\nhello there\nFO1.out = 58871736\nFI1.1.nine.2 = 4B\nKL1.1=0x57ac",
        Some(&inputs("35.203-kasumi-1")),
    );
    assert_eq!((report.verdicts[0].compared, first(&report.verdicts[0])), (4, Some(("FO1.out".into(), false))));
    let inside = verdict("block.3/L0 = ED7EF11A\nblock.3/R0 = BC04823B", Some(&inputs("35.203-f8-1")));
    assert_eq!(first(&inside).unwrap().0, "block.3/R0");
}

#[test]
fn a_bare_result_is_compared_and_can_identify_its_set() {
    for log in ["DF1F9B251C0BF45F", "df 1f 9b 25 1c 0b f4 5f\n", "{0xDF1F9B25, 0x1C0BF45F}"] {
        assert_eq!(verdict(log, Some(&inputs("35.203-kasumi-1"))).outcome, Outcome::Agrees);
    }
    assert_eq!(first(&verdict("DF1F9B251C0BF45E", Some(&inputs("35.203-kasumi-1")))).unwrap().0, "output");
    assert_eq!(verdict("2BEEF3AC", None).set.unwrap().id, "35.204-f9-2");
    assert_eq!(
        verdict("5CA3406AA244CF69CF047AADA2DF40", Some(&inputs("55.217-a53-gsm-1"))).values[0].path.name,
        Name::Block2
    );
}

#[test]
fn nothing_compared_is_never_agreement() {
    for (log, outcome) in [
        ("", Outcome::Unreadable),
        ("all tests passed", Outcome::Unreadable),
        ("key = 2BD6459F82C5B300952C49104881FF48\ninput = EA024714AD5C4D84", Outcome::Unsure),
        ("[dbg] in EA024714AD5C4D84", Outcome::Unsure),
    ] {
        assert_eq!(verdict(log, Some(&inputs("35.203-kasumi-1"))).outcome, outcome, "{log}");
    }
}

#[test]
fn free_form_output_is_followed_by_value() {
    let form = inputs("35.203-kasumi-1");
    let run = Run::new(form.clone());
    let log = |rounds: u8, wrong_from: u8| -> String {
        let half =
            |name: Name, wrong: bool| run.chain().value(name).unwrap().word() ^ if wrong { 0x5A5A_1234 } else { 0 };
        let line = |i| {
            format!(
                "[20261220 10:01:0{i}] rnd {i} left={:08x} right={:08x}\n",
                half(Name::L(i), i >= wrong_from),
                half(Name::R(i), i > wrong_from)
            )
        };
        (0..=rounds).map(line).collect::<Vec<_>>().concat()
    };
    let trail = |read: &Verdict| read.trail.map(|trail| (trail.last.name, trail.is_complete));
    let stopped = verdict(&log(3, 9), Some(&form));
    assert_eq!((stopped.outcome, trail(&stopped)), (Outcome::Agrees, Some((Name::L(3), false))));
    let astray = verdict(&log(8, 5), Some(&form));
    assert_eq!((first(&astray).unwrap().0.as_str(), trail(&astray)), ("L5", Some((Name::L(4), false))));
}

#[test]
fn no_log_panics_the_reader_and_agreement_needs_a_comparison() {
    #[rustfmt::skip]
    const PIECES: &[&str] = &[
        "0", "F", "O", " ", "\n", "=", "(", "->", "0x", "é", "€", "Key", "FI11(", "seven", "block.99999999999.in",
        "Test Set 1", "Length = 4294967295", ",000", "[1]",
    ];
    let runs = draw(&every_kind()).into_iter().map(Run::new);
    let logs: Vec<_> = runs.flat_map(|run| Export::ALL.map(|export| export.write(&run))).collect();
    let form = inputs("55.217-a53-gsm-1");
    let cases = (select(logs), 0..200_usize, 0..900_usize, edits(PIECES, 8), proptest::bool::weighted(0.05));
    check(3000, &cases, |(log, skipped, kept, edits, inquires)| {
        for verdict in check_log(&edited(log.chars().skip(skipped).take(kept), &edits), Some(&form)).verdicts {
            let agrees = verdict.values.iter().all(|value| value.logged == value.computed) && verdict.compared > 0;
            assert!(verdict.outcome != Outcome::Agrees || agrees);
            if inquires {
                start_diagnosing(verdict);
            }
        }
    });
}
