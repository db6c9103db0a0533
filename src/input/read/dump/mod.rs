//! Dumps with offsets: xxd, hexdump, od, Wireshark, tcpdump, gdb, OpenSSL and their like.

mod cells;
mod offsets;
mod order;
mod row;
#[cfg(test)]
mod tests;

use super::spelling::{DumpForm, DumpWords};
use super::{Fault, Flaw, Found, ReadAs, Scan, Sink, Syntax, is_blank, is_hex, offset};
use crate::cipher::MAX_BITS;
use cells::{Cells, Digits};
use offsets::{RADIXES, Spans, distance};
use row::{DumpRow, Layout, bare};

/// A row that has data.
struct DataRow<'a> {
    row: DumpRow<'a>,
    cells: Cells,
    /// Whether a `*` follows it.
    repeats: bool,
}

struct Dump<'a> {
    /// Never empty.
    lines: Vec<DataRow<'a>>,
    /// The offset that stands alone after the data.
    end: Option<&'a str>,
    digits: Digits,
}

fn is_star(line: &str) -> bool {
    line.trim_matches(is_blank) == "*"
}

/// Plain groups of hex can look like an offset and its data, so a dump must show some other sign.
fn is_dump(text: &str, first: &DumpRow, second: Option<&str>, digits: Digits) -> bool {
    let (aligned, zero) = (first.address.ends_with('0'), first.is_at_zero());
    let Ok(cells) = Cells::new(text, first, digits) else {
        return (zero && (first.marked || first.rest.starts_with("  "))) || (first.marked && aligned);
    };
    let follows = |next: DumpRow| {
        let padding = if next.closes(first) { cells.group.saturating_sub(1) } else { 0 };
        let mut distances = RADIXES.iter().filter_map(|&radix| distance(first.address, next.address, radix));
        distances.any(|bytes| (cells.len() - padding..=cells.len()).contains(&bytes))
    };
    let continues = second.is_some_and(|line| is_star(line) || DumpRow::new(line).is_some_and(follows));
    let set_apart =
        first.address.len() > 2 * cells.group || first.layout() == Layout::Od || first.rest.starts_with("   ");
    let plain_tail = !first.rest.starts_with("  ") && cells.len() <= cells.group;
    !cells.is_empty()
        && (continues
            || (cells.text.is_some() && (aligned || first.marked))
            || (first.marked && (aligned || first.address.len() >= 6))
            || (set_apart && !plain_tail && (zero || (aligned && first.rest.starts_with("  ")))))
}

/// `xxd -b` looks like hex words of nothing but 0 and 1, unless the text column tells them apart.
fn notations(text: &str, first: &DumpRow) -> &'static [Digits] {
    let confirmed = |digits| Cells::new(text, first, digits).ok().map(|cells| cells.confirmed_len().is_some());
    match (confirmed(Digits::Hex), confirmed(Digits::Bits).filter(|_| first.layout() == Layout::Xxd)) {
        (_, Some(true)) => &[Digits::Bits],
        (Some(true), _) | (_, None) => &[Digits::Hex],
        _ => &[Digits::Hex, Digits::Bits],
    }
}

impl<'a> Dump<'a> {
    /// `rows` are the lines of `text` from the dump's first on.
    fn new(text: &str, rows: impl Iterator<Item = &'a str>, digits: Digits) -> Result<Self, Fault> {
        let (mut lines, mut end, mut bytes) = (Vec::<DataRow>::new(), None, 0);
        for line in rows {
            if let Some(end) = end {
                return Err(Fault::at(offset(text, end), Flaw::EmptyRow));
            }
            if let Some(last) = lines.last_mut().filter(|_| is_star(line)) {
                last.repeats = true;
                continue;
            }
            let row = DumpRow::new(line).ok_or_else(|| Fault::at(offset(text, line), Flaw::NoOffset))?;
            let cells = Cells::new(text, &row, digits)?;
            if bytes > MAX_BITS / 8 {
                return Err(Fault::new(Flaw::TooManyBits));
            }
            bytes += cells.len();
            if cells.is_empty() {
                end = Some(row.address);
            } else {
                lines.push(DataRow { row, cells, repeats: false });
            }
        }
        match lines.last() {
            None => Err(Fault::new(Flaw::NoDigits)),
            Some(last) if last.repeats && end.is_none() => Err(Fault::new(Flaw::OpenRepeat)),
            Some(_) => Ok(Self { lines, end, digits }),
        }
    }

    /// `has_rivals` says that another radix fits the offsets too.
    fn file(&self, words: DumpWords, spans: &Spans, has_rivals: bool) -> Result<Found, Fault> {
        let mut sink = Sink::default();
        for (line, &span) in self.lines.iter().zip(&spans.bytes) {
            let bytes = line.cells.bytes(words.endian);
            bytes.iter().cycle().take(span).try_for_each(|&byte| sink.push(byte.into(), 8))?;
        }
        let in_bits = self.digits == Digits::Bits;
        let reading = match self.digits {
            _ if has_rivals => ReadAs::Offsets(spans.radix),
            Digits::Hex => ReadAs::Hex,
            Digits::Bits => ReadAs::Bits,
        };
        let radix_matters = has_rivals || (spans.radix != 16 && self.lines.iter().any(|line| line.repeats));
        let form = DumpForm { in_bits, words, radix: radix_matters.then_some(spans.radix) };
        Ok(sink.finish(reading, Syntax::Dump(form), words.bytes))
    }

    /// Each file that this could be the dump of.
    fn files(&self, text: &str) -> Result<Vec<Found>, Fault> {
        let in_order = |words: DumpWords| {
            let all = self.spans(text, words.endian)?;
            successes(all.iter().map(|spans| self.file(words, spans, all.len() > 1)))
        };
        Ok(successes(self.orders().into_iter().map(in_order))?.swap_remove(0))
    }
}

/// The attempts that succeed, of which there is at least one, or else the first fault.
fn successes<T>(attempts: impl Iterator<Item = Result<T, Fault>>) -> Result<Vec<T>, Fault> {
    let (mut found, mut first_fault) = (Vec::new(), None);
    for attempt in attempts {
        match attempt {
            Ok(value) => found.push(value),
            Err(fault) => first_fault = first_fault.or(Some(fault)),
        }
    }
    if found.is_empty() { Err(first_fault.unwrap_or(Fault::new(Flaw::NoDigits))) } else { Ok(found) }
}

pub(super) fn scan(text: &str) -> Result<Option<Scan>, Fault> {
    // A title or a shell prompt may stand above the dump, but never data.
    let is_title = |line: &&str| {
        DumpRow::new(line).is_none() && !line.split(is_blank).all(|word| word.is_empty() || is_hex(bare(word)))
    };
    let mut lines = text.split(['\n', '\r']).filter(|line| !line.chars().all(is_blank)).peekable();
    for _ in 0..3 {
        lines.next_if(is_title);
    }
    let Some(first) = lines.peek().copied().and_then(DumpRow::new) else { return Ok(None) };
    if first.has_other_numbers(lines.clone().last().and_then(DumpRow::new)) {
        return Err(Fault::new(Flaw::DumpNotHex));
    }
    let notations = notations(text, &first);
    if !is_dump(text, &first, lines.clone().nth(1), notations[0]) {
        return Ok(None);
    }
    let found =
        successes(notations.iter().map(|&digits| Dump::new(text, lines.clone(), digits)?.files(text)))?.concat();
    Ok(Some(Scan { ambiguous: found.len() > 1, found }))
}
