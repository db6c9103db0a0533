//! The `kasumi-check` command: the page's judge, its test inputs and its traces, for a terminal or CI.

mod arguments;
mod check;
mod inputs;

use crate::algorithms::Run;
use crate::audit::verdict::Outcome;
use crate::export::Export;
use crate::trace::Mode;
use crate::vectors::{Answers, FileFormat, Sheet, Suite};
use crate::wording::printable;
use arguments::{Command, VectorOptions};
use clap::Parser;
use std::io::{self, Write};
use std::process::ExitCode;

const DIFFERS: u8 = 1;
const NO_VERDICT: u8 = 2;

fn vectors(
    &VectorOptions { algorithm, answers, format, json, seed, decrypt }: &VectorOptions,
) -> Result<String, String> {
    let suite = Suite::new(algorithm, seed).with(if decrypt { Mode::Decrypt } else { Mode::Encrypt });
    let suite =
        suite.ok_or_else(|| format!("--decrypt is for KASUMI. {} never runs it backwards.", algorithm.title()))?;
    let answers = if answers { Answers::Included } else { Answers::LeftOut };
    Ok(Sheet::new(suite).write(if json { FileFormat::Json } else { format }, answers))
}

/// What to print, and the exit status.
fn run(command: Command) -> Result<(String, u8), String> {
    Ok(match command {
        Command::Check(options) => match check::check(&options)? {
            (report, Outcome::Agrees) => (report, 0),
            (report, Outcome::Differs) => (report, DIFFERS),
            (report, Outcome::Unsure | Outcome::Unreadable) => (report, NO_VERDICT),
        },
        Command::Vectors(options) => (vectors(&options)?, 0),
        Command::Trace { algorithm, inputs } => {
            let inputs = inputs::draft(algorithm, &inputs)?.valid_inputs().map_err(|error| error.to_string())?;
            (Export::Text.write(&Run::new(inputs)), 0)
        }
    })
}

/// Runs `kasumi-check` on the process's arguments, and returns its exit status.
#[must_use]
pub fn run_command() -> ExitCode {
    let written = run(Command::parse()).and_then(|(output, status)| match io::stdout().write_all(output.as_bytes()) {
        // A reader such as `head` may stop early, which changes no verdict.
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Err(format!("the output could not be written: {error}"))
        }
        _ => Ok(status),
    });
    let status = written.unwrap_or_else(|error| {
        eprintln!("kasumi-check: {}", printable(&error));
        NO_VERDICT
    });
    status.into()
}
