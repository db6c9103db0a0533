//! A label and the groups of digits after it, and where such a value ends.

use super::{Reader, joined, printed};
use crate::input::log::labels::{Hint, Label, function, is_heading, label};
use crate::input::log::tokens::{Follow, Token};
use crate::input::log::{Loose, Printed, field_for};
use crate::trace::{Name, Param, Wire};

/// How many hex digits a value has, where its name alone says.
fn digits_of(name: Name) -> Option<usize> {
    Some(match name {
        Name::Param(Param::Key | Param::Ck) | Name::CK | Name::KM | Name::KeyModified => 32,
        Name::Param(Param::Input | Param::Iv)
        | Name::AInitial
        | Name::AModified
        | Name::FinalIn
        | Name::FinalOut
        | Name::Pass(..) => 16,
        Name::Block(_, wire) if wire != Wire::Counter => 16,
        Name::Param(Param::Count | Param::Fresh | Param::Cc | Param::Iov)
        | Name::L(_)
        | Name::R(_)
        | Name::FL(_, Wire::In | Wire::Out)
        | Name::FO(_, Wire::In | Wire::Out) => 8,
        Name::Param(Param::Data | Param::Kc | Param::Burst) | Name::Padded | Name::BurstBits | Name::BurstXor => {
            return None;
        }
        name if name.is_result() => return None,
        _ => 1,
    })
}

