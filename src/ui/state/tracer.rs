//! Choosing the bit that is traced.

use super::cursor::{Cursor, Move};
use super::playback::Playback;
use super::run::RunState;
use super::{use_cursor, use_playback, use_run};
use crate::trace::BitPath;

#[derive(Clone, Copy)]
pub(crate) struct Tracer {
    run: RunState,
    cursor: Cursor,
    playback: Playback,
}

/// It has no state of its own: the bit is the run's, and stays while the cursor moves on.
pub(crate) fn use_tracer() -> Tracer {
    Tracer { run: use_run(), cursor: use_cursor(), playback: use_playback() }
}

impl Tracer {
    /// Goes to the bit's value, and traces the bit.
    pub fn trace(self, bit: BitPath) {
        if self.cursor.at() != bit.path {
            self.playback.steer(Move::To(bit.path));
        }
        self.run.set_traced(Some(bit));
    }

    /// The same, or stops if it is traced already.
    pub fn toggle(self, bit: BitPath) {
        if self.run.traced() == Some(bit) { self.stop() } else { self.trace(bit) }
    }

    /// Traces the neighbouring bit, round the value's ends. The first call starts at an end of the cursor's value.
    pub fn shift(self, by: isize) {
        if self.run.is_practice() {
            return;
        }
        let before = self.run.traced().filter(|traced| traced.path == self.cursor.at());
        let (path, start) = (self.cursor.at(), if by > 0 { -1 } else { 0 });
        let width = self.run.get().graph_of(path).width(path.name).cast_signed();
        let bit = (before.map_or(start, |traced| traced.bit.cast_signed()) + by).rem_euclid(width.max(1));
        self.trace(BitPath { path, bit: bit.cast_unsigned() });
    }

    pub fn stop(self) {
        self.run.set_traced(None);
    }
}
