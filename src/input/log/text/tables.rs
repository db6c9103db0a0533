//! Tables and the documents' function lines, whose values are named by where they stand.

use super::walk::Walk;
use crate::input::log::entry::Entry;
use crate::input::log::meaning::{Meaning, Sense};
use crate::input::log::printed::Printed;
use crate::input::log::size;
use crate::input::log::tokens::{Class, Follow, Token, could_be_a_set};
use crate::trace::{Name, Param, Wire};
use std::ops::RangeInclusive;

/// The key schedule's table has eight rows, of which KL's and KO's are the first five.
const SUBKEY_ROWS: usize = 8;
const ROWS_BEFORE_KI: usize = 5;
/// A5/3's shorter block has more bits than this.
const BINARY_BLOCK: usize = 100;
/// The most words in a row in brackets, or in a call.
const LONGEST_ROW: usize = 200;
const COLUMNS: RangeInclusive<usize> = 3..=16;

fn index(digit: u8, most: u8) -> Option<u8> {
    digit.checked_sub(b'0').filter(|index| (1..=most).contains(index))
}

/// The names of the input, the subkeys and the output in a line such as `FL1(…)->…`.
pub(super) fn function(token: &Token) -> Option<(Name, Vec<Name>, Name)> {
    Some(match *token.text.as_bytes() {
        _ if token.follow != Follow::Parenthesis => return None,
        [b'F', b'L', i] => index(i, 8)
            .map(|i| (Name::FL(i, Wire::In), vec![Name::KL(i, 1), Name::KL(i, 2)], Name::FL(i, Wire::Out)))?,
        [b'F', b'O' | b'0', i] => index(i, 8).map(|i| (Name::FO(i, Wire::In), Vec::new(), Name::FO(i, Wire::Out)))?,
        [b'F', b'I' | b'l' | b'1', i, j] | [b'F', b'I', i, b'.', j] => {
            let (i, j) = (index(i, 8)?, index(j, 3)?);
            (Name::FI(i, j, Wire::In), vec![Name::KI(i, j)], Name::FI(i, j, Wire::Out))
        }
        _ => return None,
    })
}

/// The eight subkeys in a row of the key schedule's table, such as `KLi1`. A PDF's `KIi` may come out as `Kli`, and
/// that as `KLi`: the true KL rows come before the KO rows.
fn subkey_row(token: &Token, after_ko: bool) -> Option<[Name; 8]> {
    let ([b'K', kind, b'i', j] | [b'K', kind, b'i', b'.', j]) = *token.text.as_bytes() else { return None };
    let (subkey, most): (fn(u8, u8) -> Name, _) = match kind {
        b'L' if !after_ko => (Name::KL, 2),
        b'O' | b'0' => (Name::KO, 3),
        b'I' | b'l' | b'1' | b'L' => (Name::KI, 3),
        _ => return None,
    };
    index(j, most).map(|j| [1, 2, 3, 4, 5, 6, 7, 8].map(|i| subkey(i, j)))
}

fn holds_a_set(tokens: &[Token]) -> bool {
    could_be_a_set(tokens.iter().filter(|token| token.is_hexish()).map(Token::len))
}

