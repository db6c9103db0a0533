//! What a capture comes to. Its frames are added a few at a time, as they are deciphered.

use crate::call::capture::{CaptureItem, CaptureKey, Deciphered, Tally, decipher};
use crate::ui::components::widgets::Alert;
use crate::ui::platform::lasting::Each;
use crate::ui::platform::slices::paced;
use crate::ui::state::{Log, Refusal, use_capture};
use leptos::prelude::*;
use std::sync::Arc;

/// The browser lays out only the batches that are in view.
const BATCH: usize = 50;

/// A number that no other batch has had, and frames, each after the lines that it is on.
type Batch = (usize, Arc<[(String, Deciphered)]>);

#[component]
pub(super) fn Frames(
    /// What to decipher with, unless that is in error.
    key: Memo<Option<CaptureKey>>,
) -> impl IntoView {
    let capture = use_capture();
    let (batches, tally) = (RwSignal::new(Vec::<Batch>::new()), RwSignal::new(Tally::default()));
    let made = StoredValue::new(0);
    let add = move |frames: Vec<_>| {
        *made.write_value() += 1;
        batches.write().push((made.get_value(), frames.into()));
    };
    Effect::new(move || {
        batches.write().clear();
        let refuse = move |refusal: String| tally.set(Tally { complaints: vec![refusal], ..Tally::default() });
        let (text, key) = match (capture.text.get(), key.get()) {
            (Log::Typed(text) | Log::Held(text), Some(key)) => (text, key),
            (Log::Refused(Refusal::TooLong(error)), _) => return refuse(format!("The capture {error}.")),
            (Log::Refused(refusal), _) => return refuse(refusal.to_string()),
            (_, None) => return tally.set(Tally::default()),
        };
        paced(async move |pace| {
            let items = match decipher(&text, &key) {
                Ok(items) => items,
                Err(error) => return refuse(error.to_string()),
            };
            let (mut so_far, mut batch) = (Tally::new(&key), Vec::new());
            for item in items {
                so_far.add(&item);
                if let CaptureItem::Frame(place, deciphered) = item {
                    batch.push((place, deciphered));
                }
                if batch.len() == BATCH {
                    add(std::mem::take(&mut batch));
                }
                pace.pause(|| tally.set(so_far.clone())).await;
            }
            add(batch);
            tally.set(Tally { is_whole: true, ..so_far });
        });
    });
    let mix_up = move || {
        let mix_up = tally.read().mix_up.clone()?;
        let offer = mix_up.key.setup().map(|setup| {
            view! {
                <button type="button" class="offer" on:click=move |_| capture.setup.set(setup.clone())>
                    "Put that right"
                </button>
            }
        });
        Some(view! { <p class="note doubt">{mix_up.description} {offer}</p> })
    };

    view! {
        <div class="stack frames">
            <p class="strong" role="status">
                {move || tally.read().headline()}
            </p>
            {mix_up}
            {move || tally.read().advice().map(|advice| view! { <p class="note">{advice}</p> })}
            {move || tally.read().alerts().into_iter().map(|message| view! { <Alert message /> }).collect_view()}
            <Each each=move || batches.get() key=|batch| batch.0 let:batch>
                <div class="batch">{batch.1.iter().map(frame).collect_view()}</div>
            </Each>
        </div>
    }
}

fn frame((place, deciphered): &(String, Deciphered)) -> impl IntoView + use<> {
    let (sound, cause) = match deciphered {
        Deciphered::Sound(contents) => (Some(contents), None),
        Deciphered::MixedUp(mix_up, _) => (None, Some(mix_up.id.clone())),
        Deciphered::Unsound => (None, None),
    };
    let contents = deciphered.contents();
    view! {
        <div
            class="panel"
            data-sound=sound.is_some().to_string()
            data-frame=sound.map(|sound| sound.frame.to_string())
            data-corrected=sound.and_then(|sound| sound.corrected)
            data-cause=cause
        >
            <small>{place.clone()}</small>
            <p class="finding">{deciphered.finding()}</p>
            <p>
                <b>{contents.map(|contents| contents.kind.clone()).unwrap_or_default()}</b>
                <bdi>
                    {contents
                        .and_then(|contents| contents.text.as_ref())
                        .map(|text| format!("“{text}”"))
                        .unwrap_or_default()}
                </bdi>
            </p>
            <p class="mono">{contents.map(|contents| contents.frame.to_string()).unwrap_or_default()}</p>
        </div>
    }
}
