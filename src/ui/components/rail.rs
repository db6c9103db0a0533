//! Where the cursor is among the rounds or the blocks, and a way to each.

use super::diagram::WayOut;
use crate::algorithms::Figure;
use crate::algorithms::words::label::section_label;
use crate::diagram::{Abridged, abridged};
use crate::trace::{Name, Path, Section};
use crate::ui::platform::dom::reveal;
use crate::ui::platform::lasting::{AppMemo, Each};
use crate::ui::state::{Move, use_cursor, use_playback, use_practice, use_run, use_stage};
use crate::wording::thousands;
use leptos::either::Either;
use leptos::prelude::*;

/// The keys and eight rounds. A chain with more sections keeps fewer, to make room for its ellipses.
const MOST_SHOWN: usize = 9;
const BLOCKS_SHOWN: usize = 5;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum RailStop {
    /// With the place of its first step.
    Section(Section, usize),
    /// This many blocks are left out, from this one on.
    Skipped(usize, usize),
}

#[component]
pub(super) fn Rail() -> impl IntoView {
    let (run, cursor, pane) = (use_run(), use_cursor(), NodeRef::new());
    let graph = move || run.get().graph_of(Path { call: cursor.call(), name: Name::Output });
    let sections =
        AppMemo::new(move |_| graph().sections().map(|(section, places)| (section, places.start)).collect::<Vec<_>>());
    let current = AppMemo::new(move |_| {
        let place = graph().place(cursor.at().name);
        sections.read().partition_point(|&(_, first)| first <= place).saturating_sub(1)
    });
    Effect::watch(move || (current.get(), cursor.call()), move |_, _, _| reveal(pane, "[aria-current]"), true);

    let stops = move || stops(&sections.read(), current.get());
    let is_current = move |section| sections.read().get(current.get()).is_some_and(|&(current, _)| current == section);
    let item = move |stop| match stop {
        RailStop::Section(section, first) => Either::Left(
            view! { <SectionButton section first attr:aria-current=move || is_current(section).then_some("location") /> },
        ),
        RailStop::Skipped(count, _) => {
            Either::Right(view! { <span class="quiet">{format!("{} more", thousands(count))}</span> })
        }
    };

    view! {
        <nav class="panel rail" aria-label="You are here">
            <h2>"You are here"</h2>
            <WayOut />
            <div node_ref=pane class="stops">
                <Each each=stops key=|&stop| stop children=item />
            </div>
        </nav>
    }
}

/// All the sections, or those around a chain's blocks with a few of the blocks.
fn stops(sections: &[(Section, usize)], current: usize) -> Vec<RailStop> {
    let stop = |&(section, first): &(Section, usize)| RailStop::Section(section, first);
    if sections.len() <= MOST_SHOWN {
        return sections.iter().map(stop).collect();
    }
    let is_block = |(section, _): &(Section, usize)| matches!(section, Section::Block(_) | Section::Pass(_));
    let start = sections.iter().position(is_block).unwrap_or(0);
    let end = sections.iter().rposition(is_block).map_or(sections.len(), |last| last + 1);
    let blocks =
        abridged(end - start, current.clamp(start, end - 1) - start, BLOCKS_SHOWN).into_iter().map(
            |entry| match entry {
                Abridged::Shown(row) => stop(&sections[start + row]),
                Abridged::Skipped(rows) => RailStop::Skipped(rows.len(), rows.start),
            },
        );
    sections[..start].iter().map(stop).chain(blocks).chain(sections[end..].iter().map(stop)).collect()
}

#[component]
fn SectionButton(
    /// The section that it leads to.
    section: Section,
    /// The place of that section's first step.
    first: usize,
) -> impl IntoView {
    let (run, playback, stage, practice) = (use_run(), use_playback(), use_stage(), use_practice());
    let go = move |_| {
        playback.steer(Move::ToStep(first));
        // A round's first step is inside one of its boxes, but it was the round that was asked for.
        if let Section::Round(i) = section
            && !practice.holds_cursor()
        {
            stage.look_at(Figure::Round(run.get().inputs().mode(), i));
        }
    };
    view! {
        <button type="button" on:click=go>
            {section_label(section)}
        </button>
    }
}
