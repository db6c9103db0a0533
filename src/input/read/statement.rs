//! One assignment in a piece of source code, and whether its value is more than a literal.

use super::string::walk;
use std::ops::Range;

/// Where the value first has an operator with a number on one side and a value on the other.
pub(super) fn arithmetic(statement: &str) -> Option<usize> {
    let is_number =
        |word: &str| word.starts_with("0x") || (!word.is_empty() && word.bytes().all(|c| c.is_ascii_digit()));
    let (value, parts) = (statement.find('=').unwrap_or(0), |c: char| !c.is_ascii_alphanumeric());
    let has_one_dash = statement[value..].matches('-').count() == 1;
    let mut first = None;
    walk(statement, |at, _| {
        let rest = statement.get(at..).filter(|_| at > value)?;
        let sign =
            ["<<", ">>", "+", "-", "*", "/", "%", "|", "&", "^"].into_iter().find(|sign| rest.starts_with(sign))?;
        let (before, after) = (statement[..at].trim_end(), rest[sign.len()..].trim_start());
        let (left, right) = (before.rsplit(parts).next()?, after.split(parts).next()?);
        let is_between = match sign {
            // A dash may also part bytes, or stand before a negative one that has a cast.
            "-" => !left.is_empty() && (has_one_dash || rest.starts_with("- ")),
            _ => !left.is_empty() || before.ends_with([')', ']', '"', '\'']),
        };
        if is_between && (!right.is_empty() || after.starts_with('(')) && (is_number(left) || is_number(right)) {
            first = first.or(Some(at));
        }
        None
    });
    first
}

/// The assignment around the literal at `span` in `code`, ended with `;`, if that literal may not be all its value.
/// A bracket before it says so where the value `is_string` of bytes, since those may be a list or a size.
pub(crate) fn compound_statement(code: &str, span: &Range<usize>, is_string: bool) -> Option<String> {
    let before = code.get(..span.start)?;
    let sign = before.rfind(['=', ';']).filter(|&at| before.as_bytes()[at] == b'=')?;
    let start = before[..sign].rfind([';', '\n', '\r', ',', '(', '{']).map_or(0, |at| at + 1);
    let (mut depth, mut end) = (0, code.len());
    walk(&code[sign..], |at, _| {
        let byte = code.as_bytes()[sign + at];
        depth += i32::from(b"([{".contains(&byte)) - i32::from(b")]}".contains(&byte));
        let is_over = sign + at >= span.end && (depth < 0 || (depth == 0 && b";,\n\r".contains(&byte)));
        is_over.then(|| {
            end = sign + at;
            code.len()
        })
    });
    let statement = format!("{};", code[start..end].trim());
    let is_compound = arithmetic(&statement).is_some() || (is_string && before[sign..].contains(['(', '[', '{']));
    // A log may have several values on a line, with any mark between them.
    (is_compound && !code[sign + 1..end].contains('=')).then_some(statement)
}
