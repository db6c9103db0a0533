//! The mistakes that implementations of A5/3 make.

use crate::algorithms::faults::input_mistakes::{DECIMAL_AS_HEX, as_hex, byte_orders, direction_inverted, radixes};
use crate::algorithms::faults::mistakes::{Catalogue, CauseId, Replay};
use crate::algorithms::kasumi::mistakes::inside_kasumi;
use crate::algorithms::kgcore::kc_mistakes::kc_to_ck;
use crate::algorithms::kgcore::mistakes::keystream;
use crate::cipher::{Kgcore, gsm_count};
use crate::trace::{Name, Param, Value, Word};

const FRAME_NUMBER_AS_COUNT: CauseId = CauseId("frame-number-as-count");

pub(super) fn add_to(catalogue: &mut Catalogue) {
    byte_orders(catalogue);
    frame_numbers(catalogue);
    radixes(catalogue);
    direction_inverted(catalogue, Param::Direction);
    inside_kasumi(catalogue);
    kc_to_ck(catalogue);
    keystream(catalogue);
    block_cuts(catalogue);
}

fn frame_numbers(catalogue: &mut Catalogue) {
    let frame = catalogue.run.word(Name::Param(Param::Fn));
    let packed = |frame: u128| gsm_count(u32::try_from(frame).ok()?).ok().map(u128::from);
    let count = |catalogue: &mut Catalogue, id, description, count: Option<u128>| {
        if let Some(count) = count {
            catalogue.change(id, description, &[(Param::Count, count)]);
        }
    };
    catalogue.starting_from(Param::Fn, |catalogue| {
        let unpacked = "The frame number is used as COUNT, without being packed into T1, T3 and T2.";
        count(catalogue, FRAME_NUMBER_AS_COUNT, unpacked, frame);
        let in_hex = frame.map(as_hex).and_then(packed);
        count(catalogue, DECIMAL_AS_HEX, "The frame number’s decimal digits are read as hex.", in_hex);
    });
    let twice = packed(catalogue.inputs.word(Param::Count));
    count(catalogue, FRAME_NUMBER_AS_COUNT, "COUNT is taken for a frame number, and packed a second time.", twice);
}

fn block_cuts(catalogue: &mut Catalogue) {
    let len = catalogue.run.chain().width(Name::Block1);
    let block = move |replay: &Replay, start| {
        let (ca, cc) = (u8::low(replay.word(Name::CA)), u32::low(replay.word(Name::CC)));
        let kgcore = Kgcore { ck: replay.word(Name::CK), ca, cc, ..Kgcore::default() };
        kgcore.keystream(start + len).ok().map(|stream| Value::Bits(stream.slice(start, len)))
    };
    catalogue.substitute(
        CauseId("blocks-swapped"),
        "BLOCK1 and BLOCK2 are swapped. BLOCK1 is for the downlink.",
        move |replay, name, _, _| match name {
            Name::Block1 => block(replay, len),
            Name::Block2 => block(replay, 0),
            _ => None,
        },
    );
    for start in [len.next_multiple_of(8), len.next_multiple_of(64)] {
        let description =
            format!("BLOCK2 is cut at bit {start}. It should start at bit {len}, in the middle of a byte.");
        catalogue.substitute(CauseId("block2-offset"), &description, move |replay, name, _, _| {
            if name == Name::Block2 { block(replay, start) } else { None }
        });
    }
}
