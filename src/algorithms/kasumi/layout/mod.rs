//! KASUMI's drawings: the inside of a call, and the chain of repeated passes.

mod keys;
mod round;
mod rounds;
mod whole;
mod zoom;

pub(crate) use keys::{key_words, subkeys};
pub(crate) use round::{ROUND_SIZE, round};
pub(crate) use rounds::{SIZE, fi, fl, fo, rounds};
pub(crate) use zoom::{Level, Zoom};

use crate::algorithms::Run;
use crate::algorithms::model::descriptor::ChainLayout;
use crate::diagram::chain::{BRANCH, FEEDBACK, INPUT, OUTPUT, RISER, WIRE, kasumi_call};
use crate::diagram::{Side, Sketch};
use crate::trace::Name;
use crate::trace::Wire::{In, Out};

pub(super) const CHAIN: ChainLayout = ChainLayout {
    title: "Passes",
    description: "Each pass’s output is the next one’s input.",
    before: |_| Vec::new(),
    block: pass,
    after: |_| vec![output],
    whole: whole::draw,
};

fn pass(sketch: &mut Sketch, _: &Run, row: usize) -> String {
    let n = row + 1;
    let (input, output) = (Name::Pass(n, In), Name::Pass(n, Out));
    if n > 1 {
        let from = sketch.entrance(FEEDBACK, "last output");
        sketch.wire(input, &[from, (WIRE, FEEDBACK), (WIRE, INPUT)]);
    }
    kasumi_call(sketch, input, output, Some("Key"));
    sketch.wire_onward(output, &[(WIRE, OUTPUT), (WIRE, BRANCH), (RISER, BRANCH), (RISER, FEEDBACK)]);
    format!("Pass {n}")
}

fn output(sketch: &mut Sketch, _: &Run) -> String {
    let from = sketch.entrance(FEEDBACK, "last output");
    sketch.wire(Name::Output, &[from, (WIRE, FEEDBACK), (WIRE, INPUT)]);
    sketch.chip(Name::Output, (WIRE, INPUT), Side::Below);
    "Output".into()
}
