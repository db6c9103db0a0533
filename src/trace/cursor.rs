//! Moving through one graph. The cursor is a name; each move returns the next one.

use super::{Graph, Name, Section, Wire};
use std::ops::Range;

/// How far one step goes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Stride {
    #[default]
    Operation,
    /// To where a function returns.
    Function,
    /// To where a round, a block or a pass begins.
    Section,
}

impl Graph {
    pub fn step_count(&self) -> usize {
        self.steps.len()
    }

    /// The step at `place`, or the last one.
    pub fn step(&self, place: usize) -> Name {
        self.nodes()[self.steps[place.min(self.steps.len() - 1)]].name
    }

    /// The place of the first step at or after `name`.
    pub fn place(&self, name: Name) -> usize {
        let id = self.id(name).unwrap_or(0);
        self.steps.partition_point(|&step| step < id).min(self.steps.len() - 1)
    }

    /// Where a run opens: past the key schedule, if there is one.
    pub fn start(&self) -> Name {
        self.step(self.sections.iter().find(|(section, _)| *section != Section::Keys).map_or(0, |&(_, place)| place))
    }

    /// Each section with the places of its steps.
    pub fn sections(&self) -> impl ExactSizeIterator<Item = (Section, Range<usize>)> {
        self.sections.iter().enumerate().map(|(k, &(section, first))| {
            (section, first..self.sections.get(k + 1).map_or(self.steps.len(), |&(_, next)| next))
        })
    }

    pub fn forward(&self, from: Name, stride: Stride) -> Option<Name> {
        let id = self.id(from)?;
        let next = self.steps.partition_point(|&step| step <= id);
        (next..self.steps.len()).find(|&place| self.stops_at(place, stride)).map(|place| self.step(place))
    }

    pub fn back(&self, from: Name, stride: Stride) -> Option<Name> {
        let id = self.id(from)?;
        let here = self.steps.partition_point(|&step| step < id);
        (0..here).rev().find(|&place| self.stops_at(place, stride)).map(|place| self.step(place))
    }

    /// The first step inside the KASUMI function that `from` enters or comes out of.
    pub fn descend(&self, from: Name) -> Option<Name> {
        let first_step = |name| match name {
            // An FL that is switched off has nothing but its result.
            Name::FL(i, Wire::In | Wire::Out) => {
                [Wire::L(0), Wire::Out].map(|wire| Name::FL(i, wire)).into_iter().find(|&name| self.has(name))
            }
            Name::FO(i, Wire::In | Wire::Out) => Some(Name::FO(i, Wire::L(0))),
            Name::FI(i, j, Wire::In | Wire::Out) => Some(Name::FI(i, j, Wire::Nine(0))),
            _ => None,
        };
        first_step(from).or_else(|| match (from, self.section_of(from)) {
            (Name::L(_) | Name::R(_), Section::Round(i)) if i % 2 == 1 => first_step(Name::FL(i, Wire::In)),
            (Name::L(_) | Name::R(_), Section::Round(i)) => first_step(Name::FO(i, Wire::In)),
            (Name::FO(i, Wire::L(j) | Wire::R(j)), _) => first_step(Name::FI(i, j.max(1), Wire::In)),
            _ => None,
        })
    }

    /// The result of the KASUMI function or round that `from` lies in.
    pub fn ascend(&self, from: Name) -> Option<Name> {
        match from {
            Name::FI(i, _, Wire::In | Wire::Out) => Some(Name::FO(i, Wire::Out)),
            Name::FI(i, j, _) => Some(Name::FI(i, j, Wire::Out)),
            Name::FL(i, Wire::Out) | Name::FO(i, Wire::Out) => {
                // A round's own result is Li in encryption and Ri−1 in decryption: whichever came later.
                [Name::L(i), Name::R(i - 1)].into_iter().max_by_key(|&name| self.id(name))
            }
            Name::FL(i, _) => Some(Name::FL(i, Wire::Out)),
            Name::FO(i, _) => Some(Name::FO(i, Wire::Out)),
            _ => None,
        }
    }

    fn stops_at(&self, place: usize, stride: Stride) -> bool {
        let at_an_end = place == 0 || place + 1 == self.steps.len();
        at_an_end
            || match stride {
                Stride::Operation => true,
                Stride::Section => self.sections.binary_search_by_key(&place, |&(_, first)| first).is_ok(),
                Stride::Function => {
                    let name = self.step(place);
                    let returns = name.call().is_some_and(|call| call.output() == name) || name.is_result();
                    returns
                        || matches!(name, Name::K(8) | Name::KPrime(8) | Name::KI(_, 3) | Name::L(_) | Name::R(_))
                        || matches!(name, Name::FL(_, Wire::Out) | Name::FO(_, Wire::Out) | Name::FI(_, _, Wire::Out))
                }
            }
    }
}
