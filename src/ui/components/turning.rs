//! What a call's stops and the lab's share under their words: an outcome, and the ways into the explorer and back.

use crate::diagram::upshot::{Ending, Upshot};
use crate::link::Options;
use crate::ui::state::{use_address, use_call, use_stage};
use leptos::prelude::*;

pub(super) fn upshot(upshot: &Upshot) -> impl IntoView + use<> {
    let (class, sign) = match upshot.ending {
        Ending::Accepted => ("card agrees", "✓ "),
        Ending::Refused => ("card differs", "✗ "),
        Ending::Fooled => ("card changed", "! "),
        Ending::Told => ("card", ""),
    };
    view! {
        <p class=class>
            {format!("{sign}{} ", upshot.words)}
            <bdi>{upshot.text.as_ref().map(|text| format!("“{text}”")).unwrap_or_default()}</bdi>
        </p>
    }
}

/// Makes a button with these words, which opens a run's link with a way back to this stop.
pub(super) fn use_way_in() -> impl Fn(String, &str) -> AnyView + Copy + Send + Sync {
    let (stage, address) = (use_stage(), use_address());
    move |words, link| {
        let options =
            Options { present: stage.is_presenting(), back: Some(address.page_fragment()), ..Options::default() };
        view! {
            <a class="button" href=options.link(link)>
                {words}
            </a>
        }
        .into_any()
    }
}

/// In the explorer, the way back to the call or the lab that its run is from.
#[component]
pub(crate) fn WayBack() -> impl IntoView {
    let call = use_call();
    move || {
        let href = call.way_back.get()?;
        let words = if href.starts_with("#/lab") { "← Back to the lab" } else { "← Back to the call" };
        Some(view! {
            <a class="button way-back" href=href>
                {words}
            </a>
        })
    }
}
