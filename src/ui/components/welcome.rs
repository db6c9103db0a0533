//! What a newcomer is told, and the doors to the rest of the app.

use crate::link::StopId;
use crate::ui::state::use_preferences;
use leptos::prelude::*;

/// `index.html` has both too, to show while the app is on its way.
const HEADLINE: &str = "The cipher inside 2G and 3G phones, one step at a time";
const SENTENCE: &str = "KASUMI scrambles calls and data on their way through the air: follow every number in it, \
    with the standard’s own beside them in green.";

#[component]
pub(super) fn Introduction() -> impl IntoView {
    view! {
        <div class="introduction">
            <h2>{HEADLINE}</h2>
            <p>{SENTENCE}</p>
        </div>
    }
}

#[component]
pub(super) fn Doors() -> impl IntoView {
    let door = |(href, label, hint): (String, &'static str, &'static str)| {
        view! {
            <a href=href>
                <b>{label}</b>
                " "
                <span>{hint}</span>
            </a>
        }
    };
    let doors = [
        ("#/map".to_owned(), "See the map", "Where KASUMI sits in a phone"),
        if untrack(|| use_preferences().settings()).progress(1) == 0 {
            (StopId { lesson: 1, stop: 1 }.link(), "Start lesson 1", "Binary and hex are all that you need")
        } else {
            ("#/learn".to_owned(), "Go on with the lessons", "Your progress is kept")
        },
        ("#/check".to_owned(), "Check my implementation", "Find where its log goes wrong"),
    ];
    view! {
        <nav class="doors" aria-label="Where to begin">
            {doors.map(door)}
        </nav>
    }
}
