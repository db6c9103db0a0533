//! The link to the map.

use super::call::unexpected;
use super::{LinkError, escaped};
use crate::algorithms::Algorithm;

#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::Display, strum::EnumString)]
#[strum(serialize_all = "lowercase")]
pub(crate) enum MapPart {
    Journey,
    Family,
}

/// What a link leaves out stays as the map has it.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct MapSetup {
    pub cipher: Option<Algorithm>,
    pub text: Option<String>,
    /// The one part that a tour's stop shows.
    pub part: Option<MapPart>,
}

impl MapSetup {
    /// Other parameters are passed over, as they were before the map had any.
    pub(super) fn parse(pairs: Vec<(String, String)>) -> Result<Self, LinkError> {
        let mut setup = Self::default();
        for (name, text) in pairs {
            match name.as_str() {
                "cipher" => {
                    use Algorithm::{A53Ecsd, A53Gsm, F8, Gea3};
                    let cipher = Algorithm::parse(&text).filter(|found| matches!(found, F8 | A53Gsm | A53Ecsd | Gea3));
                    setup.cipher =
                        Some(cipher.ok_or_else(|| unexpected("cipher", &text, "f8, a53-gsm, a53-ecsd or gea3"))?);
                }
                "part" => setup.part = Some(text.parse().map_err(|_| unexpected("part", &text, "journey or family"))?),
                "text" => setup.text = Some(text),
                _ => {}
            }
        }
        Ok(setup)
    }

    pub fn link(&self) -> String {
        let parameters = [
            self.cipher.map(|cipher| format!("cipher={}", cipher.id())),
            self.text.as_ref().map(|text| format!("text={}", escaped(text))),
            self.part.map(|part| format!("part={part}")),
        ];
        let query = parameters.into_iter().flatten().collect::<Vec<_>>().join("&");
        if query.is_empty() { "#/map".into() } else { format!("#/map?{query}") }
    }
}
