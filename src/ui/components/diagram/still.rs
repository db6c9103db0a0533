//! A drawing that follows no cursor.

use super::drawing::{LabelledRect, lettering};
use crate::diagram::{Shape, Size};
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
    let words = lettering(&shapes);
    let still = |shape| match shape {
        Shape::Wire { outline, .. } => Some(view! { <path d=outline /> }.into_any()),
        Shape::Function { rect, label, .. } => Some(
            view! {
                <g class="operation">
                    <LabelledRect rect label />
                </g>
            }
            .into_any(),
        ),
        _ => None,
    };
    view! {
        <svg
            class="still"
            width=width
            height=height
            viewBox=format!("0 0 {width} {height}")
            role="img"
            aria-label=description
        >
            {shapes.into_iter().filter_map(still).collect_view()}
            {words}
        </svg>
    }
}
