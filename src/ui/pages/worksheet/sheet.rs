//! One student's sheet, and its answer key.

use super::boxes::AnswerBoxes;
use crate::learn::worksheet::{Drawing, Given, Question, SboxTable, SheetPart, Worksheet, digits, in_bits};
use crate::trace::Value;
use crate::ui::components::StillDrawing;
use crate::wording::counted;
use leptos::prelude::*;

#[component]
pub(super) fn Sheet(
    /// What to set out, all but its answers.
    sheet: Worksheet,
    /// Whether it must end on the back of a leaf.
    is_two_sided: bool,
) -> impl IntoView {
    let breaks: Vec<_> = (0..sheet.parts.len()).map(|place| sheet.opens_a_page(place)).collect();
    let blank = (is_two_sided && sheet.pages() % 2 == 1)
        .then(|| view! { <p class="blank-page">{format!("Sheet {}: room for your working", sheet.id)}</p> });
    let Worksheet { title, id, given, notation, parts, tables } = sheet;
    let given = given.into_iter().map(|Given { label, value }| view! { <Stated label value /> });
    let parts = parts
        .into_iter()
        .zip(breaks)
        .map(|(part, opens_a_page)| view! { <SheetPart id=id.clone() part opens_a_page /> })
        .collect_view();
    let sboxes = (!tables.is_empty()).then(|| {
        let id = id.clone();
        view! {
            <section class="sheet-tables">
                <Heading text="S-boxes".into() id />
                <p>"The row has the first digits of x, and the column its last."</p>
                {tables.into_iter().map(|table| view! { <Sbox table /> }).collect_view()}
            </section>
        }
    });

    view! {
        <article class="paper sheet">
            <h1>{format!("Worksheet · {title}")}</h1>
            <p class="name-line">
                <span>"Name"</span>
                <span>"Date"</span>
                <b class="sheet-id">{format!("Sheet {id}")}</b>
            </p>
            <h2>"Given"</h2>
            <ul class="stated">{given.collect_view()}</ul>
            <h2>"How to read this sheet"</h2>
            <p>{notation.join(" ")}</p>
            {parts}
            {sboxes}
            {blank}
        </article>
    }
}

#[component]
pub(super) fn AnswerKey(
    /// The sheet that it marks.
    sheet: Worksheet,
) -> impl IntoView {
    let answer = |Question { number, label, answer, .. }: &Question| {
        view! { <Stated label=format!("({number}) {label}") value=answer.clone() /> }
    };
    view! {
        <section class="paper answer-key">
            <Heading text=format!("Answer key · {}", sheet.title) id=sheet.id.clone() />
            <ul class="stated">{sheet.questions().map(answer).collect_view()}</ul>
        </section>
    }
}

/// A heading with the sheet's ID, by which a loose page finds its way back.
#[component]
fn Heading(
    /// Its words.
    text: String,
    /// The sheet's ID.
    id: String,
) -> impl IntoView {
    view! {
        <div class="sheet-heading">
            <h2>{text}</h2>
            <span class="sheet-id">{format!("Sheet {id}")}</span>
        </div>
    }
}

#[component]
fn Stated(
    /// What it is called.
    label: String,
    /// What to write out.
    value: Value,
) -> impl IntoView {
    view! {
        <li>
            {format!("{label} = ")} <b class="mono">{digits(&value)}</b>
            <span class="quiet mono">{format!(" ({})", in_bits(&value))}</span>
        </li>
    }
}

#[component]
fn SheetPart(
    /// What to set out.
    part: SheetPart,
    /// Whether a printer starts a page for it.
    opens_a_page: bool,
    /// The sheet's ID.
    id: String,
) -> impl IntoView {
    let SheetPart { heading, lead, drawings, questions } = part;
    let drawing = |Drawing { description, size, shapes }| view! { <StillDrawing shapes size description /> };
    let question = |Question { number, label, formula, answer }| {
        view! {
            <li>
                <span class="formula">
                    <b>{format!("({number}) ")}</b>
                    {format!("{label} = {formula}")}
                </span>
                <span class="unseen">{counted(answer.width(), "bit")}</span>
                <AnswerBoxes answer />
            </li>
        }
    };
    view! {
        <section class="sheet-part" class:opens-page=opens_a_page>
            <Heading text=heading id />
            <p>{lead}</p>
            <div class="sheet-drawings">{drawings.into_iter().map(drawing).collect_view()}</div>
            <ul class="questions">{questions.into_iter().map(question).collect_view()}</ul>
        </section>
    }
}

#[component]
fn Sbox(
    /// Its entries.
    table: SboxTable,
) -> impl IntoView {
    let SboxTable { name, columns, rows } = table;
    let row = |(first_digits, entries): (String, Vec<String>)| {
        view! {
            <tr>
                <th scope="row">{first_digits}</th>
                {entries.into_iter().map(|four| view! { <td>{four}</td> }).collect_view()}
            </tr>
        }
    };
    view! {
        <div class="sheet-sbox" tabindex="0" role="group" aria-label=name>
            <table class="mono">
                <thead>
                    <tr>
                        <th>{name}</th>
                        {columns.into_iter().map(|four| view! { <th scope="col">{four}</th> }).collect_view()}
                    </tr>
                </thead>
                <tbody>{rows.into_iter().map(row).collect_view()}</tbody>
            </table>
        </div>
    }
}
