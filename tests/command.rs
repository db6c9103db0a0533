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

/// What a tool prints. It must succeed, and have nothing to warn of.
fn tool(name: &str, arguments: &[&str]) -> String {
    let output = Command::new(name).args(arguments).output().unwrap_or_else(|_| panic!("{name} is missing"));
    assert!(output.status.success() && output.stderr.is_empty(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

fn answers(algorithm: &str, format: &str) -> String {
    run(&["vectors", algorithm, "--answers", "--format", format], b"").1
}

#[track_caller]
fn assert_has_every_row(algorithm: &str, printed: &str) {
    let (status, report) = run(&["check", "--strict"], printed.as_bytes());
    let rows = answers(algorithm, "csv").lines().count() - 1;
    assert!(status == 0 && report.contains(&format!("{rows} sets: all agree")), "{report}");
}

#[test]
fn a_verilog_simulator_reads_the_answers() {
    let memory = answers("f9", "memh");
    let last = memory.split_once("vectors [0:").unwrap().1.split_once(']').unwrap().0;
    let (bench, path) = (file("f9.vvp", ""), file("f9.memh", &memory));
    tool("iverilog", &[&format!("-DLAST={last}"), &format!("-DFILE=\"{path}\""), "-o", &bench, "tests/benches/f9.v"]);
    let printed = tool("vvp", &[&bench]);
    assert!(!printed.contains("WARNING"), "{printed}");
    assert_has_every_row("f9", &printed);
}

#[test]
fn a_c_compiler_reads_the_answers() {
    let strict = ["-std=c99", "-pedantic", "-Wall", "-Wextra", "-Werror", "-I", env!("CARGO_TARGET_TMPDIR")];
    let algorithms = ["kasumi", "f8", "f9", "kgcore", "a53-gsm", "a53-ecsd", "gea3"];
    let includes = algorithms.map(|id| format!("#include \"{}\"\n", file(&format!("{id}.h"), &answers(id, "c"))));
    tool("cc", &[&strict[..], &["-fsyntax-only", &file("all.c", &includes.concat())]].concat());
    let bench = file("f8-bench", "");
    tool("cc", &[&strict[..], &["-o", &bench, "tests/benches/f8.c"]].concat());
    assert_has_every_row("f8", &tool(&bench, &[]));
}

#[test]
fn a_strict_check_wants_each_result_each_input_and_each_row() {
    let trace = SET.replace("output=", "\nL1=F5DB5AB3");
    let f9 =
        "key=2BD6459F82C5B300952C49104881FF48 count=38A6F056 fresh=B8AEFDA9 data=3332346263393861373479 mac=46E00D4B";
    let csv = answers("kasumi", "csv");
    let skipped = format!("{},skip", csv.rsplit_once(',').unwrap().0);
    for (log, cause) in [(&*trace, "output should be 16 hex digits"), (f9, "found by trial"), (&skipped, "1 skipped")] {
        let (status, report) = run(&["check", "--strict"], log.as_bytes());
        assert!(status == 2 && report.contains(cause), "{report}");
        assert_eq!(run(&["check"], log.as_bytes()).0, 0, "{log}");
    }
    assert_eq!(run(&["check", "--strict", "--input", "direction=0"], f9.as_bytes()).0, 0);
}

#[test]
fn the_command_takes_the_algorithm_the_inputs_and_the_labels() {
    let (key, log) = ("key=000102030405060708090A0B0C0D0E0F", b"inp=0011223344556677 outp=0123456789ABCDEF");
    let (status, report) = run(&["check"], log);
    assert!(status == 2 && report.contains("--label") && !report.contains("form"), "{report}");
    let told = ["check", "--algorithm", "kasumi", "--input", key, "--label", "inp=input", "--label", "outp=result"];
    let (status, report) = run(&told, log);
    assert!(status == 1 && report.contains("inp: Input, in hex. You said so."), "{report}");
    for (option, value, cause) in [
        ("--label", "inq=input", "The labels are “inp” and “outp”"),
        ("--label", "inp=block", "a label can mean"),
        ("--input", "key=12", "needs 32"),
        ("--input", "kee=12", "no input has that name"),
    ] {
        let (status, said) = run(&["check", option, value], log);
        assert!(status == 2 && said.contains(cause), "{said}");
    }
}

#[test]
fn the_trace_that_a_report_names_agrees_with_the_right_result() {
    let (_, report) = run(&["check", "--keys"], format!("{SET}0123456789ABCDEF").as_bytes());
    assert!(report.contains("No known cause fits.\n      Next, print the halves"), "{report}");
    let command = report.split_once("kasumi-check ").unwrap().1.lines().next().unwrap();
    let (status, trace) = run(&command.split(' ').collect::<Vec<_>>(), b"");
    assert!(status == 0 && trace.contains("F5DB5AB3") && trace.contains("DF1F9B251C0BF45F"), "{trace}");
    assert_eq!(run(&["check", "--strict"], trace.as_bytes()).0, 0);
    assert!(run(&["trace", "f8", "key=00"], b"").1.contains("COUNT"));
}

#[test]
fn a_report_names_the_implementation_and_passes_on_no_control_characters() {
    let log = format!("Test 1 \u{9B}2J\u{7F}\n{}DF1F9B251C0BF45F", SET.replace("input", "\u{202E}in"));
    for format in [&["--json"][..], &[]] {
        let (_, report) = run(&[&["check", "--implementation", "core 1.2\u{9B}\x1B"], format].concat(), log.as_bytes());
        assert!(report.contains("core 1.2") && !report.contains(['\u{9B}', '\x1B', '\u{7F}', '\u{202E}']), "{report}");
    }
    let json = run(&["check", "--json", "--implementation", "a\u{9B}\u{9B}"], log.as_bytes()).1;
    assert_eq!(serde_json::from_str::<Value>(&json).unwrap()["implementation"], "a\u{9B}\u{9B}");
}

#[test]
fn each_part_of_a_file_is_decoded_or_refused() {
    let wide = |text: &str| text.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>();
    let (right, wrong) = (format!("{SET}DF1F9B251C0BF45F\r\n"), format!("{SET}0123456789ABCDEF\r\n"));
    for (first, second) in [(&right, &wrong), (&wrong, &right)] {
        for mixed in [[wide(&format!("\u{FEFF}{first}")), second.clone().into()], [first.clone().into(), wide(second)]]
        {
            let (status, report) = run(&["check"], &mixed.concat());
            assert!(status == 1 && report.contains("2 sets: 1 agrees, 1 differs"), "{report}");
        }
    }
    assert_eq!(run(&["check"], &[right.as_bytes(), &[0x1F, 0x8B, 8, 0, 0, 0, 0, 3, 0xC7]].concat()).0, 2);
    assert!(run(&["check"], b"PK\x03\x04\x14\0").1.contains("Save the sheet as CSV"));
}
