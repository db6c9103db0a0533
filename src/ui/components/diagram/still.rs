//! A drawing that follows no cursor.

use super::drawing::{LabelledRect, lettering};
use crate::diagram::{Layer, Shape, Size};
use leptos::prelude::*;

#[component]
pub(crate) fn StillDrawing(
    /// What to draw. Chips and bands are left out, because they show a run.
    shapes: Vec<Shape>,
    /// The size that the shapes were laid out at.
    size: Size,
    /// The circuit in words, for whoever cannot see it.
    description: &'static str,
) -> impl IntoView {
    let Size { width, height } = size;
    let still = |shape| match shape {
        Shape::Wire { outline, .. } => view! { <path d=outline /> }.into_any(),
        Shape::Function { rect, label, .. } => view! {
            <g class="operation">
                <LabelledRect rect label />
            </g>
        }
        .into_any(),
        other => lettering(other),
    };
    let in_layer = |layer| shapes.iter().filter(|shape| shape.layer() == layer).cloned().map(still).collect_view();
    view! {
        <svg
            class="still"
            width=width
            height=height
            viewBox=format!("0 0 {width} {height}")
            role="img"
            aria-label=description
        >
            {Layer::ALL.map(in_layer)}
        </svg>
    }
}
