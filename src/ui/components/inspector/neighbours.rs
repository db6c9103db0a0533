//! What the current value is made from and what is made from it, each a way to go there.

use crate::learn::scene::Look;
use crate::trace::{Name, Op};
use crate::ui::components::value::Digits;
use crate::ui::state::{use_cursor, use_run};
use crate::wording::thousands;
use leptos::prelude::*;

/// A longer list is cut short.
const MAX_LISTED: usize = 8;

#[component]
pub(super) fn Neighbours() -> impl IntoView {
    let (run, cursor) = (use_run(), use_cursor());
    move || {
        let (scene, at) = (run.scene(), cursor.at());
        let graph = scene.run.graph_of(at);
        let neighbour = |name: Name| {
            let path = at.sibling(name);
            Some((scene.run.label(path), scene.look(path, cursor.relation(path), 17)?))
        };
        let (operands, users) = (graph.op(at.name).map(Op::operands).unwrap_or_default(), graph.users(at.name));
        let (operand_count, user_count) = (operands.len(), users.len());
        let operands = operands.into_iter().take(MAX_LISTED).filter_map(neighbour).collect();
        let users = users.take(MAX_LISTED).filter_map(|node| neighbour(node.name)).collect();
        view! {
            <NeighbourList title="Comes from" listed=operands total=operand_count />
            <NeighbourList title="Goes to" listed=users total=user_count />
        }
    }
}

#[component]
fn NeighbourList(
    /// How they are related to the current value.
    title: &'static str,
    /// The first few, each with its label.
    listed: Vec<(String, Look)>,
    /// How many there are in all.
    total: usize,
) -> impl IntoView {
    let more = (total > listed.len()).then(|| format!("and {} more", thousands(total - listed.len())));
    let button = move |(label, look): (String, Look)| {
        let path = look.path;
        view! {
            <button type="button" class="neighbour" data-go=path.to_string()>
                <span>{label}</span>
                <Digits look />
            </button>
        }
    };
    (total > 0).then(|| {
        view! {
            <div class="neighbours">
                <h3>{title}</h3>
                {listed.into_iter().map(button).collect_view()}
                {more.map(|more| view! { <p class="quiet">{more}</p> })}
            </div>
        }
    })
}
