//! Long work, done a few milliseconds at a time so that the page never freezes.

use leptos::prelude::*;
use std::cell::{Cell, RefCell};
use std::collections::VecDeque;
use std::ops::ControlFlow;
use std::rc::Rc;
use std::task::{Context, Poll, Waker};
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

/// Where work that borrows from itself can stop between two slices.
pub(crate) struct Pace(Rc<Cell<Deadline>>);

impl Pace {
    /// Waits for the next slice if this one is over, after calling `report`.
    pub async fn pause(&self, report: impl FnOnce()) {
        let mut is_over = self.0.get().has_passed();
        if is_over {
            report();
        }
        std::future::poll_fn(|_| if std::mem::take(&mut is_over) { Poll::Pending } else { Poll::Ready(()) }).await;
    }
}

/// As [`in_slices`], for work that waits on nothing but its pace. The first slice is at once.
pub(crate) fn paced(work: impl AsyncFnOnce(Pace) + 'static) {
    let shared = Rc::new(Cell::new(Deadline::after_ms(SLICE_MS)));
    let pace = Pace(Rc::clone(&shared));
    let mut work = Box::pin(async move { work(pace).await });
    let mut slice = move |deadline| {
        shared.set(deadline);
        let is_done = work.as_mut().poll(&mut Context::from_waker(Waker::noop())).is_ready();
        if is_done { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    };
    if slice(Deadline::after_ms(2.0 * SLICE_MS)).is_continue() {
        in_slices(slice);
    }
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
