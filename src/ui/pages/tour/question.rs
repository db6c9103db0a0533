//! The choices of a stop's question, to edit. There is always one more row to fill in.

use crate::learn::lesson::{ChoiceReply, Paragraph};
use leptos::prelude::*;

#[component]
pub(super) fn Replies(
    /// Which stop, counting from 0.
    place: usize,
    /// The stop.
    stop: Memo<Paragraph>,
    /// Gets it with other choices.
    on_change: Callback<Paragraph>,
) -> impl IntoView {
    let replies = Memo::new(move |_| stop.read().replies());
    let edit = move |row: usize, change: &dyn Fn(&mut [ChoiceReply])| {
        let (mut edited, mut replies) = (stop.get_untracked(), replies.get_untracked());
        replies.resize(replies.len().max(row + 1), ChoiceReply::default());
        change(&mut replies);
        // The first is the right one until the trainer says otherwise.
        replies[0].is_right |= replies.iter().all(|reply| !reply.is_right);
        while replies.pop_if(|last| *last == ChoiceReply::default()).is_some() {}
        edited.set_replies(&replies);
        on_change.run(edited);
    };
    let row = move |row: usize| {
        let reply = move || replies.read().get(row).cloned().unwrap_or_default();
        let choose = move |all: &mut [ChoiceReply]| (0..).zip(all).for_each(|(own, reply)| reply.is_right = own == row);
        view! {
            <input
                type="radio"
                name=format!("right-{place}")
                aria-label=format!("Choice {} is the right one", row + 1)
                prop:checked=move || reply().is_right
                on:change=move |_| edit(row, &choose)
            />
            <input
                type="text"
                name="choice"
                aria-label=format!("Choice {}", row + 1)
                prop:value=move || reply().label
                on:input:target=move |event| edit(row, &|all| all[row].label = event.target().value())
            />
            <input
                type="text"
                name="why"
                aria-label=format!("What is said of choice {}", row + 1)
                prop:value=move || reply().remark
                on:input:target=move |event| edit(row, &|all| all[row].remark = event.target().value())
            />
        }
    };
    view! {
        <div class="replies">
            <span>"Right"</span>
            <span>"Choice"</span>
            <span>"Why it is right, or wrong"</span>
            <For each=move || 0..=replies.read().len().max(1) key=|&row| row children=row />
        </div>
    }
}
