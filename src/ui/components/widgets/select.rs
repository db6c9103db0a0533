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
    let values = StoredValue::new(choices.iter().map(|choice| choice.value).collect::<Vec<_>>());
    let select = NodeRef::<html::Select>::new();
    Effect::new(move || {
        let place = values.read_value().iter().position(|&known| known == value());
        if let Some(select) = select.get() {
            select.set_selected_index(place.and_then(|place| place.try_into().ok()).unwrap_or(-1));
        }
    });
    let options = choices.into_iter().map(|choice| view! { <option value=choice.id>{choice.label}</option> });

    view! {
        <select
            node_ref=select
            name=name
            aria-label=label
            on:change:target=move |event| {
                let place = usize::try_from(event.target().selected_index()).ok();
                if let Some(value) = place.and_then(|place| values.read_value().get(place).copied()) {
                    on_change(value);
                }
            }
        >
            {options.collect_view()}
        </select>
    }
}
