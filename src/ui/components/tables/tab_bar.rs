//! The row of tabs under the diagrams. It stays where it is, wherever the table opens.

use super::blocks::BlockJump;
use crate::algorithms::Tab;
use crate::ui::components::widgets::{ToggleButton, When};
use crate::ui::platform::lasting::{AppSignal, Each};
use crate::ui::state::{TablePlace, use_cursor, use_run, use_stage, use_tables};
use leptos::html::Button;
use leptos::prelude::*;
use web_sys::KeyboardEvent;

/// A table of no more blocks than this needs no field to find one.
const FEW_BLOCKS: usize = 4;

#[component]
pub(in crate::ui::components) fn TabBar() -> impl IntoView {
    let (run, cursor, stage, tables) = (use_run(), use_cursor(), use_stage(), use_tables());
    let legend = move || {
        let scene = run.scene();
        if !tables.is_open() || matches!(tables.tab(), Tab::HeatMap | Tab::Dependence) {
            ""
        } else if scene.flipped.is_some() {
            "computed, then → with the flip"
        } else if scene.has_log() {
            "computed, then = or ≠ the log"
        } else if scene.set.is_some_and(|set| set.values().len() > 1)
            && !scene.hides_published
            && cursor.call().is_none()
        {
            "computed, then ✓ published"
        } else {
            ""
        }
    };
    let resize = move |_| if tables.place() == TablePlace::Below { tables.enlarge() } else { tables.put_away() };
    let resize_label = move || match tables.place() {
        TablePlace::Below => "Enlarge the table",
        _ if tables.fits_below() => "Shrink the table",
        _ => "Close the table",
    };
    let is_long = move || run.get().blocks() > FEW_BLOCKS;

    view! {
        <div class="tab-bar">
            <TabList />
            <When when=move || tables.is_open()>
                <Siblings />
            </When>
            <span class="quiet remark">{legend}</span>
            <When when=move || tables.shows(Tab::Blocks) && is_long()>
                <BlockJump />
            </When>
            <When when=move || tables.is_open() && !stage.folds_tabs()>
                <button type="button" class="small" on:click=resize>
                    {resize_label}
                </button>
            </When>
        </div>
    }
}

/// One table of each kind that there is where the cursor is.
fn kinds(tabs: &[Tab]) -> Vec<Tab> {
    tabs.iter().copied().filter(|&tab| tab == tab.first_of_kind()).collect()
}

/// The tables that share the open tab, if it has several.
#[component]
fn Siblings() -> impl IntoView {
    let (run, tables) = (use_run(), use_tables());
    let kind = Memo::new(move |_| tables.tab().first_of_kind());
    let button = move |tab: Tab| {
        view! {
            <ToggleButton pressed=move || tables.tab() == tab on:click=move |_| tables.choose_tab(tab)>
                {move || tab.title(run.get().algorithm())}
            </ToggleButton>
        }
    };
    move || {
        let siblings: Vec<_> = Tab::ALL.into_iter().filter(|tab| tab.first_of_kind() == kind.get()).collect();
        (siblings.len() > 1)
            .then(|| view! { <div class="siblings">{siblings.into_iter().map(button).collect_view()}</div> })
    }
}

#[component]
fn TabList() -> impl IntoView {
    let tables = use_tables();
    // The tab that an arrow key has just chosen, which is to take the focus.
    let arrowed = AppSignal::new(None);
    let pressed = move |event: KeyboardEvent| {
        let tabs = kinds(tables.tabs());
        let by = match event.key().as_str() {
            "ArrowRight" => 1,
            "ArrowLeft" => tabs.len() - 1,
            _ => return,
        };
        event.prevent_default();
        let place = tabs.iter().position(|&tab| tab == tables.tab().first_of_kind()).unwrap_or(0);
        let next = tabs[(place + by) % tabs.len()];
        tables.choose_tab(next);
        arrowed.set(Some(next));
    };

    view! {
        <div role="tablist" aria-label="Tables" on:keydown=pressed>
            <Each each=move || kinds(tables.tabs()) key=|&tab| tab let:tab>
                <TabButton tab arrowed />
            </Each>
        </div>
    }
}

#[component]
fn TabButton(
    /// The first table of the kind that it chooses.
    tab: Tab,
    /// The tab that an arrow key last chose.
    arrowed: AppSignal<Option<Tab>>,
) -> impl IntoView {
    let (run, tables, button) = (use_run(), use_tables(), NodeRef::<Button>::new());
    let take_focus = move |&arrowed: &Option<Tab>, _: Option<&_>, _| {
        if let Some(button) = button.get_untracked().filter(|_| arrowed == Some(tab)) {
            _ = button.focus();
        }
    };
    Effect::watch(move || arrowed.get(), take_focus, false);
    let is_chosen = move || tables.tab().first_of_kind() == tab;
    let table = move || match tab {
        _ if is_chosen() => tables.tab(),
        Tab::Avalanche if run.traced().is_some() => Tab::Dependence,
        first => first,
    };

    view! {
        <button
            node_ref=button
            type="button"
            role="tab"
            aria-selected=move || (is_chosen() && tables.is_open()).to_string()
            tabindex=move || if is_chosen() { 0 } else { -1 }
            on:click=move |_| tables.choose_tab(table())
        >
            {move || tab.kind_title(run.get().algorithm())}
        </button>
    }
}
