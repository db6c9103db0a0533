//! Cuts a log into words. Lines, bars, tabs, commas and quotes only part them, so a layout reads the same
//! however a PDF or a spreadsheet has rearranged it.

/// The mark that follows a word.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Follow {
    Nothing,
    /// `=` or `:`
    Assign,
    Parenthesis,
    Arrow,
    /// `[`, as in the documents’ `CK[0]`.
    Index,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Token<'a> {
    pub text: &'a str,
    /// Counting from 1.
    pub line: u32,
    pub follow: Follow,
}

/// Words that a PDF may have run into the value before them.
const RUN_ON: [&str; 22] = [
    "seven",
    "nine",
    "Round",
    "Count",
    "Bearer",
    "Fresh",
    "Direction",
    "Length",
    "Key",
    "Plaintext",
    "Message",
    "Initial",
    "Modified",
    "bits",
    "Bits",
    "Input",
    "Output",
    "input",
    "output",
    "New",
    "final",
    "MAC-I",
];

impl<'a> Token<'a> {
    pub fn is(&self, word: &str) -> bool {
        self.text.eq_ignore_ascii_case(word)
    }

    pub fn is_marked(&self) -> bool {
        self.text.len() > 2 && matches!(self.text.as_bytes(), [b'0', b'x' | b'X', ..])
    }

    /// Without `0x`, or C's suffixes after it.
    pub fn digits(&self) -> &'a str {
        if self.is_marked() { self.text[2..].trim_end_matches(['U', 'L', 'u']) } else { self.text }
    }

    pub fn is_hex(&self) -> bool {
        is_hex(self.digits())
    }

    /// Hex, or what hex looks like after a slip: a letter O or l for a digit, or one other stray letter.
    pub fn is_hexish(&self) -> bool {
        let (mut digits, mut lookalikes, mut strays, mut lower) = (0, 0, 0, false);
        for c in self.digits().chars() {
            match c {
                '0'..='9' => digits += 1,
                'A'..='F' => {}
                'a'..='f' => lower = true,
                'O' | 'I' => lookalikes += 1,
                'o' | 'l' => (lookalikes, lower) = (lookalikes + 1, true),
                '.' | '/' | '-' | '_' | ',' => return false,
                _ => strays += 1,
            }
        }
        let len = self.digits().len();
        match strays {
            0 => len > 0 && (lookalikes == 0 || digits > 0 || (!lower && len > lookalikes)),
            _ => digits > 0 && len >= 3 && strays <= 1 + len / 32 && (lookalikes == 0 || len >= 8),
        }
    }
}

pub(super) fn is_hex(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|c| c.is_ascii_hexdigit())
}

/// Where the word that starts at `start` ends.
fn word_end(bytes: &[u8], start: usize) -> usize {
    let is_letter = |at: usize| bytes.get(at).is_some_and(u8::is_ascii_alphanumeric);
    let is_digit = |at: usize| bytes.get(at).is_some_and(u8::is_ascii_digit);
    let mut end = start;
    loop {
        end += match bytes.get(end) {
            Some(c) if c.is_ascii_alphanumeric() => 1,
            // Accented, Greek and Cyrillic letters, which text recognition puts in place of their Latin twins.
            Some(0xC3..=0xD3) => 2,
            Some(b'.' | b'/' | b'_') if is_letter(end + 1) => 1,
            Some(b'-')
                if is_letter(end + 1) && [&b"MAC"[..], b"mac", b"a53", b"COUNT"].contains(&&bytes[start..end]) =>
            {
                1
            }
            Some(b',')
                if end - start <= 7
                    && (start == 0 || bytes[start - 1] != b',')
                    && is_digit(start)
                    && is_thousands(&bytes[start..end])
                    && (1..=3).all(|k| is_digit(end + k))
                    && !is_letter(end + 4) =>
            {
                1
            }
            _ => return end,
        };
    }
}

fn is_thousands(head: &[u8]) -> bool {
    head.split(|&c| c == b',').all(|group| group.len() <= 3 && group.iter().all(u8::is_ascii_digit))
}

fn follow(rest: &str) -> Follow {
    let rest = rest.trim_start_matches([' ', '\t', '\u{A0}', ')', '"', '\'', '*']);
    // An array's size may stand between its name and its value.
    let sized = rest.strip_prefix('[').map(|size| size.trim_start_matches(|c: char| c.is_ascii_digit()));
    let after_size = sized.and_then(|after| after.strip_prefix(']')).map(str::trim_start);
    let rest = after_size.unwrap_or(rest);
    match rest.as_bytes() {
        [b'-' | b'=', b'>', ..] | [b'-', b' ', b'>', ..] | [0xE2, 0x86, 0x92, ..] => Follow::Arrow,
        [b'=' | b':', ..] => Follow::Assign,
        [b'(', ..] => Follow::Parenthesis,
        _ if after_size.is_some() => Follow::Index,
        _ => Follow::Nothing,
    }
}

/// Where a value ends and a word that was run into it begins.
fn run_on(word: &str, follow: Follow) -> Option<usize> {
    let function = || {
        let at = word.rfind('F').filter(|_| follow == Follow::Parenthesis)?;
        (3..=4).contains(&(word.len() - at)).then_some(at)
    };
    let label = || RUN_ON.iter().find_map(|label| word.strip_suffix(label)).map(str::len);
    let at = function().or_else(|| if is_hex(word) { None } else { label() })?;
    (is_hex(&word[..at]) && word[..at].contains(|c: char| !c.is_ascii_lowercase())).then_some(at)
}

pub(super) fn tokenize(text: &str) -> Vec<Token<'_>> {
    let (bytes, mut tokens) = (text.as_bytes(), Vec::<Token>::new());
    let (mut at, mut line) = (0, 1);
    while let Some(&byte) = bytes.get(at) {
        if !byte.is_ascii_alphanumeric() && !matches!(byte, 0xC3..=0xD3) {
            line += u32::from(byte == b'\n' || (byte == b'\r' && bytes.get(at + 1) != Some(&b'\n')));
            at += 1;
            continue;
        }
        let end = word_end(bytes, at);
        let (mut word, follow) = (&text[at..end], follow(&text[end..]));
        let is_size = at > 0
            && bytes[at - 1] == b'['
            && tokens.last().is_some_and(|name| name.follow == Follow::Assign)
            && bytes.get(end) == Some(&b']')
            && self::follow(&text[end + 1..]) == Follow::Assign;
        if let Some(split) = run_on(word, follow) {
            tokens.push(Token { text: &word[..split], line, follow: Follow::Nothing });
            word = &word[split..];
        }
        if !is_size {
            tokens.push(Token { text: word, line, follow });
        }
        at = end;
    }
    tokens
}

/// The text of line `number`, for each of `numbers`, which ascend.
pub(crate) fn lines_of<'a>(text: &'a str, numbers: &[u32]) -> Vec<&'a str> {
    let lines = text.split('\n').flat_map(|line| line.strip_suffix('\r').unwrap_or(line).split('\r'));
    lines
        .zip(1..)
        .filter(|(_, number)| numbers.binary_search(number).is_ok())
        .map(|(line, _)| line)
        .take(numbers.len())
        .collect()
}
