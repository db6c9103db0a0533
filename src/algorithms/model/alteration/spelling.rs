//! An alteration as links and exports write it: `rounds=3`, `without=s7,fl` and `s9=19E:000,003:1FF`.

use super::{Alteration, Part, ROUNDS};
use crate::trace::Sbox;
use crate::wording::excerpt;

/// What is wrong with a parameter's text. Each follows a quotation of that text.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum AlterationError {
    #[error("is not a number from 1 to {ROUNDS}")]
    Rounds,
    #[error("has “{0}”, which is none of s7, s9, fl, feedback and counter")]
    Part(String),
    #[error("has “{}”, which is not two hex numbers from 0 to {} with a colon between", .1, last_index(*.0))]
    Entry(Sbox, String),
    #[error("gives entry {0} twice")]
    Repeated(String),
}

fn last_index(sbox: Sbox) -> String {
    format!("{:X}", sbox.table().len() - 1)
}

/// An index of `sbox`, or what an entry holds, from hex.
pub(crate) fn read_entry(sbox: Sbox, text: &str) -> Option<u16> {
    let text = text.trim().to_ascii_lowercase();
    let digits = Some(text.strip_prefix("0x").unwrap_or(&text)).filter(|digits| !digits.starts_with('+'))?;
    u16::from_str_radix(digits, 16).ok().filter(|&number| usize::from(number) < sbox.table().len())
}

fn items(list: &str) -> impl Iterator<Item = &str> {
    list.split(',').map(str::trim).filter(|item| !item.is_empty())
}

impl Alteration {
    /// Takes up one parameter of a link, whole or not at all, and says whether it is one of an alteration's.
    pub fn read(&mut self, name: &str, text: &str) -> Result<bool, AlterationError> {
        match name {
            "rounds" => {
                let rounds = text.parse().ok().filter(|rounds| (1..=ROUNDS).contains(rounds));
                self.rounds = rounds.ok_or(AlterationError::Rounds)?;
            }
            "without" => {
                let part = |item: &str| item.parse::<Part>().map_err(|_| AlterationError::Part(excerpt(item, 20)));
                for part in items(text).map(part).collect::<Result<Vec<_>, _>>()? {
                    self.off[part as usize] = true;
                }
            }
            "s7" => self.read_entries(Sbox::S7, text)?,
            "s9" => self.read_entries(Sbox::S9, text)?,
            _ => return Ok(false),
        }
        Ok(true)
    }

    fn read_entries(&mut self, sbox: Sbox, text: &str) -> Result<(), AlterationError> {
        let mut entries = Vec::<(u16, u16)>::new();
        for item in items(text) {
            let entry =
                item.split_once(':').and_then(|(index, held)| read_entry(sbox, index).zip(read_entry(sbox, held)));
            let (index, held) = entry.ok_or_else(|| AlterationError::Entry(sbox, excerpt(item, 20)))?;
            if entries.iter().any(|&(known, _)| known == index) {
                return Err(AlterationError::Repeated(sbox.hex(index)));
            }
            entries.push((index, held));
        }
        for (index, held) in entries {
            self.set_entry(sbox, index, held);
        }
        Ok(())
    }

    /// The name and the text of each parameter that differs from the standard.
    pub fn parameters(&self) -> Vec<(&'static str, String)> {
        let entries = |sbox: Sbox| {
            self.entries(sbox).map(|(index, held)| format!("{}:{}", sbox.hex(index), sbox.hex(held))).collect()
        };
        let lists: [(_, Vec<String>); 4] = [
            ("rounds", (self.rounds < ROUNDS).then(|| self.rounds.to_string()).into_iter().collect()),
            ("without", self.parts_off().map(|part| part.to_string()).collect()),
            ("s7", entries(Sbox::S7)),
            ("s9", entries(Sbox::S9)),
        ];
        lists.into_iter().filter(|(_, list)| !list.is_empty()).map(|(name, list)| (name, list.join(","))).collect()
    }
}
