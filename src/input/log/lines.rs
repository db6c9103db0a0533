//! A log's lines, which end in LF, CR or both.

/// Whether the byte at `at` ends a line.
pub(super) fn ends_line(bytes: &[u8], at: usize) -> bool {
    bytes[at] == b'\n' || (bytes[at] == b'\r' && bytes.get(at + 1) != Some(&b'\n'))
}

/// Where each line of `log` starts.
pub(crate) fn line_starts(log: &str) -> Vec<usize> {
    let ends = (0..log.len()).filter(|&at| ends_line(log.as_bytes(), at));
    [0].into_iter().chain(ends.map(|at| at + 1)).collect()
}

/// The number of the line that holds byte `at`, counting from 1.
pub(crate) fn line_at(starts: &[usize], at: usize) -> u32 {
    u32::try_from(starts.partition_point(|&start| start <= at)).unwrap_or(u32::MAX)
}

/// The line on which bytes start that are not text. A program may print a stray one or two.
pub(crate) fn undecoded_line(log: &str) -> Option<u32> {
    const MOST_STRAYS: usize = 3;
    // A terminal's bell, backspace, tab, ends of lines and colours are text.
    let mut binary = (0..log.len()).filter(|&at| matches!(log.as_bytes()[at], 0..=6 | 0x10..=0x19 | 0x1C..=0x1F));
    let first = binary.next()?;
    binary.nth(MOST_STRAYS - 1).map(|_| line_at(&line_starts(log), first))
}
