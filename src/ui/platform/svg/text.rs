//! The page's text as SVG's, line by line, where the browser has set it.

use super::bounds::Bounds;
use super::style::{Fonts, Style, escaped, paint};
use leptos::prelude::document;
use web_sys::Node;

/// How far down a line's box its baseline lies, in both of the app's fonts.
const BASELINE: f64 = 0.79;

/// The lines that a text node is broken into, without the spaces at their ends.
pub(super) fn lines(node: &Node) -> Option<Vec<(String, Bounds)>> {
    let (text, range) = (node.text_content()?, document().create_range().ok()?);
    let (mut lines, mut spaces, mut offset) = (Vec::<(String, Bounds)>::new(), String::new(), 0);
    for character in text.chars() {
        // The page counts in UTF-16.
        let start = offset;
        offset += if character.len_utf16() == 1 { 1 } else { 2 };
        if character.is_ascii_whitespace() {
            spaces.push(' ');
            continue;
        }
        range.set_start(node, start).and(range.set_end(node, offset)).ok()?;
        // WebKit gives a line's first character an empty box at the end of the line before, too.
        let boxes = range.get_client_rects()?;
        let (area, before) = (Bounds::from(boxes.get(boxes.length().checked_sub(1)?)?), std::mem::take(&mut spaces));
        let is_in_line = |line: Bounds| (line.top - area.top).abs() < 3.0;
        match lines.last_mut().filter(|(_, line)| is_in_line(*line)) {
            Some((words, line)) => {
                *line = line.union(area);
                words.extend(before.chars().chain([character]));
            }
            None => lines.push((character.into(), area)),
        }
    }
    Some(lines)
}

/// Another program's font is seldom as wide as ours, so a line is pinned where the style sheet aligns it.
pub(super) fn markup(words: &str, area: Bounds, style: &Style, fonts: Fonts) -> Option<String> {
    let (x, anchor) = match style.get("text-align").as_str() {
        "center" => (area.centre().0, "middle"),
        "right" | "end" => (area.right, "end"),
        _ => (area.left, "start"),
    };
    let line = if style.get("text-decoration-line") == "underline" { " text-decoration=\"underline\"" } else { "" };
    Some(format!(
        "<text x=\"{x:.1}\" y=\"{:.1}\" text-anchor=\"{anchor}\" xml:space=\"preserve\"{}{}{line}>{}</text>\n",
        area.top + BASELINE * area.height(),
        paint("fill", &style.get("color"), 1.0)?,
        style.font(fonts),
        escaped(words),
    ))
}

/// The line of a field or of a style sheet's own words, which no range can measure: the middle of `area`.
pub(super) fn line_in(area: Bounds, style: &Style) -> Bounds {
    let spare = (area.height() - 1.2 * style.number("font-size")) / 2.0;
    area.inset([spare, style.number("padding-right"), spare, style.number("padding-left")])
}
