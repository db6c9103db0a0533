//! An S-box as a table, with the current look-up and any changed entries marked.

mod editor;
mod gates;

use crate::algorithms::kasumi::layout::{Level, Zoom};
use crate::algorithms::{Figure, Run};
use crate::trace::{Name, Op, Path, Sbox, Wire, Word};
use crate::ui::components::widgets::When;
use crate::ui::platform::dom::reveal;
use crate::ui::state::{use_cursor, use_run};
use editor::EntryEditor;
pub(in crate::ui::components) use editor::{Editing, EntryForm};
use gates::Gates;
use leptos::prelude::*;

pub(in crate::ui::components) const PER_ROW: usize = 16;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Lookup {
    input: Path,
    output: Path,
    index: usize,
}

/// The look-up of the FI in view that `at` is nearest to.
fn nearest_lookup(run: &Run, at: Path, sbox: Sbox) -> Option<Lookup> {
    let (i, j) = if let Figure::FI(i, j) = Zoom::at(run, at).figure(Level::Detail) { (i, j) } else { (1, 1) };
    let wire = if sbox == Sbox::S7 { Wire::Seven } else { Wire::Nine };
    let graph = run.graph_of(at);
    let second = graph.id(at.name) >= graph.id(Name::FI(i, j, wire(3)));
    let output = at.sibling(Name::FI(i, j, wire(if second { 4 } else { 1 })));
    let Op::Lookup(_, input) = graph.op(output.name)? else { return None };
    Some(Lookup { input: at.sibling(input), output, index: usize::low(graph.value(input)?.word()) })
}

#[component]
pub(super) fn SboxTable(
    /// Which S-box.
    sbox: Sbox,
) -> impl IntoView {
    let (run, cursor, pane, editing) = (use_run(), use_cursor(), NodeRef::new(), Editing::new(sbox));
    let table = Memo::new(move |_| run.get().alteration().table(sbox));
    let lookup = Memo::new(move |_| {
        let scene = run.scene();
        nearest_lookup(&scene.run, cursor.at(), sbox)
            .filter(|lookup| !scene.hides(lookup.output, cursor.relation(lookup.output)))
    });
    // An edit changes what is looked up later, and must not take the entry out of view.
    Effect::watch(move || cursor.at(), move |_, _, _| reveal(pane, ".marked"), true);
    Effect::watch(move || (editing.index(), table.track()), move |_, _, _| reveal(pane, ".edited"), false);
    let index = Signal::derive(move || lookup.get().map(|lookup| lookup.index));
    let is_off = move || run.get().alteration().is_off(sbox);
    let row = |first| view! { <EntryRow sbox table first index editing /> };

    view! {
        <div class="sbox" class:off=is_off>
            <EntryEditor editing />
            <div node_ref=pane class="pane grid entries" role="table" aria-label=sbox.label() tabindex="0">
                <div class="head" role="row">
                    <div role="columnheader">{sbox.label()}</div>
                    {(0..PER_ROW)
                        .map(|column| view! { <div role="columnheader">{format!("{column:X}")}</div> })
                        .collect_view()}
                </div>
                {(0..).step_by(PER_ROW).take(sbox.table().len() / PER_ROW).map(row).collect_view()}
            </div>
            <When when=move || !is_off()>
                <Gates sbox table lookup />
            </When>
        </div>
    }
}

#[component]
fn EntryRow(
    /// Which S-box.
    sbox: Sbox,
    /// Its entries.
    table: Memo<Vec<u16>>,
    /// The index of the row's first entry.
    first: u16,
    /// The index that is being looked up.
    index: Signal<Option<usize>>,
    /// The entry that is being edited, which a click chooses.
    editing: Editing,
) -> impl IntoView {
    let is_here = move |index: &usize| index / PER_ROW == usize::from(first) / PER_ROW;
    let marked = Memo::new(move |_| index.get().filter(is_here));
    let edited = Memo::new(move |_| editing.index().map(usize::from).filter(is_here));
    let entry = move |index: u16| {
        let place = usize::from(index);
        let held = table.read()[place];
        view! {
            <div role="cell" data-entry=sbox.hex(index) on:click=move |_| editing.choose(index, held)>
                <span
                    class:marked=marked.get() == Some(place)
                    class:edited=edited.get() == Some(place)
                    class:altered=held != sbox.table()[place]
                >
                    {sbox.hex(held)}
                </span>
            </div>
        }
    };
    view! {
        <div role="row">
            <div role="rowheader">{sbox.hex(first)}</div>
            {move || (first..).take(PER_ROW).map(entry).collect_view()}
        </div>
    }
}
