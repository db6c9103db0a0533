//! The motion in a diagram. The style sheet runs it, and it is dropped when it ends.

use super::drawing::LabelledRect;
use crate::diagram::{Chip, Shape, Side, journeys, path_data};
use crate::trace::Path;
use crate::ui::platform::lasting::Each;
use crate::ui::state::{Motion, use_motion, use_run};
use crate::wording::shorten;
use leptos::html::Div;
use leptos::prelude::*;

/// The most digits that a value carries on its way.
const DIGITS: usize = 9;

/// Copies of the current step's operands, which run along their wires to its result.
#[component]
pub(super) fn Travellers(
    /// The drawing's shapes.
    shapes: Memo<Vec<Shape>>,
    /// The drawing's `viewBox`.
    view_box: Signal<Option<String>>,
) -> impl IntoView {
    let (run, motion) = (use_run(), use_motion());
    let step = move || motion.current().filter(|&(_, motion)| motion == Motion::Travel).map(|(at, _)| at);
    let travellers = move |at: Path| {
        let graph = untrack(|| run.get()).graph_of(at);
        let traveller = |(name, route): (_, Vec<_>)| {
            let label = shorten(&graph.value(name).filter(|value| value.width() <= 512)?.to_string(), DIGITS);
            let chip = Chip { at: (0, 0), name, side: Side::Nowhere, limit: DIGITS, in_binary: false };
            Some(view! {
                <g style:offset-path=format!("path('{}')", path_data(&route))>
                    <LabelledRect rect=chip.frame(label.chars().count()) label />
                </g>
            })
        };
        let travellers: Vec<_> =
            journeys(&shapes.read_untracked(), &graph, at.name).into_iter().filter_map(traveller).collect();
        // A layer of their own spares the drawing being painted again in every frame, and keeps them out of a saved file.
        (!travellers.is_empty()).then(|| {
            view! {
                <svg class="travellers" aria-hidden="true" viewBox=view_box on:animationend=move |_| motion.end()>
                    {travellers}
                </svg>
            }
        })
    };
    // Each step has elements of its own, so that its motion starts from the beginning.
    view! { <Each each=step key=|&at| at children=travellers /> }
}

/// How a panel zooms: the style sheet's name for that, and the point of the panel that stays still.
#[derive(Clone, PartialEq, Eq)]
pub(super) struct Zooming {
    pub direction: &'static str,
    pub origin: Option<String>,
}

/// The zoom of `panel`, which has one only while it `holds_cursor`.
pub(super) fn use_zooming(panel: NodeRef<Div>, holds_cursor: Signal<bool>) -> Memo<Option<Zooming>> {
    let motion = use_motion();
    Memo::new(move |_| match motion.current().filter(|_| holds_cursor.get())?.1 {
        Motion::Travel => None,
        Motion::ZoomOut => Some(Zooming { direction: "out", origin: None }),
        Motion::ZoomIn(from) => {
            // The panel's own place would be thrown off by a zoom that has begun, and its parent's is not.
            let (panel, parent) = panel.get().and_then(|panel| panel.parent_element().map(|parent| (panel, parent)))?;
            let origin = from.map(|(x, y)| {
                let corner = parent.get_bounding_client_rect();
                format!("{}px {}px", x - corner.x() - f64::from(panel.offset_left()), y - corner.y())
            });
            Some(Zooming { direction: "in", origin })
        }
    })
}
