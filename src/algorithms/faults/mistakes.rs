//! How a known mistake is described. Each changes the inputs, or hands the cipher other values as it runs: the cipher
//! itself has no switch for any of them.

use crate::algorithms::{Inputs, Run};
use crate::trace::{Bits, Name, Op, Param, Sbox, Tap, Value, Wire};
use rustc_hash::FxHashMap;

/// A kind of mistake, by its name in `data-cause`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct CauseId(pub &'static str);

pub(crate) const KEY_MODIFIER_WRONG: CauseId = CauseId("key-modifier-wrong");
pub(crate) const WRONG_CA: CauseId = CauseId("wrong-ca");
pub(crate) const SBOX_ENTRY: CauseId = CauseId("sbox-entry");
pub(in crate::algorithms) const LENGTH_ROUNDED: CauseId = CauseId("length-rounded");
pub(in crate::algorithms) const NO_FEEDBACK: CauseId = CauseId("no-feedback");

/// The latest value of each name in a run that is being replayed.
#[derive(Default)]
pub(crate) struct Replay(FxHashMap<Name, Value>);

/// Given the values so far and a new one, returns what the mistaken program has in its place, if that differs.
type Substitution = Box<dyn Fn(&Replay, Name, Op, &Value) -> Option<Value>>;

pub(crate) struct Mistake {
    pub id: CauseId,
    pub description: String,
    /// The input that it mishandles, if a run may have worked that out and not been given it.
    pub starts_from: Option<Param>,
    inputs: Inputs,
    substitution: Substitution,
    /// Whether the substitution reads back values from inside FL, FO or FI.
    looks_inside: bool,
}

/// The mistakes that could be made on one run.
pub(crate) struct Catalogue<'a> {
    pub run: &'a Run,
    /// The run's inputs as the specification names them, however they were given.
    pub inputs: Inputs,
    mistakes: Vec<Mistake>,
}

impl Replay {
    pub fn get(&self, name: Name) -> Option<&Value> {
        self.0.get(&name)
    }

    pub fn contains(&self, value: &Value) -> bool {
        self.0.values().any(|made| made == value)
    }

    pub(in crate::algorithms) fn word(&self, name: Name) -> u128 {
        self.get(name).map_or(0, Value::word)
    }
}

/// `word`, written the way that `value` is.
pub(in crate::algorithms) fn reworded(value: &Value, word: u128) -> Value {
    value.with_bits(Bits::from_word(word, value.width()))
}

impl Mistake {
    fn new(id: CauseId, description: String, inputs: Inputs, substitution: Substitution) -> Self {
        Self { id, description, starts_from: None, inputs, substitution, looks_inside: false }
    }

    /// Every mistake that could be made on `run`, but for those with a number in them that has to be searched for.
    pub fn all_for(run: &Run) -> Vec<Self> {
        let mut catalogue = Catalogue { run, inputs: run.direct_inputs(), mistakes: Vec::new() };
        (run.algorithm().descriptor().mistakes)(&mut catalogue);
        catalogue.mistakes
    }

    /// One value replaced outright.
    pub fn replacement(inputs: &Inputs, id: CauseId, description: String, target: Name, word: u128) -> Self {
        let substitution = move |_: &Replay, name, _, value: &Value| (name == target).then(|| reworded(value, word));
        Self::new(id, description, inputs.clone(), Box::new(substitution))
    }

    /// An S-box is a permutation, so its entry is known by what it holds.
    pub fn wrong_entry(inputs: &Inputs, sbox: Sbox, index: usize, wrong: u16) -> Self {
        let (right, digits) = (sbox.table()[index], sbox.width().div_ceil(4));
        let description = format!(
            "One S-box entry is wrong: {}[{index}] (hex {index:0digits$X}) holds {wrong} (hex {wrong:0digits$X}), \
             and should hold {right} (hex {right:0digits$X}).",
            sbox.label()
        );
        let substitution = move |_: &Replay, _, op, value: &Value| {
            (matches!(op, Op::Lookup(used, _) if used == sbox) && value.word() == u128::from(right))
                .then(|| reworded(value, wrong.into()))
        };
        Self::new(SBOX_ENTRY, description, inputs.clone(), Box::new(substitution))
    }

