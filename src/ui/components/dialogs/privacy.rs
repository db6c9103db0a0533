//! The switch that keeps the user's own inputs out of the address bar.

use crate::settings::Settings;
use crate::ui::components::widgets::Switch;
use crate::ui::state::use_preferences;
use leptos::prelude::*;

#[component]
pub(super) fn AddressPrivacy() -> impl IntoView {
    let preferences = use_preferences();
    view! {
        <p>
            "The app sends nothing anywhere. But the keys and data that you enter go into the address bar, and so into the browser’s history, which the browser may sync to your account and your other devices."
        </p>
        <Switch
            on=move || preferences.is_address_private()
            on_toggle=move || preferences.update(Settings::toggle_address_privacy)
        >
            "Keep my own inputs out of the address bar"
        </Switch>
        <p class="quiet">
            "This browser remembers the switch. With it on, Reload and Back cannot bring your inputs or your tour back, and only Share makes a link that has them. It does not clear what is already in the history."
        </p>
    }
}
