//! The pieces that pages are made of. Each reads what it needs from the contexts in `state`.

mod bit_rows;
mod classes;
mod controls;
mod diagram;
mod dialogs;
mod form;
mod header;
mod inspector;
mod lesson;
mod marked_log;
mod presenting;
mod rail;
mod results;
mod stage;
mod story;
mod tables;
mod terms;
mod test_inputs;
mod tour;
mod tracing;
mod value;
mod verdict;
mod what_if;
pub(super) mod widgets;

pub(super) use controls::{StepControls, use_step_keys};
pub(super) use diagram::StillDrawing;
pub(super) use dialogs::{Dialogs, VERSION};
pub(super) use form::{FoldedInputs, InputForm};
pub(super) use header::Header;
pub(super) use marked_log::MarkedLog;
pub(super) use presenting::{Blackout, use_clicker_keys};
pub(super) use stage::Stage;
pub(super) use terms::Tooltip;
pub(super) use test_inputs::TestInputs;
pub(super) use verdict::{LogReport, ReportToKeep};
pub(super) use what_if::WhatIfBar;
