//! The ready-made classes.

use crate::learn::lesson::{Key, Script, class_text};
use crate::link::{ClassId, Edition, Options};
use crate::wording::counted;
use leptos::prelude::*;
use strum::VariantArray;

#[component]
pub(super) fn Classes() -> impl IntoView {
    ClassId::VARIANTS.iter().filter_map(|&class| entry(class)).collect_view()
}

fn entry(class: ClassId) -> Option<impl IntoView> {
    // Its lines are enough here, and its runs can wait until it is played.
    let Script { heading, stops } = Script::parse(class_text(class)).ok()?;
    let first = class.link(Some(1));
    let ways = [
        ("button primary", "Present", Options { present: true, ..Options::default() }.link(&first)),
        ("button", "Open", first.clone()),
        ("button", "Trainer’s notes", Edition::Trainer.link(&first)),
        ("button", "Print a handout", Edition::Students.link(&first)),
        ("button", "Copy and change", class.link(None)),
    ];
    let way = |(class, words, href)| {
        view! {
            <a class=class href=href>
                {words}
            </a>
        }
    };
    Some(view! {
        <section class="panel ready-made" aria-label=heading.get(Key::Title)>
            <h2>{heading.get(Key::Title)}</h2>
            <p>{heading.get(Key::About)}</p>
            <p class="quiet">
                {format!(
                    "A ready-made class · {} minutes · {}",
                    heading.get(Key::Minutes),
                    counted(stops.len(), "stop"),
                )}
            </p>
            <div class="row">{ways.map(way)}</div>
        </section>
    })
}
