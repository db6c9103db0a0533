//! The run that the explorer's form describes, and what it is compared with.

use super::FormState;
use crate::algorithms::{Algorithm, Alteration, FlipError, Flips, Run};
use crate::learn::dependence::{Dependence, TraceError};
use crate::learn::scene::{LoggedRun, Scene};
use crate::link::{LinkWarning, Options};
use crate::published::{self, TestSet};
use crate::trace::{BitPath, Path};
use crate::ui::platform::lasting::{AppMemo, AppSignal};
use leptos::prelude::*;
use std::sync::Arc;

#[derive(Clone, Copy)]
pub(crate) struct RunState {
    pub form: FormState,
    alteration: AppSignal<Alteration>,
    /// The last valid run. While the form is in error it is kept, but not shown.
    run: AppMemo<Arc<Run>>,
    named_set: AppMemo<Option<&'static TestSet>>,
    flip: AppSignal<Option<Flips>>,
    flipped: AppMemo<Result<Option<Arc<Run>>, FlipError>>,
    traced: AppSignal<Option<BitPath>>,
    dependence: AppMemo<Result<Option<Arc<Dependence>>, TraceError>>,
    practice: AppSignal<bool>,
    hides_published: AppSignal<bool>,
    log: AppSignal<Option<LoggedRun>>,
    scene: AppMemo<Arc<Scene>>,
    warnings: AppSignal<Vec<LinkWarning>>,
}

pub(crate) fn use_run() -> RunState {
    expect_context()
}

impl RunState {
    /// `solved` gives the one value of a run that practice no longer hides, if there is one.
    pub(super) fn new(solved: impl Fn(&Run) -> Option<Path> + Send + Sync + 'static) -> Self {
        let (form, alteration) = (FormState::new(), AppSignal::new(Alteration::default()));
        let run = AppMemo::new(move |last: Option<&Arc<Run>>| match (form.inputs(), alteration.get(), last) {
            (Some(inputs), altered, Some(last)) if (&inputs, &altered) == (last.inputs(), last.alteration()) => {
                Arc::clone(last)
            }
            (Some(inputs), altered, _) => Arc::new(Run::altered(inputs, altered)),
            (None, _, Some(last)) => Arc::clone(last),
            (None, _, None) => Arc::new(Run::new(published::example(Algorithm::Kasumi))),
        });
        let (flip, practice, log) = (AppSignal::new(None::<Flips>), AppSignal::new(false), AppSignal::new(None));
        let flipped = AppMemo::new(move |_| flip.get().map(|flip| run.read().flipped(&flip).map(Arc::new)).transpose());
        let (traced, hides_published) = (AppSignal::new(None), AppSignal::new(false));
        let dependence =
            AppMemo::new(move |_| traced.get().map(|bit| Dependence::new(run.get(), bit).map(Arc::new)).transpose());
        form.on_replaced(move || {
            if flipped.read().is_err() {
                flip.set(None);
            }
            if dependence.read().is_err() {
                traced.set(None);
            }
        });
        let named_set = AppMemo::new(move |_| form.named_set().filter(|set| set.inputs == *run.read().inputs()));
        let solved = AppMemo::new(move |_| solved(&run.read()));
        let scene = AppMemo::new(move |_| {
            let mut scene = Scene::new(run.get(), named_set.get());
            scene.flipped = flipped.get().ok().flatten();
            scene.practice = practice.get();
            scene.hides_published = hides_published.get();
            scene.dependence = dependence.get().ok().flatten().filter(|_| !scene.practice);
            scene.solved = solved.get();
            if let Some(log) = &*log.read() {
                scene.compare_with(log);
            }
            Arc::new(scene)
        });
        let warnings = AppSignal::new(Vec::new());
        Self {
            form,
            alteration,
            run,
            named_set,
            flip,
            flipped,
            traced,
            dependence,
            practice,
            hides_published,
            log,
            scene,
            warnings,
        }
    }

    pub fn get(self) -> Arc<Run> {
        self.run.get()
    }

    pub fn scene(self) -> Arc<Scene> {
        self.scene.get()
    }

    /// The published set that was asked for by name, while the run has its inputs.
    pub fn named_set(self) -> Option<&'static TestSet> {
        self.named_set.get()
    }

    pub fn is_valid(self) -> bool {
        self.form.is_valid()
    }

    /// Changes the cipher. What a link said of that no longer holds.
    pub fn alter(self, change: impl FnOnce(&mut Alteration)) {
        self.alteration.update(change);
        self.warnings.set(Vec::new());
    }

    pub fn restore_standard(self) {
        self.alter(|alteration| *alteration = Alteration::default());
    }

    /// The traced bit, unless the run has no such bit.
    pub fn traced(self) -> Option<BitPath> {
        self.dependence.get().ok()?.map(|dependence| dependence.traced)
    }

    pub fn trace_error(self) -> Option<TraceError> {
        self.dependence.get().err().filter(|_| self.is_valid())
    }

    pub(super) fn set_traced(self, bit: Option<BitPath>) {
        self.traced.set(bit);
    }

    /// The flip in force. One that the run has no bit for is not.
    pub fn flip(self) -> Option<Flips> {
        self.flip.get().filter(|_| self.flipped.read().is_ok())
    }

    pub fn flip_error(self) -> Option<FlipError> {
        self.flipped.get().err().filter(|_| self.is_valid())
    }

    pub fn set_flip(self, flip: Option<Flips>) {
        self.flip.set(flip.filter(|flips| !flips.all().is_empty()));
    }

    pub fn is_practice(self) -> bool {
        self.practice.get()
    }

    pub(super) fn begin_practice(self) {
        self.practice.set(true);
    }

    pub fn end_practice(self) {
        self.practice.set(false);
    }

    pub fn hides_published(self) -> bool {
        self.hides_published.get()
    }

    pub fn toggle_published(self) {
        self.hides_published.update(|hides| *hides = !*hides);
    }

    /// A log's values are shown whenever the run has that log's inputs.
    pub fn set_log(self, log: Option<LoggedRun>) {
        self.log.set(log);
    }

    /// What could not be read in the link, until the form is edited.
    pub fn warnings(self) -> Vec<LinkWarning> {
        if self.form.is_edited() { Vec::new() } else { self.warnings.get() }
    }

    /// Takes up a link's options.
    pub(super) fn open(self, options: &Options, warnings: Vec<LinkWarning>) {
        self.alteration.set(options.alteration.clone());
        let at_the_cursor = |bit| BitPath { path: options.at.unwrap_or_else(|| self.get().start()), bit };
        self.traced.set(options.bit.map(at_the_cursor).or(options.traced));
        self.set_flip(options.flip.clone());
        self.practice.set(options.practice);
        self.hides_published.set(options.staging.hides_published);
        self.warnings.set(warnings);
    }
}
