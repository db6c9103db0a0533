//! Each algorithm as the user last had it, so that a visit to another loses nothing.

use super::address::{Address, StepLink};
use super::form::{Filled, Provenance};
use super::router::Router;
use super::{FormState, Screen, use_address, use_lesson, use_router, use_run};
use crate::algorithms::Algorithm;
use crate::link::{Options, example_link};
use leptos::prelude::*;
use rustc_hash::FxHashMap;

#[derive(Clone)]
struct Shelved {
    form: Filled,
    /// That of its last valid run, if it has had one.
    link: Option<StepLink>,
}

#[derive(Clone, Copy)]
pub(crate) struct Shelf {
    form: FormState,
    address: Address,
    router: Router,
    kept: StoredValue<FxHashMap<Algorithm, Shelved>>,
    latest: StoredValue<Option<Algorithm>>,
}

pub(crate) fn use_shelf() -> Shelf {
    expect_context()
}

impl Shelf {
    pub(super) fn new() -> Self {
        let (form, router, lesson, address) = (use_run().form, use_router(), use_lesson(), use_address());
        let kept = StoredValue::new(FxHashMap::<_, Shelved>::default());
        let latest = StoredValue::new(None);
        Effect::new(move |last: Option<(usize, Algorithm)>| {
            let (visit, algorithm) = (router.visits(), form.algorithm());
            if router.screen() != Screen::Run || lesson.is_open() {
                return (visit, algorithm);
            }
            latest.set_value(Some(algorithm));
            let mut kept = kept.write_value();
            let before = kept.get(&algorithm);
            // Part of a block that changes the algorithm leaves the user's other inputs there as they were.
            let is_pasted = last.is_some_and(|last| last.0 == visit && last.1 != algorithm);
            if let Some(own) = before.filter(|before| is_pasted && before.form.provenance != Provenance::BuiltIn) {
                form.complete_from(&own.form);
            }
            let filled = form.filled();
            // A link to an example must not take the place of what was typed.
            if before.is_none_or(|before| before.form.provenance <= filled.provenance) {
                let link = if form.is_valid() {
                    Some(address.step_link())
                } else {
                    before.and_then(|before| before.link.clone())
                };
                kept.insert(algorithm, Shelved { form: filled, link });
            }
            (visit, algorithm)
        });
        Self { form, address, router, kept, latest }
    }

    /// Opens an algorithm where it was left, or else on its example. The view stays the present one.
    pub fn resume(self, algorithm: Algorithm) {
        self.reopen(algorithm, |options| self.address.with_habits(options));
    }

    /// Goes back to the explorer just as it was left, or else to the bare address.
    pub fn resume_latest(self) {
        match self.latest.get_value() {
            Some(algorithm) => self.reopen(algorithm, |options| Options { present: false, ..options }),
            None => self.router.go("#/".to_owned()),
        }
    }

    fn reopen(self, algorithm: Algorithm, adjusted: impl FnOnce(Options) -> Options) {
        let shelved = self.kept.read_value().get(&algorithm).cloned();
        match shelved.as_ref().and_then(|shelved| shelved.link.clone()) {
            Some(mut link) => {
                link.options = adjusted(link.options);
                self.router.go(link.destination());
            }
            None => self.router.go(adjusted(Options::default()).link(&example_link(algorithm))),
        }
        // A link has neither a slip nor the way in which a value was written.
        if let Some(shelved) = shelved {
            self.form.restore(shelved.form);
        }
    }
}
