//! The Leptos app. It computes no cipher value: it draws the graph, and moves the cursor.

#![expect(clippy::needless_pass_by_value, reason = "a component owns its props")]

mod app;
mod components;
mod pages;
mod platform;
mod state;
#[cfg(all(test, target_arch = "wasm32"))]
mod tests;

/// Starts the app in the page's `<body>`.
pub fn mount() {
    // The trap that follows a panic is caught by `assets/boot.js`, which tells the user.
    std::panic::set_hook(Box::new(|panic| web_sys::console::error_1(&panic.to_string().into())));
    leptos::mount::mount_to_body(app::App);
}
