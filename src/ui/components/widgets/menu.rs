//! A button that brings out more controls, which are in the page only while they are out.

use super::{Icon, Picture, When};
use crate::ui::platform::dom::closest;
use leptos::ev;
use leptos::html::Div;
use leptos::prelude::*;
use std::sync::atomic::{AtomicUsize, Ordering};
use web_sys::Event;

static MADE: AtomicUsize = AtomicUsize::new(0);

/// A link or a [`MenuItem`] in it puts it away again. A setting does not.
#[component]
pub(crate) fn Menu(
    /// What its button says. With none, the button has only its picture.
    #[prop(into, optional)]
    word: MaybeProp<String>,
    /// The button's name for screen readers and the tooltip, if not that word.
    #[prop(into, optional)]
    label: MaybeProp<String>,
    /// The button's picture.
    icon: Icon,
    /// Its controls.
    children: ChildrenFn,
) -> impl IntoView {
    let id = format!("menu-{}", MADE.fetch_add(1, Ordering::Relaxed));
    let (sheet, is_open) = (NodeRef::<Div>::new(), RwSignal::new(false));
    let clicked = move |event: ev::MouseEvent| {
        if let Some(sheet) = sheet.try_get().flatten().filter(|_| closest(&event, "a, .item").is_some()) {
            _ = sheet.hide_popover();
        }
    };
    // The contents come before it is shown, and go only once the click that closed it is over.
    let toggled = move |event: Event| {
        is_open.try_set(event_target::<web_sys::Element>(&event).matches(":popover-open") == Ok(true));
    };

    view! {
        <div class="menu">
            <button type="button" popovertarget=id.clone() aria-label=move || label.get() title=move || label.get()>
                {move || word.get()}
                <Picture icon />
            </button>
            <div
                node_ref=sheet
                id=id
                popover="auto"
                on:beforetoggle=move |_: Event| _ = is_open.try_set(true)
                on:toggle=toggled
                on:click=clicked
            >
                <When when=move || is_open.get()>{children()}</When>
            </div>
        </div>
    }
}

/// A command in a [`Menu`].
#[component]
pub(crate) fn MenuItem(
    /// What it is called.
    label: &'static str,
    /// What it does, in a few words.
    hint: &'static str,
) -> impl IntoView {
    view! {
        <button type="button" class="item" aria-label=label aria-description=hint>
            {label}
            <small>{hint}</small>
        </button>
    }
}
