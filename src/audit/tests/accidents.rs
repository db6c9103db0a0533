//! Right logs, damaged as accidents damage them. None passes a strict check, and none with a bad result agrees.

use super::*;
use crate::algorithms::Algorithm::{A53Gsm, F8, F9, Gea3, Kasumi, Kgcore};
use crate::algorithms::testing::{check, inputs_of};
use crate::algorithms::{Fill, Source};
use crate::trace::{Name, Param, Value};
use proptest::collection::vec;
use proptest::prelude::{Strategy, any};
use proptest::sample::{Index, select};

type Fields = Vec<(String, String)>;

#[derive(Clone, Copy, Debug, PartialEq)]
enum Accident {
    Blanked(&'static str),
    Shortened,
    Inner,
    InputIgnored,
    CutOff,
    Crash(&'static str),
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Style {
    Lines,
    OneLine,
    OwnLabels,
    BesideExpected,
    Csv,
    Json,
}

fn results(inputs: &Inputs) -> Fields {
    let run = Run::new(inputs.clone());
    run.results().into_iter().map(|name| (name.to_string(), run.value(name.into()).unwrap().to_string())).collect()
}

fn fields(inputs: &Inputs, style: Style) -> Fields {
    let given = inputs.fields().filter(|(field, _)| !matches!(field.param, Param::Repeat | Param::Decrypt));
    let given = given.filter(|(field, _)| field.param != Param::Direction || inputs.algorithm() != A53Gsm);
    let mut fields: Fields = given.map(|(field, value)| (field.param.as_str().into(), value.to_string())).collect();
    match (style, &results(inputs)[..]) {
        (Style::BesideExpected, [(_, right)]) => {
            fields.extend(["expected", "got"].map(|label| (label.into(), right.clone())));
        }
        (_, results) => fields.extend_from_slice(results),
    }
    if style == Style::OwnLabels {
        fields.iter_mut().zip('q'..='z').for_each(|((label, _), letter)| *label = format!("w{letter}w"));
    }
    fields
}

fn written(sets: &[Fields], style: Style) -> String {
    let each = |set: &Fields, field: fn(&str, &str) -> String, between| {
        set.iter().map(|(label, value)| field(label, value)).collect::<Vec<_>>().join(between)
    };
    let set = |set: &Fields| match style {
        Style::Lines => each(set, |label, value| format!("{label}: {value}"), "\n") + "\n\n",
        Style::Csv => each(set, |_, value| value.into(), ",") + "\n",
        Style::Json => format!("{{{}}}\n", each(set, |label, value| format!(r#""{label}": "{value}""#), ", ")),
        _ => each(set, |label, value| format!("{label}={value}"), " ") + "\n",
    };
    let header = if style == Style::Csv { each(&sets[0], |label, _| label.into(), ",") + "\n" } else { String::new() };
    header + &sets.iter().map(set).collect::<String>()
}

/// The log after the accident, if that has done it any harm.
fn damaged(all: &[Inputs], style: Style, accident: Accident, [which, spot]: [Index; 2]) -> Option<String> {
    let mut sets: Vec<_> = all.iter().map(|inputs| fields(inputs, style)).collect();
    let (whole, nth) = (written(&sets, style), which.index(all.len()));
    let (inputs, right) = (&all[nth], sets[nth].last()?.1.clone());
    let result = match accident {
        Accident::Blanked(junk) => junk.into(),
        Accident::Shortened => right[..=spot.index(right.len() - 1)].into(),
        Accident::Inner => {
            let run = Run::new(inputs.clone());
            let inner: Vec<_> =
                run.chain().nodes().iter().filter(|node| (32..=64).contains(&node.value.width())).collect();
            Some(spot.get(&inner)).filter(|node| !matches!(node.name, Name::Param(_)))?.value.to_string()
        }
        Accident::InputIgnored => {
            let given: Vec<_> = inputs.fields().filter(|(field, _)| inputs.feeds_cipher(field)).collect();
            let (field, value): &(_, &Value) = spot.get(&given);
            let zeros = value.with_bits(value.bits().xor(&value.bits()));
            let made = results(&inputs.with(&[(field.param, zeros)]).ok()?);
            sets[nth].iter_mut().rev().zip(made.iter().rev()).for_each(|(field, made)| field.1.clone_from(&made.1));
            made.last()?.1.clone()
        }
        Accident::CutOff => {
            // From the first digits of the last set's first value, to the last but one of its result.
            let last = sets.last()?;
            let from = whole.rfind(&last[0].1)? + 4;
            let to = whole.rfind(&last.last()?.1)? + last.last()?.1.trim_end_matches('0').len();
            return Some(whole[..from + spot.index(to - from)].into());
        }
        Accident::Crash(words) => return Some(format!("{whole}{words}\n")),
    };
    // Only zeros may have been lost.
    let is_harmless = right.trim_end_matches('0') == result.trim_end_matches('0');
    sets[nth].last_mut()?.1 = result;
    (!is_harmless).then(|| written(&sets, style))
}

#[test]
fn no_accident_passes_a_strict_check_and_no_bad_result_agrees() {
    use Accident::{Blanked, Crash, CutOff, Inner, InputIgnored, Shortened};
    let accidents = ["", "xxxxxxxxxxxxxxxx", "null", "0", "UUUUUUUU"].map(Blanked).into_iter();
    let crashes = ["Segmentation fault (core dumped)", "Traceback (most recent call last):", "Aborted"].map(Crash);
    let accidents: Vec<_> =
        accidents.chain(crashes).chain([[Shortened, Inner, InputIgnored, CutOff]; 3].concat()).collect();
    let styles = vec![Style::Lines, Style::OneLine, Style::OwnLabels, Style::BesideExpected, Style::Csv, Style::Json];
    let sets = |algorithm| vec(inputs_of(algorithm, Source::Direct, 128, Fill::Required), 1..=3);
    let sets = select(vec![Kasumi, F8, F9, Kgcore, A53Gsm, Gea3]).prop_flat_map(sets);
    check(
        scaled(1500),
        &(sets, select(styles), select(accidents), any::<[Index; 2]>()),
        |(sets, style, accident, places)| {
            let right = written(&sets.iter().map(|inputs| fields(inputs, style)).collect::<Vec<_>>(), style);
            let outcome = check_log(&right, None).strict().outcome();
            // Eight inputs without labels are too many to find.
            assert!(outcome == Outcome::Agrees || (outcome, style) == (Outcome::Unsure, Style::OwnLabels), "{right}");
            let Some(log) = damaged(&sets, style, accident, places) else { return };
            let report = check_log(&log, None);
            // Without labels, KGCORE with no CA is f8.
            if style == Style::OwnLabels
                && sets[0].algorithm() == Kgcore
                && report.verdicts.iter().any(|verdict| verdict.algorithm() == Some(F8))
            {
                return;
            }
            // Where no label says “result”, an inner value is a trace that agrees as far as it goes.
            let is_a_trace = (accident, style) == (Inner, Style::OwnLabels) && report.unfinished() > 0;
            assert!(report.outcome() != Outcome::Agrees || accident == CutOff || is_a_trace, "{accident:?}\n{log}");
            assert_ne!(report.strict().outcome(), Outcome::Agrees, "{accident:?}\n{log}");
        },
    );
}
