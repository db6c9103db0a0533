//! The verdicts on rows of our own test inputs.

use super::cell::{Mark, Usage};
use super::doubt::Doubt;
use super::verdict::{Compared, Naming, Outcome, Provenance, Verdict};
use crate::trace::Name;
use crate::vectors::{Fate, Reply, Returned, ReturnedRow, Sheet};

/// The verdict on a row that the strict reader has read.
pub(super) fn judge_row(ReturnedRow { line, row, cells, replies }: ReturnedRow) -> (Verdict, Vec<Mark>) {
    let mut verdict = match row {
        Ok(row) => {
            let provenance = Provenance { from_log: true, ..Provenance::default() };
            Verdict {
                outcome: Outcome::Agrees,
                line,
                inputs: Some((row.inputs.clone(), provenance)),
                ..Verdict::default()
            }
        }
        Err(stray) => Verdict::unsure(stray.into(), line),
    };
    let mut doubts = Vec::new();
    for (name, right, reply) in replies {
        let (path, digits, computed) = (name.into(), right.digits(), right.clone());
        match reply {
            Reply::Value(logged) => {
                verdict.values.push(Compared { path, logged, computed, line, naming: Naming::Stated, misprint: false });
            }
            Reply::Skipped => doubts.push(Doubt::Skipped),
            Reply::Missing => doubts.push(Doubt::NoResult { path, digits }),
            Reply::Overlong => doubts.push(Doubt::Overlong { path, digits }),
        }
    }
    verdict.compared = verdict.values.len();
    if verdict.values.iter().any(Compared::differs) {
        verdict.outcome = Outcome::Differs;
    }
    doubts.truncate(1);
    verdict.question(doubts);
    let usage = |name: Name| match (name, verdict.values.iter().find(|value| value.path.name == name)) {
        (Name::Param(param), _) if verdict.inputs.is_some() => Usage::Input(param),
        (_, Some(value)) if value.differs() => Usage::Wrong(value.path),
        (_, Some(value)) => Usage::Right(value.path),
        _ => Usage::Suspect,
    };
    let marks = cells
        .into_iter()
        .filter(|(_, span)| !span.is_empty())
        .map(|(name, span)| Mark { span, usage: usage(name) })
        .collect();
    (verdict, marks)
}

/// Looks among `verdicts` for each row of `sheet`, holds them to exact results, and removes those that were skipped.
pub(super) fn returned(sheet: &Sheet, verdicts: &mut Vec<Verdict>) -> Returned {
    let row_of = |verdict: &Verdict| {
        let (inputs, _) = verdict.inputs.as_ref()?;
        sheet.rows.iter().position(|row| row.inputs == *inputs || row.direct == *inputs)
    };
    let is_skipped = |verdict: &Verdict| verdict.doubts == [Doubt::Skipped];
    let mut fates = vec![Fate::Lacking; sheet.rows.len()];
    for verdict in &mut *verdicts {
        let Some(row) = row_of(verdict) else { continue };
        verdict.title.get_or_insert_with(|| sheet.rows[row].aim.into());
        verdict.question(verdict.gaps.clone());
        fates[row] = fates[row].max(match verdict.outcome {
            Outcome::Agrees | Outcome::Differs => Fate::Judged,
            _ if is_skipped(verdict) => Fate::Skipped,
            _ => Fate::Lacking,
        });
    }
    if fates.contains(&Fate::Judged) {
        verdicts.retain(|verdict| !is_skipped(verdict) || row_of(verdict).is_none());
    }
    Returned::new(sheet.suite, &fates)
}
