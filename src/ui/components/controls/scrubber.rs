//! A slider over all the steps of the current graph, with its sections marked.

use crate::algorithms::words::label::section_label;
use crate::trace::{Graph, Name, Path, Section};
use crate::ui::state::{Move, use_cursor, use_playback, use_practice, use_run};
use leptos::html::Input;
use leptos::prelude::*;

/// More sections than this are too narrow to label one by one, and are put together in fewer stretches.
const MAX_SECTIONS: usize = 20;
const GROUPS: usize = 8;

/// A labelled part of the slider.
#[derive(Clone, PartialEq, Eq)]
struct SliderPart {
    first: Section,
    steps: usize,
}

fn stretches(graph: &Graph) -> Vec<SliderPart> {
    let sections: Vec<_> = graph.sections().collect();
    let together = if sections.len() > MAX_SECTIONS { sections.len().div_ceil(GROUPS) } else { 1 };
    let stretch = |group: &[(Section, std::ops::Range<usize>)]| SliderPart {
        first: group[0].0,
        steps: group.iter().map(|(_, places)| places.len()).sum(),
    };
    sections.chunks(together).map(stretch).collect()
}

#[component]
pub(super) fn Scrubber() -> impl IntoView {
    let (run, cursor, playback) = (use_run(), use_cursor(), use_playback());
    let practice = use_practice();
    let graph = move || run.get().graph_of(Path { call: cursor.call(), name: Name::Output });
    let stretches = Memo::new(move |_| stretches(&graph()));
    let last = Memo::new(move |_| graph().step_count() - 1);
    let place = move || graph().place(cursor.at().name);

    let slider = NodeRef::<Input>::new();
    Effect::new(move || {
        let Some(slider) = slider.get() else { return };
        // The maximum goes first, or the browser would clamp the value to the previous run's.
        let max = last.get().to_string();
        if slider.max() != max {
            slider.set_max(&max);
        }
        slider.set_value(&place().to_string());
    });

    view! {
        <div class="scrubber">
            <div class="segments" aria-hidden="true">
                {move || stretches.get().into_iter().map(|stretch| view! { <StretchLabel stretch /> }).collect_view()}
            </div>
            <div class="done" style:scale=move || format!("{}% 1", 100 * place() / last.get().max(1))></div>
            <input
                node_ref=slider
                type="range"
                name="step"
                min="0"
                aria-label="Step"
                disabled=move || practice.holds_cursor()
                on:input:target=move |event| playback.steer(Move::ToStep(event.target().value().parse().unwrap_or(0)))
            />
        </div>
    }
}

#[component]
fn StretchLabel(
    /// The stretch, which is as wide as it has steps.
    stretch: SliderPart,
) -> impl IntoView {
    // The style sheet drops the first word where there is no room for it.
    let (word, label) = match stretch.first {
        Section::Round(i) => ("Round ", i.to_string()),
        Section::Block(n) | Section::Pass(n) => ("", n.to_string()),
        Section::Result => ("", "End".to_owned()),
        section => ("", section_label(section)),
    };
    view! {
        <span style:flex-grow=stretch.steps.to_string()>
            <b>
                <i>{word}</i>
                {label}
            </b>
        </span>
    }
}
