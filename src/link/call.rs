//! The links to a call and to the page that deciphers a capture. Their inputs are read later, as a form's are.

use super::{LinkError, escaped};
use crate::radio::System;
use crate::wording::{excerpt, listed};
use std::fmt::Write;
use std::str::FromStr;
use strum::VariantArray;

/// More than there are bits on the air in any call.
const MOST_NOISE: usize = 6000;

/// What a call can show, in the order in which it happens. No system has them all.
#[derive(
    Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, strum::EnumString, strum::IntoStaticStr, VariantArray,
)]
#[strum(serialize_all = "kebab-case")]
pub(crate) enum CallStop {
    #[default]
    Parties,
    Challenge,
    Keys,
    Response,
    Mode,
    Counters,
    Sms,
    Mac,
    Frame,
    Fire,
    Convolution,
    Interleaving,
    Air,
    Receiver,
    Forgery,
    FalseStation,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::EnumString, strum::IntoStaticStr, VariantArray)]
#[strum(serialize_all = "lowercase")]
pub(crate) enum CallField {
    Text,
    K,
    Opc,
    Rand,
    Sqn,
    Amf,
    Fn,
    Iov,
    Lfn,
    Oc,
    Start,
    Sn,
    Fresh,
}

/// A departure from what a stop shows at first. Each acts only at the stops that offer it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::EnumString, strum::IntoStaticStr, VariantArray)]
#[strum(serialize_all = "lowercase")]
pub(crate) enum Spoil {
    /// The SIM's K has a wrong bit.
    Sim,
    /// The receiver has one of these three wrong.
    Key,
    Counter,
    Direction,
    /// The forger leaves the FCS alone.
    Unmended,
    /// The real network stands in the false one's place.
    Genuine,
}

/// All of a call but its stop.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct CallSetup {
    pub system: System,
    texts: [String; CallField::VARIANTS.len()],
    /// Whether 2G ciphers with A5/4 or GEA4.
    pub has_long_key: bool,
    pub spoils: Vec<Spoil>,
    /// The bits that are flipped on the air, counting through all that is sent.
    pub noise: Vec<usize>,
    /// The burst or PDU on show, counting from 0.
    pub unit: usize,
}

/// What a capture is deciphered with, as it was typed.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct CaptureSetup {
    pub system: System,
    pub kc: String,
    pub direction: String,
    pub iov: String,
    pub oc: String,
}

impl CallField {
    /// The subscriber and the challenge are those of MILENAGE's first test set.
    fn example(self) -> &'static str {
        match self {
            Self::Text => "HELLO",
            Self::K => "465B5CE8B199B49FAA5F0A2EE238A6BC",
            Self::Opc => "CD63CB71954A9F4E48A5994E37A02BAF",
            Self::Rand => "23553CBE9637A89D218AE64DAE47BF35",
            Self::Sqn => "FF9BB4D0B607",
            Self::Amf => "B9B9",
            Self::Fn => "1567383",
            Self::Iov | Self::Oc | Self::Start => "0",
            Self::Lfn | Self::Sn => "5",
            Self::Fresh => "05D2EC49",
        }
    }
}

pub(super) fn unexpected(name: &'static str, text: &str, expected: impl Into<String>) -> LinkError {
    LinkError::Parameter { name, text: excerpt(text, 40), expected: expected.into() }
}

