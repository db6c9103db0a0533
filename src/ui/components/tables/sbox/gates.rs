//! An S-box as gate logic, evaluated on the current look-up.

use super::Lookup;
use crate::trace::{Sbox, Value, Word};
use crate::ui::components::value::ValueLabel;
use crate::wording::{counted, subscript};
use leptos::prelude::*;

/// One changed entry can add hundreds of terms. The standard's equations are all shorter than this.
const MOST_TERMS: usize = 24;

#[component]
pub(super) fn Gates(
    /// Which S-box.
    sbox: Sbox,
    /// Its entries.
    table: Memo<Vec<u16>>,
    /// What is looked up in it.
    lookup: Memo<Option<Lookup>>,
) -> impl IntoView {
    let index = Signal::derive(move || lookup.get().map(|lookup| lookup.index));
    let equations = move || {
        let equation = |y: u8| view! { <Equation y terms=Sbox::terms(&table.read(), y.into()) index /> };
        (0..).take(sbox.width()).map(equation).collect_view()
    };
    let no_lookup = || view! { <p class="lookup">"The same S-box as gate logic. x₀ is the input’s last bit, and y₀ the output’s."</p> };

    view! {
        <div class="pane gates" role="group" aria-label="Gate logic" tabindex="0">
            <ShowLet some=move || lookup.get() let:lookup fallback=no_lookup>
                <LookupLine sbox lookup />
            </ShowLet>
            {equations}
        </div>
    }
}

#[component]
fn LookupLine(
    /// Which S-box.
    sbox: Sbox,
    /// What is looked up in it.
    lookup: Lookup,
) -> impl IntoView {
    let bits = Value::Word { word: lookup.index.widen(), width: sbox.width() }.grouped_bits();
    view! {
        <p class="lookup">
            {sbox.label()} " of " <ValueLabel path=lookup.input limit=3 /> " is "
            <ValueLabel path=lookup.output limit=3 /> <br />
            {format!("As gates, on x = {bits}, with x₀ last. The terms that are 1 are marked.")}
        </p>
    }
}

/// One output bit as an XOR of products of input bits.
#[component]
fn Equation(
    /// The output bit, from 0 at the right.
    y: u8,
    /// Each product, as a mask of the input's bits.
    terms: Vec<usize>,
    /// The input to evaluate it on.
    index: Signal<Option<usize>>,
) -> impl IntoView {
    let product = |term: usize| -> String {
        if term == 0 {
            "1".into()
        } else {
            (0..9).filter(|x| term >> x & 1 == 1).map(|x| subscript("x", &[x])).collect()
        }
    };
    let rest = match terms.len() {
        0 => " 0".to_owned(),
        1..=MOST_TERMS => String::new(),
        count => format!(" ⊕ … {} in all", counted(count, "term")),
    };
    let written = move || {
        let is_one = |term: usize| index.get().is_some_and(|x| x & term == term);
        let term = |(k, &term): (usize, &usize)| {
            view! {
                {if k == 0 { " " } else { " ⊕ " }}
                <span class:term-one=is_one(term)>{product(term)}</span>
            }
        };
        let sum = index.get().map(|_| terms.iter().filter(|&&term| is_one(term)).count() % 2);
        view! {
            {terms.iter().take(MOST_TERMS).enumerate().map(term).collect_view()}
            {rest.clone()}
            {sum.map(|sum| view! { <span class="strong">" = " {sum}</span> })}
        }
    };
    view! {
        <p class="equation">
            <span class="strong">{subscript("y", &[y])} " ="</span>
            {written}
        </p>
    }
}
