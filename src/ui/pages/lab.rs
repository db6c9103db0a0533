//! The lab, which the lessons' player steps through.

use crate::ui::components::{Blackout, LabStage, StepControls, use_clicker_keys, use_turn_keys};
use crate::ui::state::use_lab;
use leptos::prelude::*;

#[component]
pub(crate) fn LabPage() -> impl IntoView {
    let (lab, is_blank) = (use_lab(), use_clicker_keys());
    use_turn_keys();
    view! {
        <div class="explorer call-page lab-page" data-named-only data-on-stop=move || lab.showing.is_guided()>
            <h1 class="unseen">"The lab"</h1>
            <LabStage />
            <StepControls />
            <Blackout is_blank />
        </div>
    }
}
