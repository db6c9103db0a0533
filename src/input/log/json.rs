//! JSON, or one JSON value after another. Each object in a list is a record, whatever the order of its members.

use super::cells::names_algorithm;
use super::entry::Entry;
use super::error::{LogError, MAX_DIGITS};
use super::lines::{line_at, line_starts};
use super::literals::Literals;
use super::meaning::Sense;
use super::printed::{Printed, Radix};
use super::sets::Sets;
use super::size;
use super::tokens::tokens;
use crate::input::read::offset;
use serde::de::{Deserialize, Deserializer, MapAccess, Visitor};
use serde_json::value::RawValue;
use std::fmt;

const VALUES_AT_ONCE: usize = 500;
/// Each level is parsed again, so anything deeper is read as plain words.
const DEEPEST: usize = 8;
/// In bytes: room for the most digits that a value may have, with what parts them.
const LONGEST_VALUE: usize = 4 * MAX_DIGITS;

/// An object's members in their order. A map would drop one of two that have the same name.
struct Members<'a>(Vec<(String, &'a RawValue)>);

impl<'de> Deserialize<'de> for Members<'de> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_map(Self(Vec::new()))
    }
}

impl<'de> Visitor<'de> for Members<'de> {
    type Value = Self;

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("an object")
    }

    fn visit_map<A: MapAccess<'de>>(mut self, mut map: A) -> Result<Self, A::Error> {
        while let Some(member) = map.next_entry()? {
            self.0.push(member);
        }
        Ok(self)
    }
}

enum Task<'a> {
    Read {
        label: String,
        json: &'a str,
        depth: usize,
    },
    /// The start or the end of a list's element.
    Part,
}

pub(super) struct JsonLog<'a> {
    log: &'a str,
    lines: Vec<usize>,
    literals: Literals,
    /// The next one last.
    tasks: Vec<Task<'a>>,
    /// How far into the log the reading has been.
    reached: usize,
}

/// Whether `json` is a list of objects or of lists.
fn holds_records(json: &str) -> bool {
    json.strip_prefix('[').is_some_and(|inside| inside.trim_start().starts_with(['{', '[']))
}

impl<'a> JsonLog<'a> {
    /// `None` unless the whole log is JSON, with an object in it.
    pub fn new(log: &'a str) -> Option<Self> {
        let json = log.trim_start_matches(|c: char| c.is_whitespace() || c == '\u{FEFF}');
        if !json.starts_with('{') && !holds_records(json) {
            return None;
        }
        let values = serde_json::Deserializer::from_str(json).into_iter().collect::<Result<Vec<_>, _>>().ok()?;
        let mut reader =
            Self { log, lines: line_starts(log), literals: Literals::default(), tasks: Vec::new(), reached: 0 };
        reader.plan_elements(&values, "", 0);
        Some(reader)
    }

    /// Reads on, and says how many percent are done unless all are.
    pub fn advance(&mut self, sets: &mut Sets<'a>) -> Result<Option<usize>, LogError> {
        for _ in 0..VALUES_AT_ONCE {
            match self.tasks.pop() {
                Some(Task::Read { label, json, depth }) => self.read(label, json, depth, sets)?,
                Some(Task::Part) => sets.part(),
                None => return Ok(None),
            }
        }
        Ok(Some(100 * self.reached / self.log.len()))
    }

    fn plan_elements(&mut self, elements: &[&'a RawValue], label: &str, depth: usize) {
        for (place, element) in elements.iter().enumerate().rev() {
            let (json, is_record) = (element.get(), element.get().starts_with(['{', '[']));
            // A trace's rounds are objects too, and have nothing as long as a key.
            let is_set = is_record
                && json
                    .split(|c: char| !c.is_ascii_hexdigit() && !" ,x".contains(c))
                    .any(|run| run.len() >= size::WIDE);
            let label = if is_record { String::new() } else { format!("{label}[{place}]") };
            self.tasks.extend(is_set.then_some(Task::Part));
            self.tasks.push(Task::Read { label, json, depth });
            self.tasks.extend(is_set.then_some(Task::Part));
        }
    }

    fn plan_members(&mut self, Members(mut members): Members<'a>, label: &str, depth: usize) {
        // What an object says of all its sets comes before them.
        let has_algorithm = |json: &str| json.starts_with('{') && json.split('"').any(names_algorithm);
        members.sort_by_cached_key(|(name, value)| {
            (holds_records(value.get()), !names_algorithm(name), !has_algorithm(value.get()))
        });
        for (name, value) in members.into_iter().rev() {
            let is_generic = matches!(&*name, "data" | "len" | "length" | "value" | "hex" | "bytes");
            let says_more =
                Sense::of(label).meaning.is_some_and(|meaning| !meaning.is_data()) || label.starts_with("exp");
            let label =
                if says_more && (is_generic || label.starts_with("exp")) { format!("{label}.{name}") } else { name };
            self.tasks.push(Task::Read { label, json: value.get(), depth });
        }
    }

    fn read(&mut self, label: String, json: &'a str, depth: usize, sets: &mut Sets<'a>) -> Result<(), LogError> {
        if depth < DEEPEST
            && json.starts_with('{')
            && let Ok(members) = serde_json::from_str(json)
        {
            self.plan_members(members, &label, depth + 1);
            return Ok(());
        }
        // Each raw value is a slice of the log.
        let start = offset(self.log, json);
        self.reached = self.reached.max(start);
        let line = line_at(&self.lines, start);
        if !holds_records(json) && json.len() > LONGEST_VALUE {
            return Err(LogError::TooManyDigits { line });
        }
        let words = if holds_records(json) && depth < DEEPEST {
            Vec::new()
        } else {
            tokens(self.log, start..start + json.len(), line, &mut self.literals)?
        };
        let sense = Sense::of(&label);
        let is_one_value = words.len() == 1 || (sense.meaning.is_some() && !words.is_empty());
        if depth < DEEPEST
            && json.starts_with('[')
            && !is_one_value
            && let Ok(elements) = serde_json::from_str::<Vec<_>>(json)
        {
            self.plan_elements(&elements, &label, depth + 1);
        } else if let [number] = &words[..]
            && json.starts_with(|c: char| c.is_ascii_digit())
        {
            sets.push(Entry::new(label.into(), 0, sense, Printed { radix: Some(Radix::Decimal), ..number.printed() }));
        } else {
            sets.cell(label.into(), sense, &words, Printed { line, span: start..start, ..Printed::default() });
        }
        Ok(())
    }
}
