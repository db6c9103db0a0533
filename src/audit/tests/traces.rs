//! A wrong round is found in each of the ways that programs print rounds.

use super::*;
use crate::algorithms::faults::mistakes::{CauseId, Mistake};
use crate::algorithms::testing::{check, inputs_of};
use crate::algorithms::{Fill, Source};
use crate::input::log::{Hint, Meaning};
use crate::trace::{Name, Param, Wire};
use cell::Correction;

/// What a program has in round `i`: FL's and FO's outputs, and the halves after it.
struct Round {
    i: u8,
    fl: String,
    fo: String,
    left: String,
    right: String,
}

impl Round {
    /// The halves, where they are never swapped.
    fn kept(&self) -> [&str; 2] {
        if self.i % 2 == 1 { [&self.right, &self.left] } else { [&self.left, &self.right] }
    }
}

const LAYOUTS: [fn(&Round) -> String; 12] = [
    |r| format!("round {}: left={} right={}", r.i, r.left, r.right),
    |r| format!("round {}: left={} right={}", r.i - 1, r.kept()[0], r.kept()[1]),
    |r| format!("L{0}={1} R{0}={2}", r.i, r.left, r.right),
    |r| format!("L{0}={1} R{0}={2}", r.i, r.kept()[0], r.kept()[1]),
    |r| format!("L{0}={1} R{0}={2}", r.i - 1, r.left, r.right),
    |r| format!("{} {} {}", r.i, r.left, r.right),
    |r| format!("{} {} {}", r.i, r.right, r.left),
    |r| format!("u={} v={}", r.kept()[0], r.kept()[1]),
    |r| format!("state[{}] = {}{}", r.i, r.left, r.right),
    |r| format!("stage {} out={}{}", r.i, r.kept()[0], r.kept()[1]),
    |r| format!("round {}: fl={} fo={} l={} r={}", r.i, r.fl, r.fo, r.left, r.right),
    |r| format!("{} | {} | {} | {} | {}", r.i, r.fl, r.fo, r.left, r.right),
];

/// The log of a program that flips a bit of the new left half in round `wrong`.
fn log(inputs: &Inputs, wrong: u8, layout: fn(&Round) -> String) -> String {
    let flipped = Run::new(inputs.clone()).word(Name::L(wrong)).unwrap() ^ 0x0010_0000;
    let made = Mistake::replacement(inputs, CauseId("test"), String::new(), Name::L(wrong), flipped).replay();
    let value = |name| made.get(name).unwrap().to_string();
    let round = |i| {
        let [fl, fo, left, right] = [Name::FL(i, Wire::Out), Name::FO(i, Wire::Out), Name::L(i), Name::R(i)].map(value);
        layout(&Round { i, fl, fo, left, right }) + "\n"
    };
    let (key, input) = (inputs.get(Param::Key).unwrap(), inputs.get(Param::Input).unwrap());
    format!(
        "key = {key}\nplaintext = {input}\n{}ciphertext = {}\n",
        (1..=8).map(round).collect::<String>(),
        value(Name::Output)
    )
}

#[test]
fn each_wrong_round_is_found_in_each_layout() {
    check(scaled(2), &inputs_of(Algorithm::Kasumi, Source::Direct, 64, Fill::Required), |inputs| {
        for (layout, wrong) in LAYOUTS.into_iter().flat_map(|layout| (1..=8).map(move |wrong| (layout, wrong))) {
            let log = log(&inputs, wrong, layout);
            let read = verdict(&log, None);
            let first = read.differences().next().map(|first| (first.path.name, first.line));
            assert_eq!(first, Some((Name::L(wrong), 2 + u32::from(wrong))), "{log}");
        }
    });
}

#[test]
fn a_column_that_nothing_places_is_at_or_before_until_the_user_says_what_it_is() {
    let log = log(&inputs(KASUMI), 1, |r| format!("tap={:08X}", 0xA5A5_5A5A_u32.wrapping_mul(r.i.into())));
    let first = |report: &Report| {
        (report.verdicts[0].differences().next().unwrap().path.name, report.verdicts[0].is_at_or_before)
    };
    let report = check_log(&log, None);
    assert_eq!(first(&report), (Name::Output, true));
    let slot = report.labels.iter().find(|label| label.label == "tap").unwrap().slot;
    let slots = [(slot, Correction { meaning: Some(Meaning::Each(Hint::FL)), radix: None })].into_iter().collect();
    assert_eq!(first(&check_with(&log, untouched(), Corrections { algorithm: None, slots })).0, Name::FL(1, Wire::Out));
}
