//! The drawings and the sums, as data.

use crate::algorithms::kasumi::layout::Zoom;
use crate::algorithms::testing::{check_any_runs, draw, inputs_of};
use crate::algorithms::{Algorithm, Columns, Figure, Fill, Inputs, Run, Source};
use crate::diagram::working::{BitRow, working};
use crate::diagram::{Point, Shape, Size, journeys};
use crate::trace::{Bits, Mode, Name, Op, Value, Wire};

fn steps(run: &Run) -> impl Iterator<Item = Name> {
    (0..run.chain().step_count()).map(|place| run.chain().step(place))
}

/// The drawings that may be on show for a step.
fn figures(run: &Run, name: Name) -> Vec<Figure> {
    if run.inputs().is_single_call() {
        let zoom = Zoom::at(run, name.into());
        vec![zoom.figure(zoom.level)]
    } else {
        vec![Figure::Chain(Columns::of(run).place_of(name)), Figure::WholeChain(name)]
    }
}

fn texts(shapes: &[Shape]) -> Vec<(Point, &str)> {
    shapes
        .iter()
        .filter_map(|shape| if let Shape::Text { at, text, .. } = shape { Some((*at, &**text)) } else { None })
        .collect()
}

fn stretches(shapes: &[Shape]) -> Vec<[Point; 2]> {
    let of = |shape: &Shape| if let Shape::Wire { stretches, .. } = shape { stretches.clone() } else { Vec::new() };
    shapes.iter().flat_map(of).collect()
}

#[test]
fn every_step_is_in_the_drawings_that_are_shown_for_it_and_every_name_drawn_is_real() {
    check_any_runs(4, |run| {
        let graph = run.chain();
        for name in steps(run) {
            for figure in figures(run, name) {
                let shapes = figure.of(run, None).unwrap().shapes(figure.room().least);
                let drawn: Vec<_> =
                    shapes.iter().filter_map(Shape::chip).map(|chip| graph.id(chip.name).unwrap()).collect();
                assert!(drawn.contains(&graph.id(name).unwrap()), "{name} in {figure:?} of {:?}", run.algorithm());
            }
        }
    });
}

#[test]
fn the_whole_chain_has_the_digits_of_the_current_step_alone_and_they_cover_no_others() {
    check_any_runs(3, |run| {
        let graph = run.chain();
        for name in steps(run).filter(|_| !run.inputs().is_single_call()) {
            for width in [350, 376, 500, 700, 1200] {
                let shapes = Figure::WholeChain(name).of(run, None).unwrap().shapes(Size { width, height: 384 });
                let chips: Vec<_> = shapes.iter().filter_map(Shape::chip).collect();
                for (k, chip) in chips.iter().enumerate() {
                    let frame = chip.frame(chip.limit);
                    assert!(chip.name == name || graph.op(name).unwrap().operands().contains(&chip.name));
                    assert!(frame.x >= 0 && frame.x + frame.width <= width, "{name} at {width}");
                    let covered = chips[..k].iter().find(|other| other.frame(other.limit).overlaps(frame));
                    assert_eq!(covered, None, "{name} of {:?} at {width}", run.algorithm());
                }
            }
        }
    });
}

#[test]
fn the_longest_chain_is_one_picture_with_its_first_current_and_last_blocks() {
    let run = Run::new(draw(&inputs_of(Algorithm::Kgcore, Source::Direct, 1 << 19, Fill::Required)));
    let shapes = Figure::WholeChain(Name::Block(8000, Wire::In))
        .of(&run, None)
        .unwrap()
        .shapes(Size { width: 700, height: 400 });
    let titles = texts(&shapes).into_iter().map(|(_, text)| text).filter(|text| text.starts_with("Block"));
    assert!(titles.eq(["Block 0", "Block 7999", "Block 8000", "Block 8191"]));
    assert!(texts(&shapes).iter().any(|&(_, text)| text == "7,998 more") && shapes.len() < 100);
}

#[test]
fn no_wire_runs_off_the_detail_of_a_chain() {
    check_any_runs(3, |run| {
        for first in (0..Columns::of(run).len()).filter(|_| !run.inputs().is_single_call()) {
            let least = Figure::Chain(first).room().least;
            for width in [1, 2, 3].map(|columns| columns * least.width) {
                let shapes = Figure::Chain(first).of(run, None).unwrap().shapes(Size { width, ..least });
                let outside = stretches(&shapes).into_iter().flatten().find(|&(x, _)| x <= 0 || x >= width);
                assert_eq!(outside, None, "column {first} of {:?} at {width}", run.algorithm());
            }
        }
    });
}

#[test]
fn the_crossings_of_the_eight_rounds_fall_by_at_least_one_in_six() {
    let (run, figure) = (Run::new(Inputs::kasumi(1, 2, Mode::Encrypt).unwrap()), Figure::Rounds(Mode::Encrypt));
    let shapes = figure.of(&run, None).unwrap().shapes(figure.room().least);
    let spans = stretches(&shapes).into_iter().map(|[from, to]| ((to.0 - from.0).abs(), (to.1 - from.1).abs()));
    let slants: Vec<_> = spans.filter(|&(across, down)| across > 0 && down > 0).collect();
    assert_eq!(slants.len(), 16);
    assert!(slants.iter().all(|&(across, down)| 6 * down >= across), "{slants:?}");
}

