//! The brief motion that shows what a move did. The move itself never waits for it.

use super::cursor::{Cursor, Move, use_cursor};
use super::run::{RunState, use_run};
use super::stage::{StageState, use_stage};
use crate::algorithms::kasumi::layout::Zoom;
use crate::trace::{Call, Path};
use crate::ui::platform::dom::{centre_of, use_media};
use crate::ui::platform::lasting::AppSignal;
use leptos::prelude::*;

/// Moves that come quicker than this get no motion, which would only flicker.
const HURRY_MS: f64 = 250.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Motion {
    /// The operands run along their wires to the result.
    Travel,
    /// The diagram grows out of its box, which was at this point of the window if it was in view.
    ZoomIn(Option<(f64, f64)>),
    ZoomOut,
}

#[derive(Clone, Copy)]
pub(crate) struct MotionState {
    run: RunState,
    cursor: Cursor,
    stage: StageState,
    is_reduced: Signal<bool>,
    /// With the step that it belongs to.
    current: AppSignal<Option<(Path, Motion)>>,
    moved_ms: StoredValue<f64>,
}

pub(crate) fn use_motion() -> MotionState {
    expect_context()
}

impl MotionState {
    pub(super) fn new() -> Self {
        Self {
            run: use_run(),
            cursor: use_cursor(),
            stage: use_stage(),
            is_reduced: use_media("(prefers-reduced-motion: reduce)"),
            current: AppSignal::new(None),
            moved_ms: StoredValue::new(0.0),
        }
    }

    pub fn current(self) -> Option<(Path, Motion)> {
        self.current.get().filter(|&(at, _)| at == self.cursor.at())
    }

    pub fn end(self) {
        if self.current.read_untracked().is_some() {
            self.current.set(None);
        }
    }

    /// Starts the motion for a move that has just been made, while the page still shows the step that it was `from`.
    pub(super) fn follow(self, from: Path, made: Move) {
        let now = js_sys::Date::now();
        let is_hurried = now - self.moved_ms.get_value() < HURRY_MS;
        self.moved_ms.set_value(now);
        if is_hurried || self.is_reduced.get() {
            return self.end();
        }
        let to = self.cursor.at();
        self.current.set(Some((to, self.between(from, to, made))));
    }

    fn between(self, from: Path, to: Path, made: Move) -> Motion {
        let run = self.run.get();
        let zoom = |at| run.is_in_call(at).then(|| Zoom::at(&run, at));
        let out_of = |result: Option<Path>| {
            Motion::ZoomIn(result.and_then(|result| centre_of(&format!(".drawing [data-box='{result}']"))))
        };
        // Levels that stand side by side stay where they are, unless one is opened on purpose.
        let changes_diagram = self.stage.is_in_focus() || matches!(made, Move::Into(_));
        match (zoom(from), zoom(to)) {
            (None, Some(_)) => out_of(to.call.map(Call::output).map(Path::from)),
            (Some(_), None) => Motion::ZoomOut,
            _ if changes_diagram && made == Move::Out => Motion::ZoomOut,
            (Some(before), Some(after))
                if changes_diagram && (after.level > before.level || matches!(made, Move::Into(_))) =>
            {
                out_of(after.figure(after.level).function().map(|name| to.sibling(name)))
            }
            (Some(before), Some(after)) if changes_diagram && after.level < before.level => Motion::ZoomOut,
            _ => Motion::Travel,
        }
    }
}
