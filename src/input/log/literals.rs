//! Values that a program printed in its own language's way. They are rewritten as hex, on the same lines.

use crate::input::read::read_bytes;
use std::borrow::Cow;

/// The part of `line` that is a byte string, a list of numbers or a row of a dump.
fn literal(line: &str) -> Option<std::ops::Range<usize>> {
    if line.starts_with("0000") && matches!(line.get(8..10), Some(": " | "  ")) {
        return Some(0..line.trim_end().len());
    }
    if let Some(escape) = line.find('\\') {
        let open = line[..escape].find("b'").or_else(|| line[..escape].find("b\""))?;
        return Some(open..line.rfind(char::from(line.as_bytes()[open + 1]))? + 1).filter(|range| range.len() > 3);
    }
    let (open, close) = (line.rfind('[')?, line.rfind(']')?);
    let inside = line.get(open + 1..close)?;
    let is_list = inside.bytes().all(|c| c.is_ascii_hexdigit() || b", -".contains(&c))
        && inside.split([',', ' ']).nth(3).is_some();
    is_list.then_some(open..close + 1)
}

pub(crate) fn in_hex(text: &str) -> Cow<'_, str> {
    let (mut rewritten, mut copied, mut at) = (String::new(), 0, 0);
    for line in text.split_inclusive('\n') {
        if let Some((bytes, range)) = literal(line).and_then(|range| Some((read_bytes(&line[range.clone()])?, range))) {
            rewritten.push_str(&text[copied..at + range.start]);
            rewritten.push_str(&bytes.to_string());
            copied = at + range.end;
        }
        at += line.len();
    }
    if copied == 0 { text.into() } else { (rewritten + &text[copied..]).into() }
}
