//! The whole of KGCORE's chain in one picture, in the pieces that f8, A5/3 and GEA3 draw too.

use crate::algorithms::Part;
use crate::algorithms::drawing::overview::{BRANCH, BUS, CALL, Column, FEEDBACK, INPUT, MARGIN, Overview, Station};
use crate::diagram::{CENTRED, END, START, Tone, units};
use crate::trace::Wire::In;
use crate::trace::{Name, Op, Param};

/// The set-up's wire.
const SET_UP: i32 = MARGIN / 2 - 8;
/// The height of the row of keys.
const KEYS: i32 = 12;
const REGISTER: Station = Station::new("Register A", &[Name::AInitial]);
pub(crate) const MODIFIED_KEY: Station = Station::new("CK ⊕ KM", &[Name::KM, Name::KeyModified]);

pub(super) fn own_inputs(overview: &mut Overview) {
    keys(overview, &[Station::new("CK", &[Name::CK]), MODIFIED_KEY]);
    set_up(overview, &["CA, CB, CC,", "CD and CE"], &[]);
    cut_and_cipher(overview, &[Station::new("Output", &[Name::Output])], None);
}

/// The keys and the set-up of A5/3 or GEA3. `frame` makes its counter from the `inputs`, unless that is one of them.
pub(crate) fn mapped(overview: &mut Overview, inputs: &[&str], frame: Option<Station>) {
    const KC: Station = Station::new("Kc", &[Name::Param(Param::Kc)]);
    const MAPPING: Station = Station::new("Fields of A", &[Name::CA, Name::CB, Name::CD, Name::CL, Name::CC]);
    keys(overview, &[KC, Station::new("CK", &[Name::CK]), MODIFIED_KEY]);
    set_up(overview, inputs, &frame.into_iter().chain([MAPPING]).collect::<Vec<_>>());
}

/// Each key is made from the one before, from right to left, and the last goes down into the set-up's call. The
/// blocks' calls refer to CK by name, which spares a wire to every box.
pub(crate) fn keys(overview: &mut Overview, stations: &[Station]) {
    const DESCENT: i32 = MARGIN - 10;
    let pitch = ((overview.width - DESCENT - 2) / units(stations.len())).min(150);
    overview.sketch.tone = Tone::Key;
    let nearest = DESCENT + pitch / 2;
    overview.sketch.arrow(Name::AModified, &[(nearest, KEYS), (DESCENT, KEYS), (DESCENT, CALL), (SET_UP + 30, CALL)]);
    for ((place, &station), k) in stations.iter().enumerate().rev().zip(0..) {
        let x = nearest + pitch * k;
        if place > 0 {
            overview.sketch.arrow_short_of(station.result(), &[(x + pitch, KEYS), (x, KEYS)], station.width() / 2);
        }
        overview.station_within(station.crowded(), (x, KEYS), pitch);
    }
    overview.sketch.tone = Tone::Plain;
}

/// The `inputs` go down through the `stations` into register A, and that through the first call.
pub(crate) fn set_up(overview: &mut Overview, inputs: &[&str], stations: &[Station]) {
    const STEP: i32 = 48;
    // It ends high enough for register A's digits to clear the call, if the stations allow.
    let mut y = (126 - STEP * units(stations.len())).max(46);
    let mut from = y - 26;
    for (&input, line) in inputs.iter().rev().zip(0..) {
        overview.sketch.caption((SET_UP, from), -8 - 14 * line, CENTRED.strong(), input);
    }
    for &station in stations {
        overview.down_to(station.crowded(), &[(SET_UP, from), (SET_UP, y)]);
        (from, y) = (y, y + STEP);
    }
    overview.down_to(REGISTER, &[(SET_UP, from), (SET_UP, y)]);
    overview.sketch.wire(Name::AModified, &[(SET_UP, y), (SET_UP, INPUT)]);
    overview.arrow_into_call(SET_UP, INPUT, Name::AModified);
    overview.call(SET_UP, Name::AModified);
    overview.sketch.caption((SET_UP, BRANCH), 12, CENTRED, "modified A");
    overview.digits(Name::AModified, (SET_UP, BRANCH + 32));
}

