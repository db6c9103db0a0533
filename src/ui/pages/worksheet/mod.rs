//! Worksheets to print: every student's sheet, and then the keys.

mod boxes;
mod choices;
mod sheet;

use crate::algorithms::Inputs;
use crate::learn::worksheet::SheetPlan;
use crate::link::SheetOptions;
use crate::trace::Path;
use crate::ui::components::widgets::{Alert, When};
use crate::ui::platform::history::use_history;
use crate::ui::state::use_router;
use choices::{Choices, OwnSheet};
use leptos::either::Either;
use leptos::prelude::*;
use sheet::{AnswerKey, Sheet};

#[component]
pub(crate) fn WorksheetPage(
    /// The inputs of the first sheet.
    inputs: Inputs,
    /// A value in the round or block to work out, if not the first.
    at: Option<Path>,
    /// What else its link asks for.
    options: SheetOptions,
) -> impl IntoView {
    let (router, history) = (use_router(), use_history());
    let linked = SheetPlan::new(inputs, at, options);
    let chosen = RwSignal::new(linked.clone());
    let plan = Memo::new(move |_| chosen.get());
    // A choice changes the page in place, which keeps the focus. Going back to the link that opened it undoes them all.
    Effect::watch(move || router.visits(), move |_, _, _| chosen.set(linked.clone()), false);
    let choose = move |plan: SheetPlan| {
        history.push(&plan.link().into());
        chosen.set(plan);
    };

    let papers = move || match plan.read().sheets() {
        Ok(sheets) => {
            let SheetPlan { student, is_two_sided, .. } = *plan.read();
            let key = |sheet| view! { <AnswerKey sheet /> };
            let keys = student
                .is_none()
                .then(|| view! { <div class="answer-keys">{sheets.iter().cloned().map(key).collect_view()}</div> });
            Either::Left(view! {
                {sheets.into_iter().map(|sheet| view! { <Sheet sheet is_two_sided /> }).collect_view()}
                {keys}
            })
        }
        Err(error) => Either::Right(view! { <Alert message=error.to_string() /> }),
    };

    view! {
        <div class="page worksheets">
            <When
                when=move || plan.read().student.is_none()
                fallback=move || view! { <OwnSheet plan on_change=choose /> }
            >
                <Choices plan on_change=choose />
            </When>
            {papers}
        </div>
    }
}
