use super::clues::{FiKey, PartialKey, halves, words};
use super::difference::Difference;
use super::eight_rounds::last_round::LastRound;
use super::eight_rounds::search::{KeySearch, keys_to_try};
use super::eight_rounds::structures::Bins;
use super::eight_rounds::{Headway, Phase};
use super::modes::{PICTURE, TextbookMode};
use super::oracle::Secret;
use super::related::{DELTA, KEY_DIFFERENCES, ON_THE_LEFT, four_oracles};
use super::sandwich::{ODDS, Quartet, TRIES, throw_many, throw_until_returned};
use super::sboxes::{Measures, random_permutation};
use super::slides::{LabSlide, Viewing, prepare};
use super::sums::{LAST_SEVEN, TOP_SIXTEEN};
use super::two_rounds::{self, FoundSubkey};
use crate::algorithms::model::alteration::AlteredCipher;
use crate::algorithms::{Alteration, Flips};
use crate::cipher::Kasumi;
use crate::diagram::upshot::Ending;
use crate::link::{LabSetup, LabStop, Link, Page};
use crate::trace::Sbox;
use fastrand::Rng;
use std::collections::HashSet;
use strum::VariantArray;

const PUBLISHED_KEY: u128 = 0x2BD6_459F_82C5_B300_952C_4910_4881_FF48;

fn rng() -> Rng {
    Rng::with_seed(1)
}

fn figures(measures: &Measures) -> (usize, usize, u32) {
    (measures.uniformity, measures.nonlinearity, measures.degree)
}

#[test]
fn the_standard_s_boxes_have_their_known_figures() {
    assert_eq!(Sbox::ALL.map(|sbox| figures(&Measures::new(sbox.table().to_vec()))), [(2, 56, 3), (2, 240, 2)]);
}

#[test]
fn the_tables_and_figures_of_random_boxes_are_those_of_a_plain_count() {
    let mut rng = rng();
    for (size, is_permutation) in [(8, false), (32, false), (32, true), (128, false), (128, true)] {
        let any = |_| rng.u16(..size);
        let entries =
            if is_permutation { random_permutation(size.into(), &mut rng) } else { (0..size).map(any).collect() };
        let (measures, s) = (Measures::new(entries.clone()), |x: u16| entries[usize::from(x)]);
        let (mut uniformity, mut distance) = (0, usize::MAX);
        for (a, b) in (0..size).flat_map(|a| (0..size).map(move |b| (a, b))) {
            let differing = (0..size).filter(|&x| s(x) ^ s(x ^ a) == b).count();
            let agreeing = (0..size).filter(|&x| ((x & a) ^ (s(x) & b)).count_ones().is_multiple_of(2)).count();
            let (row, column) = (a.into(), b.into());
            assert_eq!(usize::try_from(measures.differences.at(row, column)), Ok(differing));
            assert_eq!(usize::try_from(measures.linear.at(row, column) + size.cast_signed() / 2), Ok(agreeing));
            assert_eq!(
                [measures.differing(row, column).count(), measures.agreeing(row, column).count()],
                [differing, agreeing]
            );
            uniformity = uniformity.max(if a == 0 { 0 } else { differing });
            distance = distance.min(if b == 0 { usize::MAX } else { agreeing.min(usize::from(size) - agreeing) });
        }
        // A product of input bits is a term of some output if the outputs over its subsets do not cancel.
        let is_term = |&mask: &u16| (0..size).filter(|x| x & !mask == 0).fold(0, |sum, x| sum ^ s(x)) != 0;
        let degree = (0..size).filter(is_term).map(u16::count_ones).max().unwrap();
        assert_eq!(figures(&measures), (uniformity, distance, degree));
    }
    assert_eq!(figures(&Measures::new(vec![5; 128])), (128, 0, 0));
}

