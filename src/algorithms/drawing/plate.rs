//! A figure together with the run that it is of. Nothing else can be drawn, so no figure meets a run that lacks it.

use super::overview::Overview;
use crate::algorithms::kasumi::layout;
use crate::algorithms::{Columns, Figure, Run};
use crate::diagram::{Shape, Size, Sketch};
use crate::trace::{Call, Name, Path};
use std::ops::Deref;

/// KASUMI's drawings may be pulled to this share of their width, in percent.
const MOST_WIDTH: i32 = 160;
/// The eight rounds less, since their crossings would flatten.
const MOST_LADDER_WIDTH: i32 = 110;

/// `R` is a reference to the run, or a share in it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Plate<R> {
    figure: Figure,
    run: R,
    call: Option<Call>,
}

impl Figure {
    /// This figure of `run`, or of one of its calls. `None` if there is no such figure there.
    pub fn of<R: Deref<Target = Run>>(self, run: R, call: Option<Call>) -> Option<Plate<R>> {
        let is_in_call = run.is_in_call(Path { call, name: Name::Output });
        let exists = match self {
            Self::Chain(_) => !is_in_call,
            Self::WholeChain(current) => !is_in_call && run.chain().has(current),
            Self::Rounds(mode) | Self::Round(mode, _) if mode != run.inputs().mode() => false,
            _ => is_in_call && call.is_none_or(|call| run.chain().has(call.output())),
        };
        exists.then_some(Plate { figure: self, run, call })
    }
}

impl<R: Deref<Target = Run>> Plate<R> {
    pub fn call(&self) -> Option<Call> {
        self.call
    }

    pub fn title(&self) -> String {
        self.figure.title(&self.run)
    }

    pub fn description(&self) -> String {
        self.figure.description(&self.run)
    }

    pub fn shapes(&self, size: Size) -> Vec<Shape> {
        let (run, call) = (&*self.run, self.call);
        let (natural, alteration) = (self.figure.natural_size(), run.alteration());
        let most = if matches!(self.figure, Figure::Rounds(_)) { MOST_LADDER_WIDTH } else { MOST_WIDTH };
        let width = size.width.min(natural.width * most / 100);
        let mut sketch = Sketch::new(natural, Size { width, ..size });
        sketch.left = (size.width - width) / 2;
        match self.figure {
            Figure::Rounds(mode) => layout::rounds(&mut sketch, mode, alteration),
            Figure::Round(mode, i) => layout::round(&mut sketch, mode, i, alteration),
            Figure::FL(i) => layout::fl(&mut sketch, i, alteration),
            Figure::FO(i) => layout::fo(&mut sketch, i),
            Figure::FI(i, j) => layout::fi(&mut sketch, i, j, alteration),
            Figure::KeyWords => layout::key_words(&mut sketch),
            Figure::Subkeys(i) => layout::subkeys(&mut sketch, &run.graph_of(Path { call, name: Name::Output }), i),
            Figure::Chain(first) => return Columns::of(run).shapes(first, size),
            Figure::WholeChain(current) => return Overview::shapes(run, current, size),
        }
        sketch.finish()
    }
}
