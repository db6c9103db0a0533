//! A form for an algorithm's inputs. The explorer has one, and the log check another.

use crate::algorithms::{Algorithm, Inputs, Source};
use crate::input::draft::{Checked, Draft, Note};
use crate::input::read::read_dropped;
use crate::published::{self, TestSet};
use crate::trace::{Param, Value};
use crate::ui::platform::files::{self, FileError};
use crate::ui::platform::lasting::{AppMemo, AppSignal};
use crate::ui::platform::random_word;
use leptos::prelude::*;
use leptos::task::spawn_local;
use std::sync::Arc;
use web_sys::File;

/// Where a form's inputs came from. The later, the more would be lost with them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Provenance {
    /// An example, a published set or a lesson.
    BuiltIn,
    Linked,
    Edited,
}

/// All that a form holds, to be put back later.
#[derive(Clone)]
pub(super) struct Filled {
    draft: Arc<Draft>,
    set: Option<&'static TestSet>,
    pub provenance: Provenance,
}

#[derive(Clone, Copy)]
pub(crate) struct FormState {
    draft: AppSignal<Arc<Draft>>,
    checked: AppMemo<Checked>,
    algorithm: AppMemo<Algorithm>,
    valid: AppMemo<bool>,
    /// The published set that was last asked for by name, whatever has been typed since.
    named_set: AppSignal<Option<&'static TestSet>>,
    /// Why a file was turned away. The fields are as they were.
    refusal: AppSignal<Option<FileError>>,
    provenance: AppSignal<Provenance>,
    /// What a published set was chosen in place of.
    own: StoredValue<Option<Arc<Draft>>>,
    replaced: Trigger,
}

impl FormState {
    pub(super) fn new() -> Self {
        let draft = AppSignal::new(Arc::new(Draft::new(&published::example(Algorithm::Kasumi))));
        let checked = AppMemo::new(move |_| draft.read().check());
        Self {
            draft,
            checked,
            algorithm: AppMemo::new(move |_| draft.read().algorithm),
            valid: AppMemo::new(move |_| checked.read().inputs.is_some()),
            named_set: AppSignal::new(None),
            refusal: AppSignal::new(None),
            provenance: AppSignal::new(Provenance::BuiltIn),
            own: StoredValue::new(None),
            replaced: Trigger::new(),
        }
    }

    pub fn with_draft<T>(self, read: impl FnOnce(&Draft) -> T) -> T {
        read(&self.draft.read())
    }

    pub fn algorithm(self) -> Algorithm {
        self.algorithm.get()
    }

    pub fn is_valid(self) -> bool {
        self.valid.get()
    }

    pub fn inputs(self) -> Option<Inputs> {
        self.checked.read().inputs.clone()
    }

    /// Each field that can be read by itself, whatever is wrong with the others.
    pub(super) fn values(self) -> Vec<(Param, Value)> {
        self.checked.read().values.clone()
    }

    pub fn notes(self) -> Vec<Note> {
        self.checked.read().notes.clone()
    }

    pub(super) fn named_set(self) -> Option<&'static TestSet> {
        self.named_set.get()
    }

    pub fn refusal(self) -> Option<FileError> {
        self.refusal.get()
    }

    /// Whether the user has changed anything since a link filled it.
    pub fn is_edited(self) -> bool {
        self.provenance.get() == Provenance::Edited
    }

    /// Shows what a link holds.
    pub(super) fn open(self, draft: Draft, set: Option<&'static TestSet>, provenance: Provenance) {
        self.restore(Filled { draft: Arc::new(draft), set, provenance });
    }

    pub(super) fn filled(self) -> Filled {
        Filled { draft: self.draft.get(), set: self.named_set.get(), provenance: self.provenance.get() }
    }

    pub(super) fn restore(self, Filled { draft, set, provenance }: Filled) {
        self.draft.set(draft);
        self.named_set.set(set);
        self.refusal.set(None);
        self.provenance.set(provenance);
    }

    pub(super) fn complete_from(self, earlier: &Filled) {
        self.edit(|draft| draft.complete_from(&earlier.draft));
    }

    pub fn edit(self, change: impl FnOnce(&mut Draft)) {
        self.draft.update(|draft| change(Arc::make_mut(draft)));
        self.refusal.set(None);
        self.provenance.set(Provenance::Edited);
    }

    /// Unlike typing, this is no slip that is about to be mended.
    fn replace(self, change: impl FnOnce(&mut Draft)) {
        self.edit(change);
        self.replaced.notify();
    }

    /// Calls `forget` whenever the user has asked for other inputs as a whole, and has got valid ones.
    pub(super) fn on_replaced(self, forget: impl Fn() + 'static) {
        let handler = move |(): &(), _: Option<&()>, _| {
            untrack(|| self.is_valid().then(&forget));
        };
        Effect::watch(move || self.replaced.track(), handler, false);
    }

    pub fn choose_set(self, set: &'static TestSet) {
        let draft = self.draft.get_untracked();
        if published::of(draft.algorithm).all(|set| Draft::new(&set.inputs) != *draft) {
            self.own.set_value(Some(draft));
        }
        self.replace(|draft| *draft = Draft::new(&set.inputs));
        self.named_set.set(Some(set));
    }

    /// Brings back what a published set took the place of, or else makes inputs up.
    pub fn choose_own(self) {
        match self.own.get_value().filter(|own| own.algorithm == self.algorithm()) {
            Some(own) => self.replace(|draft| draft.clone_from(&own)),
            None => self.randomise(),
        }
    }

    pub fn choose_source(self, source: Source) {
        self.replace(|draft| draft.switch_source(source));
    }

    pub fn randomise(self) {
        self.replace(|draft| draft.randomise(&mut random_word));
    }

    pub fn load_file(self, param: Param, file: File) {
        spawn_local(async move {
            let flawed = |flaw| FileError::Flawed(files::short_name(&file), flaw);
            match files::read(&file).await.and_then(|bytes| read_dropped(&bytes).map_err(flawed)) {
                Ok(dropped) => self.edit(|draft| draft.load_file(param, &file.name(), dropped)),
                Err(error) => self.refusal.set(Some(error)),
            }
        });
    }
}
