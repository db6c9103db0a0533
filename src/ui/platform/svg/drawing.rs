//! The contents of an `<svg>` on the page, with their styles written out.

use super::children;
use super::style::{Fonts, Style, attribute, escaped, numbers, paint};
use crate::ui::platform::dom::leading_number;
use wasm_bindgen::JsCast;
use web_sys::{Element, SvgGraphicsElement};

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

/// What the style sheets give a shape or a text, as attributes.
fn appearance(element: &Element) -> Option<String> {
    let style = Style::of(element)?;
    let fill = paint("fill", &style.get("fill"), style.number("fill-opacity") * style.number("opacity"))?;
    let stroke = paint("stroke", &style.get("stroke"), style.number("opacity"))?;
    let width = style.number("stroke-width") / scale_of_stroke(element, &style);
    let outline = attribute("stroke-width", &width.to_string()) + &style.attributes(&["stroke-dasharray"]);
    let rest = match element.local_name().as_str() {
        "text" => style.font(Fonts::Ours) + &style.attributes(&["text-anchor"]),
        "rect" => {
            // Not every browser takes `rx` for a style.
            let radius = leading_number(&style.get("rx")).or_else(|| leading_number(&element.get_attribute("rx")?));
            outline + &attribute("rx", &radius.unwrap_or(0.0).to_string())
        }
        _ => outline + &style.attributes(&["stroke-linejoin", "stroke-linecap"]),
    };
    Some(fill + &stroke + &rest)
}

/// SVG 1.1 has no stroke that keeps its width, so that is divided by the drawing's scale.
fn scale_of_stroke(element: &Element, style: &Style) -> f64 {
    let keeps_width = style.get("vector-effect") == "non-scaling-stroke";
    let matrix = element.unchecked_ref::<SvgGraphicsElement>().get_screen_ctm().filter(|_| keeps_width);
    matrix.map_or(1.0, |matrix| f64::from(matrix.a().max(matrix.d())))
}

/// The transform that puts a nested `svg`'s contents where its own box and `viewBox` do.
fn placement(svg: &Element) -> Option<String> {
    let lengths = ["x", "y", "width", "height", "viewBox"].map(|name| svg.get_attribute(name).unwrap_or_default());
    let [x, y, width, height, left, top, across, down] = numbers(&lengths.join(" "))?[..] else { return None };
    let (wider, taller) = (width / across, height / down);
    Some(attribute("transform", &format!("matrix({wider} 0 0 {taller} {} {})", x - left * wider, y - top * taller)))
}

pub(super) fn contents(parent: &Element) -> Option<String> {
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

/// The contents of an `svg`, where they stand in the window.
pub(super) fn in_place(svg: &Element) -> Option<String> {
    let matrix = svg.unchecked_ref::<SvgGraphicsElement>().get_screen_ctm()?;
    let terms = [matrix.a(), matrix.b(), matrix.c(), matrix.d(), matrix.e(), matrix.f()];
    let terms = terms.map(|term| format!("{:.4}", f64::from(term))).join(" ");
    Some(format!("<g transform=\"matrix({terms})\">\n{}</g>\n", contents(svg)?))
}