#[test]
fn every_operand_in_a_kasumi_drawing_has_a_way_to_its_result() {
    for mode in [Mode::Encrypt, Mode::Decrypt] {
        let run = Run::new(Inputs::kasumi(1, 2, mode).unwrap());
        let graph = run.chain();
        for name in steps(&run) {
            let shapes = figures(&run, name)[0].of(&run, None).unwrap().shapes(Size { width: 520, height: 420 });
            let places = |name| -> Vec<_> {
                shapes
                    .iter()
                    .filter_map(Shape::chip)
                    .filter(|chip| graph.id(chip.name) == graph.id(name))
                    .map(|chip| chip.at)
                    .collect()
            };
            let found = journeys(&shapes, graph, name);
            let drawn = graph.op(name).unwrap().operands().into_iter().filter(|&operand| !places(operand).is_empty());
            assert!(drawn.eq(found.iter().map(|&(operand, _)| operand)), "{name}");
            for (operand, route) in found {
                assert!(places(operand).contains(&route[0]) && places(name).contains(&route[route.len() - 1]));
            }
        }
    }
}

#[test]
fn a_half_goes_down_through_the_gate_and_over_the_crossing() {
    let run = Run::new(Inputs::kasumi(1, 2, Mode::Encrypt).unwrap());
    let shapes = Figure::Round(Mode::Encrypt, 2).of(&run, None).unwrap().shapes(Size { width: 330, height: 330 });

    let over = [(274, 184), (56, 254), (56, 284)];
    let [(half, straight), (result, sideways)] = &journeys(&shapes, run.chain(), Name::L(2))[..] else {
        panic!("two operands")
    };
    assert_eq!((*half, *result), (Name::R(1), Name::FL(2, Wire::Out)));
    assert!(straight.starts_with(&[(274, 46)]) && straight.ends_with(&over), "{straight:?}");
    assert_eq!(sideways, &[&[(220, 132), (274, 132)][..], &over].concat());
}

#[test]
fn bits_are_grouped_as_the_digits_that_they_are_written_in() {
    check_any_runs(2, |run| {
        for node in run.chain().nodes().iter().filter(|node| node.value.width() <= 128) {
            let row = working(run.chain(), node.name).unwrap().1;
            let groups = row.groups(&(0..256));
            let digits: String =
                groups.iter().filter_map(|group| char::from_digit(row.digit(group).try_into().ok()?, 16)).collect();
            // A bit string is written in whole bytes, and so may have one more zero.
            assert!(row.is_decimal || node.value.to_string().starts_with(&digits.to_uppercase()), "{}", node.name);
            assert!(node.value.grouped_bits().split(' ').map(str::len).eq(groups.iter().map(ExactSizeIterator::len)));
        }
    });
    assert_eq!(Value::Word { word: 0x24_F20F, width: 22 }.grouped_bits(), "10 0100 1111 0010 0000 1111");
    assert_eq!(Value::Word { word: 0x19E, width: 9 }.grouped_bits(), "1 1001 1110");
    assert_eq!(Value::Bits(Bits::from_word(0x19E, 9)).grouped_bits(), "1100 1111 0");
}

#[test]
fn the_columns_of_every_sum_add_up() {
    check_any_runs(2, |run| {
        for node in run.chain().nodes() {
            let (rows, result) = working(run.chain(), node.name).unwrap();
            if rows.is_empty()
                || matches!(node.op, Op::Lookup(..) | Op::Rotate(..) | Op::Add3(..) | Op::And(..) | Op::Or(..))
            {
                continue;
            }
            for (k, bit) in result.bits.iter().enumerate() {
                let shown = |row: &BitRow| {
                    (result.offset + k)
                        .checked_sub(row.offset)
                        .is_some_and(|k| row.kept.contains(&k) && row.bits.bit(k))
                };
                assert_eq!(rows.iter().filter(|row| shown(row)).count() % 2 == 1, bit, "{}", node.name);
            }
        }
    });
}

#[test]
fn a_figure_of_one_run_is_refused_by_any_other_or_can_be_drawn() {
    let runs: Vec<_> = Algorithm::ALL.iter().map(|&algorithm| Run::new(crate::published::example(algorithm))).collect();
    for (own, other) in runs.iter().flat_map(|own| runs.iter().map(move |other| (own, other))) {
        for figure in steps(own).step_by(7).flat_map(|name| figures(own, name)) {
            let drawn = figure.of(other, None).map(|plate| plate.shapes(figure.room().least));
            let is_of_its_kind = own.inputs().is_single_call() == other.inputs().is_single_call();
            assert!(is_of_its_kind || drawn.is_none(), "{figure:?} of {:?}", other.algorithm());
            assert!(own != other || drawn.is_some());
        }
    }
}
