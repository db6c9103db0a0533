//! The app's frame, around the page that the link leads to.

use super::components::{Dialogs, Header, Tooltip};
use super::pages::{BrokenLinkPage, CheckPage, ConformancePage, LearnPage, MapPage, RunPage, TourPage, WorksheetPage};
use super::platform::dom::ignore_second_clicks;
use super::platform::files::keep_stray_files_out;
use super::state::{self, Screen, use_router, use_stage};
use leptos::html::Main;
use leptos::prelude::*;

#[component]
pub(super) fn App() -> impl IntoView {
    state::provide();
    keep_stray_files_out();
    ignore_second_clicks();
    let (router, stage) = (use_router(), use_stage());
    let presenting = move || router.screen() == Screen::Run && stage.is_presenting();

    let main = NodeRef::<Main>::new();
    Effect::new(move || {
        // A new page starts at its top.
        router.screen();
        if let Some(main) = main.get() {
            main.set_scroll_top(0);
        }
    });
    let page = move || match router.screen() {
        Screen::Run => view! { <RunPage /> }.into_any(),
        Screen::Map => view! { <MapPage /> }.into_any(),
        Screen::Conformance => view! { <ConformancePage /> }.into_any(),
        Screen::Learn => view! { <LearnPage /> }.into_any(),
        Screen::Tour => view! { <TourPage /> }.into_any(),
        Screen::Check => view! { <CheckPage /> }.into_any(),
        Screen::Worksheet(inputs, at, options) => view! { <WorksheetPage inputs at options /> }.into_any(),
        Screen::Broken(error) => view! { <BrokenLinkPage error /> }.into_any(),
    };

    view! {
        <div class="app" data-presenting=presenting>
            <Header />
            <main node_ref=main>{page}</main>
        </div>
        <Dialogs />
        <Tooltip />
    }
}
