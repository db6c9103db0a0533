//! Opens the link in the address bar. Leptos's own router has no mode for fragments.

use super::form::Provenance;
use super::{
    use_call, use_capture, use_checker, use_cursor, use_dialog, use_lab, use_lesson, use_playback, use_practice,
    use_preferences, use_run, use_stage, use_tables, use_tour,
};
use crate::algorithms::Inputs;
use crate::input::draft::InvalidInputs;
use crate::learn::lesson::{LessonError, Place};
use crate::link::{Link, LinkError, Options, Page, SheetOptions, Staging, embedded, is_bare, without_inputs};
use crate::trace::Path;
use crate::ui::platform::dom::{closest, on_window, opens_elsewhere};
use crate::ui::platform::history::{Destination, current_fragment, redirect, use_history};
use crate::ui::platform::lasting::{AppMemo, AppSignal};
use leptos::ev::{self, MouseEvent};
use leptos::prelude::*;

/// The page on show. A run and a log have contexts of their own, so their pages stay while those change.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Screen {
    Run,
    Call,
    Decipher,
    Lab,
    Map,
    Conformance,
    Learn,
    Teach,
    Tour,
    Check,
    Worksheet(Inputs, Option<Path>, SheetOptions),
    Broken(RouteError),
}

impl Screen {
    /// Whether it has steps, which can be shared and presented.
    pub fn is_stepped(&self) -> bool {
        matches!(self, Self::Run | Self::Call | Self::Lab)
    }
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum RouteError {
    #[error(transparent)]
    Link(#[from] LinkError),
    #[error(transparent)]
    Tour(#[from] LessonError),
    #[error(transparent)]
    Inputs(#[from] InvalidInputs),
}

#[derive(Clone, Copy)]
pub(crate) struct Router {
    screen: AppMemo<Screen>,
    visits: AppSignal<usize>,
    go: Callback<Destination>,
}

pub(crate) fn use_router() -> Router {
    expect_context()
}

impl Router {
    pub(super) fn new() -> Self {
        let (history, playback, dialog, preferences) = (use_history(), use_playback(), use_dialog(), use_preferences());
        let (stage, open_link) = (use_stage(), link_opener());
        let opened = move |link: &Destination| untrack(|| open_link(link).unwrap_or_else(Screen::Broken));
        let (screen, visits) = (AppSignal::new(opened(&Destination::current())), AppSignal::new(0));
        let visit = move |link: &Destination| {
            history.cancel();
            playback.pause();
            dialog.close();
            screen.set(opened(link));
            visits.update(|visits| *visits += 1);
        };
        let private_form = move |fragment: &str| preferences.is_address_private().then(|| without_inputs(fragment))?;
        let go = Callback::new(move |mut link: Destination| {
            // A frame has no room for the whole app, wherever its links lead.
            if stage.is_embedded() {
                link.fragment = embedded(&link.fragment);
            }
            if link.fragment != current_fragment() {
                history.push(&private_form(&link.fragment).map_or_else(|| link.clone(), Destination::from));
            }
            visit(&link);
        });
        on_window(ev::hashchange, move |_| visit(&Destination::current()));
        on_window(ev::click, move |event| {
            let Some(href) = followed_link(&event) else { return };
            // The entry that is being left must hold the latest step.
            history.flush();
            // The browser reports no change for the current link, but the form may hold a slip that the address does not.
            if private_form(&href).is_some() || stage.is_embedded() || href == current_fragment() {
                event.prevent_default();
                go.run(href.into());
            }
        });
        // A link from elsewhere brings its inputs into the address, and so may the time before the switch was thrown.
        Effect::new(move || {
            visits.track();
            if let Some(private) = private_form(&current_fragment()) {
                history.cancel();
                redirect(&private);
            }
        });
        Self { screen: AppMemo::new(move |_| screen.get()), visits, go }
    }

    pub fn screen(self) -> Screen {
        self.screen.get()
    }

    /// Opens a link at once, as a click on it would.
    pub fn go(self, link: impl Into<Destination>) {
        self.go.run(link.into());
    }

    /// How many links have been opened, which tells their changes to the state from the user's.
    pub fn visits(self) -> usize {
        self.visits.get()
    }
}

/// Where a click leads this tab, if it is on a link.
fn followed_link(event: &MouseEvent) -> Option<String> {
    closest(event, "a:not([target], [download])")
        .filter(|_| !opens_elsewhere(event) && !event.default_prevented())?
        .get_attribute("href")
}

/// A function that hands each context its share of a link.
fn link_opener() -> impl Fn(&Destination) -> Result<Screen, RouteError> + Copy {
    let (run, cursor, lesson, stage, checker) = (use_run(), use_cursor(), use_lesson(), use_stage(), use_checker());
    let (tables, practice, tour, lab) = (use_tables(), use_practice(), use_tour(), use_lab());
    let (playback, preferences, call, capture) = (use_playback(), use_preferences(), use_call(), use_capture());
    move |Destination { fragment, state }| {
        let was_in_a_lesson = lesson.is_numbered();
        call.close();
        lab.close();
        let mut link = Link::parse(fragment)?;
        stage.set_embedded(link.options.embed);
        if is_bare(fragment) {
            link.options.staging.view = preferences.settings().opening_view();
        }
        let place = match &link.page {
            &Page::Learn(Some(id)) => Some(Place::numbered(id).ok_or(LinkError::NoSuchStop(id))?),
            Page::Tour { stop: Some(number), text } => Some(tour.place(*number, text.as_deref())?),
            _ => None,
        };
        // A stop's link stands for the link to its run.
        if let Some(place) = &place {
            let asked = link.options.clone();
            // Presenting, and a view that was chosen during a lesson, last to its end.
            let present = asked.present || stage.is_presenting();
            let view = asked.staging.view.or(stage.staging().view.filter(|_| was_in_a_lesson));
            let staging = Staging { view, ..asked.staging };
            let fragment = Options { lesson: place.id(), present, staging, ..asked }.link(&place.stop().link);
            if place.id().is_some() {
                redirect(&fragment);
            }
            link = Link::parse(&fragment)?;
        }
        let Link { mut page, options, warnings } = link;
        if let (Page::Run { draft, .. } | Page::Check(Some(draft)), Some(automatic)) = (&mut page, &state.automatic) {
            draft.set_automatic(automatic);
        }
        let place = place.or_else(|| Place::numbered(options.lesson?));
        Ok(match page {
            Page::Run { draft, set } => {
                let place = place.filter(|place| place.run_stop().is_some());
                let stop = place.as_ref().and_then(Place::run_stop);
                let is_built_in = set.is_some() || stop.is_some();
                run.form.open(draft, set, if is_built_in { Provenance::BuiltIn } else { Provenance::Linked });
                run.open(&options, warnings);
                cursor.open(options.at);
                practice.open(stop, state.quiz.as_deref());
                stage.open(&options, stop);
                tables.open(&options, stop);
                playback.set_stride(options.staging.stride);
                lesson.open(place, run.form.inputs());
                call.way_back.set(options.back);
                Screen::Run
            }
            Page::Call(setup, stop) => {
                run.end_practice();
                stage.set_presenting(options.present);
                call.open(*setup, stop, place.filter(|place| place.call_stop() == Some(stop)));
                Screen::Call
            }
            Page::Lab(setup) => {
                run.end_practice();
                stage.set_presenting(options.present);
                let guide = place.filter(|place| place.lab_stop() == Some(setup.stop));
                lab.open(*setup, guide);
                lab.warnings.set(warnings);
                Screen::Lab
            }
            Page::Decipher(setup) => {
                capture.open(setup);
                Screen::Decipher
            }
            Page::Learn(_) => Screen::Learn,
            Page::Tour { text, .. } => {
                text.map_or(Ok(()), |text| tour.load(&text))?;
                Screen::Tour
            }
            Page::Teach => Screen::Teach,
            Page::Map => Screen::Map,
            Page::Conformance => Screen::Conformance,
            Page::Check(draft) => {
                checker.open(draft, run.get().inputs());
                Screen::Check
            }
            Page::Report if checker.has_log() => {
                checker.is_reporting.set(true);
                Screen::Check
            }
            // A reload has emptied the log.
            Page::Report => {
                redirect("#/check");
                checker.open(None, run.get().inputs());
                Screen::Check
            }
            Page::Worksheet(draft, sheet) => Screen::Worksheet(draft.valid_inputs()?, options.at, sheet),
        })
    }
}
