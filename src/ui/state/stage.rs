//! How the run is being shown. This outlives the stage itself, which goes while an input is in error.

use super::cursor::{Cursor, use_cursor};
use crate::algorithms::Tab;
use crate::algorithms::kasumi::layout::Level;
use crate::learn::avalanche::SampledInput;
use crate::learn::lesson::stop;
use crate::link::Options;
use leptos::prelude::*;

/// A place on the stage for one diagram.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum DiagramSlot {
    Chain,
    Zoom(Level),
}

/// How the long bit strings are written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum StringNotation {
    Hex,
    Bits,
    Text,
}

#[derive(Clone, Copy)]
pub(crate) struct StageState {
    cursor: Cursor,
    presenting: RwSignal<bool>,
    /// The tab last chosen in a chain, and the one in a call.
    chain_tab: RwSignal<Tab>,
    call_tab: RwSignal<Tab>,
    /// Whether the tables take the diagrams' place.
    tables_enlarged: RwSignal<bool>,
    in_words: RwSignal<Vec<DiagramSlot>>,
    notation: RwSignal<StringNotation>,
    /// What the strict-avalanche map is of.
    sampled_input: RwSignal<SampledInput>,
    sampled_round: RwSignal<u8>,
}

pub(crate) fn use_stage() -> StageState {
    expect_context()
}

impl StageState {
    pub(super) fn new() -> Self {
        Self {
            cursor: use_cursor(),
            presenting: RwSignal::new(false),
            chain_tab: RwSignal::new(Tab::IN_A_CHAIN[0]),
            call_tab: RwSignal::new(Tab::IN_A_CALL[0]),
            tables_enlarged: RwSignal::new(false),
            in_words: RwSignal::new(Vec::new()),
            notation: RwSignal::new(StringNotation::Hex),
            sampled_input: RwSignal::new(SampledInput::Block),
            sampled_round: RwSignal::new(2),
        }
    }

    pub fn is_presenting(self) -> bool {
        self.presenting.get()
    }

    pub fn present(self) {
        self.presenting.set(true);
    }

    pub fn stop_presenting(self) {
        self.presenting.set(false);
    }

    /// The tabs that there are where the cursor is.
    pub fn tabs(self) -> &'static [Tab] {
        if self.cursor.is_in_call() { Tab::IN_A_CALL } else { Tab::IN_A_CHAIN }
    }

    fn tab_signal(self) -> RwSignal<Tab> {
        if self.cursor.is_in_call() { self.call_tab } else { self.chain_tab }
    }

    pub fn tab(self) -> Tab {
        self.tab_signal().get()
    }

    pub fn choose_tab(self, tab: Tab) {
        // A flipped bit is followed into a call and out again.
        if tab == Tab::Avalanche {
            self.show_tab(Some(tab));
        } else {
            self.tab_signal().set(tab);
        }
    }

    pub fn tables_are_enlarged(self) -> bool {
        self.tables_enlarged.get()
    }

    pub fn toggle_table_size(self) {
        self.tables_enlarged.update(|enlarged| *enlarged = !*enlarged);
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

    pub fn notation(self) -> StringNotation {
        self.notation.get()
    }

    pub fn set_notation(self, notation: StringNotation) {
        self.notation.set(notation);
    }

    pub fn sampled_input(self) -> SampledInput {
        self.sampled_input.get()
    }

    pub fn set_sampled_input(self, input: SampledInput) {
        self.sampled_input.set(input);
    }

    pub fn sampled_round(self) -> u8 {
        self.sampled_round.get()
    }

    pub fn set_sampled_round(self, round: u8) {
        self.sampled_round.set(round);
    }

    /// Shows what a link is about: a lesson's table or its diagrams, or the spread of a flipped bit.
    pub(super) fn open(self, options: Options) {
        self.presenting.set(options.present);
        self.in_words.set(Vec::new());
        let stop = options.lesson.and_then(stop);
        self.tables_enlarged.set(stop.is_some_and(|stop| stop.tab.is_some()));
        if let Some(stop) = stop {
            self.show_tab(stop.tab);
        } else if options.flip.is_some() {
            self.show_tab(Some(Tab::Avalanche));
        }
    }

    /// The first tab stands in wherever there is no `tab`.
    fn show_tab(self, tab: Option<Tab>) {
        for (chosen, tabs) in [(self.chain_tab, Tab::IN_A_CHAIN), (self.call_tab, Tab::IN_A_CALL)] {
            chosen.set(tab.filter(|tab| tabs.contains(tab)).unwrap_or(tabs[0]));
        }
    }
}
