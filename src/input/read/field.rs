//! Turns a field's text into its value, or says what is wrong and what could be done about it.

use super::list::unlabelled;
use super::number::Number;
use super::radix::{decimal_in_code, doubt_radix, names_a_frame, offer_decimal};
use super::string::without_comments;
use super::{ByteOrder, Expected, Fault, FieldError, Flaw, Found, Problem, ReadAs, Syntax, is_blank, offset, scan};
use crate::algorithms::{Algorithm, Field, Kind, Unit, Violation};
use crate::cipher::MAX_BITS;
use crate::input::check_size;
use crate::trace::{Bits, Param, Value, Word};
use crate::wording::counted;

/// What bears on a text besides its field.
#[derive(Clone, Copy, Debug)]
pub(crate) struct ReadContext {
    pub algorithm: Algorithm,
    pub reading: ReadAs,
    pub order: ByteOrder,
    /// How many bits a length field that was set asks for.
    pub length: Option<usize>,
}

/// Another way to take a text, one click away.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Offer {
    Reading(ReadAs),
    Order(ByteOrder),
    Replace { label: String, param: Param, text: String },
}

#[derive(Clone, Debug)]
pub(crate) struct Read {
    pub value: Value,
    pub reading: ReadAs,
    /// How the text was read, where that is not obvious.
    pub remark: Option<String>,
    pub offers: Vec<Offer>,
    /// Whether another reading is as likely.
    pub ambiguous: bool,
    /// Whether the text gave a number of bits, and not digits or bytes that the last bits may only fill.
    pub is_exact: bool,
}

impl From<Value> for Read {
    fn from(value: Value) -> Self {
        Self { value, reading: ReadAs::Auto, remark: None, offers: Vec::new(), ambiguous: false, is_exact: false }
    }
}

impl Offer {
    /// Empties a length, so that it follows its string again.
    pub fn to_follow(length: &Field) -> Self {
        Self::Replace { label: format!("Let {} follow", length.label), param: length.param, text: String::new() }
    }

    pub fn label(&self) -> &str {
        match self {
            Self::Reading(ReadAs::Auto) => "Detect the form",
            Self::Reading(ReadAs::Hex) => "Read as hex",
            Self::Reading(ReadAs::Bits) => "Read as bits",
            Self::Reading(ReadAs::Decimal) => "Read as decimal",
            Self::Reading(ReadAs::Text) => "Read as text",
            Self::Reading(ReadAs::Offsets(8)) => "Read the offsets as octal",
            Self::Reading(ReadAs::Offsets(10)) => "Read the offsets as decimal",
            Self::Reading(ReadAs::Offsets(_)) => "Read the offsets as hex",
            Self::Order(ByteOrder::Swapped) => "Swap byte order",
            Self::Order(ByteOrder::AsWritten) => "Undo the swap",
            Self::Replace { label, .. } => label,
        }
    }
}

pub(crate) fn read_field(field: &Field, text: &str, context: ReadContext) -> Result<Read, Problem> {
    let read = check_size(text.len()).map_err(Fault::new).and_then(|()| match field.kind {
        Kind::Decimal { unit, .. } => decimal(field, text, unit),
        Kind::Choice(words) => field
            .choice(text)
            .map(|bit| field.value(bit).into())
            .ok_or_else(|| Fault::new(Flaw::NoSuchChoice { words })),
        Kind::Bits { .. } if context.reading == ReadAs::Text => utf8(text),
        _ => match decimal_in_code(field, text) {
            Some(read) if context.reading == ReadAs::Auto => Ok(read),
            _ => digits(field, text, context),
        },
    });
    let mut problem = match read {
        Ok(read) => match field.check(context.algorithm, &read.value) {
            Ok(()) if names_a_frame(field, text, context.algorithm) => {
                Problem::new(FieldError::FrameNumberAsCount, Vec::new())
            }
            Ok(()) => {
                return refuse_cut(field, &read, context).map(|()| doubt_radix(field, text, context.reading, read));
            }
            Err(error) => Problem::new(error.into(), read.offers),
        },
        Err(fault) => fault.explain(field, text),
    };
    match field.kind {
        Kind::Number(_) => offer_decimal(field, text, context.algorithm, &mut problem),
        Kind::Bits { .. }
            if field.param == Param::Data && context.reading != ReadAs::Text && text.len() <= MAX_BITS / 8 =>
        {
            problem.offers.push(Offer::Reading(ReadAs::Text));
        }
        _ => {}
    }
    Err(problem)
}

