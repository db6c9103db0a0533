mod accidents;
mod altered;
mod causes;
mod corpus;
mod disguise;
mod documents;
mod doubts;
mod layouts;
mod limits;
mod mistaken;
mod programs;
mod properties;
mod returned;
mod shapes;
mod suites;
mod traces;

use super::cell::Corrections;
use super::check::Check;
use super::verdict::{Outcome, Report, Verdict};
use super::*;
use crate::algorithms::{Algorithm, Inputs, Run};
use crate::diagnosis::{Findings, diagnose_at_once};
use crate::published::by_id;
use crate::trace::Sbox;
use crate::vectors::coverage::{Coverage, conformance_sets, toggled};
use std::task::{Context, Waker};

const KASUMI: &str = "35.203-kasumi-1";
const KEY: &str = "2BD6459F82C5B300952C49104881FF48";

/// `cases`, times `FUZZ` if that is set.
fn scaled(cases: u32) -> u32 {
    cases * std::env::var("FUZZ").map_or(1, |factor| factor.parse().unwrap())
}

fn outcomes(report: &Report) -> Vec<Outcome> {
    report.verdicts.iter().map(|verdict| verdict.outcome).collect()
}

fn inputs(id: &str) -> Inputs {
    by_id(id).unwrap().inputs.clone()
}

fn chosen(inputs: &Inputs) -> Form {
    let values = inputs.fields().map(|(field, value)| (field.param, value.clone())).collect();
    Form { algorithm: inputs.algorithm(), values, untouched: Vec::new() }
}

/// The form as the app opens it.
fn untouched() -> Form {
    let form = chosen(&crate::published::example(Algorithm::Kasumi));
    Form { untouched: form.values.iter().map(|&(param, _)| param).collect(), ..form }
}

/// What the search for causes finds for a set that is a log by itself.
fn findings_of(verdict: &Verdict) -> Findings {
    diagnose_at_once(&Report { verdicts: vec![verdict.clone()], ..Report::default() }).remove(&0).unwrap_or_default()
}

/// The start of the same, which is where each mistake is made for the first time.
fn start_diagnosing(verdict: Verdict) {
    let (report, steps) = (Report { verdicts: vec![verdict], ..Report::default() }, std::cell::Cell::new(0));
    let pause = async || {
        if steps.replace(steps.get() + 1) > 200 {
            std::future::pending::<()>().await;
        }
    };
    _ = std::pin::pin!(crate::diagnosis::diagnose(&report, pause, |_, _| {}))
        .poll(&mut Context::from_waker(Waker::noop()));
}

fn check_with(log: &str, form: Form, corrections: Corrections) -> Report {
    Check::new(log, &[form], corrections).finish()
}

/// `form` is the inputs that the user chose, if any.
fn check_log(log: &str, form: Option<&Inputs>) -> Report {
    check_with(log, form.map_or_else(untouched, chosen), Corrections::default())
}

/// The verdict on a log of one set, with `form` as the chosen inputs.
#[track_caller]
fn verdict(log: &str, form: Option<&Inputs>) -> Verdict {
    let mut verdicts = check_log(log, form).verdicts;
    assert_eq!(verdicts.len(), 1, "{log}");
    verdicts.remove(0)
}

#[test]
fn the_coverage_claims_hold() {
    let counts = |coverage: &Coverage| [Sbox::S7, Sbox::S9].map(|sbox| coverage.used(sbox).count());
    let iterated = Coverage::of(&inputs("35.203-kasumi-4"));
    assert_eq!((counts(&iterated), iterated.calls), ([128, 512], 50));
    assert_eq!(
        counts(&Coverage::of_all(&[1, 2, 3].map(|n| inputs(&format!("35.203-kasumi-{n}"))).each_ref())),
        [90, 127]
    );
    for (algorithm, widths) in [(Algorithm::F8, [128, 32, 5, 1]), (Algorithm::F9, [128, 32, 32, 1])] {
        let sets = conformance_sets(algorithm);
        assert_eq!(counts(&Coverage::of_all(&sets.iter().map(|set| &set.inputs).collect::<Vec<_>>())), [128, 512]);
        assert_eq!(toggled(&sets).iter().map(|field| field.both.count_ones()).collect::<Vec<_>>(), widths);
        assert!(toggled(&sets[..2])[0].both.count_ones() < 128);
    }
}
