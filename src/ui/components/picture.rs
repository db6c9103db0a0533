//! What counts as a page's picture, when that is saved or printed.

use crate::ui::platform::svg::{Fonts, Svg};
use web_sys::Element;

const PICTURE: &str = ".canvas, .call-picture, .map-parts";
const TOOLS: &str = ".tab-bar, .menu, .crumbs, .easel .route, .remark, .setting, .pan, .way-out, .travellers, .family .row, .journey [role=status], .siblings, .answer :is(input, button), progress";

/// The picture that is in `page`, as it looks now.
pub(crate) fn picture_in(page: &Element, title: &str, fonts: Fonts) -> Option<Svg> {
    Svg::of_page(&page.query_selector(PICTURE).ok()??, TOOLS, title, fonts)
}

/// The bits of the step that is in `page`, if they are set out.
pub(crate) fn working_in(page: &Element) -> Option<Svg> {
    let not_bits = format!("{TOOLS}, .sentence, .current, .cards, .quiz-progress, .hint");
    Svg::of_page(
        &page.query_selector(".inspector:has(.bits, .sbox-row)").ok()??,
        &not_bits,
        "The step, bit by bit",
        Fonts::Ours,
    )
}
