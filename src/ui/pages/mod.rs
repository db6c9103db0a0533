//! The pages that links lead to.

mod blind_spots;
mod board;
mod broken_link;
mod call;
mod check;
mod conformance;
mod coverage;
mod decipher;
mod handout;
mod lab;
mod learn;
mod map;
mod run;
mod teach;
mod tour;
mod worksheet;

pub(super) use board::BoardPage;
pub(super) use broken_link::BrokenLinkPage;
pub(super) use call::CallPage;
pub(super) use check::CheckPage;
pub(super) use conformance::ConformancePage;
pub(super) use decipher::DecipherPage;
pub(super) use handout::HandoutPage;
pub(super) use lab::LabPage;
pub(super) use learn::LearnPage;
pub(super) use map::MapPage;
pub(super) use run::RunPage;
pub(super) use teach::TeachPage;
pub(super) use tour::TourPage;
pub(super) use worksheet::WorksheetPage;
