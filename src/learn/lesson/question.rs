//! A stop's question with choices, and what is said of each.

use super::error::{LessonError, LineFault};
use super::script::{Key, Line, Paragraph};
use crate::diagram::upshot::{Ending, Upshot};

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct ChoiceReply {
    pub label: String,
    /// What is said to whoever picks it.
    pub remark: String,
    pub is_right: bool,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct ChoiceQuestion {
    pub prompt: String,
    /// Two or more, of which one is right.
    pub replies: Vec<ChoiceReply>,
}

impl Paragraph {
    /// Its choices as they are written, with any spaces that are still being typed after.
    pub fn replies(&self) -> Vec<ChoiceReply> {
        let reply = |line: &Line| {
            let (label, remark) = match line.text.split_once('|') {
                Some((label, remark)) => (label.strip_suffix(' ').unwrap_or(label), remark.trim_start()),
                None => (line.text.as_str(), ""),
            };
            ChoiceReply { label: label.into(), remark: remark.into(), is_right: line.key == Key::Answer }
        };
        self.0.iter().filter(|line| matches!(line.key, Key::Choice | Key::Answer)).map(reply).collect()
    }

    pub fn set_replies(&mut self, replies: &[ChoiceReply]) {
        self.0.retain(|line| !matches!(line.key, Key::Choice | Key::Answer));
        for ChoiceReply { label, remark, is_right } in replies {
            // A bar would end the label.
            let label = label.replace('|', "¦");
            let text = if remark.is_empty() { label } else { format!("{label} | {remark}") };
            self.0.push(Line { number: 0, key: if *is_right { Key::Answer } else { Key::Choice }, text });
        }
    }
}

impl ChoiceQuestion {
    pub(super) fn read(paragraph: &Paragraph) -> Result<Option<Self>, LessonError> {
        let (prompt, replies) = (paragraph.get(Key::Ask), paragraph.replies());
        if prompt.is_empty() && replies.is_empty() {
            return Ok(None);
        }
        let has_choices = replies.len() >= 2 && replies.iter().all(|reply| !reply.label.is_empty());
        if prompt.is_empty() || !has_choices || !replies.iter().any(|reply| reply.is_right) {
            return Err(paragraph.0[0].error(LineFault::HalfAQuestion));
        }
        Ok(Some(Self { prompt, replies }))
    }

    /// What is said to whoever picks choice `number`, counting from 1. Any other number just gets the answer.
    pub fn marking(&self, number: usize) -> Upshot {
        let right = self.replies.iter().find(|reply| reply.is_right).cloned().unwrap_or_default();
        let (label, because) = (right.label.trim_end_matches('.'), right.remark);
        match number.checked_sub(1).and_then(|place| self.replies.get(place)) {
            Some(picked) if picked.is_right => Upshot::new(Ending::Accepted, format!("{label}. {because}")),
            Some(picked) => {
                Upshot::new(Ending::Refused, format!("No. {} The answer is “{label}”. {because}", picked.remark))
            }
            None => Upshot::new(Ending::Told, format!("{label}. {because}")),
        }
    }

    /// The wrong choices that the marking of choice `number` does not explain.
    pub fn others(&self, number: usize) -> impl Iterator<Item = &ChoiceReply> {
        let is_other =
            move |&(own, reply): &(usize, &ChoiceReply)| own != number && !reply.is_right && !reply.remark.is_empty();
        (1..).zip(&self.replies).filter(is_other).map(|(_, reply)| reply)
    }
}
