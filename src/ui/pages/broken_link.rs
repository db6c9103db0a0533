//! What a link that cannot be opened leads to.

use crate::ui::components::widgets::Alert;
use crate::ui::state::RouteError;
use leptos::prelude::*;

#[component]
pub(crate) fn BrokenLinkPage(
    /// What is wrong with the link.
    error: RouteError,
) -> impl IntoView {
    view! {
        <div class="page">
            <h1>"This link cannot be opened"</h1>
            <Alert message=error.to_string() />
            <a class="button" href="#/kasumi">
                "Go to KASUMI’s first test set"
            </a>
        </div>
    }
}
