//! Which of KASUMI's drawings show a step.

use crate::algorithms::{Figure, Run};
use crate::trace::{Mode, Name, Param, Path, Section, Wire};

/// How closely a drawing looks at KASUMI.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Level {
    /// The eight rounds.
    Rounds,
    /// One round.
    Round,
    /// FL, FO or the key's words.
    Function,
    /// FI, or one round's subkeys.
    Detail,
}

impl Level {
    pub const ALL: [Self; 4] = [Self::Rounds, Self::Round, Self::Function, Self::Detail];

    /// `None` for a chain.
    pub fn of(figure: Figure) -> Option<Self> {
        match figure {
            Figure::Rounds(_) => Some(Self::Rounds),
            Figure::Round(..) => Some(Self::Round),
            Figure::FL(_) | Figure::FO(_) | Figure::KeyWords => Some(Self::Function),
            Figure::FI(..) | Figure::Subkeys(_) => Some(Self::Detail),
            Figure::Chain(_) | Figure::WholeChain(_) => None,
        }
    }
}

/// The drawing for each level at one step.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Zoom {
    mode: Mode,
    round: u8,
    function: Figure,
    detail: Figure,
    /// The level that the step itself is on.
    pub level: Level,
}

impl Zoom {
    pub fn at(run: &Run, at: Path) -> Self {
        let (graph, mode) = (run.graph_of(at), run.inputs().mode());
        let i = match (graph.section_of(at.name), mode) {
            (Section::Round(i), _) => i,
            (_, Mode::Encrypt) => 1,
            (_, Mode::Decrypt) => run.alteration().rounds(),
        };
        let (function, detail, level) = match at.name {
            Name::Param(Param::Key) | Name::K(_) | Name::C(_) | Name::KPrime(_) => {
                (Figure::KeyWords, Figure::Subkeys(1), Level::Function)
            }
            Name::KL(i, _) | Name::KO(i, _) | Name::KI(i, _) => (Figure::KeyWords, Figure::Subkeys(i), Level::Detail),
            Name::FL(..) => (Figure::FL(i), Figure::FI(i, if i % 2 == 1 { 1 } else { 3 }), Level::Function),
            Name::FI(_, j, Wire::In) => (Figure::FO(i), Figure::FI(i, j), Level::Function),
            Name::FI(_, j, _) => (Figure::FO(i), Figure::FI(i, j), Level::Detail),
            Name::FO(_, Wire::L(j) | Wire::R(j)) => (Figure::FO(i), Figure::FI(i, j.max(1)), Level::Function),
            Name::FO(_, wire) => (Figure::FO(i), Figure::FI(i, if wire == Wire::In { 1 } else { 3 }), Level::Function),
            // Between rounds, show the function that comes next or the one that has just returned.
            name => {
                let done = graph.id(name) > graph.id(Name::FO(i, Wire::Out));
                let function = if done == (i % 2 == 1) { Figure::FO(i) } else { Figure::FL(i) };
                (function, Figure::FI(i, if done { 3 } else { 1 }), Level::Round)
            }
        };
        Self { mode, round: i, function, detail, level }
    }

    /// The drawing in which the step's own function is a box, if the step is inside one.
    pub fn around(self) -> Option<Figure> {
        match self.figure(self.level) {
            Figure::FI(..) => Some(self.function),
            Figure::FL(_) | Figure::FO(_) => Some(self.figure(Level::Round)),
            _ => None,
        }
    }

    pub fn figure(self, level: Level) -> Figure {
        match level {
            Level::Rounds => Figure::Rounds(self.mode),
            Level::Round => Figure::Round(self.mode, self.round),
            Level::Function => self.function,
            Level::Detail => self.detail,
        }
    }
}
