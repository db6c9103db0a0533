//! The bar at the top of every page.

use super::widgets::{Icon, IconButton, ToggleButton};
use crate::algorithms::Algorithm;
use crate::link::{View, example_link};
use crate::ui::platform::dom::{closest, on_any_key, opens_elsewhere};
use crate::ui::state::{
    Dialog, Screen, use_dialog, use_practice, use_preferences, use_router, use_run, use_shelf, use_stage,
};
use leptos::ev;
use leptos::prelude::*;
use leptos_use_event_listener::use_event_listener;

#[component]
pub(crate) fn Header() -> impl IntoView {
    let (router, run, preferences, dialog) = (use_router(), use_run(), use_preferences(), use_dialog());
    // On a phone, all but the app's name is in a menu.
    let menu_is_open = RwSignal::new(false);
    let close_menu = move || menu_is_open.set(false);
    _ = use_event_listener(window(), ev::click, move |event| {
        if closest(&event, ".menu-button").is_none() {
            close_menu();
        }
    });
    on_any_key(move |event| {
        if event.key() == "Escape" {
            close_menu();
        }
    });

    view! {
        <header>
            <a class="brand" href="#/kasumi" on:click=resumes(Algorithm::Kasumi)>
                "KASUMI Explorer"
            </a>
            <IconButton
                icon=Icon::Menu
                label="Menu"
                word="Menu"
                class:menu-button=true
                attr:aria-expanded=move || menu_is_open.get().to_string()
                on:click=move |_| menu_is_open.update(|open| *open = !*open)
            />
            <div class="menu">
                <nav class="algorithms" aria-label="Algorithms">
                    {Algorithm::ALL.iter().map(|&algorithm| view! { <AlgorithmLink algorithm /> }).collect_view()}
                </nav>
                <nav class="pages" aria-label="Pages">
                    <PageLink screen=Screen::Map href="#/map" title="Map" />
                    <PageLink screen=Screen::Learn href="#/learn" title="Learn" />
                    <PageLink screen=Screen::Check href="#/check" title="Check a log" />
                    <PageLink screen=Screen::Conformance href="#/conformance" title="Conformance" />
                </nav>
                <div class="tools">
                    <Show when=move || router.screen() == Screen::Run && run.is_valid()>
                        <RunTools />
                    </Show>
                    <IconButton icon=Icon::HalfMoon label="Switch theme" on:click=move |_| preferences.switch_theme() />
                    <button
                        type="button"
                        aria-label="Keys, terms and about"
                        on:click=move |_| dialog.open(Dialog::Help)
                    >
                        "?"
                    </button>
                </div>
            </div>
        </header>
    }
}

/// Makes a link to an algorithm's example lead to what the user last had there.
fn resumes(algorithm: Algorithm) -> impl Fn(ev::MouseEvent) {
    let shelf = use_shelf();
    move |event| {
        if !opens_elsewhere(&event) {
            event.prevent_default();
            shelf.resume(algorithm, false);
        }
    }
}

#[component]
fn AlgorithmLink(
    /// The algorithm that it opens.
    algorithm: Algorithm,
) -> impl IntoView {
    let (router, run, stage) = (use_router(), use_run(), use_stage());
    let current = move || (router.screen() == Screen::Run && run.form.algorithm() == algorithm).then_some("page");
    view! {
        <a
            href=move || stage.options().link(&example_link(algorithm))
            on:click=resumes(algorithm)
            aria-current=current
            data-term=algorithm.title()
            aria-description=algorithm.summary()
        >
            {algorithm.title()}
            <small aria-hidden="true">{algorithm.summary()}</small>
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
    let (stage, dialog) = (use_stage(), use_dialog());
    let view_button = move |view| {
        view! {
            <ToggleButton pressed=move || stage.view() == view on:click=move |_| stage.set_view(view)>
                {if view == View::Focus { "Focus" } else { "All levels" }}
            </ToggleButton>
        }
    };
    view! {
        <div class="views" role="group" aria-label="View">
            {View::ALL.map(view_button)}
        </div>
        <PracticeButton />
        <button type="button" on:click=move |_| stage.present()>
            "Present"
        </button>
        <button type="button" on:click=move |_| dialog.open(Dialog::Share)>
            "Share"
        </button>
    }
}

#[component]
pub(super) fn PracticeButton() -> impl IntoView {
    let (run, practice) = (use_run(), use_practice());
    view! {
        <ToggleButton pressed=move || run.is_practice() on:click=move |_| practice.toggle()>
            "Practice"
        </ToggleButton>
    }
}
