//! The recorder that leaves everything to a closure.

use super::{Bits, Encoding, Name, Op, Recorder, Value};

/// Sees every value, inside KASUMI calls too, and hands back what the closure returns.
pub(crate) struct Tap<'a>(pub &'a mut dyn FnMut(Name, Op, Value) -> Value);

impl Recorder for Tap<'_> {
    type Inside = Self;

    fn inside(&mut self) -> &mut Self {
        self
    }

    fn record(&mut self, name: Name, encoding: Encoding, op: Op, value: u128) -> u128 {
        match self.0(name, op, Value::new(encoding, value)) {
            Value::Bits(bits) => bits.block(0).into(),
            word => word.word(),
        }
    }

    fn bits(&mut self, name: Name, op: Op, value: Bits) -> Bits {
        self.0(name, op, Value::Bits(value)).bits()
    }
}
