//! The parts of a link that say how its run is shown: the view, the diagram, the table, and how far a step goes.

use super::error::OptionError;
use super::options::switch;
use crate::algorithms::{Figure, Sampling, StringNotation, Tab};
use crate::trace::{Mode, Stride};

const STRIDES: [(Stride, &str); 3] =
    [(Stride::Operation, "operation"), (Stride::Function, "function"), (Stride::Section, "section")];

/// How the stage is set.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::Display, strum::EnumString)]
#[strum(serialize_all = "lowercase")]
pub(crate) enum View {
    Levels,
    Focus,
    /// Focus, with an introduction in place of most controls.
    Welcome,
}

/// Which picture of a chain is shown.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::Display, strum::EnumString)]
#[strum(serialize_all = "lowercase")]
pub(crate) enum ChainView {
    Whole,
    Detail,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum TableChoice {
    /// Although a flipped bit or a lesson would open one.
    Closed,
    Open(Tab),
}

/// Each `None` stands for the default.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Staging {
    pub view: Option<View>,
    pub chain: Option<ChainView>,
    /// The diagram that has been turned to, in place of the step's own. A link does not state its mode.
    pub diagram: Option<Figure>,
    pub in_words: bool,
    pub hides_published: bool,
    pub stride: Stride,
    pub table: Option<TableChoice>,
    pub is_table_large: Option<bool>,
    pub sampling: Sampling,
    pub notation: StringNotation,
}

impl Staging {
    /// Takes up one parameter of a link, and says whether it is one of these.
    pub(super) fn read(&mut self, name: &str, text: &str) -> Result<bool, OptionError> {
        match name {
            "view" => self.view = Some(text.parse().map_err(|_| OptionError::View)?),
            "chain" => self.chain = Some(text.parse().map_err(|_| OptionError::Chain)?),
            "diagram" => {
                self.diagram = Some(Figure::parse(&text.replace('-', " "), Mode::Encrypt).ok_or(OptionError::Diagram)?);
            }
            "words" => self.in_words = switch(text)?,
            "published" => self.hides_published = !switch(text)?,
            "stride" => self.stride = STRIDES.iter().find(|(_, id)| *id == text).ok_or(OptionError::Stride)?.0,
            "table" if text == "none" => self.table = Some(TableChoice::Closed),
            "table" => self.table = Some(TableChoice::Open(Tab::parse(text).ok_or(OptionError::Table)?)),
            "large" => self.is_table_large = Some(switch(text)?),
            "heat" => self.sampling = Sampling::parse(text).ok_or(OptionError::Sampling)?,
            "notation" => self.notation = text.parse().map_err(|_| OptionError::Notation)?,
            _ => return Ok(false),
        }
        Ok(true)
    }

    pub(super) fn parameters(&self) -> impl Iterator<Item = String> {
        let default = Self::default();
        let stride = STRIDES.iter().find(|&&(stride, _)| stride == self.stride && stride != default.stride);
        let parameters = [
            self.view.map(|view| format!("view={view}")),
            self.chain.map(|view| format!("chain={view}")),
            self.diagram.and_then(Figure::id).map(|id| format!("diagram={}", id.replace(' ', "-"))),
            self.in_words.then(|| "words=1".into()),
            self.hides_published.then(|| "published=0".into()),
            stride.map(|(_, id)| format!("stride={id}")),
            self.table.map(|table| match table {
                TableChoice::Closed => "table=none".into(),
                TableChoice::Open(tab) => format!("table={}", tab.id()),
            }),
            self.is_table_large.map(|is_large| format!("large={}", u8::from(is_large))),
            (self.sampling != default.sampling).then(|| format!("heat={}", self.sampling)),
            (self.notation != default.notation).then(|| format!("notation={}", self.notation)),
        ];
        parameters.into_iter().flatten()
    }

    /// These settings, with the habits of `other`: those that go with the user from one run to the next.
    pub fn with_habits_of(self, other: Self) -> Self {
        let view = other.view.filter(|&view| view != View::Welcome);
        Self { view, chain: other.chain, hides_published: other.hides_published, stride: other.stride, ..self }
    }
}
