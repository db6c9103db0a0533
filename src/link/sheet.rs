//! The parts of a worksheet's link that are no inputs.

use super::call::unexpected;
use super::{LinkError, worksheet_link};
use crate::algorithms::{Algorithm, Inputs};
use crate::wording::listed;

type Pairs = Vec<(String, String)>;

/// The largest class. Every sheet is on the page at once, so that it can be printed.
pub(crate) const MOST_SHEETS: usize = 40;

/// What a worksheet asks for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::Display, strum::EnumString)]
#[strum(serialize_all = "lowercase")]
pub(crate) enum Scope {
    Round,
    Fl,
    Fi,
    Fo,
    Subkeys,
    Keystream,
    Mac,
    /// A5/3's COUNT.
    Count,
    /// GEA3's INPUT.
    Input,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct SheetOptions {
    /// `None` for the algorithm's first.
    pub scope: Option<Scope>,
    /// How many different sheets there are.
    pub sheets: usize,
    /// A link for students shows one sheet, counting from 1, and no answer keys.
    pub student: Option<usize>,
    /// Whether a blank page fills each sheet's last leaf.
    pub is_two_sided: bool,
}

impl Default for SheetOptions {
    fn default() -> Self {
        Self { scope: None, sheets: 1, student: None, is_two_sided: true }
    }
}

impl Scope {
    /// The scopes that an algorithm has. The first is its default.
    pub fn of(algorithm: Algorithm) -> &'static [Self] {
        match algorithm {
            Algorithm::Kasumi => &[Self::Round, Self::Fl, Self::Fi, Self::Fo, Self::Subkeys],
            Algorithm::F8 | Algorithm::Kgcore => &[Self::Keystream],
            Algorithm::F9 => &[Self::Mac],
            Algorithm::A53Gsm | Algorithm::A53Ecsd => &[Self::Keystream, Self::Count],
            Algorithm::Gea3 => &[Self::Keystream, Self::Input],
        }
    }

    fn read(text: &str, algorithm: Algorithm) -> Result<Self, LinkError> {
        let scopes = Self::of(algorithm);
        text.parse().ok().filter(|scope| scopes.contains(scope)).ok_or_else(|| {
            let names: Vec<_> = scopes.iter().map(Self::to_string).collect();
            unexpected("scope", text, format!("a scope of {}, which has {}", algorithm.title(), listed(&names)))
        })
    }
}

fn read_count(name: &'static str, text: &str) -> Result<usize, LinkError> {
    let count = text.parse().ok().filter(|count| (1..=MOST_SHEETS).contains(count));
    count.ok_or_else(|| unexpected(name, text, format!("a number from 1 to {MOST_SHEETS}")))
}

impl SheetOptions {
    pub(super) const NAMES: [&str; 4] = ["scope", "sheets", "student", "sides"];

    /// Takes its own parameters from `pairs`, and gives back the rest.
    pub(super) fn split(pairs: Pairs) -> Result<(Self, Pairs), LinkError> {
        // A missing or unknown algorithm is reported when the rest is read.
        let algorithm = pairs.iter().find(|(name, _)| name == "algorithm").and_then(|(_, id)| Algorithm::parse(id));
        let (mut options, mut rest) = (Self::default(), Pairs::new());
        for (name, text) in pairs {
            match name.as_str() {
                "scope" => options.scope = algorithm.map(|algorithm| Scope::read(&text, algorithm)).transpose()?,
                "sheets" => options.sheets = read_count("sheets", &text)?,
                "student" => options.student = Some(read_count("student", &text)?),
                "sides" if text == "1" || text == "2" => options.is_two_sided = text == "2",
                "sides" => return Err(unexpected("sides", &text, "1 or 2")),
                _ => rest.push((name, text)),
            }
        }
        Ok((options, rest))
    }

    /// The link to these sheets on `inputs`.
    pub fn link(self, inputs: &Inputs) -> String {
        let scope = self.scope.map(|scope| format!("&scope={scope}"));
        let sheets = (self.sheets > 1).then(|| format!("&sheets={}", self.sheets));
        let student = self.student.map(|student| format!("&student={student}"));
        let sides = (!self.is_two_sided).then(|| "&sides=1".into());
        [Some(worksheet_link(inputs)), scope, sheets, student, sides].into_iter().flatten().collect()
    }
}

#[cfg(test)]
mod tests {
    use crate::link::Link;

    #[test]
    fn a_bad_worksheet_link_names_its_cause() {
        for (query, cause) in [
            ("algorithm=a53-gsm&scope=fl", "scope: “fl” is not a scope of A5/3 GSM, which has keystream and count."),
            ("scope=all&algorithm=f9", "scope: “all” is not a scope of f9, which has mac."),
            ("algorithm=f8&sheets=0", "sheets: “0” is not a number from 1 to 40."),
            ("algorithm=f8&sheets=41", "sheets: “41” is not"),
            ("algorithm=f8&sheets=99999999999999999999999", "is not a number"),
            ("algorithm=f8&student=0", "student: “0” is not a number from 1 to 40."),
            ("algorithm=f8&sides=3", "sides: “3” is not 1 or 2."),
            ("scope=fl&key=0", "needs an “algorithm”"),
        ] {
            let message = Link::parse(&format!("#/worksheet?{query}")).unwrap_err().to_string();
            assert!(message.contains(cause), "{message}");
        }
    }
}
