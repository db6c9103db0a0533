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
        Tab::Schedule => view! { <KeySchedule /> }.into_any(),
        Tab::Trace => view! { <RoundTrace /> }.into_any(),
        Tab::Sbox(sbox) => view! { <SboxTable sbox /> }.into_any(),
        Tab::Blocks => view! { <BlockRows /> }.into_any(),
        Tab::Strings => view! { <Strings /> }.into_any(),
        Tab::Avalanche => view! { <Avalanche /> }.into_any(),
        Tab::HeatMap => view! { <StrictAvalanche /> }.into_any(),
        Tab::Dependence => view! { <Dependence /> }.into_any(),
    };

    view! {
        <div class="panel table" role="tabpanel" aria-label=move || tab.get().title(run.get().algorithm())>
            {table}
        </div>
    }
}
