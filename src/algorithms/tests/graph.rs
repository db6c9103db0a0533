//! What holds of every recorded run.

use crate::algorithms::testing::{check, check_runs};
use crate::algorithms::{Algorithm, Inputs, Run};
use crate::cipher::{Kasumi, Kgcore, a53_ecsd, a53_gsm, f8, f9, gea3};
use crate::published::example;
use crate::trace::{Bits, Call, Graph, JoinPart, Mode, Name, Node, Op, Param, Path, Stride, Value, Wire, Word};
use proptest::prelude::any;

/// What a node's operation makes of its recorded operands, worked out without the cipher's own wiring.
fn evaluate(graph: &Graph, node: &Node) -> Option<Bits> {
    let bits = |name| graph.value(name).unwrap().bits();
    let word = |name| graph.value(name).unwrap().word();
    let width = node.value.width();
    let number = |word: u128| Bits::from_word(word, width);
    Some(match node.op {
        Op::Input | Op::Constant => return None,
        Op::Same(other) => panic!("{} names {other}, which is not recorded", node.name),
        Op::Copy(a) => number(word(a)),
        Op::Slice(a, start) => bits(a).iter().skip(start).take(width).collect(),
        Op::Concat(a, b) => bits(a).iter().chain(bits(b).iter()).collect(),
        Op::Join(parts) => {
            let expand = |part: &JoinPart| match *part {
                JoinPart::Value(name) => bits(name).iter().collect(),
                JoinPart::Zeros(count) => vec![false; count],
                JoinPart::One => vec![true],
            };
            parts.iter().flat_map(expand).collect()
        }
        Op::Xor(a, b) if matches!(node.value, Value::Bits(_)) => {
            bits(a).iter().zip(bits(b).iter()).map(|(a, b)| a ^ b).collect()
        }
        Op::Xor(a, b) => number(word(a) ^ word(b)),
        Op::Xor3(a, b, c) => number(word(a) ^ word(b) ^ word(c)),
        Op::And(a, b) => number(word(a) & word(b)),
        Op::Or(a, b) => number(word(a) | word(b)),
        Op::Rotate(a, by) => number(word(a) << by | word(a) >> (16 - by)),
        Op::Lookup(sbox, a) => number(sbox.table()[usize::low(word(a))].into()),
        Op::Kasumi { input, key, mode: Mode::Encrypt } => {
            number(Kasumi::new(word(key)).encrypt(u64::low(word(input))).into())
        }
        Op::Kasumi { input, key, mode: Mode::Decrypt } => {
            number(Kasumi::new(word(key)).decrypt(u64::low(word(input))).into())
        }
        Op::Repeat(a) => (0..128).map(|k| bits(a).bit(k % bits(a).len())).collect(),
        Op::Stream { wire, start, len } => {
            (start..start + len).map(|k| bits(Name::Block(k / 64, wire)).bit(k % 64)).collect()
        }
        Op::Times(a, by) => number(word(a) * by.widen()),
        Op::Divide(a, by) => number(word(a) / by.widen()),
        Op::Remainder(a, by) => number(word(a) % by.widen()),
        Op::Add3(a, b, c) => number(word(a) + word(b) + word(c)),
        Op::Frame(t1, t3, t2) => {
            number((1326 * word(t1)..).take(1326).find(|f| f % 51 == word(t3) && f % 26 == word(t2)).unwrap())
        }
        Op::Payload(a) if bits(a).len() == 116 => (0..=56).chain(59..=115).map(|k| bits(a).bit(k)).collect(),
        Op::Splice(burst, payload) if width == 116 => {
            let (burst, payload) = (bits(burst), bits(payload));
            Bits::join(&[payload.slice(0, 57), burst.slice(57, 2), payload.slice(57, 57)])
        }
        Op::Payload(a) => (3..=59).chain(88..=144).map(|k| bits(a).bit(k)).collect(),
        Op::Splice(burst, payload) => {
            let spliced = |k| match k {
                3..=59 => bits(payload).bit(k - 3),
                88..=144 => bits(payload).bit(k - 31),
                _ => bits(burst).bit(k),
            };
            (0..148).map(spliced).collect()
        }
    })
}

#[test]
fn every_recorded_value_follows_from_its_earlier_operands() {
    check_runs(8, |run| {
        for (id, node) in run.chain().nodes().iter().enumerate() {
            assert!(node.op.operands().into_iter().all(|operand| run.chain().id(operand).unwrap() < id));
            if let Some(expected) = evaluate(run.chain(), node) {
                assert_eq!(node.value.bits(), expected, "{} of {:?}", node.name, run.inputs());
            }
        }
    });
}

/// Holds the recorded results of `algorithm` to what the library's own function gives.
#[track_caller]
fn agrees_with_library(algorithm: Algorithm, library: impl Fn(&Inputs) -> Vec<Bits>) {
    check_runs(10, |run| {
        if run.algorithm() == algorithm {
            let plain = library(&run.direct_inputs());
            let recorded =
                run.results().into_iter().take(plain.len()).map(|name| run.chain().value(name).unwrap().bits());
            assert_eq!(recorded.collect::<Vec<_>>(), plain);
        }
    });
}

