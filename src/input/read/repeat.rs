//! Literals that repeat a value: `[0xAB; 16]`, `[0] * 16`, `b"\0" * 16` and `{16{8'hAB}}`.

use super::list::declared_size;
use super::{Fault, Found, Sink, Spelling, is_blank};

/// What `code` repeats, as a literal of its own, and how often.
pub(super) fn split(code: &str) -> Option<(String, usize)> {
    let body = code.trim_end_matches(|c| is_blank(c) || matches!(c, ';' | ')'));
    if let Some((head, inner)) = body.strip_suffix("}}").and_then(|body| body.rsplit_once('{'))
        && let Some((label, count)) = head.rsplit_once('{')
        && let Ok(times) = count.trim().parse()
    {
        // Blanks in place of the count keep every offset.
        return Some((format!("{label} {}{{{inner}}}", " ".repeat(count.len())), times));
    }
    // C fills the rest of an array with zeros, and this is how an array of nothing else is written.
    if let Some((declaration, "0")) =
        body.strip_suffix('}').and_then(|body| body.split_once('{')).map(|(head, value)| (head, value.trim()))
    {
        return Some(([declaration, "{0x0,}"].concat().replace('[', " "), declared_size(declaration)?));
    }
    let (body, mark) = body.strip_suffix(']').map_or((body, '*'), |body| (body, ';'));
    let (value, count) = body.rsplit_once(mark).filter(|(value, _)| !value.contains('+'))?;
    let (value, count) = (value.trim_end(), count.trim().parse().ok()?);
    // The comma says that one number alone is a list.
    match value.strip_suffix(']').or((mark == ';').then_some(value)) {
        Some(elements) => Some(([elements, ",]"].concat(), count)),
        None => value.ends_with(['"', '\'']).then(|| (value.to_owned(), count)),
    }
}

impl Found {
    pub(super) fn repeated(self, count: usize) -> Result<Self, Fault> {
        let mut sink = Sink::default();
        for _ in 0..if self.bits.is_empty() { 0 } else { count } {
            for bit in self.bits.iter() {
                sink.push(bit.into(), 1)?;
            }
        }
        Ok(sink.finish(self.reading, Spelling { repeats: Some(count), ..self.spelling }, self.word))
    }
}
