//! A call, which the lessons' player steps through.

use crate::ui::components::widgets::When;
use crate::ui::components::{Blackout, CallBar, CallStage, StepControls, use_clicker_keys, use_turn_keys};
use crate::ui::state::{use_call, use_stage};
use leptos::prelude::*;

#[component]
pub(crate) fn CallPage() -> impl IntoView {
    let (call, stage, is_blank) = (use_call(), use_stage(), use_clicker_keys());
    use_turn_keys();
    let waiting =
        || view! { <p class="waiting">"The call comes back, at the same stop, as soon as the inputs are valid."</p> };
    view! {
        <div class="explorer call-page" data-named-only data-on-stop=move || call.showing.is_guided()>
            <h1 class="unseen">"A call, from end to end"</h1>
            <When when=move || !stage.is_embedded() || call.get().is_none()>
                <CallBar />
            </When>
            <When when=move || call.get().is_some() fallback=waiting>
                <CallStage />
                <StepControls />
            </When>
            <Blackout is_blank />
        </div>
    }
}
