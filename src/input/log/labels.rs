//! What a label says of the value after it.

use super::Printed;
use super::vocabulary::{Keyword, PHRASES, terms};
use crate::trace::{Name, Param, Path};

/// What a value is, whichever algorithm it belongs to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Meaning {
    Input(Param),
    Value(Path),
    /// Whichever result the run has.
    Result,
    Plain,
    Cipher,
    /// The plaintext again, as the program got it back.
    Decrypted,
    Keystream,
    /// The block after this many encryptions.
    Iterated(u16),
    Ignored,
}

/// Which part of the cipher a label points at, where it names no value outright.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Hint {
    #[default]
    None,
    Left,
    Right,
    FL,
    FO,
    FI,
    /// A row of the key schedule, by its subkey in round 1.
    Subkey(Name),
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Sense {
    pub meaning: Option<Meaning>,
    /// Whether every word of the label is known, so that it can mean nothing else.
    pub exact: bool,
    /// Whether it is what a test wanted, as against what the program gave.
    pub expected: bool,
    /// For a value from inside the cipher.
    pub hint: Option<Hint>,
    /// For a length that says so: how many bits one of its units is.
    pub unit: Option<usize>,
}

impl Meaning {
    pub fn is_key(self) -> bool {
        matches!(self, Self::Input(Param::Key | Param::Ck | Param::Kc))
    }

    pub fn is_data(self) -> bool {
        matches!(self, Self::Input(Param::Input | Param::Data | Param::Burst) | Self::Plain)
    }

    /// Whether it shapes a run, as a length does.
    pub fn is_setting(self) -> bool {
        matches!(self, Self::Input(Param::Length | Param::Klen | Param::M | Param::Cl | Param::Repeat))
    }

    pub fn is_result(self) -> bool {
        match self {
            Self::Value(path) => path.call.is_none() && path.name.is_result(),
            Self::Result | Self::Cipher | Self::Decrypted | Self::Keystream | Self::Iterated(_) => true,
            Self::Input(param) => param == Param::Mac,
            Self::Plain | Self::Ignored => false,
        }
    }
}

/// A label's words in lower case. `testKey1_in` has four.
pub(super) fn words(label: &str) -> Vec<String> {
    let (mut words, mut last) = (Vec::<String>::new(), ' ');
    for c in label.chars() {
        let starts = !last.is_alphanumeric()
            || last.is_ascii_digit() != c.is_ascii_digit()
            || (last.is_lowercase() && c.is_uppercase());
        match words.last_mut() {
            _ if !c.is_alphanumeric() => {}
            Some(word) if !starts => word.push(c.to_ascii_lowercase()),
            _ => words.push(c.to_ascii_lowercase().into()),
        }
        last = c;
    }
    words
}

/// One of the app's own names, which may end a longer label.
fn own_name(label: &str) -> Option<Meaning> {
    let last = label.rsplit(char::is_whitespace).next()?;
    let param = Param::parse(&label.to_ascii_lowercase());
    match Path::parse(last).map(|path| (path, path.call, path.name)) {
        _ if param.is_some() => param.map(Meaning::Input),
        // Whether CK and its like are inputs or results depends on the algorithm, which is not known yet.
        Some((_, None, Name::Param(_) | Name::CK | Name::Output | Name::Ciphered | Name::Block1 | Name::Block2))
        | None => None,
        Some((path, ..)) => Some(Meaning::Value(path)),
    }
}

/// The row of the key schedule that a label such as `key_KO2` or `KLi1` names.
fn subkey(words: &[String]) -> Option<Hint> {
    let at = words.iter().position(|word| matches!(&**word, "kl" | "ko" | "ki" | "kli" | "koi" | "kii"))?;
    let j = words.get(at + 1).and_then(|word| word.parse().ok());
    Some(match (&words[at][..2], j) {
        ("kl", Some(j @ 0..=2)) => Hint::Subkey(Name::KL(1, j)),
        ("ko", Some(j @ 0..=3)) => Hint::Subkey(Name::KO(1, j)),
        ("ki", Some(j @ 0..=3)) => Hint::Subkey(Name::KI(1, j)),
        _ => Hint::None,
    })
}

impl Sense {
    pub fn exactly(meaning: Meaning) -> Self {
        Self { meaning: Some(meaning), exact: true, ..Self::default() }
    }

