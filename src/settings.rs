//! What the browser remembers between visits. It never holds an input.

use crate::link::View;
use std::fmt;

const VERSION: &str = "v1";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Theme {
    Light,
    Dark,
}

impl Theme {
    /// Its name in storage and in the style sheet.
    pub fn id(self) -> &'static str {
        match self {
            Self::Light => "light",
            Self::Dark => "dark",
        }
    }
}

/// Stored as `v1;name=value;…`. Names that this release does not know are kept.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Settings {
    pairs: Vec<(String, String)>,
}

impl Settings {
    /// `None` for a version that this release cannot read, and so must not overwrite.
    pub fn parse(stored: &str) -> Option<Self> {
        let mut parts = stored.split(';');
        let known = parts.next().is_some_and(|version| version == VERSION || !version.starts_with('v'));
        let pairs = parts.filter_map(|part| part.split_once('=')).map(|(name, value)| (name.into(), value.into()));
        known.then(|| Self { pairs: pairs.collect() })
    }

    fn get(&self, name: &str) -> &str {
        self.pairs.iter().find(|(known, _)| known == name).map_or("", |(_, value)| value)
    }

    fn set(&mut self, name: &str, value: &str) {
        self.pairs.retain(|(known, _)| known != name);
        self.pairs.push((name.into(), value.into()));
    }

    /// `None` follows the system.
    pub fn theme(&self) -> Option<Theme> {
        [Theme::Light, Theme::Dark].into_iter().find(|theme| theme.id() == self.get("theme"))
    }

    pub fn set_theme(&mut self, theme: Option<Theme>) {
        self.set("theme", theme.map_or("", Theme::id));
    }

    /// The view in which the bare address opens: the one last chosen, or else the welcome. `None` is the window's
    /// default, for someone who has turned down an earlier release's offer of a lesson.
    pub fn opening_view(&self) -> Option<View> {
        self.get("view").parse().ok().or(self.get("offered").is_empty().then_some(View::Welcome))
    }

    pub fn set_view(&mut self, view: View) {
        self.set("view", &view.to_string());
    }

    /// Whether the user's own inputs are kept out of the address bar, and so out of the browser's history.
    pub fn is_address_private(&self) -> bool {
        self.get("private") == "1"
    }

    pub fn toggle_address_privacy(&mut self) {
        self.set("private", if self.is_address_private() { "" } else { "1" });
    }

    /// The furthest stop reached in a lesson; 0 if it was never opened.
    pub fn progress(&self, lesson: usize) -> usize {
        self.get(&format!("lesson.{lesson}")).parse().unwrap_or(0)
    }

    pub fn reach(&mut self, lesson: usize, stop: usize) {
        self.set(&format!("lesson.{lesson}"), &stop.max(self.progress(lesson)).to_string());
    }

    /// The stops of a lesson at which a right answer was given. `None` if there is no such list yet.
    pub fn tried(&self, lesson: usize) -> Option<Vec<usize>> {
        let (_, stops) = self.pairs.iter().find(|(name, _)| *name == format!("tried.{lesson}"))?;
        Some(stops.split(',').filter_map(|stop| stop.parse().ok()).collect())
    }

    /// Starts that list if need be, and adds any `stop` to it.
    pub fn add_tried(&mut self, lesson: usize, stop: Option<usize>) {
        let mut stops = self.tried(lesson).unwrap_or_default();
        if let Some(stop) = stop.filter(|stop| !stops.contains(stop)) {
            stops.insert(stops.partition_point(|&known| known < stop), stop);
        }
        self.set(&format!("tried.{lesson}"), &stops.iter().map(usize::to_string).collect::<Vec<_>>().join(","));
    }
}

impl fmt::Display for Settings {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(VERSION)?;
        self.pairs.iter().try_for_each(|(name, value)| write!(f, ";{name}={value}"))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn version_1_opens_whole() {
        let stored = "v1;theme=dark;later=kept;lesson.2=4";
        let mut settings = Settings::parse(stored).unwrap();
        settings.reach(2, 1);
        assert_eq!((settings.theme(), settings.progress(2), settings.progress(1)), (Some(Theme::Dark), 4, 0));
        assert_eq!(settings.to_string(), stored);
    }

    #[test]
    fn the_address_is_private_only_once_that_is_asked_for() {
        let mut settings = Settings::parse("v1;theme=dark").unwrap();
        assert!(!settings.is_address_private());
        settings.toggle_address_privacy();
        assert_eq!(settings.to_string(), "v1;theme=dark;private=1");
        settings.toggle_address_privacy();
        assert!(!settings.is_address_private());
    }

    #[test]
    fn the_welcome_lasts_until_a_view_is_chosen() {
        let mut settings = Settings::parse("v1;theme=dark").unwrap();
        assert_eq!(settings.opening_view(), Some(View::Welcome));
        settings.set_view(View::Focus);
        assert_eq!((settings.opening_view(), &*settings.to_string()), (Some(View::Focus), "v1;theme=dark;view=focus"));
        assert_eq!(Settings::parse("v1;offered=1").unwrap().opening_view(), None);
    }

    #[test]
    fn a_newer_version_is_left_alone_and_rubbish_is_not() {
        assert_eq!(Settings::parse("v2;theme=dark"), None);
        assert_eq!(Settings::parse("{}"), Some(Settings::default()));
    }
}
