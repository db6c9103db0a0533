//! A suite as a file. `docs/links-and-formats.md` describes both forms.

use super::Suite;
use crate::algorithms::{Field, Inputs, Need, Run};
use crate::trace::{Name, Param, Value, Word};
use serde_json::{Map, Value as Json, json};

/// Every row's cells: the suite's name and algorithm, its inputs, and then its results, which are empty.
pub(crate) struct SuiteFile {
    suite: Suite,
    rows: Vec<Map<String, Json>>,
}

/// Whether a row has a column for `field`. A5/3's has both its frame number and the COUNT that is made of it.
fn is_column(field: &Field, inputs: &Inputs) -> bool {
    !matches!(field.need, Need::Default(_)) || inputs.feeds_cipher(field)
}

/// Without its prefix, a spreadsheet would take 0123 and 12E4 for decimal numbers, and so might a program.
fn cell(value: &Value) -> Json {
    match *value {
        Value::Decimal { word, .. } | Value::Word { word, width: 1 } => u64::low(word).into(),
        _ => format!("0x{value}").into(),
    }
}

fn row(suite: Suite, inputs: Inputs) -> Map<String, Json> {
    // Every row names the suite, so that any part of the file still does.
    let names = [("suite", suite.to_string()), ("algorithm", suite.algorithm.id().into())];
    let names = names.into_iter().map(|(column, name)| (column.to_owned(), name.into()));
    let run = Run::results_only(inputs);
    let value = |param: Param| run.inputs().get(param).or(run.chain().value(Name::Param(param)));
    let fields = run.algorithm().fields().iter().filter(|field| is_column(field, run.inputs()));
    let given = fields.filter_map(|field| Some((field.param.as_str().to_owned(), cell(value(field.param)?))));
    names.chain(given).chain(run.results().into_iter().map(|name| (name.to_string(), "".into()))).collect()
}

impl SuiteFile {
    pub fn new(suite: Suite) -> Self {
        Self { suite, rows: suite.rows().into_iter().map(|edge| row(suite, edge.inputs)).collect() }
    }

    pub fn rows(&self) -> usize {
        self.rows.len()
    }

    fn header(&self) -> impl Iterator<Item = &str> {
        self.rows[0].keys().map(String::as_str)
    }

    pub fn inputs(&self) -> Vec<&str> {
        self.header().filter(|name| Param::parse(name).is_some()).collect()
    }

    pub fn results(&self) -> Vec<&str> {
        self.header().filter(|&name| self.rows[0][name] == "").collect()
    }

    pub fn name(&self, extension: &str) -> String {
        format!("{}-seed-{}.{extension}", self.suite.algorithm.id(), self.suite.seed)
    }

    /// No cell needs quotes. The results come last and lines end in LF, so that a script can add to each line.
    pub fn csv(&self) -> String {
        let text = |cell: &Json| cell.as_str().map_or(cell.to_string(), Into::into);
        let lines = self.rows.iter().map(|row| row.values().map(text).collect::<Vec<_>>().join(",") + "\n");
        self.header().collect::<Vec<_>>().join(",") + "\n" + &lines.collect::<String>()
    }

    pub fn json(&self) -> String {
        format!("{:#}\n", json!(self.rows))
    }
}
