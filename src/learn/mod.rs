//! The map, lessons and tours, practice, avalanche, bit tracing and worksheets.

pub(crate) mod avalanche;
pub(crate) mod dependence;
pub(crate) mod lesson;
pub(crate) mod map;
pub(crate) mod practice;
pub(crate) mod scene;
pub(crate) mod worksheet;
