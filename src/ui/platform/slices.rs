//! Long work, done a few milliseconds at a time so that the page never freezes.

use leptos::prelude::*;
use std::cell::RefCell;
use std::collections::VecDeque;
use std::ops::ControlFlow;
use std::time::Duration;

const SLICE_MS: f64 = 20.0;

/// When a slice of work should end.
#[derive(Clone, Copy)]
pub(crate) struct Deadline(f64);

type Job = Box<dyn FnMut(Deadline) -> ControlFlow<()>>;

thread_local! {
    /// Jobs take turns on one timer. With a timer each, a hundred of them would leave no time to paint.
    static JOBS: RefCell<VecDeque<Job>> = RefCell::default();
}

impl Deadline {
    pub fn after_ms(ms: f64) -> Self {
        Self(js_sys::Date::now() + ms)
    }

    pub fn has_passed(self) -> bool {
        js_sys::Date::now() >= self.0
    }
}

/// Gives `work` one slice of time after another, until it breaks or its component goes.
pub(crate) fn in_slices(mut work: impl FnMut(Deadline) -> ControlFlow<()> + 'static) {
    let alive = StoredValue::new(());
    enqueue(Box::new(move |deadline| if alive.is_disposed() { ControlFlow::Break(()) } else { work(deadline) }));
}

fn enqueue(job: Job) {
    if JOBS.with_borrow(VecDeque::is_empty) {
        set_timeout(next_slice, Duration::ZERO);
    }
    JOBS.with_borrow_mut(|jobs| jobs.push_back(job));
}

fn next_slice() {
    let Some(mut job) = JOBS.with_borrow_mut(VecDeque::pop_front) else { return };
    if !JOBS.with_borrow(VecDeque::is_empty) {
        set_timeout(next_slice, Duration::ZERO);
    }
    if job(Deadline::after_ms(SLICE_MS)).is_continue() {
        enqueue(job);
    }
}
