//! What can be wrong with a link. Each quotes only an excerpt of it.

use super::{MOST_TOUR_BYTES, StopId, VERSION};
use crate::algorithms::model::alteration::AlterationError;
use crate::algorithms::{Algorithm, Tab};
use crate::input::TooLong;

/// Why a link cannot be opened.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum LinkError {
    #[error("This link {0}.")]
    TooLong(#[from] TooLong),
    #[error("This link has format version “{0}”, and this app reads version {VERSION}.")]
    Version(String),
    #[error("This link gives “{0}” twice.")]
    Repeated(String),
    #[error("There is no page called “{0}”.")]
    NoSuchPage(String),
    #[error("There is no page or algorithm called “{0}”.")]
    NoSuchPageOrAlgorithm(String),
    #[error("There is no algorithm called “{0}”.")]
    NoSuchAlgorithm(String),
    #[error("There is no published test set called “{0}”.")]
    NoSuchSet(String),
    #[error("There is no lesson called “{0}”.")]
    NoSuchLesson(String),
    #[error("There is no stop {} in lesson {}.", .0.stop, .0.lesson)]
    NoSuchStop(StopId),
    #[error("There is no stop {0} in this tour.")]
    NoSuchTourStop(usize),
    #[error("This link does not hold its tour. Open the tour’s file, or the link that its author shared.")]
    NoTour,
    #[error("This tour’s link has been cut short or changed on its way. Ask for it again, or for the tour’s file.")]
    CutShort,
    #[error("This link expands to more than the {} MiB that a tour may have.", MOST_TOUR_BYTES >> 20)]
    TourTooLarge,
    #[error("A handout is made of a lesson, a class or a tour, and this link leads to none.")]
    NoHandout,
    #[error("A published set has its own inputs, so its link cannot give “{0}”.")]
    SetWithInputs(String),
    #[error("In this link, {name}: “{text}” is not {expected}.")]
    Parameter { name: &'static str, text: String, expected: String },
    #[error("This link changes the cipher. Worksheets, calls and the log check are of the standard ciphers only.")]
    StandardOnly,
    #[error("This page has no parameter “{0}”.")]
    NoSuchParameter(String),
    #[error("This link needs an “algorithm”, such as algorithm=f8.")]
    NoAlgorithm,
    #[error("{} has no input “{name}”. It takes {}.", algorithm.title(), params_of(*algorithm))]
    NoSuchInput { algorithm: Algorithm, name: String },
}

fn params_of(algorithm: Algorithm) -> String {
    algorithm.fields().iter().map(|field| field.param.as_str()).collect::<Vec<_>>().join(", ")
}

/// What an option's text should have been.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum OptionError {
    #[error("is not the name of a value")]
    Name,
    #[error("is not an input and a bit, such as key.17, or up to 1,024 different ones with commas between")]
    Flip,
    #[error("is neither 0 nor 1")]
    Switch,
    #[error("is not a lesson and a stop, such as 1.2")]
    Stop,
    #[error("is not the number of a choice, or 0 for none")]
    Guess,
    #[error("is neither students nor trainer")]
    Edition,
    #[error("is not a link within this app")]
    Back,
    #[error("is not focus, levels or welcome")]
    View,
    #[error("is neither whole nor detail")]
    Chain,
    #[error("is not a diagram inside KASUMI, such as round-2 or fi-2.3")]
    Diagram,
    #[error("is not operation, function or section")]
    Stride,
    #[error("is not none, or one of {}", Tab::ALL.map(Tab::id).join(", "))]
    Table,
    #[error("is not block or key and a round from 1 to 8, such as key.3")]
    Sampling,
    #[error("is not hex, bits or text")]
    Notation,
    #[error("is not the number of a bit, counting from 0 at the left")]
    Bit,
    #[error("is not a value and a bit, such as L2:17")]
    Traced,
    #[error("{0}, so that change is not made")]
    Alteration(#[from] AlterationError),
    #[error("cannot be switched off in {}, which makes no keystream", .0.title())]
    NoSuchPart(Algorithm),
}

/// An option that could not be read. The run is sound without it.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("In this link, {name}: “{text}” {error}.")]
pub(crate) struct LinkWarning {
    pub name: String,
    pub text: String,
    pub error: OptionError,
}
