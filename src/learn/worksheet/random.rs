//! Random inputs that are short enough for paper.

use crate::algorithms::{Algorithm, Fill, Inputs, Source, words_from};
use crate::trace::{Bits, Param, Value, Word};

/// Four letters that follow from `text`. None is a hex digit, so they cannot be taken for a value, or a vowel, so they
/// spell nothing.
pub(super) fn letters_from(text: &str) -> String {
    const LETTERS: &[u8; 16] = b"GHJKLMNPQRSTVWXZ";
    words_from(text)().to_be_bytes()[..4].iter().map(|byte| char::from(LETTERS[usize::from(byte % 16)])).collect()
}

/// Three blocks, of which the last is short. f9's first is COUNT and FRESH.
fn short_inputs(algorithm: Algorithm, source: Source, next: &mut dyn FnMut() -> u128) -> Inputs {
    let whole = if algorithm == Algorithm::F9 { 64 } else { 128 };
    Inputs::random(algorithm, source, whole + 9 + usize::low(next() % 24), Fill::Required, next)
}

/// Adds data to cipher where that is optional.
fn with_payload(inputs: Inputs, next: &mut dyn FnMut() -> u128) -> Inputs {
    if inputs.has(Param::Data) || inputs.algorithm().field(Param::Data).is_none() {
        return inputs;
    }
    let payload = Value::Bits(Bits::random(inputs.used_bits(Param::Data), next));
    inputs.with(&[(Param::Data, payload)]).unwrap_or(inputs)
}

/// Inputs for all the exercises that `algorithm` has, from the frame's counters to ciphering data.
pub(super) fn fresh(algorithm: Algorithm, next: &mut dyn FnMut() -> u128) -> Inputs {
    let has_frame = [Param::Fn, Param::Iov].into_iter().any(|param| algorithm.field(param).is_some());
    with_payload(short_inputs(algorithm, if has_frame { Source::Radio } else { Source::Direct }, next), next)
}

/// Other inputs for the same exercises as `model`.
pub(super) fn alike(model: &Inputs, next: &mut dyn FnMut() -> u128) -> Inputs {
    let inputs = short_inputs(model.algorithm(), model.source(), next);
    let setting = |param| Some((param, model.get(param)?.clone()));
    let settings: Vec<_> = [Param::Decrypt, Param::Frame].into_iter().filter_map(setting).collect();
    let inputs = inputs.with(&settings).unwrap_or(inputs);
    if model.has(Param::Data) { with_payload(inputs, next) } else { inputs }
}
