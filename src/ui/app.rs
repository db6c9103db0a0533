//! The app's frame, around the page that the link leads to.

use super::components::widgets::{When, afresh};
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
        Screen::Run => afresh(view! { <RunPage /> }),
        Screen::Call => afresh(view! { <CallPage /> }),
        Screen::Decipher => afresh(view! { <DecipherPage /> }),
        Screen::Lab => afresh(view! { <LabPage /> }),
        Screen::Map => afresh(view! { <MapPage /> }),
        Screen::Board => afresh(view! { <BoardPage /> }),
        Screen::Handout(place, edition) => afresh(view! { <HandoutPage place edition /> }),
        Screen::Conformance => afresh(view! { <ConformancePage /> }),
        Screen::Learn => afresh(view! { <LearnPage /> }),
        Screen::Teach => afresh(view! { <TeachPage /> }),
        Screen::Tour => afresh(view! { <TourPage /> }),
        Screen::Check => afresh(view! { <CheckPage /> }),
        Screen::Worksheet(inputs, at, options) => afresh(view! { <WorksheetPage inputs at options /> }),
        Screen::Broken(error) => afresh(view! { <BrokenLinkPage error /> }),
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
