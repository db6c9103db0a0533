//! The recorder that keeps everything.

use super::{Bits, Encoding, Name, Op, Plain, Recorder, Section, Value, Wire};
use rustc_hash::FxHashMap;
use std::sync::OnceLock;

#[derive(Debug)]
pub(crate) struct Node {
    /// The first of its wire's names.
    pub name: Name,
    pub op: Op,
    pub value: Value,
}

impl Node {
    /// Whether stepping stops here. What is given, or only relabels given bits, is passed over; a click reaches it.
    fn is_step(&self) -> bool {
        !matches!(
            (self.name, self.op),
            (_, Op::Input | Op::Frame(..))
                | (
                    Name::C(_)
                        | Name::KM
                        | Name::Padding
                        | Name::FI(_, _, Wire::KeySeven | Wire::KeyNine)
                        | Name::Block(_, Wire::Counter | Wire::Plain),
                    _
                )
                | (Name::T1 | Name::T2 | Name::T3, Op::Slice(..))
        )
    }
}

/// Nodes in the order of computation. A node's id is its place in that order.
#[derive(Debug, Default)]
pub(crate) struct Graph {
    nodes: Vec<Node>,
    /// Every name in the order of recording, with its node.
    names: Vec<(Name, usize)>,
    index: FxHashMap<Name, (usize, Section)>,
    pub(super) steps: Vec<usize>,
    /// Each section that has steps, with the place of its first in `steps`.
    pub(super) sections: Vec<(Section, usize)>,
    section: Section,
    /// Pairs of operand and user, sorted. Only the inspector and the audit ask for them.
    edges: OnceLock<Vec<(usize, usize)>>,
    plain: Plain,
}

impl Graph {
    pub fn nodes(&self) -> &[Node] {
        &self.nodes
    }

    pub fn names(&self) -> impl Iterator<Item = (Name, &Node)> {
        self.names.iter().map(|&(name, id)| (name, &self.nodes[id]))
    }

    pub fn id(&self, name: Name) -> Option<usize> {
        self.index.get(&name).map(|&(id, _)| id)
    }

    pub fn node(&self, name: Name) -> Option<&Node> {
        self.id(name).map(|id| &self.nodes[id])
    }

    pub fn value(&self, name: Name) -> Option<&Value> {
        self.node(name).map(|node| &node.value)
    }

    /// Zero if the graph has no such value.
    pub fn width(&self, name: Name) -> usize {
        self.value(name).map_or(0, Value::width)
    }

    pub fn op(&self, name: Name) -> Option<Op> {
        self.node(name).map(|node| node.op)
    }

    pub fn has(&self, name: Name) -> bool {
        self.index.contains_key(&name)
    }

    pub fn section_of(&self, name: Name) -> Section {
        self.index.get(&name).map(|&(_, section)| section).unwrap_or_default()
    }

    /// Every name of the wire that `name` is on.
    pub fn aliases(&self, name: Name) -> Vec<Name> {
        // A wire gets its other names within two rounds or blocks of its first.
        const REACH: usize = 160;
        let Some(id) = self.id(name) else { return Vec::new() };
        let from = self.names[id..].iter().position(|&(_, of)| of == id).map_or(id, |offset| id + offset);
        self.names[from..].iter().take(REACH).filter(|&&(_, of)| of == id).map(|&(name, _)| name).collect()
    }

    /// The nodes that take `name` as an operand, in order.
    pub fn users(&self, name: Name) -> impl ExactSizeIterator<Item = &Node> {
        let edges = self.edges.get_or_init(|| {
            let mut edges = Vec::new();
            for (user, node) in self.nodes.iter().enumerate() {
                edges.extend(node.op.operands().into_iter().filter_map(|operand| Some((self.id(operand)?, user))));
            }
            edges.sort_unstable();
            edges
        });
        let id = self.id(name).unwrap_or(usize::MAX);
        let range = edges.partition_point(|edge| edge.0 < id)..edges.partition_point(|edge| edge.0 <= id);
        edges[range].iter().map(|&(_, user)| &self.nodes[user])
    }

    fn add(&mut self, node: Node) {
        let name = node.name;
        let existing = if let Op::Same(other) = node.op { self.id(other) } else { None };
        let id = existing.unwrap_or(self.nodes.len());
        if existing.is_none() {
            if node.is_step() {
                if self.sections.last().is_none_or(|&(section, _)| section != self.section) {
                    self.sections.push((self.section, self.steps.len()));
                }
                self.steps.push(id);
            }
            self.nodes.push(node);
        }
        self.names.push((name, id));
        self.index.insert(name, (id, self.section));
    }
}

impl Recorder for Graph {
    type Inside = Plain;

    fn inside(&mut self) -> &mut Plain {
        &mut self.plain
    }

    fn record(&mut self, name: Name, encoding: Encoding, op: Op, value: u128) -> u128 {
        self.add(Node { name, op, value: Value::new(encoding, value) });
        value
    }

    fn bits(&mut self, name: Name, op: Op, value: Bits) -> Bits {
        self.add(Node { name, op, value: Value::Bits(value.clone()) });
        value
    }

    fn section(&mut self, section: Section) {
        self.section = section;
    }
}
