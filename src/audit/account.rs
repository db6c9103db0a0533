//! Agreement is an account that must balance. For each set:
//!
//! 1. Every input came from the log or the user. One is found by trial only if no unexplained field could be it.
//! 2. The program's own result was compared, whole.
//! 3. Every field has a role, even one that holds `xxxx`, `null` or nothing.
//! 4. The set has the fields that the log's other sets have.
//!
//! While the first is in doubt, nothing differs. While any is, nothing agrees.

use super::cell::{Basis, Cell, Usage};
use super::compare::Comparison;
use super::doubt::Doubt;
use super::reading::{Choice, Material, Origin, Pattern, Reading, is_narrow};
use super::verdict::{Compared, Damage, Outcome, Verdict};
use crate::algorithms::{Algorithm, Field, Kind, Need, Run};
use crate::input::log::{Aliases, Meaning, Named, Radix, Record, misfits, size};
use crate::trace::{Name, Param, Value};
use crate::vectors::BITS_NEEDED;
use crate::wording::excerpt;

/// How many characters of a label a message quotes.
const QUOTED: usize = 24;
/// The most differently laid out sets that a log's others are held to, and the most results of each.
const OUTLINES_KEPT: usize = 32;

/// One set under one reading.
pub(super) struct Account<'c> {
    pub material: &'c Material<'c, 'c>,
    pub record: &'c Record<'c>,
    pub reading: Reading,
    pub run: Run,
    pub comparison: Comparison,
    /// Whether the arithmetic bears the reading out.
    pub is_proven: bool,
}

/// Which fields a set has.
#[derive(Clone, Default, PartialEq, Eq)]
pub(super) struct Outline {
    algorithm: Option<Algorithm>,
    pub inputs: Vec<(u64, Param)>,
    tried: Vec<Param>,
    /// The columns of the program's own results, each with its label.
    results: Vec<(u64, String)>,
}

/// The cell that is labelled as one of `algorithm`'s fields, and cannot be read as it.
pub(super) fn damaged_input(cells: &[Cell], algorithm: Algorithm, param: Param) -> Option<usize> {
    let (field, aliases) = (algorithm.field(param)?, Aliases::of(algorithm, param));
    let is_labelled =
        |cell: &Cell| cell.basis >= Basis::Label && aliases.has_by_name(cell.meaning) && !cell.entry.is_result();
    let is_sound = |cell: &Cell| {
        let may_be_short = !matches!(field.kind, Kind::Exact(_)) || cell.printed().radix.is_some();
        let is_whole = |value: &Value| may_be_short || cell.printed().len() >= value.digits();
        cell.printed().readings(field).iter().any(|(_, value)| field.check(algorithm, value).is_ok() && is_whole(value))
    };
    if cells.iter().any(|cell| is_labelled(cell) && is_sound(cell)) { None } else { cells.iter().position(is_labelled) }
}

fn empty(blank: &Cell) -> Doubt {
    Doubt::Empty { label: excerpt(&blank.entry.label, QUOTED), line: blank.line() }
}

impl<'c> Account<'c> {
    pub fn balance(&mut self) -> (Outcome, Vec<Doubt>) {
        let differs = self.comparison.values.iter().any(Compared::differs);
        let mut doubts = self.inputs();
        if doubts.is_empty() && differs {
            doubts.extend(self.excuse());
        } else if doubts.is_empty() {
            doubts.extend(self.result().into_iter().flatten().chain(self.fields()));
            doubts.extend((doubts.is_empty() && !self.comparison.has_computed).then_some(Doubt::NothingCompared));
        }
        let firm = if differs { Outcome::Differs } else { Outcome::Agrees };
        (if doubts.is_empty() { firm } else { Outcome::Unsure }, doubts)
    }

    pub fn unused(&self) -> impl Iterator<Item = (usize, &'c Cell<'c>)> {
        let cells = self.material.cells.iter().enumerate();
        cells.filter(|&(at, cell)| self.comparison.usages[at] == Usage::Unused && !cell.is_ignored())
    }

