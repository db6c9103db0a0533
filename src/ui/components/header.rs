//! The bar at the top of every page: the app's places, Share and Help.

use super::tour::TourNotice;
use super::widgets::{Icon, IconButton, When};
use crate::link::unembedded;
use crate::ui::platform::dom::{closest, on_any_key, on_window, opens_elsewhere};
use crate::ui::platform::history::current_fragment;
use crate::ui::state::{
    Dialog, Screen, use_address, use_call, use_dialog, use_lab, use_lesson, use_player, use_router, use_shelf,
};
use leptos::ev;
use leptos::prelude::*;

/// Every feature lives in one of these.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::IntoStaticStr, strum::VariantArray)]
enum Area {
    Explore,
    #[strum(serialize = "A call")]
    Call,
    Learn,
    Lab,
    Teach,
    Check,
}

impl Area {
    fn link(self) -> &'static str {
        match self {
            Self::Explore => "#/",
            Self::Call => "#/call",
            Self::Learn => "#/learn",
            Self::Lab => "#/lab",
            Self::Teach => "#/teach",
            Self::Check => "#/check",
        }
    }
}

fn use_current_area() -> Memo<Option<Area>> {
    let (router, lesson) = (use_router(), use_lesson());
    Memo::new(move |_| match router.screen() {
        screen if screen.is_stepped() && lesson.is_numbered() => Some(Area::Learn),
        screen if screen.is_stepped() && lesson.place().is_some_and(|place| !place.is_unguided()) => Some(Area::Teach),
        Screen::Call | Screen::Decipher => Some(Area::Call),
        Screen::Lab => Some(Area::Lab),
        Screen::Run => Some(Area::Explore),
        Screen::Map | Screen::Learn => Some(Area::Learn),
        Screen::Teach | Screen::Tour | Screen::Board | Screen::Handout(..) | Screen::Worksheet(..) => Some(Area::Teach),
        Screen::Check | Screen::Conformance => Some(Area::Check),
        Screen::Broken(_) => None,
    })
}

#[component]
pub(crate) fn Header() -> impl IntoView {
    let (router, player, dialog, shelf) = (use_router(), use_player(), use_dialog(), use_shelf());
    let (call, lab, current) = (use_call(), use_lab(), use_current_area());
    // On a phone, all but the app's name is in a menu.
    let menu_is_open = RwSignal::new(false);
    let close_menu = move || menu_is_open.set(false);
    on_window(ev::click, move |event| {
        if closest(&event, ".menu-button").is_none() {
            close_menu();
        }
    });
    on_any_key(move |event| {
        if event.key() == "Escape" {
            close_menu();
        }
    });
    let link = move |&area: &Area| {
        let clicked = move |event: ev::MouseEvent| {
            match area {
                _ if opens_elsewhere(&event) => return,
                Area::Explore => shelf.resume_latest(),
                Area::Call => router.go(call.own_link()),
                Area::Lab => router.go(lab.own_link()),
                Area::Learn | Area::Teach | Area::Check => return,
            }
            event.prevent_default();
        };
        view! {
            <a href=area.link() aria-current=move || (current.get() == Some(area)).then_some("page") on:click=clicked>
                {<&str>::from(area)}
            </a>
        }
    };

    view! {
        <header>
            <span class="brand">"KASUMI Explorer"</span>
            <IconButton
                icon=Icon::Menu
                label="Menu"
                word="Menu"
                class:menu-button=true
                attr:aria-expanded=move || menu_is_open.get().to_string()
                on:click=move |_| menu_is_open.update(|open| *open = !*open)
            />
            <div class="places">
                <nav aria-label="Places">{<Area as strum::VariantArray>::VARIANTS.iter().map(link).collect_view()}</nav>
                <div class="asides">
                    <When when=move || {
                        router.screen() == Screen::Map || (router.screen().is_stepped() && player.is_ready())
                    }>
                        <TourNotice />
                        <button type="button" on:click=move |_| dialog.open(Dialog::Share)>
                            "Share"
                        </button>
                    </When>
                    <button type="button" on:click=move |_| dialog.open(Dialog::Help)>
                        "Help"
                    </button>
                </div>
            </div>
        </header>
    }
}

/// The way from a frame in another page to the same thing in a tab of its own.
#[component]
pub(crate) fn WholeAppLink() -> impl IntoView {
    let (router, address) = (use_router(), use_address());
    let href = move || {
        router.visits();
        unembedded(&if router.screen().is_a_picture() { address.page_fragment() } else { current_fragment() })
    };
    view! {
        <a class="whole-app" href=href target="_blank" rel="noopener">
            "Open in KASUMI Explorer"
        </a>
    }
}
