//! The app's frame, around the page that the link leads to.

use super::components::{Dialogs, Header, Tooltip, WholeAppLink};
use super::pages::{
    BrokenLinkPage, CheckPage, ConformancePage, LearnPage, MapPage, RunPage, TeachPage, TourPage, WorksheetPage,
};
use super::platform::dom::ignore_second_clicks;
use super::platform::files::keep_stray_files_out;
use super::state::{self, Screen, use_router, use_run, use_stage};
use leptos::html::Main;
use leptos::prelude::*;

#[component]
pub(super) fn App() -> impl IntoView {
    state::provide();
    keep_stray_files_out();
    ignore_second_clicks();
    let (router, stage, run) = (use_router(), use_stage(), use_run());
    let is_run = Memo::new(move |_| router.screen() == Screen::Run);
    let has_audience = move || is_run.get() && stage.has_audience();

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
        Screen::Teach => view! { <TeachPage /> }.into_any(),
        Screen::Tour => view! { <TourPage /> }.into_any(),
        Screen::Check => view! { <CheckPage /> }.into_any(),
        Screen::Worksheet(inputs, at, options) => view! { <WorksheetPage inputs at options /> }.into_any(),
        Screen::Broken(error) => view! { <BrokenLinkPage error /> }.into_any(),
    };

    view! {
        <div class="app" data-audience=has_audience data-bare=move || is_run.get() && stage.is_bare()>
            <Show when=move || !has_audience() && !stage.is_embedded()>
                <Header />
            </Show>
            <main node_ref=main>{page}</main>
            <Show when=move || stage.is_embedded() && !(is_run.get() && run.is_valid())>
                <WholeAppLink />
            </Show>
        </div>
        <Dialogs />
        <Tooltip />
    }
}
