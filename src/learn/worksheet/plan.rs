//! Which sheets to make: all that a worksheet's link says.

use super::author::Author;
use super::{Worksheet, chain, frame, kasumi, random};
use crate::algorithms::{Algorithm, Figure, Inputs, Run, Source, words_from};
use crate::input::draft::Draft;
use crate::link::{Options, Scope, SheetOptions, worksheet_link};
use crate::trace::{Mode, Name, Param, Path, Section, Wire};

/// One kind of sheet.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Topic {
    pub algorithm: Algorithm,
    pub scope: Scope,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct SheetPlan {
    /// Those of the first sheet. The others' follow from them.
    inputs: Inputs,
    scope: Scope,
    /// A value in the round, the FI or the first block to work out.
    at: Option<Name>,
    pub class_size: usize,
    pub student: Option<usize>,
    pub is_two_sided: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("No frame has this COUNT, so there is no frame number to start from. Take new random inputs.")]
pub(crate) struct NoFrame;

impl Topic {
    pub fn all() -> impl Iterator<Item = Self> {
        Algorithm::ALL
            .iter()
            .flat_map(|&algorithm| Scope::of(algorithm).iter().map(move |&scope| Self { algorithm, scope }))
    }

    pub fn title(self) -> String {
        let work = match self.scope {
            Scope::Round => "A whole round",
            Scope::Fl => "One FL",
            Scope::Fi => "One FI",
            Scope::Fo => "One FO",
            Scope::Subkeys => "A round’s subkeys",
            Scope::Keystream => "Register A and the keystream",
            Scope::Mac => "Padding, chaining and MAC-I",
            Scope::Count => "COUNT and the frame number",
            Scope::Input => "A frame’s INPUT",
        };
        format!("{}: {work}", self.algorithm.title())
    }
}

/// The link to a worksheet for the work at `at`, on random inputs.
pub(crate) fn random_sheet_link(run: &Run, at: Path, next: &mut dyn FnMut() -> u128) -> Option<String> {
    let options = SheetOptions::default();
    let plan = if at.call.is_some() || run.algorithm() == Algorithm::Kasumi {
        SheetPlan::new(random::alike(&call_at(run, at)?, next), Some(at), options)
    } else {
        SheetPlan::new(random::fresh(run.algorithm(), next), None, options)
    };
    Some(plan.link())
}

/// The inputs of the one KASUMI call that `at` is in or near.
fn call_at(run: &Run, at: Path) -> Option<Inputs> {
    if run.inputs().is_single_call() { Some(run.inputs().clone()) } else { run.call_inputs(run.call_near(at)?) }
}

/// `inputs` in the form that the exercises of `scope` start from, where they can be put in it.
fn starting_point(inputs: Inputs, scope: Scope, at: Option<Path>) -> Inputs {
    let source = match inputs.algorithm() {
        Algorithm::Kasumi => {
            let run = Run::new(inputs.clone());
            let call = |at| call_at(&run, at);
            return at.and_then(call).or_else(|| call(run.start())).unwrap_or(inputs);
        }
        Algorithm::A53Gsm | Algorithm::A53Ecsd => Source::Radio,
        Algorithm::Gea3 if scope == Scope::Input => Source::Radio,
        // A packed IV is register A, which is asked for. No sheet asks for COUNT from an HFN.
        Algorithm::F8 | Algorithm::F9 => Source::Direct,
        Algorithm::Gea3 | Algorithm::Kgcore => inputs.source(),
    };
    if source == inputs.source() {
        return inputs;
    }
    let mut draft = Draft::new(&inputs);
    draft.switch_source(source);
    draft.check().inputs.unwrap_or(inputs)
}

impl SheetPlan {
    pub fn new(inputs: Inputs, at: Option<Path>, options: SheetOptions) -> Self {
        let scope = options.scope.unwrap_or(Scope::of(inputs.algorithm())[0]);
        let SheetOptions { sheets: class_size, student, is_two_sided, .. } = options;
        let (inputs, class_size) = (starting_point(inputs, scope, at), class_size.max(student.unwrap_or(1)));
        Self { inputs, scope, at: at.map(|at| at.name), class_size, student, is_two_sided }
    }

    fn options(&self) -> SheetOptions {
        let Self { scope, class_size, student, is_two_sided, .. } = *self;
        SheetOptions { scope: Some(scope), sheets: class_size, student, is_two_sided }
    }

    pub fn link(&self) -> String {
        Options { at: self.at.map(Path::from), ..Options::default() }.link(&self.options().link(&self.inputs))
    }

