//! A stop's question with choices, and what is said of each once one is picked.

use super::turning::upshot;
use crate::learn::lesson::ChoiceReply;
use crate::ui::platform::dom::bring_into_view;
use crate::ui::state::{use_lab, use_lesson};
use leptos::prelude::*;

#[component]
pub(super) fn Question() -> impl IntoView {
    let (lesson, outcome) = (use_lesson(), NodeRef::new());
    // The lab's picture answers its question, and needs the room.
    let (question, is_a_prediction) = untrack(|| (lesson.question(), use_lab().showing.is_open()));
    let mut question = question?;
    let guess = Memo::new(move |_| lesson.guess());
    let reveal = move |now: &Option<usize>, _: Option<&_>, _| {
        if now.is_some() {
            bring_into_view(outcome);
        }
    };
    Effect::watch(move || guess.get(), reveal, false);

    let choice = move |(number, reply): (usize, &ChoiceReply)| {
        view! {
            <button type="button" on:click=move |_| lesson.choose(number)>
                {reply.label.clone()}
            </button>
        }
    };
    let other = |reply: &ChoiceReply| view! { <p class="quiet">{format!("Not {}. {}", reply.label, reply.remark)}</p> };
    let (prompt, replies) = (question.prompt.clone(), question.replies.clone());
    // The choices go once one is picked, and a room remembers only its letters.
    for (letter, reply) in ('A'..='Z').zip(&mut question.replies).filter(|_| !is_a_prediction) {
        reply.label = format!("{letter}: {}", reply.label.trim_end_matches('.'));
    }
    let marking = move |guess| {
        let others = question.others(guess).filter(|_| !is_a_prediction).map(other).collect_view();
        (upshot(&question.marking(guess)), others)
    };

    Some(view! {
        <div class="turning question">
            <p class="predict">
                <b>{if is_a_prediction { "Predict: " } else { "Question: " }}</b>
                {prompt}
            </p>
            <div class="row choices" class:lettered=!is_a_prediction>
                {move || (1..).zip(&replies).filter(|_| guess.get().is_none()).map(choice).collect_view()}
            </div>
            <div node_ref=outcome class="marking" role="status">
                {move || guess.get().map(&marking)}
            </div>
        </div>
    })
}
