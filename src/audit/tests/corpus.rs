//! Logs in the shapes that real programs print. `tests/data/logs.json` says what each must come to.

use super::*;
use crate::link::{Link, Page};
use cause::Inquiry;
use serde_json::Value as Json;

pub(super) fn cases() -> Vec<Json> {
    serde_json::from_str(include_str!("../../../tests/data/logs.json")).unwrap()
}

/// The inputs that a case's link puts in the form.
pub(super) fn form(case: &Json) -> Option<Inputs> {
    let Page::Check(draft) = Link::parse(case["link"].as_str().unwrap()).unwrap().page else { panic!("another page") };
    draft.map(|draft| draft.check().inputs.unwrap())
}

/// The names of the causes that are found for a verdict.
fn causes(verdict: &Verdict) -> Vec<&'static str> {
    let Some(mut inquiry) = Inquiry::new(verdict) else { return Vec::new() };
    while inquiry.advance() {}
    inquiry.findings().causes.iter().map(|cause| cause.id.0).collect()
}

/// Each way in which the report on a log is wrong or falls short.
fn faults(case: &Json) -> Vec<String> {
    let report = check_log(case["log"].as_str().unwrap(), form(case).as_ref());
    let words = |key: &str| case[key].as_array().map(|list| list.iter().filter_map(Json::as_str).collect::<Vec<_>>());
    let least = |key: &str| usize::try_from(case[key].as_u64().unwrap_or(0)).unwrap();
    let (outcome, mut faults) = (report.outcome(), Vec::new());
    let wanted = if case["log_is"] == "right" { Outcome::Agrees } else { Outcome::Differs };
    let may_ask = case["may_ask"] == true;
    if outcome != wanted && !(may_ask && outcome == Outcome::Unsure) {
        faults.push(format!(
            "{outcome:?}: {:?}",
            report.verdicts.iter().map(|verdict| &verdict.doubts).collect::<Vec<_>>()
        ));
    }
    let compared: usize = report.verdicts.iter().map(|verdict| verdict.compared).sum();
    if compared < least("compared") || report.verdicts.len() < least("sets") {
        faults.push(format!("{compared} compared in {} sets", report.verdicts.len()));
    }
    for verdict in &report.verdicts {
        let Some(first) = verdict.differences().next().map(|first| first.path.to_string()) else { continue };
        if words("first").is_some_and(|allowed| !allowed.contains(&&*first)) {
            faults.push(format!("first at {first}"));
        }
        if let Some(allowed) = words("cause") {
            let found = causes(verdict);
            if found.is_empty() != allowed.is_empty() || found.iter().any(|cause| !allowed.contains(cause)) {
                faults.push(format!("causes {found:?}"));
            }
        }
    }
    faults.into_iter().map(|fault| format!("{}: {fault}", case["id"])).collect()
}

#[test]
fn each_log_gets_its_verdict_its_first_divergence_and_its_cause() {
    let faults: Vec<_> = cases().iter().flat_map(faults).collect();
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

// SCRATCH-BEGIN
#[test]
#[ignore]
fn scratch() {
    let path = std::env::var("LOG").unwrap();
    let link = std::env::var("LINK").unwrap_or("#/check".into());
    let text = crate::input::read::decode_text(&std::fs::read(path).unwrap());
    if std::env::var("E").is_ok() {
        for r in crate::input::log::read_log(&text).unwrap() {
            println!("-- {:?} {} {:?} {:?}", r.title, r.line, r.named, r.failures);
            for e in &r.entries {
                println!(
                    "   {} {:?}/{} {:?} ex={} h={:?} {} {:?} p{}",
                    e.printed.line,
                    e.label,
                    e.place,
                    e.sense.meaning,
                    e.sense.exact,
                    e.sense.hint,
                    crate::wording::excerpt(&e.printed.digits, 40),
                    e.printed.radix,
                    e.printed.parts.len()
                );
            }
        }
    }
    let start = std::time::Instant::now();
    let mut check = Check::new(
        &text,
        form(&serde_json::json!({"link": link})).as_ref().map_or_else(untouched, chosen),
        Corrections::default(),
    );
    let mut worst = std::time::Duration::ZERO;
    loop {
        let t = std::time::Instant::now();
        let more = check.advance();
        worst = worst.max(t.elapsed());
        if !more {
            break;
        }
    }
    let report = check.report();
    println!(
        "RESULT {:?} sets={} agree={} differ={} unsure={} compared={} unused={}",
        report.outcome(),
        report.verdicts.len(),
        report.count(Outcome::Agrees),
        report.count(Outcome::Differs),
        report.count(Outcome::Unsure),
        report.verdicts.iter().map(|v| v.compared).sum::<usize>(),
        report.unused
    );
    println!("TIME {:?} worst step {:?}", start.elapsed(), worst);
    let all = std::env::var("A").is_ok();
    for v in report
        .verdicts
        .iter()
        .filter(|v| all || v.outcome != Outcome::Agrees || !v.damaged.is_empty())
        .take(if all { 60 } else { 6 })
    {
        println!(
            "  line {} {:?} {:?} {:?} cmp={} first={:?} {:?} dmg={:?} set={:?} offers={:?} {:?}",
            v.line,
            v.title,
            v.algorithm(),
            v.outcome,
            v.compared,
            v.differences().next().map(|d| (d.path.to_string(), d.line)),
            v.doubts,
            v.damaged.iter().map(|d| (d.path.to_string(), d.line)).collect::<Vec<_>>(),
            v.set.map(|s| s.id),
            v.offers.iter().map(|o| &o.description).collect::<Vec<_>>(),
            v.remarks
        );
    }
}
// SCRATCH-END
