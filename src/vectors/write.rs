//! A sheet as a file. `docs/links-and-formats.md` describes each format.

use super::sheet::{Sheet, SheetRow};
use crate::trace::{Name, Param, Value, Word};
use serde_json::{Map, Value as Json, json};

/// A C header holds wider values as arrays of bytes.
const C_NUMBER_BITS: usize = 32;
const C_BYTES_PER_LINE: usize = 16;
/// The hex digits in a word of `$readmemh`'s memory.
pub(super) const WORD_DIGITS: usize = 16;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, strum::VariantArray)]
pub(crate) enum FileFormat {
    #[default]
    Csv,
    Json,
    Memh,
    C,
    Rsp,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Answers {
    #[default]
    LeftOut,
    Included,
}

impl FileFormat {
    pub fn id(self) -> &'static str {
        ["csv", "json", "memh", "c", "rsp"][self as usize]
    }

    pub fn title(self) -> &'static str {
        ["CSV", "JSON", "Verilog $readmemh", "C header", "NIST-style .rsp"][self as usize]
    }
}

/// How many words of `$readmemh`'s memory a cell takes. Kc always has two, so that what follows it stays in place.
pub(super) fn words_for(column: Name, value: &Value) -> usize {
    if column == Name::Param(Param::Kc) { 2 } else { value.digits().div_ceil(WORD_DIGITS) }
}

fn is_decimal(value: &Value) -> bool {
    matches!(value, Value::Decimal { .. } | Value::Word { width: 1, .. })
}

/// Without its prefix, a spreadsheet would take 0123 and 12E4 for decimal numbers, and so might a program.
fn marked(value: &Value) -> String {
    if is_decimal(value) { value.to_string() } else { format!("0x{value}") }
}

fn is_c_array(value: &Value) -> bool {
    matches!(value, Value::Bits(_)) || value.width() > C_NUMBER_BITS
}

fn lines(lines: impl IntoIterator<Item = String>) -> String {
    lines.into_iter().map(|line| line + "\n").collect()
}

impl Sheet {
    pub fn file_name(&self, format: FileFormat, answers: Answers) -> String {
        let kind = if answers == Answers::Included { "-answers" } else { "" };
        let option = if self.suite.decrypts { "-decrypt" } else { "" };
        let extension = if format == FileFormat::C { "h" } else { format.id() };
        format!("{}-seed-{}{option}{kind}.{extension}", self.suite.algorithm.id(), self.suite.seed)
    }

    pub fn write(&self, format: FileFormat, answers: Answers) -> String {
        let filled = if answers == Answers::Included { self.columns.len() } else { self.inputs() };
        match format {
            FileFormat::Csv => self.csv(filled),
            FileFormat::Json => self.json(filled),
            FileFormat::Memh => self.memh(filled),
            FileFormat::C => self.c_header(filled),
            FileFormat::Rsp => self.rsp(filled),
        }
    }

    /// Every row names the suite, so that any part of the file still does. No cell needs quotes. The results come
    /// last and lines end in LF, so that a script can add to each line.
    fn csv(&self, filled: usize) -> String {
        let line = |row: &SheetRow| {
            let cells: Vec<_> = row.cells[..filled].iter().map(marked).collect();
            let empty = ",".repeat(row.cells.len() - filled);
            format!("{},{},{}{empty}", self.suite, self.suite.algorithm.id(), cells.join(","))
        };
        format!("suite,algorithm,{}\n{}", self.titles().join(","), lines(self.rows.iter().map(line)))
    }

    fn json(&self, filled: usize) -> String {
        let cell = |(at, value): (usize, &Value)| match value {
            _ if at >= filled => json!(""),
            _ if is_decimal(value) => json!(u64::low(value.word())),
            _ => json!(marked(value)),
        };
        let object = |row: &SheetRow| {
            let names = [
                ("suite".into(), json!(self.suite.to_string())),
                ("algorithm".into(), json!(self.suite.algorithm.id())),
            ];
            let cells = self.titles().into_iter().zip(row.cells.iter().enumerate().map(cell));
            names.into_iter().chain(cells).collect::<Map<_, _>>()
        };
        format!("{:#}\n", self.rows.iter().map(object).collect::<Json>())
    }

