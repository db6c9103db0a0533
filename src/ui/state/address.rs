//! Keeps the address bar at what the page shows.

use super::{Screen, use_checker, use_cursor, use_lesson, use_router, use_run, use_stage};
use crate::link::{Options, check_link, run_link, set_link};
use crate::ui::platform::history::use_history;
use leptos::prelude::*;
use std::sync::Arc;

/// A link to a step of a run.
#[derive(Clone, PartialEq, Eq)]
struct StepLink {
    /// The link to the run, which may be long, and which a step leaves alone.
    base: Arc<str>,
    options: Options,
}

#[derive(Clone, Copy)]
pub(crate) struct Address(Memo<StepLink>);

pub(crate) fn use_address() -> Address {
    expect_context()
}

impl StepLink {
    fn fragment(&self) -> String {
        self.options.link(&self.base)
    }

    fn is_same_run(&self, other: &Self) -> bool {
        self.base == other.base && self.options.flip == other.options.flip
    }
}

impl Address {
    pub(super) fn new() -> Self {
        let (run, cursor, lesson, stage) = (use_run(), use_cursor(), use_lesson(), use_stage());
        let base = Memo::new(move |_| {
            Arc::<str>::from(run.named_set().map_or_else(|| run_link(run.get().inputs()), set_link))
        });
        let options = move || Options {
            at: Some(cursor.at()),
            flip: run.flip(),
            practice: run.is_practice(),
            present: stage.is_presenting(),
            lesson: lesson.stop(),
        };
        let address = Self(Memo::new(move |_| StepLink { base: base.get(), options: options() }));
        address.follow_run();
        follow_checker();
        address
    }

    /// The whole link to the current step.
    pub fn url(self) -> String {
        let page = window().location().href().unwrap_or_default();
        page.split('#').next().unwrap_or_default().to_owned() + &self.0.read().fragment()
    }

    /// A step replaces the history entry, and another run adds one. A link that has just been opened is left as it is.
    fn follow_run(self) {
        let (router, run, history) = (use_router(), use_run(), use_history());
        // What the current history entry stands for, and the visit in which it came to.
        let (entry, entry_visit) = (StoredValue::new(None::<StepLink>), StoredValue::new(None));
        Effect::new(move || {
            let visit = Some(router.visits());
            let shown = (router.screen() == Screen::Run && run.is_valid()).then(|| self.0.get());
            if entry_visit.get_value() != visit {
                entry_visit.set_value(visit);
                entry.set_value(shown);
            } else if let Some(shown) = shown {
                match entry.get_value() {
                    Some(entry) if entry == shown => {}
                    Some(entry) if entry.is_same_run(&shown) => history.replace(shown.fragment()),
                    _ => history.push(&shown.fragment()),
                }
                entry.set_value(Some(shown));
            }
        });
    }
}

fn follow_checker() {
    let (router, form, history) = (use_router(), use_checker().form, use_history());
    Effect::new(move || {
        if router.screen() == Screen::Check
            && form.is_edited()
            && let Some(inputs) = form.inputs()
        {
            history.replace(check_link(&inputs));
        }
    });
}
