//! Reads what another implementation printed. It finds the sets and their labelled digits, and judges nothing.

mod labels;
mod literals;
mod reader;
mod tokens;

pub(crate) use labels::Hint;
pub(crate) use reader::{LogError, read_log};
pub(crate) use tokens::lines_of;

use crate::algorithms::{Algorithm, Field, Kind};
use crate::trace::{Bits, Name, Param, Path, Value};
use std::borrow::Cow;

/// Digits as the log has them.
#[derive(Clone, Debug)]
pub(crate) struct Printed<'a> {
    pub digits: Cow<'a, str>,
    pub line: u32,
    /// Whether they came with `0x`.
    pub marked: bool,
    /// Whether one of their groups is not the size of the others.
    pub ragged: bool,
}

/// A value that the log names.
#[derive(Clone, Debug)]
pub(crate) struct Claim<'a> {
    pub path: Path,
    pub printed: Printed<'a>,
    /// For a subkey that is printed as an argument: that function's input, which is where it comes in the log.
    pub beside: Option<Name>,
}

/// Hex that the log does not name in any way that we know.
#[derive(Clone, Debug)]
pub(crate) struct Loose<'a> {
    pub printed: Printed<'a>,
    /// The same for values that stand in the same place on lines of the same wording.
    pub column: u32,
    pub hint: Hint,
}

/// One set of a log.
#[derive(Clone, Debug, Default)]
pub(crate) struct LoggedSet<'a> {
    pub title: Option<String>,
    pub line: u32,
    pub algorithm: Option<Algorithm>,
    pub inputs: Vec<(Param, Printed<'a>)>,
    pub claims: Vec<Claim<'a>>,
    pub loose: Vec<Loose<'a>>,
    /// All its unnamed digits end to end, if it has nothing else but inputs.
    pub bare: Option<Printed<'a>>,
    /// Lines with neither a named value nor a heading.
    pub unread: Vec<u32>,
    /// Whether it is in one of the documents' layouts, where whatever is not named is prose.
    pub tabular: bool,
}

impl<'a> Loose<'a> {
    /// A value that had a label, but none that the run has.
    pub fn apart(printed: Printed<'a>, column: u32) -> Self {
        Self { printed, column, hint: Hint::None }
    }
}

impl Printed<'_> {
    /// The digits as bits, if they are exactly `width` zeros and ones.
    fn binary(&self, width: usize) -> Option<Bits> {
        let is_binary = width > 2
            && !self.marked
            && self.digits.len() == width
            && self.digits.bytes().all(|c| matches!(c, b'0' | b'1'));
        is_binary.then(|| self.digits.bytes().map(|c| c == b'1').collect())
    }

    /// The digits as another copy of `like`, or `None` if they are damaged.
    pub fn read_like(&self, like: &Value) -> Option<Value> {
        let (len, expected) = (self.digits.len(), like.digits());
        if let Some(bits) = self.binary(like.width()).filter(|_| !matches!(like, Value::Decimal { .. })) {
            return Some(like.with_bits(bits));
        }
        let read = match *like {
            _ if self.ragged => None,
            Value::Decimal { width, .. } if self.marked => {
                u64::from_str_radix(&self.digits, 16).ok().map(|word| Value::Decimal { word: word.into(), width })
            }
            _ => like.read_like(&self.digits),
        }?;
        // A word may be printed without its leading zeros, or padded to a register's size. But if it is also
        // wrong, a digit may have been lost or doubled.
        let padded = len > expected && len.is_power_of_two() && read.word() >> (4 * expected).min(127) == 0;
        let sound = !matches!(like, Value::Word { .. })
            || len == expected
            || expected <= 2 && len < expected
            || padded
            || read == *like;
        sound.then_some(read)
    }

    /// The digits as an input, or `None` if they are damaged. `length` is how many bits the log says it has.
    pub fn read_field(&self, field: &Field, length: Option<usize>) -> Option<Value> {
        match field.kind {
            Kind::Choice(_) => field.choice(&self.digits).map(|bit| field.value(bit)),
            Kind::Number(width) if self.digits.len() < width.div_ceil(4) => field.value(0).read_like(&self.digits),
            Kind::Bits { .. } => {
                let sizes = [length.unwrap_or(0), 114, 148, 348];
                let sizes = if field.param == Param::Burst { &sizes[..] } else { &sizes[..1] };
                let binary = sizes.iter().find_map(|&size| self.binary(size));
                let whole = self.digits.len().is_multiple_of(2)
                    || length.is_some_and(|bits| bits.div_ceil(4) == self.digits.len());
                let hex = || {
                    Bits::from_hex(&self.digits)
                        .filter(|bits| whole && !self.ragged && bits.len() >= length.unwrap_or(0))
                };
                binary.or_else(hex).map(Value::Bits)
            }
            _ => self.read_like(&field.value(u128::MAX)),
        }
    }
}

