//! The style sheets' names for things that the rest of the crate has as enums.

use crate::diagram::{Anchor, Shade, Tone};
use crate::ui::state::{Comparison, Relation};

pub(super) trait CssClass {
    fn class(self) -> &'static str;
}

impl CssClass for Tone {
    fn class(self) -> &'static str {
        match self {
            Self::Plain => "plain",
            Self::Key => "key",
            Self::Seven => "seven",
            Self::Nine => "nine",
        }
    }
}

impl CssClass for Shade {
    fn class(self) -> &'static str {
        match self {
            Self::First => "first",
            Self::Second => "second",
            Self::Third => "third",
            Self::Unused => "unused",
        }
    }
}

impl CssClass for Anchor {
    fn class(self) -> &'static str {
        match self {
            Self::Start => "start",
            Self::Middle => "middle",
            Self::End => "end",
        }
    }
}

impl CssClass for Relation {
    fn class(self) -> &'static str {
        match self {
            Self::Past => "past",
            Self::Operand => "operand",
            Self::Alias => "now alias",
            Self::Current => "now",
            Self::Later => "later",
        }
    }
}

impl CssClass for Comparison {
    fn class(self) -> &'static str {
        match self {
            Self::PublishedAgrees => "agrees",
            Self::PublishedDiffers | Self::LogDiffers => "differs",
            Self::LogAgrees => "logged",
            Self::FlipChanges => "changed",
        }
    }
}
