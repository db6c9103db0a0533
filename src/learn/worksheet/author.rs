//! Writes a sheet from a run. Whatever a formula needs and no earlier question has asked is given, so every sheet can
//! be solved.

use super::drawing::{Drawing, Filling};
use super::label::label;
use super::notation::{SboxTable, Symbol};
use super::{Given, Question, SheetPart, Worksheet};
use crate::algorithms::{Figure, Run};
use crate::trace::{Name, Op, Sbox, Value};
use rustc_hash::FxHashMap;

pub(super) struct Author<'a> {
    pub run: &'a Run,
    /// The label of each wire on the sheet, and what its chips hold, by its node. A wire with two names has one label.
    placed: FxHashMap<usize, (String, Filling)>,
    given: Vec<Given>,
    /// A part's figures are drawn last, when it is known what is given and what is asked.
    parts: Vec<(SheetPart, Vec<Figure>)>,
    /// In the order of their explanations.
    symbols: Vec<Symbol>,
    asked: usize,
}

impl<'a> Author<'a> {
    pub fn new(run: &'a Run) -> Self {
        let symbols = [Symbol::Boxes, Symbol::Blanks].into();
        Self { run, placed: FxHashMap::default(), given: Vec::new(), parts: Vec::new(), symbols, asked: 0 }
    }

    pub fn label(&self, name: Name) -> String {
        label(self.run.algorithm(), name)
    }

    pub fn explain(&mut self, symbol: Symbol) {
        if let Err(place) = self.symbols.binary_search(&symbol) {
            self.symbols.insert(place, symbol);
        }
    }

    /// Starts the part that the next questions go in.
    pub fn part(&mut self, heading: impl Into<String>, lead: impl Into<String>, figures: &[Figure]) {
        let part =
            SheetPart { heading: heading.into(), lead: lead.into(), drawings: Vec::new(), questions: Vec::new() };
        self.parts.push((part, figures.to_vec()));
    }

    /// The value that `name` only repeats, if any: to ask for it would be to ask for what is printed already.
    fn original(&self, name: Name) -> Option<Name> {
        let graph = self.run.chain();
        match graph.op(name)? {
            // A subkey keeps its own name, which is the one in the diagrams.
            Op::Copy(Name::KPrime(_)) => None,
            Op::Copy(from) if graph.width(from) == graph.width(name) => Some(from),
            // Block 0's counter is zero.
            Op::Xor(from, counter) if counter.row() == Some(0) && graph.op(counter) == Some(Op::Constant) => Some(from),
            _ => None,
        }
    }

    fn find(&self, name: Name) -> Option<&(String, Filling)> {
        self.placed.get(&self.run.chain().id(name)?).or_else(|| self.find(self.original(name)?))
    }

    fn place(&mut self, name: Name, filling: Filling) {
        let label = self.label(name);
        self.placed.extend(self.run.chain().id(name).map(|id| (id, (label, filling))));
    }

    /// The label under which `name` is on the sheet. If it is not there yet, it becomes a given.
    pub fn give(&mut self, name: Name) -> String {
        if let Some((label, _)) = self.find(name) {
            return label.clone();
        }
        if let Some(original) = self.original(name) {
            return self.give(original);
        }
        self.place(name, Filling::Given);
        let value = self.run.value(name.into());
        value.map(|value| self.give_value(self.label(name), value)).unwrap_or_default()
    }

    /// Gives something that is no value of the run, and hands its label back.
    pub fn give_value(&mut self, label: String, value: Value) -> String {
        if matches!(&value, Value::Bits(bits) if !bits.len().is_multiple_of(4)) {
            self.explain(Symbol::BitString);
        }
        self.given.push(Given { label: label.clone(), value });
        label
    }

    /// Asks for each of `names` that the run has, by the operation that made it.
    pub fn ask(&mut self, names: impl IntoIterator<Item = Name>) {
        for name in names {
            let Some(node) = self.run.chain().node(name) else { continue };
            if self.is_in_print(name) {
                self.give(name);
            } else if let Some(formula) = self.formula(node) {
                self.ask_as(name, formula);
            }
        }
    }

    /// Whether `name` is a given, or one of its halves.
    fn is_in_print(&self, name: Name) -> bool {
        let is_given = |name| self.find(name).is_some_and(|(_, filling)| *filling == Filling::Given);
        let graph = self.run.chain();
        let is_half = |whole| graph.width(whole) == 2 * graph.width(name);
        is_given(name) || matches!(graph.op(name), Some(Op::Slice(whole, _)) if is_half(whole) && is_given(whole))
    }

    /// Asks for `name` by a formula of the caller's own.
    pub fn ask_as(&mut self, name: Name, formula: String) {
        let Some(answer) = self.run.value(name.into()) else { return };
        self.ask_value(self.label(name), formula, answer);
        self.place(name, Filling::Blank(self.asked));
    }

    /// Asks for something that is no value of the run.
    pub fn ask_value(&mut self, label: String, formula: String, answer: Value) {
        let Some((part, _)) = self.parts.last_mut() else { return };
        self.asked += 1;
        part.questions.push(Question { number: self.asked, label, formula, answer });
    }

    pub fn finish(self, title: String, id: String) -> Worksheet {
        let filling = |name| self.find(name).map_or(Filling::Unneeded, |(_, filling)| *filling);
        let drawn = |(part, figures): &(SheetPart, Vec<Figure>)| SheetPart {
            drawings: figures.iter().map(|&figure| Drawing::new(self.run, figure, filling)).collect(),
            ..part.clone()
        };
        let sboxes: &[_] = if self.symbols.contains(&Symbol::Lookup) { &[Sbox::S7, Sbox::S9] } else { &[] };
        Worksheet {
            title,
            id,
            notation: self.symbols.iter().map(|symbol| symbol.meaning()).collect(),
            parts: self.parts.iter().map(drawn).collect(),
            tables: sboxes.iter().copied().map(SboxTable::new).collect(),
            given: self.given,
        }
    }
}
