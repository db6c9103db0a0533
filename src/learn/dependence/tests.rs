use super::*;
use crate::algorithms::SampledInput;
use crate::algorithms::testing::{alterations, check, every_kind, linked};
use crate::algorithms::{Alteration, Flip};
use crate::learn::avalanche::changed;
use crate::trace::Mode;
use proptest::option;
use proptest::prelude::any;
use proptest::sample::Index;
use proptest::strategy::Union;

fn traced(link: &str, bit: &str) -> Dependence {
    Dependence::new(Arc::new(linked(link)), BitPath::parse(bit).unwrap()).unwrap()
}

fn mask(link: &str, bit: &str, name: &str) -> String {
    let (dependence, path) = (traced(link, bit), Path::parse(name).unwrap());
    dependence.run.value(path).unwrap().with_bits(dependence.sources(path)).to_string()
}

/// Every value of the chain, and of one of its calls.
fn paths(run: &Run, call: Index) -> Vec<Path> {
    let calls: Vec<_> = run.chain().nodes().iter().filter_map(|node| node.name.call()).collect();
    let of =
        |call| run.graph(call).unwrap().nodes().iter().map(|node| Path { call, name: node.name }).collect::<Vec<_>>();
    [of(None), if calls.is_empty() { Vec::new() } else { of(Some(*call.get(&calls))) }].concat()
}

fn flips(run: &Run) -> impl Iterator<Item = Flip> {
    let fields = run.inputs().fields().filter(|(field, _)| !field.is_setting());
    fields.flat_map(|(field, _)| (0..run.inputs().used_bits(field.param)).map(|bit| Flip { param: field.param, bit }))
}

fn check_traces(cases: u32, property: impl Fn(&Arc<Run>, &[Path], [Index; 2])) {
    let runs = (Union::new(every_kind()), option::of(alterations()), any::<[Index; 3]>());
    check(cases, &runs, |(inputs, alteration, [call, picks @ ..])| {
        let run = Arc::new(Run::altered(inputs, alteration.unwrap_or_default()));
        property(&run, &paths(&run, call), picks);
    });
}

#[test]
fn flipping_an_unmarked_input_bit_never_changes_the_traced_one() {
    check_traces(150, |run, paths, [value, bit]| {
        // A chain has few values beside a call's, and half of the bits are to be its own.
        let among = if bit.index(2) == 0 { &paths[..run.chain().nodes().len()] } else { paths };
        let path = *value.get(among);
        let bit = bit.index(run.graph_of(path).width(path.name));
        let dependence = Dependence::new(Arc::clone(run), BitPath { path, bit }).unwrap();
        for flip in flips(run).filter(|flip| !dependence.sources(flip.param.into()).bit(flip.bit)) {
            let difference = run.flipped(&flip.into()).ok().and_then(|flipped| changed(run, &flipped, path));
            assert!(!difference.is_some_and(|bits| bits.bit(bit)), "{flip:?} changes {path}:{bit}");
        }
    });
}

#[test]
fn a_flipped_input_bit_changes_nothing_beyond_its_reach() {
    check_traces(400, |run, paths, [field, bit]| {
        let all: Vec<_> = flips(run).collect();
        let fields: Vec<_> = all.chunk_by(|a, b| a.param == b.param).collect();
        let flip = *bit.get(fields[field.index(fields.len())]);
        let Ok(flipped) = run.flipped(&flip.into()) else { return };
        let dependence = Dependence::new(Arc::clone(run), BitPath { path: flip.param.into(), bit: flip.bit }).unwrap();
        for &path in paths {
            let (difference, reach) = (changed(run, &flipped, path).unwrap_or_default(), dependence.reach(path));
            assert!(
                difference.iter().zip(reach.iter()).all(|(differs, reached)| reached || !differs),
                "{flip:?}, {path}"
            );
        }
    });
}

