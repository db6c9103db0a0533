//! The way that a value takes through a drawing, along its wires.

use super::{Point, Shape};
use crate::trace::{Graph, Name};
use pathfinding::directed::dijkstra::dijkstra;

/// Wires stop at the edges of boxes and chips, so a route may hop this far from one to the next.
const LONGEST_HOP: i32 = 90;
/// What a unit of length costs on another value's wire, and in a hop. On the result's own wires it costs 1.
const OTHER_WIRE: i32 = 3;
const HOP: i32 = 20;
/// A keystream has too many blocks for each to make the journey.
const MOST_JOURNEYS: usize = 6;

fn distance((x, y): Point, (other_x, other_y): Point) -> i32 {
    ((x - other_x).pow(2) + (y - other_y).pow(2)).isqrt()
}

/// Whether `point` lies on the stretch, give or take a rounding.
fn is_on([start, end]: [Point; 2], point: Point) -> bool {
    let between = |a: i32, b: i32, c: i32| (a.min(b) - 1..=a.max(b) + 1).contains(&c);
    let is_level_or_upright = start.0 == end.0 || start.1 == end.1;
    let alongside = between(start.0, end.0, point.0) && between(start.1, end.1, point.1);
    point == start || point == end || is_level_or_upright && alongside
}

/// The corners on the way from `from` to `to`, by the wires that `leads_there` accepts where it can.
fn route(shapes: &[Shape], from: Point, to: Point, leads_there: impl Fn(Name) -> bool) -> Option<Vec<Point>> {
    let mut wires = Vec::new();
    for shape in shapes {
        if let Shape::Wire { stretches, of, .. } = shape {
            let cost = if leads_there(*of) { 1 } else { OTHER_WIRE };
            wires.extend(stretches.iter().map(|&stretch| (stretch, cost)));
        }
    }
    let corners: Vec<_> = wires.iter().flat_map(|&(stretch, _)| stretch).chain([to]).collect();
    let onward = |&here: &Point| {
        let under: Vec<_> = wires.iter().filter(|&&(stretch, _)| is_on(stretch, here)).collect();
        corners.iter().filter_map(move |&there| {
            let length = distance(here, there);
            let by_wire = under.iter().filter(|(stretch, _)| is_on(*stretch, there)).map(|(_, cost)| *cost).min();
            Some((there, length * by_wire.or((length <= LONGEST_HOP).then_some(HOP))?))
        })
    };
    dijkstra(&from, onward, |&point| point == to).map(|(corners, _)| corners)
}

/// How each operand of `name` gets to it, for those that the drawing has the digits of.
pub(crate) fn journeys(shapes: &[Shape], graph: &Graph, name: Name) -> Vec<(Name, Vec<Point>)> {
    let is = |one: Name, other: Name| graph.id(one) == graph.id(other);
    let chips =
        |name| shapes.iter().filter_map(Shape::chip).filter(move |chip| is(chip.name, name)).map(|chip| chip.at);
    // A wire may be drawn twice, under two names. The result is made at the first, and the nearest operand feeds it.
    let Some(node) = graph.node(name) else { return Vec::new() };
    let own = shapes.iter().filter_map(Shape::chip).find(|chip| chip.name == node.name).map(|chip| chip.at);
    let Some(to) = own.or_else(|| chips(name).next()) else { return Vec::new() };
    let journey = |operand| {
        let from = chips(operand).min_by_key(|&from| distance(from, to))?;
        Some((operand, route(shapes, from, to, |of| is(of, name))?))
    };
    node.op.operands().into_iter().take(MOST_JOURNEYS).filter_map(journey).collect()
}
