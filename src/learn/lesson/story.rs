//! A stop's own picture: boxes with rows of values, such as what a sender, a listener and a receiver each have.

use super::error::{LessonError, LineFault};
use super::quote::{Piece, Quote, Runs};
use super::script::{Key, Line, Paragraph};

/// Tiers from the top down, each of boxes side by side.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Story(pub Vec<Vec<StoryBox>>);

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct StoryBox {
    pub title: String,
    pub rows: Vec<Row>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Row {
    Value {
        label: String,
        quote: Quote,
    },
    /// A receiver compares two MACs.
    Verify([Quote; 2]),
    /// The stop itself compares two values.
    Compare([Quote; 2]),
}

impl Row {
    fn read(line: &Line, runs: &Runs) -> Result<Self, LineFault> {
        match (line.key, &runs.pieces(&line.text)?[..]) {
            (Key::Row, [Piece::Words(label), Piece::Quote(quote), Piece::Words(after)]) if after.is_empty() => {
                Ok(Self::Value { label: label.trim().to_owned(), quote: quote.clone() })
            }
            (Key::Row, _) => Err(LineFault::unexpected(&line.text, "a label and then one placeholder")),
            (key, [_, Piece::Quote(one), _, Piece::Quote(other), _]) => {
                Ok((if key == Key::Verify { Self::Verify } else { Self::Compare })([one.clone(), other.clone()]))
            }
            _ => Err(LineFault::unexpected(&line.text, "two placeholders")),
        }
    }
}

impl Story {
    pub(super) fn read(paragraph: &Paragraph, runs: &Runs) -> Result<Self, LessonError> {
        let mut tiers = Vec::<Vec<StoryBox>>::new();
        for line in &paragraph.0 {
            let titled = || StoryBox { title: line.text.clone(), rows: Vec::new() };
            match (line.key, tiers.last_mut()) {
                (Key::Beside, Some(tier)) => tier.push(titled()),
                (Key::Box | Key::Beside, _) => tiers.push(vec![titled()]),
                (Key::Row | Key::Verify | Key::Compare, tier) => {
                    let row = Row::read(line, runs).map_err(|fault| line.error(fault))?;
                    match tier.and_then(|tier| tier.last_mut()) {
                        Some(open) => open.rows.push(row),
                        None => tiers.push(vec![StoryBox { rows: vec![row], ..StoryBox::default() }]),
                    }
                }
                _ => {}
            }
        }
        Ok(Self(tiers))
    }
}
