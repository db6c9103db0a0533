//! Keeps the address bar at what the page shows.

use super::stage::StageState;
use super::tables::TableState;
use super::{
    Screen, use_call, use_capture, use_checker, use_cursor, use_lab, use_lesson, use_map, use_playback, use_practice,
    use_preferences, use_router, use_run, use_stage, use_tables,
};
use crate::algorithms::Algorithm;
use crate::input::draft::Draft;
use crate::learn::lesson::{Origin, Place};
use crate::learn::practice::Quiz;
use crate::link::{
    ChainView, HistoryState, Options, Staging, View, check_link, example_link, run_link, set_link, tour_link,
    without_inputs,
};
use crate::published;
use crate::ui::platform::dom::on_window;
use crate::ui::platform::history::{Destination, History, use_history};
use crate::ui::platform::lasting::AppMemo;
use leptos::ev;
use leptos::prelude::*;
use std::sync::Arc;

/// An edit has settled when the inputs have been left alone for this long.
const SETTLING_MS: f64 = 800.0;

/// A link to a step of a run.
#[derive(Clone, PartialEq, Eq)]
pub(super) struct StepLink {
    /// The link to the run, which may be long, and which a step leaves alone.
    base: Arc<str>,
    pub options: Options,
    state: HistoryState,
}

#[derive(Clone, Copy)]
pub(crate) struct Address {
    link: AppMemo<StepLink>,
    /// The same, but at a stop of a tour the link to that.
    shared: AppMemo<StepLink>,
    /// The link to the picture on show, if that is no run.
    slide: AppMemo<Option<String>>,
    stage: StageState,
    tables: TableState,
}

pub(crate) fn use_address() -> Address {
    expect_context()
}

impl StepLink {
    fn fragment(&self) -> String {
        self.options.link(&self.base)
    }

    pub fn destination(&self) -> Destination {
        Destination { fragment: self.fragment(), state: self.state.clone() }
    }

    /// The same step by way of a tour's `stop`, if there is one. That has the run, and what is changed in it.
    fn in_tour(self, stop: Option<Arc<str>>) -> Self {
        let Some(base) = stop else { return self };
        let Options { at, present, embed, guess, staging, .. } = self.options;
        Self { base, options: Options { at, present, embed, guess, staging, ..Options::default() }, ..self }
    }

    fn is_welcome(&self) -> bool {
        self.options.staging.view == Some(View::Welcome)
    }

    fn is_same_run(&self, other: &Self) -> bool {
        self.base == other.base
            && (&self.options.flip, &self.options.alteration) == (&other.options.flip, &other.options.alteration)
    }
}

impl Address {
    pub(super) fn new() -> Self {
        let (run, cursor, lesson, stage, preferences) =
            (use_run(), use_cursor(), use_lesson(), use_stage(), use_preferences());
        let base = AppMemo::new(move |_| {
            Arc::<str>::from(run.named_set().map_or_else(|| run_link(run.get().inputs()), set_link))
        });
        // A tour's link stays in the address bar, so that a reload keeps the tour.
        let tour_place = move || lesson.place().filter(Place::is_of_a_tour);
        let tour = AppMemo::new(move |_| tour_place().map(|place| Arc::<str>::from(place.link())));
        let (tables, playback, call) = (use_tables(), use_playback(), use_call());
        let options = move || {
            let (at, traced, place) = (cursor.at(), run.traced(), lesson.place());
            let mut options = Options {
                alteration: run.get().alteration().clone(),
                at: Some(at),
                flip: run.flip(),
                bit: traced.filter(|traced| traced.path == at).map(|traced| traced.bit),
                traced: traced.filter(|traced| traced.path != at),
                practice: run.is_practice(),
                present: stage.is_presenting(),
                embed: stage.is_embedded(),
                lesson: place.as_ref().and_then(Place::id),
                guess: lesson.guess(),
                handout: None,
                back: call.way_back.get(),
                staging: Staging { stride: playback.stride(), ..stage.staging() },
            };
            tables.describe(&mut options, place.as_ref().and_then(Place::run_stop));
            options
        };
        let practice = use_practice();
        let history_state = move || HistoryState {
            automatic: Some(run.form.with_draft(Draft::automatic_lengths)),
            quiz: practice.quiz().as_ref().map(Quiz::to_string),
        };
        let link = AppMemo::new(move |_| StepLink { base: base.get(), options: options(), state: history_state() });

        let is_withheld =
            AppMemo::new(move |_| preferences.is_address_private() && run.named_set().is_none() && !lesson.is_open());
        let shared = AppMemo::new(move |_| {
            let mut link = link.get().in_tour(tour.get().filter(|_| lesson.is_on_stop()));
            // A call's link has the subscriber's K, which whoever shares one run does not mean to give away.
            link.options.back = None;
            link
        });
        follow_run(AppMemo::new(move |_| {
            let own_tour = tour_place().filter(|place| matches!(place.origin, Origin::Tour(_)));
            if let Some(place) = own_tour.filter(|_| preferences.is_address_private()) {
                return link.get().in_tour(Some(tour_link(Some(place.number()), None).into()));
            }
            if !is_withheld.get() {
                return link.get().in_tour(tour.get());
            }
            let (run, options) = (run.get(), options());
            let is_example = *run.inputs() == published::example(run.algorithm());
            StepLink {
                base: example_link(run.algorithm()).into(),
                options: if is_example { options } else { options.of_any_run() },
                state: if is_example { history_state() } else { HistoryState::default() },
            }
        }));
        follow_checker();
        let slide = slide_link(tour);
        follow_slide_or_capture(slide);
        Self { link, shared, slide, stage, tables }
    }

