//! The Web Worker of the eight-round attack. The page names its script in a `<meta>`, so nothing loads before it is asked for.

use js_sys::Uint8Array;
use leptos::prelude::document;
use wasm_bindgen::prelude::{Closure, JsCast};
use web_sys::{MessageEvent, Worker};

/// Dropping it ends the worker, which gives its memory back.
pub(crate) struct AttackWorker {
    worker: Worker,
    _heard: Closure<dyn Fn(MessageEvent)>,
    _failed: Closure<dyn Fn()>,
}

impl AttackWorker {
    /// `order` is sent once the worker is ready. `None` if the browser refuses to start it.
    pub fn start(order: Vec<u8>, on_news: impl Fn(&[u8]) + 'static, on_failure: impl Fn() + 'static) -> Option<Self> {
        let script = document().query_selector("meta[name=attack]").ok()??.get_attribute("content")?;
        let worker = Worker::new(&script).ok()?;
        let recipient = worker.clone();
        let heard =
            Closure::<dyn Fn(_)>::new(move |event: MessageEvent| match &Uint8Array::new(&event.data()).to_vec()[..] {
                [] => _ = recipient.post_message(&Uint8Array::from(&order[..])),
                news => on_news(news),
            });
        let failed = Closure::<dyn Fn()>::new(on_failure);
        worker.set_onmessage(Some(heard.as_ref().unchecked_ref()));
        worker.set_onerror(Some(failed.as_ref().unchecked_ref()));
        Some(Self { worker, _heard: heard, _failed: failed })
    }
}

impl Drop for AttackWorker {
    fn drop(&mut self) {
        self.worker.set_onmessage(None);
        self.worker.set_onerror(None);
        self.worker.terminate();
    }
}
