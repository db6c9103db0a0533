//! `kasumi-check check`.

use super::arguments::CheckOptions;
use super::inputs::forms;
use crate::audit::Form;
use crate::audit::cell::{Correction, Corrections, Slot};
use crate::audit::check::Check;
use crate::audit::doubt::Doubt;
use crate::audit::verdict::{LabelReading, Outcome, Report};
use crate::diagnosis::diagnose_at_once;
use crate::input::MAX_TEXT;
use crate::input::log::{Meaning, decode_log};
use crate::report::{Document, Fingerprint, Keys, LogEntry};
use crate::wording::listed;
use std::fs::File;
use std::io::{self, IsTerminal, Read};
use std::path::Path;

const HELP: &str = "Say what a label means with --label, as in --label inp=input or --label tag=ignored. Give the algorithm \
                    with --algorithm, and an input that the log lacks with --input.\n";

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

/// The labels that `name` stands for: as the report gives them, or else by their last word.
fn called<'l>(name: &str, labels: &'l [LabelReading]) -> Vec<&'l LabelReading> {
    let by = |part: fn(&str) -> &str| {
        labels.iter().filter(|label| part(&label.label).eq_ignore_ascii_case(name)).collect::<Vec<_>>()
    };
    let whole = by(|label| label);
    if whole.is_empty() { by(|label| label.rsplit(' ').next().unwrap_or(label)) } else { whole }
}

/// Adds the labels that the log has to `seen`.
fn judge(log: &str, options: &CheckOptions, forms: &[Form], seen: &mut Vec<LabelReading>) -> Report {
    let mut corrections = Corrections { algorithm: options.algorithm, ..Corrections::default() };
    let report = Check::new(log, forms, corrections.clone()).finish();
    for (name, meaning) in &options.labels {
        for label in called(name, &report.labels) {
            // What is said of a trace holds for each value under its label.
            let slot = if let Meaning::Each(_) | Meaning::Ignored = meaning {
                Slot { nth: None, ..label.slot }
            } else {
                label.slot
            };
            corrections.slots.insert(slot, Correction { meaning: Some(*meaning), radix: None });
        }
    }
    seen.extend(report.labels.iter().cloned());
    if corrections.slots.is_empty() { report } else { Check::new(log, forms, corrections).finish() }
}

/// What to print, and the verdict on all the logs.
pub(super) fn check(options: &CheckOptions) -> Result<(String, Outcome), String> {
    let forms = forms(options.algorithm, &options.inputs)?;
    let keys = if options.keys { Keys::Included } else { Keys::LeftOut };
    let (mut logs, mut labels, mut asks_for_help) = (Vec::new(), Vec::new(), false);
    let files = if options.files.is_empty() { &["-".into()][..] } else { &options.files };
    for file in files {
        let path = (file != Path::new("-")).then_some(file.as_path());
        let name = path.map_or("standard input".into(), Path::to_string_lossy);
        if path.is_none() && io::stdin().is_terminal() {
            eprintln!("Reading the log from standard input, until its end.");
        }
        let bytes = read(path).map_err(|error| Doubt::Refused(format!("The log could not be read: {error}.")));
        let fingerprint =
            bytes.as_ref().map_or_else(|_| Fingerprint::unread(&name), |bytes| Fingerprint::new(&name, bytes));
        let log = bytes.and_then(|bytes| Ok(decode_log(&bytes)?));
        let report = log.map_or_else(Report::refusal, |log| judge(&log, options, &forms, &mut labels));
        let report = if options.strict { report.strict() } else { report };
        asks_for_help |= report.verdicts.iter().flat_map(|verdict| &verdict.doubts).any(Doubt::asks_for_help);
        logs.push(LogEntry::new(fingerprint, &report, &diagnose_at_once(&report), keys));
    }
    if let Some((name, _)) =
        options.labels.iter().find(|(name, _)| !labels.is_empty() && called(name, &labels).is_empty())
    {
        let known: Vec<_> = labels.iter().map(|label| format!("“{}”", keys.screen(&label.label))).collect();
        return Err(format!("No log has a label “{name}”. The labels are {}.", listed(&known)));
    }
    let document = Document::new(logs, options.implementation.as_deref().unwrap_or_default(), keys);
    if asks_for_help && !options.json {
        return Ok((document.text() + HELP, document.verdict));
    }
    Ok((if options.json { document.json() } else { document.text() }, document.verdict))
}