/// The blocks, each as far as its keystream. Whatever else belongs to one ends at height `bottom`.
pub(crate) fn blocks(overview: &mut Overview, bottom: i32) -> Vec<Column> {
    const COUNTER: i32 = 98;
    let columns = overview.columns(MARGIN..overview.width, bottom);
    let [no_counter, no_feedback] = [Part::Counter, Part::Feedback].map(|part| overview.run.alteration().is_off(part));
    for &column in &columns {
        let (at, x) = (|wire| Name::Block(column.row, wire), column.x);
        overview.sketch.dot(at(In), (x, BUS));
        overview.sketch.switchable("BLKCNT", no_counter, |sketch, _| {
            sketch.xor(at(In), &[(x - 22, COUNTER), (x, COUNTER)]);
            sketch.text((x - 24, COUNTER), END, if no_counter { "off".to_owned() } else { column.row.to_string() });
        });
        overview.feed_back(column, at(In));
        overview.block_call(column, BUS, "CK");
    }
    for &column in &columns {
        let (at, x) = (|wire| Name::Block(column.row, wire), column.x);
        // All the way from modified A is lit while it goes into a block.
        let fed = match overview.current() {
            current @ Name::Block(row, In) if row > column.row => current,
            _ => at(In),
        };
        match column.before {
            Some((before, _)) => overview.sketch.wire(fed, &[(before, BUS), (x, BUS)]),
            None => overview.sketch.wire(fed, &[(SET_UP, BRANCH), (MARGIN - 2, BRANCH), (MARGIN - 2, BUS), (x, BUS)]),
        }
    }
    // The first block has no feedback, which leaves room to say what the wires are.
    if let [first, second, ..] = columns[..]
        && second.x - first.x >= 110
    {
        overview.sketch.text((first.x + 12, COUNTER), START, "BLKCNT");
        overview.sketch.switchable("feedback", no_feedback, |sketch, label| {
            sketch.caption((second.x - 12, FEEDBACK), -9, END.tone(sketch.tone), label);
        });
    }
    columns
}

/// Gathers the wires that end at height `top` in each of the `columns`, and takes them to the `results` at height `y`.
/// Returns where each result stands.
pub(crate) fn gather(overview: &mut Overview, columns: &[Column], top: i32, y: i32, results: &[Station]) -> Vec<i32> {
    let (Some(first), Some(last)) = (columns.first(), columns.last()) else { return Vec::new() };
    let (middle, join) = (i32::midpoint(first.x, last.x), y - 24);
    let places: Vec<_> =
        (0..units(results.len())).map(|k| middle + 132 * k - 66 * (units(results.len()) - 1)).collect();
    for (&result, &x) in results.iter().zip(&places) {
        for column in columns {
            overview.sketch.wire(result.result(), &[(column.x, top), (column.x, join), (x, join)]);
        }
        overview.down_to(result, &[(x, join), (x, y)]);
    }
    places
}

/// The blocks, their keystream cut into `results`, and the XOR with any data: its name, and the station that it makes.
pub(crate) fn cut_and_cipher(overview: &mut Overview, results: &[Station], data: Option<(&str, Station)>) {
    const RESULTS: i32 = 316;
    const CIPHERED: i32 = 364;
    let columns = blocks(overview, BRANCH + 10);
    overview.sketch.text((columns[0].x + 5, BRANCH + 20), START, "keystream");
    let places = gather(overview, &columns, BRANCH, RESULTS, results);

    let chain = overview.run.chain();
    // Without this, BLOCK1 and BLOCK2 would seem to be the outputs of blocks 1 and 2.
    if let ([first, second], &[left, right], 560..) = (results, &places[..], overview.width) {
        let bits = chain.width(first.result());
        overview.sketch.text((left - first.width() / 2 - 5, RESULTS), END, format!("first {bits} bits"));
        overview.sketch.text((right + second.width() / 2 + 5, RESULTS), START, format!("next {bits} bits"));
    }
    let Some(((name, out), Op::Xor(_, keystream))) = data.zip(chain.op(Name::BurstXor).or(chain.op(Name::Ciphered)))
    else {
        return;
    };
    let Some((_, &x)) = results.iter().zip(&places).find(|(result, _)| result.result() == keystream) else { return };
    // It runs towards the side that has more room.
    let (onward, style) = if 2 * x > overview.width { (-1, START) } else { (1, END) };
    let end = x + onward * 90;
    overview.sketch.xor(out.result(), &[(x, RESULTS), (x, CIPHERED)]);
    overview.sketch.arrow(out.result(), &[(x - onward * 24, CIPHERED), (x - onward * 8, CIPHERED)]);
    overview.sketch.arrow_short_of(out.result(), &[(x, CIPHERED), (end, CIPHERED)], out.width() / 2);
    overview.sketch.text((x - onward * 27, CIPHERED), style.strong(), name);
    overview.station(out, (end, CIPHERED));
}
