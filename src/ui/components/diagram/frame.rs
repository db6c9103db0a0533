//! Fits a drawing to the room that it is given.

use crate::diagram::Size;
use crate::ui::platform::dom::use_size;
use crate::ui::state::{DiagramSlot, use_stage};
use leptos::html::Div;
use leptos::prelude::*;

/// The box that a diagram is drawn in.
#[derive(Clone, Copy)]
pub(super) struct Frame {
    pub slot: DiagramSlot,
    pub element: NodeRef<Div>,
    /// In the drawing's own units. It is measured before it is first painted, and `None` until then.
    pub size: Memo<Option<Size>>,
}

/// The drawing's own units for a box of `pixels`. It is magnified with the box, up to `most` percent.
fn fit(pixels: Size, least: Size, most: i32) -> Size {
    let percent = (100 * pixels.width / least.width).min(100 * pixels.height / least.height).clamp(1, most);
    Size { width: 100 * pixels.width / percent, height: 100 * pixels.height / percent }
}

/// `least` is the room that the slot's drawings need at full size.
pub(super) fn use_frame(slot: DiagramSlot, least: Size) -> Frame {
    let (stage, element) = (use_stage(), NodeRef::new());
    let pixels = use_size(element);
    let size = Memo::new(move |last: Option<&Option<Size>>| {
        let pixels = pixels.get()?;
        if pixels.width == 0 || pixels.height == 0 {
            // A hidden frame keeps the drawing that it has.
            return last.copied().flatten().or(Some(least));
        }
        let most = match slot {
            _ if stage.is_presenting() => 300,
            // A chain gains more from another column than from larger digits.
            DiagramSlot::Chain => (pixels.width / 11).clamp(100, 150),
            DiagramSlot::Zoom(_) => 150,
        };
        Some(fit(pixels, least, most))
    });
    Frame { slot, element, size }
}