/// Hex may run past a burst's end, but bits that were counted out may not.
fn refuse_cut(field: &Field, read: &Read, context: ReadContext) -> Result<(), Problem> {
    let length = context.algorithm.length_of(field.param).filter(|_| read.is_exact && field.param == Param::Burst);
    let (Some(length), bits) = (length, read.value.width()) else { return Ok(()) };
    // Where any length will do, one that was set says how much counts, as it does of data.
    if field.fixed_sizes().is_none() && context.length.is_some() {
        return Ok(());
    }
    length.counting(context.algorithm, field, bits).map_err(|error| Problem::new(error.into(), Vec::new()))?;
    context.length.filter(|&needed| needed < bits).map_or(Ok(()), |needed| {
        let error = field.error(Violation::LongerThanLength { bits, length: length.label, needed });
        Err(Problem::new(error.into(), vec![Offer::to_follow(length)]))
    })
}

fn utf8(text: &str) -> Result<Read, Fault> {
    if text.len() > MAX_BITS / 8 {
        return Err(Fault::new(Flaw::TooManyBits));
    }
    let remark = Some(format!("read as UTF-8 text: {}", counted(text.len(), "byte")));
    Ok(Read { remark, ..Value::Bits(Bits::from_bytes(text.as_bytes())).into() })
}

const SHORT_WORDS: [(&str, &str); 4] = [("ul", "uplink"), ("up", "uplink"), ("dl", "downlink"), ("down", "downlink")];

impl Field {
    /// The bit that `text` chooses, by its digit or its word.
    pub fn choice(&self, text: &str) -> Option<u128> {
        let (Kind::Choice(words), text) = (self.kind, unlabelled(text)) else { return None };
        let says = |word: &str| word.eq_ignore_ascii_case(text.trim());
        let by_word = words
            .iter()
            .position(|&word| says(word) || SHORT_WORDS.iter().any(|&(short, long)| long == word && says(short)))
            .map(Word::widen);
        by_word.or_else(|| Number::new(text.trim()).magnitude(2).filter(|&bit| bit < 2))
    }
}

const UNIT_WORDS: [(&str, Unit); 8] = [
    ("bits", Unit::Bits),
    ("bit", Unit::Bits),
    ("bytes", Unit::Octets),
    ("byte", Unit::Octets),
    ("octets", Unit::Octets),
    ("octet", Unit::Octets),
    ("passes", Unit::Passes),
    ("times", Unit::Passes),
];

