//! Which suites a log names, and whether all of each has come back. A program that stops halfway leaves only sets
//! that agree.

use super::sheet::Sheet;
use super::suite::Suite;
use crate::export::SUITE_FORMAT;
use crate::wording::{excerpt, listed};
use std::fmt;

/// The most suites that are looked for in one log, since each has to be made again.
const MOST_SUITES: usize = 8;
const ROWS_LISTED: usize = 5;
/// In bytes.
const LONGEST_NAME: usize = 60;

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
pub(crate) enum Fate {
    Lacking,
    Skipped,
    Judged,
}

/// Each name of a suite in `log`, with where it starts.
pub(super) fn names(log: &str) -> impl Iterator<Item = (usize, &str)> {
    log.match_indices(SUITE_FORMAT).filter_map(|(start, _)| {
        let is_part = |c: &u8| c.is_ascii_alphanumeric() || matches!(c, b'/' | b'-');
        let name = &log[start..][..log[start..].bytes().take(LONGEST_NAME).take_while(is_part).count()];
        // With its version, so that a log may speak of a file such as `kasumi-vectors.txt`.
        matches!(name.as_bytes()[SUITE_FORMAT.len()..], [b'/', b'v', b'0'..=b'9', ..]).then_some((start, name))
    })
}

/// The sheets that `log` names, and what is to be said of the names that have none.
pub(crate) fn named_sheets(log: &str) -> (Vec<Sheet>, Vec<Returned>) {
    let mut different = Vec::new();
    for (_, name) in names(log) {
        if !different.contains(&name) {
            different.push(name);
        }
        if different.len() > MOST_SUITES {
            return (Vec::new(), vec![Returned::TooMany]);
        }
    }
    let unknown = different.iter().filter(|name| Suite::parse(name).is_none());
    let unknown = unknown.map(|name| Returned::Unknown(excerpt(name, LONGEST_NAME))).collect();
    (different.into_iter().filter_map(Suite::parse).map(Sheet::new).collect(), unknown)
}

impl Returned {
    pub fn new(suite: Suite, fates: &[Fate]) -> Self {
        // A program that skips every row has not been tested.
        let least = if fates.contains(&Fate::Judged) { Fate::Skipped } else { Fate::Judged };
        let lacking: Vec<_> = (1..).zip(fates).filter(|&(_, &fate)| fate < least).map(|(number, _)| number).collect();
        let judged = fates.iter().filter(|&&fate| fate == Fate::Judged).count();
        Self::Known { suite, rows: fates.len(), skipped: fates.len() - judged - lacking.len(), lacking }
    }

    pub fn skipped(&self) -> usize {
        if let Self::Known { skipped, .. } = self { *skipped } else { 0 }
    }

    /// Whether every row was judged.
    pub fn is_complete(&self) -> bool {
        self.is_accounted_for() && self.skipped() == 0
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
                    _ if judged == 0 => {
                        write!(f, "None of the {subject} came back with sound results. Are the results filled in?")
                    }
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
