//! The words by which the documents, and programs, name their values.

use super::tokens::{Follow, Token};
use crate::trace::{Name, Param, Path, Wire};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Label {
    Input(Param),
    Value(Path),
    /// “Key now”: the key again, whichever field holds it.
    KeyAgain,
    /// “final step”: the last call’s input and output.
    FinalStep,
    /// One of A5/3's blocks, by the link that it ciphers.
    Link(Name),
}

/// What the word before an unnamed value suggests that it is.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Hint {
    #[default]
    None,
    /// What a test wanted, as against what the program gave.
    Expected,
    Keystream,
    Right,
    FL,
    FO,
}

#[rustfmt::skip]
const HINTS: [(&str, Hint); 12] = [
    ("expected", Hint::Expected), ("expect", Hint::Expected), ("exp", Hint::Expected), ("want", Hint::Expected),
    ("wanted", Hint::Expected), ("reference", Hint::Expected),
    ("keystream", Hint::Keystream), ("ks", Hint::Keystream),
    ("right", Hint::Right), ("r", Hint::Right), ("fl", Hint::FL), ("fo", Hint::FO),
];

impl Hint {
    /// By the letters that `word` begins with, so that `fl_out` and `FL3` both say FL.
    pub(super) fn of(word: &str) -> Self {
        let letters = &word[..word.bytes().take_while(u8::is_ascii_alphabetic).count()];
        HINTS.iter().find(|(known, _)| known.eq_ignore_ascii_case(letters)).map_or(Self::None, |&(_, hint)| hint)
    }
}

const fn value(name: Name) -> Label {
    Label::Value(Path { call: None, name })
}

const PHRASES: [(&str, &str, Label); 8] = [
    ("initial", "a", value(Name::AInitial)),
    ("modified", "a", value(Name::AModified)),
    ("key", "used", value(Name::KeyModified)),
    ("new", "key", value(Name::KeyModified)),
    ("key", "now", Label::KeyAgain),
    ("final", "step", Label::FinalStep),
    ("cipher", "text", value(Name::Output)),
    ("plain", "text", Label::Input(Param::Data)),
];

const SYNONYMS: [(&str, Label); 23] = [
    ("ik", Label::Input(Param::Key)),
    ("count-c", Label::Input(Param::Count)),
    ("count-i", Label::Input(Param::Count)),
    ("dir", Label::Input(Param::Direction)),
    ("len", Label::Input(Param::Length)),
    ("plaintext", Label::Input(Param::Data)),
    ("message", Label::Input(Param::Data)),
    ("payload", Label::Input(Param::Data)),
    ("output", value(Name::Output)),
    ("result", value(Name::Output)),
    ("ciphertext", value(Name::Output)),
    ("mac-i", value(Name::Output)),
    ("mac_i", value(Name::Output)),
    ("mac", value(Name::Output)),
    ("block1", value(Name::Block1)),
    ("block2", value(Name::Block2)),
    ("pt", Label::Input(Param::Data)),
    ("msg", Label::Input(Param::Data)),
    ("ct", value(Name::Output)),
    ("dl", Label::Link(Name::Block1)),
    ("downlink", Label::Link(Name::Block1)),
    ("ul", Label::Link(Name::Block2)),
    ("uplink", Label::Link(Name::Block2)),
];

/// Words of the documents' headings and of our own exports, which hold no value and need no remark.
const HEADINGS: [&str; 32] = [
    "key",
    "schedule",
    "round",
    "blkcnt",
    "kasumi",
    "input",
    "output",
    "keystream",
    "accumulated",
    "xor",
    "a5/3",
    "gea3",
    "kgc",
    "init",
    "feedback",
    "binary",
    "hexadecimal",
    "representation",
    "format",
    "explorer",
    "run",
    "version",
    "inputs",
    "values",
    "name",
    "value",
    "bits",
    "bit",
    "bytes",
    "octets",
    "repeated",
    "encryptions",
];

/// The label that `tokens` begin with, and how many words it has.
pub(super) fn label(tokens: &[Token]) -> Option<(Label, usize)> {
    let first = tokens.first().filter(|first| {
        first.follow != Follow::Index
            && first.text.len() < 40
            && first.text.starts_with(|c: char| c.is_ascii_alphabetic())
    })?;
    let second = tokens.get(1).filter(|second| second.line == first.line && first.follow == Follow::Nothing);
    if let Some((_, _, label)) =
        second.and_then(|second| PHRASES.iter().find(|(one, two, _)| first.is(one) && second.is(two)))
    {
        return Some((*label, 2));
    }
    let synonym = || SYNONYMS.iter().find(|(word, _)| first.is(word)).map(|&(_, label)| label);
    let param = || Param::parse(&first.text.to_ascii_lowercase()).map(Label::Input);
    let label = match Path::parse(first.text) {
        // Whether CK and its like are inputs or results depends on the algorithm, which is not known yet.
        Some(Path {
            call: None,
            name: Name::Param(_) | Name::CK | Name::CA | Name::CB | Name::CC | Name::CD | Name::CL,
        })
        | None => synonym().or_else(param),
        Some(path) => Some(Label::Value(path)),
    };
    label.map(|label| (label, 1))
}

pub(super) fn is_heading(token: &Token) -> bool {
    HEADINGS.iter().any(|word| token.is(word))
}

fn index(digit: u8, most: u8) -> Option<u8> {
    digit.checked_sub(b'0').filter(|index| (1..=most).contains(index))
}

/// The names of the input, the subkeys and the output in a line such as `FL1(…)->…`.
pub(super) fn function(token: &Token) -> Option<(Name, Vec<Name>, Name)> {
    Some(match *token.text.as_bytes() {
        _ if token.follow != Follow::Parenthesis => return None,
        [b'F', b'L', i] => index(i, 8)
            .map(|i| (Name::FL(i, Wire::In), vec![Name::KL(i, 1), Name::KL(i, 2)], Name::FL(i, Wire::Out)))?,
        [b'F', b'O' | b'0', i] => index(i, 8).map(|i| (Name::FO(i, Wire::In), Vec::new(), Name::FO(i, Wire::Out)))?,
        [b'F', b'I' | b'l' | b'1', i, j] | [b'F', b'I', i, b'.', j] => {
            let (i, j) = (index(i, 8)?, index(j, 3)?);
            (Name::FI(i, j, Wire::In), vec![Name::KI(i, j)], Name::FI(i, j, Wire::Out))
        }
        _ => return None,
    })
}

/// The eight subkeys in a row of the key schedule's table, such as `KLi1`. A PDF's `KIi` may come out as `Kli`, and
/// that as `KLi`: the true KL rows come before the KO rows.
pub(super) fn subkey_row(token: &Token, after_ko: bool) -> Option<[Name; 8]> {
    let ([b'K', kind, b'i', j] | [b'K', kind, b'i', b'.', j]) = *token.text.as_bytes() else { return None };
    let (subkey, most): (fn(u8, u8) -> Name, _) = match kind {
        b'L' if !after_ko => (Name::KL, 2),
        b'O' | b'0' => (Name::KO, 3),
        b'I' | b'l' | b'1' | b'L' => (Name::KI, 3),
        _ => return None,
    };
    index(j, most).map(|j| [1, 2, 3, 4, 5, 6, 7, 8].map(|i| subkey(i, j)))
}
