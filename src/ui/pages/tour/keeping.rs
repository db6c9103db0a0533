//! Keeping the tour in the browser, which is done only after a warning.

use crate::learn::lesson::Script;
use crate::ui::components::widgets::{Alert, When};
use crate::ui::state::{use_kept_tours, use_tour};
use leptos::prelude::*;

const WARNING: &str = "The tour holds each stop’s key and data. Whoever uses this browser will be able to read them, \
    until you have Teach forget the tour.";
const REFUSED: &str = "This browser will not keep the tour: its storage is blocked or full. Save it as a file.";

#[component]
pub(super) fn Keeping(
    /// The tour, as its file has it.
    text: Memo<String>,
) -> impl IntoView {
    let (tour, kept) = (use_tour(), use_kept_tours());
    let (is_asking, is_refused) = (RwSignal::new(false), RwSignal::new(false));
    let title = move || tour.with_draft(Script::title);
    let before = Memo::new(move |_| kept.text_of(&title()));
    let is_kept = move || before.read().as_ref() == Some(&*text.read());
    let keep = move |_| {
        is_refused.set(!kept.keep(&title(), &text.read()));
        is_asking.set(false);
    };
    let offer = move || {
        view! {
            <p class="row">
                <button
                    type="button"
                    aria-disabled=move || is_kept().to_string()
                    on:click=move |_| is_asking.set(!is_kept())
                >
                    "Keep in this browser"
                </button>
                <span class="quiet" role="status">
                    {move || match (is_kept(), before.read().is_some()) {
                        (true, _) => "Kept, with each change. Teach lists it.",
                        (false, true) => "Not kept. Another tour is, under this title.",
                        (false, false) => "",
                    }}
                </span>
            </p>
        }
    };
    view! {
        <When when=move || is_asking.get() fallback=offer>
            <p class="note doubt">
                <span>
                    {WARNING}
                    {move || before.read().is_some().then_some(" It takes the place of the one with this title.")}
                </span>
                <button type="button" class="offer" on:click=keep>
                    "Keep it, keys and all"
                </button>
                <button type="button" class="offer" on:click=move |_| is_asking.set(false)>
                    "Do not keep it"
                </button>
            </p>
        </When>
        <When when=move || is_refused.get()>
            <Alert message=REFUSED.to_owned() />
        </When>
    }
}
