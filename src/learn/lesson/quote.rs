//! The placeholders by which a lesson quotes its runs, such as `{L1}` or `{flipped:output text}`.

use super::error::LineFault;
use crate::algorithms::Run;
use crate::trace::{Bits, Path, Value};
use crate::wording::{counted, excerpt, shorten, thousands};
use std::sync::Arc;

const MAX_BITS: usize = 512;
/// A picture has a bit for each pixel, and a block for each row.
pub(crate) const PICTURE_WIDTH: usize = 64;
const MAX_PIXELS: usize = 64 * PICTURE_WIDTH;
/// Longer values are shortened, and not cut into cells.
const MAX_DIGITS: usize = 33;

/// A stop's run, and those that it is compared with.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Runs {
    pub own: Arc<Run>,
    pub(super) flipped: Option<Arc<Run>>,
    pub(super) other: Option<Arc<Run>>,
    /// Runs that stand by themselves, by name. They are compared with nothing, and give no answer away.
    pub(super) also: Vec<(String, Arc<Run>)>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::EnumString)]
#[strum(serialize_all = "lowercase")]
pub(crate) enum QuoteForm {
    Digits,
    Text,
    Bits,
    Width,
    /// How many bits differ from the stop's own run.
    Changed,
    Picture,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Quote {
    /// The values that it is made from, but for those of runs that stand by themselves. There are several in an XOR.
    pub paths: Vec<Path>,
    pub form: QuoteForm,
    pub value: Value,
    /// The bits that would be otherwise if every value came from the stop's own run.
    changed: Bits,
    is_of_own_run: bool,
}

/// A byte, a letter or a bit of a quoted value.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct QuotedCell {
    pub text: String,
    pub is_changed: bool,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Piece {
    Words(String),
    Quote(Quote),
}

pub(super) fn value_path(name: &str, run: &Run) -> Result<Path, LineFault> {
    let path = Path::parse(name)
        .ok_or_else(|| LineFault::unexpected(name, "the name of a value, as a link has it after “at=”"))?;
    run.resolve(path).ok_or(LineFault::NoSuchValue(path))
}

impl Runs {
    /// The value that `term` names. It has its path, unless it is of a run that stands by itself.
    fn find(&self, term: &str, most_bits: usize) -> Result<(Option<Path>, Value), LineFault> {
        let (run, name, is_compared) = match term.split_once(':') {
            None => (&self.own, term, true),
            Some(("flipped", name)) => (self.flipped.as_ref().ok_or(LineFault::NoSecondRun)?, name, true),
            Some(("other", name)) => (self.other.as_ref().ok_or(LineFault::NoSecondRun)?, name, true),
            Some((run, name)) => {
                let found = self.also.iter().find(|(known, _)| known == run);
                (&found.ok_or_else(|| LineFault::NoSuchRun(excerpt(run, 30)))?.1, name, false)
            }
        };
        let path = value_path(name, run)?;
        let value = run.value(path).ok_or(LineFault::NoSuchValue(path))?;
        if value.width() > most_bits { Err(LineFault::TooWide(path)) } else { Ok((is_compared.then_some(path), value)) }
    }

    fn quote(&self, placeholder: &str) -> Result<Quote, LineFault> {
        let with_form = placeholder.rsplit_once(' ').and_then(|(terms, form)| Some((terms, form.parse().ok()?)));
        let (terms, form) = with_form.unwrap_or((placeholder, QuoteForm::Digits));
        let most_bits = match form {
            QuoteForm::Width => usize::MAX,
            QuoteForm::Picture => MAX_PIXELS,
            _ => MAX_BITS,
        };
        let found: Vec<_> = terms.split('^').map(|term| self.find(term.trim(), most_bits)).collect::<Result<_, _>>()?;
        let xor = |values: &mut dyn Iterator<Item = Value>| values.reduce(|a, b| a.with_bits(a.bits().xor(&b.bits())));
        let value = xor(&mut found.iter().map(|(_, value)| value.clone())).ok_or(LineFault::OpenBrace)?;
        let in_own_run =
            |(path, value): &(Option<Path>, Value)| path.map_or(Some(value.clone()), |path| self.own.value(path));
        let own = xor(&mut found.iter().filter_map(in_own_run));
        Ok(Quote {
            paths: found.iter().filter_map(|&(path, _)| path).collect(),
            form,
            changed: own.map(|own| value.bits().xor(&own.bits())).unwrap_or_default(),
            value,
            is_of_own_run: !terms.contains(':'),
        })
    }

    /// Cuts `text` into its words and its placeholders.
    pub(super) fn pieces(&self, text: &str) -> Result<Vec<Piece>, LineFault> {
        let mut parts = text.split('{');
        let mut pieces = vec![Piece::Words(parts.next().unwrap_or_default().to_owned())];
        for part in parts {
            let (placeholder, after) = part.split_once('}').ok_or(LineFault::OpenBrace)?;
            pieces.extend([Piece::Quote(self.quote(placeholder.trim())?), Piece::Words(after.to_owned())]);
        }
        Ok(pieces)
    }
}

impl Piece {
    pub fn quote(&self) -> Option<&Quote> {
        if let Self::Quote(quote) = self { Some(quote) } else { None }
    }
}

impl Quote {
    /// The value of the stop's own run that it is, if it is one.
    pub fn own_path(&self) -> Option<Path> {
        if let ([path], true) = (&self.paths[..], self.is_of_own_run) { Some(*path) } else { None }
    }

    pub fn is_same_as(&self, other: &Self) -> bool {
        self.value == other.value
    }

    pub fn bits_differing_from(&self, other: &Self) -> usize {
        self.value.bits().xor(&other.value.bits()).count_ones()
    }

    /// As a sentence has it.
    pub fn words(&self) -> String {
        self.cells().into_iter().map(|cell| cell.text).collect()
    }

    pub fn cells(&self) -> Vec<QuotedCell> {
        let cut = |texts: Vec<String>, bits_each: usize| {
            let cell = |(k, text)| QuotedCell {
                text,
                is_changed: self.changed.slice(k * bits_each, bits_each).count_ones() > 0,
            };
            texts.into_iter().enumerate().map(cell).collect()
        };
        let bits = self.value.bits();
        let letter = |&byte: &u8| if byte == b' ' || byte.is_ascii_graphic() { char::from(byte) } else { '·' }.into();
        let is_bytes = !matches!(self.value, Value::Decimal { .. }) && bits.len().is_multiple_of(8);
        match self.form {
            QuoteForm::Width => cut(vec![thousands(bits.len())], 0),
            QuoteForm::Changed => cut(vec![counted(self.changed.count_ones(), "bit")], 0),
            QuoteForm::Text => cut(bits.as_bytes().iter().map(letter).collect(), 8),
            QuoteForm::Bits => cut(bits.binary().chars().map(String::from).collect(), 1),
            QuoteForm::Digits if is_bytes && self.value.digits() < MAX_DIGITS => {
                cut(bits.as_bytes().iter().map(|byte| format!("{byte:02X}")).collect(), 8)
            }
            QuoteForm::Digits | QuoteForm::Picture => {
                cut(vec![shorten(&self.value.to_string(), MAX_DIGITS)], bits.len())
            }
        }
    }
}
