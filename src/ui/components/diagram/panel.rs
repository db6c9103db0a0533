//! One diagram under its heading, with its text form and a way to save it.

use super::drawing::{Drawing, Lighting};
use super::frame::Frame;
use super::motion::{Travellers, use_zooming};
use super::save::DiagramMenu;
use crate::algorithms::{Figure, Plate};
use crate::diagram::Shape;
use crate::trace::Path;
use crate::ui::components::value::ValueLabel;
use crate::ui::components::widgets::When;
use crate::ui::state::{use_cursor, use_motion, use_run, use_stage};
use leptos::prelude::*;

#[component]
pub(super) fn DiagramPanel(
    /// The box to draw in.
    frame: Frame,
    /// What to draw.
    figure: Memo<Figure>,
    /// Whether the current step is in this diagram rather than another.
    #[prop(into, default = true.into())]
    holds_cursor: Signal<bool>,
    /// More for the heading's row.
    children: Children,
) -> impl IntoView {
    let (run, cursor, stage, motion) = (use_run(), use_cursor(), use_stage(), use_motion());
    let size = Memo::new(move |_| frame.fit.get().map(|fit| fit.size));
    // A new run may come a moment before this panel goes. It then has no plate, and draws nothing.
    let plate = Memo::new(move |_| figure.get().of(run.get(), cursor.call()));
    let call = Memo::new(move |_| plate.read().as_ref()?.call());
    let shapes = Memo::new(move |_| {
        plate.read().as_ref().zip(size.get()).map(|(plate, size)| plate.shapes(size)).unwrap_or_default()
    });
    frame.follow_cursor(shapes);
    let view_box = Signal::derive(move || size.get().map(|size| format!("0 0 {} {}", size.width, size.height)));
    let full_height =
        move || frame.fit.get().filter(|fit| fit.scrolls).map(|fit| format!("{}px", fit.pixels(fit.size.height)));
    let title = Memo::new(move |_| plate.read().as_ref().map(Plate::title).unwrap_or_default());
    let description = move || plate.read().as_ref().map(Plate::description).unwrap_or_default();

    let panel = NodeRef::new();
    // A new panel has no place in the page to zoom from until it has been measured.
    let zooming = use_zooming(panel, Signal::derive(move || holds_cursor.get() && size.get().is_some()));

    view! {
        <div
            node_ref=panel
            class="panel diagram"
            data-zoom=move || zooming.get().map(|zooming| zooming.direction)
            style:transform-origin=move || zooming.get().and_then(|zooming| zooming.origin)
            on:animationend=move |_| motion.end()
        >
            <div class="heading">
                <h2>{title}</h2>
                {children()}
                <span class="quiet remark">{move || figure.get().remark()}</span>
                <When when=move || !stage.is_welcoming()>
                    <DiagramMenu frame figure />
                </When>
            </div>
            <div class="frame">
                <div class="window" node_ref=frame.element tabindex=move || frame.scrolls().then_some(0)>
                    <div class="layers" style:height=full_height>
                        <svg
                            class="drawing"
                            role="img"
                            aria-label=move || format!("{}. {}", title.read(), description())
                            viewBox=view_box
                        >
                            <Drawing shapes call lighting=Lighting::Cursor />
                        </svg>
                        <Travellers shapes view_box />
                    </div>
                </div>
                <When when=move || stage.is_in_words()>
                    <div class="in-words" tabindex="0" role="group" aria-label="The diagram in words">
                        <p>{description}</p>
                        <ValueList shapes />
                    </div>
                </When>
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
