//! A layout's shapes in SVG, each following the cursor by itself.

use crate::algorithms::words::glossary::Term;
use crate::diagram::{Chip, Click, Point, Rect, Shape, TextStyle, Tone};
use crate::learn::dependence::Tie;
use crate::learn::scene::{Beside, Relation};
use crate::trace::{Call, Name, Path, Section, Wire};
use crate::ui::components::classes::CssClass;
use crate::ui::components::value::{Strip, use_look, value_attributes};
use crate::ui::state::{Move, use_cursor, use_playback, use_run, use_stage};
use leptos::either::Either;
use leptos::prelude::*;

/// How far a line of text stands below the point that it is centred on.
const BASELINE: i32 = 4;

/// Whether a drawing shows where the cursor is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Lighting {
    Cursor,
    /// Nothing is lit, and nothing is dimmed. What practice hides stays hidden.
    Even,
}

impl Lighting {
    fn shown(self, relation: Relation) -> Relation {
        if self == Self::Cursor { relation } else { Relation::Past }
    }
}

#[component]
pub(super) fn DrawnShape(
    /// What to draw.
    shape: Shape,
    /// The call of a chain that its values are in.
    call: Option<Call>,
    /// Whether it follows the cursor.
    lighting: Lighting,
) -> impl IntoView {
    let path = |name| Path { call, name };
    match shape {
        Shape::Band { rect, section, to } => view! { <Band rect section to=path(to) lighting /> }.into_any(),
        Shape::Enclosure(rect) => view! { <RoundedRect rect class:enclosure=true /> }.into_any(),
        Shape::Wire { outline, tone, of, .. } => view! { <WirePath outline tone of=path(of) lighting /> }.into_any(),
        Shape::Function { rect, label, of, click, is_off } => {
            view! { <FunctionBox rect label of=path(of) click is_off lighting /> }.into_any()
        }
        Shape::Chip(chip) => view! { <ValueChip chip path=path(chip.name) lighting /> }.into_any(),
        Shape::Text { at, text, style } => view! { <Caption at text style /> }.into_any(),
        Shape::Segment { rect, label, shade } => view! {
            <g class=format!("segment {}", shade.class())>
                <LabelledRect rect label />
            </g>
        }
        .into_any(),
    }
}

#[component]
fn RoundedRect(
    /// Where it lies.
    rect: Rect,
) -> impl IntoView {
    view! { <rect x=rect.x y=rect.y width=rect.width height=rect.height rx="4" /> }
}

#[component]
pub(super) fn LabelledRect(
    /// Where it lies.
    rect: Rect,
    /// What stands in its middle.
    label: String,
) -> impl IntoView {
    let (x, y) = rect.centre();
    view! {
        <RoundedRect rect />
        <text x=x y=y + BASELINE>
            {label}
        </text>
    }
}

#[component]
fn Caption(
    /// Where it is anchored.
    at: Point,
    /// Its words, which explain themselves if they are a term.
    text: String,
    /// How it is set.
    style: TextStyle,
) -> impl IntoView {
    let class = format!("{} {}", style.anchor.class(), style.tone.class());
    let term = Term::find(&text).map(|term| term.word);
    view! {
        <text class=class class:strong=style.strong x=at.0 y=at.1 + BASELINE data-term=term>
            {text}
        </text>
    }
}

/// The ground of a round or a block, which lights up while the cursor is there.
#[component]
fn Band(
    /// Where it lies.
    rect: Rect,
    /// The round or the block.
    section: Section,
    /// Where a click on it goes.
    to: Path,
    /// Whether it follows the cursor.
    lighting: Lighting,
) -> impl IntoView {
    let (cursor, playback) = (use_cursor(), use_playback());
    view! {
        <RoundedRect
            rect
            class:band=true
            class:now=move || lighting == Lighting::Cursor && cursor.section() == section
            attr:data-go=to.to_string()
            on:click=move |_| playback.steer(Move::To(to))
        />
    }
}

/// A wire or a box is done, lit or still to come. That its value is an operand changes nothing for it.
fn progress(relation: Relation) -> Relation {
    if relation == Relation::Operand { Relation::Past } else { relation }
}

