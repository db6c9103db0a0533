//! A step set out like a sum on paper: its operands and its result, lined up bit by bit.

use crate::trace::{Bits, Graph, JoinPart, Name, Op, Value};
use std::ops::Range;

/// Wider values are shown up to this many bits.
pub(crate) const MAX_COLUMNS: usize = 128;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct BitRow {
    /// The operator that stands before it.
    pub symbol: &'static str,
    /// `None` for bits that the operation itself supplies.
    pub name: Option<Name>,
    /// The column of its first bit.
    pub offset: usize,
    pub bits: Bits,
    /// Which of its bits take part.
    pub kept: Range<usize>,
    /// Which of its bits go round the end in a rotation.
    pub wrapped: Range<usize>,
}

impl BitRow {
    pub fn new(symbol: &'static str, name: Option<Name>, offset: usize, bits: Bits) -> Self {
        Self { symbol, name, offset, kept: 0..bits.len(), wrapped: 0..0, bits }
    }

    pub fn end(&self) -> usize {
        self.offset + self.bits.len()
    }
}

/// The operands' rows, then the result's.
pub(crate) fn working(graph: &Graph, name: Name) -> Vec<BitRow> {
    let Some(node) = graph.node(name) else { return Vec::new() };
    let bits = |name| graph.value(name).map(Value::bits).unwrap_or_default();
    let row = |symbol, name, offset| BitRow::new(symbol, Some(name), offset, bits(name));
    let (width, mut result) = (node.value.width(), row("=", name, 0));
    let mut stacked = |symbol| {
        let operands = node.op.operands();
        let widest = operands.iter().map(|&name| bits(name).len()).fold(width, usize::max);
        let on_the_left = matches!(node.value, Value::Bits(_));
        let offset = |len: usize| if on_the_left { 0 } else { widest - len };
        result.offset = offset(width);
        let aligned = |(k, &name)| {
            let len = bits(name).len();
            let kept = if on_the_left { 0..width } else { len.saturating_sub(width)..len };
            BitRow { kept, ..row(if k == 0 { "" } else { symbol }, name, offset(len)) }
        };
        operands.iter().enumerate().map(aligned).collect()
    };
    let side_by_side = |parts: &[JoinPart]| {
        let mut rows = Vec::<BitRow>::new();
        for part in parts {
            let (symbol, offset) = rows.last().map_or(("", 0), |last| ("‖", last.end()));
            rows.push(match *part {
                JoinPart::Value(name) => row(symbol, name, offset),
                JoinPart::Zeros(count) => BitRow::new(symbol, None, offset, Bits::from_word(0, count)),
                JoinPart::One => BitRow::new(symbol, None, offset, Bits::from_word(1, 1)),
            });
        }
        rows
    };
    let mut rows: Vec<BitRow> = match node.op {
        Op::Xor(..) | Op::Xor3(..) => stacked("⊕"),
        Op::And(..) => stacked("∧"),
        Op::Or(..) => stacked("∨"),
        Op::Add3(..) => stacked("+"),
        Op::Copy(_) | Op::Lookup(..) => stacked(""),
        Op::Rotate(from, by) => {
            result.wrapped = width - by as usize..width;
            vec![BitRow { wrapped: 0..by as usize, ..row("", from, 0) }]
        }
        Op::Slice(from, start) if bits(from).len() <= MAX_COLUMNS => {
            result.offset = start;
            vec![BitRow { kept: start..start + width, ..row("", from, 0) }]
        }
        Op::Concat(left, right) => side_by_side(&[JoinPart::Value(left), JoinPart::Value(right)]),
        Op::Join(parts) if width <= 64 => side_by_side(parts),
        _ => Vec::new(),
    };
    if matches!(node.op, Op::Lookup(..) | Op::Rotate(..) | Op::Slice(..)) {
        result.symbol = "→";
    }
    rows.push(result);
    rows
}
