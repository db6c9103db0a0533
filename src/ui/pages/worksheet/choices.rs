//! The controls above the sheets.

use crate::algorithms::Algorithm;
use crate::learn::worksheet::{SheetPlan, Topic};
use crate::link::{MOST_SHEETS, Scope};
use crate::trace::Mode;
use crate::ui::components::widgets::{Choice, CopyStatus, FileLinkNote, PrintButton, Select, When};
use crate::ui::platform::clipboard::use_copier;
use crate::ui::platform::history::whole_link;
use crate::ui::platform::random_word;
use crate::wording::counted;
use leptos::prelude::*;

#[component]
pub(super) fn Choices(
    /// The sheets on show.
    plan: Memo<SheetPlan>,
    /// Gets the sheets to show instead.
    #[prop(into)]
    on_change: Callback<(SheetPlan,)>,
) -> impl IntoView {
    let edit = move |change: &dyn Fn(&mut SheetPlan)| {
        let mut edited = plan.get_untracked();
        change(&mut edited);
        on_change.run((edited,));
    };
    let topic = move || plan.read().topic();
    let topics = Topic::all()
        .map(|topic| Choice::new(topic, format!("{}/{}", topic.algorithm.id(), topic.scope), topic.title()))
        .collect();
    let rounds = || (1..=8).map(|i| Choice::new(i, i.to_string(), format!("Round {i}"))).collect();
    let modes = || vec![Choice::new(Mode::Encrypt, "0", "Encrypting"), Choice::new(Mode::Decrypt, "1", "Decrypting")];
    let sizes = (1..=MOST_SHEETS).map(|size| Choice::new(size, size.to_string(), counted(size, "sheet"))).collect();
    let copier = use_copier();
    let copy_for_students = move |_| {
        let mut theirs = plan.get();
        theirs.student = Some(1);
        copier.copy(whole_link(&theirs.link()));
    };
    Effect::watch(move || plan.track(), move |(), _, _| copier.forget(), false);

    view! {
        <div class="stack screen-only">
            <div class="row">
                <Select
                    name="scope"
                    label="What to work out"
                    choices=topics
                    value=topic
                    on_change=move |topic| edit(&|plan| plan.set_topic(topic, &mut random_word))
                />
                <When when=move || topic().algorithm == Algorithm::Kasumi>
                    <Select
                        name="round"
                        label="Round"
                        choices=rounds()
                        value=move || plan.read().round()
                        on_change=move |i| edit(&|plan| plan.set_round(i))
                    />
                </When>
                <When when=move || topic().scope == Scope::Round>
                    <Select
                        name="decrypt"
                        label="Mode"
                        choices=modes()
                        value=move || plan.read().mode()
                        on_change=move |mode| edit(&|plan| plan.set_mode(mode))
                    />
                </When>
                <Select
                    name="sheets"
                    label="Class size"
                    choices=sizes
                    value=move || plan.read().class_size
                    on_change=move |size| edit(&|plan| plan.class_size = size)
                />
                <button type="button" on:click=move |_| edit(&|plan| plan.renew(&mut random_word))>
                    "New random inputs"
                </button>
                <Select
                    name="sides"
                    label="Sides of the paper"
                    choices=vec![Choice::new(true, "2", "Two-sided"), Choice::new(false, "1", "One-sided")]
                    value=move || plan.read().is_two_sided
                    on_change=move |is_two_sided| edit(&|plan| plan.is_two_sided = is_two_sided)
                />
                <PrintButton />
            </div>
            <p class="quiet">
                "Every sheet has its own numbers, and the answer keys print last. This page’s own link has the keys too."
            </p>
            <FileLinkNote />
            <div class="row">
                <button type="button" on:click=copy_for_students>
                    "Copy a link for students, with no keys"
                </button>
                <CopyStatus copier />
            </div>
        </div>
    }
}

/// What a student has in place of the trainer's choices.
#[component]
pub(super) fn OwnSheet(
    /// The class's sheets.
    plan: Memo<SheetPlan>,
    /// Gets them with another on show.
    #[prop(into)]
    on_change: Callback<(SheetPlan,)>,
) -> impl IntoView {
    let numbers = move || 1..=plan.read_untracked().class_size;
    let choose = move |student| {
        let mut chosen = plan.get_untracked();
        chosen.student = Some(student);
        on_change.run((chosen,));
    };
    view! {
        <div class="row screen-only">
            "Choose the sheet that you were given."
            <Select
                name="student"
                label="Your sheet"
                choices=numbers()
                    .map(|number| Choice::new(number, number.to_string(), format!("Sheet {number}")))
                    .collect()
                value=move || plan.read().student.unwrap_or(1)
                on_change=choose
            /> <PrintButton />
        </div>
    }
}