    pub(super) fn of(label: &str) -> Self {
        let words = words(label);
        let terms: Vec<_> = words.iter().flat_map(|word| terms(word)).collect();
        let has = |term| terms.contains(&Some(term));
        let plain = Self { expected: has(Keyword::Expected), ..Self::default() };
        let exactly = |meaning| Self { meaning: Some(meaning), exact: true, ..plain };
        let loosely = |meaning| Self { meaning: Some(meaning), ..plain };
        let inner = terms
            .iter()
            .rev()
            .filter_map(|term| if let Some(Keyword::Inner(hint)) = term { Some(*hint) } else { None });
        let inner = inner.min_by_key(|&hint| hint == Hint::None);
        if let Some(meaning) = own_name(label) {
            return exactly(meaning);
        }
        if let Some(hint) = subkey(&words).or(inner) {
            // A function's key or input is not what it gives.
            let is_other =
                words.iter().any(|word| matches!(&**word, "key" | "in" | "input")) && !matches!(hint, Hint::Subkey(_));
            return Self { hint: Some(if is_other { Hint::None } else { hint }), ..plain };
        }
        let phrase = |pair: &[String]| PHRASES.iter().find(|(one, two, _)| pair[0] == *one && pair[1] == *two);
        let is_size = terms.iter().any(|term| matches!(term, Some(Keyword::Size | Keyword::Unit(_))));
        if let Some(&(_, _, meaning)) = words.windows(2).find_map(phrase).filter(|_| !is_size) {
            return exactly(meaning);
        }
        let repeats = words.iter().any(|word| matches!(&**word, "iterated" | "times" | "iterations"));
        if let Some(count) = words.iter().find_map(|word| word.parse().ok()).filter(|_| repeats) {
            return exactly(Meaning::Iterated(count));
        }
        match &words.iter().map(String::as_str).collect::<Vec<_>>()[..] {
            ["l", ..] if terms.len() == 1 => Self { hint: Some(Hint::Left), ..plain },
            ["r", ..] if terms.len() == 1 => Self { hint: Some(Hint::Right), ..plain },
            [.., "int" | "t" | "long" | "unsigned" | "const" | "let", "m"] => exactly(Meaning::Input(Param::M)),
            // One of a chain's blocks.
            ["block", number] if number.parse::<u32>().is_ok() => plain,
            ["k"] => loosely(Meaning::Input(Param::Key)),
            // A receiver prints each burst's cipher, plain and stream bits.
            ["c"] | ["c", "0" | "1"] => loosely(Meaning::Cipher),
            ["p"] | ["p", "0" | "1"] => loosely(Meaning::Plain),
            ["s", "0" | "1"] => loosely(Meaning::Keystream),
            _ => Self::of_terms(&terms, plain),
        }
    }

    fn of_terms(terms: &[Option<Keyword>], plain: Self) -> Self {
        let ranked = terms.iter().filter_map(|term| match *term {
            Some(Keyword::Means(meaning, rank)) => Some((rank, false, meaning)),
            Some(Keyword::Suggests(meaning, rank)) => Some((rank, true, meaning)),
            _ => None,
        });
        let best = ranked.min_by_key(|&(rank, is_weak, _)| (rank, is_weak));
        let exact = !terms.contains(&None) && best.is_none_or(|(_, is_weak, _)| !is_weak);
        let unit = terms.iter().find_map(|term| if let Some(Keyword::Unit(bits)) = term { Some(*bits) } else { None });
        let meaning = best.map(|(.., meaning)| meaning);
        let meaning = match meaning {
            _ if !terms.contains(&Some(Keyword::Size)) => meaning.or(unit.map(|_| Meaning::Input(Param::Length))),
            Some(key) if key.is_key() => Some(Meaning::Input(Param::Klen)),
            Some(Meaning::Input(Param::Iv | Param::Mac) | Meaning::Ignored) => Some(Meaning::Ignored),
            _ => Some(Meaning::Input(Param::Length)),
        };
        let meaning = meaning.or(plain.expected.then_some(Meaning::Result));
        Self { meaning, exact: exact && meaning.is_some(), unit, ..plain }
    }

    /// The same label on this value. Some words mean one thing before a number and another before a string.
    pub(super) fn on(self, printed: &Printed) -> Self {
        let (is_wide, is_short) = (printed.is_wide(), printed.len() < 6 && printed.radix != Some(super::Radix::Hex));
        let meaning = match self.meaning {
            Some(Meaning::Input(Param::Frame | Param::M)) if is_wide => Some(Meaning::Input(Param::Data)),
            Some(Meaning::Input(Param::Frame)) if printed.len() > 2 => Some(Meaning::Input(Param::Fn)),
            Some(Meaning::Input(Param::Count))
                if is_wide && !printed.looks_binary() && printed.len() != 22 && printed.len() != 32 =>
            {
                None
            }
            Some(Meaning::Ignored) if printed.len() > 12 => None,
            Some(meaning) if meaning.is_setting() && is_wide => None,
            Some(Meaning::Value(path)) if matches!(path.name, Name::Block1 | Name::Block2) && printed.len() < 20 => {
                None
            }
            // “key bits = 128”, as against “key bytes = 2B D6 …”.
            Some(key) if key.is_key() && self.unit.is_some() && is_short => Some(Meaning::Input(Param::Klen)),
            Some(other) if self.unit.is_some() && is_short && !other.is_setting() => {
                Some(Meaning::Input(Param::Length))
            }
            other => other,
        };
        Self { meaning, exact: self.exact && meaning.is_some(), ..self }
    }
}
