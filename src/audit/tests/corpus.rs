//! Logs in the shapes that real programs print. Each file in `tests/logs` says on top what it must come to.

use super::*;
use crate::link::{Link, Page};
use std::fs;

pub(super) struct Case {
    pub name: String,
    header: String,
    pub log: String,
}

pub(super) fn cases() -> Vec<Case> {
    let read = |path: std::path::PathBuf| {
        let text = fs::read_to_string(&path).unwrap();
        let (header, log) = text.split_once("\n---\n").unwrap();
        Case { name: path.file_stem().unwrap().to_string_lossy().into(), header: header.into(), log: log.into() }
    };
    let mut cases: Vec<_> = fs::read_dir("tests/logs").unwrap().map(|entry| read(entry.unwrap().path())).collect();
    cases.sort_by(|one, other| one.name.cmp(&other.name));
    cases
}

impl Case {
    pub fn says(&self, key: &str) -> Option<&str> {
        self.header.lines().find_map(|line| line.strip_prefix(key)?.strip_prefix(": "))
    }

    /// The inputs that its link puts in the form.
    pub fn form(&self) -> Option<Inputs> {
        let Page::Check(draft) = Link::parse(self.says("link")?).unwrap().page else { panic!("another page") };
        draft.map(|draft| draft.check().inputs.unwrap())
    }

    /// Each way in which the report on it is wrong or falls short.
    fn faults(&self) -> Vec<String> {
        let report = check_log(&self.log, self.form().as_ref());
        let allows =
            |key: &str, word: &str| self.says(key).is_none_or(|words| words.split(' ').any(|allowed| allowed == word));
        let least = |key: &str| self.says(key).map_or(0, |number| number.parse().unwrap());
        let (outcome, mut faults) = (report.outcome(), Vec::new());
        let wanted = if self.says("log is").unwrap() == "right" { Outcome::Agrees } else { Outcome::Differs };
        if outcome == Outcome::Unsure && self.says("may ask").is_some() {
            return faults;
        }
        if outcome != wanted {
            faults.push(format!(
                "{outcome:?}: {:?}",
                report.verdicts.iter().map(|verdict| &verdict.doubts).collect::<Vec<_>>()
            ));
        }
        let compared: usize = report.verdicts.iter().map(|verdict| verdict.compared).sum();
        if compared < least("compared") || report.verdicts.len() < least("sets") {
            faults.push(format!("{compared} compared in {} sets", report.verdicts.len()));
        }
        let firsts = report.verdicts.iter().filter_map(|verdict| Some(verdict.differences().next()?.path.to_string()));
        faults.extend(firsts.filter(|first| !allows("first", first)).map(|first| format!("first at {first}")));
        if self.says("cause").is_some() {
            let found =
                diagnose_at_once(&report).into_values().map(|findings| findings.cause_ids().unwrap_or("none".into()));
            faults.extend(
                found.filter(|ids| !ids.split(' ').all(|id| allows("cause", id))).map(|ids| format!("causes {ids}")),
            );
        }
        faults.into_iter().map(|fault| format!("{}: {fault}", self.name)).collect()
    }
}

#[test]
fn each_log_gets_its_verdict_its_first_divergence_and_its_cause() {
    let cases = cases();
    let faults: Vec<_> = cases.iter().flat_map(Case::faults).collect();
    assert!(cases.len() > 100 && faults.is_empty(), "{}", faults.join("\n"));
}