#[test]
fn the_recorded_and_the_plain_cipher_agree() {
    use Param::{Bearer, Ca, Cb, Cc, Cd, Ce, Ck, Cl, Count, Data, Fresh, Input, Kc, Key, M, Repeat};
    agrees_with_library(Algorithm::Kasumi, |at| {
        let pass = if at.flag(Param::Decrypt) { Kasumi::decrypt } else { Kasumi::encrypt };
        let last =
            (0..at.word::<usize>(Repeat)).fold(at.word(Input), |block, _| pass(&Kasumi::new(at.word(Key)), block));
        vec![Bits::from_word(last.into(), 64)]
    });
    agrees_with_library(Algorithm::F8, |at| {
        vec![f8(at.word(Key), at.word(Count), at.word(Bearer), at.direction(), &at.bits(Data)).unwrap()]
    });
    agrees_with_library(Algorithm::F9, |at| {
        let mac = f9(at.word(Key), at.word(Count), at.word(Fresh), at.direction(), &at.bits(Data)).unwrap();
        vec![Bits::from_word(mac.into(), 32)]
    });
    agrees_with_library(Algorithm::A53Gsm, |at| a53_gsm(&at.bits(Kc), at.word(Count)).unwrap().into());
    agrees_with_library(Algorithm::A53Ecsd, |at| a53_ecsd(&at.bits(Kc), at.word(Count)).unwrap().into());
    agrees_with_library(Algorithm::Gea3, |at| {
        vec![gea3(&at.bits(Kc), at.word(Input), at.direction(), at.word(M)).unwrap()]
    });
    agrees_with_library(Algorithm::Kgcore, |at| {
        let kgcore = Kgcore {
            ck: at.word(Ck),
            ca: at.word(Ca),
            cb: at.word(Cb),
            cc: at.word(Cc),
            cd: at.flag(Cd),
            ce: at.word(Ce),
        };
        vec![kgcore.keystream(at.word(Cl)).unwrap()]
    });
}

#[test]
fn decryption_inverts_encryption_wire_for_wire() {
    check(50, &any::<(u128, u64)>(), |(key, block)| {
        let ciphered = Kasumi::new(key).encrypt(block);
        assert_eq!(Kasumi::new(key).decrypt(ciphered), block);
        let forward = Run::new(Inputs::kasumi(key, block, Mode::Encrypt).unwrap());
        let backward = Run::new(Inputs::kasumi(key, ciphered, Mode::Decrypt).unwrap());
        for (name, node) in forward.chain().names().filter(|(name, _)| !matches!(name, Name::Param(_) | Name::Output)) {
            assert_eq!(backward.chain().value(name), Some(&node.value), "{name}");
        }
    });
}

#[test]
fn stepping_back_retraces_stepping_forward() {
    check_runs(3, |run| {
        let graph = run.chain();
        for stride in [Stride::Operation, Stride::Function, Stride::Section] {
            let forward: Vec<_> = std::iter::successors(Some(graph.step(0)), |&at| graph.forward(at, stride)).collect();
            let mut back: Vec<_> =
                std::iter::successors(forward.last().copied(), |&at| graph.back(at, stride)).collect();
            back.reverse();
            assert_eq!(forward, back);
            assert!(forward.last().unwrap().is_result());
        }
    });
}

#[test]
fn a_wire_with_two_names_is_one_step() {
    let run = Run::new(example(Algorithm::Kasumi));
    let (out, into) = (Name::FL(1, Wire::Out), Name::FO(1, Wire::In));
    assert_eq!(run.chain().forward(out, Stride::Operation), Some(Name::FO(1, Wire::L(0))));
    assert_eq!(run.chain().forward(into, Stride::Operation), Some(Name::FO(1, Wire::L(0))));
    assert_eq!(run.chain().aliases(Name::L(1)), [Name::L(1), Name::FO(2, Wire::In), Name::R(2)]);
}

#[test]
fn every_name_reads_back_and_is_among_its_wires_names() {
    check_runs(3, |run| {
        for (name, node) in run.chain().names() {
            assert_eq!(Name::parse(&name.to_string()), Some(name));
            assert!(run.chain().aliases(node.name).contains(&name), "{name}");
        }
    });
}

#[test]
fn an_opened_call_returns_what_the_chain_recorded() {
    check_runs(2, |run| {
        for node in run.chain().nodes().iter().filter(|node| matches!(node.op, Op::Kasumi { .. })) {
            let inside = run.step_into(node.name.into()).unwrap();
            assert_eq!(run.value(inside.sibling(Name::Output)).as_ref(), Some(&node.value));
            assert_eq!(run.step_out(inside), Some(node.name.into()));
            assert_eq!(Path::parse(&inside.to_string()), Some(inside));
        }
    });
    assert!(Run::new(example(Algorithm::F8)).graph(Some(Call::Block(13))).is_none());
}
