//! A complete, checked set of inputs for one algorithm.

use crate::algorithms::model::field::Role;
use crate::algorithms::{Algorithm, Field, FlipError, Flips, InputError, Need, Run, Source, Violation};
use crate::cipher::Direction;
use crate::trace::{Bits, Encoding, Mode, Name, Op, Param, Recorder, Value, Word};

/// Key schedules and the making of inputs take about as long as this many KASUMI calls.
const SET_UP_CALLS: usize = 14;

/// Holds defaults and lengths filled in, and bit strings as given, with any bits past their length.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Inputs {
    algorithm: Algorithm,
    values: Vec<(Param, Value)>,
}

impl Inputs {
    pub fn new(algorithm: Algorithm, given: &[(Param, Value)]) -> Result<Self, InputError> {
        let find = |param| given.iter().find(|(known, _)| *known == param).map(|(_, value)| value);
        let source = algorithm.source_of(|param| find(param).is_some());
        let mut values = Vec::new();
        for field in algorithm.fields() {
            let value = match (find(field.param), field.need) {
                (Some(_), _) if !field.is_in(source) => return Err(field.error(Violation::Derived)),
                _ if !field.is_in(source) => continue,
                _ if field.absent_with.and_then(find).is_some_and(|choice| choice.word() == 1) => continue,
                (Some(value), _) => value.clone(),
                (None, Need::Default(word)) => field.value(word.into()),
                (None, Need::Required) => return Err(field.error(Violation::Missing)),
                (None, Need::Optional) => continue,
                (None, Need::Follows(string)) => match (algorithm.field(string), find(string)) {
                    (Some(string), Some(bits)) => field.implied_by(algorithm, string, bits.width())?,
                    (Some(string), None) if field.stands_alone(algorithm) => {
                        return Err(field.error(Violation::MissingLength { string: string.label }));
                    }
                    _ => continue,
                },
            };
            let value = field.narrowed(algorithm, value, &values)?;
            field.check(algorithm, &value)?;
            values.push((field.param, value));
        }
        let inputs = Self { algorithm, values };
        inputs.check_string_sizes()?;
        Ok(inputs)
    }

    /// Each field's digits, as in a link. `None` unless they are valid inputs.
    pub fn from_digits(algorithm: Algorithm, digits: &[(Param, &str)]) -> Option<Self> {
        let read = |&(param, digits): &(Param, &str)| Some((param, algorithm.field(param)?.read_digits(digits)?));
        Self::new(algorithm, &digits.iter().map(read).collect::<Option<Vec<_>>>()?).ok()
    }

    /// The inputs of one KASUMI call.
    pub fn kasumi(key: u128, input: u64, mode: Mode) -> Option<Self> {
        let words = [(Param::Key, key), (Param::Input, input.into()), (Param::Decrypt, (mode == Mode::Decrypt).into())];
        let value = |&(param, word)| Some((param, Algorithm::Kasumi.field(param)?.value(word)));
        Self::new(Algorithm::Kasumi, &words.iter().filter_map(value).collect::<Vec<_>>()).ok()
    }

    fn check_string_sizes(&self) -> Result<(), InputError> {
        for (field, value) in self.fields() {
            let Some(&Field { label: length, .. }) = self.algorithm.length_of(field.param) else { continue };
            let (bits, needed) = (value.width(), self.used_bits(field.param));
            if bits < needed {
                return Err(field.error(Violation::ShorterThanLength { bits, length, needed }));
            }
            // The start of a long burst is no short one: its fields lie elsewhere.
            if field.fixed_sizes().is_some() && bits > needed.next_multiple_of(8) {
                return Err(field.error(Violation::LongerThanLength { bits, length, needed }));
            }
        }
        Ok(())
    }

    /// Reports the inputs, and then all that their algorithm makes of them.
    pub fn record(&self, rec: &mut impl Recorder) {
        for (field, value) in self.fields() {
            let name = Name::Param(field.param);
            match *value {
                Value::Word { word, width } => _ = rec.record(name, Encoding::Word(width), Op::Input, word),
                Value::Decimal { word, width } => _ = rec.record(name, Encoding::Decimal(width), Op::Input, word),
                Value::Bits(_) => _ = rec.bits(name, Op::Input, self.bits(field.param)),
            }
        }
        self.algorithm.compute(self, rec);
    }

    /// Whether the run is a single KASUMI call, which is recorded in full, and not a chain of them.
    pub fn is_single_call(&self) -> bool {
        self.algorithm == Algorithm::Kasumi && self.word::<usize>(Param::Repeat) == 1
    }

