//! The form for an algorithm's inputs, made from its declared fields.

mod algorithms;
mod field;
mod fold;
mod notes;
mod summary;
mod tools;

pub(crate) use summary::FoldedInputs;

use crate::algorithms::Field;
use crate::published::TestSet;
use crate::ui::platform::lasting::Each;
use crate::ui::state::FormState;
use field::InputField;
use fold::{Fold, FoldButton};
use leptos::prelude::*;
use notes::Notes;
use tools::{FormTools, SetPicker};

#[component]
pub(crate) fn InputForm(
    /// The form's state.
    form: FormState,
    /// The published set that the inputs are, if any.
    #[prop(into)]
    set: Signal<Option<&'static TestSet>>,
    /// More controls for the start of the row.
    #[prop(optional)]
    children: Option<Children>,
) -> impl IntoView {
    let shown = move || -> Vec<&'static Field> {
        form.with_draft(|draft| draft.algorithm.fields().iter().filter(|field| draft.shows(field)).collect())
    };
    let fold = Fold::new(form);

    view! {
        <section class="inputs" aria-label="Inputs">
            <div class="fields">
                {children.map(|children| children())}
                {move || view! { <SetPicker form algorithm=form.algorithm() set /> }}
                <Each each=shown key=move |field| (form.algorithm(), field.param) let:field>
                    <InputField form field class:folded=move || fold.hides(field) />
                </Each> {move || view! { <FormTools form algorithm=form.algorithm() fold /> }} <FoldButton fold />
            </div>
            <Notes form />
        </section>
    }
}
