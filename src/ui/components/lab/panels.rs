//! Draws the parts of a lab stop's picture.

use crate::lab::slides::{Chart, Fact, Ink, InkedText, LabPanel, LabTable, QuartetColumn, QuartetPicture, TableRow};
use crate::trace::Mode;
use crate::ui::state::LabState;
use leptos::either::EitherOf3;
use leptos::prelude::*;

pub(super) fn panel(panel: &LabPanel, lab: LabState) -> AnyView {
    match panel {
        LabPanel::Sentence(words) => view! { <p class="read-out">{words.clone()}</p> }.into_any(),
        LabPanel::Table(shown) => table(shown, lab),
        LabPanel::Charts(charts) => {
            view! { <div class="charts">{charts.iter().map(chart).collect_view()}</div> }.into_any()
        }
        LabPanel::Quartet(picture) => quartet(picture, lab),
        LabPanel::Gauge(done) => {
            view! { <progress aria-label="This phase" max="1000" value=done.to_string()></progress> }.into_any()
        }
    }
}

fn spans(spans: &[InkedText], lab: LabState) -> impl IntoView + use<> {
    let span = |InkedText { ink, text, knob }: &InkedText| {
        let (class, text) = (<&str>::from(*ink), text.clone());
        let Some(knob) = *knob else { return EitherOf3::A(view! { <span class=class>{text}</span> }) };
        let turn = move |_| lab.turn(knob);
        // Bits and cells are too many to tab through. The keyboard has a field or the arrows for them.
        if matches!(ink, Ink::Button | Ink::Pressed) {
            EitherOf3::B(view! {
                <button type="button" class=class on:click=turn>
                    {text}
                </button>
            })
        } else {
            EitherOf3::C(view! {
                <span class=format!("{class} clickable") on:click=turn>
                    {text}
                </span>
            })
        }
    };
    spans.iter().map(span).collect_view()
}

pub(super) fn table(table: &LabTable, lab: LabState) -> AnyView {
    let heading = |heading: &String| view! { <th scope="col">{heading.clone()}</th> };
    let row = |row: &TableRow| {
        view! {
            <tr
                class:total=row.is_total
                data-sbox=row.fact(Fact::Sbox)
                data-uniformity=row.fact(Fact::Uniformity)
                data-nonlinearity=row.fact(Fact::Nonlinearity)
                data-degree=row.fact(Fact::Degree)
                data-quartet=row.fact(Fact::Quartet)
            >
                <th scope="row">{row.label.clone()}</th>
                {row.cells.iter().map(|cell| view! { <td>{spans(cell, lab)}</td> }).collect_view()}
            </tr>
        }
    };
    view! {
        <table class=format!("lab-table of-{}", table.class)>
            <thead>
                <tr>{table.headings.iter().map(heading).collect_view()}</tr>
            </thead>
            <tbody>{table.rows.iter().map(row).collect_view()}</tbody>
        </table>
    }
    .into_any()
}

fn chart(Chart { class, size: [width, height], outline, title, caption }: &Chart) -> impl IntoView + use<> {
    view! {
        <figure class=format!("chart of-{class}")>
            <b>{title.clone()}</b>
            <svg viewBox=format!("0 0 {width} {height}") preserveAspectRatio="none" aria-hidden="true">
                <path d=outline.clone() />
            </svg>
            <figcaption>{caption.clone()}</figcaption>
        </figure>
    }
}

fn quartet(picture: &QuartetPicture, lab: LabState) -> AnyView {
    let column = |(letter, column): (char, &QuartetColumn)| {
        let (class, verb) = if column.mode == Mode::Encrypt { ("down", "Encrypt") } else { ("up", "Decrypt") };
        view! {
            <div class=format!("leg-of-quartet {class}")>
                <p>{spans(&column.plain, lab)}</p>
                <div>
                    <b>{verb}</b>
                    <small>{format!("{} rounds, K{letter}", picture.rounds)}</small>
                </div>
                <p>{spans(&column.ciphered, lab)}</p>
            </div>
        }
    };
    let bracket = |(ink, words): &(Ink, String)| view! { <div class=format!("bracket {}", <&str>::from(*ink))>{words.clone()}</div> };
    let (above, below) = picture.brackets.split_at(2);
    view! {
        <div class="quartet">
            {above.iter().map(bracket).collect_view()} {('a'..).zip(&picture.columns).map(column).collect_view()}
            {below.iter().map(bracket).collect_view()}
        </div>
    }
    .into_any()
}
