//! A rectangle in the window.

use web_sys::DomRect;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Bounds {
    pub left: f64,
    pub top: f64,
    pub right: f64,
    pub bottom: f64,
}

impl From<DomRect> for Bounds {
    fn from(rect: DomRect) -> Self {
        Self { left: rect.left(), top: rect.top(), right: rect.right(), bottom: rect.bottom() }
    }
}

impl Bounds {
    pub const NOTHING: Self = Self { left: f64::MAX, top: f64::MAX, right: f64::MIN, bottom: f64::MIN };
    pub const ALL: Self = Self { left: f64::MIN, top: f64::MIN, right: f64::MAX, bottom: f64::MAX };

    pub fn width(self) -> f64 {
        self.right - self.left
    }

    pub fn height(self) -> f64 {
        self.bottom - self.top
    }

    pub fn centre(self) -> (f64, f64) {
        (f64::midpoint(self.left, self.right), f64::midpoint(self.top, self.bottom))
    }

    pub fn exists(self) -> bool {
        self.right >= self.left && self.bottom >= self.top
    }

    /// Each side moves inwards, in the order of CSS: top, right, bottom, left.
    pub fn inset(self, [top, right, bottom, left]: [f64; 4]) -> Self {
        Self { left: self.left + left, top: self.top + top, right: self.right - right, bottom: self.bottom - bottom }
    }

    pub fn union(self, other: Self) -> Self {
        let (left, top) = (self.left.min(other.left), self.top.min(other.top));
        Self { left, top, right: self.right.max(other.right), bottom: self.bottom.max(other.bottom) }
    }

    pub fn within(self, other: Self) -> Self {
        let (left, top) = (self.left.max(other.left), self.top.max(other.top));
        Self { left, top, right: self.right.min(other.right), bottom: self.bottom.min(other.bottom) }
    }

    /// Clockwise from the top left.
    pub fn corners(self) -> [(f64, f64); 4] {
        [(self.left, self.top), (self.right, self.top), (self.right, self.bottom), (self.left, self.bottom)]
    }

    pub fn size(self) -> String {
        format!(" width=\"{:.1}\" height=\"{:.1}\"", self.width(), self.height())
    }

    pub fn attributes(self) -> String {
        format!(" x=\"{:.1}\" y=\"{:.1}\"{}", self.left, self.top, self.size())
    }

    pub fn view_box(self) -> String {
        format!(" viewBox=\"{:.1} {:.1} {:.1} {:.1}\"", self.left, self.top, self.width(), self.height())
    }
}
