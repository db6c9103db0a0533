//! Each algorithm as the app knows it. Each has a folder, behind one [`Descriptor`]; `model`, `drawing`, `words`,
//! `faults` and `counter` are what they share.

mod a53;
mod f8;
mod f9;
mod gea3;
pub(crate) mod kasumi;
mod kgcore;

mod counter;
mod drawing;
pub(crate) mod faults;
pub(crate) mod model;
pub(crate) mod words;

#[cfg(test)]
pub(crate) mod testing;
#[cfg(test)]
mod tests;

pub(crate) use drawing::columns::Columns;
pub(crate) use drawing::figure::Figure;
pub(crate) use drawing::plate::Plate;
pub(crate) use faults::edges::{Edge, Edges};
pub(crate) use faults::input_mistakes::REORDERINGS;
pub(crate) use model::alteration::{Alteration, Part};
pub(crate) use model::descriptor::{Descriptor, Example, InputWay};
pub(crate) use model::field::{Field, Kind, Need, Role, Source, Unit};
pub(crate) use model::flips::{Flip, Flips};
pub(crate) use model::input_error::{FlipError, InputError, Violation};
pub(crate) use model::inputs::Inputs;
pub(crate) use model::random::{Fill, words_from};
pub(crate) use model::run::{Rank, Run};
pub(crate) use model::tab::{SampledInput, Sampling, StringNotation, Tab};
pub(crate) use words::explain::{Explanation, explain};

use crate::trace::Recorder;

/// In the order of the header's tabs.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, strum::VariantArray)]
pub(crate) enum Algorithm {
    Kasumi,
    F8,
    F9,
    A53Gsm,
    A53Ecsd,
    Gea3,
    Kgcore,
}

impl Algorithm {
    pub fn descriptor(self) -> &'static Descriptor {
        match self {
            Self::Kasumi => &kasumi::KASUMI,
            Self::F8 => &f8::F8,
            Self::F9 => &f9::F9,
            Self::A53Gsm => &a53::A53_GSM,
            Self::A53Ecsd => &a53::A53_ECSD,
            Self::Gea3 => &gea3::GEA3,
            Self::Kgcore => &kgcore::KGCORE,
        }
    }

    /// Runs the algorithm on its inputs. This is generic over the recorder, so a descriptor cannot point to it.
    fn compute(self, inputs: &Inputs, rec: &mut impl Recorder) {
        match self {
            Self::Kasumi => kasumi::compute(inputs, rec),
            Self::F8 => f8::compute(inputs, rec),
            Self::F9 => f9::compute(inputs, rec),
            Self::A53Gsm => a53::compute_gsm(inputs, rec),
            Self::A53Ecsd => a53::compute_ecsd(inputs, rec),
            Self::Gea3 => gea3::compute(inputs, rec),
            Self::Kgcore => kgcore::compute(inputs, rec),
        }
    }
}
