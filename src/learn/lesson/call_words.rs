//! What is said at a stop of a call. Its placeholders follow whatever call is on show.

use super::error::{LessonError, LineFault};
use super::script::{Key, Line, Paragraph};
use crate::call::{CallQuote, PhoneCall};

/// Paragraphs, each of stretches of words that may end in a placeholder.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct CallWords(Vec<Vec<(String, Option<CallQuote>)>>);

fn stretches(mut text: &str) -> Result<Vec<(String, Option<CallQuote>)>, LineFault> {
    let mut stretches = Vec::new();
    while let Some((words, rest)) = text.split_once('{') {
        let (name, after) = rest.split_once('}').ok_or(LineFault::OpenBrace)?;
        let quote = name.trim().parse().map_err(|_| LineFault::unexpected(name, "a placeholder of a call"))?;
        stretches.push((words.to_owned(), Some(quote)));
        text = after;
    }
    stretches.push((text.to_owned(), None));
    Ok(stretches)
}

impl CallWords {
    pub(super) fn read(paragraph: &Paragraph) -> Result<Self, LessonError> {
        let read = |line: &Line| match line.key {
            Key::Say => Some(stretches(&line.text).map_err(|fault| line.error(fault))),
            Key::Note => Some(Ok(vec![(line.text.clone(), None)])),
            _ => None,
        };
        paragraph.0.iter().filter_map(read).collect::<Result<_, _>>().map(Self)
    }

    pub fn say(&self, call: &PhoneCall) -> Vec<String> {
        let fill = |(words, quote): &(String, Option<_>)| {
            words.clone() + &quote.map(|quote| call.quote(quote)).unwrap_or_default()
        };
        self.0.iter().map(|stretches| stretches.iter().map(fill).collect()).collect()
    }
}
