//! A layout's shapes in SVG. Like shapes take each other's elements, so that a new round changes only words and digits.

use crate::algorithms::words::glossary::Term;
use crate::diagram::{Chip, Click, Rect, Shape, TextStyle, Tone};
use crate::learn::dependence::Tie;
use crate::learn::scene::{Beside, Look, Relation, Scene};
use crate::trace::{Call, Name, Path, Wire};
use crate::ui::components::classes::CssClass;
use crate::ui::components::value::{Strip, value_attributes};
use crate::ui::components::widgets::memoed;
use crate::ui::state::{use_cursor, use_lesson, use_run};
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

/// A wire or a box is done, lit or still to come. That its value is an operand changes nothing for it.
fn progress(relation: Relation) -> Relation {
    if relation == Relation::Operand { Relation::Past } else { relation }
}

/// Whether the cursor at `at` is inside the function whose result is `of`.
fn is_inside(at: Name, of: Name) -> bool {
    match (at, of) {
        (Name::FL(i, _), Name::FL(k, Wire::Out)) | (Name::FO(i, _) | Name::FI(i, ..), Name::FO(k, Wire::Out)) => i == k,
        (Name::FI(i, j, wire), Name::FI(k, l, Wire::Out)) => (i, j) == (k, l) && wire != Wire::In,
        _ => false,
    }
}

/// How each shape stands to the cursor: `None` for one that never follows it, or a value that a lesson leaves out.
fn use_relations(shapes: Signal<Vec<Shape>>, call: Signal<Option<Call>>) -> Memo<Vec<Option<Relation>>> {
    let (cursor, lesson) = (use_cursor(), use_lesson());
    Memo::new(move |_| {
        let (position, current, is_named_only, call) =
            (cursor.position(), cursor.section(), lesson.is_named_only(), call.get());
        let relation = |name| position.relation(Path { call, name });
        let of_shape = |shape: &Shape| match *shape {
            Shape::Band { section, .. } => Some(if section == current { Relation::Current } else { Relation::Past }),
            Shape::Function { of, .. } if is_inside(position.at.name, of) => Some(Relation::Current),
            Shape::Wire { of, .. } | Shape::Function { of, .. } => Some(progress(relation(of))),
            Shape::Chip(Chip { name, .. }) => {
                Some(relation(name)).filter(|&relation| !is_named_only || lesson.draws(Path { call, name }, relation))
            }
            Shape::Enclosure(_) | Shape::Segment { .. } | Shape::Text { .. } => None,
        };
        shapes.read().iter().map(of_shape).collect()
    })
}

/// The contents of a drawing's `<svg>`.
#[component]
pub(super) fn Drawing(
    /// What to draw.
    #[prop(into)]
    shapes: Signal<Vec<Shape>>,
    /// The call of a chain that its values are in.
    #[prop(into)]
    call: Signal<Option<Call>>,
    /// Whether it follows the cursor.
    lighting: Lighting,
) -> impl IntoView {
    let (run, lesson, relations) = (use_run(), use_lesson(), use_relations(shapes, call));
    let circuit = move || {
        let (scene, call) = (run.scene(), call.get());
        let (mut bands, mut wires, mut boxes) = (Vec::new(), Vec::new(), Vec::new());
        for (shape, relation) in shapes.read().iter().zip(relations.read().iter()) {
            let lit = relation.map_or("", |relation| lighting.shown(relation).class());
            match shape {
                &Shape::Band { rect, to, .. } => bands.push(band(rect, Path { call, name: to }, lit)),
                Shape::Wire { outline, tone, .. } => {
                    wires.push(memoed(([tone.class(), lit], outline.clone()), |(class, outline)| {
                        view! { <path class=class.join(" ") d=outline.clone() /> }.into_any()
                    }));
                }
                &Shape::Function { rect, ref label, of, click, is_off } => {
                    let class = ["function", lit, if is_off { Tone::Off.class() } else { "" }].join(" ");
                    boxes.push(function_box(&scene, rect, label.clone(), Path { call, name: of }, click, class));
                }
                _ => {}
            }
        }
        (bands, wires, boxes)
    };
    let chips = move || {
        let (scene, call, is_named_only) = (run.scene(), call.get(), lesson.is_named_only());
        let draw = |(shape, relation): (&Shape, &Option<Relation>)| {
            let chip = shape.chip()?;
            let path = Path { call, name: chip.name };
            let Some(mut look) = relation.and_then(|relation| scene.look(path, relation, chip.limit)) else {
                return vacant_chip(&scene, chip, path).map(Either::Left);
            };
            look.relation = lighting.shown(look.relation);
            // A lesson does without the published digits.
            look.beside.take_if(|(comparison, _)| is_named_only && *comparison == Beside::PublishedAgrees);
            Some(Either::Right(value_chip(&scene, chip, look)))
        };
        shapes.read().iter().zip(relations.read().iter()).filter_map(draw).collect_view()
    };
    (circuit, move || lettering(&shapes.read()), chips)
}

