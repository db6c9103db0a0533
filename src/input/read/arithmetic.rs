//! Arithmetic in source code. It is refused, since its operands would be read as the value.

use super::string::walk;
use super::{Fault, Flaw};

/// An operator, with all the code on each side of it.
struct Operator<'a> {
    before: &'a str,
    sign: &'a str,
    after: &'a str,
}

impl Operator<'_> {
    /// The word on each side, which is empty where something else stands there.
    fn operands(&self) -> [&str; 2] {
        let parts = |c: char| !c.is_ascii_alphanumeric();
        [self.before.trim_end().rsplit(parts).next(), self.after.trim_start().split(parts).next()]
            .map(Option::unwrap_or_default)
    }
}

/// Where `code` assigns a value with an operator that is `wanted`, outside any string.
fn places(code: &str, wanted: impl Fn(&Operator) -> bool) -> Vec<usize> {
    // An array's size, in its declaration, may be any expression.
    let value = code.find('=').unwrap_or(0);
    let mut places = Vec::new();
    walk(code, |at, _| {
        let end = match code.as_bytes()[at..] {
            [b'<', b'<', ..] | [b'>', b'>', ..] => at + 2,
            [b'+' | b'-' | b'*' | b'/' | b'%' | b'|' | b'&' | b'^', ..] => at + 1,
            _ => return None,
        };
        if at >= value && wanted(&Operator { before: &code[..at], sign: &code[at..end], after: &code[end..] }) {
            places.push(at);
        }
        None
    });
    places
}

/// Where the value first has an operator with a number on one side and a value on the other.
pub(super) fn in_statement(statement: &str) -> Option<usize> {
    let is_number =
        |word: &str| word.starts_with("0x") || (!word.is_empty() && word.bytes().all(|c| c.is_ascii_digit()));
    let has_one_dash = statement[statement.find('=').unwrap_or(0)..].matches('-').count() == 1;
    let is_arithmetic = |operator: &Operator| {
        let [left, right] = operator.operands();
        let follows_value = match operator.sign {
            // A dash may also part bytes, or stand before a negative one that has a cast.
            "-" => !left.is_empty() && (has_one_dash || operator.after.starts_with(' ')),
            _ => !left.is_empty() || operator.before.trim_end().ends_with([')', ']', '"', '\'']),
        };
        let precedes_value = !right.is_empty() || operator.after.trim_start().starts_with('(');
        follows_value && precedes_value && (is_number(left) || is_number(right))
    };
    places(statement, is_arithmetic).first().copied()
}

/// Refuses a product in any text. The other signs may only part bytes, unless a `;` shows that this is a statement.
pub(super) fn refuse(code: &str) -> Result<(), Fault> {
    let is_product = |operator: &Operator| {
        operator.sign == "*" && operator.operands().iter().any(|word| word.parse::<usize>().is_ok())
    };
    let place = places(code, is_product).pop().or_else(|| in_statement(code.trim_end().strip_suffix(';')?));
    place.map_or(Ok(()), |at| Err(Fault::at(at, Flaw::Arithmetic)))
}
