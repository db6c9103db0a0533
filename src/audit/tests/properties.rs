//! Whatever a log looks like, a right one never differs, a wrong one never agrees, and no right value is blamed.

use super::disguise::{ALGORITHMS, styles};
use super::*;
use crate::algorithms::faults::mistakes::Mistake;
use crate::algorithms::testing::{check, inputs_of};
use crate::algorithms::{Fill, Source};
use crate::trace::{Name, Value, Wire};
use proptest::prelude::*;
use proptest::sample::{Index, select, subsequence};

fn random(algorithm: Algorithm, bits: usize) -> impl Strategy<Value = Inputs> {
    inputs_of(algorithm, Source::Direct, bits, Fill::Required)
}

/// Two to five sets of one algorithm.
fn files() -> impl Strategy<Value = Vec<Inputs>> {
    let sets = |algorithm| {
        proptest::collection::vec((5..30_usize).prop_flat_map(move |bytes| random(algorithm, 8 * bytes)), 2..6)
    };
    select(&ALGORITHMS[..]).prop_flat_map(sets)
}

fn results(inputs: &Inputs) -> Vec<(String, Value)> {
    let run = Run::results_only(inputs.clone());
    run.results().into_iter().map(|name| (name.to_string(), run.value(name.into()).unwrap())).collect()
}

#[test]
fn right_sets_agree_under_any_labels_order_radix_and_layout() {
    check(scaled(300), &(files(), styles()), |(sets, style)| {
        let log = style.print(&sets.iter().map(|inputs| (inputs.clone(), results(inputs))).collect::<Vec<_>>());
        let report = check_log(&log, None);
        assert_eq!(report.count(Outcome::Differs), 0, "{log}");
        if style.names_its_values() {
            assert_eq!(outcomes(&report), vec![Outcome::Agrees; sets.len()], "{log}");
        }
    });
}

#[test]
fn a_set_with_one_wrong_bit_never_agrees_and_no_other_is_blamed() {
    check(scaled(300), &(files(), styles(), any::<[Index; 3]>()), |(sets, style, [set, result, bit])| {
        let mut printed: Vec<_> = sets.iter().map(|inputs| (inputs.clone(), results(inputs))).collect();
        let wrong = set.index(sets.len());
        let (_, value) = result.get_mut(&mut printed[wrong].1);
        *value = value.with_bits(value.bits().flipped(bit.index(value.width())));
        let log = style.print(&printed);
        let report = check_log(&log, None);
        assert_ne!(report.outcome(), Outcome::Agrees, "{log}");
        assert!(report.count(Outcome::Differs) <= 1, "{log}");
        if style.names_its_values() || report.verdicts.len() == sets.len() && report.outcome() == Outcome::Differs {
            assert_eq!(report.verdicts[wrong].outcome, Outcome::Differs, "{log}");
        }
    });
}

#[test]
fn a_known_mistake_in_every_set_never_agrees() {
    check(scaled(100), &(files(), styles(), any::<Index>()), |(sets, style, mistake)| {
        let made = |inputs: &Inputs| {
            let replay = mistake.get(&Mistake::all_for(&Run::new(inputs.clone()))).replay();
            results(inputs)
                .into_iter()
                .map(|(name, _)| (name.clone(), replay.get(Name::parse(&name).unwrap()).unwrap().clone()))
                .collect::<Vec<_>>()
        };
        let printed: Vec<_> = sets.iter().map(|inputs| (inputs.clone(), made(inputs))).collect();
        // Without labels, a mistake in the order or the radix of the inputs is only another reading of them.
        if style.names_its_values() && printed.iter().any(|(inputs, made)| *made != results(inputs)) {
            let log = style.print(&printed);
            assert_ne!(check_log(&log, None).outcome(), Outcome::Agrees, "{log}");
        }
    });
}

/// The values of round `i` that a trace may print, each with two labels that it might have.
fn round(i: u8) -> [(Name, [&'static str; 2]); 9] {
    let fi = |j| (Name::FI(i, j, Wire::Out), ["FI", "mix"]);
    let [fl, fo] = [(Name::FL(i, Wire::Out), ["after FL:", "lin"]), (Name::FO(i, Wire::Out), ["fo_out =", "nonlin"])];
    let keys = [(Name::KL(i, 1), ["KL1", "sk"]), (Name::KO(i, 2), ["KO2", "tk"])];
    let halves = [(Name::L(i), ["left", "hi"]), (Name::R(i), ["right", "lo"])];
    let functions = if i % 2 == 1 { [fl, fi(1), fi(2), fi(3), fo] } else { [fi(1), fi(2), fi(3), fo, fl] };
    [&keys[..], &functions, &halves].concat().try_into().unwrap()
}

#[test]
fn a_trace_s_first_divergence_is_never_a_right_value() {
    let shown = subsequence(vec!["KL1", "KO2", "FI", "after FL:", "fo_out =", "left", "right"], 1..=7);
    let styles = (shown, 0..3_usize, 0..4_u8);
    check(
        scaled(300),
        &(random(Algorithm::Kasumi, 64), any::<Option<Index>>(), styles),
        |(inputs, mistake, (shown, labels, radix))| {
            let run = Run::new(inputs.clone());
            let replay = mistake.map(|mistake| mistake.get(&Mistake::all_for(&run)).replay());
            let right = |name: Name| run.value(name.into()).unwrap();
            let made = |name: Name| {
                replay.as_ref().and_then(|replay| replay.get(name).cloned()).unwrap_or_else(|| right(name))
            };
            let mut lines: Vec<_> = (1..=8).flat_map(round).filter(|(_, labels)| shown.contains(&labels[0])).collect();
            lines.push((Name::Output, ["encrypted", "done"]));
            let line = |(name, names): &(Name, [&str; 2])| {
                let value = made(*name);
                let digits = [
                    value.to_string(),
                    format!("{:#x}", value.word()),
                    value.word().to_string(),
                    format!("{:#b}", value.word()),
                ];
                format!(
                    "{} {}\n",
                    names.get(labels).unwrap_or(&""),
                    digits[usize::from(if *name == Name::Output { 0 } else { radix })]
                )
            };
            let log: String = lines.iter().map(line).collect();
            let report = check_log(&log, Some(&inputs));
            let is_right = lines.iter().all(|&(name, _)| made(name) == right(name));
            assert!(!is_right || report.outcome() == Outcome::Agrees, "{log}");
            assert!(made(Name::Output) == right(Name::Output) || report.outcome() == Outcome::Differs, "{log}");
            if let Some(first) = report.verdicts.iter().find_map(|verdict| verdict.differences().next()) {
                let (on_its_line, _) = lines[first.line as usize - 1];
                assert_ne!(made(on_its_line), right(on_its_line), "line {} of {log}", first.line);
                assert_ne!(made(first.path.name), right(first.path.name), "{} in {log}", first.path);
            }
        },
    );
}
