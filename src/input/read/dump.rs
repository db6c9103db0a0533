//! Hex dumps with offsets: xxd, hexdump, od, Wireshark, tcpdump, gdb, OpenSSL and their like.

use super::{Expected, Fault, Flaw, Found, Reading, Sink, Syntax, is_blank, is_hex, offset};
use crate::trace::Bits;

/// A line that begins with an offset.
struct DumpRow<'a> {
    address: &'a str,
    /// Whether the offset is set apart by a mark, as no data would be.
    marked: bool,
    rest: &'a str,
}

fn bare(token: &str) -> &str {
    token.strip_prefix("0x").unwrap_or(token)
}

fn row(line: &str) -> Option<DumpRow<'_>> {
    // The kernel's dumps repeat a label before each offset.
    let labelled = line.find(" 0000").map(|at| line.split_at(at + 1)).filter(|(label, rest)| {
        label.contains(|c: char| c.is_ascii_alphabetic() && !c.is_ascii_hexdigit() && c != 'x')
            && rest.get(8..10) == Some(": ")
    });
    let line = bare(labelled.map_or(line, |(_, rest)| rest).trim_start_matches(is_blank));
    let (address, rest) = line.split_at(line.find(|c: char| !c.is_ascii_hexdigit()).unwrap_or(line.len()));
    // gdb names the symbol between the address and the colon.
    let rest = rest.strip_prefix(" <").and_then(|symbol| symbol.split_once('>')).map_or(rest, |(_, rest)| rest);
    let after_mark = ["h:", ":", " - ", " | "].iter().find_map(|mark| rest.strip_prefix(mark));
    let marked = after_mark.is_some();
    let rest = after_mark.unwrap_or(rest);
    let parted = rest.is_empty() || rest.starts_with(is_blank) || (marked && !line[address.len()..].starts_with(':'));
    ((3..=16).contains(&address.len()) && parted).then_some(DumpRow { address, marked, rest })
}

/// Whether `column` is how a dump would print `bytes` as text. White space may have been collapsed in copying.
fn is_text_of(column: &str, bytes: &[u8]) -> bool {
    let framed =
        [('|', '|'), ('>', '<')].iter().find_map(|&(open, close)| column.strip_prefix(open)?.strip_suffix(close));
    let matches = |column: &str| {
        let mut shown = column.chars().filter(|&c| !is_blank(c));
        let mut printed = bytes.iter().filter(|&&byte| byte != b' ');
        let fits = |&byte: &u8, c: char| {
            if byte.is_ascii_graphic() { c == char::from(byte) } else { !c.is_ascii_alphanumeric() }
        };
        printed.all(|byte| shown.next().is_some_and(|c| fits(byte, c))) && shown.next().is_none()
    };
    matches(column) || framed.is_some_and(matches)
}

/// One row's data.
struct Cells {
    bytes: Vec<u8>,
    group: usize,
    text_column: bool,
}

fn cells(text: &str, rest: &str) -> Result<Cells, Fault> {
    const LONGEST_ROW: usize = 256;
    let mut cells = Cells { bytes: Vec::new(), group: 0, text_column: false };
    let mut rest = rest.trim_end_matches(is_blank);
    while !rest.is_empty() {
        let next = rest.trim_start_matches(is_blank);
        let gap = rest[..rest.len() - next.len()].chars().count();
        if !cells.bytes.is_empty() && is_text_of(next, &cells.bytes) {
            cells.text_column = true;
            break;
        }
        let next = if cells.bytes.is_empty() { next } else { next.strip_prefix('-').unwrap_or(next) };
        let (token, after) = next.split_at(next.find(|c| is_blank(c) || c == '-').unwrap_or(next.len()));
        let digits = bare(token);
        let fits = digits.len().is_multiple_of(2) && (cells.group == 0 || digits.len() <= 2 * cells.group);
        match Bits::from_hex(digits).filter(|_| is_hex(digits) && fits && cells.bytes.len() < LONGEST_ROW) {
            Some(bits) => cells.bytes.extend(bits.as_bytes()),
            // A text column that was edited or re-encoded is still no data.
            None if (gap > 1 || token.starts_with(['|', ';'])) && next.chars().count() <= cells.bytes.len() + 3 => {
                cells.text_column = true;
                break;
            }
            None => {
                let stray = digits.char_indices().find(|(_, c)| !c.is_ascii_hexdigit());
                return Err(match stray {
                    Some((index, c)) => Fault::stray(offset(text, digits) + index, c, Expected::HexDigit),
                    None => Fault::at(offset(text, token), Flaw::OddGroupInDump),
                });
            }
        }
        cells.group = cells.group.max(digits.len() / 2);
        rest = after;
    }
    Ok(cells)
}

