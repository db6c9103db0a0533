//! Geometry as plain data: the shapes of a drawing, and the rows of a sum. Nothing here knows a browser or an algorithm.

mod abridged;
pub(crate) mod chain;
mod fit;
pub(crate) mod lanes;
mod region;
mod route;
mod shape;
mod sketch;
pub(crate) mod upshot;
pub(crate) mod working;

pub(crate) use abridged::{Abridged, abridged};
pub(crate) use fit::{Fit, Room};
pub(crate) use region::{Region, Segment};
pub(crate) use route::journeys;
pub(crate) use shape::{
    Anchor, CENTRED, Chip, Click, END, Point, Rect, START, Shade, Shape, Side, Size, TextStyle, Tone,
};
pub(crate) use sketch::{Sketch, half_chip, path_data, units};