    pub fn topic(&self) -> Topic {
        Topic { algorithm: self.inputs.algorithm(), scope: self.scope }
    }

    /// Another topic of KASUMI keeps the inputs, so that its sheet is about the same round.
    pub fn set_topic(&mut self, Topic { algorithm, scope }: Topic, next: &mut dyn FnMut() -> u128) {
        if [algorithm, self.inputs.algorithm()] != [Algorithm::Kasumi; 2] {
            (self.inputs, self.at) = (random::fresh(algorithm, next), None);
        }
        self.scope = scope;
    }

    pub fn renew(&mut self, next: &mut dyn FnMut() -> u128) {
        let algorithm = self.inputs.algorithm();
        self.inputs = match self.inputs.source() {
            Source::Direct if algorithm != Algorithm::Kasumi => random::fresh(algorithm, next),
            _ => random::alike(&self.inputs, next),
        };
    }

    pub fn mode(&self) -> Mode {
        self.inputs.mode()
    }

    pub fn set_mode(&mut self, mode: Mode) {
        if let Some(inputs) = self.inputs.with_word(Param::Decrypt, (mode == Mode::Decrypt).into()) {
            self.inputs = inputs;
        }
    }

    /// The round that a sheet of KASUMI is about: that of `at`, or else the first that is worked.
    pub fn round(&self) -> u8 {
        self.round_in(&Run::new(self.inputs.clone()))
    }

    fn round_in(&self, run: &Run) -> u8 {
        let at = self.at.filter(|&at| run.chain().has(at));
        match (at, at.map(|at| run.chain().section_of(at)), self.mode()) {
            (Some(Name::KL(i, _) | Name::KO(i, _) | Name::KI(i, _)), ..) | (_, Some(Section::Round(i)), _) => i,
            (.., Mode::Encrypt) => 1,
            (.., Mode::Decrypt) => 8,
        }
    }

    pub fn set_round(&mut self, i: u8) {
        self.at = Some(Name::FO(i, Wire::Out));
    }

    /// A sheet for each student, or the one student's. A larger class has the same sheets and more.
    pub fn sheets(&self) -> Result<Vec<Worksheet>, NoFrame> {
        if self.scope == Scope::Count && !self.inputs.has(Param::Fn) {
            return Err(NoFrame);
        }
        let mut next = words_from(&worksheet_link(&self.inputs));
        let others = std::iter::repeat_with(|| random::alike(&self.inputs, &mut next));
        let class = (1..=self.class_size).zip([self.inputs.clone()].into_iter().chain(others));
        let class = class.filter(|(number, _)| self.student.is_none_or(|student| student == *number));
        Ok(class.map(|(number, inputs)| self.sheet(number, &Run::new(inputs))).collect())
    }

    fn sheet(&self, number: usize, run: &Run) -> Worksheet {
        let i = self.round_in(run);
        let j = if let Some(Name::FI(_, j @ 1..=3, _)) = self.at { j } else { 1 };
        let block = self.at.and_then(Name::row);
        let mut author = Author::new(run);
        match self.scope {
            Scope::Round => kasumi::round(&mut author, i),
            Scope::Fl => kasumi::fl(&mut author, i),
            Scope::Fi => kasumi::fi(&mut author, i, j),
            Scope::Fo => kasumi::fo(&mut author, i),
            Scope::Subkeys => kasumi::subkeys(&mut author, i),
            Scope::Keystream => chain::keystream(&mut author, block),
            Scope::Mac => chain::mac(&mut author, block),
            Scope::Count => {
                frame::count(&mut author);
                frame::frame_number(&mut author);
            }
            Scope::Input => frame::input(&mut author),
        }
        let title = self.title(i, j);
        let letters = random::letters_from(&(worksheet_link(run.inputs()) + &title));
        author.finish(title, format!("{number}-{letters}"))
    }

    fn title(&self, i: u8, j: u8) -> String {
        let detail = match self.scope {
            Scope::Round if self.mode() == Mode::Decrypt => ", decrypting".to_owned(),
            Scope::Round => String::new(),
            Scope::Fl => format!(", {}", Figure::FL(i).crumb()),
            Scope::Fi => format!(", {}", Figure::FI(i, j).crumb()),
            Scope::Fo => format!(", {}", Figure::FO(i).crumb()),
            Scope::Subkeys => ", subkeys".to_owned(),
            Scope::Keystream | Scope::Mac | Scope::Count | Scope::Input => return self.topic().title(),
        };
        format!("KASUMI: Round {i}{detail}")
    }
}