#[test]
fn nothing_is_marked_that_the_wiring_does_not_lead_to() {
    let burst = format!("a53-gsm?kc=2BD6459F82C5BC00&count=1&burst={}", "A5".repeat(19));
    let masks = [
        // Bit 0 of FL's right half takes in bit 1 of the left half and of KL1,1, which is bit 2 of the key.
        ("kasumi", "FL1.R1:0", "input", "4000800000000000"),
        ("kasumi", "FL1.R1:0", "key", "20000000000000000000000000000000"),
        ("kasumi", "FI1.1.nine.1:4", "FI1.1.in", "FF80"),
        ("kasumi?without=s9", "FI1.1.nine.1:4", "FI1.1.in", "0800"),
        ("kasumi", "FI1.1.seven.2:0", "FI1.1.nine.2", "040"),
        ("kasumi", "L1:0", "L2", "00000000"),
        ("kasumi?rounds=1", "output:63", "input", "0000000100000000"),
        ("f8", "block.0.out:0", "count", "FFFFFFFF"),
        ("f8", "init/L0:31", "count", "00000001"),
        ("f8", "block.2.in:0", "block.1.out", "8000000000000000"),
        ("f8?without=feedback", "block.2.in:0", "block.1.out", "0000000000000000"),
        ("f8", "block.1.out:0", "block.1/L8", "80000000"),
        ("f9", "block.0.in:33", "fresh", "40000000"),
        ("a53-gsm", "CK:64", "kc", "8000000000000000"),
        ("a53-gsm", "BLOCK2:0", "block.1.out", "0000000000002000"),
        ("a53-gsm", "T2:4", "count", "000001"),
        (&burst, "ciphered:60", "kc", "0000000000000000"),
        (&burst, "ciphered:88", "burst.xor", "000000000000004000000000000000"),
        ("gea3?kc=2BD6459F82C5BC00&frame=1&iov=0&lfn=1&oc=0&direction=0&m=1", "input:29", "iov", "00000007"),
    ];
    for (link, bit, name, expected) in masks {
        assert_eq!(mask(link, bit, name), expected, "{name} for {bit} in {link}");
    }
}

#[test]
fn the_sentence_counts_the_inputs_and_the_results() {
    let sentence = |link, bit| traced(link, bit).sentence();
    assert_eq!(
        sentence("kasumi", "FL1.R1:0"),
        "Bit 0 of FL₁ R₁ depends on 1 of the 128 bits of Key (bit 2) and 2 of the 64 bits of Input (bits 1, 16). It can reach all 64 bits of Output."
    );
    assert_eq!(
        sentence("f8", "data:70"),
        "Bit 70 of Data is an input. It can reach 1 of the 798 bits of Output (bit 70)."
    );
    assert_eq!(
        sentence("kasumi?rounds=1", "output:63"),
        "Bit 63 of Output depends on 1 of the 64 bits of Input (bit 31)."
    );
    assert!(sentence("kasumi", "FI1.1.nine.0:0").starts_with("Bit 0 of “nine, from the input” depends on"));
    assert!(sentence("kasumi", "L1:0").contains("33 of the 64 bits of Input (bits 0–32)"));
    assert!(
        sentence("a53-gsm", "BLOCK2:20").starts_with("Bit 20 of BLOCK2 is bit 6 of Keystream 2, and depends on all")
    );
    assert_eq!(traced("f8", "output:700").nearest_call(), Some(Call::Block(10)));
    assert_eq!(sentence("kasumi?without=fl", "KL1.1:0").split_once(". ").unwrap().1, "It reaches no result.");
}

#[test]
fn a_bit_that_the_run_lacks_is_named() {
    let error = |bit| {
        Dependence::new(Arc::new(linked("kasumi?rounds=2")), BitPath::parse(bit).unwrap()).unwrap_err().to_string()
    };
    assert_eq!([error("L1:32"), error("L3:0")], ["L₁ has bits 0 to 31.", "this run has no value called “L3”."]);
}

#[test]
fn growth_is_what_tracing_each_bit_of_each_state_finds() {
    for link in ["kasumi?rounds=4", "kasumi?rounds=3&without=s7,s9", "kasumi?rounds=3&without=fl"] {
        let run = Arc::new(linked(link));
        for state in Growth::of(run.alteration(), Mode::Encrypt).unwrap().states {
            for bit in 0..64 {
                let name = if bit < 32 { Name::L(state.i) } else { Name::R(state.i) };
                let dependence =
                    Dependence::new(Arc::clone(&run), BitPath { path: name.into(), bit: bit % 32 }).unwrap();
                for (input, name) in [(SampledInput::Block, INPUT), (SampledInput::Key, KEY)] {
                    assert_eq!(state.counts(input)[bit], dependence.sources(name.into()).count_ones());
                }
            }
        }
    }
}

#[test]
fn growth_says_when_it_is_complete_or_that_it_never_is() {
    let said = |alteration: &Alteration, mode| Growth::of(alteration, mode).unwrap().sentence(SampledInput::Block);
    assert_eq!(said(&Alteration::default(), Mode::Encrypt), "Every bit depends on all of the block after round 3.");
    assert_eq!(
        said(&Alteration::default(), Mode::Decrypt),
        "Every bit depends on all of the block once 3 rounds are undone."
    );
    assert_eq!(
        said(linked("kasumi?rounds=2").alteration(), Mode::Encrypt),
        "After 2 rounds, not every bit depends on all of the block: some depend on only 33 of its 64 bits."
    );
}
