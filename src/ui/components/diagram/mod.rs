//! The diagrams: three zoom levels of a KASUMI call, or the chain.

mod chain;
mod drawing;
mod frame;
mod panel;
mod zoom;

use crate::trace::Path;
use crate::ui::state::{Cursor, use_cursor};
use chain::ChainStrip;
use leptos::prelude::*;
use zoom::ZoomLevels;

#[component]
pub(super) fn Diagrams() -> impl IntoView {
    let cursor = use_cursor();
    view! {
        <Show when=move || cursor.is_in_call() fallback=ChainStrip>
            <ZoomLevels />
        </Show>
    }
}

/// Where the user has chosen to look, away from the cursor. That lasts until the cursor next moves.
#[derive(Clone, Copy)]
struct LookAside<T: 'static> {
    cursor: Cursor,
    chosen: RwSignal<Option<(T, Path)>>,
}

impl<T: Copy + Send + Sync> LookAside<T> {
    fn new() -> Self {
        Self { cursor: use_cursor(), chosen: RwSignal::new(None) }
    }

    fn get(self) -> Option<T> {
        self.chosen.get().filter(|&(_, at)| at == self.cursor.at()).map(|(chosen, _)| chosen)
    }

    fn set(self, chosen: T) {
        self.chosen.set(Some((chosen, self.cursor.at())));
    }
}
