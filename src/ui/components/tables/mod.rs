//! The run's tables, one tab at a time.

mod avalanche;
mod bit_picker;
mod blocks;
mod dependence;
mod grid;
mod heat_map;
mod sbox;
mod schedule;
mod strings;
mod tab_bar;
mod trace;

pub(super) use sbox::PER_ROW;
pub(super) use tab_bar::TabBar;

pub(super) use grid::arrow;
pub(super) use sbox::{Editing, EntryForm};

use super::widgets::afresh;
use crate::algorithms::Tab;
use crate::ui::state::{use_run, use_tables};
use avalanche::Avalanche;
use blocks::BlockRows;
use dependence::Dependence;
use heat_map::StrictAvalanche;
use leptos::prelude::*;
use sbox::SboxTable;
use schedule::KeySchedule;
use strings::Strings;
use trace::RoundTrace;

/// The table of the chosen tab.
#[component]
pub(super) fn Table() -> impl IntoView {
    let (run, tables) = (use_run(), use_tables());
    let tab = Memo::new(move |_| tables.tab());
    let table = move || match tab.get() {
        Tab::Schedule => afresh(view! { <KeySchedule /> }),
        Tab::Trace => afresh(view! { <RoundTrace /> }),
        Tab::Sbox(sbox) => afresh(view! { <SboxTable sbox /> }),
        Tab::Blocks => afresh(view! { <BlockRows /> }),
        Tab::Strings => afresh(view! { <Strings /> }),
        Tab::Avalanche => afresh(view! { <Avalanche /> }),
        Tab::HeatMap => afresh(view! { <StrictAvalanche /> }),
        Tab::Dependence => afresh(view! { <Dependence /> }),
    };

    view! {
        <div class="panel table" role="tabpanel" aria-label=move || tab.get().title(run.get().algorithm())>
            {table}
        </div>
    }
}
