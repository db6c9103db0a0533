//! Whether all of a suite has come back. A program that stops halfway leaves only sets that agree.

use super::Suite;
use crate::algorithms::Inputs;
use crate::audit::verdict::{Outcome, Verdict};
use crate::export::SUITE_FORMAT;
use crate::wording::{excerpt, listed};
use std::fmt;

/// The most suites that are looked for in one log, since each has to be made again.
const MOST_SUITES: usize = 8;
const ROWS_LISTED: usize = 5;

/// What a log has of a suite that it names.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Returned {
    /// `lacking` has the rows, counting from 1, that got no firm verdict on all their results.
    Known {
        suite: Suite,
        rows: usize,
        lacking: Vec<usize>,
    },
    /// The name is damaged, or of another version.
    Unknown(String),
    TooMany,
}

impl Returned {
    pub fn is_whole(&self) -> bool {
        matches!(self, Self::Known { lacking, .. } if lacking.is_empty())
    }
}

impl fmt::Display for Returned {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Known { suite, rows, lacking } => {
                let subject = format!("{rows} test inputs for {} with seed {}", suite.algorithm.title(), suite.seed);
                let mut numbers: Vec<_> = lacking.iter().take(ROWS_LISTED).map(usize::to_string).collect();
                numbers.extend((lacking.len() > ROWS_LISTED).then(|| format!("{} more", lacking.len() - ROWS_LISTED)));
                match lacking.len() {
                    0 => write!(f, "All {subject} came back with results."),
                    count if count == *rows => write!(f, "None of the {subject} came back with its results."),
                    count => write!(
                        f,
                        "Only {} of the {subject} came back with results. Missing, changed or without a sound result: \
                         row{} {}. To test only some rows, remove “suite” from the file.",
                        rows - count,
                        if count == 1 { "" } else { "s" },
                        listed(&numbers)
                    ),
                }
            }
            Self::Unknown(name) => {
                write!(f, "This version does not know the test inputs “{name}”, and cannot tell if all came back.")
            }
            Self::TooMany => {
                write!(f, "The log names more than {MOST_SUITES} files of test inputs. Check fewer at once.")
            }
        }
    }
}

/// Each different name of a suite in `log`, up to one past the limit.
fn names(log: &str) -> Vec<&str> {
    let mut names = Vec::new();
    for (start, _) in log.match_indices(SUITE_FORMAT) {
        let is_part = |c: &u8| c.is_ascii_alphanumeric() || matches!(c, b'/' | b'-');
        let name = &log[start..][..log.as_bytes()[start..].iter().take(80).take_while(|c| is_part(c)).count()];
        if names.len() <= MOST_SUITES && !names.contains(&name) {
            names.push(name);
        }
    }
    names
}

/// Whether the verdict is a firm one on `row`.
fn judges(verdict: &Verdict, row: &Inputs) -> bool {
    matches!(verdict.outcome, Outcome::Agrees | Outcome::Differs)
        && verdict.has_every_result
        && verdict.inputs.as_ref().is_some_and(|(inputs, _)| inputs == row)
}

/// Looks for the rows of each suite that `log` names, and gives their verdicts their aims as titles.
pub(crate) fn returned(log: &str, verdicts: &mut [Verdict]) -> Vec<Returned> {
    let names = names(log);
    if names.len() > MOST_SUITES {
        return vec![Returned::TooMany];
    }
    let of_name = |name: &str| {
        let Some(suite) = Suite::parse(name) else { return Returned::Unknown(excerpt(name, 60)) };
        let (rows, mut lacking) = (suite.rows(), Vec::new());
        for (number, row) in (1..).zip(&rows) {
            match verdicts.iter_mut().find(|verdict| judges(verdict, &row.inputs)) {
                Some(verdict) => _ = verdict.title.get_or_insert_with(|| row.aim.into()),
                None => lacking.push(number),
            }
        }
        Returned::Known { suite, rows: rows.len(), lacking }
    };
    names.into_iter().map(of_name).collect()
}
