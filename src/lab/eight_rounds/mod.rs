//! The related-key attack on all eight rounds (Dunkelman, Keller and Shamir, CRYPTO 2010), as the worker runs it.

mod headway;
pub(super) mod last_round;
pub(super) mod search;
pub(super) mod structures;

pub(crate) use headway::{Headway, Order, Phase};

use super::oracle::Secret;
use super::related::{FourOracles, four_oracles};
use fastrand::Rng;
use headway::Reporter;
use last_round::LastRound;
use search::{KeySearch, keys_to_try};
use structures::{Bins, STRUCTURE, Structures};

/// Two wrong quartets share a bin in about half of all tries, but three almost never do.
pub(super) const FULL_BIN: usize = 3;
/// How many keys are tried to learn how fast the last search would go.
const TIMED_KEYS: u64 = 1 << 21;

/// Carries out an encoded order, and posts encoded news of it. `now` is a clock in milliseconds.
pub fn carry_out(order: &[u8], now: &dyn Fn() -> u64, post: &dyn Fn(&[u8])) {
    let Ok(Order { key, seed, resumed }) = postcard::from_bytes(order) else { return };
    let secret = Secret::new(key);
    let oracles = four_oracles(&secret, 8);
    match resumed {
        None => attack(&oracles, &mut Rng::with_seed(seed), &mut Reporter::new(Headway::default(), now, post)),
        Some(headway) => finish(&oracles, &mut Reporter::new(headway, now, post)),
    }
}

/// Tries until it has candidates for 96 bits of Ka.
fn attack(oracles: &FourOracles, rng: &mut Rng, reporter: &mut Reporter) {
    let Some(mut structures) = Structures::new() else { return reporter.end(Phase::NoMemory) };
    while !one_try(oracles, &mut structures, rng, reporter) {
        reporter.headway.go_again();
    }
    let search = KeySearch::new(&oracles[0]);
    let (candidate, start) = (reporter.headway.candidates[0], reporter.now());
    std::hint::black_box(search.among(candidate, 0..TIMED_KEYS));
    reporter.headway.keys_per_second = 1000 * TIMED_KEYS / (reporter.now() - start).max(1);
    reporter.headway.blocks = oracles[0].blocks();
    reporter.end(Phase::Recovered);
}

fn one_try(oracles: &FourOracles, structures: &mut Structures, rng: &mut Rng, reporter: &mut Reporter) -> bool {
    structures.start(rng);
    reporter.begin(Phase::FirstStructure, STRUCTURE.into());
    structures.fill(oracles, &mut |done| {
        reporter.headway.blocks = oracles[0].blocks();
        reporter.advance(done.into());
    });
    reporter.begin(Phase::SecondStructure, STRUCTURE.into());
    let matches = structures.matches(oracles, &mut |done, quartets| {
        (reporter.headway.blocks, reporter.headway.quartets) = (oracles[0].blocks(), quartets);
        reporter.advance(done.into());
    });
    let bins = Bins::new(matches);
    reporter.headway.crowded = bins.crowded();
    let fullest = bins.fullest();
    if fullest.len() < FULL_BIN {
        return false;
    }
    let quartets: Vec<_> = fullest.iter().map(|&found| structures.quartet(oracles, found)).collect();
    let round = LastRound::new(&quartets);

    reporter.begin(Phase::FirstFi, 1 << 16);
    let firsts = round.first_fi(0..=u16::MAX, &mut |ko| reporter.advance(ko.into()));
    reporter.headway.candidates = firsts.iter().map(last_round::FirstFi::key).collect();
    reporter.begin(Phase::ThirdFi, (firsts.len() as u64) << 16);
    let mut candidates = Vec::new();
    for (done, first) in (0_u64..).zip(&firsts) {
        candidates.extend(round.third_fi(first, 0..=u16::MAX, &mut |ko| reporter.advance(done << 16 | u64::from(ko))));
    }
    reporter.headway.candidates = candidates;
    !reporter.headway.candidates.is_empty()
}

/// Searches the candidates' open bits.
fn finish(oracles: &FourOracles, reporter: &mut Reporter) {
    let (search, candidates) = (KeySearch::new(&oracles[0]), reporter.headway.candidates.clone());
    reporter.headway.blocks += oracles[0].blocks();
    reporter.begin(Phase::Searching, keys_to_try(&candidates));
    reporter.headway.found = search.through(&candidates, &mut |done| reporter.advance(done));
    reporter.end(Phase::Searched);
}