#[test]
fn an_oracle_is_the_explorer_s_shortened_cipher_and_counts_its_blocks() {
    let (secret, mut alteration) = (Secret::new(PUBLISHED_KEY), Alteration::default());
    for rounds in 1..=8 {
        alteration.set_rounds(rounds);
        let expected = AlteredCipher::new(&alteration).encrypt(&Kasumi::new(PUBLISHED_KEY), 77);
        assert_eq!((secret.oracle(rounds).encrypt(77), secret.oracle(rounds).decrypt(expected)), (expected, 77));
    }
    assert_eq!(secret.oracle(1).blocks(), 16);
}

#[test]
fn two_rounds_give_up_200_random_keys_and_the_plainest_ones() {
    let (mut rng, mut blocks) = (rng(), Vec::new());
    let keys: Vec<_> = (0..200).map(|_| rng.u128(..)).chain([0, u128::MAX]).collect();
    for key in keys {
        let broken = two_rounds::attack(&Secret::new(key).oracle(2), &mut rng);
        assert_eq!(FoundSubkey::key_of(&broken.subkeys), PartialKey::whole(key));
        assert_eq!(broken.siftings.last().unwrap().left.len(), 1);
        blocks.push(broken.blocks);
    }
    blocks.sort_unstable();
    assert!((42..=58).contains(&blocks[100]) && blocks[201] < 120, "{blocks:?}");
}

#[test]
fn sums_cancel_as_far_as_promised_and_no_further() {
    let mut rng = rng();
    for (set, keys) in [(LAST_SEVEN, 100), (TOP_SIXTEEN, 2)] {
        for rounds in 2..=set.reach + 1 {
            let seen =
                (0..keys).fold(0, |seen, _| seen | set.sum(&Secret::new(rng.u128(..)).oracle(rounds), rng.u64(..)));
            assert_eq!(seen & set.promised(rounds), 0);
            assert!(rounds <= set.reach || seen & set.promised(set.reach) != 0);
        }
    }
}

#[test]
fn a_trail_s_odds_are_what_a_count_finds() {
    // The related-key example, its neighbour, and one whose second round has active S-boxes.
    for (flips, weights) in [("input.43,key.32", &[1, 0, 1][..]), ("input.44,key.33", &[1, 0, 1]), ("input.43", &[0])] {
        let (difference, mut rng) = (Difference::of(&Flips::parse(flips).unwrap()), rng());
        let trail = difference.likeliest_trail(3, &mut rng);
        let rounds = &trail.rounds[..weights.len()];
        assert_eq!(rounds.iter().map(|round| round.weight).collect::<Vec<_>>(), weights);
        assert!(rounds.iter().all(|round| round.active() == 0) && trail.rounds[weights.len()].active() > 0);
        let expected = 4096 >> weights.iter().sum::<u32>();
        assert!(difference.count(rounds, 4096, &mut rng)[rounds.len() - 1].abs_diff(expected) < 120);
    }
    let example = Difference::of(&Flips::parse("input.43,key.32").unwrap()).likeliest_trail(3, &mut rng());
    assert_eq!(example.rounds[2].state, ON_THE_LEFT);
}

#[test]
fn the_sandwich_comes_back_at_its_rate_through_seven_rounds_and_never_through_eight() {
    let mut rng = rng();
    let mut returned = |rounds, keys| -> usize {
        (0..keys)
            .map(|_| throw_many(&four_oracles(&Secret::new(rng.u128(..)), rounds), TRIES, &mut rng).returned.len())
            .sum()
    };
    // 64 are expected, with a standard deviation of 8.
    assert!(returned(7, 16).abs_diff(16 * TRIES / ODDS) <= 24);
    assert_eq!(returned(8, 4), 0);
    assert!(Quartet::throw(&four_oracles(&Secret::new(PUBLISHED_KEY), 7), 0x2398_A47C_9D8C_F8E0).came_back());
}

#[test]
fn a_sandwich_that_finds_nothing_goes_on_and_counts_all_its_tries() {
    let secret = Secret::new(PUBLISHED_KEY);
    let throws = throw_until_returned(&four_oracles(&secret, 8), &mut rng());
    assert_eq!((throws.tries, throws.blocks), (3 * TRIES, 12 * TRIES));
}

