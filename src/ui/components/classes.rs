//! The style sheets' names for things that the rest of the crate has as enums.

use crate::diagram::{Anchor, Shade, Tone};
use crate::learn::dependence::Tie;
use crate::learn::scene::{Beside, Relation};
use crate::trace::Bits;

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
            Self::Off => "off",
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

impl CssClass for Tie {
    fn class(self) -> &'static str {
        match self {
            Self::Source => "tied source-bit",
            Self::Itself => "tied traced-bit",
            Self::Reach => "tied reached-bit",
        }
    }
}

/// The class of one bit of a value whose bits are `tied` to the traced one.
pub(super) fn bit_class(tied: Option<&(Tie, Bits)>, bit: usize) -> &'static str {
    tied.filter(|(_, mask)| mask.bit(bit)).map_or("", |(tie, _)| tie.class())
}

impl CssClass for Beside {
    fn class(self) -> &'static str {
        match self {
            Self::PublishedAgrees => "agrees",
            Self::PublishedDiffers | Self::LogDiffers => "differs",
            Self::LogAgrees => "logged",
            Self::FlipChanges => "changed",
        }
    }
}
