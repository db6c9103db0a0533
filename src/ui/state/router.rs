//! Opens the link in the address bar. Leptos's own router has no mode for fragments.

use super::opening::link_opener;
use super::{use_dialog, use_playback, use_preferences, use_stage};
use crate::algorithms::Inputs;
use crate::input::draft::InvalidInputs;
use crate::learn::lesson::{LessonError, Place};
use crate::link::{Edition, LinkError, SheetOptions, embedded, without_inputs};
use crate::trace::Path;
use crate::ui::platform::dom::{closest, on_window, opens_elsewhere};
use crate::ui::platform::history::{Destination, current_fragment, redirect, use_history};
use crate::ui::platform::lasting::{AppMemo, AppSignal};
use leptos::ev::{self, MouseEvent};
use leptos::prelude::*;

/// The page on show. A run and a log have contexts of their own, so their pages stay while those change.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Screen {
    Run,
    Call,
    Decipher,
    Lab,
    Map,
    /// A tour's stop of words alone, or of the map.
    Board,
    Conformance,
    Learn,
    Teach,
    Tour,
    /// Of the lesson or the tour that has this stop.
    Handout(Place, Edition),
    Check,
    Worksheet(Inputs, Option<Path>, SheetOptions),
    Broken(RouteError),
}

impl Screen {
    /// Whether it has steps, which can be shared and presented.
    pub fn is_stepped(&self) -> bool {
        matches!(self, Self::Run | Self::Call | Self::Lab | Self::Board)
    }

    /// Whether it can be shared, and be a tour's stop.
    pub fn is_a_picture(&self) -> bool {
        self.is_stepped() || *self == Self::Map
    }
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum RouteError {
    #[error(transparent)]
    Link(#[from] LinkError),
    #[error(transparent)]
    Tour(#[from] LessonError),
    #[error(transparent)]
    Inputs(#[from] InvalidInputs),
}

#[derive(Clone, Copy)]
pub(crate) struct Router {
    screen: AppMemo<Screen>,
    picture: AppSignal<Screen>,
    visits: AppSignal<usize>,
    go: Callback<Destination>,
}

pub(crate) fn use_router() -> Router {
    expect_context()
}

impl Router {
    pub(super) fn new() -> Self {
        let (history, playback, dialog, preferences) = (use_history(), use_playback(), use_dialog(), use_preferences());
        let (stage, open_link) = (use_stage(), link_opener(redirect));
        let picture = AppSignal::new(Screen::Run);
        let opened = move |link: &Destination| {
            let screen = untrack(|| open_link(link).unwrap_or_else(Screen::Broken));
            if screen.is_a_picture() {
                picture.set(screen.clone());
            }
            // Otherwise the next lesson to be opened would be presented.
            if !screen.is_stepped() {
                stage.stop_presenting();
            }
            screen
        };
        let (screen, visits) = (AppSignal::new(opened(&Destination::current())), AppSignal::new(0));
        let visit = move |link: &Destination| {
            history.cancel();
            playback.pause();
            dialog.close();
            screen.set(opened(link));
            visits.update(|visits| *visits += 1);
        };
        let private_form = move |fragment: &str| preferences.is_address_private().then(|| without_inputs(fragment))?;
        let go = Callback::new(move |mut link: Destination| {
            // A frame has no room for the whole app, wherever its links lead.
            if stage.is_embedded() {
                link.fragment = embedded(&link.fragment);
            }
            if link.fragment != current_fragment() {
                history.push(&private_form(&link.fragment).map_or_else(|| link.clone(), Destination::from));
            }
            visit(&link);
        });
        on_window(ev::hashchange, move |_| visit(&Destination::current()));
        on_window(ev::click, move |event| {
            let Some(href) = followed_link(&event) else { return };
            // The entry that is being left must hold the latest step.
            history.flush();
            // The browser reports no change for the current link, but the form may hold a slip that the address does not.
            if private_form(&href).is_some() || stage.is_embedded() || href == current_fragment() {
                event.prevent_default();
                go.run(href.into());
            }
        });
        // A link from elsewhere brings its inputs into the address, and so may the time before the switch was thrown.
        Effect::new(move || {
            visits.track();
            if let Some(private) = private_form(&current_fragment()) {
                history.cancel();
                redirect(&private);
            }
        });
        Self { screen: AppMemo::new(move |_| screen.get()), picture, visits, go }
    }

    pub fn screen(self) -> Screen {
        self.screen.get()
    }

    /// The last screen that was a picture, which a trainer's “this step” is of.
    pub fn picture(self) -> Screen {
        self.picture.get()
    }

    /// Opens a link at once, as a click on it would.
    pub fn go(self, link: impl Into<Destination>) {
        self.go.run(link.into());
    }

    /// How many links have been opened, which tells their changes to the state from the user's.
    pub fn visits(self) -> usize {
        self.visits.get()
    }
}

/// Where a click leads this tab, if it is on a link.
fn followed_link(event: &MouseEvent) -> Option<String> {
    closest(event, "a:not([target], [download])")
        .filter(|_| !opens_elsewhere(event) && !event.default_prevented())?
        .get_attribute("href")
}
