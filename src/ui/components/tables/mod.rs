//! The run's tables, one tab at a time.

mod avalanche;
mod blocks;
mod grid;
mod heat_map;
mod sbox;
mod schedule;
mod strings;
mod trace;

use super::widgets::{Icon, IconButton};
use crate::algorithms::Tab;
use crate::trace::Op;
use crate::ui::state::{use_cursor, use_run, use_stage};
use avalanche::Avalanche;
use blocks::{BlockJump, BlockRows};
use leptos::html::Button;
use leptos::prelude::*;
use sbox::SboxTable;
use schedule::KeySchedule;
use strings::Strings;
use trace::RoundTrace;
use web_sys::KeyboardEvent;

#[component]
pub(super) fn Tables() -> impl IntoView {
    let (run, cursor, stage) = (use_run(), use_cursor(), use_stage());
    show_sbox_for_questions();
    let tab = Memo::new(move |_| stage.tab());
    let table = move || match tab.get() {
        Tab::Schedule => view! { <KeySchedule /> }.into_any(),
        Tab::Trace => view! { <RoundTrace /> }.into_any(),
        Tab::Sbox(sbox) => view! { <SboxTable sbox /> }.into_any(),
        Tab::Blocks => view! { <BlockRows /> }.into_any(),
        Tab::Strings => view! { <Strings /> }.into_any(),
        Tab::Avalanche => view! { <Avalanche /> }.into_any(),
    };
    let legend = move || {
        let scene = run.scene();
        if scene.flipped.is_some() {
            "computed, then → with the bit flipped"
        } else if scene.has_log() {
            "computed, then = or ≠ the log"
        } else if scene.set.is_some_and(|set| set.values().len() > 1) && cursor.call().is_none() {
            "computed, then ✓ published"
        } else {
            ""
        }
    };

    view! {
        <section class="panel tables" aria-label="Tables">
            <div class="heading">
                <TabList />
                <span class="quiet remark">{legend}</span>
                <Show when=move || !cursor.is_in_call()>
                    <BlockJump />
                </Show>
                <IconButton
                    icon=Icon::Resize
                    label="Enlarge or shrink the tables"
                    class:tool=true
                    on:click=move |_| stage.toggle_table_size()
                />
            </div>
            <div class="tab" role="tabpanel" aria-label=move || tab.get().title(run.get().algorithm())>
                {table}
            </div>
        </section>
    }
}

/// A student who is asked for a look-up needs the table.
fn show_sbox_for_questions() {
    let (run, cursor, stage) = (use_run(), use_cursor(), use_stage());
    let needed =
        Memo::new(move |_| match run.is_practice().then(|| run.get().graph_of(cursor.at()).op(cursor.at().name)) {
            Some(Some(Op::Lookup(sbox, _))) => Some(sbox),
            _ => None,
        });
    Effect::new(move || {
        if let Some(sbox) = needed.get() {
            untrack(|| stage.choose_tab(Tab::Sbox(sbox)));
        }
    });
}

#[component]
fn TabList() -> impl IntoView {
    let stage = use_stage();
    // The tab that an arrow key has just chosen, which is to take the focus.
    let arrowed = RwSignal::new(None);
    let pressed = move |event: KeyboardEvent| {
        let tabs = stage.tabs();
        let by = match event.key().as_str() {
            "ArrowRight" => 1,
            "ArrowLeft" => tabs.len() - 1,
            _ => return,
        };
        event.prevent_default();
        let place = tabs.iter().position(|&tab| tab == stage.tab()).unwrap_or(0);
        let next = tabs[(place + by) % tabs.len()];
        stage.choose_tab(next);
        arrowed.set(Some(next));
    };

    view! {
        <div role="tablist" aria-label="Tables" on:keydown=pressed>
            <For each=move || stage.tabs().iter().copied() key=|&tab| tab let:tab>
                <TabButton tab arrowed=arrowed.read_only() />
            </For>
        </div>
    }
}

#[component]
fn TabButton(
    /// The tab that it chooses.
    tab: Tab,
    /// The tab that an arrow key last chose.
    arrowed: ReadSignal<Option<Tab>>,
) -> impl IntoView {
    let (run, stage, button) = (use_run(), use_stage(), NodeRef::<Button>::new());
    let take_focus = move |&arrowed: &Option<Tab>, _: Option<&_>, _| {
        if let Some(button) = button.get_untracked().filter(|_| arrowed == Some(tab)) {
            _ = button.focus();
        }
    };
    Effect::watch(move || arrowed.get(), take_focus, false);

    view! {
        <button
            node_ref=button
            type="button"
            role="tab"
            aria-selected=move || (stage.tab() == tab).to_string()
            tabindex=move || if stage.tab() == tab { 0 } else { -1 }
            on:click=move |_| stage.choose_tab(tab)
        >
            {move || tab.title(run.get().algorithm())}
        </button>
    }
}
