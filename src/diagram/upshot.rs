//! What comes of a stop of a call or of the lab, in a sentence.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Ending {
    Accepted,
    Refused,
    /// The checks hold, and should not have.
    Fooled,
    /// It is neither good nor bad.
    Told,
}

/// The user's text follows the words, and is kept apart from them.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Upshot {
    pub ending: Ending,
    pub words: String,
    pub text: Option<String>,
}

impl Upshot {
    pub fn new(ending: Ending, words: impl Into<String>) -> Self {
        Self { ending, words: words.into(), text: None }
    }
}
