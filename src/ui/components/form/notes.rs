//! What there is to say about the fields: errors, doubts, and how a text was read.

use crate::input::draft::{Note, Severity};
use crate::input::read::Offer;
use crate::ui::components::widgets::Alert;
use crate::ui::state::FormState;
use leptos::either::Either;
use leptos::prelude::*;

#[component]
pub(super) fn Notes(
    /// The form that they are about.
    form: FormState,
) -> impl IntoView {
    view! {
        <div class="notes" id="notes" aria-live="polite">
            {move || form.refusal().map(|error| view! { <Alert message=error.to_string() /> })}
            {move || form.notes().into_iter().map(|note| view! { <FieldNote form note /> }).collect_view()}
        </div>
    }
}

#[component]
fn FieldNote(
    /// The form that it is about.
    form: FormState,
    /// What is said, and what one click could do about it.
    note: Note,
) -> impl IntoView {
    let Note { param, severity, message, offers } = note;
    let button = move |offer: Offer| {
        let label = offer.label().to_owned();
        let accept = move |_| form.edit(|draft| draft.accept(param, offer.clone()));
        view! {
            <button type="button" class="offer" on:click=accept>
                {label}
            </button>
        }
    };
    let offers = offers.into_iter().map(button).collect_view();

    match severity {
        Severity::Error => Either::Left(view! { <Alert message>{offers}</Alert> }),
        Severity::Doubt | Severity::Remark => Either::Right(view! {
            <p class="note" class:doubt=severity == Severity::Doubt>
                <span>{message}</span>
                {offers}
            </p>
        }),
    }
}
