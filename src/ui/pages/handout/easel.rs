//! Plays one stop at a time out of sight, with the player's own components, and takes down what each shows.

use crate::learn::lesson::Place;
use crate::link::Options;
use crate::ui::components::{CallStage, LabStage, Stage, picture_in, working_in};
use crate::ui::pages::board::Board;
use crate::ui::platform::dom::when_drawn;
use crate::ui::platform::svg::{Fonts, Svg};
use crate::ui::state::{Screen, provide_easel, use_lesson};
use leptos::html::Div;
use leptos::prelude::*;
use web_sys::Element;

/// A stop's paragraphs, the step's own sentence where that is in sight, and what came of a call or an experiment.
const WORDS: &str = ".words > p:not(.source), .sentence:not(.unseen) p, .turning:not(.question) .card";

/// A stop as it was played.
#[derive(Clone, Default)]
pub(super) struct Likeness {
    pub picture: Option<Svg>,
    pub working: Option<Svg>,
    /// Each paragraph's class, and its words with the placeholders filled in.
    pub paragraphs: Vec<(String, String)>,
}

impl Likeness {
    fn of(easel: &Element, title: &str) -> Option<Self> {
        let found = easel.query_selector_all(WORDS).ok()?;
        let paragraph = |place| {
            let element: Element = wasm_bindgen::JsCast::unchecked_into(found.get(place)?);
            Some((element.class_name(), element.text_content()?))
        };
        let paragraphs = (0..found.length()).filter_map(paragraph).collect();
        Some(Self { picture: picture_in(easel, title, Fonts::Ours), working: working_in(easel), paragraphs })
    }
}

#[component]
pub(super) fn Easel(
    /// The stop to draw next.
    place: Signal<Option<Place>>,
    /// Gets what it showed.
    #[prop(into)]
    on_drawn: Callback<(Likeness,)>,
) -> impl IntoView {
    let (open, easel) = (provide_easel(), NodeRef::<Div>::new());
    let (lesson, screen) = (use_lesson(), RwSignal::new(None));
    Effect::new(move || {
        let Some(place) = place.get() else { return };
        // The lab has no picture until its prediction is made.
        let guess = place.lab_stop().and(Some(0));
        screen.set(Some(open(Options { present: true, guess, ..Options::default() }.link(&place.link()))));
        when_drawn(move || {
            let likeness = easel.get_untracked().and_then(|easel| Likeness::of(&easel, &place.stop().title));
            on_drawn.run((likeness.unwrap_or_default(),));
        });
    });
    let stage = move || match screen.get()? {
        Screen::Run => Some(view! { <Stage /> }.into_any()),
        Screen::Call => Some(view! { <CallStage /> }.into_any()),
        Screen::Lab => Some(view! { <LabStage /> }.into_any()),
        Screen::Board => Some(view! { <Board /> }.into_any()),
        _ => None,
    };
    view! {
        <div node_ref=easel class="easel" data-bare inert>
            <div class="explorer" data-named-only=move || lesson.is_named_only() data-on-stop>
                {stage}
            </div>
        </div>
    }
}
