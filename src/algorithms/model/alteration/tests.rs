use super::*;
use crate::algorithms::testing::{alterations, check, check_any_runs, linked};
use crate::algorithms::{Inputs, Run};
use crate::link::{Link, LinkError, Options};
use crate::trace::{Mode, Op, Path, Value, Word};
use proptest::prelude::any;

fn path(name: &str) -> Path {
    Path::parse(name).unwrap()
}

#[test]
fn decryption_undoes_encryption_under_any_change_through_the_same_halves() {
    check(200, &(alterations(), any::<(u128, u64)>()), |(alteration, (key, block))| {
        let run = |block, mode| Run::altered(Inputs::kasumi(key, block, mode).unwrap(), alteration.clone());
        let forward = run(block, Mode::Encrypt);
        let back = run(u64::low(forward.word(Name::Output).unwrap()), Mode::Decrypt);
        assert_eq!(back.word(Name::Output), Some(block.into()));
        for i in 0..=ROUNDS {
            assert_eq!(forward.chain().has(Name::L(i)), i <= alteration.rounds());
            assert_eq!(
                [Name::L(i), Name::R(i)].map(|half| back.word(half)),
                [Name::L(i), Name::R(i)].map(|half| forward.word(half))
            );
        }
    });
}

#[test]
fn fewer_rounds_give_the_halves_that_the_standard_has_there() {
    let standard = linked("kasumi");
    for i in 1..=ROUNDS {
        let halves = standard.word(Name::L(i)).unwrap() << 32 | standard.word(Name::R(i)).unwrap();
        assert_eq!(linked(&format!("kasumi?rounds={i}")).word(Name::Output), Some(halves));
    }
}

#[test]
fn every_value_follows_from_the_operands_that_it_names() {
    check_any_runs(4, |run| {
        let call = run.call_near(run.start());
        let inside = run.graph(call).unwrap();
        assert!(call.is_none_or(|call| run.word(call.output()) == inside.value(Name::Output).map(Value::word)));
        for graph in [run.chain(), &inside] {
            let word = |name| graph.value(name).unwrap().word();
            for node in graph.nodes().iter().filter(|node| matches!(node.value, Value::Word { .. })) {
                let expected = match node.op {
                    Op::Lookup(sbox, index) => run.alteration().table(sbox)[usize::low(word(index))].into(),
                    Op::Copy(_) | Op::Xor(..) | Op::Xor3(..) => {
                        node.op.operands().into_iter().fold(0, |sum, name| sum ^ word(name))
                    }
                    Op::Concat(left, right) => word(left) << graph.width(right) | word(right),
                    _ => continue,
                };
                assert_eq!(node.value.word(), expected & u128::MAX >> (128 - node.value.width()), "{}", node.name);
            }
        }
    });
}

#[test]
fn any_change_comes_back_from_its_link() {
    check(100, &alterations(), |alteration| {
        let options = Options { alteration, ..Options::default() };
        let link = Link::parse(&options.link("#/f8")).unwrap();
        assert_eq!((link.options, link.warnings), (options, Vec::new()));
    });
    assert!(linked("kasumi?rounds=8&without=&s9=19E:05C").is_standard());
}

#[test]
fn a_change_that_cannot_be_read_is_named_and_not_made() {
    let faults = [
        ("kasumi?rounds=0", "rounds: “0” is not a number from 1 to 8, so that change is not made."),
        ("kasumi?without=s7,s8", "has “s8”, which is none of s7, s9, fl, feedback and counter"),
        ("kasumi?s7=00:01,80:00", "has “80:00”, which is not two hex numbers from 0 to 7F"),
        ("kasumi?s9=1:2,001:3", "gives entry 001 twice"),
        ("f9?without=feedback", "without: “feedback” cannot be switched off in f9"),
    ];
    for (text, fault) in faults {
        let link = Link::parse(text).unwrap();
        assert!(link.warnings[0].to_string().contains(fault), "{}", link.warnings[0]);
        assert!(link.options.alteration.is_standard());
    }
    assert_eq!(Link::parse("worksheet?algorithm=kasumi&rounds=3"), Err(LinkError::StandardOnly));
}

#[test]
fn an_sbox_is_a_permutation_until_two_entries_hold_the_same() {
    let collision = |entries| linked(&format!("kasumi?s9={entries}")).alteration().collision(Sbox::S9);
    assert_eq!(collision("19E:000"), Some(Collision { indices: [0x19E, 0x026], held: 0, missing: 0x05C }));
    assert_eq!(collision("19E:000,026:05C"), None);
}

#[test]
fn a_cursor_on_what_is_switched_off_moves_to_what_comes_out_of_it() {
    let run = linked("f8?rounds=2&without=fl");
    assert_eq!(run.nearest(path("block.1/FL2.or")), path("block.1/FL2.out"));
    assert_eq!(run.nearest(path("block.1/FI3.1.out")), path("block.1/output"));
    assert_eq!(run.step_into(path("block.1/L0")), Some(path("block.1/FL1.out")));
}
