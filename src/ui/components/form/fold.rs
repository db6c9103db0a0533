//! Folds the rarely used fields away. They stay in the page, where Tab and scripts reach them, and show when focused.

use crate::algorithms::Field;
use crate::input::read::ReadAs;
use crate::trace::Param;
use crate::ui::platform::lasting::AppSignal;
use crate::ui::state::FormState;
use leptos::prelude::*;

#[derive(Clone, Copy)]
pub(super) struct Fold {
    form: FormState,
    is_open: AppSignal<bool>,
}

impl Fold {
    pub fn new(form: FormState) -> Self {
        Self { form, is_open: AppSignal::new(false) }
    }

    /// Whether the field is rare, holds nothing that matters, and has nothing said of it.
    fn is_spare(self, field: &Field) -> bool {
        field.is_rare
            && !self.form.with_draft(|draft| draft.matters(field))
            && self.form.notes().iter().all(|note| note.param != field.param)
    }

    /// Whether the form has tools for its data, and no choice has been made with them.
    fn data_tools_are_spare(self) -> bool {
        self.form.algorithm().field(Param::Data).is_some()
            && self.form.with_draft(|draft| draft.entry(Param::Data).chosen_reading() == ReadAs::Auto)
    }

    pub fn is_open(self) -> bool {
        self.is_open.get()
    }

    pub fn hides(self, field: &Field) -> bool {
        !self.is_open.get() && self.is_spare(field)
    }

    pub fn hides_data_tools(self) -> bool {
        !self.is_open.get() && self.data_tools_are_spare()
    }

    /// What can be folded away, in a few words. The last field of a kind is the one that the others serve.
    fn contents(self) -> String {
        let field = self.form.algorithm().fields().iter().rfind(|field| self.is_spare(field)).map(|field| field.label);
        let tools = self.data_tools_are_spare().then_some("text, file");
        field.into_iter().chain(tools).chain(["random"]).collect::<Vec<_>>().join(", ")
    }
}

#[component]
pub(super) fn FoldButton(
    /// The fold that it opens and closes.
    fold: Fold,
) -> impl IntoView {
    let label = Memo::new(move |_| format!("More inputs: {}", fold.contents()));
    view! {
        <button
            type="button"
            class="more"
            title=label
            aria-label=label
            aria-expanded=move || fold.is_open().to_string()
            on:click=move |_| fold.is_open.update(|open| *open = !*open)
        >
            {move || if fold.is_open() { "Fewer" } else { "More…" }}
        </button>
    }
}
