//! Choosing the bit that is traced. That never moves the cursor, and a move never changes the bit.

use super::cursor::Cursor;
use super::lesson::LessonState;
use super::run::RunState;
use super::tables::TableState;
use super::{use_cursor, use_lesson, use_run, use_tables};
use crate::algorithms::Tab;
use crate::trace::{BitPath, Path};

#[derive(Clone, Copy)]
pub(crate) struct Tracer {
    run: RunState,
    cursor: Cursor,
    lesson: LessonState,
    tables: TableState,
}

pub(crate) fn use_tracer() -> Tracer {
    Tracer { run: use_run(), cursor: use_cursor(), lesson: use_lesson(), tables: use_tables() }
}

impl Tracer {
    pub fn trace(self, bit: Option<BitPath>) {
        self.run.set_traced(bit);
    }

    pub fn stop(self) {
        self.trace(None);
    }

    /// Opens the table with the bits to pick from, and with the growth of dependence.
    pub fn show_table(self) {
        self.lesson.explore();
        self.tables.choose_tab(Tab::Dependence);
    }

    /// Traces the bit, or stops if it is traced already.
    pub fn toggle(self, bit: BitPath) {
        self.trace(Some(bit).filter(|&bit| self.run.traced() != Some(bit)));
    }

    /// Traces the next bit of the cursor's value, or the one before.
    pub fn shift(self, by: isize) {
        self.shift_in(self.cursor.at(), by);
    }

    /// The same in any value, round its ends. If none of its bits is traced, it starts at one end.
    pub fn shift_in(self, path: Path, by: isize) {
        if self.run.is_practice() {
            return;
        }
        let before = self.run.traced().filter(|traced| traced.path == path).map(|traced| traced.bit.cast_signed());
        let width = self.run.get().graph_of(path).width(path.name).cast_signed();
        let bit = (before.unwrap_or(if by > 0 { -1 } else { 0 }) + by).rem_euclid(width.max(1));
        self.trace(Some(BitPath { path, bit: bit.cast_unsigned() }));
    }
}
