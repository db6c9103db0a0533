//! Changing the way in which the inputs are given, without losing what was typed in either.

use super::{Draft, FieldText};
use crate::algorithms::{Field, Inputs, Run, Source};
use crate::published::example;
use crate::trace::{Name, Param};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct OtherWay {
    entries: Vec<(Param, FieldText)>,
    /// Whether the fields that took their place have been typed in since.
    pub is_outdated: bool,
}

impl Draft {
    /// The fields that only one way has.
    fn own_fields(&self, source: Source) -> impl Iterator<Item = &'static Field> + use<> {
        self.algorithm.fields().iter().filter(move |field| field.source == Some(source))
    }

    /// The run stays the same wherever the other way can express it. Its fields come back as they were left, unless
    /// they no longer say the same.
    pub fn switch_source(&mut self, source: Source) {
        if source == self.source {
            return;
        }
        let run = self.run_of_own_fields();
        let left = self.own_fields(self.source);
        let entries = left.map(|field| (field.param, std::mem::take(self.entry_mut(field.param)))).collect();
        let kept = self.other_way.replace(OtherWay { entries, is_outdated: false });
        self.source = source;
        let Some(OtherWay { entries, is_outdated }) = kept else { return self.convert(run.as_ref()) };
        for (param, entry) in entries {
            *self.entry_mut(param) = entry;
        }
        let direct = |run: Option<&Run>| run.map(Run::direct_inputs);
        if is_outdated && run.is_some() && direct(run.as_ref()) != direct(self.run_of_own_fields().as_ref()) {
            self.convert(run.as_ref());
        }
    }

    /// A run with this way's fields, if they can be read. The others are the example's, so a slip there does no harm.
    fn run_of_own_fields(&self) -> Option<Run> {
        let example = example(self.algorithm);
        let shared = example.fields().filter(|(field, _)| field.source.is_none());
        let mut values: Vec<_> = shared.map(|(field, value)| (field.param, value.clone())).collect();
        for field in self.own_fields(self.source).filter(|field| self.shows(field)) {
            values.push((field.param, self.read(field).ok()?.value));
        }
        Inputs::new(self.algorithm, &values).ok().map(Run::new)
    }

    /// Fills this way's fields with what gives `run`.
    fn convert(&mut self, run: Option<&Run>) {
        let radio = self.algorithm.descriptor().radio.as_ref();
        for field in self.own_fields(self.source) {
            let word = run.and_then(|run| match self.source {
                Source::Direct => run.word(Name::Param(field.param)),
                Source::Radio => (radio?.equivalent)(run, field.param),
            });
            let text = word.map(|word| field.value(word).to_string()).unwrap_or_default();
            *self.entry_mut(field.param) = FieldText::written(field, text);
        }
    }
}