/// Ciphertexts that entered round 8 as right quartets do, made with the key: Ca, Cb, Cc and Cd.
fn right_quartets(key: u128, count: usize, rng: &mut Rng) -> Vec<[u64; 4]> {
    let [a, b, c, d] = KEY_DIFFERENCES.map(|difference| Kasumi::new(key ^ difference));
    let last_round = |kasumi: &Kasumi, state| kasumi.encrypt(kasumi.decrypt_rounds(7, state));
    let left = u64::from(rng.u32(..)) << 32;
    let quartet = |_| {
        let (one, other) = (left | u64::from(rng.u32(..)), rng.u64(..));
        [
            last_round(&a, one),
            last_round(&b, other),
            last_round(&c, one ^ ON_THE_LEFT),
            last_round(&d, other ^ ON_THE_LEFT),
        ]
    };
    (0..count).map(quartet).collect()
}

#[test]
fn three_right_quartets_give_six_words_of_the_key() {
    let mut rng = rng();
    for count in [3, 3, 4, 5] {
        let key = rng.u128(..);
        let quartets = right_quartets(key, count, &mut rng);
        assert!(quartets.iter().all(|&[ca, _, cc, _]| halves(ca ^ cc)[1] == DELTA));
        // Each search goes through a 64th of the KOs, which keeps the test quick. The browser's runs them all.
        let [k1, _] = words(halves((key >> 64).try_into().unwrap())[0]);
        let [_, k6] = words(halves((key & u128::from(u64::MAX)).try_into().unwrap())[0]);
        let around = |ko: u16| ko & !0x3FF..=ko | 0x3FF;
        let round = LastRound::new(&quartets);
        let firsts = round.first_fi(around(k1.rotate_left(5)), &mut |_| ());
        assert!(firsts.iter().any(|first| first.key == FiKey { ko: k1.rotate_left(5), ..first.key }));
        let candidates: Vec<_> =
            firsts.iter().flat_map(|first| round.third_fi(first, around(k6.rotate_left(13)), &mut |_| ())).collect();
        let right = candidates.iter().find(|candidate| candidate.admits(key)).unwrap();
        assert!(candidates.len() <= 8 && (32..=40).contains(&right.open_bits()), "{candidates:?}");
        let digits = right.to_string();
        assert_eq!([&digits[8..12], &digits[16..20]], ["????"; 2]);
    }
}

#[test]
fn quartets_that_are_not_right_leave_no_candidate() {
    let mut rng = rng();
    let quartets = [1, 2, 3].map(|key| right_quartets(key << 113, 1, &mut rng)[0]);
    assert_eq!(LastRound::new(&quartets).first_fi(0..=0x3FF, &mut |_| ()).len(), 0);
}

#[test]
fn matches_that_share_their_xor_share_a_bin() {
    let bins = Bins::new(vec![[1, 6], [0, 9], [2, 5], [8, 1], [4, 4], [7, 0]]);
    assert_eq!((bins.crowded(), bins.fullest().len()), (vec![(7, 3), (9, 2)], 3));
}

#[test]
fn the_last_search_finds_the_key_among_the_open_bits_of_any_candidate() {
    let (secret, known) = (Secret::new(PUBLISHED_KEY), !(0x1FF << 80 | 0xFF << 48 | 1 << 127));
    let candidates = [PUBLISHED_KEY ^ 1, PUBLISHED_KEY].map(|key| PartialKey { known, value: key & known });
    let (search, mut tried) = (KeySearch::new(&secret.oracle(8)), 0);
    assert_eq!(search.through(&candidates, &mut |so_far| tried = so_far), Some(PUBLISHED_KEY));
    assert!(tried >= 1 << 18 && tried < keys_to_try(&candidates));
}

