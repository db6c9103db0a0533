//! What a report says of one set.

use super::secrecy::Keys;
use super::sentences::origin;
use crate::algorithms::{Field, Inputs};
use crate::audit::verdict::{Compared, DIFFERENCES_EXAMINED, Outcome, Verdict};
use crate::diagnosis::Findings;
use crate::diagnosis::advice::{conclusion, next_step};
use crate::published::TestSet;
use crate::wording::{counted, shorten, thousands};
use serde::Serialize;
use serde_json::Map;

/// For reading, a longer value loses its middle. The JSON has it whole.
const DIGITS_SHOWN: usize = 65;
const DAMAGE_LISTED: usize = 12;

#[derive(Clone, Debug, PartialEq, Serialize)]
pub(crate) struct SetEntry {
    pub number: usize,
    pub line: u32,
    pub title: Option<String>,
    pub verdict: Outcome,
    /// `None`, like the inputs' origin, unless the verdict is firm.
    algorithm: Option<&'static str>,
    published_set: Option<&'static str>,
    origin: Option<String>,
    /// One that is left out is null.
    inputs: Map<String, serde_json::Value>,
    compared: usize,
    differing: usize,
    /// The first few, in the order of computation.
    divergences: Vec<Divergence>,
    /// Whether the log may have a wrong value before the first of them.
    at_or_before: bool,
    conclusion: Option<String>,
    causes: Vec<CauseEntry>,
    /// What to print next, and the command that writes our run to compare it with.
    next: Option<String>,
    reference: Option<String>,
    notes: Vec<String>,
    /// The algorithm's title, and that of the published set.
    #[serde(skip)]
    subject: Vec<String>,
    /// Whether a reader needs its inputs: it differs, or the log alone does not give them.
    #[serde(skip)]
    is_notable: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
struct Divergence {
    name: String,
    line: u32,
    /// Counting from 0 at the left.
    first_wrong_bit: usize,
    computed: Option<String>,
    logged: Option<String>,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
struct CauseEntry {
    id: &'static str,
    description: String,
}

fn shown(digits: Option<&str>) -> String {
    digits.map_or("(left out)".into(), |digits| shorten(digits, DIGITS_SHOWN))
}

/// A key or a long string is left for the reader to copy from the log.
fn trace_command(inputs: &Inputs, keys: Keys) -> String {
    let argument = |(field, value): (&Field, _)| {
        let digits = keys.digits(field.param.into(), value, inputs).filter(|digits| digits.len() <= DIGITS_SHOWN);
        format!("{}={}", field.param.as_str(), digits.as_deref().unwrap_or("HEX"))
    };
    format!(
        "kasumi-check trace {} {}",
        inputs.algorithm().id(),
        inputs.stated().map(argument).collect::<Vec<_>>().join(" ")
    )
}

impl Divergence {
    fn new(value: &Compared, inputs: &Inputs, keys: Keys) -> Self {
        let [computed, logged] = value.side_by_side();
        Self {
            name: value.path.to_string(),
            line: value.line,
            first_wrong_bit: value.first_wrong_bit(),
            computed: keys.digits(value.path, &computed, inputs),
            logged: keys.digits(value.path, &logged, inputs),
        }
    }

