//! The box that a diagram is drawn in.

use crate::diagram::{Fit, Room, Shape};
use crate::learn::scene::Relation;
use crate::trace::Path;
use crate::ui::platform::dom::use_size;
use crate::ui::state::{use_cursor, use_lesson, use_stage};
use leptos::html::Div;
use leptos::prelude::*;

#[derive(Clone, Copy)]
pub(super) struct Frame {
    pub element: NodeRef<Div>,
    /// It is measured before it is first painted, and `None` until then.
    pub fit: Memo<Option<Fit>>,
}

/// `room` is what its drawing needs.
pub(super) fn use_frame(room: Signal<Room>) -> Frame {
    let (stage, element) = (use_stage(), NodeRef::new());
    let pixels = use_size(element);
    let most_percent = move || if stage.is_in_focus() { 300 } else { 150 };
    Frame { element, fit: Memo::new(move |_| Some(room.get().fit(pixels.get()?, most_percent()))) }
}

impl Frame {
    pub fn scrolls(self) -> bool {
        self.fit.get().is_some_and(|fit| fit.scrolls)
    }

    /// Keeps the current value in view where the drawing is taller than the box, with its operands, and what a
    /// lesson names, if they fit.
    pub fn follow_cursor(self, shapes: Memo<Vec<Shape>>) {
        /// Room for a chip's caption, and its published digits.
        const MARGIN: i32 = 30;
        let (cursor, lesson) = (use_cursor(), use_lesson());
        Effect::new(move || {
            let (Some(fit), Some(element)) = (self.fit.get().filter(|fit| fit.scrolls), self.element.get()) else {
                return;
            };
            let heights = |is_wanted: &dyn Fn(Path) -> bool| -> Vec<i32> {
                let shapes = shapes.read();
                let chips = shapes.iter().filter_map(Shape::chip);
                chips
                    .filter(|chip| is_wanted(cursor.at().sibling(chip.name)))
                    .map(|chip| fit.pixels(chip.at.1))
                    .collect()
            };
            let named = heights(&|path| lesson.names(path));
            let operands = heights(&|path| cursor.relation(path) == Relation::Operand);
            let current = heights(&|path| matches!(cursor.relation(path), Relation::Current | Relation::Alias));

            let (height, mut top) = (element.client_height(), element.scroll_top());
            for y in named.iter().chain(&operands).chain(current.first()) {
                top = top.max(y + MARGIN - height).min(y - MARGIN);
            }
            element.set_scroll_top(top);
        });
    }
}
