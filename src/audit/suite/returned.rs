//! Whether all of a suite has come back. A program that stops halfway leaves only sets that agree.

use super::Suite;
use crate::algorithms::{Edge, Inputs, Run};
use crate::audit::doubt::Doubt;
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
    Known {
        suite: Suite,
        rows: usize,
        /// How many the program has declined, with `skip`.
        skipped: usize,
        /// The others that got no firm verdict, counting from 1.
        lacking: Vec<usize>,
    },
    /// The name is damaged, or of another version.
    Unknown(String),
    TooMany,
}

/// What came of one row, the least first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Fate {
    Lacking,
    Skipped,
    Judged,
}

/// A row of a suite, with its inputs both as the file has them and without A5/3's frame number.
struct Row {
    aim: &'static str,
    inputs: [Inputs; 2],
}

impl Row {
    fn new(Edge { aim, inputs }: Edge) -> Self {
        Self { aim, inputs: [Run::results_only(inputs.clone()).direct_inputs(), inputs] }
    }

    fn is_of(&self, verdict: &Verdict) -> bool {
        verdict.inputs.as_ref().is_some_and(|(inputs, _)| self.inputs.contains(inputs))
    }
}

impl Returned {
    /// Whether every row was judged.
    pub fn is_complete(&self) -> bool {
        self.is_accounted_for() && matches!(self, Self::Known { skipped: 0, .. })
    }

    /// Whether every row was judged, or skipped on purpose.
    pub fn is_accounted_for(&self) -> bool {
        matches!(self, Self::Known { lacking, .. } if lacking.is_empty())
    }
}

impl fmt::Display for Returned {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Known { suite, rows, skipped, lacking } => {
                let subject = format!("{rows} test inputs for {} with seed {}", suite.algorithm.title(), suite.seed);
                let mut numbers: Vec<_> = lacking.iter().take(ROWS_LISTED).map(usize::to_string).collect();
                numbers.extend((lacking.len() > ROWS_LISTED).then(|| format!("{} more", lacking.len() - ROWS_LISTED)));
                let judged = rows - skipped - lacking.len();
                match lacking.len() {
                    0 if *skipped == 0 => write!(f, "All {subject} came back with results."),
                    0 => write!(
                        f,
                        "Of the {subject}, your program skipped {skipped}, and {judged} came back with results."
                    ),
                    _ if judged == 0 => write!(f, "None of the {subject} came back with sound results."),
                    count => write!(
                        f,
                        "Only {judged} of the {subject} came back with results. Missing, changed or without a sound \
                         result: row{} {}. If your program cannot take a row, write “skip” as its result.",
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
    // With its version, so that a log may speak of a file such as `kasumi-vectors.txt`.
    let lead = format!("{SUITE_FORMAT}/v");
    let is_name = |&(start, _): &(usize, &str)| log[start + lead.len()..].starts_with(|c: char| c.is_ascii_digit());
    for (start, _) in log.match_indices(&lead).filter(is_name) {
        let is_part = |c: &u8| c.is_ascii_alphanumeric() || matches!(c, b'/' | b'-');
        let name = &log[start..][..log.as_bytes()[start..].iter().take(80).take_while(|c| is_part(c)).count()];
        if names.len() <= MOST_SUITES && !names.contains(&name) {
            names.push(name);
        }
    }
    names
}

/// Holds each set that has `row`'s inputs to exact results, and gives it the row's aim as its title.
fn hold_to(row: &Row, verdicts: &mut [Verdict]) -> Fate {
    let mut fate = Fate::Lacking;
    for verdict in verdicts.iter_mut().filter(|verdict| row.is_of(verdict)) {
        verdict.title.get_or_insert_with(|| row.aim.into());
        if let Some(doubt) = verdict.irregularity.clone().filter(|_| verdict.outcome == Outcome::Agrees) {
            (verdict.outcome, verdict.doubts) = (Outcome::Unsure, vec![doubt]);
        }
        fate = fate.max(match verdict.outcome {
            Outcome::Agrees | Outcome::Differs => Fate::Judged,
            _ if is_skipped(verdict) => Fate::Skipped,
            _ => Fate::Lacking,
        });
    }
    fate
}

fn is_skipped(verdict: &Verdict) -> bool {
    verdict.doubts == [Doubt::Skipped]
}

/// Looks among `verdicts` for the rows of each suite that `log` names, and removes those that were skipped.
pub(crate) fn returned(log: &str, verdicts: &mut Vec<Verdict>) -> Vec<Returned> {
    let names = names(log);
    if names.len() > MOST_SUITES {
        return vec![Returned::TooMany];
    }
    let of_name = |name: &str| {
        let Some(suite) = Suite::parse(name) else { return Returned::Unknown(excerpt(name, 60)) };
        let rows: Vec<_> = suite.rows().into_iter().map(Row::new).collect();
        let mut fates: Vec<_> = rows.iter().map(|row| hold_to(row, verdicts)).collect();
        if fates.contains(&Fate::Judged) {
            verdicts.retain(|verdict| !(is_skipped(verdict) && rows.iter().any(|row| row.is_of(verdict))));
        } else {
            // A program that skips every row has not been tested.
            fates.fill(Fate::Lacking);
        }
        let numbers = |wanted| (1..).zip(&fates).filter(move |&(_, &fate)| fate == wanted).map(|(number, _)| number);
        let (skipped, lacking) = (numbers(Fate::Skipped).count(), numbers(Fate::Lacking).collect());
        Returned::Known { suite, rows: rows.len(), skipped, lacking }
    };
    names.into_iter().map(of_name).collect()
}
