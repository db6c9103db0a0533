//! The documents' tables and function lines, whose values are named by where they stand.

use super::{Reader, printed};
use crate::input::log::Printed;
use crate::input::log::labels::{Label, function, label, subkey_row};
use crate::input::log::tokens::{Follow, Token};
use crate::trace::{Name, Param, Wire};

impl<'a> Reader<'a, '_> {
    /// Names the values of a line of one of the documents' tables, and moves past its `words`.
    pub(super) fn tabulate(&mut self, names: &[Name], values: Vec<Printed<'a>>, words: usize) -> bool {
        for (&name, value) in names.iter().zip(values) {
            self.claim(name, value, None);
        }
        (self.set.tabular, self.at) = (true, self.at + words);
        true
    }

    /// `FL1(input, keys)->output` and its like.
    pub(super) fn function(&mut self) -> bool {
        let Some((input, keys, output)) = function(&self.tokens[self.at]) else { return false };
        let Some(arrow) =
            (1..=1 + keys.len()).find(|&k| self.ahead(k).is_some_and(|token| token.follow == Follow::Arrow))
        else {
            return false;
        };
        let Some(mut values) = self.values(1, arrow + 1) else { return false };
        let arguments: Vec<_> = values.drain(1..arrow).collect();
        if arguments.len() == keys.len() {
            for (key, value) in keys.into_iter().zip(arguments) {
                self.claim(key, value, Some(input));
            }
        }
        self.memory.fi = if let Name::FI(i, j, _) = input { Some((i, j)) } else { None };
        self.tabulate(&[input, output], values, arrow + 2)
    }

    /// The six values of FI's seven or nine path.
    pub(super) fn path(&mut self) -> bool {
        let Some((i, j)) = self.memory.fi.filter(|_| self.says(0, "seven") || self.says(0, "nine")) else {
            return false;
        };
        let wire = if self.says(0, "seven") { Wire::Seven } else { Wire::Nine };
        self.values(1, 6)
            .is_some_and(|values| self.tabulate(&[0, 1, 2, 3, 4, 5].map(|n| Name::FI(i, j, wire(n))), values, 7))
    }

    pub(super) fn subkeys(&mut self) -> bool {
        let has = |name: Name| self.set.claims.iter().rev().take(64).any(|claim| claim.path.name == name);
        let token = &self.tokens[self.at];
        let Some(names) =
            subkey_row(token, true).and_then(|_| subkey_row(token, has(Name::KO(8, 3)) && has(Name::KL(8, 2))))
        else {
            return false;
        };
        self.values(1, 8).is_some_and(|values| self.tabulate(&names, values, 9))
    }

    fn is_block(&self, k: usize) -> bool {
        self.ahead(k).is_some_and(|token| (14..=18).contains(&token.digits().len()) && token.is_hexish())
    }

    /// The block number of a keystream row that starts `k` words on.
    pub(super) fn row_number(&self, k: usize) -> Option<usize> {
        self.ahead(k)
            .filter(|token| token.text.len() <= 4 && self.is_block(k + 1) && self.is_block(k + 2))?
            .text
            .parse()
            .ok()
    }

    /// A row of a block table.
    pub(super) fn row(&mut self) -> bool {
        let is_f9 = self.memory.mac_rows.is_some()
            || (self.set.has(Param::Fresh) && self.starts_line(0) && self.starts_line(4));
        if is_f9 && (0..4).all(|k| self.is_block(k)) {
            let n = self.memory.mac_rows.unwrap_or(0);
            self.memory.mac_rows = Some(n + 1);
            let names = [Wire::Data, Wire::In, Wire::Out, Wire::Sum].map(|wire| Name::Block(n, wire));
            return self.values(0, 4).is_some_and(|values| self.tabulate(&names, values, 4));
        }
        let Some(n) = self.row_number(0).filter(|_| self.starts_line(0) || self.set.tabular || self.follows_heading())
        else {
            return false;
        };
        let has_data = self.memory.data_column.unwrap_or(!self.starts_line(3))
            && self.row_number(3).is_none()
            && self.values(3, 1).is_some();
        let count = 2 + usize::from(has_data);
        if self.is_block(1 + count) && !self.starts_line(1 + count) {
            return false;
        }
        let names = [Wire::In, Wire::Out, Wire::Data].map(|wire| Name::Block(n, wire));
        self.values(1, count).is_some_and(|values| self.tabulate(&names, values, 1 + count))
    }

    /// A header such as `key,input,output`, or a row under it, which is a whole set.
    pub(super) fn record(&mut self) -> bool {
        const MOST_COLUMNS: usize = 12;
        let Some(count) = self.starts_line(0).then(|| (1..=MOST_COLUMNS).find(|&k| self.starts_line(k))).flatten()
        else {
            return false;
        };
        let cells = &self.tokens[self.at..self.at + count];
        if count == self.header.len() && cells.iter().all(Token::is_hexish) {
            if self.memory.has_result {
                self.end_set();
            }
            for (label, cell) in self.header.clone().into_iter().zip(cells) {
                match label {
                    Label::Input(param) => self.input(param, printed(cell)),
                    Label::Value(path) => self.claim(path, printed(cell), None),
                    Label::Link(name) => self.claim(name, printed(cell), None),
                    Label::KeyAgain | Label::FinalStep => {}
                }
            }
        } else {
            let labels = (0..count)
                .map_while(|k| label(&cells[k..=k]).filter(|_| count > 2 && cells[k].follow == Follow::Nothing));
            let header: Vec<_> = labels.map(|(label, _)| label).collect();
            if header.len() < count {
                return false;
            }
            self.header = header;
        }
        self.at += count;
        true
    }

    fn follows_heading(&self) -> bool {
        self.at > 0 && ["keystream", "data"].iter().any(|word| self.tokens[self.at - 1].is(word))
    }
}
