//! The settings, kept in local storage where the browser allows it and for this visit where it does not.

use crate::settings::{Settings, Theme};
use crate::ui::platform::lasting::{AppMemo, AppSignal};
use codee::string::FromToStringCodec;
use leptos::prelude::*;
use leptos_use_preferences::use_preferred_dark;
use leptos_use_storage::use_local_storage;

const KEY: &str = "kasumi-explorer";

#[derive(Clone, Copy)]
pub(crate) struct Preferences {
    /// It follows other tabs, so that two do not undo each other's progress.
    stored: Signal<String>,
    store: WriteSignal<String>,
    /// Stands in while the storage holds a newer release's settings, which must be left alone.
    unstored: AppSignal<Settings>,
    settings: AppMemo<Settings>,
    system_is_dark: Signal<bool>,
}

pub(crate) fn use_preferences() -> Preferences {
    expect_context()
}

impl Preferences {
    pub(super) fn new() -> Self {
        let (stored, store, _) = use_local_storage::<String, FromToStringCodec>(KEY);
        let unstored = AppSignal::new(Settings::default());
        let settings = AppMemo::new(move |_| Settings::parse(&stored.read()).unwrap_or_else(|| unstored.get()));
        let preferences = Self { stored, store, unstored, settings, system_is_dark: use_preferred_dark() };
        Effect::new(move || {
            if let Some(root) = document().document_element() {
                _ = root.set_attribute("data-theme", preferences.settings().theme().map_or("", Theme::id));
            }
        });
        preferences
    }

    pub fn settings(self) -> Settings {
        self.settings.get()
    }

    pub fn is_address_private(self) -> bool {
        self.settings().is_address_private()
    }

    pub fn update(self, change: impl FnOnce(&mut Settings)) {
        match self.stored.with_untracked(|stored| Settings::parse(stored)) {
            Some(mut settings) => {
                change(&mut settings);
                self.store.set(settings.to_string());
            }
            None => self.unstored.update(change),
        }
    }

    /// Switching back to the system's theme follows the system again.
    pub fn switch_theme(self) {
        let other = if self.system_is_dark.get() { Theme::Light } else { Theme::Dark };
        self.update(|settings| settings.set_theme(Some(other).filter(|_| settings.theme() != Some(other))));
    }
}
