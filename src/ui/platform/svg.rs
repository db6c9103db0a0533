//! A diagram as an SVG file that needs nothing else.

use crate::diagram::Size;
use leptos::prelude::window;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::Element;

const PAINT: [&str; 10] = [
    "fill",
    "stroke",
    "stroke-width",
    "stroke-dasharray",
    "stroke-linejoin",
    "font-family",
    "font-size",
    "font-weight",
    "text-anchor",
    "letter-spacing",
];

/// Copies what the style sheet gives each element into attributes, which slide programs understand.
fn freeze(live: &Element, copy: &Element) -> Result<(), JsValue> {
    if let Some(style) = window().get_computed_style(live)? {
        for property in PAINT {
            copy.set_attribute(property, &style.get_property_value(property)?)?;
        }
    }
    copy.remove_attribute("class")?;
    let mut children = live.first_element_child().zip(copy.first_element_child());
    while let Some((live, copy)) = children {
        freeze(&live, &copy)?;
        children = live.next_element_sibling().zip(copy.next_element_sibling());
    }
    Ok(())
}

pub(crate) fn standalone(svg: &Element, Size { width, height }: Size) -> Result<String, JsValue> {
    let copy: Element = svg.clone_node_with_deep(true)?.unchecked_into();
    freeze(svg, &copy)?;
    // The text's colours were chosen for the panel's, so that goes with it.
    let paper = window()
        .get_computed_style(svg)?
        .map_or(Ok(String::new()), |style| style.get_property_value("background-color"))?;
    let margin = 8;
    let (width, height) = (width + 2 * margin, height + 2 * margin);
    Ok(format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" viewBox=\"-{margin} -{margin} {width} {height}\">\
         <rect x=\"-{margin}\" y=\"-{margin}\" width=\"{width}\" height=\"{height}\" fill=\"{paper}\"/>{}</svg>\n",
        copy.inner_html()
    ))
}
