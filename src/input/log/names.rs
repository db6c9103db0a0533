//! Words that say which algorithm a log is about, or how a test went.

use crate::algorithms::Algorithm;

/// An algorithm that a log names.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Named {
    /// In a title or a function's name, which may speak of something else.
    Mentioned(Algorithm),
    /// As the value of `algorithm`, under the app's own name for it.
    Stated(Algorithm),
    /// One that has the same inputs as one of ours, and is not built on KASUMI.
    Other(&'static str),
}

#[rustfmt::skip]
const OURS: [(&str, Algorithm); 15] = [
    ("ecsd", Algorithm::A53Ecsd), ("edge", Algorithm::A53Ecsd), ("a53ecsd", Algorithm::A53Ecsd),
    ("gea3", Algorithm::Gea3), ("gea4", Algorithm::Gea3),
    ("a53", Algorithm::A53Gsm), ("a54", Algorithm::A53Gsm), ("a53gsm", Algorithm::A53Gsm),
    ("f8", Algorithm::F8), ("uea1", Algorithm::F8), ("f9", Algorithm::F9), ("uia1", Algorithm::F9),
    ("kgcore", Algorithm::Kgcore), ("kasumi", Algorithm::Kasumi), ("ecb", Algorithm::Kasumi),
];

#[rustfmt::skip]
const OTHERS: [&str; 18] = [
    "AES", "SNOW", "SNOW3G", "ZUC", "UEA2", "UIA2", "EEA1", "EEA2", "EEA3", "EIA1", "EIA2", "EIA3", "A5/1", "A5/2",
    "GEA1", "GEA2", "MISTY1", "CBC",
];

#[rustfmt::skip]
const FAILURES: &[&str] = &[
    "bad", "fail", "failed", "failure", "error", "mismatch", "wrong", "invalid", "incorrect", "fatal", "fault",
    "segfault", "dumped", "abort", "aborted", "killed", "panic", "panicked", "crash", "crashed", "traceback",
    "timeout", "sigsegv", "sigabrt", "sigbus", "hardfault",
    "illegal", "terminated", "smashing", "corruption", "exception", "hardfault_handler", "sigill", "sigfpe",
    "sigkill",
];
#[rustfmt::skip]
const SUCCESSES: &[&str] = &[
    "ok", "pass", "passed", "true", "success", "match", "correct", "valid", "done",
];

impl Named {
    /// What `word` names, such as `A5/3` or `test_kasumi_f8`.
    pub(super) fn by(word: &str) -> Option<Self> {
        let parts = || word.split(['_', '.', '-', ' ']);
        let is = |part: &str, name: &str| {
            let letters = |text| str::bytes(text).filter(|&c| c != b'/').map(|c| c.to_ascii_lowercase());
            part.len().abs_diff(name.len()) <= 1 && letters(part).eq(letters(name))
        };
        let other = OTHERS.iter().find(|name| parts().any(|part| is(part, name))).map(|name| Self::Other(name));
        other.or_else(|| {
            OURS.iter().find(|(name, _)| parts().any(|part| is(part, name))).map(|&(_, ours)| Self::Mentioned(ours))
        })
    }

    /// What the value of a label `algorithm` names. KASUMI may stand for anything that is built on it.
    pub(super) fn stated(word: &str) -> Option<Self> {
        Algorithm::parse(word)
            .filter(|&algorithm| algorithm != Algorithm::Kasumi)
            .map(Self::Stated)
            .or_else(|| Self::by(word))
    }

    pub fn algorithm(self) -> Option<Algorithm> {
        match self {
            Self::Mentioned(algorithm) | Self::Stated(algorithm) => Some(algorithm),
            Self::Other(_) => None,
        }
    }
}

fn is_among(words: &[&str], word: &str) -> bool {
    words.iter().any(|known| known.eq_ignore_ascii_case(word))
}

/// Such as `FAILED`, or an exception's name.
pub(super) fn is_failure(word: &str) -> bool {
    let is_thrown = ["Error", "Exception"].iter().any(|end| word.len() > end.len() && word.ends_with(end));
    is_thrown || is_among(FAILURES, word)
}

pub(super) fn is_success(word: &str) -> bool {
    is_among(SUCCESSES, word)
}
