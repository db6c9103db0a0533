//! Pictures as plain SVG 1.1. Inkscape, librsvg and slide programs drop much of what a browser understands.

mod bounds;
mod boxes;
mod drawing;
mod page;
mod style;
mod text;

pub(crate) use style::Fonts;

use super::files;
use bounds::Bounds;
use leptos::prelude::window;
use page::Tracing;
use style::{Style, escaped, paint};
use web_sys::Element;

/// Around everything drawn, with room for a font that is wider than this browser's.
const MARGIN: f64 = 20.0;

/// An `<svg>` element that needs no style sheet.
#[derive(Clone)]
pub(crate) struct Svg {
    /// Every text in it is escaped, so a page can take it as it is.
    pub markup: String,
    pub width: f64,
}

fn children(parent: &Element) -> impl Iterator<Item = Element> {
    std::iter::successors(parent.first_element_child(), Element::next_element_sibling)
}

/// The text's colours were chosen for the panel's, so that goes with it.
fn paper(element: &Element) -> Option<String> {
    let panel = element.query_selector(".panel").ok()?.or(element.closest("svg, .panel").ok()?)?;
    paint("fill", &Style::of(&panel)?.get("background-color"), 1.0)
}

impl Svg {
    fn new(element: &Element, extent: Bounds, markup: &str, title: &str, description: &str) -> Option<Self> {
        let markup = format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" xmlns:xlink=\"http://www.w3.org/1999/xlink\"{}{}>\n\
             <title>{}</title>\n<desc>{}</desc>\n<rect{}{}/>\n{markup}</svg>\n",
            extent.size(),
            extent.view_box(),
            escaped(title),
            escaped(description),
            extent.attributes(),
            paper(element)?,
        );
        Some(Self { markup, width: extent.width() })
    }

    /// All that `svg` draws. It must be in the page at a pixel to the unit.
    pub fn of_drawing(svg: &Element, title: &str, description: &str) -> Option<Self> {
        let Bounds { left, top, .. } = svg.get_bounding_client_rect().into();
        let drawn = children(svg).map(|child| Bounds::from(child.get_bounding_client_rect()));
        let drawn = drawn.filter(|child| child.width() > 0.0).fold(Bounds::NOTHING, Bounds::union);
        let extent = drawn.inset([-top, left, top, -left]).inset([-MARGIN; 4]);
        Self::new(svg, extent, &drawing::contents(svg)?, title, description)
    }

    /// What is in `root` as it looks now, but for whatever matches `left_out`. `None` if that is nothing.
    pub fn of_page(root: &Element, left_out: &str, title: &str, fonts: Fonts) -> Option<Self> {
        let Tracing { markup, extent, .. } = Tracing::of(root, left_out, fonts)?;
        Self::new(root, extent.inset([-MARGIN / 2.0; 4]), &markup, title, "")
    }
}

pub(crate) fn save(name: &str, svg: Option<Svg>) {
    match svg {
        Some(Svg { markup, .. }) => {
            files::save(
                name,
                "image/svg+xml",
                format!("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n{markup}").as_bytes(),
            );
        }
        None => _ = window().alert_with_message("This browser cannot turn the picture into a file."),
    }
}
