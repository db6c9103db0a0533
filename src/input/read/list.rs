//! Digits in groups, and lists of numbers: from plain hex to an array literal in its declaration.

use super::number::Number;
use super::{Fault, Flaw, Found, ReadAs, Scan, Sink, Syntax, is_blank, offset, sized};
use crate::cipher::MAX_BITS;
use crate::wording::excerpt;

/// Words of type casts and constructors, which may stand among the numbers.
const CASTS: [&str; 17] = [
    "byte", "Byte", "toByte", "toUByte", "toInt", "char", "unsigned", "short", "int", "long", "as", "u8", "uint8",
    "uint8_t", "UInt8", "std", "Buffer",
];

/// The words in a declaration that give the size of its elements, in bits.
#[rustfmt::skip]
const TYPES: [(&str, usize); 18] = [
    ("int8", 8), ("Int8", 8), ("u8", 8), ("byte", 8), ("Byte", 8), ("char", 8),
    ("int16", 16), ("Int16", 16), ("u16", 16), ("short", 16),
    ("int32", 32), ("Int32", 32), ("u32", 32), ("int[]", 32),
    ("int64", 64), ("Int64", 64), ("u64", 64), ("long[]", 64),
];

fn is_separator(c: char) -> bool {
    is_blank(c) || ",;:.|\\{}[]()<>\"`“”‘’«»".contains(c)
}

/// What parts the numbers of a text.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Parting {
    /// Commas, so that a dash is a minus sign.
    Commas,
    /// Anything else, dashes included.
    Other,
}

/// Whether the numbers stand in brackets, as a program's do.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Enclosure {
    Brackets,
    None,
}

fn tokens(body: &str, parting: Parting) -> impl Iterator<Item = &str> {
    let words = body.split(move |c| is_separator(c) || (parting == Parting::Other && matches!(c, '-' | '–')));
    words.map(|word| word.trim_end_matches('\'')).filter(|word| !word.is_empty() && !CASTS.contains(word))
}

fn is_numeric(token: &str) -> bool {
    let number = Number::new(token);
    (number.radix.is_some() && number.len() > 0) || number.is_in(16)
}

/// The inside of the brackets that hold the data, as against an array's size or a call's other arguments.
fn bracketed(code: &str) -> Result<Option<&str>, Fault> {
    let (mut open, mut groups) = (Vec::new(), Vec::<&str>::new());
    for (at, c) in code.char_indices() {
        match c {
            '{' | '[' | '(' | '<' if open.len() < 64 => open.push(at + 1),
            '}' | ']' | ')' | '>' => {
                let Some(start) = open.pop() else { continue };
                let (inside, after) = (&code[start..at], code[at + 1..].trim_start());
                let is_size =
                    after.starts_with(['=', '{', '[']) || after.starts_with(|c: char| c.is_ascii_alphabetic());
                let is_size = is_size && (after.starts_with('=') || tokens(inside, Parting::Commas).nth(1).is_none());
                let in_label = after.starts_with(':');
                // A call's other arguments, such as an element type, are no part of its list.
                let is_call = c == ')' && inside.trim_start().starts_with('[') && inside.matches('[').count() == 1;
                if !is_size && !in_label && !is_call && tokens(inside, Parting::Commas).next().is_some_and(is_numeric) {
                    groups.truncate(groups.partition_point(|inner| offset(code, inner) < start));
                    groups.push(inside);
                }
            }
            _ => {}
        }
    }
    let mut lists = groups.iter().filter(|inside| tokens(inside, Parting::Commas).nth(1).is_some());
    match (lists.next(), lists.next()) {
        (_, Some(second)) => Err(Fault::at(offset(code, second), Flaw::SecondList)),
        (Some(list), None) => Ok(Some(list)),
        // One number in brackets is the value only if no other stands after the label.
        (None, _) => Ok(groups.last().copied().filter(|only| {
            let body = unlabelled(code);
            offset(code, only) >= offset(code, body)
                && tokens(body, Parting::Commas).filter(|token| is_numeric(token)).nth(1).is_none()
        })),
    }
}

