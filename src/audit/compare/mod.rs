//! Sets a record's values beside the right run, once its inputs have been read.

mod misprint;
mod named;
mod results;
mod route;
mod subkeys;
mod trail;

pub(crate) use trail::Trail;

use super::legend::Cell;
use super::reading::Reading;
use super::verdict::{Compared, Damage, Mark, Naming, Usage};
use crate::algorithms::{Rank, Run};
use crate::input::log::{Meaning, Printed};
use crate::trace::{Name, Op, Path, Value};
use crate::wording::counted;
use rustc_hash::FxHashSet;

/// What a record's values come to.
#[derive(Default)]
pub(super) struct Comparison {
    /// In the order of computation.
    pub values: Vec<Compared>,
    /// How many differently named values were compared.
    pub compared: usize,
    /// Whether any of them is more than an input, or a piece of one.
    pub has_computed: bool,
    /// Whether 32 bits or more that the cipher computes from the inputs are right, in one value.
    pub is_proven: bool,
    pub damaged: Vec<Damage>,
    /// What each cell was taken for. Of one in several parts, the first.
    pub usages: Vec<Usage>,
    pub marks: Vec<Mark>,
    /// The lines on which a test expects another result than the right one.
    pub false_expectations: Vec<u32>,
    /// The values for which the log has only what a test expects.
    pub stand_ins: Vec<Path>,
    pub remarks: Vec<String>,
    /// The first result that goes on past its last byte.
    pub overlong: Option<Path>,
    pub trail: Option<Trail>,
    /// How many encryptions the iterated results have taken.
    pub passes: usize,
}

/// The comparison, while it is being made.
struct Comparer<'c> {
    run: &'c Run,
    cells: &'c [Cell<'c>],
    reading: &'c Reading,
    tabular: bool,
    counts_from_zero: bool,
    /// Each value with its place in the order of computation.
    ranked: Vec<(Rank, Compared)>,
    /// The run's results, and the names of those that `ranked` has.
    results: Vec<(Name, Value)>,
    shown: Vec<Name>,
    found: Comparison,
}

/// Whether the record has values that only the whole run can place.
pub(super) fn needs_whole_run(cells: &[Cell], reading: &Reading) -> bool {
    let is_inner = |(at, cell): (usize, &Cell)| match cell.binding() {
        _ if reading.uses(at) => false,
        Some(Meaning::Keystream) => true,
        Some(meaning) if meaning.is_result() || meaning == Meaning::Plain => {
            cell.printed().len() == 16 && !reading.inputs.is_single_call()
        }
        Some(Meaning::Ignored) => false,
        Some(_) => true,
        None => cell.printed().len() >= 4,
    };
    cells.iter().enumerate().any(is_inner)
}

pub(super) fn compare(run: &Run, cells: &[Cell], reading: &Reading, tabular: bool) -> Comparison {
    let found = Comparison { usages: vec![Usage::Unused; cells.len()], ..Comparison::default() };
    let results = run.results().into_iter().filter_map(|name| Some((name, run.value(name.into())?))).collect();
    let mut comparer = Comparer {
        run,
        cells,
        reading,
        tabular,
        counts_from_zero: !tabular && named::counts_from_zero(run, cells),
        ranked: Vec::new(),
        results,
        shown: Vec::new(),
        found,
    };
    for choice in &reading.choices {
        let length = choice
            .length
            .zip(choice.values.iter().map(|&(param, _)| param).find(|&param| Meaning::Input(param).is_setting()));
        for (at, param) in choice.cells().filter_map(|at| Some((at, choice.param()?))).chain(length) {
            comparer.mark(at, cells[at].printed(), Usage::Input(param));
        }
    }
    let rest = (0..cells.len()).filter(|&at| !reading.uses(at) && !cells[at].is_ignored());
    // A failing test prints the right result beside its own. Only its own says anything of the program.
    let (expected, own): (Vec<_>, Vec<_>) =
        rest.partition(|&at| cells[at].entry.sense.expected && cells[at].meaning.is_none_or(Meaning::is_result));
    comparer.place(own);
    comparer.place_expectations(expected);
    comparer.finish()
}

