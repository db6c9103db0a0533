//! What the style sheets give an element, as SVG's attributes.

use crate::ui::platform::dom::leading_number;
use leptos::prelude::window;
use web_sys::{CssStyleDeclaration, Element};

/// Which fonts a picture will be shown in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Fonts {
    Ours,
    TheReaders,
}

pub(super) struct Style(CssStyleDeclaration);

pub(super) fn escaped(text: &str) -> String {
    // XML has no way to write a control character.
    text.replace(char::is_control, " ")
        .replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
        .replace('"', "&quot;")
}

pub(super) fn attribute(name: &str, value: &str) -> String {
    format!(" {name}=\"{}\"", escaped(value))
}

pub(super) fn numbers(text: &str) -> Option<Vec<f64>> {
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

/// The attributes that give a `fill` or a `stroke` this computed colour, made `faint` times as opaque.
pub(super) fn paint(name: &str, computed: &str, faint: f64) -> Option<String> {
    if computed == "none" {
        return Some(attribute(name, "none"));
    }
    let (colour, opacity) = plain_colour(computed)?;
    Some(match opacity * faint {
        0.0 => attribute(name, "none"),
        1.0 => attribute(name, &colour),
        opacity => attribute(name, &colour) + &attribute(&format!("{name}-opacity"), &opacity.to_string()),
    })
}

pub(super) fn is_visible(colour: &str) -> bool {
    plain_colour(colour).is_some_and(|(_, opacity)| opacity > 0.0)
}

impl Style {
    pub fn of(element: &Element) -> Option<Self> {
        window().get_computed_style(element).ok()?.map(Self)
    }

    /// That of its `::before` or `::after`, if it has one.
    pub fn of_pseudo(element: &Element, name: &str) -> Option<Self> {
        let style = Self(window().get_computed_style_with_pseudo_elt(element, name).ok()??);
        style.get("content").starts_with('"').then_some(style)
    }

    pub fn get(&self, property: &str) -> String {
        self.0.get_property_value(property).unwrap_or_default()
    }

    /// A length in pixels or an angle in degrees. A keyword counts as 0.
    pub fn number(&self, property: &str) -> f64 {
        leading_number(&self.get(property)).unwrap_or(0.0)
    }

    /// Slide programs take no list of families, and have none of ours.
    pub fn font(&self, fonts: Fonts) -> String {
        /// Makes room for the widest of the usual faces, in a line that was set in ours.
        const ALLOWANCE: f64 = 0.86;
        let (family, scale) = match (self.get("font-family").ends_with("monospace"), fonts) {
            (true, _) => ("monospace", 1.0),
            (false, Fonts::Ours) => ("sans-serif", 1.0),
            (false, Fonts::TheReaders) => ("sans-serif", ALLOWANCE),
        };
        let size = attribute("font-size", &format!("{:.1}", scale * self.number("font-size")));
        attribute("font-family", family) + &size + &self.attributes(&["font-weight"])
    }

    pub fn attributes(&self, properties: &[&str]) -> String {
        properties.iter().map(|property| attribute(property, &self.get(property).replace("px", ""))).collect()
    }
}
