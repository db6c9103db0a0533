//! Copying, with a way out where the clipboard cannot be used.

use leptos::prelude::*;
use leptos_use_clipboard::{UseClipboardReturn, use_clipboard};
use leptos_use_timeout_fn::{UseTimeoutFnReturn, use_timeout_fn};

/// A refusal is not reported, so a copy that has not arrived after this long is taken for one.
const PATIENCE_MS: f64 = 400.0;

/// The app has one, because a write may end after the component that asked for it has gone.
#[derive(Clone, Copy)]
struct Clipboard {
    write: Callback<String>,
    written: Signal<Option<String>>,
    waiting: Signal<bool>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum CopyOutcome {
    Copied,
    /// With the text, for the user to copy by hand.
    Refused(String),
}

/// One component's use of the clipboard.
#[derive(Clone, Copy)]
pub(crate) struct Copier {
    clipboard: Clipboard,
    asked: RwSignal<Option<String>>,
}

pub(crate) fn provide_clipboard() {
    let UseClipboardReturn { copy, text, .. } = use_clipboard();
    let UseTimeoutFnReturn { start, is_pending, .. } = use_timeout_fn(|()| {}, PATIENCE_MS);
    let write = Callback::new(move |text: String| {
        copy(&text);
        start(());
    });
    provide_context(Clipboard { write, written: text, waiting: is_pending });
}

pub(crate) fn use_copier() -> Copier {
    Copier { clipboard: expect_context(), asked: RwSignal::new(None) }
}

impl Copier {
    pub fn copy(self, text: String) {
        self.asked.set(Some(text.clone()));
        self.clipboard.write.run(text);
    }

    pub fn forget(self) {
        if self.asked.read_untracked().is_some() {
            self.asked.set(None);
        }
    }

    pub fn outcome(self) -> Option<CopyOutcome> {
        let asked = self.asked.get()?;
        if self.clipboard.written.read().as_ref() == Some(&asked) {
            Some(CopyOutcome::Copied)
        } else {
            (!self.clipboard.waiting.get()).then_some(CopyOutcome::Refused(asked))
        }
    }
}
