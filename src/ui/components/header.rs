//! The bar at the top of every page.

use super::widgets::{Icon, IconButton, ToggleButton};
use crate::algorithms::Algorithm;
use crate::ui::state::{Dialog, Screen, use_dialog, use_preferences, use_router, use_run, use_stage};
use leptos::prelude::*;

#[component]
pub(crate) fn Header() -> impl IntoView {
    let (router, run, preferences, dialog) = (use_router(), use_run(), use_preferences(), use_dialog());

    view! {
        <header>
            <a class="brand" href="#/kasumi">
                "KASUMI Explorer"
            </a>
            <nav class="algorithms" aria-label="Algorithms">
                {Algorithm::ALL.iter().map(|&algorithm| view! { <AlgorithmLink algorithm /> }).collect_view()}
            </nav>
            <nav class="pages" aria-label="Pages">
                <PageLink screen=Screen::Learn href="#/learn" title="Learn" />
                <PageLink screen=Screen::Check href="#/check" title="Check a log" />
                <PageLink screen=Screen::Conformance href="#/conformance" title="Conformance" />
            </nav>
            <div class="tools">
                <Show when=move || router.screen() == Screen::Run && run.is_valid()>
                    <RunTools />
                </Show>
                <IconButton icon=Icon::HalfMoon label="Switch theme" on:click=move |_| preferences.switch_theme() />
                <button type="button" aria-label="Keys, terms and about" on:click=move |_| dialog.open(Dialog::Help)>
                    "?"
                </button>
            </div>
        </header>
    }
}

#[component]
fn AlgorithmLink(
    /// The algorithm whose example it opens.
    algorithm: Algorithm,
) -> impl IntoView {
    let (router, run) = (use_router(), use_run());
    let current = move || (router.screen() == Screen::Run && run.form.algorithm() == algorithm).then_some("page");
    view! {
        <a href=format!("#/{}", algorithm.id()) aria-current=current>
            {algorithm.title()}
        </a>
    }
}

#[component]
fn PageLink(
    /// The page that it leads to.
    screen: Screen,
    /// That page's link.
    href: &'static str,
    /// What the link says.
    title: &'static str,
) -> impl IntoView {
    let router = use_router();
    view! {
        <a href=href aria-current=move || (router.screen() == screen).then_some("page")>
            {title}
        </a>
    }
}

/// What can be done with any valid run.
#[component]
fn RunTools() -> impl IntoView {
    let (run, stage, dialog) = (use_run(), use_stage(), use_dialog());
    view! {
        <ToggleButton pressed=move || run.is_practice() on:click=move |_| run.toggle_practice()>
            "Practice"
        </ToggleButton>
        <button type="button" on:click=move |_| stage.present()>
            "Present"
        </button>
        <button type="button" on:click=move |_| dialog.open(Dialog::Share)>
            "Share"
        </button>
    }
}
