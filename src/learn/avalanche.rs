//! How far one flipped bit spreads.

use crate::algorithms::model::alteration::AlteredCipher;
use crate::algorithms::{Alteration, Run, SampledInput};
use crate::cipher::Kasumi;
use crate::trace::{Bits, Call, Name, Path};

/// The bits of `path` that differ between two runs.
pub(crate) fn changed(run: &Run, flipped: &Run, path: Path) -> Option<Bits> {
    Some(run.value(path)?.bits().xor(&flipped.value(path)?.bits()))
}

/// The bits of the state Li‖Ri that differ, for each i in the order of computation.
pub(crate) fn by_round(run: &Run, flipped: &Run, call: Option<Call>) -> Vec<(u8, Bits)> {
    let half = |name| changed(run, flipped, Path { call, name });
    run.states().into_iter().filter_map(|i| Some((i, Bits::join(&[half(Name::L(i))?, half(Name::R(i))?])))).collect()
}

/// The strict avalanche criterion, sampled: how often each input bit's flip changes each state bit.
#[derive(Clone)]
pub(crate) struct HeatMap {
    /// It stops after the round that is looked at.
    cipher: AlteredCipher,
    input: SampledInput,
    pub samples: usize,
    counts: Vec<[usize; 64]>,
}

impl HeatMap {
    pub fn new(mut alteration: Alteration, round: u8, input: SampledInput) -> Self {
        alteration.set_rounds(round.min(alteration.rounds()));
        Self { cipher: AlteredCipher::new(&alteration), input, samples: 0, counts: vec![[0; 64]; input.width()] }
    }

    /// Flips each input bit of one key and block.
    pub fn sample(&mut self, key: u128, block: u64) {
        let kasumi = Kasumi::new(key);
        let before = self.cipher.encrypt(&kasumi, block);
        for row in 0..self.counts.len() {
            let after = match self.input {
                SampledInput::Block => self.cipher.encrypt(&kasumi, block ^ 1 << (63 - row)),
                SampledInput::Key => self.cipher.encrypt(&Kasumi::new(key ^ 1 << (127 - row)), block),
            };
            for (column, count) in self.counts[row].iter_mut().enumerate() {
                *count += usize::from((before ^ after) >> (63 - column) & 1 == 1);
            }
        }
        self.samples += 1;
    }

    /// In how many samples flipping input bit `row` has changed state bit `column`, and what percentage that is.
    pub fn cell(&self, row: usize, column: usize) -> (usize, usize) {
        let count = self.counts[row][column];
        (count, (100 * count + self.samples / 2) / self.samples.max(1))
    }

    /// Each cell's row, column and percentage.
    pub fn cells(&self) -> impl Iterator<Item = (usize, usize, usize)> {
        (0..64 * self.counts.len()).map(move |k| (k / 64, k % 64, self.cell(k / 64, k % 64).1))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algorithms::testing::draw;
    use crate::algorithms::{Algorithm, Flip, Flips, Inputs};
    use crate::cipher::{Direction, f8, f9};
    use crate::published::example;
    use crate::trace::{Param, Word};
    use proptest::collection::vec;
    use proptest::prelude::any;

    fn pair(inputs: &Inputs, param: Param, bit: usize) -> (Run, Run) {
        (Run::new(inputs.clone()), Run::new(inputs.flipped(&Flip { param, bit }.into()).unwrap()))
    }

    fn sampled(round: u8, input: SampledInput) -> HeatMap {
        let mut map = HeatMap::new(Alteration::default(), round, input);
        for (key, block) in draw(&vec(any::<(u128, u64)>(), 300)) {
            map.sample(key, block);
        }
        map
    }

    fn looks_ideal(map: &HeatMap) -> bool {
        map.cells().all(|(.., percent)| (35..=65).contains(&percent))
    }

    #[test]
    fn the_flipped_run_equals_an_independent_run_on_the_flipped_input() {
        let output =
            |inputs: &Inputs, param, bit| pair(inputs, param, bit).1.value(Name::Output.into()).unwrap().bits();
        let at = example(Algorithm::Kasumi);
        for bit in 0..128 {
            let expected = Kasumi::new(at.word::<u128>(Param::Key) ^ 1 << (127 - bit)).encrypt(at.word(Param::Input));
            assert_eq!(output(&at, Param::Key, bit).to_word(), expected.into());
        }
        let at = example(Algorithm::F8);
        let expected =
            f8(at.word(Param::Key), at.word(Param::Count), 0x0C ^ 0x10, Direction::Downlink, &at.bits(Param::Data));
        assert_eq!(Ok(output(&at, Param::Bearer, 0)), expected);
        let at = example(Algorithm::F9);
        let mut bytes = at.bits(Param::Data).as_bytes().to_vec();
        bytes[2] ^= 0x40;
        let message = Bits::from_bytes(&bytes).prefix(189).unwrap();
        let expected =
            f9(at.word(Param::Key), at.word(Param::Count), at.word(Param::Fresh), Direction::Uplink, &message);
        assert_eq!(Ok(u32::low(output(&at, Param::Data, 17).to_word())), expected);
    }

    #[test]
    fn several_bits_are_flipped_at_once() {
        let at = example(Algorithm::Kasumi);
        let flipped = at.flipped(&Flips::parse("input.43,key.32,input.0").unwrap()).unwrap();
        let difference = |param| at.word::<u128>(param) ^ flipped.word::<u128>(param);
        assert_eq!([Param::Input, Param::Key].map(difference), [0x8000_0000_0010_0000, 1 << 95]);
        assert_eq!(["key.1,key.1", "key.1,key"].map(Flips::parse), [None, None]);
    }

    #[test]
    fn a_flip_that_has_no_bit_says_why() {
        let refusal = |param, bit| example(Algorithm::F8).flipped(&Flip { param, bit }.into()).unwrap_err().to_string();
        assert_eq!(refusal(Param::Key, 128), "CK has bits 0 to 127.");
        assert!(refusal(Param::Length, 0).contains("no input “length”"));
    }

    #[test]
    fn a_bit_of_the_right_half_passes_the_first_round_alone() {
        let (run, flipped) = pair(&example(Algorithm::Kasumi), Param::Input, 63);
        let rounds = by_round(&run, &flipped, None);
        assert_eq!((rounds[0].1.to_word(), rounds[1].1.to_word()), (1, 1 << 32));
        assert_eq!(Some(rounds[8].1.clone()), changed(&run, &flipped, Name::Output.into()));
    }

    #[test]
    fn the_heat_map_has_structure_after_one_round_and_none_after_eight() {
        let [first, last] = [1, 8].map(|round| sampled(round, SampledInput::Block));
        assert!(
            first
                .cells()
                .filter(|&(row, ..)| row >= 32)
                .all(|(row, column, percent)| percent == if column == row - 32 { 100 } else { 0 })
        );
        assert!(looks_ideal(&last));
    }

    #[test]
    fn the_heat_map_first_looks_ideal_after_three_rounds_for_the_block_and_four_for_the_key() {
        for (input, first) in [(SampledInput::Block, 3), (SampledInput::Key, 4)] {
            let looks = [first - 1, first].map(|round| looks_ideal(&sampled(round, input)));
            assert_eq!(looks, [false, true], "{}", input.label());
        }
    }
}
