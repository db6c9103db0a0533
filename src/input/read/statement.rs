//! One assignment in a piece of source code, and whether its value is more than a literal.

use super::arithmetic;
use super::string::walk;
use std::ops::Range;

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
    let is_compound =
        arithmetic::in_statement(&statement).is_some() || (is_string && before[sign..].contains(['(', '[', '{']));
    // A log may have several values on a line, with any mark between them.
    (is_compound && !code[sign + 1..end].contains('=')).then_some(statement)
}
