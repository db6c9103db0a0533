//! Which table is on the stage, where, and how it is set.

use super::cursor::{Cursor, use_cursor};
use super::use_stage;
use crate::algorithms::Tab;
use crate::learn::avalanche::SampledInput;
use crate::learn::lesson::Stop;
use crate::link::Options;
use crate::ui::platform::dom::use_media;
use crate::ui::platform::lasting::{AppMemo, AppSignal};
use leptos::prelude::*;

/// A window with room under the diagrams for the whole key schedule, or for six blocks.
const TALL: &str = "(height >= 860px) and (width >= 1000px)";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum TablePlace {
    Closed,
    Below,
    /// Beside the diagram that holds the cursor, in the place of the others.
    Beside,
}

/// How the long bit strings are written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum StringNotation {
    Hex,
    Bits,
    Text,
}

#[derive(Clone, Copy)]
pub(crate) struct TableState {
    cursor: Cursor,
    /// The tab last chosen in a chain, and the one in a call.
    chain_tab: AppSignal<Tab>,
    call_tab: AppSignal<Tab>,
    /// Whether the user or a link has asked for a table, and whether for the large size.
    asked: AppSignal<bool>,
    enlarged: AppSignal<bool>,
    fits_below: AppMemo<bool>,
    place: AppMemo<TablePlace>,
    notation: AppSignal<StringNotation>,
    /// What the strict-avalanche map is of.
    sampled_input: AppSignal<SampledInput>,
    sampled_round: AppSignal<u8>,
}

pub(crate) fn use_tables() -> TableState {
    expect_context()
}

impl TableState {
    pub(super) fn new() -> Self {
        let (stage, is_tall) = (use_stage(), use_media(TALL));
        let (asked, enlarged) = (AppSignal::new(false), AppSignal::new(false));
        let fits_below = AppMemo::new(move |_| is_tall.get() && !stage.is_in_focus());
        let place = AppMemo::new(move |_| match (fits_below.get(), asked.get(), enlarged.get()) {
            (true, _, false) => TablePlace::Below,
            (false, false, _) => TablePlace::Closed,
            _ => TablePlace::Beside,
        });
        Self {
            cursor: use_cursor(),
            chain_tab: AppSignal::new(Tab::IN_A_CHAIN[0]),
            call_tab: AppSignal::new(Tab::IN_A_CALL[0]),
            asked,
            enlarged,
            fits_below,
            place,
            notation: AppSignal::new(StringNotation::Hex),
            sampled_input: AppSignal::new(SampledInput::Block),
            sampled_round: AppSignal::new(2),
        }
    }

    /// The tabs that there are where the cursor is.
    pub fn tabs(self) -> &'static [Tab] {
        if self.cursor.is_in_call() { Tab::IN_A_CALL } else { Tab::IN_A_CHAIN }
    }

    fn tab_signal(self) -> AppSignal<Tab> {
        if self.cursor.is_in_call() { self.call_tab } else { self.chain_tab }
    }

    pub fn tab(self) -> Tab {
        self.tab_signal().get()
    }

    pub fn place(self) -> TablePlace {
        self.place.get()
    }

    pub fn fits_below(self) -> bool {
        self.fits_below.get()
    }

    pub fn choose_tab(self, tab: Tab) {
        // A bit is followed into a call and out again, and its pictures need the room.
        if matches!(tab, Tab::Avalanche | Tab::HeatMap | Tab::Dependence) {
            self.show(Some(tab));
        } else if self.tabs().contains(&tab) {
            self.tab_signal().set(tab);
            self.asked.set(true);
        }
    }

    pub fn enlarge(self) {
        self.asked.set(true);
        self.enlarged.set(true);
    }

    /// Gives the diagrams their room back.
    pub fn put_away(self) {
        self.asked.set(false);
        self.enlarged.set(false);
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

    /// Shows what a link is about: a lesson's table, the spread of a flipped or a traced bit, or else the diagrams.
    pub(super) fn open(self, options: &Options, stop: Option<&Stop>) {
        match stop {
            Some(stop) => self.show(stop.tab),
            None if options.flip.is_some() => self.show(Some(Tab::Avalanche)),
            None if options.bit.is_some() => self.show(Some(Tab::Dependence)),
            None => self.put_away(),
        }
    }

    /// Shows `tab` at its largest. The first tab stands in wherever there is no such tab.
    fn show(self, tab: Option<Tab>) {
        for (chosen, tabs) in [(self.chain_tab, Tab::IN_A_CHAIN), (self.call_tab, Tab::IN_A_CALL)] {
            chosen.set(tab.filter(|tab| tabs.contains(tab)).unwrap_or(tabs[0]));
        }
        self.asked.set(tab.is_some());
        self.enlarged.set(tab.is_some());
    }
}