impl Comparer<'_> {
    fn place(&mut self, mut cells: Vec<usize>) {
        // A run keeps only a few of its calls traced, so each call's values are taken together.
        let call = |&at: &usize| {
            if let Some(Meaning::Value(Path { call: Some(call), .. })) = self.cells[at].meaning {
                self.run.chain().id(call.output())
            } else {
                None
            }
        };
        cells.sort_by_cached_key(call);
        cells.retain(|&at| !self.by_label(at));
        cells.sort_unstable();
        // What repeats an input is known for what it is once the results have been found.
        for _ in 0..2 {
            cells.retain(|&at| !self.by_value(at));
        }
        self.bare_result(&mut cells);
        let strays = self.follow(&cells);
        self.wrong_results(&strays);
    }

    /// An expectation stands in for a result that the log lacks. Beside one, it only has to be right.
    fn place_expectations(&mut self, cells: Vec<usize>) {
        let own = std::mem::take(&mut self.ranked);
        let damaged = self.found.damaged.iter().map(|damage| damage.path).filter(|path| path.name.is_result());
        let paths: Vec<_> = self.shown.drain(..).map(Path::from).chain(damaged).take(8).collect();
        let trail = self.found.trail.take();
        self.place(cells);
        self.found.trail = trail;
        let (beside, alone): (Vec<_>, Vec<_>) =
            std::mem::replace(&mut self.ranked, own).into_iter().partition(|(_, value)| paths.contains(&value.path));
        self.found.is_proven |= beside.iter().any(|(_, value)| !value.differs());
        self.found.false_expectations =
            beside.iter().filter(|(_, value)| value.differs()).map(|(_, value)| value.line).collect();
        self.found.stand_ins = alone.iter().map(|(_, value)| value.path).collect();
        self.ranked.extend(alone);
    }

    fn mark(&mut self, at: usize, printed: &Printed, usage: Usage) {
        if self.found.usages[at] == Usage::Unused {
            self.found.usages[at] = usage;
        }
        self.found.marks.push(Mark { span: printed.span.clone(), usage });
    }

    fn has(&self, name: Name) -> bool {
        self.shown.contains(&name)
    }

    fn add(&mut self, at: usize, printed: &Printed, rank: Rank, value: Compared) {
        self.mark(at, printed, if value.differs() { Usage::Wrong(value.path) } else { Usage::Right(value.path) });
        if value.path.call.is_none() && value.path.name.is_result() && !self.has(value.path.name) {
            self.shown.push(value.path.name);
        }
        self.ranked.push((rank, value));
    }

    /// Compares `printed` with the run's value at `path`, or else lists it as damaged.
    fn compare(&mut self, at: usize, printed: &Printed, path: Path, naming: Naming) {
        let beside = self.cells[at].entry.beside;
        let Some((computed, rank)) = self.run.value(path).zip(self.run.rank(beside.map_or(path, Path::from))) else {
            return;
        };
        let rank = if naming == Naming::RoundTrip { Rank::MAX } else { 2 * rank + u64::from(beside.is_some()) };
        self.compare_with(at, printed, (path, computed, rank), naming);
    }

    fn compare_with(
        &mut self,
        at: usize,
        printed: &Printed,
        (path, computed, rank): (Path, Value, Rank),
        naming: Naming,
    ) {
        let Some(logged) = printed.read_like(&computed) else {
            self.found.damaged.push(Damage::new(path, printed));
            return self.mark(at, printed, Usage::Damaged);
        };
        if path.name.is_result() {
            self.remark_on_overrun(printed, path, &computed);
        }
        self.add(at, printed, rank, Compared { path, logged, computed, line: printed.line, naming, misprint: false });
    }

    /// Bits that only fill the last byte with zeros need no remark.
    fn remark_on_overrun(&mut self, printed: &Printed, path: Path, computed: &Value) {
        let (Value::Bits(right), Some(bits)) = (computed, printed.string()) else { return };
        let past = bits.len().saturating_sub(right.len());
        if bits.len() > right.len().next_multiple_of(8) {
            self.found.overlong.get_or_insert(path);
        }
        if past >= 8 || bits.slice(right.len(), past).count_ones() > 0 {
            let amount = if past.is_multiple_of(8) { counted(past / 8, "byte") } else { counted(past, "bit") };
            let remark = format!(
                "{path} has {}. The {amount} after them on line {} went uncompared.",
                counted(right.len(), "bit"),
                printed.line
            );
            self.found.remarks.push(remark);
        }
    }

    /// Whether the cipher has had no part in the value at `path`.
    fn is_given(&self, path: Path) -> bool {
        let graph = self.run.graph_of(path);
        let mut op = graph.op(path.name);
        while let Some(Op::Slice(from, _) | Op::Copy(from) | Op::Repeat(from) | Op::Same(from)) = op {
            op = graph.op(from);
        }
        path.call.is_none() && matches!(op, Some(Op::Input | Op::Constant))
    }

    fn finish(mut self) -> Comparison {
        self.ranked.sort_by_key(|&(rank, _)| rank);
        let mut values: Vec<_> = std::mem::take(&mut self.ranked).into_iter().map(|(_, value)| value).collect();
        misprint::find(self.run, &mut values);
        let is_computed = |value: &&Compared| value.naming != Naming::RoundTrip && !self.is_given(value.path);
        let has_computed = values.iter().any(|value| is_computed(&value));
        // The modified key hangs on the key alone, and the padded string and register A on no key.
        let proves = |value: &Compared| {
            let is_partial = matches!(
                value.path.name,
                Name::KeyModified
                    | Name::Padded
                    | Name::Padding
                    | Name::Param(_)
                    | Name::Block(_, crate::trace::Wire::Counter | crate::trace::Wire::Plain)
            );
            !value.differs() && value.computed.width() >= super::cause::BITS_NEEDED && !is_partial
        };
        let is_proven = self.found.is_proven || values.iter().filter(is_computed).any(proves);
        // An input that the log repeats says nothing of its cipher, unless it has changed.
        let is_input = |value: &Compared| {
            value.path.call.is_none()
                && self.run.chain().op(value.path.name) == Some(Op::Input)
                && matches!(value.path.name, Name::Param(_))
        };
        let counts = |value: &&Compared| !is_input(value) || value.differs() || value.naming == Naming::RoundTrip;
        let compared = values.iter().filter(counts).map(|value| value.path).collect::<FxHashSet<_>>().len();
        Comparison { values, compared, has_computed, is_proven, ..self.found }
    }
}
