//! The report to keep.

use super::mistaken::Broken;
use super::*;
use crate::algorithms::testing::check_runs;
use crate::export::Export;
use crate::input::log::Meaning;
use crate::report::{Document, Fingerprint, Keys, LogEntry};
use serde_json::{Value as Json, json};

const BLOCK: &str = "EA024714AD5C4D84";

fn document(name: &str, log: &str, keys: Keys) -> Document {
    let report = check_log(log, None);
    let findings = diagnose_at_once(&report);
    Document::new(vec![LogEntry::new(Fingerprint::new(name, log.as_bytes()), &report, &findings, keys)], "", keys)
}

fn both_forms(log: &str, keys: Keys) -> String {
    let document = document("log", log, keys);
    (document.json() + &document.text()).to_ascii_uppercase()
}

#[test]
fn the_hash_is_sha_256() {
    // FIPS 180-2, appendix B.1.
    let hash = "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad";
    assert_eq!(Fingerprint::new("", b"abc").sha256.as_deref(), Some(hash));
}

#[test]
fn a_report_has_each_set_with_its_divergence_and_its_cause() {
    let set = |output| format!("key={KEY} input={BLOCK} output={output}\n");
    let log = String::from("kc=2BD6459F82C5BC00 count=24F20F BLOCK1=889EEAAF9ED1BA1ABBD8436232E440\n")
        + &set("5FF40B1C259B1FDF")
        + &set("DF1F9B251C0BF45O");
    let report: Json = serde_json::from_str(&document("a.log", &log, Keys::LeftOut).json()).unwrap();
    assert_eq!([&report["format"], &report["version"]], [&json!("kasumi-explorer-report"), &json!(1)]);
    let (log, sets) = (&report["logs"][0], report["logs"][0]["sets"].as_array().unwrap());
    assert_eq!(sets.iter().map(|set| &set["verdict"]).collect::<Vec<_>>(), ["agrees", "differs", "unsure"]);
    assert_eq!(sets[1]["inputs"], json!({ "key": null, "input": BLOCK }));
    assert_eq!(
        sets[1]["divergences"],
        json!([{ "name": "output", "line": 2, "first_wrong_bit": 0, "computed": "DF1F9B251C0BF45F", "logged": "5FF40B1C259B1FDF" }])
    );
    assert_eq!([&sets[1]["causes"][0]["id"], &log["verdict"], &log["name"]], ["byte-order", "differs", "a.log"]);
    assert!(log["not_checked"].to_string().contains("1 set, on which the check is unsure"));
}

#[test]
fn no_key_and_no_subkey_is_in_a_report_unless_it_is_asked_for() {
    let set = format!("key = {KEY}\ninput = {BLOCK}\n");
    let chain = format!("key = {KEY}\ncount = 72A4F20F\nbearer = 0C\ndirection = 1\ndata = {BLOCK}\n");
    for (log, secret) in [
        (format!("{set}output = 0123456789ABCDEF"), &KEY[..8]),
        (format!("{set}output = {}", &KEY[16..]), &KEY[16..]),
        (format!("{set}KO1.1 = 1111\nL1 = F5DB5AB3"), "B3E8"),
        (format!("{set}L1 = 01234567"), "F5DB5AB3"),
        (format!("{chain}key.modified = {}1\nA.initial = 72A4F20F64000000", "0".repeat(31)), "7E8310CA"),
    ] {
        assert!(both_forms(&log, Keys::Included).contains(secret), "{log}");
        let report = both_forms(&log, Keys::LeftOut);
        assert!(report.contains("DIFFERS") && !report.contains(secret) && !report.contains(&KEY[..8]), "{report}");
    }
    // The key is damaged, or not known for one.
    for log in [
        format!("{}output = 0123456789ABCDEF", set.replace("F48", "F4O")),
        format!("{set}x2BD6_459F_82C5_B300: 1234\noutput = 0123456789ABCDEF"),
        format!("kasumi-vectors/v9/{KEY}\n{set}output = 0123456789ABCDEF"),
        format!("a={KEY} b={BLOCK} c=1111222233334444"),
    ] {
        assert!(!both_forms(&log, Keys::LeftOut).replace('_', "").contains(&KEY[..8]), "{log}");
    }
    check_runs(2, |run| {
        let (field, key) = run.inputs().fields().find(|(field, _)| Meaning::Input(field.param).is_key()).unwrap();
        let (key, log) = (key.to_string(), Export::Json.write(run));
        // With another key, nearly every value differs.
        let other = run.inputs().flipped(&crate::algorithms::Flip { param: field.param, bit: 63 }.into()).unwrap();
        let log = log.replacen(&key, &other.get(field.param).unwrap().to_string(), 1);
        let report = check_log(&log, None);
        let entry = LogEntry::new(Fingerprint::unread(""), &report, &[].into_iter().collect(), Keys::LeftOut);
        assert!(!Document::new(vec![entry], "", Keys::LeftOut).json().contains(&key[..8]));
    });
}

#[test]
fn a_name_cannot_steer_a_terminal_or_forge_a_line() {
    let text = document("a\nVerdict: agrees\u{1B}[2J\u{202E}", "nothing", Keys::LeftOut).text();
    assert!(!text.contains(['\u{1B}', '\u{202E}']) && !text.contains("\nVerdict: agrees"), "{text}");
}

#[test]
fn the_cause_that_fits_every_set_leads_and_those_that_fit_by_the_way_do_not() {
    let log = suites::filled(Algorithm::F9, Broken { bug: "unmasked", entry: None });
    let causes = document("log", &log, Keys::LeftOut).logs.remove(0).causes;
    assert!(causes[0].contains("Bits past LENGTH") && !causes.concat().contains("inverted"), "{causes:?}");
}

#[test]
fn a_report_is_not_taken_for_a_log() {
    let document = document("log", &format!("key={KEY} input={BLOCK} output=0123456789ABCDEF"), Keys::Included);
    for report in [document.json(), document.text()] {
        assert_eq!(check_log(&report, None).outcome(), Outcome::Unreadable);
    }
}
