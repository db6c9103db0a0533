//! Where a trainer orders a tour's stops, and plays, shares or opens it.

mod keeping;
mod question;
mod sharing;
mod stop;

use crate::learn::lesson::{Key, Lesson, LessonError, Paragraph, Script, decode};
use crate::link::tour_link;
use crate::ui::components::TourKeeping;
use crate::ui::components::widgets::{Alert, FileButton, When};
use crate::ui::platform::files;
use crate::ui::platform::history::redirect;
use crate::ui::state::{use_router, use_stop_on_show, use_tour};
use leptos::prelude::*;
use leptos::task::spawn_local;
use sharing::Sharing;
use stop::StopEditor;
use wasm_bindgen::JsCast;
use web_sys::{DragEvent, File, HtmlElement};

/// A file's tour, unless it has a fault that the editor cannot mend.
fn read_file(bytes: &[u8]) -> Result<Script, LessonError> {
    let text = decode(bytes)?;
    let script = Script::parse_bounded(&text)?;
    Lesson::parse(&text).err().filter(|error| !script.is_editable(error.line)).map_or(Ok(script), Err)
}

/// What keeps the tour from playing: the stop, counting from 1, and the cause.
type TourFault = Memo<Option<(usize, String)>>;

#[component]
pub(crate) fn TourPage() -> impl IntoView {
    let (tour, router, refusal) = (use_tour(), use_router(), RwSignal::new(None::<String>));
    tour.begin();
    let back = Some(untrack(use_stop_on_show()).get(Key::Run)).filter(|link| !link.is_empty());
    let add_words = move |_| {
        tour.edit(|draft| draft.stops.push(Paragraph::showing("")));
        request_animation_frame(|| {
            let heading = document().query_selector(".tour-stops li:last-child [name=heading]").ok().flatten();
            _ = heading.map(|heading| heading.unchecked_into::<HtmlElement>().focus());
        });
    };
    // A link's tour is now the draft, and must not replace that again on a reload.
    Effect::watch(move || router.visits(), |_, _, _| redirect(&tour_link(None, None)), true);
    let open = move |file: File| {
        spawn_local(async move {
            let name = files::short_name(&file);
            let outcome = match files::read(&file).await {
                Ok(bytes) => read_file(&bytes)
                    .map(|script| tour.replace(script))
                    .map_err(|error| format!("“{name}” cannot be opened. {error}")),
                Err(error) => Err(error.to_string()),
            };
            refusal.try_set(outcome.err());
        });
    };
    let text = Memo::new(move |_| tour.with_draft(ToString::to_string));
    let fault = Memo::new(move |_| {
        Lesson::parse(&text.read()).err().map(|error| (error.stop_in(&text.read()), error.fault.to_string()))
    });
    let set_title = move |title: String| tour.edit(|draft| draft.heading.set(Key::Title, &title));
    let dropped = move |event: DragEvent| files::dropped(&event).into_iter().for_each(open);

    view! {
        <div class="page narrow tour-fields" on:drop=dropped>
            <h1>"Your tour"</h1>
            <div class="stack screen-only">
                <p>
                    "A tour is your own lesson. Go to any step, " <a href="#/map">"the map"</a>
                    ", or a stop of a lesson, the call or the lab, and press “Add this step”. It is at the top of the page, or in a phone’s Menu."
                </p>
                <TourKeeping />
            </div>
            <div class="row screen-only">
                <a class="button" class:primary=move || tour.len() == 0 href=back.unwrap_or("#/".into())>
                    "Go to a step to add"
                </a>
                <button type="button" on:click=add_words>
                    "Add words alone"
                </button>
                <FileButton label="Open a tour’s file" on_file=open />
            </div>
            {move || refusal.get().map(|message| view! { <Alert message /> })}
            <When when=move || { tour.len() > 0 }>
                <Sharing text fault />
                <label>
                    "Title"
                    <input
                        type="text"
                        name="title"
                        prop:value=move || tour.with_draft(|draft| draft.heading.get(Key::Title))
                        on:input:target=move |event| set_title(event.target().value())
                    />
                </label>
                <ol class="tour-stops">
                    <For each=move || 0..tour.len() key=|&place| place let:place>
                        <StopEditor place fault />
                    </For>
                </ol>
            </When>
            <When when=move || tour.can_undo()>
                <button type="button" class="primary undo screen-only" on:click=move |_| tour.undo()>
                    "Undo: bring back what was there"
                </button>
            </When>
        </div>
    }
}