    fn sentence(&self, lead: &str) -> String {
        let Self { name, line, first_wrong_bit, computed, logged } = self;
        let (computed, logged) = (shown(computed.as_deref()), shown(logged.as_deref()));
        format!("{lead} {name}, line {line}, from bit {first_wrong_bit}: ours {computed}, log {logged}.")
    }
}

impl SetEntry {
    pub(super) fn new(number: usize, verdict: &Verdict, findings: Option<&Findings>, keys: Keys) -> Self {
        // On unsure inputs, what was taken for the data may be the key.
        let firm = if verdict.outcome == Outcome::Unsure { None } else { verdict.inputs.as_ref() };
        let (inputs, set) = (firm.map(|(inputs, _)| inputs), firm.and(verdict.set));
        let input = |inputs: &Inputs| {
            let digits = |(field, value): (&Field, _)| {
                (field.param.as_str().to_owned(), keys.digits(field.param.into(), value, inputs).into())
            };
            inputs.stated().map(digits).collect()
        };
        let divergence = |value| Some(Divergence::new(value, inputs?, keys));
        let causes = findings.iter().flat_map(|findings| &findings.causes);
        let damaged =
            verdict.damaged.iter().take(DAMAGE_LISTED).map(|damage| {
                format!("{} on line {} is damaged, and counts for neither side.", damage.path, damage.line)
            });
        let remarks = firm.iter().flat_map(|_| &verdict.remarks).cloned();
        let first = verdict.differences().next();
        let next = findings
            .zip(first)
            .zip(inputs)
            .and_then(|((found, first), inputs)| next_step(found, first, inputs.algorithm()));
        let notes = verdict.doubts.iter().map(ToString::to_string).chain(remarks).chain(damaged);
        Self {
            number,
            line: verdict.line,
            title: verdict.title.as_ref().map(|title| keys.screen(title)),
            verdict: verdict.outcome,
            algorithm: inputs.map(|inputs| inputs.algorithm().id()),
            published_set: set.map(|set| set.id),
            origin: firm.map(|(_, provenance)| origin(provenance, verdict)),
            inputs: inputs.map(input).unwrap_or_default(),
            compared: firm.map_or(0, |_| verdict.compared),
            differing: verdict.differences().count(),
            divergences: verdict.differences().take(DIFFERENCES_EXAMINED).filter_map(divergence).collect(),
            at_or_before: verdict.is_at_or_before && first.is_some(),
            reference: next.as_ref().and(inputs).map(|inputs| trace_command(inputs, keys)),
            next,
            conclusion: first.map(|first| {
                findings.map_or("No cause was sought for this set.".into(), |findings| conclusion(findings, first))
            }),
            causes: causes
                .map(|cause| CauseEntry { id: cause.id.0, description: keys.screen(&cause.description) })
                .collect(),
            notes: notes.map(|note| keys.screen(&note)).collect(),
            subject: [inputs.map(|inputs| inputs.algorithm().title().into()), set.map(TestSet::title)]
                .into_iter()
                .flatten()
                .collect(),
            is_notable: firm.is_some_and(|(_, provenance)| {
                keys == Keys::Included || verdict.outcome == Outcome::Differs || !provenance.is_all_logged()
            }),
        }
    }

    /// Such as `f8 · “Past block 255” · 1 value compared, from line 47`.
    pub fn headline(&self) -> String {
        let title = self.title.as_ref().map(|title| format!("“{title}”"));
        let line = thousands(self.line as usize);
        let extent = match self.verdict {
            Outcome::Unreadable => "not judged".into(),
            Outcome::Unsure => format!("from line {line}"),
            Outcome::Agrees | Outcome::Differs => {
                format!("{} compared, from line {line}", counted(self.compared, "value"))
            }
        };
        self.subject.iter().cloned().chain(title).chain([extent]).collect::<Vec<_>>().join(" · ")
    }

    /// All else that a reader should know of it, a line at a time. A set that plainly agrees has none.
    pub fn details(&self) -> Vec<String> {
        let mut lines = Vec::new();
        if self.is_notable
            && let Some(origin) = &self.origin
        {
            let inputs: Vec<_> =
                self.inputs.iter().map(|(name, digits)| format!("{name}={}", shown(digits.as_str()))).collect();
            lines.push(format!("{origin} {}", inputs.join(" ")));
        }
        let lead = if self.at_or_before { "First divergence: at or before" } else { "First divergence:" };
        lines.extend(self.divergences.first().map(|first| first.sentence(lead)));
        lines.extend(self.conclusion.clone());
        lines.extend(self.causes.iter().map(|cause| format!("• {} ({})", cause.description, cause.id)));
        lines.extend(self.next.clone());
        lines.extend(self.reference.as_ref().map(|command| format!("Our run, to compare it with: {command}")));
        lines.extend(self.divergences.iter().skip(1).map(|later| later.sentence("Then")));
        let unlisted = self.differing - self.divergences.len();
        lines.extend((unlisted > 0).then(|| format!("And {}.", counted(unlisted, "later difference"))));
        lines.extend(self.notes.iter().cloned());
        lines
    }
}
