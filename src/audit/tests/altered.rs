//! Every change that a user can make to the cipher, against the second implementation.

use super::mistaken::Broken;
use super::*;
use crate::algorithms::Algorithm::{A53Gsm, F8, F9, Gea3, Kasumi};
use crate::algorithms::testing::{check, inputs_of, linked};
use crate::algorithms::{Alteration, Fill, Part, Source};
use crate::export::Export;
use crate::trace::{Name, Word};
use proptest::prelude::any;
use proptest::sample::select;

/// The results, as the second implementation prints them.
fn results(run: &Run) -> String {
    let digits = |name| run.chain().value(name).unwrap().to_string();
    match run.algorithm() {
        A53Gsm => format!("BLOCK1 = {}\nBLOCK2 = {}", digits(Name::Block1), digits(Name::Block2)),
        _ => digits(Name::Output),
    }
}

fn check_inputs(cases: u32, property: impl Fn(&Inputs)) {
    for algorithm in [Kasumi, F8, F9, Gea3, A53Gsm] {
        let source = if algorithm == A53Gsm { Source::Radio } else { Source::Direct };
        check(cases, &inputs_of(algorithm, source, 200, Fill::Required), |inputs| property(&inputs));
    }
}

#[test]
fn every_number_of_rounds_with_every_set_of_switches_agrees() {
    check_inputs(2, |inputs| {
        for (rounds, switches) in (1..=8).flat_map(|rounds| (0..32).map(move |switches| (rounds, switches))) {
            let (mut alteration, mut bugs) = (Alteration::default(), vec![format!("{rounds} rounds")]);
            alteration.set_rounds(rounds);
            for &part in Part::ALL.iter().filter(|&&part| switches >> (part as u8) & 1 == 1) {
                alteration.toggle(part);
                bugs.push(format!("no {}", part.label()));
            }
            let bug = bugs.join(" and ");
            let expected = Broken { bug: &bug, entry: None }.results(inputs);
            assert_eq!(results(&Run::altered(inputs.clone(), alteration)), expected, "{bug}");
        }
    });
}

#[test]
fn a_changed_entry_agrees() {
    check_inputs(1, |inputs| {
        check(12, &(select(&Sbox::ALL), any::<u16>()), |(sbox, wrong)| {
            // The first entry that the run looks up, so that the change tells.
            let run = Run::new(inputs.clone());
            let call = run.graph(run.call_near(run.start())).unwrap();
            let name = Name::parse(if sbox == Sbox::S7 { "FI1.1.seven.0" } else { "FI1.1.nine.0" }).unwrap();
            let index = u16::low(call.value(name).unwrap().word());
            let held = sbox.table()[usize::from(index)] ^ (wrong % (1 << sbox.width())).max(1);

            let mut alteration = Alteration::default();
            alteration.set_entry(sbox, index, held);
            let altered = results(&Run::altered(inputs.clone(), alteration));
            assert_eq!(altered, Broken { bug: "", entry: Some((sbox, index, held)) }.results(inputs));
            assert_ne!(altered, results(&run));
        });
    });
}

#[test]
fn an_export_of_a_changed_cipher_says_so_and_is_not_judged() {
    for (link, said) in
        [("kasumi?s9=000:001", "000:001"), ("f8?rounds=3&without=fl,counter", "3 rounds, no FL, no counter")]
    {
        for export in Export::ALL {
            let text = export.write(&linked(link));
            assert!(text.contains(said) && !text.contains("kasumi-explorer-run"), "{text}");
            assert_eq!(verdict(&text, None).outcome, Outcome::Unreadable);
        }
    }
}
