//! The dates and times that loggers put before each line. They are all digits, and would pass for data.

/// Whether `word` has a digit wherever `shape` has a 9, and the same character elsewhere.
fn has_shape(word: &str, shape: &str) -> bool {
    word.len() >= shape.len()
        && word.bytes().zip(shape.bytes()).all(|(c, s)| c == s || (s == b'9' && c.is_ascii_digit()))
}

/// How long the stamp at the start of `line` is, with the spaces before it.
fn stamp(line: &str) -> Option<usize> {
    let rest = line.trim_start();
    let (word, after) = match rest.strip_prefix('[') {
        Some(inside) => inside.split_once(']')?,
        None => rest.split_once(' ')?,
    };
    let is_stamp = if rest.starts_with('[') {
        word.contains(['.', ':']) && word.bytes().all(|c| b"0123456789.:- TZ".contains(&c))
    } else {
        // Three bytes parted by colons look like a time, but then the rest is written in the same way.
        let is_time =
            has_shape(word, "99:99:99") && word.matches(':').count() == 2 && after.as_bytes().get(2) != Some(&b':');
        is_time || (has_shape(word, "9999-99-99") && word.matches('-').count() == 2)
    };
    (is_stamp && !after.trim_start().is_empty()).then(|| line.len() - after.len())
}

/// `text` with its stamps turned to spaces, so that every offset still holds.
pub(super) fn without_stamps(text: &str) -> String {
    let mut plain = String::with_capacity(text.len());
    for mut line in text.split_inclusive('\n') {
        while let Some(len) = stamp(line) {
            plain.push_str(&" ".repeat(len));
            line = &line[len..];
        }
        plain.push_str(line);
    }
    plain
}
