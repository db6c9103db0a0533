//! A box's background, borders and sharp shadows as SVG shapes.

use super::bounds::Bounds;
use super::style::{Style, attribute, is_visible, numbers, paint};

const SIDES: [&str; 4] = ["top", "right", "bottom", "left"];

pub(super) fn border_widths(style: &Style) -> [f64; 4] {
    SIDES.map(|side| style.number(&format!("border-{side}-width")))
}

fn outline(points: &[(f64, f64)]) -> String {
    format!("M{}z", points.iter().map(|(x, y)| format!("{x:.1} {y:.1}")).collect::<Vec<_>>().join(" "))
}

fn filled(outline: &str, colour: &str) -> Option<String> {
    Some(format!("<path d=\"{outline}\" fill-rule=\"evenodd\"{}/>\n", paint("fill", colour, 1.0)?))
}

fn stroke(colour: &str, width: f64, kind: &str) -> Option<String> {
    let dashes = if kind == "solid" { String::new() } else { attribute("stroke-dasharray", "5 4") };
    Some(format!(" fill=\"none\"{} stroke-width=\"{width}\"{dashes}", paint("stroke", colour, 1.0)?))
}

fn rounded(area: Bounds, style: &Style, painted: &str) -> String {
    let radius = style.number("border-top-left-radius").min(area.height() / 2.0);
    format!("<rect{} rx=\"{radius:.1}\"{painted}/>\n", area.attributes())
}

/// Unlike sides meet on the diagonal, which is also how a style sheet makes an arrowhead.
fn borders(area: Bounds, style: &Style) -> Option<String> {
    let widths = border_widths(style);
    let side = |k: usize| {
        let get = |part| style.get(&format!("border-{}-{part}", SIDES[k]));
        Some((get("color"), widths[k], get("style"))).filter(|(colour, width, _)| *width > 0.0 && is_visible(colour))
    };
    let sides = [0, 1, 2, 3].map(side);
    let middle = area.inset(widths.map(|width| width / 2.0));
    if let Some((colour, width, kind)) = sides[0].as_ref().filter(|_| sides.iter().all(|side| *side == sides[0])) {
        return Some(rounded(middle, style, &stroke(colour, *width, kind)?));
    }
    let (outer, inner) = (area.corners(), area.inset(widths).corners());
    let draw = |(k, side): (usize, Option<(String, f64, String)>)| {
        let ((colour, width, kind), next) = (side?, (k + 1) % 4);
        if kind == "solid" {
            return filled(&outline(&[outer[k], outer[next], inner[next], inner[k]]), &colour);
        }
        let line = outline(&[middle.corners()[k], middle.corners()[next]]);
        Some(format!("<path d=\"{}\"{}/>\n", line.trim_end_matches('z'), stroke(&colour, width, &kind)?))
    };
    Some(sides.into_iter().enumerate().filter_map(draw).collect())
}

/// A shadow with no blur is a line along one or more sides.
fn shadow(area: Bounds, style: &Style) -> Option<String> {
    let computed = style.get("box-shadow");
    let (colour, lengths) = computed.split_inclusive(')').next().zip(computed.split_once(") "))?;
    let [x, y, 0.0, spread] = numbers(lengths.1.trim_end_matches(" inset"))?[..] else { return None };
    let moved = area.inset([y, -x, -y, x]);
    let (outer, hole) =
        if computed.ends_with("inset") { (area, moved.inset([spread; 4])) } else { (moved.inset([-spread; 4]), area) };
    filled(&(outline(&outer.corners()) + &outline(&hole.within(outer).corners())), colour)
}

fn outer_line(area: Bounds, style: &Style) -> Option<String> {
    let (kind, width) = (style.get("outline-style"), style.number("outline-width"));
    let painted = stroke(&style.get("outline-color"), width, &kind).filter(|_| kind != "none" && width > 0.0)?;
    Some(rounded(area.inset([-width / 2.0; 4]), style, &painted))
}

/// Empty for a box that paints nothing.
pub(super) fn markup(area: Bounds, style: &Style) -> String {
    let colour = style.get("background-color");
    let ground = paint("fill", &colour, 1.0).filter(|_| is_visible(&colour)).map(|fill| rounded(area, style, &fill));
    [ground, shadow(area, style), borders(area, style), outer_line(area, style)].into_iter().flatten().collect()
}