    pub fn replay(&self) -> Replay {
        let mut replay = Replay::default();
        self.inputs.record(&mut Tap(&mut |name, op, value| {
            let value = (self.substitution)(&replay, name, op, &value).unwrap_or(value);
            // Few mistakes read back the inside of FL, FO or FI, and in a chain no log names it.
            let inner = matches!(
                name,
                Name::FI(..) | Name::FL(_, Wire::L(_) | Wire::R(_)) | Name::FO(_, Wire::L(_) | Wire::R(_))
            );
            if !inner || self.looks_inside || self.inputs.is_single_call() {
                replay.0.insert(name, value.clone());
            }
            value
        }));
        replay
    }
}

impl Catalogue<'_> {
    /// Other inputs, if they are valid, and other values on the way.
    pub(in crate::algorithms) fn add(
        &mut self,
        id: CauseId,
        description: &str,
        changes: &[(Param, Value)],
        substitution: impl Fn(&Replay, Name, Op, &Value) -> Option<Value> + 'static,
    ) {
        if let Ok(inputs) = self.inputs.with(changes) {
            self.mistakes.push(Mistake::new(id, description.into(), inputs, Box::new(substitution)));
        }
    }

    /// Other values on the way.
    pub(in crate::algorithms) fn substitute(
        &mut self,
        id: CauseId,
        description: &str,
        substitution: impl Fn(&Replay, Name, Op, &Value) -> Option<Value> + 'static,
    ) {
        self.add(id, description, &[], substitution);
    }

    /// Other values on the way, made from those inside FL, FO or FI.
    pub(in crate::algorithms) fn substitute_inside(
        &mut self,
        id: CauseId,
        description: &str,
        substitution: impl Fn(&Replay, Name, Op, &Value) -> Option<Value> + 'static,
    ) {
        let mistake = Mistake::new(id, description.into(), self.inputs.clone(), Box::new(substitution));
        self.mistakes.push(Mistake { looks_inside: true, ..mistake });
    }

    /// Another number for one computed value.
    pub(in crate::algorithms) fn replace(&mut self, id: CauseId, description: &str, target: Name, word: u128) {
        self.mistakes.push(Mistake::replacement(&self.inputs, id, description.into(), target, word));
    }

    /// Other numbers for some inputs.
    pub(in crate::algorithms) fn change(&mut self, id: CauseId, description: &str, words: &[(Param, u128)]) {
        // A program holds a narrow input in the wider register that it is copied to, where a wrong one may not fit.
        if let [(param, word)] = *words
            && let Some(register) = self.wider_copy(param)
        {
            return self.replace(id, description, register, word);
        }
        let changes: Option<Vec<_>> =
            words.iter().map(|&(param, word)| Some((param, reworded(self.inputs.get(param)?, word)))).collect();
        if let Some(changes) = changes {
            self.add(id, description, &changes, |_, _, _, _| None);
        }
    }

    /// Whatever `add` adds is a mistake in the handling of `param`.
    pub(in crate::algorithms) fn starting_from(&mut self, param: Param, add: impl FnOnce(&mut Self)) {
        let before = self.mistakes.len();
        add(self);
        self.mistakes[before..].iter_mut().for_each(|mistake| mistake.starts_from = Some(param));
    }

    fn wider_copy(&self, param: Param) -> Option<Name> {
        let (graph, name) = (self.run.chain(), Name::Param(param));
        let copy = graph.nodes().iter().find(|node| node.op == Op::Copy(name))?;
        (copy.value.width() > graph.width(name)).then_some(copy.name)
    }
}
