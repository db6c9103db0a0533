//! A long row of blocks in a few places: the first, those around the current one, and the last.

use std::ops::Range;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Abridged {
    Shown(usize),
    Skipped(Range<usize>),
}

/// `0..len` with at most `room` entries shown, or three if that is more. From four up, the one before `current` is
/// among them.
pub(crate) fn abridged(len: usize, current: usize, room: usize) -> Vec<Abridged> {
    let window = room.max(3) - 2;
    if len <= window + 2 {
        return (0..len).map(Abridged::Shown).collect();
    }
    // The window turns a page at a time, so that the picture holds still while the cursor crosses it.
    let start = if window == 1 { current } else { 1 + current.saturating_sub(2) / (window - 1) * (window - 1) };
    let start = start.clamp(1, len - 1 - window);
    let skipped = |range: Range<usize>| (!range.is_empty()).then_some(Abridged::Skipped(range));
    let mut entries = vec![Abridged::Shown(0)];
    entries.extend(skipped(1..start));
    entries.extend((start..start + window).map(Abridged::Shown));
    entries.extend(skipped(start + window..len - 1));
    entries.push(Abridged::Shown(len - 1));
    entries
}

#[cfg(test)]
mod tests {
    use super::Abridged::{Shown, Skipped};
    use super::*;

    #[test]
    fn thirteen_blocks_in_four_places() {
        assert_eq!(abridged(13, 1, 4), [Shown(0), Shown(1), Shown(2), Skipped(3..12), Shown(12)]);
        assert_eq!(abridged(13, 7, 4), [Shown(0), Skipped(1..6), Shown(6), Shown(7), Skipped(8..12), Shown(12)]);
    }

    #[test]
    fn every_block_is_accounted_for_and_the_current_one_is_shown() {
        for (len, room) in (1..30).flat_map(|len| (3..9).map(move |room| (len, room))) {
            for current in 0..len {
                let entries = abridged(len, current, room);
                let covered = entries.iter().flat_map(|entry| match entry {
                    Shown(n) => *n..n + 1,
                    Skipped(range) => range.clone(),
                });
                assert!(covered.eq(0..len));
                assert_eq!(entries.iter().filter(|entry| matches!(entry, Shown(_))).count(), room.min(len));
                let before = if room > 3 { current.saturating_sub(1) } else { current };
                assert!([0, before, current, len - 1].iter().all(|&n| entries.contains(&Shown(n))), "{entries:?}");
            }
        }
    }
}
