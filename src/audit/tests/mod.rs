mod causes;
mod layouts;
mod mistaken;
mod programs;

use super::coverage::{Coverage, conformance_sets, toggled};
use super::verdict::{Outcome, Verdict, check_log};
use super::*;
use crate::algorithms::{Algorithm, Inputs, Run};
use crate::published::by_id;
use crate::trace::Sbox;

fn inputs(id: &str) -> Inputs {
    by_id(id).unwrap().inputs.clone()
}

/// The verdict on a log of one set, with `form` as the chosen inputs.
#[track_caller]
fn verdict(log: &str, form: Option<&Inputs>) -> Verdict {
    let fallback = form.map(|inputs| Fallback { inputs: inputs.clone(), chosen: true });
    let mut verdicts = check_log(log, fallback.as_ref()).verdicts;
    assert_eq!(verdicts.len(), 1, "{log}");
    verdicts.remove(0)
}

#[test]
fn the_coverage_claims_hold() {
    let counts = |coverage: &Coverage| [Sbox::S7, Sbox::S9].map(|sbox| coverage.used(sbox).count());
    let iterated = Coverage::of(&inputs("35.203-kasumi-4"));
    assert_eq!((counts(&iterated), iterated.calls), ([128, 512], 50));
    assert_eq!(
        counts(&Coverage::of_all(&[1, 2, 3].map(|n| inputs(&format!("35.203-kasumi-{n}"))).each_ref())),
        [90, 127]
    );
    for (algorithm, widths) in [(Algorithm::F8, [128, 32, 5, 1]), (Algorithm::F9, [128, 32, 32, 1])] {
        let sets = conformance_sets(algorithm);
        assert_eq!(counts(&Coverage::of_all(&sets.iter().map(|set| &set.inputs).collect::<Vec<_>>())), [128, 512]);
        assert_eq!(toggled(&sets).iter().map(|field| field.both.count_ones()).collect::<Vec<_>>(), widths);
        assert!(toggled(&sets[..2])[0].both.count_ones() < 128);
    }
}