/// What follows a label, a declaration or a `#define`.
pub(super) fn unlabelled(code: &str) -> &str {
    let code = code.trim_matches(is_blank);
    if let Some(rest) = code.strip_prefix("#define") {
        let rest = rest.trim_start();
        let name_end = rest.find(is_blank).or_else(|| rest.find(['(', '{', '['])).unwrap_or(rest.len());
        return rest[name_end..].trim_start_matches(is_blank);
    }
    // A remark in brackets, such as `hexdump(len=8):`, is part of the label.
    if let Some((_, value)) =
        code.split_once("):").filter(|(label, _)| !label.contains(['[', '{'])).or(code.split_once('='))
    {
        return value.trim_start_matches('>');
    }
    // A mistyped first group is no label: it has only hex digits and letters that pass for them.
    let is_name = |word: &str| !word.chars().all(|c| c.is_ascii_hexdigit() || "OoIl".contains(c));
    let before_colon = code.split_once(':').filter(|(label, value)| {
        let spaced = value.starts_with(is_blank) && !value.contains(':');
        label.trim_start_matches(['{', ' ', '"', '\'']).starts_with(|c: char| c.is_ascii_alphabetic())
            && (is_name(label) || spaced)
    });
    let first_word = || {
        code.split_once(is_blank).filter(|(word, _)| {
            let long_enough = word.len() > 2 || ["CK", "IK", "Kc", "IV"].contains(word);
            long_enough && is_name(word) && word.chars().all(|c| c.is_ascii_alphabetic() || c == '-')
        })
    };
    before_colon.or_else(first_word).map_or(code, |(_, value)| value)
}

pub(super) fn scan(code: &str) -> Result<Scan, Fault> {
    let inside = bracketed(code)?;
    let body = inside.unwrap_or_else(|| unlabelled(code));
    if let Some(inside) = inside {
        refuse_data_outside(code, inside)?;
    }
    let listed = body.contains(',');
    let parting = if listed { Parting::Commas } else { Parting::Other };
    if let Some(gap) = body.find("..") {
        return Err(Fault::at(offset(code, body) + gap, Flaw::Ellipsis));
    }
    let mut numbers: Vec<_> = tokens(body, parting).take(MAX_BITS + 1).map(Number::new).collect();
    // Wireshark and debuggers print a number both ways: `1000 (0x3e8)`.
    if let [one, other] = numbers[..]
        && !listed
        && one.radix.or(other.radix) == Some(16)
        && one.radix != other.radix
        && one.magnitude(one.radix.unwrap_or(10)) == other.magnitude(other.radix.unwrap_or(10))
    {
        numbers.retain(|number| number.radix.is_some());
    }
    if numbers.len() > MAX_BITS {
        return Err(Fault::new(Flaw::TooManyBits));
    }
    let Some(first) = numbers.first() else { return Err(Fault::new(Flaw::NoDigits)) };
    let declaration = &code[..offset(code, body)];
    if !listed && body.trim_start().strip_prefix('-').is_some_and(|rest| !rest.starts_with(is_blank)) {
        return Err(Fault::at(code.len() - code[declaration.len()..].trim_start().len(), Flaw::Negative));
    }
    let allocates = ["[", "bytes(", "rray(", "alloc("].iter().any(|opening| declaration.ends_with(opening));
    let follows_a_name =
        declaration.strip_suffix(['[', '(']).unwrap_or_default().ends_with(|c: char| c.is_ascii_alphanumeric());
    if inside.is_some() && allocates && follows_a_name && body.parse::<usize>().is_ok() {
        return Err(Fault::at(declaration.len(), Flaw::OnlyASize));
    }
    if sized::is_concatenation(&numbers) {
        return sized::concatenate(code, &numbers).map(Scan::from);
    }
    let element_type = code.split_once("dtype").map_or(declaration, |(_, after)| after);
    let declared = TYPES.iter().filter(|(word, _)| element_type.contains(word)).map(|&(_, bits)| bits).max();
    let marked = numbers.iter().any(|number| number.radix.is_some() || number.negative);
    let uneven = numbers.iter().any(|number| number.len() % 2 == 1);
    let drops_zeros = first.radix == Some(10) || numbers.iter().any(|number| number.width.is_some());
    let is_list =
        numbers.len() > 1 && ((listed && (inside.is_some() || marked || uneven)) || (marked && uneven) || drops_zeros);
    let is_one_element = numbers.len() == 1 && (listed || (first.len() <= 3 && could_be_decimal(first)));
    let size = declared_size(declaration).filter(|&size| inside.is_some() && size > numbers.len());
    if is_list || size.is_some() || (inside.is_some() && (numbers.len() > 2 && uneven || is_one_element)) {
        let mut scan = list(code, &numbers, declared, inside.map_or(Enclosure::None, |_| Enclosure::Brackets))?;
        for found in &mut scan.found {
            found.spelling.declared = size;
        }
        Ok(scan)
    } else {
        groups(code, &numbers, parting)
    }
}