    /// The labels of the fields that choices of this kind give.
    pub fn fields_from(&self, wanted: impl Fn(&Choice) -> bool) -> Vec<&'static str> {
        let (inputs, choices) = (&self.reading.inputs, self.reading.choices.iter().filter(|choice| wanted(choice)));
        let counts = |field: &&Field| {
            inputs.feeds_cipher(field) || inputs.stated().any(|(stated, _)| stated.param == field.param)
        };
        choices
            .filter_map(|choice| inputs.algorithm().field(choice.param()?))
            .filter(counts)
            .map(|field| field.label)
            .collect()
    }

    // 1. Every input came from the log or the user.

    fn inputs(&mut self) -> Vec<Doubt> {
        let sources = if self.is_proven { Vec::new() } else { self.unproven_sources() };
        if !sources.is_empty() {
            return sources;
        }
        let rival =
            self.reading.choices.iter().find_map(|choice| self.rival(choice).or_else(|| self.rival_length(choice)));
        let other =
            || if self.is_proven { self.cut_short() } else { self.other_set().or_else(|| self.other_algorithm()) };
        rival.or_else(|| self.empty_input()).or_else(other).into_iter().collect()
    }

    /// Where nothing proves the inputs, each needs a sure source.
    fn unproven_sources(&mut self) -> Vec<Doubt> {
        if let Some(Named::Other(name)) = self.material.named {
            return vec![Doubt::OtherAlgorithm(name)];
        }
        let (cells, mut doubts) = (self.material.cells, Vec::new());
        let elsewhere = self.reading.choices.iter().filter(|choice| !choice.is_sure() || choice.cells().is_empty());
        for &(param, _) in elsewhere.flat_map(|choice| &choice.values) {
            if let Some(at) = damaged_input(cells, self.run.algorithm(), param) {
                self.comparison.damage(at, cells[at].printed(), param.into());
                doubts.push(Doubt::Damaged { path: param.into(), line: cells[at].line() });
            }
        }
        if doubts.is_empty() {
            let unsure = |wanted: fn(&Origin) -> bool| {
                Some(self.fields_from(|choice| !choice.is_sure() && wanted(&choice.origin)))
                    .filter(|fields| !fields.is_empty())
            };
            doubts.extend(unsure(|origin| matches!(origin, Origin::Cells(..))).map(Doubt::Unlabelled));
            doubts.extend(unsure(|origin| !matches!(origin, Origin::Cells(..) | Origin::Form)).map(Doubt::NotGiven));
            doubts.extend(unsure(|origin| *origin == Origin::Form).map(Doubt::Untouched));
        }
        doubts
    }

    /// A field that was not used, and could be an input that was taken from elsewhere or found by trial.
    fn rival(&self, choice: &Choice) -> Option<Doubt> {
        let (algorithm, (param, value)) = (self.run.algorithm(), choice.values.first()?);
        let (field, aliases) = (algorithm.field(*param)?, Aliases::of(algorithm, *param));
        // A trial may have made room for a value without a label to pass for the wrong input, and so may a zero.
        let has_trial = self.reading.choices.iter().any(|choice| choice.origin == Origin::Guess);
        let is_open = match choice.origin {
            Origin::Cells(..) => !choice.is_sure() && (has_trial || value.bits().count_ones() == 0),
            Origin::Implied => false,
            _ if is_narrow(value) => !choice.is_sure(),
            Origin::Form if self.is_proven => false,
            _ => value.width() >= size::COUNT_BITS && !self.material.cells.iter().any(|cell| cell.printed().is(value)),
        };
        let is_rival = |cell: &Cell| {
            let readings = cell.printed().readings(field);
            let fits = if is_narrow(value) {
                readings.iter().any(|(_, read)| field.check(algorithm, read).is_ok())
            } else {
                cell.printed().is_sized_like(value)
            };
            let is_free =
                cell.binding().is_none() && cell.hint().is_none() && cell.slot.nth.is_some() && !self.record.tabular;
            let is_labelled = is_narrow(value) && aliases.has_by_name(cell.meaning) && choice.basis < cell.basis;
            fits && ((is_open && is_free) || is_labelled) && readings.iter().all(|(_, read)| read != value)
        };
        let (_, cell) = self.unused().find(|(_, cell)| (is_open || aliases.has(cell.meaning)) && is_rival(cell))?;
        Some(Doubt::Rival { field: field.label, line: cell.line() })
    }

    /// A length that the set may state, where a string or a keystream was taken at its own size.
    fn rival_length(&self, choice: &Choice) -> Option<Doubt> {
        let (algorithm, param) = (self.run.algorithm(), choice.param()?);
        let is_of_keystream =
            algorithm.descriptor().keystream_length == Some(param) && choice.origin == Origin::Implied;
        let field = if is_of_keystream { algorithm.field(param)? } else { algorithm.length_of(param)? };
        let count = self.reading.inputs.word::<u128>(field.param);
        let bits = count * field.unit_bits() as u128;
        let says_another = |cell: &Cell| {
            let numbers: Vec<_> = cell.printed().radixes().filter_map(|radix| cell.printed().number(radix)).collect();
            let is_labelled = cell.basis >= Basis::WeakProof && Aliases::of(algorithm, field.param).has(cell.meaning);
            // A keystream that stops early is right as far as it goes.
            let is_longer = is_of_keystream
                && cell.meaning.is_none()
                && cell.printed().is_small()
                && cell.printed().number(Radix::Decimal) > Some(count);
            (is_labelled || is_longer) && !numbers.contains(&bits) && !numbers.contains(&bits.div_ceil(8))
        };
        let (_, cell) = self.unused().find(|(_, cell)| choice.length.is_none() && says_another(cell))?;
        Some(Doubt::Rival { field: field.label, line: cell.line() })
    }

    /// An input's slot that holds no value, where that input was supposed or taken from elsewhere in the log.
    fn empty_input(&self) -> Option<Doubt> {
        let is_supposed = |(field, _): &(&Field, &Value)| {
            let is_given =
                |choice: &Choice| choice.basis == Basis::User || !choice.cells().is_empty() || choice.length.is_some();
            !self.reading.choice(field.param).is_some_and(is_given) && (field.need == Need::Required || !self.is_proven)
        };
        let supposed = self
            .reading
            .inputs
            .fields()
            .filter(is_supposed)
            .map(|(field, _)| Aliases::of(self.run.algorithm(), field.param));
        let is_its_slot = |blank: &&Cell| {
            !blank.means(Meaning::is_result) && supposed.clone().any(|aliases| aliases.has_by_name(blank.meaning))
        };
        self.material.blanks.iter().find(is_its_slot).map(empty)
    }

    /// A stream cipher works both ways, so a result that stops early can pass for the data of a shorter run.
    fn cut_short(&self) -> Option<Doubt> {
        let data = self.reading.choice(Param::Data).filter(|data| data.length.is_none())?;
        let (at, cells) = (data.cells().next()?, self.material.cells);
        let is_longer = |(other, cell): (usize, &Cell)| {
            self.comparison.usages[other].is_right_result()
                && (other < at || cells[at].entry.is_result())
                && cell.printed().len() > cells[at].printed().len() + 1
        };
        (self.run.algorithm() != Algorithm::F9 && cells.iter().enumerate().any(is_longer))
            .then(|| Doubt::CutShort { line: cells[at].line() })
    }

    /// Whether the inputs may be those of another set, as where a log was cut between a set's inputs and its result.
    fn other_set(&self) -> Option<Doubt> {
        let Self { material, reading, comparison, .. } = self;
        let has_its_own = reading.cells().next().is_some() || comparison.usages.contains(&Usage::Repeated);
        let inherits = reading.choices.iter().any(|choice| matches!(choice.origin, Origin::Earlier(_)));
        let is_carried = reading.cells().any(|at| matches!(material.cells[at].basis, Basis::Proof | Basis::WeakProof));
        if !has_its_own && (material.is_one_of_several || inherits) {
            return Some(Doubt::Borrowed);
        }
        (is_carried && material.proven != Some(Pattern::of(self.run.algorithm(), &comparison.usages)))
            .then_some(Doubt::Rearranged)
    }

    /// A value that is labelled as an input, which the reading has passed over.
    fn other_algorithm(&self) -> Option<Doubt> {
        let algorithm = self.run.algorithm();
        let misfits = misfits(algorithm, &self.material.meanings());
        let is_input = |cell: &Cell| match cell.meaning {
            Some(Meaning::Input(Param::Iv | Param::Repeat)) => true,
            Some(meaning) if meaning.is_input() && cell.basis >= Basis::Label && !meaning.is_setting() => {
                misfits.contains(&meaning) || (self.is_input_again(cell) && !meaning.is_data())
            }
            _ => false,
        };
        self.unused()
            .find(|(_, cell)| is_input(cell))
            .map(|(_, cell)| Doubt::UnusedInput { algorithm, line: cell.line() })
    }

    fn is_input_again(&self, cell: &Cell) -> bool {
        cell.meaning.is_some() && self.reading.cells().any(|at| self.material.cells[at].meaning == cell.meaning)
    }

    // 2. The program's own result was compared, whole.

    /// The first result that the program has not shown. Given data, it need show only that data ciphered.
    pub fn lacking(&self) -> Option<Name> {
        let results = if self.run.chain().has(Name::Ciphered) { vec![Name::Ciphered] } else { self.run.results() };
        results.into_iter().find(|name| !self.comparison.shown.contains(name))
    }

    pub fn digits(&self, result: Name) -> usize {
        self.run.chain().value(result).map_or(0, Value::digits)
    }

    /// A trace may stop short of a result, but not with a crash, and not where it has a slot for one.
    fn result(&self) -> [Option<Doubt>; 4] {
        let found = &self.comparison;
        let is_lost = |damage: &&Damage| {
            if damage.path.name.is_result() { !found.shown.contains(&damage.path.name) } else { !found.has_computed }
        };
        let breaks_off = if found.shown.is_empty()
            && !self.record.tabular
            && !found.values.iter().any(|value| value.path.name.is_result())
        {
            self.record.afterword
        } else {
            None
        };
        [
            found.damaged.iter().find(is_lost).map(|damage| Doubt::Damaged { path: damage.path, line: damage.line }),
            self.material
                .blanks
                .iter()
                .filter(|blank| !blank.is_ignored() && !blank.entry.sense.expected)
                .find_map(|blank| self.blank(blank)),
            found.false_expectation.map(|line| Doubt::Expectation { line }),
            self.record
                .failures
                .first()
                .map(|&line| Doubt::SaysFailed { line })
                .or(breaks_off.map(|line| Doubt::BreaksOff { line })),
        ]
    }

    /// Why a difference may be none.
    fn excuse(&self) -> Option<Doubt> {
        let Comparison { values, usages, .. } = &self.comparison;
        let (cells, first) = (self.material.cells, values.iter().find(|value| value.differs())?);
        if first.path.name.is_result() && first.logged.width() >= BITS_NEEDED && first.logged.bits().count_ones() == 0 {
            return Some(Doubt::Zeros { line: first.line });
        }
        let is_in_last_byte = |value: &Compared| {
            let wrong = value.logged.bits().xor(&value.computed.bits());
            wrong
                .iter()
                .position(|bit| bit)
                .is_none_or(|first| first + 7 >= wrong.len() && value.path.name == Name::Output)
        };
        let bits = self.reading.inputs.word::<usize>(Param::Length).to_string();
        let has_length =
            self.reading.choice(Param::Length).is_some() || cells.iter().any(|cell| cell.printed().digits == bits);
        if self.run.algorithm() == Algorithm::F8 && self.is_proven && !has_length && values.iter().all(is_in_last_byte)
        {
            return Some(Doubt::NoLength);
        }
        // A result comes last, so one that nothing names is in doubt where more values follow.
        let is_unnamed = |&at: &usize| {
            usages[at] == Usage::Wrong(first.path) && cells[at].meaning.is_none() && first.path.name.is_result()
        };
        if let Some(result) = (0..cells.len()).rfind(is_unnamed)
            && let Some((_, cell)) = self.unused().find(|(at, cell)| {
                *at > result
                    && cell.printed().is_long()
                    && cell.printed().radix == cells[result].printed().radix
                    && cell.entry.label.is_empty()
            })
        {
            return Some(Doubt::Leftover { line: cell.line() });
        }
        // A right result and more like it may be several sets, and not one with a wrong result.
        if !usages.iter().any(|usage| usage.is_right_result()) {
            return None;
        }
        let is_told = cells.iter().zip(usages).any(
            |(cell, usage)| matches!(usage, Usage::Wrong(path) if cell.basis >= Basis::Proof || !path.name.is_result()),
        );
        let another_input =
            self.unused().find(|(_, cell)| cell.printed().is_wide() && self.is_input_again(cell)).map(|(at, _)| at);
        let suspect = another_input.or_else(|| if is_told { None } else { self.suspects().first().copied() })?;
        Some(Doubt::Leftover { line: cells[suspect].line() })
    }

    // 3. Every field has a role.

    fn fields(&mut self) -> Option<Doubt> {
        let (cells, suspects) = (self.material.cells, self.suspects());
        for &at in &suspects {
            self.comparison.usages[at] = Usage::Suspect;
            self.comparison.marks.push(cells[at].mark(Usage::Suspect));
        }
        suspects.first().map(|&at| Doubt::Leftover { line: cells[at].line() })
    }

    /// What is to be said of a slot that holds no value.
    fn blank(&self, blank: &Cell) -> Option<Doubt> {
        let printed = blank.printed();
        let is_own_result = blank.means(Meaning::is_result);
        let named = match blank.meaning {
            Some(Meaning::Value(path))
                if self.run.chain().has(path.name) && !self.comparison.shown.contains(&path.name) =>
            {
                Some(path.name)
            }
            _ => None,
        };
        match named.or(self.lacking()) {
            Some(_) if printed.digits.eq_ignore_ascii_case("skip") => return Some(Doubt::Skipped),
            Some(name) if is_own_result => {
                return Some(Doubt::NoResult { path: name.into(), digits: self.digits(name) });
            }
            _ => {}
        }
        let is_equation = self.material.log[printed.span.end..].lines().next().is_some_and(|rest| rest.trim() == "=");
        let is_last_result = (is_own_result || is_equation)
            && printed.digits.is_empty()
            && self.material.cells.last().is_none_or(|last| last.printed().span.start < printed.span.start);
        // `error: null` says nothing of the cipher.
        let is_junk = printed.is_junk() && (blank.meaning.is_some() || !printed.is_null());
        let matters = is_junk || self.lacking().is_some() || is_last_result;
        matters.then(|| empty(blank))
    }

    /// The cells that have no role, and could be a result that is wrong.
    fn suspects(&self) -> Vec<usize> {
        let (cells, Comparison { usages, shown, .. }) = (self.material.cells, &self.comparison);
        let lacking = self.lacking();
        let is_settled = |usage: &Usage| usage.is_result() || matches!(usage, Usage::Input(_));
        if usages.iter().all(is_settled) {
            return Vec::new();
        }
        let results: Vec<_> = self.run.results().into_iter().filter_map(|name| self.run.chain().value(name)).collect();
        let (first_input, last_input) = (self.reading.cells().min(), self.reading.cells().max());
        let (result_columns, has_result) = (self.outline().results, !shown.is_empty());
        let is_suspect = |&(at, cell): &(usize, &Cell)| {
            let printed = cell.printed();
            let is_sized = results
                .iter()
                .any(|right| printed.is_sized_like(right) && (right.width() >= BITS_NEEDED || !has_result));
            let starts = |&name: &Name| {
                printed
                    .string()
                    .zip(self.run.value(name.into()))
                    .is_some_and(|(bits, right)| right.bits().prefix(bits.len()) == Some(bits))
            };
            // A label that comes again has another result, or the start of another set.
            let wide_inputs = self.reading.cells().map(|at| &cells[at]).filter(|input| input.printed().is_wide());
            let mut columns =
                result_columns.iter().map(|&(column, _)| column).chain(wide_inputs.map(|input| input.slot.column));
            let is_again = !cell.entry.label.is_empty() && columns.any(|column| column == cell.slot.column);
            match cell.meaning {
                // The keystream so far, as a program may print it after each block.
                _ if printed.len() >= size::BLOCK && shown.iter().any(starts) => false,
                // An index in the prose above the set's title.
                _ if printed.is_small() && cell.line() < self.record.line => false,
                _ if is_again && printed.len() >= size::SUBKEY => true,
                // `result = 0` may say that all went well.
                Some(Meaning::Result) if printed.is_small() && matches!(cell.basis, Basis::Label | Basis::Hint) => {
                    is_sized || lacking.is_some()
                }
                Some(Meaning::Input(Param::Mac)) => true,
                Some(meaning) if meaning.is_result() => {
                    !printed.is_small() || is_sized || lacking.is_some() || cell.basis >= Basis::Proof
                }
                Some(Meaning::Input(_)) if cell.basis >= Basis::Label && !cell.means(Meaning::is_data) => false,
                _ if self.record.tabular => is_sized && printed.is_wide() && !cell.entry.label.is_empty(),
                // With no result to go by, any value that could be the cipher's may be where it went wrong.
                _ if !has_result => {
                    let is_hex = printed.len() >= size::LONG && printed.radixes().count() <= 1;
                    is_sized || is_hex || (cell.hint().is_some() && printed.len() >= size::SUBKEY)
                }
                // Before the inputs stand a challenge or other keys, which may be a block or two long.
                _ if Some(at) < first_input => {
                    is_sized && results.iter().any(|right| printed.len() <= right.digits() || printed.looks_binary())
                }
                _ => {
                    let is_hex =
                        printed.radixes().next() == Some(Radix::Hex) && printed.digits.contains(char::is_alphabetic);
                    is_sized || (printed.is_wide() && is_hex && Some(at) > last_input)
                }
            }
        };
        // Data that comes again after the cipher's values, in place of a result, was left in clear.
        let first_computed = usages.iter().position(|usage| matches!(usage, Usage::Right(_))).unwrap_or(cells.len());
        let data = [Param::Data, Param::Burst].into_iter().find_map(|param| self.reading.inputs.get(param));
        let is_in_clear =
            |&at: &usize| usages[at] == Usage::Repeated && data.is_some_and(|data| cells[at].printed().is(data));
        let in_clear = if lacking.is_some() { (first_computed..cells.len()).find(is_in_clear) } else { None };
        // Nor is a value excused that stands where the second of two results should, or that is half of another.
        let is_second = |&at: &usize| {
            usages[at - 1].is_result() && !matches!(usages[at], Usage::Input(_)) && !cells[at].is_ignored()
        };
        let is_half = |&at: &usize| {
            let is_half = |right: &&Value| {
                cells[at].printed().string().is_some_and(|bits| {
                    2 * bits.len() == right.width() && right.bits().prefix(bits.len()) == Some(bits)
                })
            };
            at + 1 == cells.len()
                && cells[at].meaning.is_none()
                && cells[at].hint().is_none()
                && usages[at] != Usage::Unused
                && results.iter().any(is_half)
        };
        let second = (1..cells.len()).filter(is_second).find(|at| lacking == Some(Name::Block2) || is_half(at));
        self.unused().filter(is_suspect).map(|(at, _)| at).chain(in_clear).chain(second).collect()
    }

    // 4. The set has the fields that the log's other sets have.

    pub fn outline(&self) -> Outline {
        let mut outline = Outline { algorithm: Some(self.run.algorithm()), ..Outline::default() };
        for (cell, usage) in self.material.cells.iter().zip(&self.comparison.usages) {
            let is_new = outline.results.len() < OUTLINES_KEPT
                && outline.results.iter().all(|(column, _)| *column != cell.slot.column);
            let is_decrypted = *usage == Usage::Repeated && !outline.results.is_empty() && cell.printed().is_wide();
            let is_result =
                usage.is_result() || is_decrypted || (cell.means(Meaning::is_result) && *usage != Usage::Unused);
            match *usage {
                Usage::Input(param) => outline.inputs.push((cell.slot.column, param)),
                _ if is_result && is_new && !cell.entry.sense.expected => {
                    outline.results.push((cell.slot.column, excerpt(&cell.entry.label, QUOTED)));
                }
                _ => {}
            }
        }
        outline.tried = self
            .reading
            .choices
            .iter()
            .filter(|choice| choice.origin == Origin::Guess)
            .filter_map(Choice::param)
            .collect();
        outline
    }
}

