//! The app's state: a few small contexts, each with the methods that change it. Whatever can be worked out from
//! other state is a memo, so that it cannot go stale.

mod address;
mod attack;
mod call;
mod capture;
mod checker;
mod cursor;
mod dialog;
mod form;
mod kept;
mod lab;
mod leaving;
mod lesson;
mod log;
mod map;
mod motion;
mod opening;
mod playback;
mod player;
mod practice;
mod preferences;
mod router;
mod run;
mod shelf;
mod showing;
mod stage;
mod stop_on_show;
mod tables;
mod tour;
mod tracer;

pub(super) use address::use_address;
pub(super) use call::use_call;
pub(super) use capture::use_capture;
pub(super) use checker::use_checker;
pub(super) use cursor::{Cursor, Move, use_cursor};
pub(super) use dialog::{Dialog, use_dialog};
pub(super) use form::FormState;
pub(super) use kept::use_kept_tours;
pub(super) use lab::{LabState, use_lab};
pub(super) use lesson::{LessonState, use_lesson};
pub(super) use log::{Log, Refusal};
pub(super) use map::use_map;
pub(super) use motion::{Motion, use_motion};
pub(super) use playback::{Speed, use_playback};
pub(super) use player::{Turn, use_player};
pub(super) use practice::use_practice;
pub(super) use preferences::use_preferences;
pub(super) use router::{RouteError, Screen, use_router};
pub(super) use run::use_run;
pub(super) use shelf::use_shelf;
pub(super) use stage::use_stage;
pub(super) use stop_on_show::use_stop_on_show;
pub(super) use tables::{TablePlace, use_tables};
pub(super) use tour::use_tour;
pub(super) use tracer::use_tracer;

use super::platform::clipboard::provide_clipboard;
use super::platform::history::History;
use super::platform::lasting::AppSignal;
use crate::learn::practice::Quiz;
use leptos::prelude::{provide_context, untrack};

/// Provides every context, and opens the link in the address bar. Each may use those before it.
pub(super) fn provide() {
    provide_clipboard();
    provide_context(History::new());
    provide_context(preferences::Preferences::new());
    provide_pictures();
    provide_context(capture::CaptureState::new());
    provide_context(kept::KeptTours::new());
    provide_context(tour::TourState::new());
    provide_context(dialog::DialogState::new());
    provide_context(checker::Checker::new());
    provide_context(router::Router::new());
    provide_context(address::Address::new());
    provide_context(shelf::Shelf::new());
    lesson::note_visits();
    leaving::ask_before_losing_work();
}

/// The contexts that a stop's picture is drawn from.
fn provide_pictures() {
    let quiz = AppSignal::new(None::<Quiz>);
    provide_context(run::RunState::new(move |run| quiz.read().as_ref()?.solved(run)));
    provide_context(cursor::Cursor::new());
    provide_context(call::CallState::new());
    provide_context(lab::LabState::new());
    provide_context(lesson::LessonState::new());
    provide_context(practice::PracticeState::new(quiz));
    provide_context(stage::StageState::new());
    provide_context(tables::TableState::new());
    provide_context(motion::MotionState::new());
    provide_context(playback::Playback::new());
    provide_context(map::MapState::new());
}

/// Gives a component contexts of its own to draw stops in, and a function that opens a link there. The user's run,
/// call and lab, and the address bar, stay as they are.
pub(super) fn provide_easel() -> impl Fn(String) -> Screen + Copy {
    provide_pictures();
    let open = opening::link_opener(|_| {});
    move |link| untrack(|| open(&link.into())).unwrap_or_else(Screen::Broken)
}
