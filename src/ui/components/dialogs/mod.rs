//! The app's one modal dialog, which holds Help, Share or a tour's new stop.

mod help;
mod privacy;
mod share;

pub(crate) use help::VERSION;

use super::tour::NewStop;
use crate::ui::platform::dom::{key_is_taken, on_any_key};
use crate::ui::state::{Dialog, use_dialog};
use help::Help;
use leptos::either::EitherOf3;
use leptos::html;
use leptos::prelude::*;
use share::Share;
use web_sys::{Event, PointerEvent};

#[component]
pub(crate) fn Dialogs() -> impl IntoView {
    let dialog = use_dialog();
    on_any_key(move |event| {
        if event.key() == "?" && !key_is_taken(event) {
            dialog.open(Dialog::Help);
        }
    });

    let element = NodeRef::<html::Dialog>::new();
    Effect::new(move || match (element.get(), dialog.current()) {
        (Some(element), Some(_)) => _ = element.show_modal(),
        (Some(element), None) => element.close(),
        (None, _) => {}
    });

    // A drag between the contents and the backdrop ends in a click on the dialog itself, and is no click outside it.
    let on_backdrop = |event: &Event| event.target() == event.current_target();
    let stayed_outside = StoredValue::new(false);
    let pressed = move |event: PointerEvent| stayed_outside.set_value(on_backdrop(&event));
    let released = move |event: PointerEvent| stayed_outside.update_value(|outside| *outside &= on_backdrop(&event));
    // The event comes late, by when a quick hand may have opened the dialog again.
    let closed = move |_| {
        if element.get().is_some_and(|element| !element.open()) {
            dialog.close();
        }
    };
    let body = |open| match open {
        Dialog::Help => EitherOf3::A(view! { <Help /> }),
        Dialog::Share => EitherOf3::B(view! { <Share /> }),
        Dialog::TourStop => EitherOf3::C(view! { <NewStop /> }),
    };

    view! {
        <dialog
            node_ref=element
            aria-label=move || dialog.current().map(Dialog::title)
            on:close=closed
            on:pointerdown=pressed
            on:pointerup=released
            on:click=move |event| {
                if on_backdrop(&event) && stayed_outside.get_value() {
                    dialog.close();
                }
            }
        >
            <button type="button" class="close" on:click=move |_| dialog.close()>
                "Close"
            </button>
            {move || dialog.current().map(body)}
        </dialog>
    }
}
