//! The conformance report's check of what the documents claim that their sets cover.

use crate::algorithms::Algorithm;
use crate::published;
use crate::trace::Sbox;
use crate::ui::components::widgets::{Squares, Standing};
use crate::vectors::coverage::{Coverage, Toggled, conformance_sets, toggled};
use crate::wording::counted;
use leptos::either::Either;
use leptos::prelude::*;
use leptos_use_interval_fn::{UseIntervalFnOptions, use_interval_fn_with_options};
use std::sync::Arc;

const REPLAY_INTERVAL_MS: u64 = 120;

/// A claim, with a sign for whether it holds.
#[component]
pub(super) fn Tick(
    /// Whether it holds.
    standing: Standing,
    /// The claim.
    #[prop(into)]
    text: String,
) -> impl IntoView {
    view! { <span class=format!("tick {}", standing.class())>{standing.sign()} {text}</span> }
}

#[component]
pub(super) fn CoverageClaims() -> impl IntoView {
    view! {
        <section>
            <h2>"The documents’ coverage claims"</h2>
            <div class="columns">
                <IteratedClaim />
                <GroupClaim algorithm=Algorithm::F8 />
                <GroupClaim algorithm=Algorithm::F9 />
            </div>
        </section>
    }
}

/// That KASUMI's last set, pass by pass, comes to use every S-box entry.
#[component]
fn IteratedClaim() -> impl IntoView {
    let sets: Vec<_> = published::of(Algorithm::Kasumi).map(|set| &set.inputs).collect();
    let (last, traced) = sets.split_last()?;
    let (coverage, others) = (Arc::new(Coverage::of(last)), Coverage::of_all(traced));
    let [s7, s9] = [Sbox::S7, Sbox::S9].map(|sbox| others.used(sbox).count());
    let (standing, text) = match coverage.complete_by() {
        Some(pass) => (Standing::Agrees, format!("Every entry is used by pass {pass}")),
        None => (Standing::Differs, "Some entries are never used".to_owned()),
    };

    let passes = coverage.calls;
    let pass = RwSignal::new(passes);
    let options = UseIntervalFnOptions::default().immediate(false);
    let clock = use_interval_fn_with_options(move || pass.set(passes.min(pass.get() + 1)), REPLAY_INTERVAL_MS, options);
    let (pause, stop, resume) = (clock.pause.clone(), clock.pause, clock.resume);
    Effect::new(move || {
        if pass.get() == passes {
            stop();
        }
    });
    let replay = move |_| {
        pass.set(1);
        resume();
    };

    Some(view! {
        <div class="panel claim">
            <h3>"TS 35.203, KASUMI test set 4"</h3>
            <p>
                <Tick standing text />
            </p>
            {move || view! { <EntryMaps coverage=Arc::clone(&coverage) calls=pass.get() /> }}
            <p class="row screen-only">
                <button type="button" on:click=replay>
                    "Replay"
                </button>
                <input
                    type="range"
                    name="pass"
                    min="1"
                    max=passes
                    aria-label="Passes"
                    prop:value=move || pass.get().to_string()
                    on:input:target=move |event| {
                        pause();
                        pass.set(event.target().value().parse().unwrap_or(1));
                    }
                />
                {move || format!("Pass {}", pass.get())}
            </p>
            <p class="quiet">{format!("Sets 1 to 3 together use only {s7} entries of S7 and {s9} of S9.")}</p>
        </div>
    })
}

/// That TS 35.204's sets for an algorithm use every S-box entry, and have every key and IV bit in both states.
#[component]
fn GroupClaim(
    /// f8 or f9.
    algorithm: Algorithm,
) -> impl IntoView {
    let sets = conformance_sets(algorithm);
    let coverage = Arc::new(Coverage::of_all(&sets.iter().map(|set| &set.inputs).collect::<Vec<_>>()));
    let calls = coverage.calls;
    let field = |Toggled { label, both }| {
        let text = format!("{label}: {} of {} in both states", both.count_ones(), counted(both.len(), "bit"));
        let classes = both.iter().map(|bit| if bit { "on" } else { "off" }).collect();
        view! {
            <div class="toggled">
                <Tick standing=Standing::of(&both.count_ones(), &both.len()) text=text.clone() />
                <Squares classes columns=64 label=text />
            </div>
        }
    };

    view! {
        <div class="panel claim">
            <h3>{format!("TS 35.204, the {} sets", algorithm.title())}</h3>
            <p>{counted(calls, "KASUMI call")}</p>
            <EntryMaps coverage calls />
            {toggled(&sets).into_iter().map(field).collect_view()}
        </div>
    }
}

/// The entries of both S-boxes that some calls use. Those that are new in the last of them stand out.
#[component]
fn EntryMaps(
    /// When each entry is first used.
    coverage: Arc<Coverage>,
    /// How many calls to count, from the first.
    calls: usize,
) -> impl IntoView {
    let class = |&call: &usize| match call {
        _ if call == 0 || call > calls => "off",
        _ if call == calls && calls < coverage.calls => "new",
        _ => "on",
    };
    let map = |sbox: Sbox, columns| {
        let first_use = coverage.first_use(sbox);
        let used = first_use.iter().filter(|call| (1..=calls).contains(call)).count();
        let text = format!("{}: {used} of {}", sbox.label(), first_use.len());
        let label = format!("{text} entries used");
        let caption = if used == first_use.len() {
            Either::Left(view! { <Tick standing=Standing::Agrees text /> })
        } else {
            Either::Right(view! { <span>{text}</span> })
        };
        view! {
            <div class="map">
                <Squares classes=first_use.iter().map(class).collect() columns label />
                {caption}
            </div>
        }
    };
    view! { <div class="maps">{map(Sbox::S7, 8)}{map(Sbox::S9, 32)}</div> }
}
