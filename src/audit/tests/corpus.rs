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
    let Some(inquiry) = Inquiry::new(verdict) else { return Vec::new() };
    inquiry.finish().causes.iter().map(|cause| cause.id.0).collect()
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
