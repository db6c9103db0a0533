//! The glossary: the algorithms, the terms that they all share, and each one's own.

use crate::algorithms::Algorithm;
use std::sync::LazyLock;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Term {
    pub word: &'static str,
    pub meaning: &'static str,
}

/// A stretch of prose.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Phrase {
    Plain(String),
    Term(Term),
}

const SHARED: &[Term] = &[
    Term::new(
        "COUNT",
        "A counter that must never repeat under one key. In GSM it is packed from the frame number, and is not equal to it.",
    ),
    Term::new("DIRECTION", "0 for the uplink, from the mobile; 1 for the downlink, to it."),
    Term::new("KM", "The key modifier: a fixed pattern that is XORed with the key for one call of the chain."),
    Term::new("LENGTH", "How many bits of the data count, in decimal. It follows the data unless you set it."),
    Term::new(
        "XOR",
        "Exclusive or, written ⊕: a bit of the result is 1 where the two inputs differ. Doing it twice undoes it.",
    ),
];

/// Field labels that are also plain words, and so explain nothing in a sentence.
const PLAIN_WORDS: [&str; 9] = ["Burst", "Data", "Frame", "Input", "Key", "Length", "Link", "Mode", "Payload"];

/// Prose names these so often that it would be underlined all over. The menu of algorithms explains them.
const FAMILIAR: [Algorithm; 4] = [Algorithm::Kasumi, Algorithm::F8, Algorithm::F9, Algorithm::Gea3];

/// In alphabetical order.
pub(crate) static TERMS: LazyLock<Vec<Term>> = LazyLock::new(|| {
    let own = Algorithm::ALL.iter().flat_map(|algorithm| algorithm.descriptor().sentences.terms);
    let titles = Algorithm::ALL.iter().map(|algorithm| Term::new(algorithm.title(), algorithm.summary()));
    let mut terms: Vec<_> = SHARED.iter().chain(own).copied().chain(titles).collect();
    terms.sort_by_key(|term| term.word.to_lowercase());
    terms.dedup();
    terms
});

impl Term {
    pub(in crate::algorithms) const fn new(word: &'static str, meaning: &'static str) -> Self {
        Self { word, meaning }
    }

    pub fn find(word: &str) -> Option<Self> {
        TERMS.iter().find(|term| term.word == word).copied()
    }

    fn is_marked_in_prose(self) -> bool {
        !PLAIN_WORDS.contains(&self.word) && FAMILIAR.iter().all(|algorithm| algorithm.title() != self.word)
    }
}

/// Cuts prose into phrases, so that the first use of each term stands alone.
pub(crate) fn annotate(prose: &str) -> Vec<Phrase> {
    let (mut phrases, mut plain) = (Vec::new(), String::new());
    let ends_word = |c: char| !c.is_alphanumeric() && c != '-';
    for chunk in prose.split_inclusive(ends_word) {
        let word = chunk.trim_end_matches(ends_word);
        match Term::find(word).filter(|&term| term.is_marked_in_prose() && !phrases.contains(&Phrase::Term(term))) {
            Some(term) => {
                phrases.extend([Phrase::Plain(std::mem::take(&mut plain)), Phrase::Term(term)]);
                plain.push_str(&chunk[word.len()..]);
            }
            None => plain.push_str(chunk),
        }
    }
    phrases.push(Phrase::Plain(plain));
    phrases
}

#[cfg(test)]
mod tests {
    use super::*;
    use std::collections::HashSet;

    #[test]
    fn each_algorithm_has_an_entry_of_its_own() {
        let meaning = |algorithm: &Algorithm| Term::find(algorithm.title()).unwrap().meaning;
        assert_eq!(Algorithm::ALL.iter().map(meaning).collect::<HashSet<_>>().len(), Algorithm::ALL.len());
    }

    #[test]
    fn prose_leaves_the_familiar_algorithms_unmarked() {
        let phrases = annotate("KASUMI makes KGCORE, and so f8, A5/3 GSM and GEA3. Unlike f9, KGCORE has no IK.");
        let word = |phrase: &Phrase| if let Phrase::Term(term) = phrase { Some(term.word) } else { None };
        assert_eq!(phrases.iter().filter_map(word).collect::<Vec<_>>(), ["KGCORE", "IK"]);
    }
}
