//! The app's frame, around the page that the link leads to.

use super::components::widgets::When;
use super::components::{Dialogs, Header, Tooltip, WholeAppLink};
use super::pages::{
    BoardPage, BrokenLinkPage, CallPage, CheckPage, ConformancePage, DecipherPage, HandoutPage, LabPage, LearnPage,
    MapPage, RunPage, TeachPage, TourPage, WorksheetPage,
};
use super::platform::dom::ignore_second_clicks;
use super::platform::files::keep_stray_files_out;
use super::state::{self, Screen, use_player, use_router, use_stage};
use leptos::html::Main;
use leptos::prelude::*;

#[component]
pub(super) fn App() -> impl IntoView {
    state::provide();
    keep_stray_files_out();
    ignore_second_clicks();
    let (router, stage, player) = (use_router(), use_stage(), use_player());
    let is_stepped = Memo::new(move |_| router.screen().is_stepped());
    let has_audience = move || is_stepped.get() && stage.has_audience();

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
        Screen::Call => view! { <CallPage /> }.into_any(),
        Screen::Decipher => view! { <DecipherPage /> }.into_any(),
        Screen::Lab => view! { <LabPage /> }.into_any(),
        Screen::Map => view! { <MapPage /> }.into_any(),
        Screen::Board => view! { <BoardPage /> }.into_any(),
        Screen::Handout(place, edition) => view! { <HandoutPage place edition /> }.into_any(),
        Screen::Conformance => view! { <ConformancePage /> }.into_any(),
        Screen::Learn => view! { <LearnPage /> }.into_any(),
        Screen::Teach => view! { <TeachPage /> }.into_any(),
        Screen::Tour => view! { <TourPage /> }.into_any(),
        Screen::Check => view! { <CheckPage /> }.into_any(),
        Screen::Worksheet(inputs, at, options) => view! { <WorksheetPage inputs at options /> }.into_any(),
        Screen::Broken(error) => view! { <BrokenLinkPage error /> }.into_any(),
    };

    view! {
        <div class="app" data-audience=has_audience data-bare=move || is_stepped.get() && stage.is_bare()>
            <When when=move || !has_audience() && !stage.is_embedded()>
                <Header />
            </When>
            <main node_ref=main>{page}</main>
            <When when=move || stage.is_embedded() && !(is_stepped.get() && player.is_ready())>
                <WholeAppLink />
            </When>
        </div>
        <Dialogs />
        <Tooltip />
    }
}
