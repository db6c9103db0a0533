//! Which table is on the stage, where, and how it is set.

use super::cursor::{Cursor, use_cursor};
use super::stage::{StageState, use_stage};
use crate::algorithms::{Sampling, StringNotation, Tab};
use crate::learn::lesson::RunStop;
use crate::link::{ChainView, Options, Staging, TableChoice};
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

#[derive(Clone, Copy)]
pub(crate) struct TableState {
    cursor: Cursor,
    stage: StageState,
    /// The tab last chosen in a chain, and the one in a call.
    chain_tab: AppSignal<Tab>,
    call_tab: AppSignal<Tab>,
    /// Whether the user or a link has asked for a table, and whether for the large size.
    asked: AppSignal<bool>,
    enlarged: AppSignal<bool>,
    fits_below: AppMemo<bool>,
    place: AppMemo<TablePlace>,
    notation: AppSignal<StringNotation>,
    sampling: AppSignal<Sampling>,
}

pub(crate) fn use_tables() -> TableState {
    expect_context()
}

impl TableState {
    pub(super) fn new() -> Self {
        let (stage, is_tall) = (use_stage(), use_media(TALL));
        let (asked, enlarged) = (AppSignal::new(false), AppSignal::new(false));
        let fits_below = AppMemo::new(move |_| is_tall.get() && !stage.is_in_focus() && !stage.is_bare());
        let place = AppMemo::new(move |_| match (fits_below.get(), asked.get(), enlarged.get()) {
            (true, _, false) => TablePlace::Below,
            (false, false, _) => TablePlace::Closed,
            _ => TablePlace::Beside,
        });
        Self {
            cursor: use_cursor(),
            stage,
            chain_tab: AppSignal::new(Tab::IN_A_CHAIN[0]),
            call_tab: AppSignal::new(Tab::IN_A_CALL[0]),
            asked,
            enlarged,
            fits_below,
            place,
            notation: AppSignal::default(),
            sampling: AppSignal::default(),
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

    pub fn is_open(self) -> bool {
        self.place() != TablePlace::Closed
    }

    pub fn shows(self, tab: Tab) -> bool {
        self.is_open() && self.tab() == tab
    }

    /// Which picture of a chain there is. Beside a table there is room for the detail only.
    pub fn chain_view(self) -> ChainView {
        match self.place() {
            TablePlace::Beside => self.stage.chosen_chain_view().unwrap_or(ChainView::Detail),
            TablePlace::Closed | TablePlace::Below => self.stage.chain_view(),
        }
    }

    pub fn fits_below(self) -> bool {
        self.fits_below.get()
    }

    pub fn choose_tab(self, tab: Tab) {
        // A bit is followed into a call and out again, and its pictures need the room.
        if tab.is_diffusion() {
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

    pub fn sampling(self) -> Sampling {
        self.sampling.get()
    }

    pub fn set_sampling(self, sampling: Sampling) {
        self.sampling.set(sampling);
    }

    /// Adds to `options` what they must state to keep the table as it is.
    pub(super) fn describe(self, options: &mut Options, stop: Option<&RunStop>) {
        let (tab, implied) = (self.tab(), implied_tab(options, stop));
        let is_chosen = self.shows(tab) && (self.asked.get() || tab != self.tabs()[0]);
        let staging = &mut options.staging;
        (staging.sampling, staging.notation) = (self.sampling(), self.notation());
        if is_chosen {
            staging.table = Some(TableChoice::Open(tab));
            staging.is_table_large = Some(self.enlarged.get()).filter(|&is_large| is_large != tab.is_diffusion());
        } else if implied.is_some() {
            staging.table = Some(TableChoice::Closed);
        }
    }

    pub(super) fn open(self, options: &Options, stop: Option<&RunStop>) {
        let Staging { table, is_table_large, sampling, notation, .. } = options.staging;
        self.sampling.set(sampling);
        self.notation.set(notation);
        match table {
            None => self.show(implied_tab(options, stop)),
            Some(TableChoice::Closed) => self.show(None),
            Some(TableChoice::Open(tab)) => {
                self.show(Some(tab));
                self.enlarged.set(is_table_large.unwrap_or(tab.is_diffusion()));
            }
        }
    }

    /// Shows `tab` at its largest. The first tab stands in wherever there is no such tab.
    fn show(self, tab: Option<Tab>) {
        for (chosen, tabs) in [(self.chain_tab, Tab::IN_A_CHAIN), (self.call_tab, Tab::IN_A_CALL)] {
            chosen.set(tab.filter(|tab| tabs.contains(tab)).unwrap_or(tabs[0]));
        }
        if tab.is_some() {
            self.stage.end_welcome();
        }
        self.asked.set(tab.is_some());
        self.enlarged.set(tab.is_some());
    }
}

/// The table that a link opens if it names none: its lesson's, or the spread of its flipped bit.
fn implied_tab(options: &Options, stop: Option<&RunStop>) -> Option<Tab> {
    stop.map_or(options.flip.as_ref().map(|_| Tab::Avalanche), |stop| stop.tab)
}
