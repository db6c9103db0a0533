//! `kasumi-check`, as a script would run it.

use kasumi_explorer::Kasumi;
use serde_json::Value;
use std::io::Write;
use std::process::{Command, Stdio};

const SET: &str = "key=2BD6459F82C5B300952C49104881FF48 input=EA024714AD5C4D84 output=";

/// The exit status, and all that it printed.
fn run(arguments: &[&str], input: &[u8]) -> (i32, String) {
    let mut command = Command::new(env!("CARGO_BIN_EXE_kasumi-check"));
    let mut child =
        command.args(arguments).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    // It may refuse the input before it has all of it.
    _ = child.stdin.take().unwrap().write_all(input);
    let output = child.wait_with_output().unwrap();
    (output.status.code().unwrap(), String::from_utf8([output.stdout, output.stderr].concat()).unwrap())
}

fn file(name: &str, text: &str) -> String {
    let path = format!("{}/{name}", env!("CARGO_TARGET_TMPDIR"));
    std::fs::write(&path, text).unwrap();
    path
}

#[test]
fn the_status_is_0_for_agreement_1_for_a_difference_and_2_otherwise() {
    let right = file("right.log", &format!("{SET}DF1F9B251C0BF45F"));
    let wrong = file("wrong.log", &format!("{SET}5FF40B1C259B1FDF"));
    let (unsure, empty) = (file("unsure.log", &format!("{SET}DF1F9B251C0BF45F FAILED")), file("empty.log", ""));
    for (files, status) in [
        (vec![&*right, &right], 0),
        (vec![&right, &wrong], 1),
        (vec!["no such file", &wrong], 1),
        (vec![&right, &unsure], 2),
        (vec![&right, &empty], 2),
        (vec![&right, "no such file"], 2),
        (vec!["."], 2),
    ] {
        assert_eq!(run(&[&["check"], &files[..]].concat(), b"").0, status, "{files:?}");
    }
    assert!(run(&["check", &wrong], b"").1.ends_with("The result is printed in reversed byte order.\n"));
}

#[test]
fn test_inputs_are_judged_from_standard_input() {
    let (status, csv) = run(&["vectors", "kasumi", "--seed", "7"], b"");
    assert_eq!((status, run(&["check"], csv.as_bytes()).0), (0, 2));
    let line = |line: &str| match line.split(",0x").collect::<Vec<_>>()[..] {
        [_, key, block] => {
            let (key, block) = (u128::from_str_radix(key, 16), u64::from_str_radix(block.trim_end_matches(','), 16));
            format!("{line}{:016x}\n", Kasumi::new(key.unwrap()).encrypt(block.unwrap()))
        }
        _ => format!("{line}\n"),
    };
    let (status, report) = run(&["check", "-", "--json"], csv.lines().map(line).collect::<String>().as_bytes());
    let report: Value = serde_json::from_str(&report).unwrap();
    assert_eq!((status, report["logs"][0]["sets"].as_array().unwrap().len()), (0, csv.lines().count() - 1));
}

#[test]
fn keys_are_printed_only_when_asked_for() {
    let has_key =
        |arguments: &[&str]| run(arguments, format!("{SET}DF1F9B251C0BF45F").as_bytes()).1.contains("2BD6459F");
    assert_eq!([&["check"][..], &["check", "--json"], &["check", "--keys"]].map(has_key), [false, false, true]);
}

#[test]
fn bad_arguments_and_endless_input_are_refused_with_the_cause() {
    for (arguments, input, cause) in [
        (&["vectors", "a53"][..], Vec::new(), "a53-gsm"),
        (&["vectors", "f8", "--seed", "x"], Vec::new(), "--seed"),
        (&["check"], vec![b'0'; 9 << 20], "8 MiB"),
    ] {
        let (status, said) = run(arguments, &input);
        assert!(status == 2 && said.contains(cause), "{said}");
    }
}
