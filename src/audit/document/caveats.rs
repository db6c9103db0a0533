//! What a verdict does not cover.

use crate::audit::suite::Returned;
use crate::audit::verdict::{Outcome, Report, Verdict};
use crate::wording::counted;

/// `searched` is the number of differing sets whose causes were sought.
pub(super) fn not_checked(report: &Report, searched: usize) -> Vec<String> {
    let sets = |holds: fn(&Verdict) -> bool| report.verdicts.iter().filter(|verdict| holds(verdict)).count();
    let counts = [
        (report.count(Outcome::Unsure), "set", "", "on which the check is unsure"),
        (report.unused, "value", "", "that the check found no use for"),
        (report.damaged(), "damaged value", "", "counted for neither side"),
        (
            sets(|verdict| verdict.outcome == Outcome::Agrees && !verdict.has_every_result),
            "set",
            "One or more results of ",
            "where the log does not print them",
        ),
        (
            report.count(Outcome::Differs).saturating_sub(searched),
            "differing set",
            "The causes of ",
            "which were not sought",
        ),
    ];
    let counts = counts.into_iter().filter(|&(count, ..)| count > 0);
    let counts = counts.map(|(count, noun, before, after)| format!("{before}{}, {after}.", counted(count, noun)));
    let unread = report.verdicts.iter().filter(|verdict| verdict.outcome == Outcome::Unreadable);
    let unread = unread.flat_map(|verdict| &verdict.doubts).map(ToString::to_string);
    let lacking = report.suites.iter().filter(|suite| !suite.is_whole()).map(Returned::to_string);
    let others = if report.suites.is_empty() {
        "Any input that is not in the log. The app’s own test inputs reach edges that the published sets do not."
    } else {
        "Any input that is not in the log."
    };
    let always = [others, "The program’s code: its timing, its use of memory, and how it keeps its keys."];
    unread.chain(lacking).chain(counts).chain(always.map(Into::into)).collect()
}
