//! What a verdict does not cover.

use crate::audit::verdict::{Outcome, Report};
use crate::diagnosis::{Findings, Unsearched};
use crate::wording::counted;
use rustc_hash::FxHashMap;

pub(super) fn not_checked(report: &Report, findings: &FxHashMap<usize, Findings>) -> Vec<String> {
    let unsearched = report.count(Outcome::Differs).saturating_sub(findings.len());
    let cut_short =
        |part| findings.values().filter(|found| found.unsearched == Some(part) && found.causes.is_empty()).count();
    let counts = [
        ("", report.count(Outcome::Unsure), "set", "on which the check is unsure"),
        ("", report.unused, "value", "for which the check found no use"),
        ("", report.damaged(), "damaged value", "counted for neither side"),
        ("One or more results of ", report.unfinished(), "set", "where the log does not print them"),
        ("What follows the result in ", report.overlong(), "set", "where it is longer than it should be"),
        ("The causes of ", unsearched, "differing set", "which were not sought"),
        ("Some known mistakes in ", cut_short(Unsearched::Mistakes), "differing set", "for lack of time"),
        ("Wrong S-box entries in ", cut_short(Unsearched::Sboxes), "differing set", "for lack of time"),
    ];
    let counts = counts.into_iter().filter(|&(_, count, ..)| count > 0);
    let counts = counts.map(|(before, count, noun, after)| format!("{before}{}, {after}.", counted(count, noun)));
    let unread = report.verdicts.iter().filter(|verdict| verdict.outcome == Outcome::Unreadable);
    let unread = unread.flat_map(|verdict| &verdict.doubts).map(ToString::to_string);
    let lacking = report.suites.iter().filter(|suite| !suite.is_complete()).map(ToString::to_string);
    let others = if report.suites.is_empty() {
        "Any input that is not in the log. The app’s own test inputs reach edges that the published sets do not."
    } else {
        "Anything in the file besides its rows, and any other input. Test inputs leave out the ciphering of a burst or \
         a payload, the making of GEA3’s INPUT, and KASUMI’s decryption unless it is asked for."
    };
    let always = [others, "The program’s code: its timing, its use of memory, and how it keeps its keys."];
    unread.chain(lacking).chain(counts).chain(always.map(Into::into)).collect()
}
