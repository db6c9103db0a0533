//! Our own test inputs, as they come back from spreadsheets and glue code.

use super::*;
use crate::algorithms::Algorithm::{A53Gsm, F8, F9, Kasumi};
use crate::trace::{Mode, Param};
use crate::vectors::{Answers, FileFormat, Sheet, Suite, named_sheets};
use strum::VariantArray;

fn sheet(algorithm: Algorithm) -> Sheet {
    Sheet::new(Suite::new(algorithm, 1))
}

fn answers(algorithm: Algorithm) -> String {
    sheet(algorithm).write(FileFormat::Csv, Answers::Included)
}

/// The CSV with its answers, each row's cells changed by `change`.
fn changed(algorithm: Algorithm, change: impl Fn(usize, &mut Vec<String>)) -> String {
    let line = |(row, line): (usize, &str)| {
        let mut cells = line.split(',').map(Into::into).collect();
        if row > 0 {
            change(row, &mut cells);
        }
        cells.join(",") + "\n"
    };
    answers(algorithm).lines().enumerate().map(line).collect()
}

#[track_caller]
fn assert_all_agree(log: &str) {
    let report = check_log(log, None).strict();
    let doubts: Vec<_> = report.verdicts.iter().flat_map(|verdict| &verdict.doubts).take(3).collect();
    assert_eq!((report.outcome(), report.suites.len()), (Outcome::Agrees, 1), "{doubts:?} {}", &log[..400]);
}

#[test]
fn each_format_is_read_back_with_its_answers_and_never_agrees_without() {
    let both_ways = Sheet::new(Suite::new(Kasumi, 3).with(Mode::Decrypt).unwrap());
    for mut sheet in Algorithm::ALL.iter().map(|&algorithm| sheet(algorithm)).chain([both_ways]) {
        for &format in FileFormat::VARIANTS {
            let file = sheet.write(format, Answers::Included);
            assert_all_agree(&file);
            assert_all_agree(&file.replace('\n', "\r\n"));
            assert_ne!(check_log(&file[..file.len() * 9 / 10], None).outcome(), Outcome::Agrees, "{format:?}");
            let empty = check_log(&sheet.write(format, Answers::LeftOut), None);
            assert_eq!(empty.count(Outcome::Unsure), sheet.rows.len(), "{format:?}");
        }
        let result = sheet.rows[2].cells.last_mut().unwrap();
        *result = result.with_bits(result.bits().flipped(0));
        for &format in FileFormat::VARIANTS {
            let report = check_log(&sheet.write(format, Answers::Included), None);
            assert_eq!(
                (report.count(Outcome::Differs), report.verdicts[2].outcome),
                (1, Outcome::Differs),
                "{format:?}"
            );
        }
    }
}

#[test]
fn a_file_of_version_1_is_still_judged_and_version_2_keeps_its_columns() {
    for &algorithm in Algorithm::ALL {
        let first = named_sheets(&format!("kasumi-vectors/v1/{}/1", algorithm.id())).0[0]
            .write(FileFormat::Csv, Answers::Included);
        assert_all_agree(&first);
        assert!(answers(algorithm).starts_with(&first.replace("/v1/", "/v2/")));
    }
}

#[test]
fn a_stale_key_schedule_and_a_16_bit_length_are_caught() {
    for &algorithm in Algorithm::ALL {
        let rows = Suite::new(algorithm, 1).rows();
        let halves = |inputs: &Inputs| {
            let key = inputs.bits(algorithm.fields()[0].param);
            [0, key.len() / 2].map(|from| key.slice(from, key.len() / 2))
        };
        let kept = |pair: &[crate::algorithms::Edge]| {
            [0, 1].map(|half| halves(&pair[0].inputs)[half] == halves(&pair[1].inputs)[half])
        };
        let kept: Vec<_> = rows.windows(2).map(kept).collect();
        assert!(
            [[true, true], [true, false], [false, true]].iter().all(|wanted| kept.contains(wanted)),
            "{algorithm:?}"
        );
    }
    assert!(Suite::new(F9, 1).rows().iter().any(|row| row.inputs.word::<usize>(Param::Length) > 65_535));
}

