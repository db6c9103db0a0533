use super::*;
use crate::trace::Wire;

fn run(id: &str) -> Run {
    Run::new(by_id(id).unwrap().inputs.clone())
}

#[test]
fn all_2026_published_values_agree() {
    let mut total = 0;
    for set in sets() {
        let agreement = set.agreement(&run(set.id));
        assert_eq!(agreement.agreed, agreement.total, "{}", set.id);
        total += agreement.total;
    }
    assert_eq!((sets().len(), total), (41, 2026));
}

#[test]
fn an_altered_value_is_a_disagreement() {
    let text = DOCUMENTS[0].split("\n[").nth(1).unwrap().replace("= 17 0C 47 ", "= 17 0C 46 ");
    let set = TestSet::parse(text.leak()).unwrap();
    assert_eq!(set.agreement(&run(set.id)), Agreement { agreed: 436, total: 437 });
}

#[test]
fn only_bits_within_length_are_compared() {
    let last = run("35.203-f8-4").chain().value(Name::Block(3, Wire::Data)).cloned().unwrap();
    assert_eq!(last.to_string(), "CBEBF6F7A5101510");
    assert!(last.agrees_with("CBEBF6F7A5101512"));
    assert!(!last.agrees_with("CBEBF6F7A5101518"));
}

#[test]
fn each_set_is_recognised_by_its_inputs_and_no_longer_once_they_change() {
    for set in sets() {
        assert_eq!(matching(&run(set.id)), Some(set));
        let param = set.inputs.algorithm().fields()[0].param;
        let edited = set.inputs.flipped(&crate::algorithms::Flip { param, bit: 5 }.into()).unwrap();
        assert_eq!(matching(&Run::new(edited)), None);
    }
}

#[test]
fn every_algorithm_has_an_example() {
    for &algorithm in Algorithm::ALL {
        assert_eq!(example(algorithm).algorithm(), algorithm);
    }
}

#[test]
fn decryption_is_not_the_published_set() {
    assert_eq!(matching(&Run::new(example(Algorithm::Kasumi).with_word(Param::Decrypt, 1).unwrap())), None);
}

#[test]
fn kgcore_on_the_mapped_inputs_gives_the_gsm_keystream() {
    let output = Run::new(example(Algorithm::Kgcore)).value(Name::Output.into()).unwrap();
    assert_eq!(
        output.bits().slice(0, 114).to_string(),
        by_id("55.217-a53-gsm-1").unwrap().printed(Name::Block1).unwrap()
    );
}