/// The number of elements in a declaration such as `u8 data[16] = {`.
pub(super) fn declared_size(declaration: &str) -> Option<usize> {
    declaration.split_once('[')?.1.split_once(']')?.0.parse().ok()
}

/// Taking the brackets alone would silently cut numbers that stand beside them.
fn refuse_data_outside(code: &str, inside: &str) -> Result<(), Fault> {
    let (start, end) = (offset(code, inside), offset(code, inside) + inside.len());
    let before = tokens(code[..start].rsplit(['=', ']', '>']).next().unwrap_or_default(), Parting::Commas).next();
    let after = tokens(code[end..].split([';', '=', ',']).next().unwrap_or_default(), Parting::Commas).next();
    let is_data = |token: &&str| is_numeric(token) && token.starts_with(|c: char| c.is_ascii_digit());
    match before.filter(is_data).or(after.filter(is_data)) {
        Some(token) => Err(Fault::at(offset(code, token), Flaw::DigitsOutsideBrackets)),
        None => Ok(()),
    }
}

/// Digits that are written out in full, so that the groups only need joining.
fn groups(code: &str, numbers: &[Number], parting: Parting) -> Result<Scan, Fault> {
    let joined = |numbers: &[Number], width, reading, syntax: Syntax, word| {
        let mut sink = Sink::default();
        numbers.iter().try_for_each(|number| sink.push_digits(code, number.digits, width))?;
        Ok::<_, Fault>(sink.finish(reading, syntax, word))
    };
    if let [Number { radix: Some(radix), width, .. }] = numbers
        && (width.is_some() || *radix == 10)
    {
        let spelling = Syntax::SizedLiterals { count: 1 }.into();
        return Ok(Found { spelling, word: 1, ..elements(code, numbers, *radix, None)? }.into());
    }

    let size = numbers[0].len();
    let word = if numbers.len() > 1 && numbers.iter().all(|number| number.len() == size) && size.is_multiple_of(2) {
        size / 2
    } else {
        1
    };
    let syntax = match word {
        2 | 4 | 8 => Syntax::HexWords { bits: 8 * word },
        _ if code.trim_matches(is_blank).len() == numbers[0].digits.len() => Syntax::BareHex,
        _ => Syntax::Hex,
    };
    let hex = joined(numbers, 4, ReadAs::Hex, syntax, if matches!(word, 2 | 4 | 8) { word } else { 1 });
    let prefixed: Option<Vec<_>> = numbers.iter().map(Number::binary).collect();
    let bare = numbers.iter().all(|number| number.radix.is_none() && number.is_in(2));
    if let Some(bits) = prefixed.as_deref().or(bare.then_some(numbers)) {
        let mut found: Vec<_> = hex.into_iter().filter(|_| numbers[0].radix != Some(2)).collect();
        let bits = joined(bits, 1, ReadAs::Bits, Syntax::Bits, 1)?;
        let certain = prefixed.is_some() && size > 2 && (numbers.len() == 1 || size > 4);
        found.insert(if certain { 0 } else { found.len() }, bits);
        return Ok(Scan { ambiguous: found.len() > 1 && !certain, found });
    }
    // Lines may be wrapped anywhere, and a last group may be short.
    let even = numbers.iter().filter(|number| number.len() % 2 == 0).count();
    let odd = numbers[..numbers.len() - 1].iter().find(|number| number.len() % 2 == 1 && number.len() < 16 && even > 0);
    let mut found = vec![Found { odd_group: odd.map(|number| offset(code, number.digits)), ..hex? }];
    // “12, 34, 56” may be decimal; “12 34 56” is how hex is written.
    let decimal = numbers.len() > 1 && size == 2 && numbers.iter().all(could_be_decimal);
    found.extend(elements(code, numbers, 10, None).ok().filter(|_| decimal && parting == Parting::Commas));
    Ok(Scan { ambiguous: found.len() > 1, found })
}

fn could_be_decimal(number: &Number) -> bool {
    number.radix != Some(16) && number.is_in(10) && (number.len() == 1 || !number.digits.starts_with('0'))
}

