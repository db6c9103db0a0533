//! What the command takes.

use crate::algorithms::Algorithm;
use crate::input::log::Meaning;
use crate::report::sentences::{meaning_words, meanings};
use crate::trace::{Param, Path};
use crate::vectors::{DEFAULT_SEED, FileFormat};
use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Args, Parser};
use std::path::PathBuf;
use strum::VariantArray;

/// Checks an implementation of KASUMI, f8, f9, KGCORE, A5/3 or GEA3.
#[derive(Parser)]
#[command(
    name = "kasumi-check",
    version,
    after_help = "Example:\n  \
    kasumi-check vectors f8 | ./fill-in-results | kasumi-check check --strict -"
)]
pub(super) enum Command {
    /// Judge logs, or test inputs with their results filled in
    #[command(after_help = "Exit status: 0 if every set agrees, 1 if any differs, 2 otherwise.")]
    Check(CheckOptions),
    /// Write test inputs, with room for your results or with the answers
    Vectors(VectorOptions),
    /// Write every value of one run, to compare with yours by eye or with diff
    #[command(after_help = "Example:\n  \
    kasumi-check trace kasumi key=2BD6459F82C5B300952C49104881FF48 input=EA024714AD5C4D84")]
    Trace {
        #[arg(ignore_case = true, value_parser = algorithm_parser())]
        algorithm: Algorithm,
        /// As the test inputs' columns name them. Lengths are decimal, and the rest hex
        #[arg(value_name = "NAME=VALUE", value_parser = input)]
        inputs: Vec<(Param, String)>,
    },
}

#[derive(Args)]
pub(super) struct CheckOptions {
    /// Text, CSV or JSON. `-`, or no file, is standard input
    #[arg(value_name = "FILE")]
    pub files: Vec<PathBuf>,
    /// Exit with 2 where a set lacks its result, an input was found by trial, or a row was skipped
    #[arg(long)]
    pub strict: bool,
    /// The algorithm that the logs are of
    #[arg(long, value_name = "NAME", ignore_case = true, value_parser = algorithm_parser())]
    pub algorithm: Option<Algorithm>,
    /// An input that the logs leave out, such as key=2BD6…
    #[arg(long = "input", value_name = "NAME=VALUE", value_parser = input)]
    pub inputs: Vec<(Param, String)>,
    /// What a label means, such as inp=input, outp=result, xl=left or tag=ignored
    #[arg(long = "label", value_name = "LABEL=MEANING", value_parser = label)]
    pub labels: Vec<(String, Meaning)>,
    /// The name and version of what is checked, for the report
    #[arg(long, value_name = "TEXT")]
    pub implementation: Option<String>,
    /// Write the report as JSON
    #[arg(long)]
    pub json: bool,
    /// Put keys in the report, and the values that give them away
    #[arg(long)]
    pub keys: bool,
}

#[derive(Args)]
pub(super) struct VectorOptions {
    #[arg(ignore_case = true, value_parser = algorithm_parser())]
    pub algorithm: Algorithm,
    /// Fill in the right results, for a self-checking bench or a power-on test
    #[arg(long)]
    pub answers: bool,
    /// memh is for Verilog's $readmemh, and c is a header
    #[arg(long, default_value = "csv", value_parser = format_parser())]
    pub format: FileFormat,
    /// The same as --format json
    #[arg(long, conflicts_with = "format")]
    pub json: bool,
    /// The same seed always gives the same inputs
    #[arg(long, value_name = "N", default_value_t = DEFAULT_SEED)]
    pub seed: u32,
    /// For KASUMI: add a column called decrypt, and rows that have a 1 in it
    #[arg(long)]
    pub decrypt: bool,
}

fn algorithm_parser() -> impl TypedValueParser<Value = Algorithm> {
    PossibleValuesParser::new(Algorithm::ALL.iter().map(|algorithm| algorithm.id()))
        .try_map(|id| Algorithm::parse(&id.to_ascii_lowercase()).ok_or("no such algorithm"))
}

fn format_parser() -> impl TypedValueParser<Value = FileFormat> {
    PossibleValuesParser::new(FileFormat::VARIANTS.iter().map(|format| format.id()))
        .try_map(|id| FileFormat::VARIANTS.iter().copied().find(|format| format.id() == id).ok_or("no such format"))
}

fn input(text: &str) -> Result<(Param, String), String> {
    let (name, value) = text.split_once('=').ok_or("it needs an = between the input’s name and its value")?;
    let param = Param::parse(&name.to_ascii_lowercase()).ok_or_else(|| {
        let all =
            Algorithm::ALL.iter().flat_map(|algorithm| algorithm.fields()).map(|field| field.param.as_str().to_owned());
        format!("no input has that name. The names are {}", distinct(all))
    })?;
    Ok((param, value.into()))
}

fn label(text: &str) -> Result<(String, Meaning), String> {
    let (label, name) = text.rsplit_once('=').ok_or("it needs an = between the label and its meaning")?;
    let named = |&algorithm: &Algorithm| {
        meanings(algorithm).into_iter().map(move |meaning| (meaning_words(meaning, algorithm).0, meaning))
    };
    let all: Vec<_> = Algorithm::ALL.iter().flat_map(named).collect();
    let known = all.iter().find(|(id, _)| id.eq_ignore_ascii_case(name)).map(|&(_, meaning)| meaning);
    let meaning = known.or_else(|| Path::parse(name).map(Meaning::Value)).ok_or_else(|| {
        format!("a label can mean {}, or one value of a trace, such as L3", distinct(all.into_iter().map(|(id, _)| id)))
    })?;
    Ok((label.trim().into(), meaning))
}

fn distinct(names: impl Iterator<Item = String>) -> String {
    names.collect::<std::collections::BTreeSet<_>>().into_iter().collect::<Vec<_>>().join(", ")
}
