//! Prints runs as unknown programs might: under random labels, in any order, radix and layout, with noise.

use crate::algorithms::{Algorithm, Inputs, Kind};
use crate::trace::{Param, Value};
use proptest::prelude::*;

/// A label, and what stands after it.
type Row = Vec<(String, String)>;

#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::VariantArray)]
pub enum Layout {
    Lines,
    OneLine,
    Json,
    Csv,
    Columns,
    Call,
    Struct,
    Tuple,
}

/// One program's way of printing.
#[derive(Clone, Debug)]
pub struct Style {
    pub layout: Layout,
    /// Whether its labels are the link's names, or made up.
    pub is_labelled: bool,
    /// Decides each field's label, place and spelling.
    choices: Vec<u16>,
    is_shuffled: bool,
    is_noisy: bool,
}

pub fn styles() -> impl Strategy<Value = Style> {
    let layouts = proptest::sample::select(<Layout as strum::VariantArray>::VARIANTS);
    (layouts, any::<[bool; 3]>(), proptest::collection::vec(any::<u16>(), 16)).prop_map(
        |(layout, [is_labelled, is_shuffled, is_noisy], choices)| Style {
            layout,
            is_labelled,
            choices,
            is_shuffled,
            is_noisy,
        },
    )
}

fn made_up(choice: u16, nth: usize) -> String {
    let letter = |shift: u16| char::from(b"ghjqvwxyz"[usize::from(choice >> shift) % 9]);
    format!("{}{}_{}", letter(0), letter(4), char::from(b"ghjqvwxyzmnpr"[nth]))
}

impl Style {
    /// Whether the log names each value so that no arithmetic is needed to read it.
    pub fn names_its_values(&self) -> bool {
        self.is_labelled && !matches!(self.layout, Layout::Call | Layout::Tuple)
    }

    fn spell(&self, value: &Value, is_number: bool, choice: u16) -> String {
        let hex = value.to_string();
        let bytes = || hex.as_bytes().chunks(2).map(|byte| String::from_utf8_lossy(byte).into_owned());
        let is_code = matches!(self.layout, Layout::Call | Layout::Struct | Layout::Tuple);
        let is_spaced = matches!(self.layout, Layout::Lines | Layout::Csv | Layout::Json);
        match (value, choice / 256 % 5) {
            (Value::Decimal { .. }, _) => hex,
            (_, 0 | 1) if is_number => value.word().to_string(),
            (_, 2) if is_number => format!("{:#x}", value.word()),
            (_, _) if is_number && is_code => format!("0x{hex}"),
            (_, 0) if is_code => {
                format!("{{{}}}", bytes().map(|byte| format!("0x{byte}")).collect::<Vec<_>>().join(", "))
            }
            (Value::Word { word, .. }, 1) => format!("{word:#x}"),
            _ if is_code => format!("\"{hex}\""),
            (_, 2) if is_spaced && hex.len() >= 8 => bytes().collect::<Vec<_>>().join(" "),
            (_, 3) => hex.to_lowercase(),
            _ => hex,
        }
    }

    fn row(&self, nth: usize, inputs: &Inputs, results: &[(String, Value)]) -> Row {
        let fields = inputs
            .fields()
            .filter(|(field, _)| !matches!(field.param, Param::Decrypt | Param::Repeat | Param::Klen | Param::Ce));
        let fields = fields.filter(|(field, _)| inputs.feeds_cipher(field) || field.is_setting());
        let given = fields.map(|(field, value)| {
            (field.param.as_str().to_owned(), value, matches!(field.kind, Kind::Number(_) | Kind::Choice(_)))
        });
        let all = given.chain(results.iter().map(|(name, value)| (name.clone(), value, false)));
        let cell = |(k, (name, value, is_number)): (usize, (String, &Value, bool))| {
            let choice = self.choices[k];
            (if self.is_labelled { name } else { made_up(choice, k) }, self.spell(value, is_number, choice))
        };
        let mut row: Row = all.enumerate().map(cell).collect();
        if self.is_noisy {
            row.insert(0, ("elapsed".into(), (1800 * nth + 17).to_string()));
            row.push(("cycles".into(), "0011".into()));
        }
        if self.is_shuffled {
            let mut ranked: Vec<_> = self.choices.iter().rev().zip(row).collect();
            ranked.sort_by_key(|(rank, _)| **rank);
            row = ranked.into_iter().map(|(_, cell)| cell).collect();
        }
        row
    }

    /// A log of these sets, each with the results that its program made.
    pub fn print(&self, sets: &[(Inputs, Vec<(String, Value)>)]) -> String {
        let rows: Vec<_> =
            sets.iter().enumerate().map(|(nth, (inputs, results))| self.row(nth, inputs, results)).collect();
        let each = |row: &Row, parting: &str, cell: fn(&(String, String)) -> String| {
            row.iter().map(cell).collect::<Vec<_>>().join(parting)
        };
        let all =
            |parting: &str, line: &dyn Fn(&Row) -> String| rows.iter().map(line).collect::<Vec<_>>().join(parting);
        let table = |parting| {
            format!(
                "{}\n{}",
                each(&rows[0], parting, |(label, _)| label.clone()),
                all("\n", &|row| each(row, parting, |(_, value)| value.clone()))
            )
        };
        match self.layout {
            Layout::Lines => all("\n\n", &|row| each(row, "\n", |(label, value)| format!("{label}: {value}"))),
            Layout::OneLine => all("\n", &|row| each(row, " ", |(label, value)| format!("{label}={value}"))),
            Layout::Json => format!(
                "[{}]",
                all(",\n", &|row| format!(
                    "{{{}}}",
                    each(row, ", ", |(label, value)| format!("\"{label}\": \"{value}\""))
                ))
            ),
            Layout::Csv => table(","),
            Layout::Columns => table("  "),
            Layout::Call => all("\n", &|row| format!("verify({});", each(row, ", ", |(_, value)| value.clone()))),
            Layout::Struct => all(",\n", &|row| {
                format!("{{\n{}\n}}", each(row, ",\n", |(label, value)| format!("  .{label} = {value}")))
            }),
            Layout::Tuple => format!(
                "vectors = [\n{}\n]",
                all(",\n", &|row| format!("  (\n    {}\n  )", each(row, ",\n    ", |(_, value)| value.clone())))
            ),
        }
    }
}

/// The algorithms that test files are written for.
pub const ALGORITHMS: [Algorithm; 5] =
    [Algorithm::Kasumi, Algorithm::F8, Algorithm::F9, Algorithm::A53Gsm, Algorithm::Gea3];