/// One of `T`'s variants, by its name.
fn variant<T>(name: &'static str, text: &str) -> Result<T, LinkError>
where
    T: FromStr + VariantArray + Copy + Into<&'static str>,
{
    let names = || T::VARIANTS.iter().map(|&variant| variant.into()).collect::<Vec<&str>>();
    text.parse().map_err(|_| unexpected(name, text, format!("one of {}", listed(&names()))))
}

/// Adds `item` if it is missing, and else takes it out.
pub(crate) fn toggle<T: PartialEq>(list: &mut Vec<T>, item: T) {
    match list.iter().position(|known| *known == item) {
        Some(place) => _ = list.remove(place),
        None => list.push(item),
    }
}

impl Default for CallSetup {
    fn default() -> Self {
        Self {
            system: System::default(),
            texts: std::array::from_fn(|place| CallField::VARIANTS[place].example().to_owned()),
            has_long_key: false,
            spoils: Vec::new(),
            noise: Vec::new(),
            unit: 0,
        }
    }
}

impl CallSetup {
    pub(super) fn parse(pairs: Vec<(String, String)>) -> Result<(Self, CallStop), LinkError> {
        let (mut setup, mut stop) = (Self::default(), CallStop::default());
        for (name, text) in pairs {
            let items = || text.split(',').filter(|item| !item.is_empty()).take(MOST_NOISE);
            match name.as_str() {
                "system" => setup.system = variant("system", &text)?,
                "stop" => stop = variant("stop", &text)?,
                "klen" if text == "64" || text == "128" => setup.has_long_key = text == "128",
                "klen" => return Err(unexpected("klen", &text, "64 or 128")),
                "spoil" => {
                    let named: Vec<Spoil> = items().map(|item| variant("spoil", item)).collect::<Result<_, _>>()?;
                    setup.spoils = Spoil::VARIANTS.iter().copied().filter(|spoil| named.contains(spoil)).collect();
                }
                "noise" => {
                    for item in items() {
                        let bit = item.parse().map_err(|_| unexpected("noise", item, "the number of a bit"))?;
                        toggle(&mut setup.noise, bit);
                    }
                }
                "unit" => setup.unit = text.parse().map_err(|_| unexpected("unit", &text, "a number"))?,
                _ => setup.type_text(name.parse().map_err(|_| LinkError::NoSuchParameter(excerpt(&name, 40)))?, text),
            }
        }
        Ok((setup, stop))
    }

    pub fn text(&self, field: CallField) -> &str {
        &self.texts[field as usize]
    }

    pub fn type_text(&mut self, field: CallField, text: String) {
        self.texts[field as usize] = text;
    }

    pub fn has(&self, spoil: Spoil) -> bool {
        self.spoils.contains(&spoil)
    }

    /// The bits of one system's air mean nothing in another's.
    pub fn set_system(&mut self, system: System) {
        if system != self.system {
            (self.system, self.noise, self.unit) = (system, Vec::new(), 0);
        }
    }

    /// The same, with the example's message, keys and counters.
    pub fn without_inputs(&self) -> Self {
        Self { texts: Self::default().texts, ..self.clone() }
    }

    /// Takes up the texts in which `edited` differs from `before`.
    pub fn take_edits(&mut self, before: &Self, edited: &Self) {
        for &field in CallField::VARIANTS.iter().filter(|&&field| edited.text(field) != before.text(field)) {
            self.type_text(field, edited.text(field).to_owned());
        }
    }

    /// Whether the message, a key or a counter is the user's own.
    pub fn has_inputs(&self) -> bool {
        self.texts != Self::default().texts
    }

    pub fn link(&self, stop: CallStop) -> String {
        let mut link = format!("#/call?system={}", <&str>::from(self.system));
        let mut add = |name: &str, text: &str| _ = write!(link, "&{name}={text}");
        for &field in CallField::VARIANTS.iter().filter(|&&field| self.text(field) != field.example()) {
            add(field.into(), &escaped(self.text(field)));
        }
        let settings = [
            ("klen", if self.has_long_key { "128".into() } else { String::new() }),
            ("spoil", self.spoils.iter().map(|&spoil| spoil.into()).collect::<Vec<&str>>().join(",")),
            ("noise", self.noise.iter().map(usize::to_string).collect::<Vec<_>>().join(",")),
            ("unit", if self.unit > 0 { self.unit.to_string() } else { String::new() }),
            ("stop", <&str>::from(stop).into()),
        ];
        for (name, text) in settings.iter().filter(|(_, text)| !text.is_empty()) {
            add(name, text);
        }
        link
    }
}

impl Default for CaptureSetup {
    fn default() -> Self {
        Self { system: System::Gsm, kc: String::new(), direction: "1".into(), iov: "0".into(), oc: "0".into() }
    }
}

impl CaptureSetup {
    pub(super) fn parse(pairs: Vec<(String, String)>) -> Result<Self, LinkError> {
        let mut setup = Self::default();
        for (name, text) in pairs.into_iter().filter(|(_, text)| !text.is_empty()) {
            match name.as_str() {
                "system" => {
                    let system = text.parse().ok().filter(|&system| system != System::Umts);
                    setup.system = system.ok_or_else(|| unexpected("system", &text, "gsm or gprs"))?;
                }
                "kc" => setup.kc = text,
                "direction" => setup.direction = text,
                "iov" => setup.iov = text,
                "oc" => setup.oc = text,
                _ => return Err(LinkError::NoSuchParameter(excerpt(&name, 40))),
            }
        }
        Ok(setup)
    }

    pub fn without_inputs(&self) -> Self {
        Self { system: self.system, direction: self.direction.clone(), ..Self::default() }
    }

    pub fn link(&self) -> String {
        let [kc, direction, iov, oc] = [&self.kc, &self.direction, &self.iov, &self.oc].map(|text| escaped(text));
        let counters = if self.system == System::Gprs { format!("&iov={iov}&oc={oc}") } else { String::new() };
        format!("#/decipher?system={}&kc={kc}&direction={direction}{counters}", <&str>::from(self.system))
    }
}
