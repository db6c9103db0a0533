//! A traced bit in words.

use super::Dependence;
use crate::algorithms::words::label::call_label;
use crate::trace::{BitPath, Bits, Name, Op, Wire};
use crate::wording::{counted, listed, thousands};

/// A mask with more stretches than this is only counted.
const MOST_STRETCHES: usize = 4;

/// The bits that `mask` has set, such as “3–11, 21”, unless there are too many stretches to read.
fn numbers(mask: &Bits) -> Option<String> {
    let mut stretches = Vec::<(usize, usize)>::new();
    for bit in (0..mask.len()).filter(|&bit| mask.bit(bit)) {
        match stretches.last_mut().filter(|(_, last)| last + 1 == bit) {
            Some((_, last)) => *last = bit,
            None => stretches.push((bit, bit)),
        }
    }
    let written =
        |&(first, last): &(usize, usize)| if first == last { first.to_string() } else { format!("{first}–{last}") };
    (stretches.len() <= MOST_STRETCHES).then(|| stretches.iter().map(written).collect::<Vec<_>>().join(", "))
}

/// How much of the value called `label` is in `mask`, if any of it is.
fn share(label: &str, mask: &Bits) -> Option<String> {
    Some(match (mask.count_ones(), mask.len()) {
        (0, _) => return None,
        (_, 1) => format!("the {label} bit"),
        (count, len) if count == len => format!("all {} of {label}", counted(len, "bit")),
        (count, len) => {
            let noun = if count == 1 { "bit" } else { "bits" };
            let which = numbers(mask).map(|numbers| format!(" ({noun} {numbers})")).unwrap_or_default();
            format!("{} of the {} of {label}{which}", thousands(count), counted(len, "bit"))
        }
    })
}

impl Dependence {
    /// Such as “Bit 3 of L₂”.
    pub fn subject(&self) -> String {
        let BitPath { path, bit } = self.traced;
        let label = match (path.name, self.run.label(path)) {
            // These labels are phrases, which would run into the sentence.
            (Name::FI(_, _, Wire::Seven(_) | Wire::Nine(_)), label) => format!("“{label}”"),
            (_, label) => label,
        };
        let call = path.call.map(|call| format!(" ({})", call_label(call))).unwrap_or_default();
        format!("Bit {} of {label}{call}", thousands(bit))
    }

    /// Which block a bit of a long string is from. No sum shows that.
    fn origin(&self) -> Option<String> {
        let op = self.run.graph_of(self.traced.path).op(self.traced.path.name)?;
        let Op::Stream { wire, start, .. } = op else { return None };
        let place = start + self.traced.bit;
        Some(format!("is bit {} of {}, and ", place % 64, self.run.label(Name::Block(place / 64, wire))))
    }

    /// Counts the inputs' bits that the traced one depends on, and the results' that it can reach.
    pub fn sentence(&self) -> String {
        let own = self.run.rank(self.traced.path);
        let is_other = |name: &Name| self.run.rank((*name).into()) != own;
        let inputs: Vec<_> = self.run.inputs().fields().map(|(field, _)| Name::Param(field.param)).collect();
        let sources: Vec<_> =
            inputs.iter().filter_map(|&name| share(&self.run.label(name), &self.sources(name.into()))).collect();
        let results = self.run.results();
        let reach = |&name: &Name| share(&self.run.label(name), &self.reach(name.into()));
        let reached: Vec<_> = results.iter().filter(|name| is_other(name)).filter_map(reach).collect();

        let before = match &sources[..] {
            _ if !inputs.iter().all(is_other) => "is an input".to_owned(),
            [] => "is fixed, and depends on no input".to_owned(),
            sources => format!("depends on {}", listed(sources)),
        };
        let after = match &reached[..] {
            [] if !results.iter().all(is_other) => String::new(),
            [] => " It reaches no result.".to_owned(),
            reached => format!(" It can reach {}.", listed(reached)),
        };
        format!("{} {}{before}.{after}", self.subject(), self.origin().unwrap_or_default())
    }
}
