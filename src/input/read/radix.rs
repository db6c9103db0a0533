//! Decimal digits in a field that takes hex: the commonest slip with COUNT.

use super::list::unlabelled;
use super::number::Number;
use super::string::without_comments;
use super::{FieldError, Offer, Problem, Read, ReadAs, is_blank, is_hex};
use crate::algorithms::{Algorithm, Field, Kind};
use crate::trace::Param;

/// The number that `text` holds, if it could be decimal.
fn decimal(text: &str) -> Option<u128> {
    let digits = unlabelled(text).trim_matches(|c| is_blank(c) || matches!(c, ';' | ',' | '}')).replace(',', "");
    let literal = Number::new(&digits);
    literal.magnitude(10).filter(|_| literal.radix.is_none())
}

/// Whether `text` is source code: it has a mark of that, and gives nothing a value in bare hex, as no language can.
pub(crate) fn is_code(text: &str) -> bool {
    let code = without_comments(text).replace("\":", "=").replace("':", "=");
    let values = || code.split('=').skip(1).map(str::trim_start);
    let word_len = |value: &str| value.find(|c: char| !c.is_alphanumeric() && !"._".contains(c)).unwrap_or(value.len());
    let is_bare_hex = |value: &str| {
        let word = &value[..word_len(value)];
        // A block or a key may happen to have no letter.
        let is_whole_blocks = word.len().is_multiple_of(16) && !value[word.len()..].starts_with(';');
        is_hex(word) && (is_whole_blocks || word.contains(char::is_alphabetic)) && word.contains(char::is_numeric)
    };
    let is_expression =
        |value: &str| value.starts_with("0x") || value[word_len(value)..].starts_with([';', '(', '[', '{', '"', '\'']);
    let is_call = code.split_once('=').is_some_and(|(head, _)| head.matches('(').count() > head.matches(')').count());
    (code.contains("#define") || is_call || values().any(is_expression)) && !values().any(is_bare_hex)
}

/// Whether code takes these digits for decimal. After a leading zero C reads octal, and Python nothing.
pub(crate) fn is_decimal_in_code(digits: &str) -> bool {
    digits == "0" || !digits.starts_with('0')
}

/// A line of code that gives a hex field a bare number.
pub(super) fn decimal_in_code(field: &Field, text: &str) -> Option<Read> {
    let is_hex_field = matches!(field.kind, Kind::Number(_) | Kind::Exact(_));
    if !is_hex_field || !is_code(text) {
        return None;
    }
    let code = without_comments(text);
    let number = decimal(&code).filter(|_| is_decimal_in_code(unlabelled(&code).trim_matches([' ', ';'])))?;
    let value = field.value(number);
    let remark = Some(format!("read as decimal, as code has it: {value} in hex"));
    Some(Read { remark, reading: ReadAs::Decimal, offers: vec![Offer::Reading(ReadAs::Hex)], ..value.into() })
}

pub(crate) fn as_decimal(field: &Field, number: u128) -> Option<Offer> {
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
pub(super) fn doubt_radix(field: &Field, text: &str, asked: ReadAs, mut read: Read) -> Read {
    let other = decimal(text).filter(|&number| field.encoding().is_some() && number != read.value.word());
    if let Some((remark, offer)) = read.remark.as_mut().zip(other.and_then(|number| as_decimal(field, number)))
        && read.reading != ReadAs::Bits
        && asked == ReadAs::Auto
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
