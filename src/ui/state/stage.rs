//! How the run's diagrams are being shown. This outlives the stage itself, which goes while an input is in error.

use super::cursor::{Cursor, Move, use_cursor};
use super::lesson::LessonState;
use super::run::RunState;
use super::{use_lesson, use_run};
use crate::algorithms::Figure;
use crate::algorithms::kasumi::layout::{Level, Zoom};
use crate::learn::lesson::{Picture, Stop};
use crate::link::{ChainView, Options, View};
use crate::trace::Path;
use crate::ui::platform::dom::use_media;
use crate::ui::platform::lasting::{AppMemo, AppSignal};
use leptos::prelude::*;

/// A phone, upright or on its side. The style sheets have the same query.
const PHONE: &str = "(width < 760px), (height < 480px)";

/// A place on the stage for one diagram.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum DiagramSlot {
    Chain,
    /// The outermost of KASUMI's levels that it may show.
    Zoom(Level),
}

#[derive(Clone, Copy)]
pub(crate) struct StageState {
    run: RunState,
    cursor: Cursor,
    lesson: LessonState,
    presenting: AppSignal<bool>,
    /// What the user or a link has chosen, and what there is if neither has.
    view: AppSignal<Option<View>>,
    default_view: AppMemo<View>,
    chain_view: AppSignal<Option<ChainView>>,
    default_chain_view: AppMemo<ChainView>,
    /// The diagram that the user has turned to, and where the cursor was. That lasts until the cursor next moves.
    aside: AppSignal<Option<(Figure, Path)>>,
    in_words: AppSignal<Vec<DiagramSlot>>,
    published_digits: AppSignal<bool>,
    /// Whether the controls that change the cipher are out.
    switches: AppSignal<bool>,
    in_focus: AppMemo<bool>,
    is_phone: AppMemo<bool>,
}

pub(crate) fn use_stage() -> StageState {
    expect_context()
}

impl StageState {
    pub(super) fn new() -> Self {
        let (run, lesson, is_phone) = (use_run(), use_lesson(), use_media(PHONE));
        let is_phone = AppMemo::new(move |_| is_phone.get());
        let (presenting, view) = (AppSignal::new(false), AppSignal::new(None));
        // Questions, lessons and small screens need the digits of a few values, and not the lie of the land.
        let is_close_up = move || is_phone.get() || run.is_practice() || lesson.is_open();
        let default_view =
            AppMemo::new(move |_| if is_close_up() || presenting.get() { View::Focus } else { View::Levels });
        let in_focus = AppMemo::new(move |_| view.get().unwrap_or(default_view.get()) == View::Focus);
        Self {
            run,
            cursor: use_cursor(),
            lesson,
            presenting,
            view,
            default_view,
            chain_view: AppSignal::new(None),
            default_chain_view: AppMemo::new(move |_| {
                if in_focus.get() && !is_close_up() { ChainView::Whole } else { ChainView::Detail }
            }),
            aside: AppSignal::new(None),
            in_words: AppSignal::new(Vec::new()),
            published_digits: AppSignal::new(true),
            switches: AppSignal::new(false),
            in_focus,
            is_phone,
        }
    }

    pub fn is_presenting(self) -> bool {
        self.presenting.get()
    }

    pub fn present(self) {
        self.view.update(|view| *view = view.filter(|&view| view == View::Focus));
        self.presenting.set(true);
    }

    pub fn stop_presenting(self) {
        self.presenting.set(false);
    }

    pub fn is_on_a_phone(self) -> bool {
        self.is_phone.get()
    }

    pub fn is_in_focus(self) -> bool {
        self.in_focus.get()
    }

    pub fn view(self) -> View {
        if self.is_in_focus() { View::Focus } else { View::Levels }
    }

    pub fn set_view(self, view: View) {
        self.view.set(Some(view).filter(|&view| view != self.default_view.get()));
    }

    pub fn chain_view(self) -> ChainView {
        self.chain_view.get().unwrap_or(self.default_chain_view.get())
    }

    pub fn set_chain_view(self, view: ChainView) {
        self.chain_view.set(Some(view).filter(|&view| view != self.default_chain_view.get()));
    }

    /// The views that a link must state to keep them.
    pub fn options(self) -> Options {
        Options { view: self.view.get(), chain: self.chain_view.get(), ..Options::default() }
    }

    pub fn aside(self) -> Option<Figure> {
        let (figure, at) = self.aside.get()?;
        (at == self.cursor.at() && figure.of(self.run.get(), at.call).is_some()).then_some(figure)
    }

    pub fn look_at(self, figure: Figure) {
        self.aside.set(Some((figure, self.cursor.at())));
    }

    /// Turns to the diagram for a move that has just been made.
    pub(super) fn follow(self, made: Move) {
        let (run, at) = (self.run.get(), self.cursor.at());
        // Stepping out ends on the function's result, which with only one diagram would not look like leaving.
        let leaves_function = made == Move::Out && self.is_in_focus() && run.is_in_call(at);
        match leaves_function.then(|| Zoom::at(&run, at).around()).flatten() {
            Some(figure) => self.look_at(figure),
            None if self.aside.read_untracked().is_some() => self.aside.set(None),
            None => {}
        }
    }

    pub fn is_in_words(self, slot: DiagramSlot) -> bool {
        self.in_words.read().contains(&slot)
    }

    pub fn toggle_words(self, slot: DiagramSlot) {
        self.in_words.update(|slots| match slots.iter().position(|&known| known == slot) {
            Some(place) => _ = slots.remove(place),
            None => slots.push(slot),
        });
    }

    /// Whether the diagrams have them. Only the focus view has the switch, and a lesson does without them.
    pub fn shows_published_digits(self) -> bool {
        (self.published_digits.get() || !self.is_in_focus()) && !self.lesson.is_calm()
    }

    pub fn toggle_published_digits(self) {
        self.published_digits.update(|shown| *shown = !*shown);
    }

    pub fn shows_switches(self) -> bool {
        self.switches.get()
    }

    pub fn toggle_switches(self) {
        self.switches.update(|shown| *shown = !*shown);
    }

    /// Sets the stage as a link says, and turns to any diagram that its lesson asks for.
    pub(super) fn open(self, options: &Options, stop: Option<&Stop>) {
        self.presenting.set(options.present);
        self.view.set(options.view);
        self.chain_view.set(options.chain);
        self.in_words.set(Vec::new());
        self.switches.set(false);
        self.aside.set(stop.and_then(|stop| match stop.picture {
            Picture::Figure(figure) => Some((figure, stop.at)),
            Picture::OfTheStep | Picture::None => None,
        }));
    }
}
