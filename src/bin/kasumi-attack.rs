//! The Web Worker that runs the lab's eight-round attack. It says that it is ready with an empty message.

use js_sys::{Date, Uint8Array};
use wasm_bindgen::prelude::{Closure, JsCast};
use web_sys::{DedicatedWorkerGlobalScope, MessageEvent};

fn scope() -> DedicatedWorkerGlobalScope {
    js_sys::global().unchecked_into()
}

fn post(bytes: &[u8]) {
    _ = scope().post_message(&Uint8Array::from(bytes));
}

#[expect(clippy::cast_possible_truncation, clippy::cast_sign_loss, reason = "it is a whole number of milliseconds")]
fn now() -> u64 {
    Date::now() as u64
}

fn main() {
    let obey = |event: MessageEvent| kasumi_explorer::carry_out(&Uint8Array::new(&event.data()).to_vec(), &now, &post);
    scope().set_onmessage(Some(Closure::<dyn Fn(_)>::new(obey).into_js_value().unchecked_ref()));
    post(&[]);
}
