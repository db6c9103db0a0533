//! The columns of f9's chain. Each returns its title.

use super::table::padded_regions;
use crate::algorithms::Run;
use crate::algorithms::kgcore::layout::modified_key_for;
use crate::algorithms::model::descriptor::ChainLayout;
use crate::diagram::chain::{BUS, FEEDBACK, INPUT, LOWER, MIDDLE, OUTPUT, RISER, WIRE, feed_back, kasumi_call};
use crate::diagram::{CENTRED, END, START, Segment, Shade, Side, Sketch};
use crate::trace::Wire::{Data, In, Out, Sum};
use crate::trace::{Name, Op};
use crate::wording::counted;

pub(super) const CHAIN: ChainLayout = ChainLayout {
    title: "MAC chain",
    description: "Each block of the padded string is XORed with the last output and encrypted. All outputs are XORed \
        together and encrypted under the modified key, and the left half of that is MAC-I.",
    before: |_| vec![padding],
    block,
    after: |_| vec![modified_key, last_call],
    whole: super::whole::draw,
};

/// The fields of the padded string, one under the other.
fn padding(sketch: &mut Sketch, run: &Run) -> String {
    let fields = run.chain().op(Name::Padded).map(Op::operands).unwrap_or_default();
    for (name, row) in fields.into_iter().zip(0..) {
        let y = 40 + 34 * row;
        sketch.text((8, y - 6), START, run.label(name));
        let width = run.chain().width(name);
        // The padding is spelt out, since in hex the bits 10 are 80.
        let bits = match (name, width) {
            (Name::Padding, ..=3) => format!(": {}", &"100"[..width]),
            (Name::Padding, _) => ": 10…0".into(),
            _ => String::new(),
        };
        sketch.caption((8, y - 6), 13, START, counted(width, "bit") + &bits);
        sketch.wire(Name::Padded, &[(160, y), (234, y), (234, 222)]);
        sketch.short_chip(name, (158, y), Side::Nowhere, 17);
    }
    sketch.short_chip(Name::Padded, (MIDDLE - 4, 222), Side::Nowhere, 31);
    let labelled = padded_regions(run).into_iter().zip(["C", "F", "MESSAGE", "DIR", "1", "0…0"]);
    sketch.bar(
        (MIDDLE - 4, 250),
        232,
        labelled.map(|(region, short)| Segment::new(short, region.shade, region.bits.len())),
    );
    sketch.caption((MIDDLE - 4, 250), 21, CENTRED, format!("{} of 64 bits", counted(run.blocks(), "block")));
    "The padded string".into()
}

fn block(sketch: &mut Sketch, run: &Run, n: usize) -> String {
    let at = |wire| Name::Block(n, wire);
    sketch.bar((122, BUS - 1), 228, padded_regions(run).iter().map(|region| region.segment_in_block(n)));
    sketch.wire(at(Data), &[(WIRE, BUS), (WIRE, 53)]);
    sketch.chip(at(Data), (WIRE, 53), Side::BelowRight);
    sketch.wire(at(In), &[(WIRE, 53), (WIRE, INPUT)]);
    kasumi_call(sketch, at(In), at(Out), Some("IK"));
    sketch.wire(at(Sum), &[(WIRE, OUTPUT), (WIRE, 306)]);
    sketch.chip(at(Sum), (WIRE, 306), Side::BelowRight);
    if n > 0 {
        sketch.xor(at(In), &[(0, FEEDBACK), (WIRE, FEEDBACK)]);
        sketch.enters(FEEDBACK, -10, "last output");
        sketch.xor(at(Sum), &[(0, LOWER), (WIRE, LOWER)]);
        sketch.enters(LOWER, -18, "XOR so far");
    }
    sketch.text((WIRE + 14, LOWER), START, "running XOR");
    sketch.leaves(LOWER, 14, "XOR so far");
    if n + 1 == run.blocks() {
        sketch.wire(Name::FinalOut, &[(WIRE, 306), (RISER, 306), (RISER, BUS), (sketch.pitch, BUS)]);
    } else {
        feed_back(sketch, Name::Block(n + 1, In), "last output");
        sketch.wire(Name::Block(n + 1, Sum), &[(WIRE, 306), (RISER, 306), (RISER, LOWER), (sketch.pitch, LOWER)]);
    }
    format!("Block {n}")
}

/// The running XOR passes over this column on its way to the last call.
fn modified_key(sketch: &mut Sketch, run: &Run) -> String {
    sketch.wire(Name::FinalOut, &[(0, BUS), (sketch.pitch, BUS)]);
    sketch.enters(BUS, 10, "running XOR");
    sketch.leaves(BUS, 10, "running XOR");
    modified_key_for(sketch, run, Name::FinalOut)
}

/// The last call, and the cut to MAC-I.
fn last_call(sketch: &mut Sketch, _: &Run) -> String {
    sketch.wire(Name::FinalOut, &[(0, BUS), (WIRE, BUS), (WIRE, INPUT)]);
    sketch.enters(BUS, 10, "running XOR");
    sketch.text((WIRE + 8, 70), START, "the running XOR");
    kasumi_call(sketch, Name::FinalIn, Name::FinalOut, None);
    sketch.wire(Name::Output, &[(WIRE, OUTPUT), (WIRE, 300)]);
    sketch.bar(
        (WIRE + 50, 256),
        200,
        [Segment::new("left 32 bits", Shade::First, 32), Segment::new("dropped", Shade::Unused, 32)],
    );
    sketch.chip(Name::Output, (WIRE, 300), Side::Right);
    sketch.text((WIRE - 40, 300), END.strong(), "MAC-I");
    "The last call".into()
}