#[component]
fn WirePath(
    /// Its path data.
    outline: String,
    /// Its colour.
    tone: Tone,
    /// The value that it leads to.
    of: Path,
    /// Whether it follows the cursor.
    lighting: Lighting,
) -> impl IntoView {
    let cursor = use_cursor();
    let progress = Memo::new(move |_| lighting.shown(progress(cursor.relation(of))));
    view! { <path class=move || format!("{} {}", tone.class(), progress.get().class()) d=outline /> }
}

/// Whether the cursor at `at` is inside the function whose result is `of`.
fn is_inside(at: Name, of: Name) -> bool {
    match (at, of) {
        (Name::FL(i, _), Name::FL(k, Wire::Out)) | (Name::FO(i, _) | Name::FI(i, ..), Name::FO(k, Wire::Out)) => i == k,
        (Name::FI(i, j, wire), Name::FI(k, l, Wire::Out)) => (i, j) == (k, l) && wire != Wire::In,
        _ => false,
    }
}

#[component]
fn FunctionBox(
    /// Where it lies.
    rect: Rect,
    /// The function's name.
    label: String,
    /// Its result.
    of: Path,
    /// What a click on it does.
    click: Click,
    /// Whether it is switched off.
    is_off: bool,
    /// Whether it follows the cursor.
    lighting: Lighting,
) -> impl IntoView {
    let (run, cursor, playback) = (use_run(), use_cursor(), use_playback());
    let is_tied = move || run.scene().dependence.as_ref().is_some_and(|dependence| dependence.tied(of).is_some());
    let progress = Memo::new(move |_| {
        let is_open = is_inside(cursor.at().name, of.name);
        lighting.shown(if is_open { Relation::Current } else { progress(cursor.relation(of)) })
    });
    let to = match click {
        Click::Open => Move::Into(of),
        Click::GoToResult => Move::To(of),
    };

    view! {
        <g
            class=move || format!("function {} {}", progress.get().class(), if is_off { Tone::Off.class() } else { "" })
            data-box=of.to_string()
            data-tied=is_tied
            data-open=(click == Click::Open).then(|| of.to_string())
            data-go=(click == Click::GoToResult).then(|| of.to_string())
            on:click=move |_| playback.steer(to)
        >
            <LabelledRect rect label />
        </g>
    }
}

#[component]
fn ValueChip(
    /// Where and how it is drawn.
    chip: Chip,
    /// Its value.
    path: Path,
    /// Whether it follows the cursor.
    lighting: Lighting,
) -> impl IntoView {
    let (run, stage, look) = (use_run(), use_stage(), use_look(path, chip.limit));
    move || {
        let Some(mut look) = look() else {
            // Where a lesson leaves a value out, its frame stays, so that no wire leads nowhere.
            let digits = run.get().value(path).filter(|_| !chip.in_binary)?.to_string().len().min(chip.limit);
            return Some(Either::Right(view! { <RoundedRect rect=chip.frame(digits) class:vacant=true /> }));
        };
        look.relation = lighting.shown(look.relation);
        let attributes = value_attributes(&look);
        let label = match run.get().value(path).filter(|_| chip.in_binary) {
            Some(value) if look.computed.is_some() => value.grouped_bits(),
            Some(value) => "·".repeat(value.width()),
            None => look.text,
        };
        let digits = label.chars().count();
        let other = look
            .beside
            .filter(|(comparison, _)| *comparison != Beside::PublishedAgrees || stage.shows_published_digits());
        let beside = chip.beside(digits).zip(other).map(|(((x, y), anchor), (comparison, other))| {
            view! {
                <text class=format!("beside {}", anchor.class()) x=x y=y + BASELINE>
                    {format!("{}{other}", comparison.sign())}
                </text>
            }
        });
        let changes = look.changed.map(|mask| view! { <Strip mask place=chip.underline(digits) /> });
        let tie = look.traced.and_then(|traced| traced.tie);
        let [top, bottom] = chip.edges(digits);
        let ties = tie.map(
            |(tie, mask)| view! { <Strip mask class=tie.class() place=if tie == Tie::Reach { bottom } else { top } /> },
        );
        Some(Either::Left(view! {
            <g {..attributes}>
                <LabelledRect rect=chip.frame(digits) label />
                {beside}
                {changes}
                {ties}
            </g>
        }))
    }
}