    fn memh(&self, filled: usize) -> String {
        let cell = |(at, value): (usize, &Value)| {
            let digits = WORD_DIGITS * words_for(self.columns[at], value);
            let padded = match value {
                _ if at >= filled => "x".repeat(digits),
                Value::Bits(bits) => format!("{:0<digits$}", bits.to_string()),
                _ => format!("{:0digits$X}", value.word()),
            };
            (0..digits).step_by(WORD_DIGITS).map(|from| &padded[from..][..WORD_DIGITS]).collect::<Vec<_>>().join(" ")
        };
        let rows =
            lines(self.rows.iter().map(|row| row.cells.iter().enumerate().map(cell).collect::<Vec<_>>().join("  ")));
        format!(
            "// {}\n// For $readmemh: reg [63:0] vectors [0:{}];\n\
             // The number of rows, and then a row on each line: {}.\n\
             // A number is right-aligned in its word. A key takes two words, and a string as many as its bits need.\n\
             // A string is left-aligned, with zeros after its last byte.\n{:016X}\n{rows}",
            self.suite,
            rows.split_whitespace().count(),
            self.titles().join(", "),
            self.rows.len(),
        )
    }

    fn c_header(&self, filled: usize) -> String {
        let stem = self.suite.algorithm.id().replace('-', "_");
        let titles: Vec<_> = self.titles()[..filled].iter().map(|title| title.to_ascii_lowercase()).collect();
        let (mut arrays, mut table) = (Vec::new(), Vec::new());
        for (number, row) in (1..).zip(&self.rows) {
            let mut cells = Vec::new();
            for (title, value) in titles.iter().zip(&row.cells) {
                if is_c_array(value) {
                    let bytes: Vec<_> = value.bits().as_bytes().iter().map(|byte| format!("0x{byte:02X}")).collect();
                    let bytes: Vec<_> = bytes.chunks(C_BYTES_PER_LINE).map(|line| line.join(", ")).collect();
                    let name = format!("{stem}_{title}_{number}");
                    arrays.push(format!("static const uint8_t {name}[] = {{{}}};", bytes.join(",\n    ")));
                    cells.push(name);
                } else {
                    cells.push(marked(value));
                }
            }
            table.push(format!("    {{{}}},", cells.join(", ")));
        }
        let member = |(title, value): (&String, &Value)| {
            format!("    {}{title};", if is_c_array(value) { "const uint8_t *" } else { "uint32_t " })
        };
        let members = lines(titles.iter().zip(&self.rows[0].cells).map(member));
        format!(
            "/* {}\n * Arrays are most significant byte first. A string fills its last byte from the left. */\n\
             #ifndef {upper}_VECTORS_H\n#define {upper}_VECTORS_H\n\n#include <stdint.h>\n\n\
             #define {upper}_VECTOR_COUNT {}\n\nstruct {stem}_vector {{\n{members}}};\n\n{}\n\
             static const struct {stem}_vector {stem}_vectors[{upper}_VECTOR_COUNT] = {{\n{}}};\n\n#endif\n",
            self.suite,
            self.rows.len(),
            lines(arrays),
            lines(table),
            upper = stem.to_ascii_uppercase(),
        )
    }

    fn rsp(&self, filled: usize) -> String {
        let titles = self.titles();
        let block = |(number, row): (usize, &SheetRow)| {
            // Such files number their cases as COUNT, unless that is an input's name.
            let count = (!self.columns.contains(&Name::Param(Param::Count))).then(|| format!("COUNT = {number}"));
            let line = |(at, value): (usize, &Value)| {
                let digits = if at < filled { value.to_string() } else { String::new() };
                format!("{} = {digits}", titles[at].to_ascii_uppercase())
            };
            lines(count.into_iter().chain(row.cells.iter().enumerate().map(line)))
        };
        let decimal =
            titles.iter().zip(&self.rows[0].cells).filter(|(_, value)| matches!(value, Value::Decimal { .. }));
        let decimal: String = decimal
            .map(|(title, _)| format!(" {} is decimal.", title.to_ascii_uppercase()))
            .collect::<Vec<_>>()
            .concat();
        let blocks = lines(self.rows.iter().enumerate().map(block));
        format!("# Values are hex, most significant bit first.{decimal}\n\n[{}]\n\n{blocks}", self.suite)
    }
}
