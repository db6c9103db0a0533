//! The log that is being checked. It outlives its page, so that Back from the explorer finds it still there.

use super::{FormState, use_run};
use crate::algorithms::Run;
use crate::audit::Fallback;
use crate::export::printout;
use crate::input::draft::Draft;
use crate::input::read::decode_text;
use crate::input::{TooLong, check_size};
use crate::published;
use crate::trace::Param;
use crate::ui::platform::files::{self, FileError};
use leptos::prelude::*;
use leptos::task::spawn_local;
use std::sync::Arc;
use web_sys::File;

/// A browser takes seconds to lay out more text than this, so a longer paste or file stays out of the box.
const MAX_SHOWN: usize = 256 << 10;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Log {
    /// What the box holds.
    Typed(Arc<str>),
    /// A text too long for the box. It was pasted, unless it has a file's name.
    Held {
        file: Option<String>,
        text: Arc<str>,
    },
    Refused(Refusal),
}

/// Why a text was turned away.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum Refusal {
    #[error("The log {0}.")]
    TooLong(#[from] TooLong),
    #[error(transparent)]
    File(#[from] FileError),
}

#[derive(Clone, Copy)]
pub(crate) struct Checker {
    /// The inputs to use where the log has none.
    pub form: FormState,
    /// Whether a link gave those inputs, as against their being the explorer's last.
    linked: RwSignal<bool>,
    log: RwSignal<Log>,
}

pub(crate) fn use_checker() -> Checker {
    expect_context()
}

impl Checker {
    pub(super) fn new() -> Self {
        let (run, log) = (use_run(), RwSignal::new(Log::Typed("".into())));
        // The explorer must not go on showing the values of a log that is gone.
        Effect::watch(move || log.track(), move |(), _, _| run.set_log(None), false);
        Self { form: FormState::new(), linked: RwSignal::new(false), log }
    }

    pub fn log(self) -> Log {
        self.log.get()
    }

    pub fn fallback(self) -> Option<Fallback> {
        self.form.inputs().map(|inputs| Fallback { inputs, chosen: self.linked.get() || self.form.is_edited() })
    }

    pub fn type_text(self, text: Result<String, TooLong>) {
        self.log.set(text.map_or_else(|error| Log::Refused(error.into()), |text| Log::Typed(text.into())));
    }

    pub fn clear(self) {
        self.type_text(Ok(String::new()));
    }

    /// Takes a pasted text that is too long for the box, and says whether it was.
    pub fn hold_if_long(self, text: &str) -> bool {
        let is_long = text.len() > MAX_SHOWN;
        if is_long {
            self.log.set(match check_size(text.len()) {
                Ok(()) => Log::Held { file: None, text: text.into() },
                Err(error) => Log::Refused(error.into()),
            });
        }
        is_long
    }

    pub fn load_file(self, file: File) {
        spawn_local(async move {
            self.log.set(match files::read(&file).await.map(|bytes| decode_text(&bytes)) {
                Ok(text) if text.len() > MAX_SHOWN => {
                    Log::Held { file: Some(files::short_name(&file)), text: text.into() }
                }
                Ok(text) => Log::Typed(text.into()),
                Err(error) => Log::Refused(error.into()),
            });
        });
    }

    /// A trace of a run with one wrong input, as a program with that bug would print it.
    pub fn show_example(self) {
        if let Some(wrong) = published::by_id("35.203-f8-3").and_then(|set| set.inputs.with_word(Param::Direction, 0)) {
            self.type_text(Ok(printout(&Run::new(wrong)).replace("Direction = 0", "Direction = 1")));
        }
    }

    /// Takes up a link's inputs, or else those of `run`.
    pub(super) fn open(self, draft: Option<Draft>, run: &Run) {
        self.linked.set(draft.is_some());
        self.form.open(draft.unwrap_or_else(|| Draft::new(run.inputs())), None);
    }
}