/// How far `to` is after `from`, in each radix that dumps count in.
fn distances(from: &str, to: &str) -> impl Iterator<Item = usize> {
    [16, 8, 10].into_iter().filter_map(move |radix| {
        let distance = u64::from_str_radix(to, radix).ok()?.checked_sub(u64::from_str_radix(from, radix).ok()?)?;
        usize::try_from(distance).ok()
    })
}

/// Plain groups of hex can look like an offset and its data, so a dump must show some other sign.
fn is_dump(text: &str, first: &DumpRow, second: Option<&DumpRow>) -> bool {
    let aligned = first.address.ends_with('0');
    let zero = first.address.bytes().all(|digit| digit == b'0');
    let Ok(cells) = cells(text, first.rest) else {
        return (zero && (first.marked || first.rest.starts_with("  "))) || (first.marked && aligned);
    };
    let continues =
        second.is_some_and(|next| distances(first.address, next.address).any(|bytes| bytes == cells.bytes.len()));
    let set_apart = first.address.len() > 2 * cells.group || first.rest.starts_with("   ");
    let plain_tail = !first.rest.starts_with("  ") && cells.bytes.len() <= cells.group;
    !cells.bytes.is_empty()
        && (continues
            || (cells.text_column && (aligned || first.marked))
            || (first.marked && (aligned || first.address.len() >= 6))
            || (set_apart && !plain_tail && (zero || (aligned && first.rest.starts_with("  ")))))
}

pub(super) fn scan(text: &str) -> Result<Option<Found>, Fault> {
    // A title or a shell prompt may stand above the dump, but never data.
    let is_title =
        |line: &&str| row(line).is_none() && !line.split(is_blank).all(|word| word.is_empty() || is_hex(bare(word)));
    let mut lines = text.split(['\n', '\r']).filter(|line| !line.chars().all(is_blank)).peekable();
    for _ in 0..3 {
        lines.next_if(is_title);
    }
    let mut ahead = lines.clone().map(row);
    let Some(first) = ahead.next().flatten() else { return Ok(None) };
    // `od` pads its decimal bytes to three places, and its octal to three or six digits.
    let cell = first.rest.split_whitespace().next().map_or(0, |cell| offset(first.rest, cell) + cell.len());
    if first.address == "0000000" && !first.marked && matches!(cell, 4 | 7) {
        return Err(Fault::new(Flaw::DumpNotHex));
    }
    if !is_dump(text, &first, ahead.next().flatten().as_ref()) {
        return Ok(None);
    }

    let (mut sink, mut group, mut repeats) = (Sink::default(), 1, false);
    let mut previous: Option<(&str, Vec<u8>)> = None;
    let mut lines = lines.peekable();
    while let Some(line) = lines.next() {
        if line.trim() == "*" {
            repeats = true;
            continue;
        }
        let row = row(line).ok_or_else(|| Fault::at(offset(text, line), Flaw::NoOffset))?;
        if let Some((address, bytes)) = previous.take().filter(|(_, bytes)| !bytes.is_empty()) {
            let fits = |&distance: &usize| distance == bytes.len() || (repeats && distance.is_multiple_of(bytes.len()));

            let distance = distances(address, row.address)
                .find(fits)
                .ok_or_else(|| Fault::at(offset(text, row.address), Flaw::OffsetGap))?;
            for &byte in bytes.iter().cycle().take(distance.saturating_sub(bytes.len())) {
                sink.push(byte.into(), 8)?;
            }
        }
        let cells = cells(text, row.rest)?;
        if repeats && cells.bytes.is_empty() && lines.peek().is_some() {
            return Err(Fault::at(offset(text, line), Flaw::EmptyRow));
        }
        cells.bytes.iter().try_for_each(|&byte| sink.push(byte.into(), 8))?;
        (group, repeats) = (group.max(cells.group), false);
        previous = Some((row.address, cells.bytes));
    }
    if repeats {
        return Err(Fault::new(Flaw::OpenRepeat));
    }
    Ok(Some(sink.finish(Reading::Hex, Syntax::Dump, group)))
}
