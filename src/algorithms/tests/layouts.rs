//! The drawings and the sums, as data.

use crate::algorithms::kasumi::layout::Zoom;
use crate::algorithms::testing::check_runs;
use crate::algorithms::{Columns, Figure};
use crate::diagram::Shape;
use crate::diagram::working::{BitRow, working};
use crate::trace::{Name, Op};

#[test]
fn every_step_is_in_the_drawing_that_is_shown_for_it_and_every_name_drawn_is_real() {
    check_runs(4, |run| {
        let graph = run.chain();
        for name in (0..graph.step_count()).map(|place| graph.step(place)) {
            let figure = if run.inputs().is_single_call() {
                let zoom = Zoom::at(run, name.into());
                zoom.figure(zoom.level)
            } else {
                Figure::Chain(Columns::of(run).place_of(name))
            };
            let chip = |shape| {
                if let Shape::Chip(chip) = shape { Some(graph.id(chip.name).expect("a real value")) } else { None }
            };
            let drawn: Vec<_> = figure.shapes(run, None, figure.least_size()).into_iter().filter_map(chip).collect();
            // KASUMI's result is its last two halves, and stands beside the inputs.
            let is_the_block = name == Name::Output && run.inputs().is_single_call();
            assert!(is_the_block || drawn.contains(&graph.id(name).unwrap()), "{name} of {:?}", run.algorithm());
        }
    });
}

#[test]
fn the_columns_of_every_sum_add_up() {
    check_runs(2, |run| {
        for node in run.chain().nodes() {
            let mut rows = working(run.chain(), node.name);
            let result = rows.pop().unwrap();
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
