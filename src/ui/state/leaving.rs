//! Has the browser ask before a reload or a closed tab takes work that is stored nowhere.

use super::{use_call, use_capture, use_checker, use_lab, use_preferences, use_run, use_tour};
use crate::lab::eight_rounds::Phase;
use crate::ui::platform::dom::on_window;
use leptos::ev;

pub(super) fn ask_before_losing_work() {
    let (run, checker, tour, preferences) = (use_run(), use_checker(), use_tour(), use_preferences());
    let (call, capture, lab) = (use_call(), use_capture(), use_lab());
    on_window(ev::beforeunload, move |event| {
        let has_own_call = call.own().0.has_inputs();
        let has_own_inputs = (run.form.is_edited() && run.named_set().is_none()) || has_own_call;
        let has_text = checker.has_log() || capture.text.read().has_text();
        let has_attack = lab.attack.phase() >= Phase::Loading;
        if has_text || has_attack || tour.has_unstored_work() || (preferences.is_address_private() && has_own_inputs) {
            event.prevent_default();
        }
    });
}
