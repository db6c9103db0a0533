//! Buttons. Each is one element, so `on:click` and `attr:` work on the component itself.

use leptos::prelude::*;
use web_sys::File;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Icon {
    Play,
    Pause,
    Down,
    Up,
    Left,
    Right,
    Cross,
    Die,
    Dots,
    Unfold,
    Menu,
    Sliders,
}

impl Icon {
    /// Path data on a square of 16 units.
    fn outline(self) -> &'static str {
        match self {
            Self::Play => "M4 3v10l8-5z",
            Self::Pause => "M4 3h2v10H4zM10 3h2v10h-2z",
            Self::Down => "M8 3v10M4 9l4 4 4-4",
            Self::Up => "M8 13V3M4 7l4-4 4 4",
            Self::Left => "M10 3L5 8l5 5",
            Self::Right => "M6 3l5 5-5 5",
            Self::Cross => "M4 4l8 8M12 4l-8 8",
            Self::Die => "M3 3h10v10H3zM6 6h.01M10 10h.01M10 6h.01M6 10h.01",
            Self::Dots => "M2.5 7.5h1v1h-1zM7.5 7.5h1v1h-1zM12.5 7.5h1v1h-1z",
            Self::Unfold => "M4.5 6.5L8 10l3.5-3.5",
            Self::Menu => "M2 4h12M2 8h12M2 12h12",
            Self::Sliders => "M2 5h12M2 11h12M6 3v4M10 9v4",
        }
    }

    fn is_solid(self) -> bool {
        matches!(self, Self::Play | Self::Pause)
    }
}

/// A button with a picture.
#[component]
pub(crate) fn IconButton(
    /// The picture.
    icon: Icon,
    /// Its name, for the tooltip and for screen readers.
    label: &'static str,
    /// A word to show after the picture.
    #[prop(optional)]
    word: Option<&'static str>,
) -> impl IntoView {
    view! {
        <button type="button" class:icon=word.is_none() class:worded=word.is_some() aria-label=label title=label>
            <Picture icon />
            {word}
        </button>
    }
}

/// A picture that says nothing which the words beside it do not.
#[component]
pub(crate) fn Picture(
    /// Which.
    icon: Icon,
) -> impl IntoView {
    view! {
        <svg class:solid=icon.is_solid() viewBox="0 0 16 16" aria-hidden="true">
            <path d=icon.outline() />
        </svg>
    }
}

/// A small cross.
#[component]
pub(crate) fn DismissButton(
    /// What a click does away with.
    label: &'static str,
) -> impl IntoView {
    view! { <IconButton icon=Icon::Cross label class:dismiss=true /> }
}

/// A button that shows whether it is the one in force.
#[component]
pub(crate) fn ToggleButton(
    /// Whether it is.
    #[prop(into)]
    pressed: Signal<bool>,
    /// Its label.
    children: Children,
) -> impl IntoView {
    view! {
        <button type="button" aria-pressed=move || pressed.get().to_string()>
            {children()}
        </button>
    }
}

/// A setting that is on or off.
#[component]
pub(crate) fn Switch(
    /// Whether it is on.
    #[prop(into)]
    on: Signal<bool>,
    /// Called when the user throws it.
    #[prop(into)]
    on_toggle: Callback<()>,
    /// What it does when it is on.
    children: Children,
) -> impl IntoView {
    view! {
        <label class="setting">
            <input type="checkbox" role="switch" prop:checked=on on:change=move |_| on_toggle.run(()) />
            <span>{children()}</span>
        </label>
    }
}

/// A button that asks for a file.
#[component]
pub(crate) fn FileButton(
    /// What the button says.
    label: &'static str,
    /// Gets the chosen file.
    #[prop(into)]
    on_file: Callback<(File,)>,
) -> impl IntoView {
    view! {
        <label class="button file">
            {label}
            <input
                type="file"
                on:change:target=move |event| {
                    let input = event.target();
                    if let Some(file) = input.files().and_then(|files| files.get(0)) {
                        on_file.run((file,));
                    }
                    input.set_value("");
                }
            />
        </label>
    }
}

#[component]
pub(crate) fn PrintButton() -> impl IntoView {
    view! {
        <button type="button" class="screen-only" on:click=|_| _ = window().print()>
            "Print"
        </button>
    }
}