fn decimal(field: &Field, text: &str, unit: Unit) -> Result<Read, Fault> {
    let code = without_comments(text);
    let body = unlabelled(&code).trim_matches(|c| is_blank(c) || "\"'“”;,".contains(c));

    let given = UNIT_WORDS
        .into_iter()
        .filter(|_| unit != Unit::None)
        .find(|(word, _)| body.to_ascii_lowercase().ends_with(word));
    let digits = body[..body.len() - given.map_or(0, |(word, _)| word.len())].trim_end_matches(is_blank);

    let mut groups = digits.split(|c| c == ',' || is_blank(c));
    let in_thousands = groups.next().is_some_and(|first| first.len() <= 3) && groups.all(|group| group.len() == 3);
    let joined: String = digits.chars().filter(|&c| !(in_thousands && (c == ',' || is_blank(c)))).collect();
    let number = Number::new(&joined);
    let number = number.binary().unwrap_or(number);
    let radix = number.radix.unwrap_or(10);
    let Some(count) = number.magnitude(radix).filter(|&count| !number.negative && count >> 64 == 0) else {
        let expected = |c: char| c.is_ascii_digit() || (in_thousands && (c == ',' || is_blank(c)));
        return Err(match digits.char_indices().find(|&(_, c)| !expected(c)) {
            Some((index, c)) => Fault::stray(offset(&code, digits) + index, c, Expected::DecimalDigit),
            None if digits.is_empty() => Fault::new(Flaw::NoDigits),
            None => Fault::new(Flaw::FarTooLarge),
        });
    };
    let converted = match (given.map_or(unit, |(_, given)| given).bits(), unit.bits()) {
        (None, None) => count,
        (Some(given), Some(own)) if (count * given.widen()).is_multiple_of(own.widen()) => {
            count * given.widen() / own.widen()
        }
        (Some(_), Some(_)) => return Err(Fault::new(Flaw::NotOctets)),
        _ => return Err(Fault::new(Flaw::WrongUnit(unit))),
    };
    let remark = (converted != count || radix != 10).then(|| format!("read as {}", unit.after(converted)));
    Ok(Read { remark, ..field.value(converted).into() })
}

/// A burst as receivers hand it over, with one bit in each byte.
fn packed(found: &Found) -> Option<Found> {
    let bytes = found.bits.as_bytes();
    let bits = bytes.iter().map(|&byte| byte == 1).collect();
    let unpacked = bytes.len() >= 114 && bytes.iter().all(|&byte| byte < 2) && !found.spelling.is_exact();
    unpacked.then(|| Found { bits, spelling: Syntax::BitPerByte.into(), word: 1, ..*found })
}

/// Whether the field, or a length that was set, says that this is the reading meant.
fn fits(field: &Field, found: &Found, context: ReadContext) -> bool {
    let (len, length) = (found.bits.len(), context.length);
    let fills =
        |bits: usize| len == bits || (!found.spelling.is_exact() && (bits..=bits.next_multiple_of(8)).contains(&len));
    match (field.kind, field.param) {
        (Kind::Exact(width), _) => len == width,
        (Kind::Number(width), _) if found.reading == ReadAs::Bits => len == width,
        (Kind::Number(width), _) => len <= width.next_multiple_of(4) && found.bits.to_word() >> width == 0,
        (_, Param::Kc) if length.is_none() => (64..=128).contains(&len),
        (Kind::Bits { sizes }, _) if field.fixed_sizes().is_some() => sizes.iter().copied().any(fills),
        // A burst may be shorter than its usual size, and is then too long to be that size in hex.
        (Kind::Bits { sizes: &[size] }, _) if length.is_none() => {
            fills(size) || (found.reading == ReadAs::Bits && (2 * size.div_ceil(8) + 1..size).contains(&len))
        }
        _ => length.is_some_and(fills),
    }
}

