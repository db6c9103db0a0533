mod graph;
mod layouts;
#[cfg(not(target_arch = "wasm32"))]
mod sentences;
