//! The columns of KGCORE's chain, which f8, A5/3 and GEA3 draw too. Each returns its title.

use crate::algorithms::model::descriptor::ChainLayout;
use crate::algorithms::{Part, Run};
use crate::diagram::chain::{BUS, CALL, FEEDBACK, INPUT, LOWER, MIDDLE, OUTPUT, RISER, WIRE, feed_back, kasumi_call};
use crate::diagram::{CENTRED, END, Region, START, Segment, Shade, Side, Sketch, Tone, half_chip, units};
use crate::trace::Wire::{Counter, In, Out};
use crate::trace::{JoinPart, Name, Op, Param, Value};
use crate::wording::{counted, thousands};

pub(crate) const TITLE: &str = "Keystream chain";
pub(crate) const DESCRIPTION: &str = "Register A is encrypted under the modified key. That is XORed with the block \
    counter and the last keystream block, and encrypted under CK, to make each block of keystream.";

pub(super) const CHAIN: ChainLayout = ChainLayout {
    title: TITLE,
    description: DESCRIPTION,
    before: |_| vec![modified_key, register],
    block: keystream_block,
    after: |_| vec![output],
    whole: super::whole::own_inputs,
};

/// Where the bits of the blocks go.
fn keystream_regions(run: &Run) -> Vec<Region> {
    let [output, block1, block2] = [Name::Output, Name::Block1, Name::Block2].map(|name| run.chain().width(name));
    Region::end_to_end(&[
        ("output", Shade::First, output),
        ("BLOCK1", Shade::First, block1),
        ("BLOCK2", Shade::Second, block2),
        ("unused", Shade::Unused, (output + block1 + block2).wrapping_neg() % 64),
    ])
}

/// `key` ⊕ KM, on its way to the call in the next column that makes `user`.
fn modification(sketch: &mut Sketch, key: Name, user: Name) {
    sketch.tone = Tone::Key;
    sketch.chip(key, (MIDDLE, 82), Side::Below);
    sketch.wire(Name::KeyModified, &[(12, 82), (3, 82), (3, 110), (24, 110), (24, CALL)]);
    sketch.xor(Name::KeyModified, &[(70, 128), (24, 128)]);
    sketch.short_chip(Name::KM, (124, 128), Side::Nowhere, 17);
    sketch.text((196, 128), START.tone(Tone::Key), "KM");
    sketch.chip(Name::KeyModified, (MIDDLE, CALL), Side::Below);
    sketch.wire_onward(user, &[(MIDDLE, CALL)]);
    sketch.caption((RISER, CALL), -17, END.tone(Tone::Key), "modified key");
    sketch.tone = Tone::Plain;
}

/// A key that is given whole, and its modification for the call that makes `user`.
pub(crate) fn modified_key_for(sketch: &mut Sketch, run: &Run, user: Name) -> String {
    if let Some(Op::Xor(key, _)) = run.chain().op(Name::KeyModified) {
        sketch.caption((8, 82), -19, START.tone(Tone::Key), run.label(key));
        modification(sketch, key, user);
    }
    "The modified key".into()
}

pub(crate) fn modified_key(sketch: &mut Sketch, run: &Run) -> String {
    modified_key_for(sketch, run, Name::AModified)
}

/// How Kc and the other inputs of A5/3 or GEA3 map onto KGCORE's.
pub(crate) fn mapping(sketch: &mut Sketch, run: &Run) -> String {
    let klen = run.inputs().used_bits(Param::Kc);
    let again = if klen > 96 { "Kc".to_owned() } else { format!("Kc again {}", 128 - klen) };
    let copies =
        [Segment::new(format!("Kc {klen}"), Shade::First, klen), Segment::new(again, Shade::Second, 128 - klen)];
    sketch.tone = Tone::Key;
    sketch.wire(Name::CK, &[(MIDDLE, 30), (MIDDLE, 82)]);
    sketch.chip(Name::Param(Param::Kc), (MIDDLE, 30), Side::Nowhere);
    sketch.bar((MIDDLE, 56), 240, copies);
    modification(sketch, Name::CK, Name::AModified);

    for (name, row) in [Name::CA, Name::CB, Name::CC, Name::CD, Name::CL].into_iter().zip(0..) {
        let y = 216 + 25 * row;
        let source = match run.chain().op(name) {
            Some(Op::Copy(from)) => run.label(from),
            Some(Op::Times(from, by)) => format!("{by} × {}", run.label(from)),
            _ => "fixed".into(),
        };
        let half = half_chip(run.chain().value(name).map_or(0, |value| value.to_string().len()));
        sketch.text((72, y), END, source);
        sketch.arrow(name, &[(75, y), (88, y)]);
        sketch.text((91, y), START, run.label(name));
        sketch.chip(name, (112 + half, y), Side::Right);
    }
    "Onto KGCORE: Kc into CK".into()
}

