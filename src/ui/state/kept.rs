//! The tours that a trainer has asked this browser to keep. Each is an entry of local storage, in the form of its file.

use crate::learn::lesson::Script;
use crate::ui::platform::dom::on_window;
use crate::ui::platform::lasting::AppSignal;
use leptos::ev;
use leptos::prelude::*;
use web_sys::Storage;

/// A tour's title follows.
const PREFIX: &str = "kasumi-explorer-kept:";

#[derive(Clone, Copy)]
pub(crate) struct KeptTours {
    /// Each one's title and text, in the titles' order.
    all: AppSignal<Vec<(String, String)>>,
}

fn storage() -> Option<Storage> {
    window().local_storage().ok()?
}

fn stored() -> Option<Vec<(String, String)>> {
    let storage = storage()?;
    let entry = |place| {
        let key = storage.key(place).ok()??;
        Some((key.strip_prefix(PREFIX)?.to_owned(), storage.get_item(&key).ok()??))
    };
    let mut all: Vec<_> = (0..storage.length().ok()?).filter_map(entry).collect();
    all.sort_by_cached_key(|(title, _)| title.clone());
    Some(all)
}

pub(crate) fn use_kept_tours() -> KeptTours {
    expect_context()
}

impl KeptTours {
    pub(super) fn new() -> Self {
        let kept = Self { all: AppSignal::new(stored().unwrap_or_default()) };
        // Another tab has kept or forgotten one.
        on_window(ev::storage, move |_| kept.refresh());
        kept
    }

    fn refresh(self) {
        self.all.set(stored().unwrap_or_default());
    }

    pub fn all(self) -> Vec<(String, String)> {
        self.all.get()
    }

    pub fn text_of(self, title: &str) -> Option<String> {
        self.all.read().iter().find(|(known, _)| known == title).map(|(_, text)| text.clone())
    }

    /// Says whether the browser took it.
    pub fn keep(self, title: &str, text: &str) -> bool {
        let is_kept = storage().is_some_and(|storage| storage.set_item(&format!("{PREFIX}{title}"), text).is_ok());
        self.refresh();
        is_kept
    }

    /// If `before` is kept, `after` takes its place, unless that would be another tour's.
    pub(super) fn follow(self, before: &Script, after: &Script) {
        let (old, new) = (before.title(), after.title());
        let is_kept = self.text_of(&old).is_some_and(|kept| kept == before.to_string());
        let has_room = old == new || self.text_of(&new).is_none();
        if is_kept && has_room && !after.stops.is_empty() && self.keep(&new, &after.to_string()) && old != new {
            self.forget(&old);
        }
    }

    pub fn forget(self, title: &str) {
        _ = storage().map(|storage| storage.remove_item(&format!("{PREFIX}{title}")));
        self.refresh();
    }
}
