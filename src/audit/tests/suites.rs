//! The test inputs: that they reach their edges, catch every known mistake, and are judged fairly when they come back.

use super::mistaken::Broken;
use super::*;
use crate::algorithms::Algorithm::{A53Ecsd, A53Gsm, F8, F9, Gea3, Kasumi, Kgcore};
use crate::algorithms::{Fill, Source, words_from};
use crate::trace::{Bits, Param, Word};
use crate::vectors::blind_spots::{BlindSpots, caught_by};
use crate::vectors::{Answers, FileFormat, Returned, Sheet, Suite, named_sheets};
use doubt::Doubt;
use sha2::{Digest, Sha256};
use std::collections::BTreeSet;
use std::task::Poll;

/// Those that the independent implementation has.
const IMPLEMENTED: [Algorithm; 5] = [Kasumi, F8, F9, A53Gsm, Gea3];
const SOUND: Broken = Broken { bug: "", entry: None };

fn rows(algorithm: Algorithm, seed: u32) -> Vec<Inputs> {
    Suite::new(algorithm, seed).rows().into_iter().map(|row| row.inputs).collect()
}

fn csv(algorithm: Algorithm, seed: u32) -> String {
    Sheet::new(Suite::new(algorithm, seed)).write(FileFormat::Csv, Answers::LeftOut)
}

/// The file, with each row's empty cells replaced by what `results` gives.
fn filled_by(algorithm: Algorithm, seed: u32, results: impl Fn(&Inputs) -> String) -> String {
    let file = csv(algorithm, seed);
    let (header, lines) = file.split_once('\n').unwrap();
    let line = |(line, row): (&str, Inputs)| format!("{},{}", line.trim_end_matches(','), results(&row));
    format!("{header}\n{}", lines.lines().zip(rows(algorithm, seed)).map(line).collect::<Vec<_>>().join("\n"))
}

fn cells(program: Broken, inputs: &Inputs) -> String {
    program.results(inputs).replace("BLOCK1 = ", "").replace("\nBLOCK2 = ", ",")
}

pub(super) fn filled(algorithm: Algorithm, program: Broken) -> String {
    filled_by(algorithm, 1, |row| cells(program, row))
}

fn our_results(inputs: &Inputs) -> Vec<String> {
    let run = Run::results_only(inputs.clone());
    run.results().into_iter().map(|name| run.value(name.into()).unwrap().to_string()).collect()
}

fn at_once<T>(work: impl Future<Output = T>) -> T {
    let Poll::Ready(value) = std::pin::pin!(work).poll(&mut Context::from_waker(Waker::noop())) else { panic!() };
    value
}

#[test]
fn the_rows_reach_the_edges_and_stay_small() {
    let seen = |algorithm, param| rows(algorithm, 1).iter().map(|row| row.word(param)).collect::<BTreeSet<usize>>();
    for (algorithm, param, count) in [(F8, Param::Bearer, 32), (Kgcore, Param::Cb, 32), (Gea3, Param::Direction, 2)] {
        assert_eq!(seen(algorithm, param).len(), count);
    }
    let f9: Vec<(usize, u8)> =
        rows(F9, 1).iter().map(|row| (row.word(Param::Length), row.word(Param::Direction))).collect();
    assert!((56..=72).all(|length| f9.contains(&(length, 0)) && f9.contains(&(length, 1))));
    for (algorithm, param, unit) in [(F8, Param::Length, 1), (Gea3, Param::M, 8), (Kgcore, Param::Cl, 1)] {
        assert!(seen(algorithm, param).last().unwrap() * unit > 257 * 64);
    }
    for (algorithm, string) in
        [(F8, Param::Data), (F9, Param::Data), (A53Gsm, Param::Kc), (A53Ecsd, Param::Kc), (Gea3, Param::Kc)]
    {
        let has_stray = |row: &&Inputs| row.get(string).unwrap().bits().count_ones() > row.bits(string).count_ones();
        let ends: BTreeSet<_> =
            rows(algorithm, 1).iter().filter(has_stray).map(|row| row.used_bits(string) % 8).collect();
        assert_eq!(ends, (1..8).collect(), "{algorithm:?}");
    }
    for &algorithm in Algorithm::ALL {
        let file = csv(algorithm, 1);
        // A spreadsheet's cell holds 32,767 characters, and a result is no longer than the data.
        assert!(file.lines().count() <= 75 && file.len() < 32_000, "{algorithm:?}");
    }
}

