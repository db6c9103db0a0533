//! A suite as a file. `docs/links-and-formats.md` describes both forms.

use super::Suite;
use crate::algorithms::{Field, Inputs, Need, Run};
use crate::trace::{Name, Param, Value, Word};
use serde_json::{Map, Value as Json, json};

/// Every row's cells: its inputs, and then its results, which are empty.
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

fn row(inputs: Inputs) -> Map<String, Json> {
    let run = Run::results_only(inputs);
    let value = |param: Param| run.inputs().get(param).or(run.chain().value(Name::Param(param)));
    let fields = run.algorithm().fields().iter().filter(|field| is_column(field, run.inputs()));
    let given = fields.filter_map(|field| Some((field.param.as_str().to_owned(), cell(value(field.param)?))));
    given.chain(run.results().into_iter().map(|name| (name.to_string(), "".into()))).collect()
}

impl SuiteFile {
    pub fn new(suite: Suite) -> Self {
        Self { suite, rows: suite.rows().into_iter().map(|edge| row(edge.inputs)).collect() }
    }

    pub fn rows(&self) -> usize {
        self.rows.len()
    }

    /// The names of the inputs and of the results.
    pub fn columns(&self) -> (Vec<&str>, Vec<&str>) {
        self.rows[0].keys().map(String::as_str).partition(|&name| self.rows[0][name] != "")
    }

    pub fn name(&self, extension: &str) -> String {
        format!("{}-seed-{}.{extension}", self.suite.algorithm.id(), self.suite.seed)
    }

    /// No cell needs quotes. The results come last and lines end in LF, so that a script can add to each line.
    pub fn csv(&self) -> String {
        let (inputs, results) = self.columns();
        let line = |row: &Map<String, Json>| {
            let cells: Vec<_> = row.values().map(|cell| cell.as_str().map_or(cell.to_string(), Into::into)).collect();
            format!("{},{},{}\n", self.suite, self.suite.algorithm.id(), cells.join(","))
        };
        let lines: String = self.rows.iter().map(line).collect();
        format!("suite,algorithm,{},{}\n{lines}", inputs.join(","), results.join(","))
    }

    pub fn json(&self) -> String {
        let file =
            json!({ "suite": self.suite.to_string(), "algorithm": self.suite.algorithm.id(), "sets": self.rows });
        format!("{file:#}\n")
    }
}