impl LoggedSet<'_> {
    pub fn input(&self, param: Param) -> Option<&Printed<'_>> {
        self.inputs.iter().find(|(known, _)| *known == param).map(|(_, printed)| printed)
    }

    fn has(&self, param: Param) -> bool {
        self.input(param).is_some()
    }

    /// The algorithms that its labels allow, the likeliest first. Empty if they say nothing.
    pub fn algorithms(&self) -> Vec<Algorithm> {
        use Algorithm::{A53Ecsd, A53Gsm, F8, F9, Gea3, Kasumi, Kgcore};
        use Param::{Bearer, Ca, Cc, Cl, Count, Data, Direction, Fn, Fresh, Input, Iov, Iv, Kc, Key, M};
        let block = self.claims.iter().find(|claim| matches!(claim.path.name, Name::Block1 | Name::Block2));
        let says =
            |param, digits: &str| self.input(param).is_some_and(|printed| printed.digits.eq_ignore_ascii_case(digits));
        match () {
            () if self.algorithm.is_some() => self.algorithm.into_iter().collect(),
            () if self.has(Fresh) => vec![F9],
            () if self.has(Bearer) || self.has(Iv) => vec![F8],
            () if self.has(M) || self.has(Iov) || (self.has(Kc) && self.has(Input)) => vec![Gea3],
            () if block.is_some() || self.has(Fn) || (self.has(Kc) && self.has(Count)) => {
                match block.map(|claim| claim.printed.digits.len()) {
                    Some(60..=100 | 300..) => vec![A53Ecsd],
                    Some(_) => vec![A53Gsm],
                    None if says(Cl, "696") || says(Ca, "F0") => vec![A53Ecsd, A53Gsm],
                    None => vec![A53Gsm, A53Ecsd],
                }
            }
            () if self.has(Kc) => vec![A53Gsm, A53Ecsd, Gea3],
            () if self.has(Ca) || self.has(Cc) || self.has(Cl) => vec![Kgcore, A53Gsm, A53Ecsd, Gea3],
            // NIST's files number their records with COUNT.
            () if self.has(Key)
                && self.input(Count).is_some_and(|count| count.digits.len() < 4)
                && self.input(Data).is_some_and(|data| data.digits.len() == 16)
                && self.inputs.len() == 3 =>
            {
                vec![Kasumi]
            }
            () if self.has(Count) || self.has(Direction) => vec![F8, F9, A53Gsm, A53Ecsd, Gea3],
            () if self.has(Key) && self.has(Input) => vec![Kasumi],
            () if self.has(Key) => {
                if self.has(Data) && self.has(Param::Length) {
                    vec![F8, F9]
                } else {
                    vec![Kasumi, F8, F9]
                }
            }
            () => Vec::new(),
        }
    }
}

/// The field of `algorithm` that a log means by `param`: logs call the key and the block by several names.
pub(crate) fn field_for(algorithm: Algorithm, param: Param) -> Option<&'static Field> {
    let other_name = match (param, algorithm) {
        (Param::Ck, Algorithm::Kasumi | Algorithm::F8) => Param::Key,
        (Param::Key, Algorithm::Kgcore) => Param::Ck,
        (Param::Key, _) => Param::Kc,
        (Param::Data, Algorithm::Kasumi) => Param::Input,
        _ => param,
    };
    algorithm.field(param).or_else(|| algorithm.field(other_name))
}
