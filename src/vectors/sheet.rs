//! A suite as a table: a column for each input and each result, and what belongs in every cell.

use super::suite::Suite;
use crate::algorithms::{Edge, Field, Inputs, Need, Run};
use crate::trace::{Name, Param, Value};

pub(crate) struct Sheet {
    pub suite: Suite,
    /// The inputs, and then the results.
    pub columns: Vec<Name>,
    pub rows: Vec<SheetRow>,
}

pub(crate) struct SheetRow {
    pub aim: &'static str,
    pub inputs: Inputs,
    /// The same without A5/3's frame number.
    pub direct: Inputs,
    /// One for each column.
    pub cells: Vec<Value>,
}

impl Sheet {
    pub fn new(suite: Suite) -> Self {
        let runs: Vec<_> =
            suite.rows().into_iter().map(|Edge { aim, inputs }| (aim, Run::results_only(inputs))).collect();
        let first = &runs[0].1;
        // A5/3 has both its frame number and the COUNT that is made of it.
        let is_column = |field: &&Field| match field.need {
            _ if field.param == Param::Decrypt => suite.decrypts,
            Need::Default(_) => first.inputs().feeds_cipher(field),
            _ => first.chain().has(Name::Param(field.param)),
        };
        let inputs = suite.algorithm.fields().iter().filter(is_column).map(|field| Name::Param(field.param));
        let columns: Vec<_> = inputs.chain(first.results()).collect();
        let row = |(aim, run): &(&'static str, Run)| {
            // The run keeps no bits past a string's length, and the file must.
            let given = |name: Name| if let Name::Param(param) = name { run.inputs().get(param) } else { None };
            let cells = columns.iter().filter_map(|&name| given(name).or(run.chain().value(name)).cloned()).collect();
            SheetRow { aim, inputs: run.inputs().clone(), direct: run.direct_inputs(), cells }
        };
        Self { suite, rows: runs.iter().map(row).collect(), columns }
    }

    /// How many of the columns are inputs.
    pub fn inputs(&self) -> usize {
        self.columns.iter().take_while(|name| matches!(name, Name::Param(_))).count()
    }

    pub fn titles(&self) -> Vec<String> {
        self.columns.iter().map(ToString::to_string).collect()
    }
}
