//! A drop-down list of typed values.

use crate::algorithms::Algorithm;
use leptos::html;
use leptos::prelude::*;

/// One line of a [`Select`].
#[derive(Clone)]
pub(crate) struct Choice<T> {
    value: T,
    /// The option's `value` attribute.
    id: String,
    label: String,
}

impl<T> Choice<T> {
    pub fn new(value: T, id: impl Into<String>, label: impl Into<String>) -> Self {
        Self { value, id: id.into(), label: label.into() }
    }
}

impl Choice<Algorithm> {
    pub fn algorithms() -> Vec<Self> {
        Algorithm::ALL.iter().map(|&algorithm| Self::new(algorithm, algorithm.id(), algorithm.title())).collect()
    }
}

#[component]
pub(crate) fn Select<T>(
    /// The element's `name`.
    name: &'static str,
    /// Its name for screen readers.
    label: &'static str,
    /// Its lines, in order.
    choices: Vec<Choice<T>>,
    /// The line to show. If no line has this value, none is shown.
    value: impl Fn() -> T + 'static,
    /// Gets the value of the line that the user picks.
    on_change: impl Fn(T) + 'static,
) -> impl IntoView
where
    T: Copy + PartialEq + Send + Sync + 'static,
{
    let (values, lines): (Vec<_>, _) =
        choices.into_iter().map(|choice| (choice.value, (choice.id, choice.label))).unzip();
    let values = StoredValue::new(values);
    let shown = move || values.read_value().iter().position(|&known| known == value());
    let picked = move |place: usize| values.read_value().get(place).copied().into_iter().for_each(&on_change);
    list(name, label, lines, Box::new(shown), Box::new(picked))
}

/// The same by the lines' places, so that it is compiled once, and not for each type of value.
fn list(
    name: &'static str,
    label: &'static str,
    lines: Vec<(String, String)>,
    shown: Box<dyn Fn() -> Option<usize>>,
    picked: Box<dyn Fn(usize)>,
) -> AnyView {
    let select = NodeRef::<html::Select>::new();
    Effect::new(move || {
        let place = shown();
        if let Some(select) = select.get() {
            select.set_selected_index(place.and_then(|place| place.try_into().ok()).unwrap_or(-1));
        }
    });
    let options = lines.into_iter().map(|(id, label)| view! { <option value=id>{label}</option> });

    view! {
        <select
            node_ref=select
            name=name
            aria-label=label
            on:change:target=move |event| {
                if let Ok(place) = event.target().selected_index().try_into() {
                    picked(place);
                }
            }
        >
            {options.collect_view()}
        </select>
    }
    .into_any()
}
