//! Where a student types the value at the cursor.

use crate::diagram::working::BitRow;
use crate::learn::practice::{AnswerError, Grade, expected_form, grade, hint, next_question};
use crate::trace::{Bits, Path, Value};
use crate::ui::components::bit_rows::BitRows;
use crate::ui::components::widgets::Alert;
use crate::ui::state::{Move, use_cursor, use_router, use_run, use_stage};
use crate::wording::{counted, shorten};
use leptos::either::{Either, EitherOf3};
use leptos::html::Input;
use leptos::prelude::*;
use web_sys::SubmitEvent;

#[derive(Clone, Debug, PartialEq, Eq)]
enum Feedback {
    Unreadable(AnswerError),
    Wrong {
        given: Value,
        wrong: Bits,
    },
    Hint(String),
    /// What is said of the value that has just been answered, or shown.
    Right(String),
    Shown(String),
}

#[component]
pub(super) fn AnswerForm() -> impl IntoView {
    let (run, cursor, router, stage) = (use_run(), use_cursor(), use_router(), use_stage());
    let (answer, field) = (RwSignal::new(String::new()), NodeRef::<Input>::new());
    let focus = move || field.get_untracked().map(|field| field.focus());
    Effect::new(move || {
        // A lesson's next question, and Present, are reached by controls that take the focus.
        _ = (router.visits(), stage.is_presenting());
        let Some(field) = field.get() else { return };
        // The inspector comes back when a slip in an input is mended, and must not take the focus from that input.
        if document().active_element().is_none_or(|held| held.tag_name() != "TEXTAREA") {
            _ = field.focus();
        }
    });

    // An answer and its feedback belong to one place in one run, and go when either does.
    let feedback = RwSignal::new(None::<(Path, Feedback)>);
    let tell = move |said| feedback.set(Some((cursor.at(), said)));
    let current = move || feedback.get().filter(|(at, _)| *at == cursor.at()).map(|(_, said)| said);
    Effect::watch(move || run.get(), move |_, _, _| feedback.set(None), false);
    Effect::watch(move || (run.get(), cursor.at()), move |_, _, _| answer.set(String::new()), false);

    let move_on = move |said: fn(String) -> Feedback| {
        let (run, at) = (run.get(), cursor.at());
        let digits = run.value(at).map(|value| shorten(&value.to_string(), 33)).unwrap_or_default();
        let moved = next_question(&run, at).is_some_and(|next| cursor.go(Move::To(next)));
        let end = if moved { "" } else { " That was the last value of the run." };
        tell(said(format!("{} is {digits}.{end}", run.label(at))));
        focus();
    };
    let submit = move |event: SubmitEvent| {
        event.prevent_default();
        match run.get().value(cursor.at()).map(|value| grade(&value, &answer.read())) {
            Some(Grade::Right) => move_on(Feedback::Right),
            Some(Grade::Wrong { given, wrong }) => tell(Feedback::Wrong { given, wrong }),
            Some(Grade::Unreadable(error)) => tell(Feedback::Unreadable(error)),
            None => {}
        }
    };
    let ask_for_hint = Callback::new(move |()| {
        tell(Feedback::Hint(hint(&run.get(), cursor.at())));
        focus();
    });

    view! {
        <form class="answer" on:submit=submit>
            <label for="answer">
                "Your answer: " {move || run.get().value(cursor.at()).map(|value| expected_form(&value))}
            </label>
            <div class="row">
                <input
                    node_ref=field
                    id="answer"
                    name="answer"
                    type="text"
                    autocomplete="off"
                    spellcheck="false"
                    autocapitalize="off"
                    bind:value=answer
                />
                <button type="submit" class="primary">
                    "Check"
                </button>
                <button type="button" on:click=move |_| move_on(Feedback::Shown)>
                    "Show me"
                </button>
            </div>
            <div role="status">{move || current().map(|feedback| view! { <Response feedback ask_for_hint /> })}</div>
        </form>
    }
}

#[component]
fn Response(
    /// What to say.
    feedback: Feedback,
    /// Called when a student who was wrong asks for help.
    ask_for_hint: Callback<()>,
) -> impl IntoView {
    let with_offer = move |correction| {
        view! {
            <div class="wrong">
                {correction} <button type="button" on:click=move |_| ask_for_hint.run(())>
                    "Give me a hint"
                </button>
            </div>
        }
    };
    match feedback {
        Feedback::Unreadable(error) => {
            EitherOf3::A(with_offer(Either::Left(view! { <Alert message=error.to_string() /> })))
        }
        Feedback::Wrong { given, wrong } => {
            EitherOf3::A(with_offer(Either::Right(view! { <WrongBits given wrong /> })))
        }
        Feedback::Right(said) => EitherOf3::B(view! { <p class="card agrees">"✓ Right: " {said}</p> }),
        Feedback::Shown(said) | Feedback::Hint(said) => EitherOf3::C(view! { <p class="card">{said}</p> }),
    }
}

#[component]
fn WrongBits(
    /// The answer.
    given: Value,
    /// A mask of those that are wrong.
    wrong: Bits,
) -> impl IntoView {
    let count = wrong.count_ones();
    let verb = if count == 1 { "is" } else { "are" };
    view! {
        <div class="card differs wrong">
            <span>{format!("✗ Not yet: {} of your answer {verb} wrong.", counted(count, "bit"))}</span>
            <BitRows result=Some(BitRow::new("", None, 0, &given)) flagged=Some(wrong) />
        </div>
    }
}
