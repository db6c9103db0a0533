//! The list of the stops of a call, a part of the lab or a tour, which says where it is and leads to any other.

use crate::learn::lesson::{Sight, Stop};
use crate::ui::components::widgets::{Choice, Select};
use crate::ui::state::{use_lesson, use_player};
use leptos::prelude::*;

#[component]
pub(super) fn StopList() -> impl IntoView {
    let (lesson, player) = (use_lesson(), use_player());
    let first = Memo::new(move |_| lesson.place().filter(|place| place.id().is_none())?.with_number(1));
    let list = move || {
        let first = first.get()?;
        let stops = &first.lesson.stops;
        let choice = |(number, stop): (usize, &Stop)| {
            let id = match (first.is_unguided(), &stop.sight) {
                (true, &Sight::Call(own, _)) => <&str>::from(own).to_owned(),
                (true, Sight::Lab(own)) => own.id().to_owned(),
                _ => number.to_string(),
            };
            Choice::new(number, id, format!("{number} of {}: {}", stops.len(), stop.name()))
        };
        let choices = (1..).zip(stops).map(choice).collect();
        let shown = move || lesson.place().map_or(0, |place| place.number());
        let chosen = move |number| first.with_number(number).iter().for_each(|place| player.visit(place));
        Some(view! { <Select name="stop" label="Stop" choices value=shown on_change=chosen /> })
    };
    view! { <div class="stop-list">{list}</div> }
}