impl Outline {
    /// What `other` has that this lacks, if the two are otherwise alike.
    fn lacks(&self, other: &Self) -> Option<String> {
        let algorithm = self.algorithm.filter(|&algorithm| other.algorithm == Some(algorithm))?;
        let has = |outline: &Self, column: u64| outline.results.iter().any(|(known, _)| *known == column);
        if !self.inputs.iter().all(|input| other.inputs.contains(input))
            || !self.results.iter().all(|&(column, _)| has(other, column))
        {
            return None;
        }
        let tried = other.inputs.iter().find(|(_, param)| self.tried.contains(param));
        let result = other.results.iter().find(|&&(column, _)| !has(self, column));
        let result = result.map(|(_, label)| if label.is_empty() { "a result".into() } else { format!("“{label}”") });
        result.or(tried.map(|&(_, param)| algorithm.label(Name::Param(param))))
    }
}

pub(super) fn hold_to_one_another(sets: &mut [(Verdict, Outline)]) {
    let mut different = Vec::new();
    for (verdict, outline) in &*sets {
        if verdict.outcome != Outcome::Unsure && different.len() < OUTLINES_KEPT && !different.contains(outline) {
            different.push(outline.clone());
        }
    }
    for (verdict, outline) in sets {
        verdict
            .question(different.iter().find_map(|other| outline.lacks(other)).map(Doubt::Unlike).into_iter().collect());
    }
}
