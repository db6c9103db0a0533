//! Any part of the page as SVG. The browser has laid it out, and this copies each box, text and drawing in its place.

use super::bounds::Bounds;
use super::style::{Fonts, Style};
use super::{boxes, children, drawing, text};
use std::fmt::Write;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlCanvasElement, HtmlInputElement, Node};

/// What is drawn so far, and how far it reaches.
pub(super) struct Tracing<'s> {
    pub markup: String,
    pub extent: Bounds,
    /// Matches the tools that are no part of a picture.
    left_out: &'s str,
    fonts: Fonts,
}

impl<'s> Tracing<'s> {
    /// All that is in `root`, even if that scrolls.
    pub fn of(root: &Element, left_out: &'s str, fonts: Fonts) -> Option<Self> {
        let mut tracing = Self { markup: String::new(), extent: Bounds::NOTHING, left_out, fonts };
        tracing.contents(root, &Style::of(root)?, Bounds::ALL);
        tracing.extent.exists().then_some(tracing)
    }

    fn put(&mut self, markup: Option<String>, area: Bounds, window: Bounds) {
        if let Some(markup) = markup.filter(|markup| !markup.is_empty() && area.within(window).exists()) {
            self.markup += &markup;
            self.extent = self.extent.union(area.within(window));
        }
    }

    /// `window` is what the boxes around it let through.
    fn element(&mut self, element: &Element, window: Bounds) -> Option<()> {
        let (style, area) = (Style::of(element)?, Bounds::from(element.get_bounding_client_rect()));
        let is_hidden = style.get("display") == "none" || style.get("clip-path").starts_with("inset(50%");
        if is_hidden || element.matches(self.left_out).ok()? || (area.height() > 0.0 && !area.within(window).exists()) {
            return None;
        }
        let turn = self.begin_turn(area, &style);
        // A panel's frame belongs to the page.
        if !element.matches(".panel").ok()? {
            let rects = element.get_client_rects();
            for part in (0..rects.length()).filter_map(|k| rects.get(k)).map(Bounds::from) {
                self.put(Some(boxes::markup(part, &style)), part, window);
            }
        }
        let scrolls = element.scroll_height() > element.client_height() + 1
            || element.scroll_width() > element.client_width() + 1;
        match element.local_name().as_str() {
            "svg" => {
                let drawn = children(element).map(|child| Bounds::from(child.get_bounding_client_rect()));
                let drawn =
                    drawn.filter(|child| child.width() + child.height() > 0.0).fold(Bounds::NOTHING, Bounds::union);
                // A lone dot has no size.
                self.put(drawing::in_place(element), if drawn.exists() { drawn } else { area }, window);
            }
            "canvas" => self.put(image(element.unchecked_ref(), area), area, window),
            "input" => self.field(&element.unchecked_ref::<HtmlInputElement>().value(), area, &style, window),
            "select" => {
                let chosen = element.query_selector(":checked").ok().flatten().and_then(|line| line.text_content());
                self.field(&chosen.unwrap_or_default(), area, &style, window);
            }
            _ if scrolls && style.get("overflow") != "visible" => {
                _ = writeln!(self.markup, "<svg{}{}>", area.attributes(), area.view_box());
                self.contents(element, &style, window.within(area));
                self.markup += "</svg>\n";
            }
            _ => self.contents(element, &style, window),
        }
        self.markup += turn;
        Some(())
    }

    /// Opens a group for a box that is turned about its middle, and gives what closes it.
    fn begin_turn(&mut self, area: Bounds, style: &Style) -> &'static str {
        let (degrees, (x, y)) = (style.number("rotate"), area.centre());
        if degrees == 0.0 {
            return "";
        }
        _ = writeln!(self.markup, "<g transform=\"rotate({degrees} {x:.1} {y:.1})\">");
        "</g>\n"
    }

    fn field(&mut self, words: &str, area: Bounds, style: &Style, window: Bounds) {
        self.put(text::markup(words, text::line_in(area, style), style, self.fonts), area, window);
    }

    fn contents(&mut self, element: &Element, style: &Style, window: Bounds) {
        self.pseudo(element, "::before", None, window);
        let mut last_line = None;
        for node in std::iter::successors(element.first_child(), Node::next_sibling) {
            match node.node_type() {
                Node::ELEMENT_NODE => _ = self.element(node.unchecked_ref(), window),
                Node::TEXT_NODE if style.get("writing-mode").starts_with("vertical") => {
                    self.upright(&node, element, style, window);
                }
                Node::TEXT_NODE => {
                    for (words, line) in text::lines(&node).unwrap_or_default() {
                        self.put(text::markup(&words, line, style, self.fonts), line, window);
                        last_line = Some(line);
                    }
                }
                _ => {}
            }
        }
        self.pseudo(element, "::after", last_line, window);
    }

    /// An axis's title, which runs down the middle of its box.
    fn upright(&mut self, node: &Node, element: &Element, style: &Style, window: Bounds) {
        let area = Bounds::from(element.get_bounding_client_rect());
        let (x, y) = area.centre();
        let line =
            text::markup(&node.text_content().unwrap_or_default(), text::line_in(area, style), style, self.fonts);
        self.put(line.map(|line| format!("<g transform=\"rotate(90 {x:.1} {y:.1})\">{line}</g>\n")), area, window);
    }

    /// A style sheet's own box or words. They are either placed absolutely, or follow `last_line`.
    fn pseudo(&mut self, element: &Element, name: &str, last_line: Option<Bounds>, window: Bounds) -> Option<()> {
        let style = Style::of_pseudo(element, name)?;
        let content = style.get("content");
        let words = content.split('"').nth(1)?;
        if style.get("position") != "absolute" {
            let line = last_line?;
            let area = Bounds { left: line.right, right: line.right + style.number("font-size") / 2.0, ..line };
            self.put(text::markup(words, area, &style, self.fonts), area, window);
            return Some(());
        }
        let around = Bounds::from(element.get_bounding_client_rect()).inset(boxes::border_widths(&Style::of(element)?));
        let (left, top) = (around.left + style.number("left"), around.top + style.number("top"));
        let [over, after, under, before] = boxes::border_widths(&style);
        let (width, height) = (style.number("width") + before + after, style.number("height") + over + under);
        let area = Bounds { left, top, right: left + width, bottom: top + height };
        let turn = self.begin_turn(area, &style);
        self.put(Some(boxes::markup(area, &style)), area, window);
        if !words.is_empty() {
            self.field(words, area, &style, window);
        }
        self.markup += turn;
        Some(())
    }
}

fn image(canvas: &HtmlCanvasElement, area: Bounds) -> Option<String> {
    let (place, dots) = (area.attributes(), canvas.to_data_url().ok()?);
    Some(format!(
        "<image{place} preserveAspectRatio=\"none\" image-rendering=\"optimizeSpeed\" xlink:href=\"{dots}\"/>\n"
    ))
}
