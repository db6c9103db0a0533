//! Where KASUMI sits: in one message's way over the air, and among the algorithms that are built on it.

mod family;
mod journey;

use crate::link::MapPart;
use crate::ui::components::widgets::When;
use family::Family;
use journey::Journey;
use leptos::prelude::*;

const INTRODUCTION: &str = "KASUMI scrambles 64 bits under a 128-bit key. 2G and 3G networks chain it to hide what is \
    sent over the air, and 3G also to catch altered signalling.";

#[component]
pub(crate) fn MapPage() -> impl IntoView {
    view! {
        <div class="page map-page">
            <div class="opening">
                <h1>"Where KASUMI sits"</h1>
                <p class="quiet">{INTRODUCTION}</p>
            </div>
            <MapParts part=None />
        </div>
    }
}

#[component]
pub(super) fn MapParts(
    /// The one to show, if not both.
    part: Option<MapPart>,
) -> impl IntoView {
    view! {
        <div class="map-parts">
            <When when=part != Some(MapPart::Family)>
                <Journey />
            </When>
            <When when=part != Some(MapPart::Journey)>
                <Family />
            </When>
        </div>
    }
}
