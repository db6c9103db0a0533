//! A report as plain text.

use super::content::{Document, LabelEntry, LogEntry};
use crate::wording::{counted, printable};

impl LabelEntry {
    fn line(&self) -> String {
        let radix = self.radix.map(|radix| format!(", in {radix}")).unwrap_or_default();
        format!("  {}: {}{radix}. {}.", self.label, self.means, self.because)
    }
}

impl LogEntry {
    /// What the log is known by, under a word for each.
    pub fn facts(&self) -> Vec<(&'static str, String)> {
        let log = &self.fingerprint;
        let size = log.bytes.map(|bytes| format!(" ({})", counted(bytes, "byte"))).unwrap_or_default();
        let hash = log.sha256.clone().map(|hash| ("SHA-256", hash));
        [Some(("Log", format!("{}{size}", log.name))), hash].into_iter().flatten().collect()
    }

    fn lines(&self) -> Vec<String> {
        let mut lines = vec![String::new()];
        lines.extend(self.facts().into_iter().map(|(word, fact)| format!("{word}: {fact}")));
        lines.extend([
            format!("Verdict: {}{}", self.verdict.word(), if self.strict { " (strict)" } else { "" }),
            format!("{}.", self.summary),
        ]);
        lines.extend(self.pattern.iter().chain(&self.causes).cloned());
        lines.extend([String::new(), "Sets".into()]);
        let width = self.sets.len().to_string().len();
        for set in self.sets_by_urgency() {
            lines.push(format!("  {:width$} {:7} {}", set.number, set.verdict.word(), set.headline()));
            lines.extend(set.details().into_iter().map(|detail| format!("  {:width$}   {detail}", "")));
        }
        if !self.reading.is_empty() || !self.labels.is_empty() {
            lines.extend([String::new(), "How it was read".into()]);
            lines.extend((!self.reading.is_empty()).then(|| format!("  {}", self.reading)));
            lines.extend(self.labels.iter().map(LabelEntry::line));
        }
        lines.extend([String::new(), "Not checked".into()]);
        lines.extend(self.not_checked.iter().map(|caveat| format!("  {caveat}")));
        lines
    }
}

impl Document {
    /// It ends with each log's verdict, which is where a terminal leaves the reader.
    pub fn text(&self) -> String {
        let mut lines =
            vec![format!("{} · {}, version {}", self.app, self.format, self.version), self.keys.sentence().into()];
        lines.extend(self.implementation.as_ref().map(|name| format!("Implementation: {name}")));
        lines.extend(self.logs.iter().flat_map(LogEntry::lines));
        lines.push(String::new());
        for log in &self.logs {
            lines.push(format!("{}: {}.", log.fingerprint.name, log.summary));
            lines.extend(log.pattern.iter().chain(&log.causes).map(|cause| format!("  {cause}")));
        }
        lines.iter().map(|line| printable(line) + "\n").collect()
    }
}
