//! A grid of small squares, one for each bit or table entry.

use leptos::prelude::*;

#[component]
pub(crate) fn Squares(
    /// The class of each square, row by row.
    classes: Vec<&'static str>,
    /// How many squares a row has.
    columns: usize,
    /// What the picture says, for screen readers.
    #[prop(into)]
    label: String,
) -> impl IntoView {
    let rows = classes.len().div_ceil(columns);
    // Squares of one class are one path, since there may be thousands.
    let mut outlines = Vec::<(_, String)>::new();
    for (k, class) in classes.into_iter().enumerate() {
        let square = format!("M{} {}h8v8h-8z", 10 * (k % columns), 10 * (k / columns));
        match outlines.iter_mut().find(|(known, _)| *known == class) {
            Some((_, outline)) => *outline += square.as_str(),
            None => outlines.push((class, square)),
        }
    }

    view! {
        <svg
            class="squares"
            role="img"
            preserveAspectRatio="none"
            aria-label=label
            viewBox=format!("-1 -1 {} {}", 10 * columns, 10 * rows)
        >
            {outlines.into_iter().map(|(class, outline)| view! { <path class=class d=outline /> }).collect_view()}
        </svg>
    }
}