/// The shapes that show no run: enclosures, the segments of bars, and words, which explain themselves if they are terms.
pub(super) fn lettering(shapes: &[Shape]) -> impl IntoView + use<> {
    let (mut enclosures, mut segments, mut captions) = (Vec::new(), Vec::new(), Vec::new());
    for shape in shapes {
        match *shape {
            Shape::Enclosure(rect) => enclosures.push(rounded_rect(rect, Some("enclosure"))),
            Shape::Segment { rect, ref label, shade } => segments.push(view! {
                <g class=["segment", shade.class()].join(" ")>
                    <LabelledRect rect label=label.clone() />
                </g>
            }),
            Shape::Text { at, ref text, style } => captions.push(memoed((at, text.clone(), style), caption)),
            _ => {}
        }
    }
    (enclosures, segments, captions)
}

fn caption(&((x, y), ref text, style): &((i32, i32), String, TextStyle)) -> AnyView {
    let class = [style.anchor.class(), style.tone.class(), if style.strong { "strong" } else { "" }];
    view! {
        <text class=class.join(" ") x=x y=y + BASELINE data-term=Term::find(text).map(|term| term.word)>
            {text.clone()}
        </text>
    }
    .into_any()
}

fn rounded_rect(rect: Rect, class: Option<&'static str>) -> impl IntoView {
    memoed((rect, class), |&(Rect { x, y, width, height }, class)| {
        view! { <rect class=class x=x y=y width=width height=height rx="4" /> }.into_any()
    })
}

fn label_at(place: (i32, i32), class: Option<[&'static str; 2]>, label: String) -> impl IntoView {
    memoed((place, class, label), |&((x, y), class, ref label)| {
        view! {
            <text class=class.map(|class| class.join(" ")) x=x y=y + BASELINE>
                {label.clone()}
            </text>
        }
        .into_any()
    })
}

#[component]
pub(super) fn LabelledRect(
    /// Where it lies.
    rect: Rect,
    /// What stands in its middle.
    label: String,
) -> impl IntoView {
    (rounded_rect(rect, None), label_at(rect.centre(), None, label))
}

/// The ground of a round or a block.
fn band(rect: Rect, to: Path, lit: &'static str) -> impl IntoView + use<> {
    memoed((rect, to, lit), |&(Rect { x, y, width, height }, to, lit)| {
        let class = ["band", lit].join(" ");
        view! { <rect class=class x=x y=y width=width height=height rx="4" data-go=to.to_string() /> }.into_any()
    })
}

fn function_box(
    scene: &Scene,
    rect: Rect,
    label: String,
    of: Path,
    click: Click,
    class: String,
) -> impl IntoView + use<> {
    let is_tied = scene.dependence.as_ref().is_some_and(|dependence| dependence.tied(of).is_some());
    memoed((rect, label, of, click, class, is_tied), |&(rect, ref label, of, click, ref class, is_tied)| {
        let name = of.to_string();
        view! {
            <g
                class=class.clone()
                data-tied=is_tied
                data-open=(click == Click::Open).then(|| name.clone())
                data-go=(click == Click::GoToResult).then(|| name.clone())
                data-box=name.clone()
            >
                <LabelledRect rect label=label.clone() />
            </g>
        }
        .into_any()
    })
}

/// Where a lesson leaves a value out, its frame stays, so that no wire leads nowhere.
fn vacant_chip(scene: &Scene, chip: Chip, path: Path) -> Option<impl IntoView + use<>> {
    let digits = scene.run.value(path).filter(|_| !chip.in_binary)?.to_string().len().min(chip.limit);
    Some(rounded_rect(chip.frame(digits), Some("vacant")))
}

fn value_chip(scene: &Scene, chip: Chip, mut look: Look) -> impl IntoView + use<> {
    match chip.in_binary.then(|| scene.run.value(look.path)).flatten() {
        Some(value) if look.computed.is_some() => look.text = value.grouped_bits(),
        Some(value) => look.text = "·".repeat(value.width()),
        None => {}
    }
    memoed((chip, look), |(chip, look)| {
        let digits = look.text.chars().count();
        let beside = chip.beside(digits).zip(look.beside.as_ref()).map(|((place, anchor), (comparison, other))| {
            label_at(place, Some(["beside", anchor.class()]), [comparison.sign(), other].concat())
        });
        let [top, bottom] = chip.edges(digits);
        let changes = look.changed.clone().map(|mask| (mask, "", chip.underline(digits)));
        let tie = look.traced.as_ref().and_then(|traced| traced.tie.clone());
        let ties = tie.map(|(tie, mask)| (mask, tie.class(), if tie == Tie::Reach { bottom } else { top }));
        let strips = changes.into_iter().chain(ties).map(|(mask, class, place)| view! { <Strip mask class place /> });
        let (attributes, label) = (value_attributes(look), look.text.clone());
        view! {
            <g {..attributes}>
                <LabelledRect rect=chip.frame(digits) label />
                {beside}
                {strips.collect_view()}
            </g>
        }
        .into_any()
    })
}