impl<'a> Walk<'a, '_> {
    /// The next `count` words after `skip`, if all could be values.
    pub(super) fn values(&self, skip: usize, count: usize) -> Option<Vec<Printed<'a>>> {
        let tokens = self.tokens.get(self.state.at + skip..self.state.at + skip + count)?;
        let is_value =
            |token: &Token| token.is_hexish() && token.follow != Follow::Parenthesis && token.index.is_none();
        tokens.iter().all(is_value).then(|| tokens.iter().map(Token::printed).collect())
    }

    fn claim(&mut self, name: Name, printed: Printed<'a>, beside: Option<Name>) {
        self.sets.push(Entry {
            sense: Sense::exactly(Meaning::Value(name.into())),
            printed,
            beside,
            ..Entry::default()
        });
    }

    /// Names the values of a line of one of the documents' tables, and moves past its `words`.
    pub(super) fn tabulate(&mut self, names: &[Name], values: Vec<Printed<'a>>, words: usize) -> bool {
        for (&name, value) in names.iter().zip(values) {
            self.claim(name, value, None);
        }
        self.sets.open.tabular = true;
        (self.state.memory.tabular, self.state.at) = (true, self.state.at + words);
        true
    }

    /// `FL1(input, keys)->output` and its like.
    pub(super) fn function(&mut self) -> bool {
        let Some((input, keys, output)) = function(&self.tokens[self.state.at]) else { return false };
        let arrow = (1..=1 + keys.len()).find(|&k| self.ahead(k).is_some_and(|token| token.follow == Follow::Arrow));
        let Some((arrow, mut values)) = arrow.and_then(|arrow| Some((arrow, self.values(1, arrow + 1)?))) else {
            return false;
        };
        let arguments: Vec<_> = values.drain(1..arrow).collect();
        if arguments.len() == keys.len() {
            for (key, value) in keys.into_iter().zip(arguments) {
                self.claim(key, value, Some(input));
            }
        }
        self.state.memory.fi = if let Name::FI(i, j, _) = input { Some((i, j)) } else { None };
        self.tabulate(&[input, output], values, arrow + 2)
    }

    /// The six values of FI's seven or nine path.
    pub(super) fn path(&mut self) -> bool {
        let (wire, (i, j)): (fn(u8) -> Wire, _) = match self.state.memory.fi {
            Some(fi) if self.says(0, "seven") => (Wire::Seven, fi),
            Some(fi) if self.says(0, "nine") => (Wire::Nine, fi),
            _ => return false,
        };
        self.values(1, 6)
            .is_some_and(|values| self.tabulate(&[0, 1, 2, 3, 4, 5].map(|n| Name::FI(i, j, wire(n))), values, 7))
    }

    pub(super) fn subkeys(&mut self) -> bool {
        let rows = self.state.memory.subkey_rows;
        let Some(names) = subkey_row(&self.tokens[self.state.at], rows % SUBKEY_ROWS >= ROWS_BEFORE_KI) else {
            return false;
        };
        let Some(values) = self.values(1, 8).filter(|values| values.iter().all(|value| value.len() < size::LONG))
        else {
            return false;
        };
        self.state.memory.subkey_rows += 1;
        self.tabulate(&names, values, 9)
    }

    /// After the key schedule or a round, the documents print the block as its two halves.
    pub(super) fn halves(&mut self, sense: &Sense, printed: &Printed<'a>) -> bool {
        let memory = &self.state.memory;
        let is_block = memory.tabular
            && printed.parts.len() == 2
            && printed.len() < size::DECIMAL_BLOCK
            && memory.has(Param::Key)
            && !memory.has(Param::Count)
            && !memory.has(Param::Iv);
        let is_output = match sense.meaning {
            Some(Meaning::Input(Param::Input)) if is_block => false,
            Some(Meaning::Result) if is_block => true,
            _ => return false,
        };
        let i = if is_output == memory.decrypts { 0 } else { 8 };
        self.tabulate(&[Name::L(i), Name::R(i)], printed.parts.clone(), 0)
    }

    /// TS 55.217 follows a result with the same in binary.
    pub(super) fn again_in_binary(&mut self, sense: Sense) {
        let is_copy =
            |next: &&Token| next.text.len() > BINARY_BLOCK && next.text.bytes().all(|c| matches!(c, b'0' | b'1'));
        let is_after_hex = self.tokens[self.state.at - 1].class == Class::Marked;
        if is_after_hex
            && sense.is(Meaning::is_result)
            && let Some(again) = self.ahead(0).filter(is_copy)
        {
            let column = self.state.at as u64;
            self.sets.push(Entry { sense, column, printed: again.printed(), ..Entry::default() });
            self.state.at += 1;
        }
    }

    fn is_block(&self, k: usize) -> bool {
        self.ahead(k).is_some_and(|token| token.is_hexish() && token.len().abs_diff(size::BLOCK) <= size::SLIP)
    }

    /// The block number of a keystream row that starts `k` words on.
    pub(super) fn row_number(&self, k: usize) -> Option<usize> {
        let memory = &self.state.memory;
        let number = self.ahead(k)?.text;
        if number.len() > size::SUBKEY || !self.is_block(k + 1) || !self.is_block(k + 2) {
            return None;
        }
        let in_a_chain = memory.data_column.is_some()
            || [Param::Count, Param::Iv, Param::Kc, Param::Cc].iter().any(|&param| memory.has(param));
        if in_a_chain || memory.tabular || self.follows_heading(k) { number.parse().ok() } else { None }
    }

    fn follows_heading(&self, k: usize) -> bool {
        self.tokens[..self.state.at + k].last().is_some_and(|before| before.is_any(&["keystream", "data"]))
    }

    /// A row of a block table.
    pub(super) fn block_row(&mut self) -> bool {
        let memory = &self.state.memory;
        let is_f9 = memory.mac_rows.is_some()
            || (memory.has(Param::Fresh)
                && self.starts_line(0)
                && self.starts_line(4)
                && self.state.pending.words.end != self.state.at);
        if is_f9 && (0..4).all(|k| self.is_block(k)) {
            let n = memory.mac_rows.unwrap_or(0);
            self.state.memory.mac_rows = Some(n + 1);
            let names = [Wire::Data, Wire::In, Wire::Out, Wire::Sum].map(|wire| Name::Block(n, wire));
            return self.values(0, 4).is_some_and(|values| self.tabulate(&names, values, 4));
        }
        let Some(n) = self.row_number(0) else { return false };
        if !(self.starts_line(0) || memory.tabular || self.follows_heading(0)) {
            return false;
        }
        let has_data = memory.data_column.unwrap_or(!self.starts_line(3))
            && self.row_number(3).is_none()
            && self.values(3, 1).is_some();
        let count = 2 + usize::from(has_data);
        if self.is_block(1 + count) && !self.starts_line(1 + count) {
            return false;
        }
        let names = [Wire::In, Wire::Out, Wire::Data].map(|wire| Name::Block(n, wire));
        self.values(1, count).is_some_and(|values| self.tabulate(&names, values, 1 + count))
    }

    /// A bracket that opens a line may start a row of a program's table, such as `("2BD6…", 0x24F20F, "889E…"),`.
    pub(super) fn bracketed_row(&mut self) {
        if !self.starts_line(0) {
            return;
        }
        let gap = |k: usize| {
            let at = self.state.at + k;
            &self.log[at.checked_sub(1).map_or(0, |before| self.tokens[before].end())..self.tokens[at].start]
        };
        let opens = |k: usize| {
            self.starts_line(k)
                && gap(k)
                    .split('\n')
                    .skip(usize::from(self.state.at + k > 0))
                    .any(|line| line.trim_start().starts_with(['(', '{']))
        };
        let closes = |k: usize| self.starts_line(k) && gap(k).contains([')', '}']);
        if opens(0) {
            let length =
                (1..LONGEST_ROW).take_while(|&k| self.ahead(k).is_some() && !opens(k) && !closes(k)).count() + 1;
            let is_a_row = holds_a_set(&self.tokens[self.state.at..self.state.at + length]);
            if is_a_row {
                self.sets.row(self.state.row.is_none());
            }
            self.state.row = is_a_row.then_some(0);
        } else if closes(0) {
            self.state.row = None;
        }
        // So may each call of one function.
        let token = &self.tokens[self.state.at];
        if token.follow == Follow::Parenthesis && !token.is_hexish() {
            let length = (1..LONGEST_ROW).take_while(|&k| self.ahead(k).is_some() && !self.starts_line(k)).count() + 1;
            let arguments = &self.tokens[self.state.at + 1..self.state.at + length];
            if holds_a_set(arguments)
                && arguments.len() >= *COLUMNS.start()
                && self.state.call.replace(token.text) == Some(token.text)
            {
                self.sets.part();
            }
        }
    }

    /// A header such as `key input output`, or a row under it, which is a whole set.
    pub(super) fn table_row(&mut self) -> bool {
        let line_from = |from: usize| {
            let end = (from + 1..=from + COLUMNS.end()).find(|&k| self.starts_line(k))?;
            self.tokens.get(self.state.at + from..self.state.at + end)
        };
        let Some(cells) =
            self.starts_line(0).then(|| line_from(0)).flatten().filter(|cells| COLUMNS.contains(&cells.len()))
        else {
            return false;
        };
        let is_row = |row: &[Token], columns: usize| {
            row.len() == columns && holds_a_set(row) && row.iter().all(|cell| !cell.assigns())
        };
        let is_heading = |cell: &Token| {
            cell.follow == Follow::Nothing
                && cell.text.starts_with(char::is_alphabetic)
                && (!cell.is_hexish() || cell.len() < size::SUBKEY)
        };
        if is_row(cells, self.state.header.len()) {
            self.sets.part();
            for (label, cell) in self.state.header.clone().into_iter().zip(cells) {
                let sense = self.sense(label);
                self.sets.cell(label.into(), sense, std::slice::from_ref(cell), Printed::default());
            }
        } else if cells.iter().all(is_heading)
            && line_from(cells.len()).is_some_and(|row| is_row(row, cells.len()))
            && cells.iter().all(|cell| !cell.is_any(&["blkcnt", "round"]))
        {
            self.state.header = cells.iter().map(|cell| cell.text).collect();
        } else {
            return false;
        }
        self.state.at += cells.len();
        true
    }
}