/// Numbers that may drop their leading zeros, and whose radix is not always marked.
fn list(code: &str, numbers: &[Number], declared: Option<usize>, enclosure: Enclosure) -> Result<Scan, Fault> {
    if numbers.iter().all(|number| number.len() == 1 && number.radix.is_none() && number.is_in(2)) {
        let mut sink = Sink::default();
        numbers.iter().try_for_each(|number| sink.push_digits(code, number.digits, 1))?;
        let bytes = elements(code, numbers, 10, declared).ok();
        let found: Vec<_> = [sink.finish(ReadAs::Bits, Syntax::BitList, 1)].into_iter().chain(bytes).collect();
        return Ok(Scan { ambiguous: found.len() > 1, found });
    }
    let is_bits = |number: &Number| {
        number.binary().is_some_and(|bits| bits.len() > 2 || numbers.iter().all(|other| other.len() > 2))
    };
    let numbers: Vec<_> =
        numbers.iter().map(|number| number.binary().filter(|_| is_bits(number)).unwrap_or(*number)).collect();
    let bare = || numbers.iter().filter(|number| number.radix.is_none());
    let marked = numbers.len() > bare().count();
    if !bare().all(could_be_decimal) {
        // Among marked literals, a leading zero means octal and a hex letter is a slip.
        if let Some(odd) = bare().find(|number| marked && !could_be_decimal(number) && number.magnitude(16) != Some(0))
        {
            return Err(Fault::at(offset(code, odd.digits), Flaw::UnmarkedRadix(excerpt(odd.digits, 20))));
        }
        return elements(code, &numbers, 16, declared).map(Scan::from);
    }
    let mut found = vec![elements(code, &numbers, 10, declared)?];
    let short = !marked && declared.is_none() && bare().all(|number| number.len() <= 2 && !number.negative);
    found.extend(elements(code, &numbers, 16, None).ok().filter(|hex| short && hex.bits != found[0].bits));
    let ambiguous = found.len() > 1 && (enclosure == Enclosure::None || bare().all(|number| number.len() == 2));
    Ok(Scan { found, ambiguous })
}

/// Each number as one word. `radix` is for those that do not say their own.
fn elements(code: &str, numbers: &[Number], radix: u32, declared: Option<usize>) -> Result<Found, Fault> {
    let magnitude = |number: &Number| {
        let radix = number.radix.unwrap_or(radix);
        number.magnitude(radix).ok_or_else(|| number.fault(code, radix))
    };
    let mut widths = Vec::with_capacity(numbers.len());
    for number in numbers {
        let needed = match number.radix.unwrap_or(radix) {
            10 => magnitude(number)?.checked_ilog2().map_or(1, |log| log as usize + 1),
            radix => magnitude(number).map(|_| number.len() * radix.ilog2() as usize)?,
        };
        widths.push(needed.next_power_of_two().clamp(8, 128));
    }
    // One wide number among bytes is a slip, not a list of words.
    let widest = widths.iter().copied().max().unwrap_or(8);
    let mostly_bytes = 4 * widths.iter().filter(|&&width| width > 8).count() < widths.len();
    let holds_bytes = widest == 8 && declared == Some(32) && code.contains("int[]");
    let width = numbers
        .iter()
        .find_map(|number| number.width)
        .or(declared.filter(|_| !holds_bytes))
        .unwrap_or(if mostly_bytes { 8 } else { widest })
        .clamp(1, 128);
    if let Some(other) = numbers.iter().find(|number| number.width.is_some_and(|own| own != width)) {
        return Err(Fault::at(offset(code, other.digits), Flaw::MixedWidths));
    }

    let mut sink = Sink::default();
    for number in numbers {
        let magnitude = magnitude(number)?;
        let limit = if number.negative { 1 << (width - 1) } else { u128::MAX >> (128 - width) };
        if magnitude > limit {
            return Err(Fault::at(offset(code, number.digits), Flaw::ElementTooWide(width)));
        }
        sink.push(if number.negative { magnitude.wrapping_neg() } else { magnitude }, width)?;
    }
    let decimal = radix == 10 && numbers.iter().all(|number| number.radix.is_none_or(|radix| radix == 10));
    let count = numbers.len();
    Ok(if decimal {
        sink.finish(ReadAs::Decimal, Syntax::DecimalList { count, bits: width }, width / 8)
    } else {
        sink.finish(ReadAs::Hex, Syntax::HexList { count, bits: width }, width / 8)
    })
}
