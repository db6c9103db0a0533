//! A drawing as a file of plain SVG 1.1. Inkscape, librsvg and slide programs drop much of what a browser understands.

use super::dom::leading_number;
use super::files;
use leptos::prelude::window;
use web_sys::{CssStyleDeclaration, Element};

/// Around everything drawn, with room for a font that is wider than this browser's.
const MARGIN: f64 = 20.0;

const KEPT_ATTRIBUTES: [&str; 11] = [
    "x",
    "y",
    "width",
    "height",
    "d",
    "aria-current",
    "data-name",
    "data-computed",
    "data-published",
    "data-flipped",
    "data-sources",
];

fn escaped(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

fn attribute(name: &str, value: &str) -> String {
    format!(" {name}=\"{}\"", escaped(value))
}

fn numbers(text: &str) -> Option<Vec<f64>> {
    text.split([' ', ',', '/']).filter(|part| !part.is_empty()).map(leading_number).collect()
}

/// A computed colour as `#rrggbb` and an opacity. A browser gives `color(srgb …)` for one that was mixed.
#[expect(clippy::cast_possible_truncation, clippy::cast_sign_loss, reason = "it is rounded, and the cast saturates")]
fn plain_colour(computed: &str) -> Option<(String, f64)> {
    let notations = [("rgb(", 1.0), ("rgba(", 1.0), ("color(srgb ", 255.0)];
    let (list, scale) =
        notations.into_iter().find_map(|(start, scale)| Some((computed.strip_prefix(start)?, scale)))?;
    let [red, green, blue, ref opacity @ ..] = numbers(list.strip_suffix(')')?)?[..] else { return None };
    let [red, green, blue] = [red, green, blue].map(|channel| (channel * scale).round() as u8);
    Some((format!("#{red:02x}{green:02x}{blue:02x}"), opacity.first().copied().unwrap_or(1.0)))
}

/// The attributes that give a `fill` or a `stroke` this computed colour.
fn paint(name: &str, computed: &str) -> Option<String> {
    if computed == "none" {
        return Some(attribute(name, "none"));
    }
    Some(match plain_colour(computed)? {
        (_, 0.0) => attribute(name, "none"),
        (colour, 1.0) => attribute(name, &colour),
        (colour, opacity) => attribute(name, &colour) + &attribute(&format!("{name}-opacity"), &opacity.to_string()),
    })
}

fn style_of(element: &Element) -> Option<CssStyleDeclaration> {
    window().get_computed_style(element).ok()?
}

/// What the style sheets give a shape or a text, as attributes.
fn appearance(element: &Element) -> Option<String> {
    let style = style_of(element)?;
    let get = |property| style.get_property_value(property).ok();
    let properties: &[&str] = match element.local_name().as_str() {
        "text" => &["font-family", "font-size", "font-weight", "text-anchor"],
        "rect" => &["stroke-width", "stroke-dasharray", "rx"],
        _ => &["stroke-width", "stroke-dasharray", "stroke-linejoin"],
    };
    let mut written = paint("fill", &get("fill")?)? + &paint("stroke", &get("stroke")?)?;
    for &property in properties {
        // Not every browser takes `rx` for a style.
        let value = get(property).filter(|value| !value.is_empty()).or_else(|| element.get_attribute(property))?;
        written += &attribute(property, &value.replace("px", ""));
    }
    Some(written)
}

/// The transform that puts a nested `svg`'s contents where its own box and `viewBox` do.
fn placement(svg: &Element) -> Option<String> {
    let lengths = ["x", "y", "width", "height", "viewBox"].map(|name| svg.get_attribute(name).unwrap_or_default());
    let [x, y, width, height, left, top, across, down] = numbers(&lengths.join(" "))?[..] else { return None };
    let (wider, taller) = (width / across, height / down);
    Some(attribute("transform", &format!("matrix({wider} 0 0 {taller} {} {})", x - left * wider, y - top * taller)))
}

fn children(parent: &Element) -> impl Iterator<Item = Element> {
    std::iter::successors(parent.first_element_child(), Element::next_element_sibling)
}

fn contents(parent: &Element) -> Option<String> {
    children(parent).map(|child| markup(&child)).collect()
}

fn markup(element: &Element) -> Option<String> {
    let kept = |name: &&str| Some(attribute(name, &element.get_attribute(name)?));
    let kept: String = KEPT_ATTRIBUTES.iter().filter_map(kept).collect();
    Some(match element.local_name().as_str() {
        "svg" => format!("<g{}>\n{}</g>\n", placement(element)?, contents(element)?),
        "g" => format!("<g{kept}>\n{}</g>\n", contents(element)?),
        "text" => format!("<text{kept}{}>{}</text>\n", appearance(element)?, escaped(&element.text_content()?)),
        shape => format!("<{shape}{kept}{}/>\n", appearance(element)?),
    })
}

/// The left, top, width and height of all that `svg` draws, with a margin.
fn extent(svg: &Element) -> [f64; 4] {
    let origin = svg.get_bounding_client_rect();
    let (mut left, mut top, mut right, mut bottom) = (f64::MAX, f64::MAX, f64::MIN, f64::MIN);
    for rect in children(svg).map(|child| child.get_bounding_client_rect()).filter(|rect| rect.width() > 0.0) {
        (left, top) = (left.min(rect.left()), top.min(rect.top()));
        (right, bottom) = (right.max(rect.right()), bottom.max(rect.bottom()));
    }
    let (x, y) = (left - origin.left() - MARGIN, top - origin.top() - MARGIN);
    [x, y, right - left + 2.0 * MARGIN, bottom - top + 2.0 * MARGIN].map(f64::round)
}

fn standalone(svg: &Element, title: &str, description: &str) -> Option<String> {
    let [x, y, width, height] = extent(svg);
    let size = format!("width=\"{width}\" height=\"{height}\"");
    // The text's colours were chosen for the panel's, so that goes with it.
    let paper = paint("fill", &style_of(svg)?.get_property_value("background-color").ok()?)?;
    Some(format!(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n\
         <svg xmlns=\"http://www.w3.org/2000/svg\" {size} viewBox=\"{x} {y} {width} {height}\">\n\
         <title>{}</title>\n<desc>{}</desc>\n<rect x=\"{x}\" y=\"{y}\" {size}{paper}/>\n{}</svg>\n",
        escaped(title),
        escaped(description),
        contents(svg)?
    ))
}

/// Saves `svg`, which must be in the page at a pixel to the unit, as the file `name`.
pub(crate) fn save(name: &str, svg: &Element, title: &str, description: &str) {
    match standalone(svg, title, description) {
        Some(file) => files::save(name, "image/svg+xml", file.as_bytes()),
        None => _ = window().alert_with_message("This browser cannot turn the diagram into a file."),
    }
}
