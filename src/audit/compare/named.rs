//! Values whose labels say what they are.

use super::comparer::Comparer;
use crate::algorithms::{Algorithm, Rank, Run};
use crate::audit::cell::{Basis, Cell, Usage};
use crate::audit::verdict::Naming;
use crate::cipher::Kasumi;
use crate::input::log::{Meaning, name_for};
use crate::trace::{Bits, Name, Param, Path, Value, Wire, Word};

/// The most encryptions that one record's iterated results are checked for.
const MAX_PASSES: usize = 20_000;

/// How a log numbers the halves that it calls L and R.
#[derive(Clone, Copy, Default)]
pub(super) struct Numbering {
    /// A loop's index may number the state before a round as 1, or the state after it as 0.
    offset: i8,
    /// Whether the halves stay in place, as in the reference code, and so are the other way round after odd rounds.
    is_kept: bool,
}

impl Numbering {
    /// The one under which most of them are right, and of equals the standard's.
    pub fn of(run: &Run, cells: &[Cell]) -> Self {
        let half = |cell: &Cell| match cell.meaning {
            Some(Meaning::Value(Path { call: None, name: name @ (Name::L(_) | Name::R(_)) })) => Some(name),
            _ => None,
        };
        let right = |numbering: &Self| {
            let halves = cells.iter().filter_map(|cell| Some((cell.printed(), numbering.ours(half(cell)?))));
            halves.map(|(printed, name)| Some(usize::from(printed.is(run.chain().value(name)?)))).sum::<Option<usize>>()
        };
        if !cells.iter().any(|cell| half(cell).is_some()) {
            return Self::default();
        }
        let all = [-1, 1, 0].into_iter().flat_map(|offset| [true, false].map(|is_kept| Self { offset, is_kept }));
        all.max_by_key(right).unwrap_or_default()
    }

    fn ours(self, name: Name) -> Name {
        let (Name::L(i) | Name::R(i)) = name else { return name };
        let i = i.wrapping_add_signed(self.offset);
        if matches!(name, Name::L(_)) == (self.is_kept && i % 2 == 1) { Name::R(i) } else { Name::L(i) }
    }
}