fn digits(field: &Field, text: &str, context: ReadContext) -> Result<Read, Fault> {
    let scan = scan(text)?;
    let mut all = scan.found;
    if field.param == Param::Burst {
        all = all.into_iter().map(|found| packed(&found).unwrap_or(found)).collect();
    }
    let fitting: Vec<_> = all.iter().filter(|found| fits(field, found, context)).collect();
    let asked = all.iter().find(|found| found.reading == context.reading);
    if asked.is_none() && context.reading == ReadAs::Bits {
        let stray = text.char_indices().find(|&(_, c)| !is_blank(c) && !matches!(c, '0' | '1'));
        return Err(stray.map_or(Fault::new(Flaw::NoBits), |(at, c)| Fault::stray(at, c, Expected::Bit)));
    }
    // A long run of nothing but 0 and 1 is hardly ever hex.
    let long_bits =
        all.iter().find(|found| found.reading == ReadAs::Bits && found.bits.len() > 32 && found.bits.count_ones() > 8);
    let is_unpacked = all[0].spelling.syntax == Syntax::BitPerByte;
    let by_text = if scan.ambiguous && !is_unpacked { long_bits.unwrap_or(&all[0]) } else { &all[0] };
    let favoured = matches!(field.kind, Kind::Number(_)) && all[0].reading == ReadAs::Bits;
    let found = asked.or(fitting.first().copied().filter(|_| !favoured)).unwrap_or(by_text);
    let rivals: Vec<_> =
        all.iter().filter(|other| other.reading != found.reading && other.bits != found.bits).collect();
    let open = if fitting.is_empty() { matches!(field.kind, Kind::Bits { .. }) } else { fitting.len() > 1 };
    let ambiguous = scan.ambiguous
        && asked.is_none()
        && open
        && !rivals.is_empty()
        && field.encoding().is_none_or(|_| rivals[0].bits.to_word() != found.bits.to_word());

    let order = if found.word > 1 { context.order } else { ByteOrder::AsWritten };
    let bits = if order == ByteOrder::Swapped { found.bits.swap_bytes(found.word) } else { found.bits.clone() };
    let value = sized(field, bits, found.reading)?;
    if let Some(at) = found.odd_group {
        return Err(Fault::at(at, Flaw::OddGroup));
    }
    let (mut offers, is_exact) = (Vec::new(), found.spelling.is_exact());
    let order_in_doubt = found.spelling.is_order_in_doubt() && order == ByteOrder::AsWritten;
    let spelling = found.spelling.describe(order);
    let size = if matches!(field.kind, Kind::Number(_)) { value.to_string() } else { counted(value.width(), "bit") };
    let remark = if ambiguous {
        offers.extend([found].iter().chain(&rivals).map(|each| Offer::Reading(each.reading)));
        let others: Vec<_> = rivals.iter().map(|other| other.spelling.describe(ByteOrder::AsWritten)).collect();
        Some(format!("is ambiguous: it could be {spelling} or {}. Shown as {spelling}: {size}", others.join(" or ")))
    } else {
        if asked.is_some() || (matches!(field.kind, Kind::Bits { .. }) && found.reading != ReadAs::Hex) {
            offers.extend(
                rivals.first().filter(|_| found.spelling.needs_remark()).map(|other| Offer::Reading(other.reading)),
            );
        }
        let doubt = if order_in_doubt { ". Nothing in it shows the order of a word’s bytes" } else { "" };
        found.spelling.needs_remark().then(|| format!("read as {spelling}: {size}{doubt}"))
    };
    offers.extend((found.word > 1).then_some(Offer::Order(order.other())));
    Ok(Read { value, reading: found.reading, remark, offers, ambiguous: ambiguous || order_in_doubt, is_exact })
}

/// Never pads and never cuts.
fn sized(field: &Field, bits: Bits, reading: ReadAs) -> Result<Value, Fault> {
    match field.kind {
        Kind::Exact(width) if bits.len() != width => {
            Err(Fault::new(if reading == ReadAs::Bits || !bits.len().is_multiple_of(4) {
                Flaw::BitCount { bits: bits.len(), needed: width }
            } else {
                Flaw::DigitCount { bits: bits.len(), needed: width }
            }))
        }
        Kind::Exact(_) => Ok(field.value(bits.to_word())),
        Kind::Number(_) => {
            // Anything past 127 bits is too wide for every field, which the field's own check then says.
            let (excess, low) = (bits.len().saturating_sub(127), bits.len().min(127));
            let overflows = bits.slice(0, excess).count_ones() > 0;
            Ok(field.value(if overflows { u128::MAX } else { bits.slice(excess, low).to_word() }))
        }
        _ => Ok(Value::Bits(bits)),
    }
}
