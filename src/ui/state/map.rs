//! The map's message. It outlasts the page, so that it is still there after a look at one of its runs.

use crate::learn::map::Cipher;
use crate::link::MapSetup;
use crate::ui::platform::lasting::AppSignal;
use leptos::prelude::*;

#[derive(Clone, Copy)]
pub(crate) struct MapState {
    pub message: AppSignal<String>,
    pub cipher: AppSignal<Cipher>,
}

pub(crate) fn use_map() -> MapState {
    expect_context()
}

impl MapState {
    pub(super) fn new() -> Self {
        Self { message: AppSignal::new("HELLO".to_owned()), cipher: AppSignal::new(Cipher::F8) }
    }

    pub(super) fn setup(self) -> MapSetup {
        MapSetup { cipher: Some(self.cipher.get().algorithm), text: Some(self.message.get()), part: None }
    }

    pub(super) fn open(self, setup: MapSetup) {
        if let Some(cipher) = Cipher::ALL.into_iter().find(|cipher| Some(cipher.algorithm) == setup.cipher) {
            self.cipher.set(cipher);
        }
        if let Some(text) = setup.text {
            self.message.set(text);
        }
    }
}
