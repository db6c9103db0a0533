//! A layout's shapes in SVG. Like shapes take each other's elements, so that a new round changes only words and digits.

use crate::algorithms::words::glossary::Term;
use crate::diagram::{Chip, Click, Layer, Rect, Shape, Tone};
use crate::learn::dependence::Tie;
use crate::learn::scene::{Beside, Look, Relation, Scene};
use crate::trace::{Call, Name, Path, Wire};
use crate::ui::components::classes::CssClass;
use crate::ui::components::value::{Strip, value_attributes};
use crate::ui::platform::lasting::InPlace;
use crate::ui::state::{use_cursor, use_lesson, use_run};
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
        let (position, current, is_calm, call) = (cursor.position(), cursor.section(), lesson.is_calm(), call.get());
        let relation = |name| position.relation(Path { call, name });
        let of_shape = |shape: &Shape| match *shape {
            Shape::Band { section, .. } => Some(if section == current { Relation::Current } else { Relation::Past }),
            Shape::Function { of, .. } if is_inside(position.at.name, of) => Some(Relation::Current),
            Shape::Wire { of, .. } | Shape::Function { of, .. } => Some(progress(relation(of))),
            Shape::Chip(Chip { name, .. }) => {
                Some(relation(name)).filter(|&relation| !is_calm || lesson.draws(Path { call, name }, relation))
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
    let draw = move |(shape, relation, call): (Shape, Option<Relation>, Option<Call>)| {
        let (path, lit) =
            (|name| Path { call, name }, relation.map_or("", |relation| lighting.shown(relation).class()));
        match shape {
            Shape::Band { rect, to, .. } => band(rect, path(to), lit).into_any(),
            Shape::Wire { outline, tone, .. } => {
                view! { <path class=[tone.class(), lit].join(" ") d=outline /> }.into_any()
            }
            Shape::Function { rect, label, of, click, is_off } => {
                let class = ["function", lit, if is_off { Tone::Off.class() } else { "" }].join(" ");
                function_box(&run.scene(), rect, label, path(of), click, class).into_any()
            }
            Shape::Chip(chip) => {
                let scene = run.scene();
                let Some(mut look) = relation.and_then(|relation| scene.look(path(chip.name), relation, chip.limit))
                else {
                    return vacant_chip(&scene, chip, path(chip.name)).into_any();
                };
                look.relation = lighting.shown(look.relation);
                // A lesson does without the published digits.
                look.beside.take_if(|(comparison, _)| *comparison == Beside::PublishedAgrees && lesson.is_calm());
                value_chip(&scene, chip, look).into_any()
            }
            other => lettering(other),
        }
    };
    let in_layer = move |layer: Layer| {
        let items = move || {
            let (shapes, relations, call) = (shapes.read(), relations.read(), call.get());
            let own = shapes.iter().zip(relations.iter()).filter(|(shape, _)| shape.layer() == layer);
            own.map(|(shape, &relation)| (shape.clone(), relation, call)).collect()
        };
        view! { <InPlace each=items children=draw /> }
    };
    Layer::ALL.map(in_layer)
}

/// A shape that shows no run: an enclosure, a segment of a bar, or words, which explain themselves if they are a term.
pub(super) fn lettering(shape: Shape) -> AnyView {
    match shape {
        Shape::Enclosure(rect) => view! { <RoundedRect rect attr:class="enclosure" /> }.into_any(),
        Shape::Segment { rect, label, shade } => view! {
            <g class=["segment", shade.class()].join(" ")>
                <LabelledRect rect label />
            </g>
        }
        .into_any(),
        Shape::Text { at: (x, y), text, style } => {
            let class = [style.anchor.class(), style.tone.class(), if style.strong { "strong" } else { "" }].join(" ");
            let term = Term::find(&text).map(|term| term.word);
            view! {
                <text class=class x=x y=y + BASELINE data-term=term>
                    {text}
                </text>
            }
            .into_any()
        }
        Shape::Band { .. } | Shape::Wire { .. } | Shape::Function { .. } | Shape::Chip(_) => ().into_any(),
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

/// The ground of a round or a block.
fn band(rect: Rect, to: Path, lit: &str) -> impl IntoView + use<> {
    view! { <RoundedRect rect attr:class=["band", lit].join(" ") attr:data-go=to.to_string() /> }
}

fn function_box(
    scene: &Scene,
    rect: Rect,
    label: String,
    of: Path,
    click: Click,
    class: String,
) -> impl IntoView + use<> {
    let name = of.to_string();
    view! {
        <g
            class=class
            data-tied=scene.dependence.as_ref().is_some_and(|dependence| dependence.tied(of).is_some())
            data-open=(click == Click::Open).then(|| name.clone())
            data-go=(click == Click::GoToResult).then(|| name.clone())
            data-box=name.clone()
        >
            <LabelledRect rect label />
        </g>
    }
}

/// Where a lesson leaves a value out, its frame stays, so that no wire leads nowhere.
fn vacant_chip(scene: &Scene, chip: Chip, path: Path) -> Option<impl IntoView + use<>> {
    let digits = scene.run.value(path).filter(|_| !chip.in_binary)?.to_string().len().min(chip.limit);
    Some(view! { <RoundedRect rect=chip.frame(digits) attr:class="vacant" /> })
}

fn value_chip(scene: &Scene, chip: Chip, look: Look) -> impl IntoView + use<> {
    let attributes = value_attributes(&look);
    let label = match chip.in_binary.then(|| scene.run.value(look.path)).flatten() {
        Some(value) if look.computed.is_some() => value.grouped_bits(),
        Some(value) => "·".repeat(value.width()),
        None => look.text,
    };
    let digits = label.chars().count();
    let beside = chip.beside(digits).zip(look.beside).map(|(((x, y), anchor), (comparison, other))| {
        view! {
            <text class=["beside", anchor.class()].join(" ") x=x y=y + BASELINE>
                {[comparison.sign(), &other].concat()}
            </text>
        }
    });
    let [top, bottom] = chip.edges(digits);
    let changes = look.changed.map(|mask| (mask, "", chip.underline(digits)));
    let tie = look.traced.and_then(|traced| traced.tie);
    let ties = tie.map(|(tie, mask)| (mask, tie.class(), if tie == Tie::Reach { bottom } else { top }));
    let strips = changes.into_iter().chain(ties).map(|(mask, class, place)| view! { <Strip mask class place /> });
    view! {
        <g {..attributes}>
            <LabelledRect rect=chip.frame(digits) label />
            {beside}
            {strips.collect_view()}
        </g>
    }
}
