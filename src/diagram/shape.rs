//! What a drawing is made of: wires, gates, boxes and the names of the values on them.

use super::{half_chip, units};
use crate::trace::{Name, Param, Section, Wire};

pub(super) const CHIP_HEIGHT: i32 = 18;

pub(crate) type Point = (i32, i32);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Size {
    pub width: i32,
    pub height: i32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Rect {
    pub x: i32,
    pub y: i32,
    pub width: i32,
    pub height: i32,
}

/// What a value's colour says that it is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Tone {
    Plain,
    Key,
    Seven,
    Nine,
    /// Belongs to a part that is switched off.
    Off,
}

/// Tells neighbouring stretches of a bit string apart, without using a colour that has a meaning.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Shade {
    First,
    Second,
    Third,
    Unused,
}

/// Which part of a text stands at its point.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Anchor {
    Start,
    Middle,
    End,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct TextStyle {
    pub anchor: Anchor,
    pub tone: Tone,
    pub strong: bool,
}

pub(crate) const START: TextStyle = TextStyle { anchor: Anchor::Start, tone: Tone::Plain, strong: false };
pub(crate) const CENTRED: TextStyle = TextStyle { anchor: Anchor::Middle, ..START };
pub(crate) const END: TextStyle = TextStyle { anchor: Anchor::End, ..START };

/// Where the published digits stand.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Side {
    Left,
    Right,
    /// To the right, and clear of a wire that leaves that way.
    AboveRight,
    Below,
    /// Below, and clear of a wire that leaves the chip's middle.
    BelowRight,
    Nowhere,
}

/// A value's digits in a frame.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Chip {
    pub at: Point,
    pub name: Name,
    pub side: Side,
    /// How many digits there is room for.
    pub limit: usize,
    pub in_binary: bool,
}

/// What a click on a box does.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Click {
    GoToResult,
    Open,
}

/// Whatever has an `of` is lit when the cursor is on that value.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Shape {
    /// The ground behind a round or a block, which is lit while the cursor is in that section.
    Band {
        rect: Rect,
        section: Section,
        to: Name,
    },
    Enclosure(Rect),
    /// `outline` is SVG path data, with the gates and arrowheads. `stretches` are the straight pieces of wire alone.
    Wire {
        outline: String,
        stretches: Vec<[Point; 2]>,
        tone: Tone,
        of: Name,
    },
    Function {
        rect: Rect,
        label: String,
        of: Name,
        click: Click,
        is_off: bool,
    },
    Segment {
        rect: Rect,
        label: String,
        shade: Shade,
    },
    Chip(Chip),
    Text {
        at: Point,
        text: String,
        style: TextStyle,
    },
}

impl Shape {
    pub fn chip(&self) -> Option<Chip> {
        if let Self::Chip(chip) = self { Some(*chip) } else { None }
    }
}

impl Rect {
    pub fn centre(self) -> Point {
        (self.x + self.width / 2, self.y + self.height / 2)
    }

    pub fn overlaps(self, other: Self) -> bool {
        let apart = |a: Self, b: Self| a.x + a.width <= b.x || a.y + a.height <= b.y;
        !apart(self, other) && !apart(other, self)
    }
}

impl Tone {
    pub fn of(name: Name) -> Self {
        match name {
            Name::Param(Param::Key | Param::Ck | Param::Kc)
            | Name::FI(_, _, Wire::KeySeven | Wire::KeyNine)
            | Name::K(_)
            | Name::C(_)
            | Name::KPrime(_)
            | Name::KL(..)
            | Name::KO(..)
            | Name::KI(..)
            | Name::CK
            | Name::KM
            | Name::KeyModified => Self::Key,
            Name::FI(_, _, Wire::Seven(_)) => Self::Seven,
            Name::FI(_, _, Wire::Nine(_)) => Self::Nine,
            _ => Self::Plain,
        }
    }
}

impl TextStyle {
    pub const fn tone(self, tone: Tone) -> Self {
        Self { tone, ..self }
    }

    pub const fn strong(self) -> Self {
        Self { strong: true, ..self }
    }

    /// Roughly the room that `text` takes at `at`.
    pub fn extent(self, (x, y): Point, text: &str) -> Rect {
        let width = 7 * units(text.chars().count());
        let x = match self.anchor {
            Anchor::Start => x,
            Anchor::Middle => x - width / 2,
            Anchor::End => x - width,
        };
        Rect { x, y: y - 6, width, height: 12 }
    }
}

impl Chip {
    /// The frame around this many digits.
    pub fn frame(self, digits: usize) -> Rect {
        let ((x, y), half) = (self.at, half_chip(digits));
        Rect { x: x - half, y: y - CHIP_HEIGHT / 2, width: 2 * half, height: CHIP_HEIGHT }
    }

    /// Where a second copy of this many digits stands, if there is room for one.
    pub fn beside(self, digits: usize) -> Option<(Point, Anchor)> {
        let ((x, y), half) = (self.at, half_chip(digits));
        match self.side {
            Side::Left => Some(((x - half - 3, y), Anchor::End)),
            Side::Right => Some(((x + half + 3, y), Anchor::Start)),
            Side::AboveRight => Some(((x + half + 3, y - 8), Anchor::Start)),
            Side::Below => Some(((x, y + 17), Anchor::Middle)),
            Side::BelowRight => Some(((x + 6, y + 17), Anchor::Start)),
            Side::Nowhere => None,
        }
    }

    /// The strips on the top and the bottom edge of this many digits, which mark a traced bit's sources and reach.
    pub fn edges(self, digits: usize) -> [Rect; 2] {
        [-11, 8].map(|down| Rect { y: self.at.1 + down, height: 4, ..self.underline(digits) })
    }

    /// The strip under this many digits, which marks the bits that have changed.
    pub fn underline(self, digits: usize) -> Rect {
        let frame = self.frame(digits);
        Rect { x: frame.x + 4, y: self.at.1 + 6, width: frame.width - 8, height: 3 }
    }
}
