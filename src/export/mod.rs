//! A run as a file. `docs/links-and-formats.md` describes each format, and the log check reads them all back.

pub(crate) mod literal;

use crate::algorithms::{Field, Kind, Run, Unit};
use crate::trace::{Name, Op, Param, Value};
use serde_json::json;

pub(crate) const FORMAT: &str = "kasumi-explorer-run";
pub(crate) const VERSION: u32 = 1;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Export {
    Text,
    Json,
    Csv,
}

impl Export {
    pub const ALL: [Self; 3] = [Self::Text, Self::Json, Self::Csv];

    pub fn title(self) -> &'static str {
        match self {
            Self::Text => "Text",
            Self::Json => "JSON",
            Self::Csv => "CSV",
        }
    }

    pub fn extension(self) -> &'static str {
        match self {
            Self::Text => "txt",
            Self::Json => "json",
            Self::Csv => "csv",
        }
    }

    pub fn media_type(self) -> &'static str {
        match self {
            Self::Text => "text/plain",
            Self::Json => "application/json",
            Self::Csv => "text/csv",
        }
    }

    pub fn write(self, run: &Run) -> String {
        match self {
            Self::Text => format!(
                "Format = {FORMAT}, version {VERSION}\nAlgorithm = {}\n\n{}",
                run.algorithm().id(),
                printout(run)
            ),
            Self::Json => json(run),
            Self::Csv => csv(run),
        }
    }
}

/// A received MAC-I is no input of the computation, so it is left out.
fn inputs(run: &Run) -> impl Iterator<Item = (&'static Field, &Value)> {
    run.inputs().stated().filter(|(field, _)| field.param != Param::Mac)
}

fn named_inputs(run: &Run) -> impl Iterator<Item = (Name, &Value)> {
    inputs(run).map(|(field, value)| (Name::Param(field.param), value))
}

fn computed(run: &Run) -> impl Iterator<Item = (Name, &Value)> {
    let names = run.chain().names();
    let computed =
        names.filter(|&(name, node)| !matches!((name, node.op), (Name::Param(_), Op::Input | Op::Frame(..))));
    computed.map(|(name, node)| (name, &node.value))
}

fn json(run: &Run) -> String {
    let member = |(name, value): (Name, &Value)| (name.to_string(), value.to_string());
    let export = json!({
        "format": FORMAT,
        "version": VERSION,
        "algorithm": run.algorithm().id(),
        "inputs": named_inputs(run).map(member).collect::<serde_json::Value>(),
        "values": computed(run).map(member).collect::<serde_json::Value>(),
    });
    format!("{export:#}\n")
}

/// Every cell is one of our own names or digits, so none needs quoting.
fn csv(run: &Run) -> String {
    let row = |(name, value): (Name, &Value)| {
        // Without the prefix, a spreadsheet would take 0123 and 12E4 for decimal numbers.
        let prefix = if matches!(value, Value::Decimal { .. }) { "" } else { "0x" };
        format!("{name},{prefix}{value}\r\n")
    };
    let rows: String = named_inputs(run).chain(computed(run)).map(row).collect();
    format!("name,value\r\nformat,{FORMAT}\r\nversion,{VERSION}\r\nalgorithm,{}\r\n{rows}", run.algorithm().id())
}

/// Hex in groups of `size` digits, 64 digits to a line.
fn grouped(digits: &str, size: usize) -> String {
    let mut text = String::new();
    for (k, digit) in digits.chars().enumerate() {
        if k > 0 && k % size == 0 {
            text.push(if k % 64 == 0 { '\n' } else { ' ' });
        }
        text.push(digit);
    }
    text
}

/// The run as the documents print it.
pub(crate) fn printout(run: &Run) -> String {
    let line = |(field, value): (&Field, &Value)| {
        let label = match (field.printed_as, field.param.as_str()) {
            (Some(label), _) => label.to_owned(),
            (None, name) if name.len() < 3 => name.to_ascii_uppercase(),
            (None, name) => name[..1].to_ascii_uppercase() + &name[1..],
        };
        match field.kind {
            Kind::Bits { .. } if field.param == Param::Data => {
                format!("{label}:\n{}\n", grouped(&value.to_string(), 16))
            }
            Kind::Decimal { unit: Unit::Bits, .. } => format!("{label:9} = {value} bits\n"),
            _ => format!("{label:9} = {value}\n"),
        }
    };
    inputs(run).map(line).collect::<String>() + &(run.algorithm().table().printout)(run)
}
