//! What is said at a stop of the lab, and what the student is to predict there.

use super::error::{LessonError, LineFault};
use super::script::{Key, Paragraph};
use crate::diagram::upshot::{Ending, Upshot};

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct LabWords {
    pub paragraphs: Vec<String>,
    pub question: Option<ChoiceQuestion>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct ChoiceQuestion {
    pub prompt: String,
    /// Each one's label, and what is said to whoever picks it.
    pub choices: Vec<(String, String)>,
    /// The right one's place among them.
    pub answer: usize,
}

impl ChoiceQuestion {
    /// What is said to whoever picks choice `number`, counting from 1. Any other number just gets the answer.
    pub fn marking(&self, number: usize) -> Upshot {
        let (right, because) = &self.choices[self.answer];
        match number.checked_sub(1).and_then(|place| Some((place, self.choices.get(place)?))) {
            Some((place, _)) if place == self.answer => Upshot::new(Ending::Accepted, format!("{right}. {because}")),
            Some((_, (_, why_not))) => {
                Upshot::new(Ending::Refused, format!("No. {why_not} The answer is “{right}”. {because}"))
            }
            None => Upshot::new(Ending::Told, format!("{right}. {because}")),
        }
    }
}

impl LabWords {
    pub(super) fn read(paragraph: &Paragraph) -> Result<Self, LessonError> {
        let (mut paragraphs, mut choices, mut answer) = (Vec::new(), Vec::new(), None);
        for line in &paragraph.0 {
            match line.key {
                Key::Say | Key::Note => paragraphs.push(line.text.clone()),
                Key::Choice | Key::Answer => {
                    let (label, remark) = line.text.split_once('|').unwrap_or((&line.text, ""));
                    if line.key == Key::Answer {
                        answer = Some(choices.len());
                    }
                    choices.push((label.trim().to_owned(), remark.trim().to_owned()));
                }
                Key::Stop | Key::Run | Key::Onward | Key::Source | Key::See | Key::Ask => {}
                key => return Err(line.error(LineFault::NotOfTheLab(key))),
            }
        }
        let question = match (paragraph.line(Key::Ask), answer, choices.len()) {
            (None, _, 0) => None,
            (Some(ask), Some(answer), 2..) => Some(ChoiceQuestion { prompt: ask.text.clone(), choices, answer }),
            _ => return Err(paragraph.0[0].error(LineFault::HalfAQuestion)),
        };
        Ok(Self { paragraphs, question })
    }
}