#[test]
fn only_ecb_repeats_the_picture_s_rows() {
    let kasumi = Kasumi::new(PUBLISHED_KEY);
    let ciphered: Vec<_> = TextbookMode::VARIANTS.iter().map(|mode| mode.encrypt(&kasumi, 5, &PICTURE)).collect();
    let distinct = |blocks: &[u64]| blocks.iter().collect::<HashSet<_>>().len();
    assert_eq!(ciphered.iter().map(|blocks| distinct(blocks)).collect::<Vec<_>>(), [distinct(&PICTURE), 48, 48, 48]);
    let [ecb, cbc, ofb, ctr] = &ciphered[..] else { panic!() };
    assert_eq!(kasumi.decrypt(ecb[9]), PICTURE[9]);
    assert_eq!(kasumi.decrypt(cbc[9]) ^ cbc[8], PICTURE[9]);
    assert_eq!(kasumi.decrypt(ofb[9] ^ PICTURE[9]), ofb[8] ^ PICTURE[8]);
    assert_eq!(kasumi.decrypt(ctr[9] ^ PICTURE[9]), 5 + 9);
}

fn setup(link: &str) -> LabSetup {
    let Page::Lab(setup) = Link::parse(link).unwrap().page else { panic!("{link}") };
    *setup
}

fn slide(setup: &LabSetup, headway: &Headway) -> LabSlide {
    prepare(&setup.experiment())(&Viewing { setup, is_revealed: true, headway })
}

#[test]
fn the_forgery_passes_a_plain_cbc_mac_and_not_f9() {
    let ending = |link| slide(&setup(link), &Headway::default()).upshot.unwrap().ending;
    let links = ["#/lab/modes?stop=cbc-mac", "#/lab/modes?stop=f9", "#/lab/modes?stop=f9&show=1"];
    assert_eq!(links.map(ending), [Ending::Fooled, Ending::Refused, Ending::Refused]);
}

#[test]
fn every_stop_is_drawn_from_any_numbers_and_its_ways_lead_to_runs() {
    for &stop in LabStop::VARIANTS {
        let link = LabSetup::at(stop).link()
            + "&seed=7&box=s9&guess=99&cell=1FF:1FF&read=1111111111111111&show=4294967295&batch=4294967295";
        let setup = setup(&link);
        assert_eq!(setup.link(), link);
        let shown = slide(&setup, &Headway::default());
        assert!(!shown.panels.is_empty(), "{link}");
        for (_, run) in shown.runs {
            assert!(
                matches!(Link::parse(&run), Ok(Link { page: Page::Run { .. }, warnings, .. }) if warnings.is_empty()),
                "{run}"
            );
        }
    }
}

#[test]
fn a_faulty_link_names_its_parameter() {
    let faults = [
        ("#/lab/nine-rounds", "no page called"),
        ("#/lab/sums?stop=result", "stop: “result” is not one of three and four"),
        ("#/lab/sandwich?key=12", "key: “12” is not a key of 32 hex digits"),
        ("#/lab/sandwich?rounds=3", "no parameter “rounds”"),
        ("#/lab/two-rounds?s7=00:01", "no parameter “s7”"),
        ("#/lab/difference?flip=input.64", "flip: “input.64” is not a list"),
        ("#/lab/two-rounds?read=01", "read: “01” is not sixteen"),
    ];
    for (link, fault) in faults {
        let error = Link::parse(link).unwrap_err().to_string();
        assert!(error.contains(fault), "{error}");
    }
}

#[test]
fn the_attack_s_stop_says_how_it_stands() {
    let setup = setup(&format!("#/lab/eight-rounds?stop=result&key={PUBLISHED_KEY:032X}"));
    let said = |headway: &Headway| slide(&setup, headway).upshot.unwrap().words;
    assert!(said(&Headway::at(Phase::NoMemory)).contains("memory"));
    assert!(said(&Headway { failed_tries: 1, ..Headway::at(Phase::FirstStructure) }).starts_with("Try 1 had too few"));
    let found = |key: u128| Headway {
        candidates: vec![PartialKey { known: !0xFF, value: key & !0xFF }],
        ..Headway::at(Phase::Recovered)
    };
    assert!(said(&found(PUBLISHED_KEY)).contains("120 bits"));
    assert_eq!(said(&found(0)), "No candidate is the secret.");
    assert_eq!(slide(&setup, &found(PUBLISHED_KEY)).recovered.unwrap(), "2BD6459F82C5B300952C49104881FF??");
    assert_eq!(Headway { phase: Phase::Searching, ..found(0) }.cut_short(Phase::Stopped), found(0));
}
