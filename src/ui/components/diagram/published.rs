//! The switch that hides the published digits in the focus view's diagrams.

use crate::ui::components::widgets::Switch;
use crate::ui::state::{use_cursor, use_run, use_stage};
use leptos::prelude::*;

/// It is there only where there are such digits.
#[component]
pub(super) fn PublishedSwitch() -> impl IntoView {
    let (run, cursor, stage) = (use_run(), use_cursor(), use_stage());
    view! {
        <Show when=move || stage.is_in_focus() && run.scene().set.is_some() && cursor.call().is_none()>
            <Switch on=move || stage.shows_published_digits() on_toggle=move || stage.toggle_published_digits()>
                "Published"
                <i>" digits"</i>
            </Switch>
        </Show>
    }
}
