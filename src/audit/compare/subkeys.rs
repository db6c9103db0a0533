//! Finds the key schedule in a log that prints it in its own way: in rows or columns of eight.

use crate::input::log::{Hint, Printed};
use crate::trace::{Graph, Name};

/// Of a row's eight values, this many must be right before the others are called wrong.
const MATCHES_NEEDED: usize = 5;
/// The rows of the documents' table, by their subkeys in round 1, and then the key's own words.
#[rustfmt::skip]
const ROWS: [Name; 10] = [
    Name::KL(1, 1), Name::KL(1, 2), Name::KO(1, 1), Name::KO(1, 2), Name::KO(1, 3), Name::KI(1, 1), Name::KI(1, 2),
    Name::KI(1, 3), Name::K(1), Name::KPrime(1),
];

/// Eight values of the log that belong together.
pub(super) struct Series<'p> {
    pub values: Vec<&'p Printed<'p>>,
    pub hint: Option<Hint>,
}

/// The names in the row that starts with `first`.
pub(super) fn names(first: Name) -> [Name; 8] {
    [1, 2, 3, 4, 5, 6, 7, 8].map(|i| match first {
        Name::KL(_, j) => Name::KL(i, j),
        Name::KO(_, j) => Name::KO(i, j),
        Name::KI(_, j) => Name::KI(i, j),
        Name::KPrime(_) => Name::KPrime(i),
        _ => Name::K(i),
    })
}

/// The row of the schedule that each series is, if any. Several rows are rotations of one another, so a wrong row
/// may be some other right one: its label or its place in the table counts before its values.
pub(super) fn rows(graph: &Graph, series: &[Series]) -> Vec<Option<Name>> {
    let matches = |series: &Series, row: Name| {
        names(row)
            .iter()
            .zip(&series.values)
            .filter(|&(&name, printed)| graph.value(name).is_some_and(|right| printed.is(right)))
            .count()
    };
    let best = |series: &Series| ROWS.into_iter().find(|&row| matches(series, row) >= MATCHES_NEEDED);
    let by_value: Vec<_> = series.iter().map(best).collect();
    let table_start = (0..series.len().saturating_sub(7)).find(|&start| {
        (0..8).filter(|&k| by_value[start + k] == Some(ROWS[k])).count() >= MATCHES_NEEDED
            && series[start..start + 8].iter().all(|series| series.hint.is_none())
    });
    let labelled = |series: &Series| if let Some(Hint::Subkey(row)) = series.hint { Some(row) } else { None };
    let counts_from_zero = series.iter().filter_map(labelled).any(|row| !ROWS.contains(&row));
    let row = |(k, series): (usize, &Series)| {
        let by_place = table_start.and_then(|start| ROWS[..8].get(k.checked_sub(start)?).copied());
        labelled(series).filter(|_| !counts_from_zero).or(by_place).or(by_value[k])
    };
    series.iter().enumerate().map(row).collect()
}