    pub(super) fn step_link(self) -> StepLink {
        self.link.get()
    }

    /// The fragment for the whole page, which at a stop of a tour has its note too.
    pub fn page_fragment(self) -> String {
        self.slide.get().unwrap_or_else(|| self.shared.read().fragment())
    }

    /// The step's, for a tour's stop. It states the view and the chain's picture, for which a tour has other defaults.
    pub fn fragment_for_tour(self) -> String {
        let StepLink { base, options, .. } = self.link.get();
        let view = Some(self.stage.view()).filter(|&view| view == View::Levels);
        let chain = Some(self.tables.chain_view()).filter(|&view| view == ChainView::Whole);
        let staging = Staging { view, chain, diagram: self.stage.aside(), ..options.staging };
        Options { present: false, embed: false, lesson: None, guess: None, back: None, staging, ..options }.link(&base)
    }

    /// The link to an algorithm's example, shown as the user is used to.
    pub fn example(self, algorithm: Algorithm) -> String {
        self.with_habits(Options::default()).link(&example_link(algorithm))
    }

    /// `options`, with those of the present ones that go with the user from one run to the next.
    pub(super) fn with_habits(self, options: Options) -> Options {
        let now = &self.link.read().options;
        Options { present: now.present, staging: options.staging.with_habits_of(now.staging), ..options }
    }
}

/// The link to the map or to a stop that is no run's, while one is on show. `tour` is the link to a tour's stop.
fn slide_link(tour: AppMemo<Option<Arc<str>>>) -> AppMemo<Option<String>> {
    let (router, lesson, stage) = (use_router(), use_lesson(), use_stage());
    let (call, lab, map) = (use_call(), use_lab(), use_map());
    AppMemo::new(move |_| {
        let options = Options { present: stage.is_presenting(), embed: stage.is_embedded(), ..Options::default() };
        if router.screen() == Screen::Map {
            return Some(options.link(&map.setup().link()));
        }
        let place = lesson.is_at_a_slide().then(|| lesson.place())??;
        let (base, guess) = match tour.get() {
            Some(link) => (link.to_string(), lesson.guess()),
            // The lab's own link has its guess.
            None if lab.showing.is_open() => (lab.setup().link(), None),
            None => (call.link(), lesson.guess()),
        };
        Some(Options { lesson: place.id(), guess, ..options }.link(&base))
    })
}

/// The current history entry. An edit gets one entry, which is rewritten until the edit settles. Adding it only then
/// would let a reload lose what was typed.
#[derive(Clone, Copy)]
struct HistoryEntry {
    history: History,
    link: StoredValue<Option<StepLink>>,
    /// When the inputs last changed, if that edit may still go on.
    edited_ms: StoredValue<Option<f64>>,
}

