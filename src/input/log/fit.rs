//! Which of an algorithm's fields a label can stand for. Logs call the key and the data by several names.

use super::meaning::Meaning::{self, Cipher, Input, Plain};
use crate::algorithms::Algorithm;
use crate::trace::{Name, Param};

/// The meanings that can give one field, in tiers. A later tier counts only where the log has none of an earlier one.
#[derive(Clone, Copy)]
pub(crate) struct Aliases {
    param: Param,
    /// The tiers, if there are more than the field's own name.
    tiers: &'static [&'static [Meaning]],
}

impl Aliases {
    pub fn of(algorithm: Algorithm, param: Param) -> Self {
        use Param::{Bearer, Burst, Cb, Cc, Cd, Ck, Cl, Count, Data, Direction, Fn, Frame, Iv, Kc, Key, Length, M};
        let tiers: &[&[Meaning]] = match (algorithm, param) {
            (Algorithm::F8, Key) | (_, Ck) => &[&[Input(Ck)], &[Input(Key)]],
            (_, Key) => &[&[Input(Key)], &[Input(Ck)]],
            (_, Kc) => &[&[Input(Kc)], &[Input(Key)], &[Input(Ck)]],
            (Algorithm::Kasumi, Param::Input) => &[&[Input(Param::Input), Input(Data), Plain, Cipher]],
            (_, Param::Input) => &[&[Input(Param::Input)], &[Input(Iv), Input(Count), Input(Cc)]],
            (Algorithm::F9, Data) => &[&[Input(Data), Plain], &[Input(Param::Input)]],
            (_, Data) => &[&[Input(Data), Plain, Cipher], &[Input(Param::Input)]],
            (_, Burst) => &[&[Input(Burst), Input(Data), Plain, Cipher], &[Input(Param::Input)]],
            (Algorithm::A53Gsm | Algorithm::A53Ecsd, Count) => &[&[Input(Count)], &[Input(Cc)]],
            (_, Fn) => &[&[Input(Fn)], &[Input(Frame)]],
            (_, Cc) => &[&[Input(Cc)], &[Input(Count)]],
            (_, Cb) => &[&[Input(Cb)], &[Input(Bearer)]],
            (_, Cd) => &[&[Input(Cd)], &[Input(Direction)]],
            (_, Cl) => &[&[Input(Cl)], &[Input(Length)]],
            (_, M) => &[&[Input(M)], &[Input(Length)]],
            _ => &[],
        };
        Self { param, tiers }
    }

    /// The tier that `meaning` is in, counting from 0.
    pub fn tier(self, meaning: Option<Meaning>) -> Option<usize> {
        let meaning = meaning?;
        self.tiers.iter().position(|tier| tier.contains(&meaning)).or((meaning == Input(self.param)).then_some(0))
    }

    pub fn has(self, meaning: Option<Meaning>) -> bool {
        self.tier(meaning).is_some()
    }

    /// Whether `meaning` is the field's under a name that it has in the specifications.
    pub fn has_by_name(self, meaning: Option<Meaning>) -> bool {
        self.tier(meaning).is_some_and(|tier| tier == 0 || meaning.is_some_and(Meaning::is_key))
    }
}

/// The name of an input that a run works out for itself, as A5/3 does KGCORE's.
pub(crate) fn name_for(param: Param) -> Name {
    match param {
        Param::Ck | Param::Key => Name::CK,
        Param::Ca => Name::CA,
        Param::Cb => Name::CB,
        Param::Cc => Name::CC,
        Param::Cd => Name::CD,
        Param::Cl => Name::CL,
        _ => Name::Param(param),
    }
}

/// Those of a record's `meanings` that `algorithm` has no use for.
pub(crate) fn misfits(algorithm: Algorithm, meanings: &[Meaning]) -> Vec<Meaning> {
    use Algorithm::{A53Ecsd, A53Gsm, F8, F9, Gea3, Kasumi};
    let is_taken =
        |meaning| algorithm.fields().iter().any(|field| Aliases::of(algorithm, field.param).has(Some(meaning)));
    let has_its_key = meanings.iter().any(|&meaning| meaning.is_key() && is_taken(meaning));
    let fits = |meaning: Meaning| match meaning {
        Input(_) | Plain | Cipher if meaning.is_setting() || is_taken(meaning) => true,
        _ if meaning.is_key() => has_its_key,
        Input(Param::Iv) => algorithm == F9,
        Input(Param::Ca | Param::Cb | Param::Cc | Param::Cd | Param::Ce) => {
            matches!(algorithm, A53Gsm | A53Ecsd | Gea3 | F8)
        }
        Input(Param::Frame) => true,
        Input(_) | Plain | Cipher => false,
        Meaning::Decrypted | Meaning::Keystream if algorithm == F9 => false,
        Meaning::Keystream => algorithm != Kasumi,
        Meaning::Iterated(_) => algorithm == Kasumi,
        Meaning::Value(path) => match path.name {
            Name::Block1 | Name::Block2 => matches!(algorithm, A53Gsm | A53Ecsd),
            Name::FinalIn | Name::FinalOut => algorithm == F9,
            Name::Block(..) | Name::AInitial | Name::AModified | Name::KeyModified => algorithm != Kasumi,
            _ => true,
        },
        Meaning::Each(_) | Meaning::Decrypted | Meaning::Result | Meaning::Ignored => true,
    };
    meanings.iter().copied().filter(|&meaning| !fits(meaning)).collect()
}
