//! Writes the link to the address bar without tripping the browsers' limits on how often that may happen.

use crate::link::HistoryState;
use leptos::prelude::*;
use std::time::Duration;

/// Safari allows 100 writes in ten seconds. Up to this many steps in quick succession are each written at once, and
/// a longer run of them once a second and when it pauses, which stays well below that.
const AT_ONCE: usize = 12;
const SECOND_MS: f64 = 1000.0;
const PAUSE: Duration = Duration::from_millis(150);
/// A link that carries a long message takes longer to write than a step does, so it always waits for a pause.
const LONG_LINK: usize = 4096;

/// What one entry of the history holds.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Destination {
    pub fragment: String,
    pub state: HistoryState,
}

#[derive(Default)]
struct Throttle {
    /// How many writes have been asked for in quick succession.
    recent: usize,
    asked_ms: f64,
    written_ms: f64,
    pending: Option<(Destination, TimeoutHandle)>,
}

#[derive(Clone, Copy)]
pub(crate) struct History(StoredValue<Throttle>);

pub(crate) fn use_history() -> History {
    expect_context()
}

pub(crate) fn current_fragment() -> String {
    window().location().hash().unwrap_or_default()
}

/// The page's address without its fragment, if it is served. A file's address would give away its path.
pub(crate) fn hosted_address() -> Option<String> {
    let href = window().location().href().ok().filter(|href| href.starts_with("http"))?;
    href.split('#').next().map(str::to_owned)
}

/// A link to hand to someone else. From a file it is only the fragment.
pub(crate) fn whole_link(fragment: &str) -> String {
    hosted_address().unwrap_or_default() + fragment
}

/// Puts `link` in the current entry at once, with nothing besides.
pub(crate) fn redirect(link: &str) {
    Destination::from(link.to_owned()).put();
}

impl From<String> for Destination {
    fn from(fragment: String) -> Self {
        Self { fragment, state: HistoryState::default() }
    }
}

impl Destination {
    pub fn current() -> Self {
        let stored = window().history().and_then(|history| history.state()).ok().and_then(|state| state.as_string());
        Self { fragment: current_fragment(), state: HistoryState::parse(&stored.unwrap_or_default()) }
    }

    /// Makes it the current entry. A refusal leaves the old one, and nothing can be done about it.
    fn put(&self) {
        let state = self.state.to_string().into();
        _ = window().history().and_then(|history| history.replace_state_with_url(&state, "", Some(&self.fragment)));
    }
}

impl History {
    pub fn new() -> Self {
        let history = Self(StoredValue::new(Throttle::default()));
        on_cleanup(move || history.cancel());
        history
    }

    fn take_pending(self) -> Option<Destination> {
        let (link, timer) = self.0.try_update_value(|throttle| throttle.pending.take())??;
        timer.clear();
        Some(link)
    }

    /// Drops a write that is waiting: the entry that it was meant for is no longer the current one.
    pub fn cancel(self) {
        self.take_pending();
    }

    pub fn flush(self) {
        if let Some(link) = self.take_pending() {
            link.put();
        }
    }

    /// Replaces the current entry, now or after a pause.
    pub fn replace(self, link: Destination) {
        self.cancel();
        let (mut throttle, now) = (self.0.write_value(), js_sys::Date::now());
        throttle.recent = if now - throttle.asked_ms > SECOND_MS { 1 } else { throttle.recent + 1 };
        throttle.asked_ms = now;
        let is_due = throttle.recent <= AT_ONCE || now - throttle.written_ms > SECOND_MS;
        if is_due && link.fragment.len() < LONG_LINK {
            throttle.written_ms = now;
            link.put();
        } else {
            throttle.pending = set_timeout_with_handle(move || self.flush(), PAUSE).ok().map(|timer| (link, timer));
        }
    }

    /// Adds an entry for what the page already shows.
    pub fn push(self, link: &Destination) {
        self.flush();
        let state = link.state.to_string().into();
        _ = window().history().and_then(|history| history.push_state_with_url(&state, "", Some(&link.fragment)));
    }
}
