//! Literals that declare their own width, as Verilog's do: one alone, or several end to end.

use super::number::Number;
use super::{Fault, Flaw, Found, ReadAs, Sink, Syntax, offset};
use crate::cipher::MAX_BITS;
use crate::trace::Word;

/// The number's 64-bit words, the least significant first, or `None` if it needs more than `width` bits.
fn words(number: &Number, radix: u32, width: usize) -> Option<Vec<u64>> {
    // As many hex digits as a word can be multiplied by at once.
    const STRIDE: usize = 15;
    let digits: Vec<_> = number.digits.chars().filter_map(|c| c.to_digit(radix)).collect();
    let mut words = Vec::<u64>::new();
    for chunk in digits.chunks(STRIDE) {
        let (scale, mut carry) = chunk
            .iter()
            .fold((1, 0), |(scale, sum), digit| (scale * radix.widen(), sum * radix.widen() + digit.widen()));
        for word in &mut words {
            let product = word.widen() * scale + carry;
            (*word, carry) = (u64::low(product), product >> 64);
        }
        words.extend((carry > 0).then_some(u64::low(carry)));
        if words.last().is_some_and(|top| 64 * words.len() - top.leading_zeros() as usize > width) {
            return None;
        }
    }
    Some(words)
}

fn push(sink: &mut Sink, code: &str, number: &Number) -> Result<(), Fault> {
    let (radix, width) = (number.radix.unwrap_or(10), number.width.unwrap_or(0));
    let fault = |flaw| Fault::at(offset(code, number.digits), flaw);
    if width > MAX_BITS {
        return Err(Fault::new(Flaw::TooManyBits));
    }
    if number.negative {
        return Err(fault(Flaw::Negative));
    }
    if !number.is_in(radix) {
        return Err(number.fault(code, radix));
    }
    let words = words(number, radix, width).filter(|_| width > 0).ok_or_else(|| fault(Flaw::ElementTooWide(width)))?;
    (0..width.div_ceil(64))
        .rev()
        .try_for_each(|place| sink.push(words.get(place).map_or(0, |word| word.widen()), (width - 64 * place).min(64)))
}

/// Whether each number has a width, and together they are no array of whole bytes or words.
pub(super) fn is_concatenation(numbers: &[Number]) -> bool {
    let is_element = |width: usize| (8..=128).contains(&width) && width.is_power_of_two();
    numbers.iter().all(|number| number.width.is_some())
        && !numbers.iter().all(|number| number.width == numbers[0].width && number.width.is_some_and(is_element))
}

/// Each number at its own width.
pub(super) fn concatenate(code: &str, numbers: &[Number]) -> Result<Found, Fault> {
    let mut sink = Sink::default();
    numbers.iter().try_for_each(|number| push(&mut sink, code, number))?;
    let is_decimal = numbers.iter().all(|number| number.radix == Some(10));
    let reading = if is_decimal { ReadAs::Decimal } else { ReadAs::Hex };
    Ok(sink.finish(reading, Syntax::SizedLiterals { count: numbers.len() }, 1))
}