/// Files that users hold name only a version and a seed. If this fails, the change needs a new version.
#[test]
fn a_seed_always_gives_the_same_file() {
    for (version, hash) in [(1, "54C0BC2DBFE087EE"), (2, "0BCCF5F0038E1715")] {
        let sheets = Algorithm::ALL
            .iter()
            .flat_map(|algorithm| named_sheets(&format!("kasumi-vectors/v{version}/{}/1", algorithm.id())).0);
        let all: String = sheets.map(|sheet| sheet.write(FileFormat::Csv, Answers::LeftOut)).collect();
        assert_eq!(Bits::from_bytes(&Sha256::digest(all)[..8]).to_string(), hash);
    }
    assert_ne!(rows(F9, 1), rows(F9, 2));
}

#[test]
fn right_results_agree_and_wrong_ones_differ_in_every_row() {
    for &algorithm in Algorithm::ALL {
        for seed in (0..scaled(3)).chain([u32::MAX]) {
            let right = check_log(&filled_by(algorithm, seed, |row| our_results(row).join(",")), None);
            assert_eq!(right.outcome(), Outcome::Agrees, "{algorithm:?} {seed}: {:?}", right.suites);
            let spoil = |digits: &String| Bits::from_hex(digits).unwrap().flipped(0).to_string();
            let wrong =
                filled_by(algorithm, seed, |row| our_results(row).iter().map(spoil).collect::<Vec<_>>().join(","));
            let wrong = check_log(&wrong, None);
            assert_eq!(wrong.count(Outcome::Differs), right.verdicts.len(), "{algorithm:?} {seed}");
            assert!(wrong.suites[0].is_complete(), "{algorithm:?} {seed}");
        }
    }
}

#[test]
fn the_json_comes_back_as_the_csv_does() {
    for &algorithm in Algorithm::ALL {
        let mut file: serde_json::Value =
            serde_json::from_str(&Sheet::new(Suite::new(algorithm, 5)).write(FileFormat::Json, Answers::LeftOut))
                .unwrap();
        assert_eq!(check_log(&file.to_string(), None).count(Outcome::Agrees), 0);
        for (set, row) in file.as_array_mut().unwrap().iter_mut().zip(rows(algorithm, 5)) {
            let empty = set.as_object_mut().unwrap().values_mut().filter(|cell| **cell == "");
            empty.zip(our_results(&row)).for_each(|(cell, digits)| *cell = digits.into());
        }
        let report = check_log(&file.to_string(), None);
        assert_eq!((report.outcome(), report.suites.len()), (Outcome::Agrees, 1), "{algorithm:?}");
        let text = format!("{file:#}");
        assert_eq!(check_log(&text[..text.rfind("},").unwrap()], None).outcome(), Outcome::Unsure, "{algorithm:?}");
    }
}

#[test]
fn an_empty_result_never_agrees() {
    for &algorithm in Algorithm::ALL {
        let report = check_log(&csv(algorithm, 1), None);
        assert_eq!(report.verdicts.len(), rows(algorithm, 1).len());
        assert!(
            report.verdicts.iter().all(|verdict| matches!(verdict.doubts[..], [Doubt::NoResult { .. }])),
            "{algorithm:?}"
        );
    }
    let half = filled_by(A53Gsm, 1, |row| format!("{},", our_results(row)[0]));
    assert_eq!(check_log(&half, None).count(Outcome::Agrees), 0);
}

#[test]
fn a_file_that_lacks_rows_or_has_other_inputs_does_not_agree() {
    let file = filled(F9, SOUND);
    let lacking = |log: &str| {
        let report = check_log(log, None);
        assert_eq!((report.outcome(), report.count(Outcome::Agrees)), (Outcome::Unsure, rows(F9, 1).len() - 1));
        let [Returned::Known { lacking, .. }] = &report.suites[..] else { panic!("{:?}", report.suites) };
        lacking.clone()
    };
    assert_eq!(lacking(&file[..file.rfind('\n').unwrap()]), [68]);
    // A harness that clears the stray bits before it prints them has not tested them.
    let stray = &rows(F9, 1)[46];
    assert_eq!(
        lacking(&file.replace(&stray.get(Param::Data).unwrap().to_string(), &stray.bits(Param::Data).to_string())),
        [47]
    );

    let unnamed: Vec<_> = file.lines().take(45).map(|line| line.split_once(',').unwrap().1).collect();
    assert_eq!(check_log(&unnamed.join("\n"), None).outcome(), Outcome::Agrees);
    assert_eq!(check_log(&format!("# kasumi-vectors/values.txt\n{}", unnamed.join("\n")), None).suites, []);
    assert_eq!(check_log(&file.replace("/v2/", "/v3/"), None).outcome(), Outcome::Unsure);
}

