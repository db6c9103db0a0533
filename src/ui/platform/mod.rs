//! The browser's services, each of which may be missing or refused.

pub(super) mod clipboard;
pub(super) mod dom;
pub(super) mod files;
pub(super) mod history;
pub(super) mod lasting;
pub(super) mod slices;
pub(super) mod svg;
pub(super) mod worker;

use leptos::prelude::window;
use wasm_bindgen::UnwrapThrowExt;

/// From the browser's secure source, which every browser with WebAssembly has.
pub(super) fn random_word() -> u128 {
    let mut bytes = [0; 16];
    window().crypto().and_then(|crypto| crypto.get_random_values_with_u8_array(&mut bytes)).unwrap_throw();
    u128::from_be_bytes(bytes)
}
