//! The `kasumi-check` command: the page's judge and its test inputs, for a terminal or CI.

use crate::algorithms::Algorithm;
use crate::audit::Form;
use crate::audit::cause::{Findings, Inquiry};
use crate::audit::check::Check;
use crate::audit::document::{Document, Fingerprint, Keys, LogEntry};
use crate::audit::doubt::Doubt;
use crate::audit::legend::Corrections;
use crate::audit::suite::{DEFAULT_SEED, Suite, SuiteFile};
use crate::audit::verdict::{Outcome, Report};
use crate::input::MAX_TEXT;
use crate::input::read::decode_text;
use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Parser, Subcommand};
use rustc_hash::FxHashMap;
use std::fs::File;
use std::io::{self, IsTerminal, Read, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

/// A search for causes can take seconds, so only so many of a log's differing sets get one.
const SETS_SEARCHED: usize = 100;
const DIFFERS: u8 = 1;
const NO_VERDICT: u8 = 2;

/// Checks an implementation of KASUMI, f8, f9, KGCORE, A5/3 or GEA3.
#[derive(Parser)]
#[command(
    name = "kasumi-check",
    version,
    after_help = "Example:\n  \
    kasumi-check vectors f8 | ./fill-in-results | kasumi-check check -"
)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Judge logs, or test inputs with their results filled in
    #[command(after_help = "Exit status: 0 if every set agrees, 1 if any differs, 2 otherwise.")]
    Check {
        /// Text, CSV or JSON. `-`, or no file, is standard input
        #[arg(value_name = "FILE")]
        files: Vec<PathBuf>,
        /// Write the report as JSON
        #[arg(long)]
        json: bool,
        /// Put keys in the report, and the values that give them away
        #[arg(long)]
        keys: bool,
    },
    /// Write test inputs as CSV, with empty columns for your results
    Vectors {
        #[arg(ignore_case = true, value_parser = algorithm_parser())]
        algorithm: Algorithm,
        /// The same seed always gives the same inputs
        #[arg(long, value_name = "N", default_value_t = DEFAULT_SEED)]
        seed: u32,
        /// Write them as JSON
        #[arg(long)]
        json: bool,
    },
}

fn algorithm_parser() -> impl TypedValueParser<Value = Algorithm> {
    PossibleValuesParser::new(Algorithm::ALL.iter().map(|algorithm| algorithm.id()))
        .try_map(|id| Algorithm::parse(&id.to_ascii_lowercase()).ok_or("no such algorithm"))
}

/// Reads no further than the limit, since a pipe or a device may never end.
fn read(path: Option<&Path>) -> io::Result<Vec<u8>> {
    let source: Box<dyn Read> = match path {
        Some(path) => Box::new(File::open(path)?),
        None => Box::new(io::stdin()),
    };
    let mut bytes = Vec::new();
    if source.take(MAX_TEXT as u64 + 1).read_to_end(&mut bytes)? > MAX_TEXT {
        return Err(io::Error::other(format!("it is longer than the limit of {} MiB", MAX_TEXT >> 20)));
    }
    Ok(bytes)
}

fn findings(report: &Report) -> FxHashMap<usize, Findings> {
    let differing = report.verdicts.iter().enumerate().filter(|(_, verdict)| verdict.outcome == Outcome::Differs);
    let search = |(place, verdict)| (place, Inquiry::new(verdict).map(Inquiry::finish).unwrap_or_default());
    differing.take(SETS_SEARCHED).map(search).collect()
}

fn judge(file: &Path, keys: Keys) -> LogEntry {
    let path = (file != Path::new("-")).then_some(file);
    let name = path.map_or("standard input".into(), Path::to_string_lossy);
    if path.is_none() && io::stdin().is_terminal() {
        eprintln!("Reading the log from standard input, until its end.");
    }
    let (log, report) = match read(path) {
        Ok(bytes) => {
            let report = Check::new(&decode_text(&bytes), Form::untouched(), Corrections::default()).finish();
            (Fingerprint::new(&name, &bytes), report)
        }
        Err(error) => (
            Fingerprint::unread(&name),
            Report::refusal(Doubt::Refused(format!("The log could not be read: {error}."))),
        ),
    };
    LogEntry::new(log, &report, &findings(&report), keys)
}

/// What to print, and the exit status.
fn run(command: Command) -> (String, u8) {
    match command {
        Command::Check { files, json, keys } => {
            let files = if files.is_empty() { vec!["-".into()] } else { files };
            let keys = if keys { Keys::Included } else { Keys::LeftOut };
            let document = Document::new(files.iter().map(|file| judge(file, keys)).collect(), keys);
            let status = match document.verdict {
                Outcome::Agrees => 0,
                Outcome::Differs => DIFFERS,
                Outcome::Unsure | Outcome::Unreadable => NO_VERDICT,
            };
            (if json { document.json() } else { document.text() }, status)
        }
        Command::Vectors { algorithm, seed, json } => {
            let file = SuiteFile::new(Suite { algorithm, seed });
            (if json { file.json() } else { file.csv() }, 0)
        }
    }
}

/// Runs `kasumi-check` on the process's arguments, and returns its exit status.
#[must_use]
pub fn run_command() -> ExitCode {
    let (output, status) = run(Arguments::parse().command);
    match io::stdout().write_all(output.as_bytes()) {
        // A reader such as `head` may stop early, which changes no verdict.
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            eprintln!("kasumi-check: the output could not be written: {error}");
            NO_VERDICT.into()
        }
        _ => status.into(),
    }
}