impl<'a> Reader<'a, '_> {
    /// Whether the words from here to `end` are a line of their own, or a label and a mark.
    pub(super) fn stands_alone(&self, label_words: usize, end: usize) -> bool {
        let unit = ["bits", "bit", "bytes", "octets"].iter().any(|unit| self.says(end, unit));
        self.tokens[self.at + label_words - 1].follow == Follow::Assign
            || unit
            || (self.starts_line(0) && (self.is_export || self.starts_line(end)))
    }

    /// Whether the word `k` on can be part of a value, as against the start of something else.
    fn continues_value(&self, k: usize) -> bool {
        let Some(token) = self.ahead(k).filter(|token| token.is_hexish()) else { return false };
        let names_something = match token.follow {
            Follow::Parenthesis => function(token).is_some(),
            // Hex bytes may be parted by colons.
            Follow::Assign => {
                !token.is_hex()
                    || (token.text.len() == 2
                        && !self.ahead(k + 1).is_some_and(|next| next.text.len() == 2 && next.is_hex())
                        && label(&self.tokens[self.at + k..]).is_some())
            }
            _ => !token.is_hex() && (is_heading(token) || label(&self.tokens[self.at + k..]).is_some()),
        };
        !names_something && self.row_number(k).is_none()
    }

    /// Whether the line that starts `k` words on is values up to its end or a label, and so is no prose.
    fn is_data_line(&self, k: usize) -> bool {
        let end = (k + 1..k + 64).find(|&k| self.starts_line(k) || !self.continues_value(k));
        end.is_none_or(|end| {
            self.starts_line(end)
                || self.tokens[self.at + k].is_marked()
                || self.tokens[self.at + k].text.len() >= 8
                || self.is_structure(end)
        })
    }

    fn is_structure(&self, k: usize) -> bool {
        self.ahead(k).is_none_or(is_heading) || label(&self.tokens[self.at + k..]).is_some()
    }

    /// The groups of a value that starts `skip` words on, and has about `digits` digits if that is known.
    fn groups(&self, skip: usize, digits: Option<usize>) -> &[Token<'a>] {
        let usable = |k| self.continues_value(k) && (!self.starts_line(k) || self.is_data_line(k));
        let Some(first) = self.ahead(skip).filter(|_| usable(skip)) else { return &[] };
        let size = first.digits().len().max(if first.is_marked() { 2 } else { 1 });
        let binary = size >= 32 && first.text.bytes().all(|c| matches!(c, b'0' | b'1'));
        let (wanted, slack) =
            (digits.map_or(usize::MAX - 2, |digits| if binary { 4 * digits } else { digits }), usize::from(size >= 7));
        let (mut end, mut total, mut last) = (skip + 1, size, size);
        while let Some(next) =
            self.ahead(end).filter(|_| total + slack < wanted && last + 2 * slack >= size && usable(end))
        {
            last = next.digits().len().max(if next.is_marked() { 2 } else { 1 });
            // A last group may be short, but a clause or page number is no group.
            let stub = last + slack < size
                && !binary
                && (last % 2 == 1 && self.starts_line(end) && digits.is_none() || !next.is_hex());
            if last > size + 2 * slack || stub || (self.starts_line(end) && size > 64 && digits.is_none()) {
                break;
            }
            (end, total) = (end + 1, total + last);
        }
        &self.tokens[self.at + skip..self.at + end]
    }

    /// How many digits the data or the result has, if the inputs so far say.
    fn string_digits(&self, name: Name) -> Option<usize> {
        let number = |param| {
            self.set.input(param)?.digits.replace(',', "").parse::<usize>().ok().filter(|&number| number < 1 << 20)
        };
        match name {
            Name::Output if self.set.has(Param::Fresh) => Some(8),
            Name::Output if self.set.has(Param::Input) && self.set.has(Param::Key) && !self.set.has(Param::Kc) => {
                Some(16)
            }
            Name::Output | Name::Param(Param::Data) => {
                number(Param::Length).map(|bits| 2 * bits.div_ceil(8)).or(number(Param::M).map(|m| 2 * m))
            }
            Name::Param(Param::Kc) => Some(number(Param::Klen).map_or(32, |bits| 2 * bits.div_ceil(8))),
            _ => None,
        }
    }

    /// A label and its value.
    pub(super) fn labelled(&mut self) -> bool {
        let Some((label, words)) = label(&self.tokens[self.at..]) else { return false };
        let name = match label {
            Label::Input(param) => Name::Param(param),
            Label::Value(path) => path.name,
            Label::KeyAgain => Name::CK,
            Label::Link(_)
                if [Param::Bearer, Param::Fresh, Param::Input, Param::Iv].iter().any(|&param| self.set.has(param)) =>
            {
                return false;
            }
            Label::Link(name) => name,
            Label::FinalStep => {
                return self
                    .values(words, 2)
                    .is_some_and(|values| self.tabulate(&[Name::FinalIn, Name::FinalOut], values, words + 2));
            }
        };
        let digits = digits_of(name).or_else(|| self.string_digits(name));
        let is_word = |token: &&Token| {
            // Whatever DIRECTION is set to, it must not be left to the form.
            let is_direction = name == Name::Param(Param::Direction)
                && self.tokens[self.at].follow == Follow::Assign
                && !self.starts_line(1)
                && self.starts_line(2);
            digits == Some(1)
                && (is_direction
                    || ["uplink", "downlink", "ul", "dl", "up", "down", "ui"].iter().any(|word| token.is(word))
                    || token.text.contains(','))
        };
        let groups =
            self.ahead(words).filter(is_word).map_or(self.groups(words, digits), std::slice::from_ref).to_vec();
        let Some(first) = groups.first() else { return false };
        let end = words + groups.len();
        let value = self.in_its_unit(name, joined(&groups), end);
        let plainly_a_value =
            first.is_marked() || value.digits.len() >= 8 || (first.is_hex() && self.is_structure(end));
        if !(self.stands_alone(words, end) || plainly_a_value)
            || value.digits == "a"
            || (matches!(label, Label::Link(_)) && value.digits.len() < 28)
        {
            return false;
        }

        // After the key schedule or a round, the block is printed as its two halves.
        let halves = self.set.tabular
            && groups.len() == 2
            && value.digits.len() < 20
            && self.set.has(Param::Key)
            && !self.set.has(Param::Count);
        let decrypting = self
            .set
            .input(Param::Decrypt)
            .is_some_and(|flag| flag.digits == "1" || flag.digits.eq_ignore_ascii_case("decrypt"));
        match label {
            _ if halves && matches!(name, Name::Param(Param::Input) | Name::Output) => {
                let i = if (name == Name::Output) == decrypting { 0 } else { 8 };
                self.tabulate(&[Name::L(i), Name::R(i)], groups.iter().map(printed).collect(), 0);
            }
            Label::Input(param) => self.input(param, value),
            _ if name.is_result() && self.hint == Hint::Expected && !self.starts_line(0) && !self.follows_a_value() => {
                self.set.loose.push(Loose { printed: value, column: 0, hint: Hint::Expected });
            }
            Label::Value(path) => self.claim(path, value, None),
            _ => self.claim(name, value, None),
        }
        self.at += end;
        // TS 55.217 follows a result with the same in binary.
        if let Some(again) = self.ahead(0).filter(|next| {
            name.is_result() && next.text.len() > 100 && next.text.bytes().all(|c| matches!(c, b'0' | b'1'))
        }) {
            self.claim(name, printed(again), None);
            self.at += 1;
        }
        true
    }

    /// A length in the unit of its field, if the word `k` on gives it in another.
    fn in_its_unit(&self, name: Name, value: Printed<'a>, k: usize) -> Printed<'a> {
        let in_bytes = self.says(k, "bytes") || self.says(k, "octets");
        let digits = match (name, value.digits.parse::<u32>()) {
            (Name::Param(Param::Length | Param::Klen | Param::Cl), Ok(bytes)) if in_bytes => 8 * u64::from(bytes),
            (Name::Param(Param::M), Ok(bits)) if self.says(k, "bits") && bits % 8 == 0 => u64::from(bits / 8),
            _ => return value,
        };
        if value.marked || self.starts_line(k) { value } else { Printed { digits: digits.to_string().into(), ..value } }
    }

    /// An input that the set has already may be the start of the next set.
    pub(super) fn input(&mut self, param: Param, value: Printed<'a>) {
        if param == Param::Key && self.set.has(Param::Kc) && !self.memory.has_result {
            return self.claim(Name::CK, value, None);
        }
        if let Some(known) = self.set.input(param) {
            if known.digits == value.digits && !self.memory.has_result {
                return;
            }
            let is_first = self.set.inputs[0].0 == param;
            let is_own = self.set.algorithms().first().is_none_or(|&algorithm| field_for(algorithm, param).is_some());
            if !(is_own
                && (self.memory.has_result || is_first || self.set.claims.is_empty() && self.set.loose.is_empty()))
            {
                return self.set.loose.push(Loose::apart(value, param as u32));
            }
            self.end_set();
        } else if self.memory.has_result
            && matches!(param, Param::Key | Param::Kc)
            && self.set.has(if param == Param::Key { Param::Kc } else { Param::Key })
        {
            self.end_set();
        }
        self.set.inputs.push((param, value));
    }
}
