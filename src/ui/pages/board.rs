//! A tour's stop of words alone, or of the map.

use super::map::MapParts;
use crate::learn::lesson::Sight;
use crate::ui::components::{Blackout, LessonCard, StepControls, use_clicker_keys, use_turn_keys};
use crate::ui::state::use_lesson;
use leptos::prelude::*;

#[component]
pub(crate) fn BoardPage() -> impl IntoView {
    let is_blank = use_clicker_keys();
    use_turn_keys();
    view! {
        <div class="explorer call-page board-page" data-named-only data-on-stop>
            <h1 class="unseen">"A tour"</h1>
            <Board />
            <StepControls />
            <Blackout is_blank />
        </div>
    }
}

#[component]
pub(super) fn Board() -> impl IntoView {
    let lesson = use_lesson();
    let map = Memo::new(move |_| if let Sight::Map(part) = lesson.place()?.stop().sight { Some(part) } else { None });
    view! {
        <div class="call-stage board" data-words=move || map.get().is_none() data-wide=move || map.get() == Some(None)>
            {move || map.get().map(|part| view! { <MapParts part /> })}
            <LessonCard />
        </div>
    }
}
