//! What a log, the flipped run and the documents have for the current value.

use super::MAX_DIGITS;
use crate::learn::scene::{Beside, Scene};
use crate::trace::{Path, Value};
use crate::ui::components::classes::CssClass;
use crate::ui::components::widgets::span_of;
use crate::ui::state::{use_cursor, use_run};
use crate::wording::{counted, shorten};
use leptos::prelude::*;

const MAX_DIFFERENCE_DIGITS: usize = 17;

#[component]
pub(super) fn Comparisons() -> impl IntoView {
    let (run, cursor) = (use_run(), use_cursor());
    let cards = move || {
        let (scene, at) = (run.scene(), cursor.at());
        let value = scene.run.value(at)?;
        Some((log_card(&scene, at, &value), flip_card(&scene, at, &value), published_card(&scene, at, &value)))
    };
    view! { <div class="cards">{cards}</div> }
}

fn differing_bits(one: &Value, other: &Value) -> String {
    counted(one.bits().xor(&other.bits()).count_ones(), "bit")
}

fn log_card(scene: &Scene, at: Path, value: &Value) -> Option<impl IntoView + use<>> {
    let logged = scene.logged(at)?;
    let (comparison, verdict) = if logged == value {
        (Beside::LogAgrees, "= the same".to_owned())
    } else {
        (Beside::LogDiffers, format!("≠ in {}", differing_bits(value, logged)))
    };
    Some(view! { <Card comparison caption="Your log" digits=logged.to_string() verdict /> })
}

fn flip_card(scene: &Scene, at: Path, value: &Value) -> Option<impl IntoView + use<>> {
    let flipped = scene.flipped.as_ref()?.value(at)?;
    let verdict = format!("{} changed", differing_bits(value, &flipped));
    let difference = shorten(&value.with_bits(value.bits().xor(&flipped.bits())).to_string(), MAX_DIFFERENCE_DIGITS);
    Some(view! {
        <Card
            comparison=Beside::FlipChanges
            caption=format!("Flipped; the XOR is {difference}")
            digits=flipped.to_string()
            verdict
        />
    })
}

/// The documents may print the wire under another of its names.
fn published_card(scene: &Scene, at: Path, value: &Value) -> Option<impl IntoView + use<>> {
    let set = scene.set.filter(|_| at.call.is_none())?;
    let mut names = std::iter::once(at.name).chain(scene.run.chain().aliases(at.name));
    let (name, digits) = names.find_map(|name| Some((name, set.printed(name)?)))?;
    let alias = if name == at.name { String::new() } else { format!(", as {}", scene.run.label(name)) };
    let (comparison, verdict) = if value.agrees_with(digits) {
        (Beside::PublishedAgrees, "✓ agrees")
    } else {
        (Beside::PublishedDiffers, "✗ differs")
    };
    if scene.hides_published && comparison == Beside::PublishedAgrees {
        return None;
    }
    let ignored =
        scene.ignored_bits(name.into()).map(|bits| format!("The document prints {bits}, which are not compared."));
    Some(view! {
        <Card comparison caption=format!("Published, {}{alias}", set.citation()) digits verdict />
        {ignored.map(|ignored| view! { <p class="quiet">{ignored}</p> })}
    })
}

#[component]
fn Card(
    /// What kind of comparison it shows, which gives it its colour.
    comparison: Beside,
    /// Where the digits come from.
    #[prop(into)]
    caption: String,
    /// The other copy of the value.
    #[prop(into)]
    digits: String,
    /// How that compares with ours.
    #[prop(into)]
    verdict: String,
) -> impl IntoView {
    view! {
        <div class=format!(
            "card {}",
            comparison.class(),
        )>
            {span_of("caption", caption)} {span_of("mono", shorten(&digits, MAX_DIGITS))} {span_of("strong", verdict)}
        </div>
    }
}
