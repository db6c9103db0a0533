//! The parts of a call's page.

mod bar;
mod exhibits;
mod stage;

pub(crate) use bar::CallBar;
pub(crate) use stage::CallStage;
