//! Decimal digits in a field that takes hex: the commonest slip with COUNT.

use super::list::unlabelled;
use super::number::Number;
use super::{FieldError, Offer, Problem, Read, ReadAs, is_blank};
use crate::algorithms::{Algorithm, Field, Kind};
use crate::trace::Param;

/// The number that `text` holds, if it could be decimal.
fn decimal(text: &str) -> Option<u128> {
    let digits = unlabelled(text).trim_matches(|c| is_blank(c) || matches!(c, ';' | ',' | '}')).replace(',', "");
    let literal = Number::new(&digits);
    literal.magnitude(10).filter(|_| literal.radix.is_none())
}

fn as_decimal(field: &Field, number: u128) -> Option<Offer> {
    let label = format!("Read as a decimal {}", field.label);
    matches!(field.kind, Kind::Number(width) if number >> width == 0).then(|| Offer::Replace {
        label,
        param: field.param,
        text: field.value(number).to_string(),
    })
}

/// Whether the text's own label says that it is a frame number, though it stands in COUNT.
pub(super) fn names_a_frame(field: &Field, text: &str, algorithm: Algorithm) -> bool {
    let starts = |word: &str| text.trim_start().get(..word.len()).is_some_and(|head| head.eq_ignore_ascii_case(word));
    field.param == Param::Count && algorithm.field(Param::Fn).is_some() && (starts("fn") || starts("frame"))
}

/// A bare number in a hex field is hex. One that comes with a label was printed by something that may think otherwise.
pub(super) fn doubt_radix(field: &Field, text: &str, mut read: Read) -> Read {
    let other = decimal(text).filter(|&number| field.encoding().is_some() && number != read.value.word());
    if let Some((remark, offer)) = read.remark.as_mut().zip(other.and_then(|number| as_decimal(field, number)))
        && read.reading != ReadAs::Bits
    {
        remark.push_str(". It could also be decimal");
        read.offers.push(offer);
        read.ambiguous = true;
    }
    read
}

pub(super) fn offer_decimal(field: &Field, text: &str, algorithm: Algorithm, problem: &mut Problem) {
    let Some(number) = decimal(text) else { return };
    if let Some(offer) = as_decimal(field, number).filter(|_| !names_a_frame(field, text, algorithm)) {
        let width = field.value(0).width();
        *problem.error = FieldError::PerhapsDecimal { error: problem.error.clone(), number, width };
        problem.offers.push(offer);
    }
    let is_frame = |frame: &&Field| field.param == Param::Count && frame.check(algorithm, &frame.value(number)).is_ok();
    if let Some(frame) = algorithm.field(Param::Fn).filter(is_frame) {
        let label = "Read as a frame number".into();
        problem.offers.push(Offer::Replace { label, param: frame.param, text: number.to_string() });
    }
}
