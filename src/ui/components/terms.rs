//! Terms that explain themselves, by pointer, touch and keyboard.

use crate::algorithms::words::glossary::{Phrase, TERMS, Term, annotate};
use crate::ui::platform::dom::{closest, on_any_key, on_window};
use leptos::either::Either;
use leptos::ev;
use leptos::prelude::*;
use web_sys::Event;

fn phrase(phrase: Phrase) -> impl IntoView {
    match phrase {
        Phrase::Plain(text) => Either::Left(text),
        Phrase::Term(Term { word, meaning }) => Either::Right(view! {
            <button type="button" class="term" data-term=word aria-description=meaning>
                {word}
            </button>
        }),
    }
}

/// A label, which explains itself if the glossary has it.
#[component]
pub(super) fn TermLabel(
    /// The label.
    #[prop(into)]
    word: String,
) -> impl IntoView {
    view! { <span data-term=Term::find(&word).map(|term| term.word)>{word.clone()}</span> }
}

/// Every term, with its meaning.
#[component]
pub(crate) fn Glossary() -> impl IntoView {
    let entry = |term: &Term| {
        view! {
            <dt>{term.word}</dt>
            <dd>{term.meaning}</dd>
        }
    };
    view! { <dl class="glossary">{TERMS.iter().map(entry).collect_view()}</dl> }
}

/// A paragraph in which the first use of each term explains itself.
#[component]
pub(super) fn Prose(
    /// The paragraph's text.
    text: String,
) -> impl IntoView {
    view! { <p>{annotate(&text).into_iter().map(phrase).collect_view()}</p> }
}

/// A term, and where in the window to explain it.
#[derive(Clone, Copy, PartialEq)]
struct Tip {
    term: Term,
    left: f64,
    top: f64,
}

fn tip_for(event: &Event) -> Option<Tip> {
    const WIDTH: f64 = 288.0;
    const HEIGHT: f64 = 100.0;
    let element = closest(event, "[data-term]")?;
    let (rect, page) = (element.get_bounding_client_rect(), document().document_element()?);
    let fits_below = rect.bottom() + HEIGHT < f64::from(page.client_height());
    Some(Tip {
        term: Term::find(&element.get_attribute("data-term")?)?,
        left: rect.left().min(f64::from(page.client_width()) - WIDTH).max(0.0).floor(),
        top: if fits_below { rect.bottom() } else { (rect.top() - HEIGHT).max(0.0) }.floor(),
    })
}

/// The page's one tooltip, for anything with `data-term`. It floats above everything, so that no panel clips it.
#[component]
pub(crate) fn Tooltip() -> impl IntoView {
    let (wanted, set_wanted) = signal(None);
    let shown = Memo::new(move |_| wanted.get());
    // The pointer may rest on the tooltip to read it, but a click there is meant for what it covers.
    on_window(ev::mousemove, move |event| {
        if closest(&event, ".tooltip").is_none() {
            set_wanted.set(tip_for(&event));
        }
    });
    on_window(ev::click, move |event| set_wanted.set(tip_for(&event)));
    on_window(ev::focusin, move |event| set_wanted.set(tip_for(&event)));
    on_window(ev::hashchange, move |_| set_wanted.set(None));
    // Any key puts it away: Escape by convention, and the others because they move on.
    on_any_key(move |_| set_wanted.set(None));

    move || {
        let Tip { term, left, top } = shown.get()?;
        Some(view! {
            <div class="tooltip" role="tooltip" style:left=format!("{left}px") style:top=format!("{top}px")>
                <b>{term.word}</b>
                " "
                {term.meaning}
            </div>
        })
    }
}
