//! The published test sets, and agreement with them. The values are transcribed text: nothing here computes one.

#[cfg(test)]
mod tests;

use crate::algorithms::{Algorithm, Example, Inputs, Run};
use crate::trace::{Name, Param, Value};
use std::sync::{LazyLock, OnceLock};

const DOCUMENTS: [&str; 3] = [
    include_str!("../../assets/published/ts-35.203.txt"),
    include_str!("../../assets/published/ts-35.204.txt"),
    include_str!("../../assets/published/ts-55.217.txt"),
];

static SETS: LazyLock<Vec<TestSet>> =
    LazyLock::new(|| DOCUMENTS.iter().flat_map(|text| text.split("\n[").skip(1)).filter_map(TestSet::parse).collect());

#[derive(Debug)]
pub(crate) struct TestSet {
    /// Such as `35.203-f8-1`: the document, the algorithm and the set's number.
    pub id: &'static str,
    pub clause: &'static str,
    pub inputs: Inputs,
    text: &'static str,
    values: OnceLock<Vec<(Name, &'static str)>>,
}

impl PartialEq for TestSet {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

impl Eq for TestSet {}

/// How many of a set's published values a run agrees with.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Agreement {
    pub agreed: usize,
    pub total: usize,
}

pub(crate) fn sets() -> &'static [TestSet] {
    &SETS
}

pub(crate) fn by_id(id: &str) -> Option<&'static TestSet> {
    sets().iter().find(|set| set.id == id)
}

pub(crate) fn of(algorithm: Algorithm) -> impl Iterator<Item = &'static TestSet> {
    sets().iter().filter(move |set| set.inputs.algorithm() == algorithm)
}

/// The set whose inputs `run` has, whether they were typed or worked out from a frame number or an IV.
pub(crate) fn matching(run: &Run) -> Option<&'static TestSet> {
    of(run.algorithm()).find(|set| {
        set.inputs.fields().all(|(field, _)| {
            let beside_the_point = !field.is_setting() && !set.inputs.feeds_cipher(field);
            beside_the_point
                || run.chain().value(Name::Param(field.param)).map(Value::bits) == Some(set.inputs.bits(field.param))
        })
    })
}

/// Inputs to show when none are given.
pub(crate) fn example(algorithm: Algorithm) -> Inputs {
    let inputs = match algorithm.descriptor().example {
        Example::FirstPublishedSet => of(algorithm).next().map(|set| set.inputs.clone()),
        Example::Digits(digits) => Inputs::from_digits(algorithm, digits),
    };
    inputs.expect("a test opens each algorithm's example")
}

impl TestSet {
    /// Reads one set from the text after its opening bracket.
    pub(crate) fn parse(text: &'static str) -> Option<Self> {
        let (heading, text) = text.split_once(']')?;
        let (id, clause) = heading.split_once(' ')?;
        let mut lines = text.trim_start().lines().map_while(|line| line.split_once(": "));
        let algorithm = Algorithm::parse(lines.next()?.1)?;
        let digits: Option<Vec<_>> = lines.map(|(name, digits)| Some((Param::parse(name)?, digits))).collect();
        let inputs = Inputs::from_digits(algorithm, &digits?)?;
        Some(Self { id, clause, inputs, text, values: OnceLock::new() })
    }

    /// Such as `TS 35.203`.
    pub fn document(&self) -> String {
        format!("TS {}", self.id.split('-').next().unwrap_or_default())
    }

    /// Such as `TS 35.203 §3.3`.
    pub fn citation(&self) -> String {
        format!("{} §{}", self.document(), self.clause)
    }

    pub fn number(&self) -> &'static str {
        self.id.rsplit('-').next().unwrap_or_default()
    }

    pub fn title(&self) -> String {
        format!("{} · Set {}", self.citation(), self.number())
    }

    pub fn values(&self) -> &[(Name, &'static str)] {
        self.values.get_or_init(|| {
            let mut values = Vec::new();
            for (names, row) in self.text.lines().filter_map(|line| line.split_once(" = ")) {
                let (before, rest) = names.split_once('{').unwrap_or((names, "}"));
                let (choices, after) = rest.split_once('}').unwrap_or_default();
                let names = choices.split(',').map(|choice| Name::parse(&[before, choice, after].concat()));
                values.extend(names.zip(row.split(' ')).filter_map(|(name, printed)| Some((name?, printed))));
            }
            values
        })
    }

    /// The digits that the document prints for `name`.
    pub fn printed(&self, name: Name) -> Option<&'static str> {
        self.values().iter().find(|(known, _)| *known == name).map(|&(_, printed)| printed)
    }

    /// Whether any of its values is printed as `digits`.
    pub fn prints(&self, digits: &str) -> bool {
        self.values().iter().any(|(_, printed)| printed.eq_ignore_ascii_case(digits))
    }

    pub fn agreement(&self, run: &Run) -> Agreement {
        self.values().iter().fold(Agreement::default(), |sum, &(name, printed)| {
            let agrees = run.chain().value(name).is_some_and(|value| value.agrees_with(printed));
            Agreement { agreed: sum.agreed + usize::from(agrees), total: sum.total + 1 }
        })
    }
}