#[test]
fn what_spreadsheets_and_glue_code_do_is_taken() {
    let decimals = changed(A53Gsm, |_, cells| cells[3] += ".00");
    for log in [
        decimals.replace(',', ";").replace('.', ","),
        decimals.replace(',', "\t"),
        decimals,
        answers(F9)
            .lines()
            .enumerate()
            .map(|(row, line)| format!("{},{line}\n", if row > 0 { row.to_string() } else { String::new() }))
            .collect::<Vec<_>>()
            .concat(),
        sheet(F9).write(FileFormat::Memh, Answers::Included).replace(" 0", "\n// 0x00000010\n0"),
        changed(F8, |_, cells| cells[6] = format!("{:E}", cells[6].parse::<f64>().unwrap()).replace('E', "E+0")),
        changed(F8, |_, cells| cells.insert(8, String::new())),
        changed(A53Gsm, |_, cells| cells.splice(6..6, [String::new(), String::new()]).for_each(drop)),
        changed(F9, |_, cells| cells[0].insert_str(0, "MAC: 69 7 94 164, A=0123456789ABCDEF\n")),
        changed(F9, |_, cells| {
            for cell in cells {
                *cell = format!("\"{}\"", cell.to_lowercase().replace("0x", ""));
            }
        }),
        answers(F9).lines().skip(1).collect::<Vec<_>>().into_iter().rev().collect::<Vec<_>>().join("\n"),
    ] {
        assert_all_agree(&log);
    }
}

#[test]
fn what_is_not_taken_is_named_by_its_row_and_cell() {
    let of_row_3 = |change: fn(&mut Vec<String>)| {
        changed(F9, |row, cells| {
            if row == 3 {
                change(cells);
            }
        })
    };
    for (log, words) in [
        (of_row_3(|cells| cells[3] = "1.23E+07".into()), "Row 3 came back with “1.23E+07” as its count"),
        (of_row_3(|cells| cells[6] = "63".into()), "Row 3 came back with “63” as its length"),
        (of_row_3(|cells| cells.push("0x12345678".into())), "Row 3 has “0x12345678” after its last column"),
        (of_row_3(|cells| cells[8] = "1.23E+07".into()), "output should be 8 hex digits"),
        (answers(F9) + "Segmentation fault\n", "Line 70 says that something failed"),
    ] {
        let report = check_log(&log, None);
        let doubts: Vec<_> =
            report.verdicts.iter().flat_map(|verdict| &verdict.doubts).map(ToString::to_string).collect();
        assert!(report.outcome() == Outcome::Unsure && doubts.len() == 1 && doubts[0].contains(words), "{doubts:?}");
    }
}

#[test]
fn skipped_rows_are_in_the_headline() {
    let report = check_log(
        &changed(F9, |row, cells| {
            if row > 1 {
                cells[8] = "skip".into();
            }
        }),
        None,
    );
    assert_eq!(crate::report::sentences::tally(&report), "68 sets: 1 agrees, 67 skipped");
    assert_eq!([report.outcome(), report.strict().outcome()], [Outcome::Agrees, Outcome::Unsure]);
}

#[test]
fn a_pattern_is_named_only_where_it_is_exact() {
    let pattern = |algorithm, is_wrong: fn(&Inputs) -> bool| {
        let mut sheet = sheet(algorithm);
        for row in sheet.rows.iter_mut().filter(|row| is_wrong(&row.inputs)) {
            let result = row.cells.last_mut().unwrap();
            *result = result.with_bits(result.bits().flipped(0));
        }
        crate::diagnosis::pattern(&check_log(&sheet.write(FileFormat::Csv, Answers::Included), None))
    };
    for (found, words) in [
        (pattern(F8, |inputs| inputs.flag(Param::Direction)), "DIRECTION is 1"),
        (pattern(F8, |inputs| inputs.word::<u8>(Param::Bearer) >= 16), "BEARER is 16 or more"),
        (pattern(F9, |inputs| inputs.word::<usize>(Param::Length) % 64 == 63), "LENGTH mod 64 is 63"),
        (pattern(F9, |inputs| !inputs.word::<usize>(Param::Length).is_multiple_of(8)), "LENGTH is not a multiple of 8"),
    ] {
        assert!(found.as_ref().is_some_and(|found| found.contains(words) && !found.contains(", and")), "{found:?}");
    }
    assert_eq!(pattern(F8, |inputs| inputs.word::<u8>(Param::Key) % 2 == 0), None);
}
