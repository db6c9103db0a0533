//! Has the browser ask before a reload or a closed tab takes work that is stored nowhere.

use super::{use_checker, use_preferences, use_run, use_tour};
use crate::ui::platform::dom::on_window;
use leptos::ev;

pub(super) fn ask_before_losing_work() {
    let (run, checker, tour, preferences) = (use_run(), use_checker(), use_tour(), use_preferences());
    on_window(ev::beforeunload, move |event| {
        let has_private_inputs = preferences.is_address_private() && run.form.is_edited() && run.named_set().is_none();
        if checker.has_log() || tour.has_unstored_work() || has_private_inputs {
            event.prevent_default();
        }
    });
}
