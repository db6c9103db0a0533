//! Numbers and quotations as sentences write them.

/// `20000` as `20,000`.
pub(crate) fn thousands(number: usize) -> String {
    if number < 1000 { number.to_string() } else { format!("{},{:03}", thousands(number / 1000), number % 1000) }
}

/// `count` and its noun, such as `1 bit` or `2,048 bits`.
pub(crate) fn counted(count: usize, noun: &str) -> String {
    format!("{} {noun}{}", thousands(count), if count == 1 { "" } else { "s" })
}

/// `stem` with its indices as subscripts, such as `FI₁,₂`.
pub(crate) fn subscript(stem: &str, indices: &[u8]) -> String {
    let digits: Vec<_> =
        indices.iter().filter_map(|&index| char::from_u32(0x2080 + u32::from(index))).map(String::from).collect();
    format!("{stem}{}", digits.join(","))
}

/// Such as `2⁴⁸`.
pub(crate) fn power_of_two(exponent: u32) -> String {
    let raised = |digit: char| "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().nth(digit.to_digit(10)? as usize);
    std::iter::once('2').chain(exponent.to_string().chars().filter_map(raised)).collect()
}

/// In the largest unit of which there are at least two, rounded up.
pub(crate) fn duration(seconds: u64) -> String {
    let (size, unit) =
        [(3600, "h"), (60, "min")].into_iter().find(|&(size, _)| seconds >= 2 * size).unwrap_or((1, "s"));
    format!("{} {unit}", seconds.div_ceil(size))
}

/// `text`, cut to `limit` characters for quoting in a message.
pub(crate) fn excerpt(text: &str, limit: usize) -> String {
    match text.char_indices().nth(limit) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.to_owned(),
    }
}

/// Whether it would not steer a terminal, break a line or reorder one.
pub(crate) fn is_printable(c: char) -> bool {
    !c.is_control() && !matches!(c, '\u{2028}'..='\u{202E}' | '\u{2066}'..='\u{2069}')
}

/// `text` with escapes for the characters that are not printable.
pub(crate) fn printable(text: &str) -> String {
    text.chars().map(|c| if is_printable(c) { c.to_string() } else { c.escape_default().to_string() }).collect()
}

/// `digits` with its middle left out, if it is longer than `limit` characters.
pub(crate) fn shorten(digits: &str, limit: usize) -> String {
    let (head, tail) = (limit / 2, limit.saturating_sub(1) / 2);
    match (digits.get(..head), digits.get(digits.len().saturating_sub(tail)..)) {
        (Some(head), Some(tail)) if digits.len() > limit => format!("{head}…{tail}"),
        _ => digits.to_owned(),
    }
}

/// Such as “CK, COUNT and Data”.
pub(crate) fn listed(words: &[impl AsRef<str>]) -> String {
    match words.iter().map(AsRef::as_ref).collect::<Vec<_>>().split_last() {
        Some((last, rest @ [_, ..])) => format!("{} and {last}", rest.join(", ")),
        Some((only, [])) => (*only).to_owned(),
        None => String::new(),
    }
}
