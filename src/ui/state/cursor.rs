//! Which value of the run is the current one.

use super::run::{RunState, use_run};
use crate::algorithms::{Algorithm, Rank, Run};
use crate::learn::scene::Relation;
use crate::trace::{Call, Path, Section, Stride};
use crate::ui::platform::lasting::{AppMemo, AppSignal};
use leptos::prelude::*;
use std::cmp::Ordering;
use std::sync::Arc;

/// A whole keystream's blocks are too many to light up as operands.
const MAX_LIT: usize = 16;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Move {
    Forward(Stride),
    Back(Stride),
    /// The same for a clicker, whose two keys lead into calls and out of them.
    WalkOn(Stride),
    WalkBack(Stride),
    /// To the step at this place in the current graph, or to its last.
    ToStep(usize),
    To(Path),
    /// Into the call or the function at this value.
    Into(Path),
    Out,
}

/// Where the cursor was put. That outlasts the run, so that it comes back when a slip in the form is mended.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Target {
    Start,
    /// A link names it, and no run has had it yet.
    Linked(Path),
    Reached(Algorithm, Path),
}

/// The cursor in the current run, with what is needed to relate any value to it.
#[derive(Clone, PartialEq, Eq)]
pub(crate) struct Position {
    run: Arc<Run>,
    pub at: Path,
    rank: Rank,
    operands: Vec<Rank>,
}

#[derive(Clone, Copy)]
pub(crate) struct Cursor {
    run: RunState,
    target: AppSignal<Target>,
    position: AppMemo<Position>,
    call: AppMemo<Option<Call>>,
    section: AppMemo<Section>,
    in_call: AppMemo<bool>,
    /// Where the open call was stepped into from.
    origin: StoredValue<Option<Path>>,
}

pub(crate) fn use_cursor() -> Cursor {
    expect_context()
}

impl Move {
    pub const FIRST: Self = Self::ToStep(0);
    pub const LAST: Self = Self::ToStep(usize::MAX);
}

impl Position {
    fn new(run: Arc<Run>, target: Target) -> Self {
        let at = match target {
            Target::Linked(path) => run.resolve(path).unwrap_or(run.start()),
            Target::Reached(algorithm, path) if algorithm == run.algorithm() => run.nearest(path),
            Target::Reached(..) | Target::Start => run.start(),
        };
        let operands = run.graph_of(at).node(at.name).map(|node| node.op.operands()).unwrap_or_default();
        let lit = if operands.len() > MAX_LIT { &[][..] } else { &operands };
        let operands = lit.iter().filter_map(|&name| run.rank(at.sibling(name))).collect();
        Self { at, rank: run.rank(at).unwrap_or_default(), operands, run }
    }

    pub fn relation(&self, path: Path) -> Relation {
        let Some(rank) = self.run.rank(path) else { return Relation::Later };
        match rank.cmp(&self.rank) {
            Ordering::Less if self.operands.contains(&rank) => Relation::Operand,
            Ordering::Less => Relation::Past,
            Ordering::Equal if path == self.at => Relation::Current,
            Ordering::Equal => Relation::Alias,
            Ordering::Greater => Relation::Later,
        }
    }
}

impl Cursor {
    pub(super) fn new() -> Self {
        let (run, target) = (use_run(), AppSignal::new(Target::Start));
        let position = AppMemo::new(move |_| Position::new(run.get(), target.get()));
        Effect::new(move || {
            // Once it is found, a link's place is like any other: a later edit may cut it off without a complaint.
            if let Target::Linked(path) = target.get()
                && run.is_valid()
                && let Some(path) = run.get().resolve(path)
            {
                target.set(Target::Reached(run.get().algorithm(), path));
            }
        });
        run.form.on_replaced(move || {
            let at = position.read().at;
            target.set(Target::Reached(run.get().algorithm(), at));
        });
        Self {
            run,
            target,
            position,
            call: AppMemo::new(move |_| position.read().at.call),
            section: AppMemo::new(move |_| {
                let at = position.read().at;
                run.get().graph_of(at).section_of(at.name)
            }),
            in_call: AppMemo::new(move |_| run.get().is_in_call(position.read().at)),
            origin: StoredValue::new(None),
        }
    }

    pub fn at(self) -> Path {
        self.position.read().at
    }

    /// The call of a chain that the cursor is inside.
    pub fn call(self) -> Option<Call> {
        self.call.get()
    }

    /// The round, the block or the other stretch that the cursor is in.
    pub fn section(self) -> Section {
        self.section.get()
    }

    /// Whether the cursor is among KASUMI's rounds, and not in a chain.
    pub fn is_in_call(self) -> bool {
        self.in_call.get()
    }

    /// The value that the link names, if the run has none of that name.
    pub fn missing(self) -> Option<Path> {
        let Target::Linked(path) = self.target.get() else { return None };
        (self.run.is_valid() && self.run.get().resolve(path).is_none()).then_some(path)
    }

    /// For relating many values at once.
    pub fn position(self) -> Position {
        self.position.get()
    }

    pub fn relation(self, path: Path) -> Relation {
        self.position.read().relation(path)
    }

    pub(super) fn destination(self, to: Move) -> Option<Path> {
        let (run, at) = (self.run.get(), self.at());
        match to {
            Move::Forward(stride) => run.graph_of(at).forward(at.name, stride).map(|name| at.sibling(name)),
            Move::Back(stride) => run.graph_of(at).back(at.name, stride).map(|name| at.sibling(name)),
            Move::WalkOn(stride) => run.walk_on(at, stride),
            Move::WalkBack(stride) => run.walk_back(at, stride),
            Move::ToStep(place) => Some(at.sibling(run.graph_of(at).step(place))),
            Move::To(path) => run.resolve(path),
            Move::Into(path) => run.step_into(path),
            Move::Out => {
                let origin =
                    self.origin.get_value().filter(|origin| at.call.is_some() && origin.name.call() == at.call);
                origin.and_then(|origin| run.resolve(origin)).or_else(|| run.step_out(at))
            }
        }
    }

    pub(super) fn can(self, to: Move) -> bool {
        // Any call can be entered, and finding that out by tracing it would slow every step of a chain.
        match to {
            Move::Into(path) if path.name.call().is_some() => true,
            Move::WalkOn(stride) => self.call().is_some() || self.can(Move::Forward(stride)),
            _ => self.destination(to).is_some(),
        }
    }

    /// Moves, and says whether there was anywhere to go.
    pub fn go(self, to: Move) -> bool {
        let Some(path) = self.destination(to).filter(|_| self.run.is_valid()) else { return false };
        if let Move::Into(from @ Path { call: None, .. }) = to {
            self.origin.set_value(Some(from));
        }
        self.target.set(Target::Reached(self.run.get().algorithm(), path));
        true
    }

    /// Goes where a link says.
    pub(super) fn open(self, at: Option<Path>) {
        self.origin.set_value(None);
        self.target.set(at.map_or(Target::Start, Target::Linked));
    }
}
