//! Inputs that aim at the places where implementations go wrong. Each algorithm lists its own.
//!
//! A file of them names only its seed, so a change to any list needs a new version of that format.

use crate::algorithms::{Algorithm, Fill, Inputs, Kind, Source};
use crate::trace::{Bits, Param, Value, Word};

/// The bits of data or keystream in a case that aims at something else.
const USUAL_BITS: usize = 128;
/// Cut to 16 bits, this is one block.
const PAST_16_BITS: usize = (1 << 16) + 64;

/// One set of inputs, with what it is there to test.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Edge {
    pub aim: &'static str,
    pub inputs: Inputs,
}

/// What fills a string's last byte, past its length.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::algorithms) enum Tail {
    Zeros,
    Stray,
}

/// An algorithm's edges, as they are listed.
pub(crate) struct Edges<'a> {
    algorithm: Algorithm,
    next: &'a mut dyn FnMut() -> u128,
    list: Vec<Edge>,
}

impl<'a> Edges<'a> {
    /// Whatever an edge leaves open is drawn from `next`.
    pub fn of(algorithm: Algorithm, next: &'a mut dyn FnMut() -> u128) -> Vec<Edge> {
        let mut edges = Self { algorithm, next, list: Vec::new() };
        (algorithm.descriptor().edges)(&mut edges);
        edges.list
    }

    /// Cases for what a program keeps from one call to the next, and for a LENGTH that it holds in 16 bits.
    pub fn of_state(algorithm: Algorithm, next: &'a mut dyn FnMut() -> u128) -> Vec<Edge> {
        let mut edges = Self { algorithm, next, list: Vec::new() };
        let first = Self::usual(algorithm, edges.next);
        let param = algorithm.fields()[0].param;
        let (mut key, half) = (first.bits(param), first.used_bits(param) / 2);
        for (aim, changed) in [
            ("A new key", None),
            ("The same key again", None),
            ("Only the key’s left half changes", Some(0)),
            ("Only the key’s right half changes", Some(1)),
        ] {
            let part =
                |nth| if changed == Some(nth) { Bits::random(half, edges.next) } else { key.slice(nth * half, half) };
            key = Bits::join(&[0, 1].map(part));
            let mut changes =
                vec![(param, first.get(param).expect("the first field is the key").with_bits(key.clone()))];
            changes.extend(first.get(Param::Klen).map(|klen| (Param::Klen, klen.clone())));
            let usual = Self::usual(algorithm, edges.next);
            edges.push(aim, &usual, &changes);
        }
        if algorithm == Algorithm::F9 {
            edges.add("LENGTH past 65,535", &[(Param::Length, PAST_16_BITS)], Tail::Zeros);
        }
        edges.list
    }

    /// Inputs with nothing special about them.
    pub fn usual(algorithm: Algorithm, next: &mut dyn FnMut() -> u128) -> Inputs {
        // A frame number gives COUNT too, so the inputs suit a program that takes either.
        let source = if algorithm.field(Param::Fn).is_some() { Source::Radio } else { Source::Direct };
        Inputs::random(algorithm, source, USUAL_BITS, Fill::Required, next)
    }

    /// A case with these numbers, and with strings of the lengths among them.
    pub(in crate::algorithms) fn add(&mut self, aim: &'static str, numbers: &[(Param, usize)], tail: Tail) {
        let (usual, mut changes) = (Self::usual(self.algorithm, self.next), Vec::new());
        for &(param, number) in numbers {
            let field = self.algorithm.field(param).expect("an algorithm's edges name its own fields");
            changes.push((param, field.value(number.widen())));
            if let Some(string) = field.follows().filter(|&string| usual.has(string)) {
                let len = number * field.unit_bits();
                let filling = Bits::from_word(if tail == Tail::Stray { 0xFF } else { 0 }, 8);
                let bits = Bits::join(&[Bits::random(len, self.next), filling]);
                changes.push((string, Value::Bits(bits.slice(0, len.next_multiple_of(8)))));
            }
        }
        self.push(aim, &usual, &changes);
    }

    /// Every bit of every input clear, and then set, which finds signed shifts and zeros that end a string.
    pub(in crate::algorithms) fn extremes(&mut self) {
        for (aim, bit) in [("All zeros", false), ("All ones", true)] {
            let usual = Self::usual(self.algorithm, self.next);
            let inputs = usual.fields().filter(|(field, _)| usual.feeds_cipher(field));
            let changes = inputs.map(|(field, value)| match field.kind {
                Kind::Decimal { min, max, .. } => (field.param, field.value(if bit { max } else { min }.widen())),
                _ => (field.param, value.with_bits(std::iter::repeat_n(bit, value.width()).collect())),
            });
            self.push(aim, &usual, &changes.collect::<Vec<_>>());
        }
    }

    fn push(&mut self, aim: &'static str, usual: &Inputs, changes: &[(Param, Value)]) {
        self.list.push(Edge { aim, inputs: usual.with(changes).expect("each edge is within its fields' ranges") });
    }
}

/// A direction that follows no single bit of `number`.
pub(in crate::algorithms) fn direction_for(number: usize) -> usize {
    number.count_ones() as usize % 2
}
