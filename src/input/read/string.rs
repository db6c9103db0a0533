//! Comments and quoted strings in source code.

use super::{Expected, Fault, Flaw, ReadAs, Scan, Sink, Syntax, list, offset};
use crate::trace::Word;

/// Where the string that opens at `start` closes. Apostrophes inside a number, as in `8'h2b`, open none.
fn string_end(text: &str, start: usize) -> Option<usize> {
    let bytes = text.as_bytes();
    let quote = bytes[start];
    let before = text[..start].rsplit(|c: char| !c.is_ascii_alphanumeric()).next().unwrap_or_default();
    let is_prefix = before.len() <= 2 && before.bytes().all(|c| b"bBrRuUxX".contains(&c));
    if !(quote == b'"' || quote == b'`' || (quote == b'\'' && is_prefix)) {
        return None;
    }
    let mut at = start + 1;
    while *bytes.get(at)? != quote {
        at += if bytes[at] == b'\\' { 2 } else { 1 };
    }
    Some(at)
}

/// Calls `visit` at each byte outside a string, and at each opening quote with where it closes. `visit` returns
/// where to go on from, if it has consumed more.
pub(super) fn walk(text: &str, mut visit: impl FnMut(usize, Option<usize>) -> Option<usize>) {
    let (mut at, mut unclosed) = (0, Vec::new());
    while let Some(&byte) = text.as_bytes().get(at) {
        let mut end = None;
        if matches!(byte, b'"' | b'\'' | b'`') && !unclosed.contains(&byte) {
            end = string_end(text, at);
            // Remembering a quote that never closes keeps the walk linear.
            let in_number = byte == b'\'' && at > 0 && text.as_bytes()[at - 1].is_ascii_alphanumeric();
            if end.is_none() && !in_number {
                unclosed.push(byte);
            }
        }
        at = visit(at, end).or(end.map(|end| end + 1)).unwrap_or(at + 1);
    }
}

/// `text` with its comments turned to spaces, so that every offset still holds.
pub(crate) fn without_comments(text: &str) -> String {
    let bytes = text.as_bytes();
    let mut code = bytes.to_vec();
    walk(text, |at, _| {
        let rest = &bytes[at..];
        let spaced = at == 0 || !bytes[at - 1].is_ascii_alphanumeric();
        let starts_code = ["#define", "#x", "#[", "#("].iter().any(|word| rest.starts_with(word.as_bytes()));
        let end = if rest.starts_with(b"/*") {
            text[at..].find("*/").map_or(text.len(), |len| at + len + 2)
        } else if rest.starts_with(b"//") || (spaced && (rest.starts_with(b"-- ") || (rest[0] == b'#' && !starts_code)))
        {
            text[at..].find(['\n', '\r']).map_or(text.len(), |len| at + len)
        } else {
            return None;
        };
        code[at..end].fill(b' ');
        Some(end)
    });
    String::from_utf8(code).unwrap_or_default()
}

fn unescape(code: &str, body: &str, sink: &mut Sink) -> Result<(), Fault> {
    let mut rest = body;
    while let Some(c) = rest.chars().next() {
        let at = offset(code, rest);
        rest = &rest[c.len_utf8()..];
        if c != '\\' {
            if !c.is_ascii() {
                return Err(Fault::stray(at, c, Expected::Byte));
            }
            sink.push(u128::from(c), 8)?;
            continue;
        }
        let digits = |text: &str, radix, most| text.chars().take(most).take_while(|c| c.is_digit(radix)).count();
        let (byte, len) = match rest.chars().next() {
            Some('x') if digits(&rest[1..], 16, 2) > 0 => {
                let len = 1 + digits(&rest[1..], 16, 2);
                (u8::from_str_radix(&rest[1..len], 16).ok(), len)
            }
            Some('u') if digits(&rest[1..], 16, 4) == 4 => (u8::from_str_radix(&rest[1..5], 16).ok(), 5),
            Some('0'..='7') => (u8::from_str_radix(&rest[..digits(rest, 8, 3)], 8).ok(), digits(rest, 8, 3)),
            Some('\n' | '\r') => {
                rest = rest.trim_start();
                continue;
            }
            Some(c @ ('\\' | '\'' | '"' | '?' | '`')) => (u8::try_from(c).ok(), 1),
            Some(c) => ("abtnvfr".find(c).map(|place| 7 + u8::low(place.widen())).or((c == 'e').then_some(27)), 1),
            None => (None, 0),
        };
        sink.push(byte.ok_or_else(|| Fault::at(at, Flaw::BadEscape))?.into(), 8)?;
        rest = &rest[len..];
    }
    Ok(())
}

/// Reads the strings in `code`, if its value is in strings at all.
pub(super) fn scan(code: &str) -> Result<Option<Scan>, Fault> {
    let mut bodies = Vec::new();
    walk(code, |at, end| {
        let end = end?;
        let (body, after) = (&code[at + 1..end], code[end + 1..].trim_start());
        let names_something = after.starts_with([':', '=']) || ["hex", "H*", "binary", "latin1"].contains(&body);
        if !names_something && !body.is_empty() {
            bodies.push(body);
        }
        None
    });

    let mut sink = Sink::default();
    let Some(first) = bodies.first() else {
        let Some(start) = code.find("\\x") else { return Ok(None) };
        let label = code[..start].rfind([':', '=']).map_or(0, |end| end + 1);
        code[label..].split_whitespace().try_for_each(|part| unescape(code, part, &mut sink))?;
        return Ok(Some(sink.finish(ReadAs::Hex, Syntax::EscapedString, 1).into()));
    };

    let prefix = code[..offset(code, first)].trim_end_matches(['"', '\'']);
    let are_chars = bodies.len() > 1 && bodies.iter().all(|body| body.len() == 1);
    let is_bytes = are_chars || prefix.rsplit(|c: char| !c.is_ascii_alphanumeric()).next() == Some("b");
    let has_escapes = bodies.iter().any(|body| body.split('\\').skip(1).any(|after| !after.starts_with(['\n', '\r'])));
    let mut found = Vec::new();
    if is_bytes || has_escapes {
        bodies.iter().try_for_each(|body| unescape(code, body, &mut sink))?;
        found.push(sink.finish(ReadAs::Text, if are_chars { Syntax::Characters } else { Syntax::EscapedString }, 1));
    }
    if !has_escapes {
        let mut digits = vec![b' '; code.len()];
        for body in bodies {
            digits[offset(code, body)..][..body.len()].copy_from_slice(body.as_bytes());
        }
        match list::scan(&String::from_utf8(digits).unwrap_or_default()) {
            Ok(scan) if found.is_empty() => return Ok(Some(scan)),
            // b"2bd6" is four characters to Python, and two bytes to whoever passes it to unhexlify.
            Ok(scan) if code.contains("hex") => return Ok(Some(scan)),
            Ok(scan) => found.extend(scan.found),
            Err(fault) if found.is_empty() => return Err(fault),
            Err(_) => {}
        }
    }
    Ok(Some(Scan { ambiguous: found.len() > 1, found }))
}
