mod block;
mod burst;
mod length;
mod source;

use super::*;
use crate::algorithms::Run;
use crate::published::{example, matching};
use crate::trace::Name;

fn draft(algorithm: Algorithm, edits: &[(Param, &str)]) -> Draft {
    let mut draft = Draft::new(&example(algorithm));
    for &(param, text) in edits {
        draft.type_text(param, text.into());
    }
    draft
}

fn run(draft: &Draft) -> Run {
    Run::new(draft.valid_inputs().unwrap())
}

fn length(draft: &Draft) -> usize {
    draft.check().inputs.unwrap().word(Param::Length)
}

fn text(draft: &Draft, param: Param) -> &str {
    &draft.entry(param).text
}

fn note_on(draft: &Draft, words: &str) -> Note {
    let notes = draft.check().notes;
    notes.iter().find(|note| note.message.contains(words)).unwrap_or_else(|| panic!("{notes:?}")).clone()
}

#[test]
fn data_can_be_text() {
    let mut draft = draft(Algorithm::F8, &[(Param::Data, "né\n")]);
    draft.accept(Param::Data, Offer::Reading(ReadAs::Text));
    assert_eq!(run(&draft).inputs().bits(Param::Data).as_bytes(), "né\n".as_bytes());
}

#[test]
fn a_rare_field_matters_once_it_would_change_the_run() {
    let matters = |algorithm: Algorithm, typed: Param, text: &str, param| {
        let mut draft = Draft::new(&crate::published::example(algorithm));
        draft.type_text(typed, text.into());
        draft.matters(algorithm.field(param).unwrap())
    };
    for (text, expected) in [("1", false), ("2", true), ("x", true)] {
        assert_eq!(matters(Algorithm::Kasumi, Param::Repeat, text, Param::Repeat), expected, "{text}");
    }
    for (text, expected) in [("", false), ("A5", true)] {
        assert_eq!(matters(Algorithm::F9, Param::Mac, text, Param::Mac), expected);
        assert_eq!(matters(Algorithm::A53Gsm, Param::Burst, text, Param::Direction), expected);
    }
}