/// Register A, assembled from its fields and encrypted.
pub(crate) fn register(sketch: &mut Sketch, run: &Run) -> String {
    let Some(Op::Join(parts)) = run.chain().op(Name::AInitial) else { return String::new() };
    let caption = |part: &JoinPart| match *part {
        JoinPart::Value(Name::Param(Param::Direction)) => "DIR".to_owned(),
        JoinPart::Value(name) => run.label(name),
        JoinPart::Zeros(16) => "CE".into(),
        _ => String::new(),
    };
    let digits = |part: &JoinPart| match *part {
        JoinPart::Value(name) => run.chain().value(name).map_or(0, Value::digits),
        JoinPart::Zeros(2) => 2,
        _ => 3,
    };
    let half = |part: &JoinPart| half_chip(digits(part)).max(4 * units(caption(part).len()) + 2);
    let mut x = 120 - parts.iter().map(|part| half(part) + 1).sum::<i32>();
    let start = x + half(&parts[0]) + 1;
    for part in parts {
        x += half(part) + 1;
        sketch.wire(Name::AInitial, &[(x, 60), (x, 82), (start, 82)]);
        sketch.caption((x, 60), -19, CENTRED, caption(part));
        match *part {
            JoinPart::Value(name) => sketch.chip(name, (x, 60), Side::Nowhere),
            _ => sketch.bar(
                (x, 60),
                2 * half(part),
                [Segment::new(if digits(part) == 2 { "00" } else { "0…0" }, Shade::Unused, 1)],
            ),
        }
        x += half(part) + 1;
    }
    sketch.wire(Name::AInitial, &[(WIRE, 82), (WIRE, INPUT)]);
    kasumi_call(sketch, Name::AInitial, Name::AModified, None);
    sketch.text((26, INPUT), END, "A");
    sketch.wire_onward(Name::Block(0, In), &[(WIRE, OUTPUT), (RISER, OUTPUT), (RISER, BUS)]);
    sketch.caption((WIRE + 68, OUTPUT), if sketch.hidden_after { 0 } else { -10 }, START, "modified A");
    "Register A".into()
}

/// Block `n` as far as its keystream.
pub(crate) fn block_call(sketch: &mut Sketch, run: &Run, n: usize) {
    let at = |wire| Name::Block(n, wire);
    let from = sketch.entrance(BUS, "modified A");
    sketch.wire(at(In), &[from, (WIRE, BUS), (WIRE, INPUT)]);
    let [no_counter, no_feedback] = [Part::Counter, Part::Feedback].map(|part| run.alteration().is_off(part));
    sketch.switchable("BLKCNT", no_counter, |sketch, label| {
        sketch.xor(at(In), &[(WIRE + 44, 56), (WIRE, 56)]);
        sketch.chip(at(Counter), (WIRE + 44, 56), Side::Nowhere);
        sketch.text((WIRE + 68, 56), START.tone(sketch.tone), label);
    });
    if n > 0 {
        sketch.switchable("feedback", no_feedback, |sketch, label| {
            let from = sketch.entrance(FEEDBACK, label);
            sketch.xor(at(In), &[from, (WIRE, FEEDBACK)]);
            if no_feedback && !sketch.hidden_before {
                sketch.caption((WIRE - 12, FEEDBACK), -10, END.tone(Tone::Off), label);
            }
        });
    }
    kasumi_call(sketch, at(In), at(Out), Some("CK"));
    let next = Name::Block(n + 1, In);
    if run.chain().has(next) {
        if !sketch.hidden_after {
            sketch.dot(next, (WIRE, BUS));
        }
        sketch.wire_onward(next, &[(WIRE, BUS)]);
        sketch.switchable("feedback", no_feedback, |sketch, label| feed_back(sketch, next, label));
    }
}

pub(crate) fn keystream_block(sketch: &mut Sketch, run: &Run, n: usize) -> String {
    block_call(sketch, run, n);
    sketch.wire(Name::Block(n, Out), &[(WIRE, OUTPUT), (WIRE, LOWER)]);
    sketch.bar((124, LOWER), 232, keystream_regions(run).iter().map(|region| region.segment_in_block(n)));
    sketch.caption((124, LOWER), 21, CENTRED, "this block’s 64 bits");
    format!("Block {n}")
}

/// The blocks end to end, cut into `results`.
pub(crate) fn cut_into(sketch: &mut Sketch, run: &Run, results: &[Name]) {
    sketch.caption((MIDDLE, 60), -20, CENTRED, format!("{} of 64 bits, end to end", counted(run.blocks(), "block")));
    sketch.bar((MIDDLE, 60), 232, keystream_regions(run).iter().map(Region::segment));
    for &name in results {
        let Some(Op::Stream { start, len, .. }) = run.chain().op(name) else { continue };
        let y = if start == 0 { 140 } else { 240 };
        if start == 0 {
            sketch.wire(name, &[(24, 60), (24, y)]);
        } else {
            sketch.wire(name, &[(150, 60), (150, 90), (249, 90), (249, y), (MIDDLE, y)]);
        }
        let range = format!("{}: bits {} to {}", run.label(name), thousands(start), thousands(start + len - 1));
        sketch.caption((32, y), -20, START, range);
        hanging_chip(sketch, run, name, (15, y), Side::Below, 30);
    }
}

pub(crate) fn output(sketch: &mut Sketch, run: &Run) -> String {
    cut_into(sketch, run, &[Name::Output]);
    "Cut to length".into()
}

/// A chip is as wide as its digits, so it hangs from its left end to be sure of meeting a wire there.
pub(crate) fn hanging_chip(
    sketch: &mut Sketch,
    run: &Run,
    name: Name,
    (left, y): (i32, i32),
    side: Side,
    limit: usize,
) {
    let digits = run.chain().value(name).map_or(0, Value::digits).min(limit);
    sketch.short_chip(name, (left + half_chip(digits), y), side, limit);
}

/// The XOR of some data with the keystream, which makes `result`.
pub(crate) fn ciphering(sketch: &mut Sketch, run: &Run, result: Name) {
    let Some(Op::Xor(data, keystream)) = run.chain().op(result) else { return };
    sketch.wire(result, &[(40, 114), (40, 216)]);
    hanging_chip(sketch, run, data, (22, 114), Side::Nowhere, 29);
    sketch.xor(result, &[(90, 166), (40, 166)]);
    hanging_chip(sketch, run, keystream, (76, 166), Side::Nowhere, 21);
    sketch.caption((80, 166), -19, START, run.label(keystream));
    hanging_chip(sketch, run, result, (22, 216), Side::Nowhere, 29);
}
