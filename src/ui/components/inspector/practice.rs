//! A quiz in the inspector: how far it has got, its open question, and its result.

use super::answer::AnswerForm;
use crate::diagram::working::question;
use crate::learn::practice::{Score, Stretch};
use crate::trace::Path;
use crate::ui::components::bit_rows::{BitRows, PER_LINE};
use crate::ui::components::widgets::{Choice, DismissButton, Select, When};
use crate::ui::platform::dom::focus_in_place;
use crate::ui::state::{use_cursor, use_lesson, use_practice, use_run};
use crate::wording::shorten;
use leptos::html::Div;
use leptos::prelude::*;

/// Which question this is, and outside a lesson the choice of a stretch.
#[component]
pub(super) fn QuizProgress() -> impl IntoView {
    let (run, cursor, lesson, practice) = (use_run(), use_cursor(), use_lesson(), use_practice());
    let offered = Memo::new(move |_| Stretch::of(&run.get()));
    let place = Memo::new(move |_| practice.quiz().map_or((0, 1), |quiz| (quiz.place(cursor.at()), quiz.len())));
    let is_free_practice = move || !lesson.is_on_stop();
    let stretches = move || {
        let choice = |stretch: Stretch| Choice::new(stretch, stretch.title(), stretch.title());
        view! {
            <Select
                name="stretch"
                label="What to practise"
                choices=offered.get().into_iter().map(choice).collect()
                value=move || practice.quiz().map_or(Stretch::FromHere, |quiz| quiz.stretch)
                on_change=move |stretch| practice.choose(stretch)
            />
        }
    };

    view! {
        <When when=move || practice.has_several() || is_free_practice()>
            <div class="quiz-progress">
                <span>{move || format!("Question {} of {}", place.get().0 + 1, place.get().1)}</span>
                <progress
                    aria-label="Questions done"
                    max=move || place.get().1
                    value=move || place.get().0 + usize::from(!practice.is_asking())
                ></progress>
                <When when=is_free_practice>
                    {stretches} <DismissButton label="Leave practice" on:click=move |_| run.end_practice() />
                </When>
            </div>
        </When>
    }
}

#[component]
pub(super) fn Practice() -> impl IntoView {
    let practice = use_practice();
    view! {
        <When when=move || practice.is_asking() fallback=|| view! { <QuizResult /> }>
            <AnswerForm>
                <LastAnswer />
            </AnswerForm>
        </When>
        <RefusedMove />
    }
}

/// Says why a click has not moved the cursor, and how to go there all the same.
#[component]
fn RefusedMove() -> impl IntoView {
    let (run, lesson, practice) = (use_run(), use_lesson(), use_practice());
    let notice = move |path: Path| {
        view! {
            <p class="note doubt">
                <span>"Practice stays here, so that your answers are kept."</span>
                <When when=move || !lesson.is_on_stop()>
                    <button type="button" class="offer" on:click=move |_| practice.begin_at(path)>
                        {format!("Start afresh from {}", run.get().label(path))}
                    </button>
                </When>
            </p>
        }
    };
    view! {
        <div class="refused-move" role="status">
            {move || practice.refused().map(notice)}
        </div>
    }
}

/// What came of the question that has just been closed.
#[component]
fn LastAnswer() -> impl IntoView {
    let (run, practice) = (use_run(), use_practice());
    move || {
        let (run, closed) = (run.get(), practice.closed()?);
        let value = run.value(closed.question)?;
        let digits = shorten(&value.to_string(), 33);
        // It stands under the next question, and must not be taken for a word on that one.
        let number = practice.quiz().filter(|_| practice.has_several()).map(|quiz| quiz.place(closed.question) + 1);
        let said = number.map_or(format!("The answer is {digits}"), |number| format!("Answer {number} was {digits}"));
        let words = match closed.score {
            Score::Shown | Score::Passed => format!("{said}."),
            Score::RightInDecimal => format!("✓ Right, in decimal. {said} in hex."),
            Score::Right => format!("✓ Right. {said}."),
        };
        let is_given = matches!(closed.score, Score::Shown | Score::Passed);
        // The next question has taken the place of the sum that a student who was stuck needs to see.
        let is_replaced = is_given && practice.is_asking() && value.width() <= PER_LINE;
        let sum = question(&run.graph_of(closed.question), closed.question.name, &value.bits()).filter(|_| is_replaced);
        let rows = sum.map(|(operands, result)| view! { <BitRows operands result flagged=None /> });
        Some(view! {
            <div class="card" class:agrees=!is_given>
                {words}
                {rows}
            </div>
        })
    }
}

#[component]
fn QuizResult() -> impl IntoView {
    let (run, lesson, practice) = (use_run(), use_lesson(), use_practice());
    let following = Memo::new(move |_| practice.quiz()?.following());
    let has_result = move || practice.has_several() || !lesson.is_on_stop();
    // The answer field has gone, and the focus must not go with it, nor to a button that a second Enter would press.
    let panel = NodeRef::<Div>::new();
    panel.on_load(move |panel| {
        if has_result() {
            focus_in_place(&panel);
        }
    });

    view! {
        <div node_ref=panel class="answer" role="status" tabindex="-1">
            <LastAnswer />
            <When when=has_result>
                <p>
                    <b>"Finished. "</b>
                    {move || practice.quiz().map(|quiz| quiz.result())}
                </p>
            </When>
            <When when=move || !lesson.is_on_stop()>
                <div class="row">
                    <button type="button" class="primary" on:click=move |_| practice.renew()>
                        "Again, with new inputs"
                    </button>
                    <When when=move || following.read().is_some()>
                        <button type="button" on:click=move |_| practice.go_on()>
                            "Go on"
                        </button>
                    </When>
                    <button type="button" on:click=move |_| run.end_practice()>
                        "End practice"
                    </button>
                </div>
            </When>
        </div>
    }
}
