//! One diagram under its heading, with its text form and a way to save it.

use super::drawing::DrawnShape;
use super::frame::Frame;
use crate::algorithms::Figure;
use crate::diagram::Shape;
use crate::trace::Path;
use crate::ui::components::value::ValueLabel;
use crate::ui::components::widgets::{Icon, IconButton};
use crate::ui::platform::{files, svg};
use crate::ui::state::{use_cursor, use_run, use_stage};
use leptos::prelude::*;
use leptos::svg::Svg;

#[component]
pub(super) fn DiagramPanel(
    /// The box to draw in.
    frame: Frame,
    /// What to draw.
    figure: Memo<Figure>,
    /// More for the heading's row.
    children: Children,
) -> impl IntoView {
    let (run, cursor, stage) = (use_run(), use_cursor(), use_stage());
    let shapes = Memo::new(move |_| {
        frame.size.get().map(|size| figure.get().shapes(&run.get(), cursor.call(), size)).unwrap_or_default()
    });
    let title = move || figure.get().title(run.get().algorithm());
    let description = move || figure.get().description(run.get().algorithm());

    let drawing = NodeRef::<Svg>::new();
    let save = move |_| {
        if let Some(Ok(file)) =
            drawing.get().zip(frame.size.get()).map(|(drawing, size)| svg::standalone(&drawing, size))
        {
            let name = format!("{}-{}.svg", run.get().algorithm().id(), cursor.at()).replace('/', "-");
            files::save(&name, "image/svg+xml", file.as_bytes());
        }
    };

    view! {
        <div class="panel diagram">
            <div class="heading">
                <h2>{title}</h2>
                <span class="quiet remark">{move || figure.get().remark()}</span>
                {children()}
                <IconButton
                    icon=Icon::Lines
                    label="Show or hide the diagram in words"
                    class:tool=true
                    on:click=move |_| stage.toggle_words(frame.slot)
                />
                <IconButton icon=Icon::Download label="Save the diagram as SVG" class:tool=true on:click=save />
            </div>
            <div class="frame" node_ref=frame.element>
                <svg
                    node_ref=drawing
                    class="drawing"
                    role="img"
                    aria-label=move || format!("{}. {}", title(), description())
                    viewBox=move || frame.size.get().map(|size| format!("0 0 {} {}", size.width, size.height))
                >
                    <For each=move || shapes.get() key=move |shape| (cursor.call(), shape.clone()) let:shape>
                        <DrawnShape shape call=untrack(|| cursor.call()) />
                    </For>
                </svg>
                <Show when=move || stage.is_in_words(frame.slot)>
                    <div class="in-words" tabindex="0" role="group" aria-label="The diagram in words">
                        <p>{description}</p>
                        <ValueList shapes />
                    </div>
                </Show>
            </div>
        </div>
    }
}

/// The values of a drawing, by name.
#[component]
fn ValueList(
    /// The drawing's shapes.
    shapes: Memo<Vec<Shape>>,
) -> impl IntoView {
    let (run, cursor) = (use_run(), use_cursor());
    let item = move |shape: &Shape| match shape {
        Shape::Chip(chip) if !chip.in_binary => {
            let path = Path { call: cursor.call(), name: chip.name };
            Some(view! {
                <li>
                    <span>{run.get().label(path)}</span>
                    <ValueLabel path limit=17 />
                </li>
            })
        }
        _ => None,
    };
    view! { <ul class="values">{move || shapes.read().iter().filter_map(item).collect_view()}</ul> }
}
