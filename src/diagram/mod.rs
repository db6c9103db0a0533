//! Geometry as plain data: the shapes of a drawing, and the rows of a sum. Nothing here knows a browser or an algorithm.

pub(crate) mod chain;
mod region;
mod shape;
mod sketch;
pub(crate) mod working;

pub(crate) use region::{Region, Segment};
pub(crate) use shape::{
    Anchor, CENTRED, Chip, Click, END, Point, Rect, START, Shade, Shape, Side, Size, TextStyle, Tone,
};
pub(crate) use sketch::{Sketch, half_chip, units};