impl HistoryEntry {
    fn settle(self) {
        self.edited_ms.set_value(None);
    }

    fn show(self, link: StepLink) {
        let now = js_sys::Date::now();
        match self.link.get_value() {
            Some(current) if current == link => return,
            // Back leads to the welcome, which the bare address may no longer do.
            Some(current) if current.is_welcome() && !link.is_welcome() => {
                self.history.replace(current.destination());
                self.history.push(&link.destination());
            }
            Some(current) if current.is_same_run(&link) => {
                self.settle();
                self.history.replace(link.destination());
            }
            _ => {
                if self.edited_ms.get_value().is_some_and(|edited| now - edited < SETTLING_MS) {
                    self.history.replace(link.destination());
                } else {
                    self.history.push(&link.destination());
                }
                self.edited_ms.set_value(Some(now));
            }
        }
        self.link.set_value(Some(link));
    }

    /// An edit has not settled while it is in error, however long that lasts.
    fn hold_open(self) {
        let now = js_sys::Date::now();
        self.edited_ms.update_value(|edited| {
            *edited = edited.filter(|edited| now - edited < SETTLING_MS).and(Some(f64::INFINITY));
        });
    }
}

/// Keeps the history at `link`. A link that has just been opened is left as it is.
fn follow_run(link: AppMemo<StepLink>) {
    let (router, run, preferences, history) = (use_router(), use_run(), use_preferences(), use_history());
    let entry = HistoryEntry { history, link: StoredValue::new(None), edited_ms: StoredValue::new(None) };
    Effect::new(move |before: Option<(usize, bool)>| {
        let (visit, is_private) = (router.visits(), preferences.is_address_private());
        match (router.screen() == Screen::Run && run.is_valid()).then(|| link.get()) {
            shown if before != Some((visit, is_private)) => {
                entry.settle();
                // Throwing the switch rewrites the entry.
                if let Some(shown) = shown.as_ref().filter(|_| before == Some((visit, !is_private))) {
                    history.replace(shown.destination());
                }
                entry.link.set_value(shown);
            }
            Some(shown) => entry.show(shown),
            None => entry.hold_open(),
        }
        (visit, is_private)
    });
    // Turning to anything else ends an edit.
    on_window(ev::focusout, move |_| entry.settle());
    on_window(ev::pointerdown, move |_| entry.settle());
}

fn follow_checker() {
    let (router, checker, preferences, history) = (use_router(), use_checker(), use_preferences(), use_history());
    let (form, stage) = (checker.form, use_stage());
    Effect::new(move || {
        if router.screen() == Screen::Check
            && !checker.is_reporting.get()
            && form.is_edited()
            && !preferences.is_address_private()
            && let Some(inputs) = form.inputs()
        {
            let kept = HistoryState { automatic: Some(form.with_draft(Draft::automatic_lengths)), quiz: None };
            history.replace(Destination {
                fragment: Options { embed: stage.is_embedded(), ..Options::default() }.link(&check_link(&inputs)),
                state: kept,
            });
        }
    });
}

/// Keeps the current entry at the page's link. One that has just been opened is left as it is, unless it is a
/// lesson's, which may have brought the user's edits along, or the lab's, which may have been given a seed.
fn follow_slide_or_capture(slide: AppMemo<Option<String>>) {
    let (router, preferences, history) = (use_router(), use_preferences(), use_history());
    let (capture, stage, lesson) = (use_capture(), use_stage(), use_lesson());
    Effect::new(move |last_visit: Option<usize>| {
        let embedded = |link: String| Options { embed: stage.is_embedded(), ..Options::default() }.link(&link);
        let link = slide
            .get()
            .or_else(|| (router.screen() == Screen::Decipher).then(|| embedded(capture.setup.read().link())));
        let (visit, is_private) = (router.visits(), preferences.is_address_private());
        if let Some(link) = link.filter(|_| {
            last_visit == Some(visit)
                || (lesson.is_at_a_slide() && lesson.is_numbered())
                || router.screen() == Screen::Lab
        }) {
            history.replace(is_private.then(|| without_inputs(&link)).flatten().unwrap_or(link).into());
        }
        visit
    });
}
