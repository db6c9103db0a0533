//! The map's message. It outlasts the page, so that it is still there after a look at one of its runs.

use crate::learn::map::Cipher;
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
}
