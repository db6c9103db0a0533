//! A value on the page, with the attributes that scripts rely on.

use super::classes::CssClass;
use super::widgets::{memoed, span_of};
use crate::diagram::{Rect, Tone};
use crate::learn::scene::{Look, MOST_TICKS, Relation};
use crate::trace::{Bits, Path};
use crate::ui::state::{use_cursor, use_lesson, use_run};
use leptos::attr::Attribute;
use leptos::prelude::*;
use std::fmt::Write;
use std::sync::Arc;

/// How some values look, following the run and the cursor. `limit` is how many digits there is room for. A look is
/// `None` for a value that the run lacks, or that a lesson leaves out.
pub(super) fn use_looks(paths: Signal<Vec<Path>>, limit: usize) -> impl Fn() -> Vec<Option<Look>> + Copy + Send + Sync {
    let (run, cursor, lesson) = (use_run(), use_cursor(), use_lesson());
    // One reader follows the cursor for them all, and they are drawn again only if one stands otherwise to it.
    let relations = Memo::new(move |_| {
        let (position, is_named_only) = (cursor.position(), lesson.is_named_only());
        let relate = |&path: &Path| {
            let relation = position.relation(path);
            (!is_named_only || lesson.draws(path, relation)).then_some((path, relation))
        };
        paths.read().iter().map(relate).collect::<Vec<_>>()
    });
    move || {
        let scene = run.scene();
        let look = |(path, relation)| scene.look(path, relation, limit);
        relations.read().iter().map(|related| related.and_then(look)).collect()
    }
}

pub(super) fn use_look(path: Path, limit: usize) -> impl Fn() -> Option<Look> + Copy + Send + Sync {
    let looks = use_looks(vec![path].into(), limit);
    move || looks().pop()?
}

/// What any element that stands for a value has. The page takes a click on one as a wish to go there.
pub(super) fn value_attributes(look: &Look) -> impl Attribute + use<> {
    let path = look.path;
    let comparison = look.beside.as_ref().map_or("", |(comparison, _)| comparison.class());
    let tie = if look.traced.as_ref().is_some_and(|traced| traced.tie.is_some()) { "has-ties" } else { "" };
    let tone = if look.is_unused { Tone::Off } else { Tone::of(path.name) };
    view! {
        <{..}
            class=["value", tone.class(), look.relation.class(), comparison, tie].join(" ")
            data-name=path.to_string()
            data-computed=look.computed.clone()
            data-published=look.published
            data-flipped=look.flipped.clone()
            data-sources=look.traced.as_ref().map(|traced| Arc::clone(&traced.sources))
            aria-current=(look.relation == Relation::Current).then_some("step")
        />
    }
}

/// A value that follows the run and the cursor, with any digits that it is compared with.
#[component]
pub(super) fn ValueLabel(
    /// Which value.
    #[prop(into)]
    path: Path,
    /// How many digits there is room for.
    limit: usize,
) -> impl IntoView {
    let look = use_look(path, limit);
    move || look().map(compared_digits)
}

/// A value with any digits that it is compared with.
pub(super) fn compared_digits(look: Look) -> impl IntoView {
    let beside = look.beside.as_ref().map(|(comparison, digits)| format!("{} {digits}", comparison.sign()));
    view! { <Digits look beside /> }
}

/// Values that stand side by side in a table.
#[component]
pub(super) fn ValueCells(
    /// Which values.
    #[prop(into)]
    paths: Signal<Vec<Path>>,
    /// How many digits there is room for in each.
    limit: usize,
) -> impl IntoView {
    let looks = use_looks(paths, limit);
    let cell =
        |look: &Option<Look>| view! { <div role="gridcell">{look.clone().map(compared_digits)}</div> }.into_any();
    move || looks().into_iter().map(|look| memoed(look, cell)).collect_view()
}

/// A value as it looks at one step.
#[component]
pub(super) fn Digits(
    /// How it looks.
    look: Look,
    /// What to write after it.
    #[prop(optional_no_strip)]
    beside: Option<String>,
) -> impl IntoView {
    let attributes = value_attributes(&look);
    let changes = look.changed.map(|mask| view! { <Strip mask /> });
    let ties = look.traced.and_then(|traced| traced.tie).map(|(tie, mask)| view! { <Strip mask class=tie.class() /> });
    view! {
        <span {..attributes}>
            <span class="digits">{look.text} {changes} {ties}</span>
            {beside.map(|beside| span_of("beside", beside))}
        </span>
    }
}

/// A strip with a tick for each of a value's bits that has changed, or is tied to the traced one.
#[component]
pub(super) fn Strip(
    /// Those bits. A long mask shares each tick among several.
    mask: Bits,
    /// The kind of tie, if it is one.
    #[prop(optional)]
    class: &'static str,
    /// Where it lies in a drawing. In text, the style sheet places it.
    #[prop(optional)]
    place: Option<Rect>,
) -> impl IntoView {
    let ticks = mask.condensed(MOST_TICKS);
    let mut outline = String::new();
    for (tick, _) in ticks.iter().enumerate().filter(|&(_, changed)| changed) {
        _ = write!(outline, "M{tick} 0h1");
    }
    view! {
        <svg
            class=format!("strip {class}")
            x=place.map(|place| place.x)
            y=place.map(|place| place.y)
            width=place.map(|place| place.width)
            height=place.map(|place| place.height)
            viewBox=format!("0 -1 {} 2", ticks.len())
            preserveAspectRatio="none"
            aria-hidden="true"
        >
            <path d=outline />
        </svg>
    }
}