#[test]
fn a_result_of_another_size_is_never_passed_over() {
    let spoilers: [fn(String) -> String; 4] =
        [|digits| digits + "DEADBEEF", |digits| digits[..digits.len() - 2].into(), |_| "0".into(), |_| "null".into()];
    for &algorithm in Algorithm::ALL {
        for (nth, spoil) in spoilers.into_iter().enumerate() {
            let file = filled_by(algorithm, 1, |row| {
                let mut results = our_results(row);
                let last = results.pop().map(spoil);
                results.into_iter().chain(last).collect::<Vec<_>>().join(",")
            });
            let report = check_log(&file, None);
            assert_eq!(report.verdicts.len(), rows(algorithm, 1).len(), "{algorithm:?} {nth}");
            // A few bits may be zero.
            assert!(report.count(Outcome::Agrees) <= if nth == 2 { 3 } else { 0 }, "{algorithm:?} {nth}");
            // Any table's rows are held to having their results, though those may run on.
            let unnamed = check_log(&file.replace("kasumi-vectors", "mine"), None);
            assert!(
                unnamed.outcome() != Outcome::Agrees || (nth == 0 && unnamed.overlong() > 0),
                "{algorithm:?} {nth}"
            );
        }
    }
}

#[test]
fn a53_comes_back_with_either_its_count_or_its_frame_number() {
    for column in [4, 5] {
        let without = |line: &str| {
            let mut cells: Vec<_> = line.split(',').collect();
            cells.remove(column);
            cells.join(",") + "\n"
        };
        let report = check_log(&filled(A53Gsm, SOUND).lines().map(without).collect::<String>(), None);
        assert!(report.outcome() == Outcome::Agrees && report.suites[0].is_complete(), "{column}");
    }
}

#[test]
fn a_program_may_skip_rows_but_not_all_of_them() {
    let takes = |row: &Inputs| [64, 128].contains(&row.used_bits(Param::Kc));
    let report =
        check_log(&filled_by(A53Gsm, 1, |row| if takes(row) { cells(SOUND, row) } else { "skip,".into() }), None);
    let judged = rows(A53Gsm, 1).iter().filter(|row| takes(row)).count();
    assert_eq!((report.outcome(), report.verdicts.len()), (Outcome::Agrees, judged));
    assert!(!report.suites[0].is_complete() && report.suites[0].to_string().contains("skipped 14"));
    assert_eq!(check_log(&filled_by(F9, 1, |_| "SKIP".into()), None).outcome(), Outcome::Unsure);
}

#[test]
fn every_bug_of_the_independent_implementation_is_caught() {
    let kasumi = "key bytes,key words,FO first,always FL first,FL turns right,keys turn right,KI split,halves,AND twice,\
        first mask,both masks,both masks in a byte,split mask in a byte,every mask in a byte,last mask in Python";
    let chain = "no KM,other KM,CA,from 1,no counter,no feedback";
    let kc = "zero padded,first 64,last 64,KLEN down,KLEN up,stray OR,stray XOR,stray +";
    for (algorithm, bugs) in [
        (Kasumi, format!("{kasumi},block words,result bytes")),
        (F8, format!("{kasumi},{chain},wraps,COUNT bytes,decimal,direction,bearer,result bytes")),
        (
            F9,
            format!(
                "{kasumi},no KM,direction,swapped,overwritten,whole bytes,no 1,unmasked,last byte unmasked,right half"
            ),
        ),
        (A53Gsm, format!("{chain},{kc},frame number,blocks,120,128")),
        (Gea3, format!("{chain},{kc},wraps,direction,wrong end")),
    ] {
        assert_eq!(check_log(&filled(algorithm, SOUND), None).outcome(), Outcome::Agrees);
        for bug in bugs.split(',') {
            let report = check_log(&filled(algorithm, Broken { bug, entry: None }), None);
            assert_eq!(report.outcome(), Outcome::Differs, "{algorithm:?}: {bug}");
        }
    }
}