    /// About how many KASUMI calls the run makes.
    pub fn calls(&self) -> usize {
        let bits = self.word::<usize>(Param::Length).max(8 * self.word::<usize>(Param::M)).max(self.word(Param::Cl));
        2 + bits / 64 + self.word::<usize>(Param::Repeat)
    }

    /// The same, with what it takes to set the run up.
    pub fn cost(&self) -> usize {
        SET_UP_CALLS + self.calls()
    }

    /// Which way the run's KASUMI calls go.
    pub fn mode(&self) -> Mode {
        if self.flag(Param::Decrypt) { Mode::Decrypt } else { Mode::Encrypt }
    }

    pub fn direction(&self) -> Direction {
        Direction::from_bit(self.word(Param::Direction))
    }

    /// Whether the cipher works on this field's bits.
    pub fn feeds_cipher(&self, field: &Field) -> bool {
        match field.role {
            Role::Input => true,
            Role::InputWith(other) => self.has(other),
            Role::Setting => false,
        }
    }

    pub fn algorithm(&self) -> Algorithm {
        self.algorithm
    }

    pub fn source(&self) -> Source {
        self.algorithm.source_of(|param| self.has(param))
    }

    /// The same with COUNT whole, as an export and the log check have it.
    pub fn with_whole_count(self) -> Self {
        if self.source() == Source::Counter { Run::new(self).direct_inputs() } else { self }
    }

    /// Each field that has a value, with the value as given.
    pub fn fields(&self) -> impl Iterator<Item = (&'static Field, &Value)> + Clone {
        self.algorithm.fields().iter().filter_map(|field| Some((field, self.get(field.param)?)))
    }

    /// The fields that are worth writing down: not those that would be filled in with the same value.
    pub fn stated(&self) -> impl Iterator<Item = (&'static Field, &Value)> {
        self.fields().filter(|(field, value)| match field.need {
            Need::Default(_) if matches!(field.role, Role::InputWith(other) if self.has(other)) => true,
            Need::Default(word) => value.word() != word.widen(),
            Need::Follows(Param::Kc) => self.get(Param::Kc).is_some_and(|kc| value.word() != 4 * kc.digits().widen()),
            Need::Follows(string) => self.size_by_digits(string).is_none_or(|size| value.word() != size.widen()),
            _ => true,
        })
    }

    /// The size that its hex alone would give a string of fixed sizes.
    fn size_by_digits(&self, string: Param) -> Option<usize> {
        let field = self.algorithm.field(string).filter(|field| field.fixed_sizes().is_some())?;
        field.usual_sizes(4 * self.get(string)?.digits()).next()
    }

    pub fn get(&self, param: Param) -> Option<&Value> {
        self.values.iter().find(|(known, _)| *known == param).map(|(_, value)| value)
    }

    pub fn has(&self, param: Param) -> bool {
        self.get(param).is_some()
    }

    /// Zero where the field has no value.
    pub fn word<W: Word>(&self, param: Param) -> W {
        W::low(self.get(param).map_or(0, Value::word))
    }

    pub fn flag(&self, param: Param) -> bool {
        self.word::<u8>(param) == 1
    }

    /// How many of a field's bits count.
    pub fn used_bits(&self, param: Param) -> usize {
        match self.algorithm.length_of(param) {
            Some(length) => self.word::<usize>(length.param) * length.unit_bits(),
            None => self.get(param).map_or(0, Value::width),
        }
    }

    /// The bits of a field that count.
    pub fn bits(&self, param: Param) -> Bits {
        let (bits, used) = (self.get(param).map(Value::bits).unwrap_or_default(), self.used_bits(param));
        if bits.len() == used { bits } else { bits.slice(0, used) }
    }

    /// The same inputs with some fields changed, if that leaves them valid.
    pub fn with(&self, changes: &[(Param, Value)]) -> Result<Self, InputError> {
        Self::new(self.algorithm, &[changes, &self.values].concat())
    }

    pub fn with_word(&self, param: Param, word: u128) -> Option<Self> {
        self.with(&[(param, self.algorithm.field(param)?.value(word))]).ok()
    }

    pub fn flipped(&self, flips: &Flips) -> Result<Self, FlipError> {
        let mut values = self.values.clone();
        for flip in flips.all() {
            let field = self.algorithm.field(flip.param).filter(|field| !field.is_setting());
            let value = values.iter_mut().find(|(param, _)| *param == flip.param);
            let (field, (_, value)) = field.zip(value).ok_or(FlipError::NoSuchInput(flip.param))?;
            if flip.bit >= value.width() {
                return Err(FlipError::NoSuchBit { label: field.label, width: value.width() });
            }
            *value = value.with_bits(value.bits().flipped(flip.bit));
        }
        Ok(Self::new(self.algorithm, &values)?)
    }
}