impl Comparer<'_> {
    /// Places the cell by its meaning, and says whether that settled it.
    pub(super) fn by_label(&mut self, at: usize, numbering: Numbering) -> bool {
        let cell = &self.cells[at];
        match cell.meaning {
            Some(Meaning::Value(path)) => self.named(at, path.sibling(numbering.ours(path.name))),
            Some(Meaning::Plain | Meaning::Cipher | Meaning::Decrypted) => self.sided(at),
            Some(Meaning::Iterated(passes)) => self.iterated(at, passes),
            Some(Meaning::Keystream) => self.keystream(at),
            Some(Meaning::Input(param)) if cell.basis >= Basis::Label && param != Param::Mac => {
                self.worked_out(at, param)
            }
            _ => false,
        }
    }

    fn named(&mut self, at: usize, path: Path) -> bool {
        let printed = self.cells[at].printed();
        let path = if path.name == Name::CK && !self.run.chain().has(Name::CK) { Param::Key.into() } else { path };
        let Some((path, right)) = self.run.resolve(path).and_then(|path| Some((path, self.run.value(path)?))) else {
            return false;
        };
        // What has one of our names but nothing like its size is something else, and may still match by value.
        let is_other = !self.tabular && !printed.is_near(&right) && printed.read_like(&right).is_none();
        if !is_other {
            self.compare(at, printed, path, Naming::Stated);
        }
        !is_other
    }

    /// The run's plaintext and ciphertext, if it has both.
    fn sides(&self) -> Option<[Name; 2]> {
        let (given, made) = match self.run.algorithm() {
            Algorithm::Kasumi => (Param::Input, Name::Output),
            Algorithm::F8 => (Param::Data, Name::Output),
            Algorithm::Gea3 => (Param::Data, Name::Ciphered),
            Algorithm::A53Gsm | Algorithm::A53Ecsd => (Param::Burst, Name::Ciphered),
            Algorithm::F9 | Algorithm::Kgcore => return None,
        };
        let value = self.run.value(given.into())?;
        let meaning = self.reading.choice(given).and_then(|choice| self.cells[choice.cells()].first()?.meaning);
        // A stream cipher deciphers by the same run, so unlabelled data may be either side.
        let sided = |meanings: &[Meaning]| {
            let cells =
                self.cells.iter().filter(|cell| cell.meaning.is_some_and(|meaning| meanings.contains(&meaning)));
            cells.map(|cell| cell.printed().is(&value)).collect::<Vec<_>>()
        };
        let deciphers = match meaning {
            _ if given == Param::Input => self.run.inputs().flag(Param::Decrypt),
            Some(Meaning::Cipher) => true,
            Some(Meaning::Plain) => false,
            _ => {
                !sided(&[Meaning::Cipher]).contains(&false)
                    && sided(&[Meaning::Plain, Meaning::Decrypted]).contains(&false)
            }
        };
        Some(if deciphers { [made, Name::Param(given)] } else { [Name::Param(given), made] })
    }

    fn sided(&mut self, at: usize) -> bool {
        let (cell, printed) = (&self.cells[at], self.cells[at].printed());
        let Some([plain, cipher]) = self.sides() else { return false };
        let name = if cell.meaning == Some(Meaning::Cipher) { cipher } else { plain };
        let Some(right) = self.run.value(name.into()) else { return false };
        // Under a label that has served for the input already, a right result is no wrong input.
        if cell.slot.nth != Some(0) && !printed.is(&right) && self.results.iter().any(|(_, result)| printed.is(result))
        {
            return false;
        }
        let is_round_trip =
            !name.is_result() && (cell.meaning == Some(Meaning::Decrypted) || !self.found.shown.is_empty());
        let is_near = printed.is_near(&right) && cell.basis >= Basis::Proof;
        if printed.is(&right) && !name.is_result() && !is_round_trip {
            self.found.mark(at, printed, Usage::Repeated);
        } else if printed.is(&right) || ((is_near || printed.is_sized_like(&right)) && self.is_first_of_its_column(at))
        {
            self.compare(at, printed, name.into(), if name.is_result() { Naming::Stated } else { Naming::RoundTrip });
        } else {
            return false;
        }
        true
    }

    fn iterated(&mut self, at: usize, passes: u16) -> bool {
        let inputs = self.run.inputs();
        let encrypts_once = inputs.is_single_call() && !inputs.flag(Param::Decrypt);
        if !encrypts_once
            || passes == 0
            || self.found.passes + usize::from(passes) > MAX_PASSES
            || self.cells[at].slot.nth != Some(0)
        {
            return false;
        }
        self.found.passes += usize::from(passes);
        let kasumi = Kasumi::new(inputs.word(Param::Key));
        let block = (0..passes).fold(inputs.word(Param::Input), |block, _| kasumi.encrypt(block));
        let right = Value::Word { word: block.widen(), width: 64 };
        let (path, rank) = (Name::Pass(passes.into(), Wire::Out).into(), Rank::MAX / 2 + Rank::from(passes));
        self.compare_with(at, self.cells[at].printed(), (path, right, rank), Naming::Iterated);
        true
    }

    /// A whole keystream. f8's result is the ciphertext, and A5/3's the two blocks that are cut from it.
    pub(super) fn keystream(&mut self, at: usize) -> bool {
        let (printed, run) = (self.cells[at].printed(), self.run);
        let Some(stream) = printed.string() else { return false };
        let pieces: Vec<(Name, Bits)> = match run.algorithm() {
            Algorithm::F8 => {
                let data = run.inputs().bits(Param::Data);
                if !(data.len()..=data.len().next_multiple_of(64)).contains(&stream.len())
                    || !self.is_first_of_its_column(at)
                {
                    return false;
                }
                // Of a last block that is cut short, only the bits that cipher the data can be compared.
                let last = |n: usize| stream.slice(0, data.len()).xor(&data).slice(64 * n, data.len() - 64 * n);
                let is_whole = |n: usize| data.len() >= 64 * n + 64;
                let piece = |n| {
                    if is_whole(n) {
                        (Name::Block(n, Wire::Out), stream.slice(64 * n, 64))
                    } else {
                        (Name::Block(n, Wire::Data), last(n))
                    }
                };
                (0..run.blocks()).map(piece).collect()
            }
            Algorithm::A53Gsm | Algorithm::A53Ecsd => {
                let len = run.chain().width(Name::Block1);
                if !(2 * len..=(2 * len).next_multiple_of(64)).contains(&stream.len()) {
                    return false;
                }
                let second = if stream.len() == 2 * len.next_multiple_of(8) { stream.len() / 2 } else { len };
                // Where the log has the blocks too, it may have cut them wrongly from a right stream.
                if self.cells.iter().any(|cell| cell.meaning == Some(Meaning::Value(Name::Block2.into()))) {
                    (0..stream.len() / 64).map(|n| (Name::Block(n, Wire::Out), stream.slice(64 * n, 64))).collect()
                } else {
                    vec![(Name::Block1, stream.slice(0, len)), (Name::Block2, stream.slice(second, len))]
                }
            }
            _ => return false,
        };
        for (name, bits) in pieces {
            self.compare(at, &printed.with_digits(bits.to_string(), None), name.into(), Naming::Stated);
        }
        true
    }

    /// A value under an input's label that is not this run's input: one that the run works out, or a second copy.
    fn worked_out(&mut self, at: usize, param: Param) -> bool {
        let (printed, chain) = (self.cells[at].printed(), self.run.chain());
        let names = [Name::Param(param), name_for(param)];
        let Some((name, right)) = names.into_iter().find_map(|name| Some((name, chain.value(name)?))) else {
            return false;
        };
        let by_word = || {
            self.run
                .algorithm()
                .field(param)
                .is_some_and(|field| printed.readings(field).iter().any(|(_, value)| value == right))
        };
        if self.run.inputs().has(param)
            || self.run.inputs().get(Param::Kc).is_some_and(|kc| printed.is(kc) && !printed.is(right))
        {
            let repeats = printed.is(right) || by_word();
            if repeats {
                self.found.mark(at, printed, Usage::Repeated);
            }
            return repeats;
        }
        // Beside Kc, a CK may be the UMTS key that Kc was made from.
        let is_made_from_kc =
            || self.tabular || printed.string().is_some_and(|bits| bits.block(0) == right.bits().block(0));
        let is_meant =
            printed.is(right) || (printed.len() == right.digits() && (name != Name::CK || is_made_from_kc()));
        if is_meant {
            self.compare(at, printed, name.into(), Naming::Stated);
        }
        is_meant
    }
}
