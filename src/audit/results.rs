//! Finds a log's result where the log does not call it by its name.

use crate::algorithms::{Algorithm, Run};
use crate::input::log::{Claim, Hint, LoggedSet, Printed};
use crate::trace::{Bits, Name, Param, Wire};

/// Turns the set's unnamed results into claims.
pub(super) fn name_results(run: &Run, set: &mut LoggedSet) {
    set_expectations_aside(set);
    let keystream = keystream_claims(run, set);
    if !keystream.is_empty() {
        let lines: Vec<_> =
            set.loose.iter().filter(|loose| loose.hint == Hint::Keystream).map(|loose| loose.printed.line).collect();
        set.unread.retain(|line| lines.binary_search(line).is_err());
        set.loose.retain(|loose| loose.hint != Hint::Keystream);
        return set.claims.extend(keystream);
    }
    let bare = set.bare.as_ref().map(|bare| bare_claims(run, bare)).unwrap_or_default();
    if !bare.is_empty() {
        (set.loose, set.unread) = (Vec::new(), Vec::new());
        set.claims.extend(bare);
    }
}

/// A failing test prints the right result beside its own. Only its own says anything of the program.
fn set_expectations_aside(set: &mut LoggedSet) {
    let Some(expected) = set.loose.iter().find(|loose| loose.hint == Hint::Expected) else { return };
    let digits = expected.printed.digits.len();
    let has_its_own = set.claims.iter().any(|claim| claim.path.name.is_result())
        || set
            .loose
            .iter()
            .any(|loose| loose.hint != Hint::Expected && loose.printed.digits.len().abs_diff(digits) <= 1);
    set.loose.retain(|loose| !has_its_own || loose.hint != Hint::Expected);
}

/// f8's whole keystream, block by block. Its result is the ciphertext, which the keystream must not be taken for.
fn keystream_claims<'a>(run: &Run, set: &LoggedSet<'a>) -> Vec<Claim<'a>> {
    let mut pieces =
        set.loose.iter().filter(|loose| loose.hint == Hint::Keystream).map(|loose| &loose.printed).peekable();
    let Some(&first) = pieces.peek().filter(|_| run.algorithm() == Algorithm::F8 && !set.tabular) else {
        return Vec::new();
    };
    let data = run.inputs().bits(Param::Data);
    let digits: String = pieces.map(|piece| &*piece.digits).collect();
    let whole = |bits: &Bits| (data.len()..=data.len().next_multiple_of(64)).contains(&bits.len());
    let Some(keystream) = Bits::from_hex(&digits).filter(whole) else { return Vec::new() };
    let claim = |n: usize| {
        // Of a last block that is cut short, only the bits that cipher the data can be compared.
        let (wire, bits) = if keystream.len() >= 64 * n + 64 {
            (Wire::Out, keystream.slice(64 * n, 64))
        } else {
            (Wire::Data, keystream.slice(0, data.len()).xor(&data).slice(64 * n, data.len() - 64 * n))
        };
        Claim {
            path: Name::Block(n, wire).into(),
            printed: Printed { digits: bits.to_string().into(), ..first.clone() },
            beside: None,
        }
    };
    (0..run.blocks()).map(claim).collect()
}

/// The names for a result that stands alone: one result, or A5/3's two end to end.
fn bare_claims<'a>(run: &Run, bare: &Printed<'a>) -> Vec<Claim<'a>> {
    let results: Vec<_> = run.results().into_iter().filter_map(|name| Some((name, run.chain().value(name)?))).collect();
    let claim = |name: Name, digits: &str| Claim {
        path: name.into(),
        printed: Printed { digits: digits.to_owned().into(), ..bare.clone() },
        beside: None,
    };
    let len = bare.digits.len();
    let same = results.iter().find(|(_, value)| bare.read_like(value).as_ref() == Some(value));
    let sized = || results.iter().find(|(_, value)| len.abs_diff(value.digits()) <= 1 || len == value.width());
    match (same.or_else(sized), &results[..], bare.digits.split_at_checked(len / 2)) {
        (Some(&(name, _)), ..) => vec![claim(name, &bare.digits)],
        (_, [(Name::Block1, block), ..], Some((one, two))) if [block.digits(), block.width()].contains(&(len / 2)) => {
            vec![claim(Name::Block1, one), claim(Name::Block2, two)]
        }
        _ => Vec::new(),
    }
}