#[test]
fn a_wrong_value_in_any_sbox_entry_changes_a_result() {
    for algorithm in IMPLEMENTED {
        let rows: Vec<_> = rows(algorithm, 1).into_iter().map(|row| (SOUND.results(&row), row)).collect();
        for sbox in Sbox::ALL {
            for (index, right) in (0..).zip(sbox.table()) {
                let broken = Broken { bug: "", entry: Some((sbox, index, right ^ 1)) };
                assert!(
                    rows.iter().any(|(right, row)| broken.results(row) != *right),
                    "{algorithm:?} {sbox:?} {index}"
                );
            }
        }
    }
    for algorithm in [A53Ecsd, Kgcore] {
        assert_eq!(Coverage::of_all(&rows(algorithm, 1).iter().collect::<Vec<_>>()).unused(), []);
    }
}

/// Inputs that owe nothing to the suites: any lengths, any KLEN, random bits past both, and one long run.
fn wild_inputs(algorithm: Algorithm) -> Vec<Inputs> {
    let mut next = words_from("wild");
    let draw = |nth: usize| {
        let source =
            if nth.is_multiple_of(2) && algorithm.field(Param::Fn).is_some() { Source::Radio } else { Source::Direct };
        let bits = if nth == 0 { 17_000 } else { 8 * (2 + usize::low(next() % 30)) };
        let mut inputs = Inputs::random(algorithm, source, bits, Fill::Required, &mut next);
        let kc = (Param::Kc, crate::trace::Value::Bits(Bits::random(128, &mut next)));
        inputs = inputs.with(&[kc]).unwrap();
        let lengths =
            [(Param::Klen, 64 + next() % 65), (Param::Length, bits.widen() - next() % 8), (Param::Ce, next() >> 112)];
        lengths.into_iter().fold(inputs, |inputs, (param, word)| inputs.with_word(param, word).unwrap_or(inputs))
    };
    (0..60).map(draw).collect()
}

#[test]
fn no_mistake_in_the_catalogue_that_shows_on_random_inputs_gets_through() {
    for &algorithm in Algorithm::ALL {
        let wild = at_once(caught_by(wild_inputs(algorithm).iter().collect(), &[], &async || {}));
        assert!(wild.len() > 40, "{algorithm:?}");
        for seed in 1..=scaled(1) {
            let caught = at_once(caught_by(rows(algorithm, seed).iter().collect(), &[], &async || {}));
            let missed: Vec<_> = wild.iter().filter(|variant| !caught.contains(variant)).collect();
            assert!(missed.is_empty(), "{algorithm:?} {seed}: {missed:#?}");
        }
    }
}

#[test]
fn what_the_published_sets_let_through_is_what_the_independent_implementation_gets_past_them() {
    for (algorithm, bugs) in [
        (F8, [("wraps", "blkcnt-wraps"), ("bearer", "bearer-off-by-one")]),
        (F9, [("unmasked", "bits-past-length"), ("no 1", "f9-padding")]),
        (Gea3, [("wraps", "blkcnt-wraps"), ("zero padded", "kc-zero-padded")]),
        (Gea3, [("stray OR", "klen-last-byte"), ("first 64", "klen-ignored")]),
    ] {
        let spots = at_once(BlindSpots::of(algorithm, async || {}));
        for (bug, id) in bugs {
            let passes = |set: &crate::published::TestSet| {
                Broken { bug, entry: None }.results(&set.inputs) == SOUND.results(&set.inputs)
            };
            let is_listed = spots.missed.iter().any(|variant| variant.id.0 == id);
            assert_eq!(
                crate::published::of(algorithm).all(passes),
                is_listed,
                "{algorithm:?} {bug}: {:#?}",
                spots.missed
            );
        }
    }
    // The published sets give COUNT, so a program that takes a frame number for it passes them.
    let missed = at_once(BlindSpots::of(A53Gsm, async || {})).missed;
    assert!(missed.iter().any(|variant| variant.description.starts_with("The frame number is used as COUNT")));
}
