//! The words that labels are made of. They are hints: a word that is missing here costs a search, and no verdict.

use super::meaning::{Hint, Meaning};
use crate::trace::{Name, Param, Path};
use rustc_hash::FxHashMap;
use std::ops::Range;
use std::sync::LazyLock;

/// What one word of a label says.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Keyword {
    /// With its rank: of two in one label the lower wins, so that “cipher key” is a key.
    Means(Meaning, usize),
    /// The same, but too weakly to hold a log to it.
    Suggests(Meaning, usize),
    Size,
    /// A size, in units of this many bits.
    Unit(usize),
    Expected,
    /// The value comes from inside the cipher.
    Inner(Hint),
    /// A type, an article or a port's prefix, which changes nothing.
    Neutral,
}

const fn input(param: Param) -> Meaning {
    Meaning::Input(param)
}

const fn value(name: Name) -> Meaning {
    Meaning::Value(Path { call: None, name })
}

/// Each meaning by rank, with the words that say it and those that suggest it.
const MEANINGS: &[(Meaning, &str, &str)] = &[
    (Meaning::Ignored, "at addr address ptr offset", "comment remark note notes description"),
    (Meaning::Keystream, "keystream ks co", "stream"),
    (input(Param::Kc), "kc", ""),
    (input(Param::Ck), "ck", ""),
    (input(Param::Key), "key ik", ""),
    (input(Param::Iv), "iv", "nonce"),
    (input(Param::Iov), "iov", ""),
    (input(Param::Klen), "klen", ""),
    (input(Param::Bearer), "bearer", ""),
    (input(Param::Fresh), "fresh", ""),
    (input(Param::Direction), "direction dir direct", ""),
    (input(Param::Count), "count", "cnt counter"),
    (input(Param::Fn), "fn", ""),
    (input(Param::Sapi), "sapi", ""),
    (input(Param::Lfn), "lfn nu", ""),
    (input(Param::Oc), "oc", ""),
    (input(Param::Repeat), "repeat iterations", "iters"),
    (input(Param::Mac), "mac maci xmac tag digest", ""),
    (value(Name::Block1), "dl downlink", ""),
    (value(Name::Block2), "ul uplink", ""),
    (Meaning::Decrypted, "decrypted deciphered recovered", "decrypt decryption dec decoded decoding"),
    (Meaning::Plain, "plain plaintext pt clear", "original"),
    (Meaning::Cipher, "cipher ciphertext ct encrypted ciphered enciphered", "encrypt encryption enc encoded encoding"),
    (Meaning::Result, "output out result got actual", "res after"),
    (input(Param::Input), "input in", ""),
    (input(Param::Burst), "burst", ""),
    (input(Param::Data), "data message msg payload", "text before"),
    (input(Param::Frame), "frame", ""),
    (input(Param::Input), "block", ""),
];

const OTHERS: &[(Keyword, &str)] = &[
    (Keyword::Size, "len length size"),
    (Keyword::Unit(1), "bit bits nbits"),
    (Keyword::Unit(8), "byte bytes nbytes octets"),
    (Keyword::Expected, "expected expect exp want wanted reference ref golden"),
    (Keyword::Inner(Hint::Inner), "round rnd subkey subkeys schedule blkcnt seven nine"),
    (Keyword::Inner(Hint::Left), "left"),
    (Keyword::Inner(Hint::Right), "right"),
    (Keyword::Inner(Hint::FL), "fl"),
    (Keyword::Inner(Hint::FO), "fo"),
    (Keyword::Inner(Hint::FI), "fi"),
    (
        Keyword::Neutral,
        "a an the is of for our my your enter test t s m i c o u uint int char unsigned long const static final let var \
         mut val self this assign hex hexadecimal binary representation value buf buffer valid computed calculated \
         received obtained gprs ui number id",
    ),
];

static TERMS: LazyLock<FxHashMap<&str, Keyword>> = LazyLock::new(|| {
    let mut terms = FxHashMap::default();
    for (rank, &(meaning, saying, suggesting)) in MEANINGS.iter().enumerate() {
        terms.extend(saying.split_whitespace().map(|word| (word, Keyword::Means(meaning, rank))));
        terms.extend(suggesting.split_whitespace().map(|word| (word, Keyword::Suggests(meaning, rank))));
    }
    for &(term, words) in OTHERS {
        terms.extend(words.split_whitespace().map(|word| (word, term)));
    }
    terms
});

/// Two words that together are one of the documents' names.
#[rustfmt::skip]
pub(super) const PHRASES: [(&str, &str, Meaning); 10] = [
    ("initial", "a", value(Name::AInitial)), ("modified", "a", value(Name::AModified)),
    ("key", "used", value(Name::KeyModified)), ("new", "key", value(Name::KeyModified)),
    ("modified", "key", value(Name::KeyModified)), ("key", "now", value(Name::CK)),
    ("key", "stream", Meaning::Keystream), ("frame", "number", input(Param::Fn)),
    ("block", "1", value(Name::Block1)), ("block", "2", value(Name::Block2)),
];

/// Of two words that are run together, the first has so many letters, and the second three or more.
const FIRST_OF_TWO: Range<usize> = 2..12;

/// The terms of a word in lower case. It may be two run together, as `keylen` is. `None` is an unknown one.
pub(super) fn terms(word: &str) -> Vec<Option<Keyword>> {
    let known = |word: &str| TERMS.get(word).copied();
    let pair = || {
        let halves =
            FIRST_OF_TWO.filter_map(|at| word.split_at_checked(at)).filter(|(_, two)| two.len() > FIRST_OF_TWO.start);
        halves.into_iter().find_map(|(one, two)| Some(vec![Some(known(one)?), Some(known(two)?)]))
    };
    match known(word) {
        Some(term) => vec![Some(term)],
        None if word.bytes().all(|c| c.is_ascii_digit()) => Vec::new(),
        None => pair().unwrap_or_else(|| vec![None]),
    }
}
