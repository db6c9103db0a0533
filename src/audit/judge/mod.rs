//! The verdict on one record: what its best reading comes to, and what is still in doubt.

mod inputs;
mod leftovers;

use super::compare::{Comparison, compare, needs_whole_run};
use super::doubt::Doubt;
use super::identify::identify;
use super::legend::{Cell, Correction, Corrections};
use super::reading::{Choice, Evidence, Found, Material, Origin, Reading, calls, search};
use super::verdict::{Compared, Damage, Mark, Offer, Outcome, Provenance, Usage, Verdict};
use crate::algorithms::{Algorithm, InputError, Run};
use crate::input::log::{Meaning, Named, Record};
use crate::published;
use crate::trace::{Param, Path};
use crate::wording::{counted, excerpt, listed};
use inputs::damaged_input;

/// A verdict, with what the check needs to carry on from it.
#[derive(Default)]
pub(super) struct Judged {
    pub verdict: Verdict,
    pub reading: Option<Reading>,
    /// Whether the arithmetic bears the reading out.
    pub is_proven: bool,
    /// What each cell was taken for.
    pub usages: Vec<Usage>,
    pub marks: Vec<Mark>,
    pub calls: usize,
}

impl Judged {
    /// The choice that takes cell `at` for an input.
    pub fn choice_of(&self, at: usize) -> Option<&Choice> {
        self.reading.as_ref()?.choices.iter().find(|choice| choice.cells().contains(&at))
    }
}

/// One record under one reading.
struct Case<'c> {
    scene: &'c Material<'c, 'c>,
    record: &'c Record<'c>,
    reading: Reading,
    run: Run,
    comparison: Comparison,
    /// Whether the log has other sets, so that the form cannot be meant for all.
    is_one_of_several: bool,
}

pub(super) fn judge(scene: &Material, record: &Record, is_one_of_several: bool) -> Judged {
    let Found { readings, run, evidence, lack, calls, .. } = search(scene);
    let case = |reading: Reading| Case::new(scene, record, reading, None, is_one_of_several);
    let mut judged = match readings.first() {
        Some(reading) => Case::new(scene, record, reading.clone(), run, is_one_of_several).judged(evidence),
        None => unread(scene, lack),
    };
    // A label may mislead. What fits the user's own inputs is read by those.
    let may_mislead = !judged.is_proven && readings.first().is_some_and(|reading| reading.cells().next().is_some());
    let in_form = may_mislead.then(|| scene.reading_of_form()).flatten();
    if let Some(by_form) = in_form
        .map(|reading| case(reading).judged(Evidence::None))
        .filter(|by_form| by_form.verdict.outcome == Outcome::Agrees && by_form.verdict.compared > 1)
    {
        judged = by_form;
    }
    let is_settled = |judged: &Judged| {
        judged.is_proven || (judged.verdict.outcome != Outcome::Unsure && judged.verdict.damaged.is_empty())
    };
    let has_short_input =
        || judged.reading.iter().flat_map(|reading| &reading.choices).any(|choice| is_short(choice, scene.cells));
    if (!is_settled(&judged) || (judged.verdict.outcome != Outcome::Agrees && has_short_input()))
        && let Some(found) = identify(scene)
    {
        let mut case = case(found.reading);
        for (at, param) in found.damaged {
            case.mark_damaged(at, param.into());
        }
        judged = case.judged(Evidence::Whole);
        judged.verdict.inputs.iter_mut().for_each(|(_, provenance)| provenance.identified = Some(found.set));
    }
    if judged.verdict.doubts.iter().any(|doubt| matches!(doubt, Doubt::Unlabelled(_))) {
        judged.verdict.offers = readings.into_iter().filter_map(|reading| case(reading).offer()).collect();
    }
    let verdict = Verdict { title: record.title.clone(), line: record.line, ..judged.verdict };
    Judged { verdict, calls: calls + judged.calls, ..judged }
}

/// A number that is one digit short may have lost a digit, or only a leading zero.
fn is_short(choice: &Choice, cells: &[Cell]) -> bool {
    cells[choice.cells()].iter().any(|cell| cell.printed().len() + 1 == choice.values[0].1.digits())
}

/// The verdict on a record that has no reading.
fn unread(scene: &Material, lack: Option<(Algorithm, InputError)>) -> Judged {
    let mut judged = Judged { usages: vec![Usage::Unused; scene.cells.len()], ..Judged::default() };
    let has_inputs = scene
        .cells
        .iter()
        .any(|cell| matches!(cell.meaning, Some(Meaning::Input(_) | Meaning::Plain)) && !cell.entry.is_result());
    let doubt = match (scene.named, lack.filter(|_| has_inputs)) {
        (Some(Named::Other(name)), _) => Doubt::OtherAlgorithm(name),
        (_, Some((algorithm, error))) => match damaged_input(scene.cells, algorithm, error.param) {
            Some(at) => {
                let (path, printed) = (error.param.into(), scene.cells[at].printed());
                judged.verdict.damaged.push(Damage::new(path, printed));
                judged.marks.push(Mark { span: printed.span.clone(), usage: Usage::Damaged });
                judged.usages[at] = Usage::Damaged;
                Doubt::Damaged { path, line: printed.line }
            }
            None => Doubt::Incomplete { algorithm, error },
        },
        (_, None) => Doubt::NoInputs,
    };
    (judged.verdict.outcome, judged.verdict.doubts) = (Outcome::Unsure, vec![doubt]);
    judged
}

impl<'c> Case<'c> {
    /// `results` is the reading's run with its results only, if the search has kept it.
    fn new(
        scene: &'c Material,
        record: &'c Record,
        reading: Reading,
        results: Option<Run>,
        is_one_of_several: bool,
    ) -> Self {
        let inputs = || reading.inputs.clone();
        let run = if needs_whole_run(scene.cells, &reading) {
            Run::new(inputs())
        } else {
            results.unwrap_or_else(|| Run::results_only(inputs()))
        };
        let comparison = compare(&run, scene.cells, &reading, record.tabular);
        Self { scene, record, reading, run, comparison, is_one_of_several }
    }

    fn mark_damaged(&mut self, at: usize, path: Path) {
        let printed = self.scene.cells[at].printed();
        self.comparison.damaged.push(Damage::new(path, printed));
        self.comparison.marks.push(Mark { span: printed.span.clone(), usage: Usage::Damaged });
        self.comparison.usages[at] = Usage::Damaged;
    }

    fn unused(&self) -> impl Iterator<Item = (usize, &'c Cell<'c>)> {
        self.scene
            .cells
            .iter()
            .enumerate()
            .filter(|&(at, cell)| self.comparison.usages[at] == Usage::Unused && !cell.is_ignored())
    }

    /// The labels of the fields that choices of this kind give.
    fn fields(&self, wanted: impl Fn(&Choice) -> bool) -> Vec<&'static str> {
        let params = self.reading.choices.iter().filter(|choice| wanted(choice)).filter_map(Choice::param);
        let fields = params.filter_map(|param| self.run.algorithm().field(param));
        fields
            .filter(|field| {
                self.reading.inputs.feeds_cipher(field)
                    || self.reading.inputs.stated().any(|(stated, _)| stated.param == field.param)
            })
            .map(|field| field.label)
            .collect()
    }

    /// What the reading has supposed or passed over.
    fn remarks(&self) -> Vec<String> {
        let (inputs, mut remarks) = (&self.reading.inputs, Vec::new());
        for choice in &self.reading.choices {
            let (Some((param, value)), Some(cell)) = (choice.values.first(), self.scene.cells[choice.cells()].first())
            else {
                continue;
            };
            let (line, packed) = (
                cell.printed().line,
                self.run.algorithm() == Algorithm::F9
                    && choice.values.iter().any(|(param, _)| matches!(param, Param::Fresh | Param::Direction)),
            );
            let past = value.width().saturating_sub(inputs.used_bits(*param));
            if packed && choice.values.len() > 1 {
                let labels: Vec<_> =
                    choice.values.iter().filter_map(|(param, _)| Some(Algorithm::F9.field(*param)?.label)).collect();
                remarks.push(format!("The string on line {line} is read as {}, packed together.", listed(&labels)));
            } else if past >= 8 || value.bits().slice(inputs.used_bits(*param), past).count_ones() > 0 {
                remarks.push(format!(
                    "The input on line {line} has {} past its length. The standard ignores what is there.",
                    counted(past, "bit")
                ));
            }
        }
        let tried = self
            .reading
            .choices
            .iter()
            .filter(|choice| choice.origin == Origin::Guess)
            .flat_map(|choice| &choice.values);
        for (field, value) in tried.filter_map(|(param, value)| {
            Some((self.run.algorithm().field(*param).filter(|field| !field.is_setting())?, value))
        }) {
            remarks.push(format!("The log does not give {}. It works out with {value}.", field.label));
        }
        if inputs.flag(Param::Decrypt) {
            remarks.push("This set is read as a decryption.".into());
        }
        let is_unused_iv =
            |(_, cell): &(usize, &Cell)| cell.meaning == Some(Meaning::Input(Param::Iv)) && cell.printed().is_wide();
        remarks.extend(
            self.unused()
                .find(is_unused_iv)
                .map(|(_, cell)| format!("The IV on line {} was not used.", cell.printed().line)),
        );
        remarks
    }

    fn judged(mut self, evidence: Evidence) -> Judged {
        // Values on the way to a keystream say nothing of the data.
        let is_data_sure = [Param::Data, Param::Burst]
            .into_iter()
            .filter_map(|param| self.reading.choice(param))
            .all(|data| data.is_sure() && !data.is_borrowed());
        let is_proven = evidence > Evidence::Slight || (self.comparison.is_proven && is_data_sure);
        let mut doubts = if is_proven { self.doubt_of_proof().into_iter().collect() } else { self.doubts_of_inputs() };
        let differs = self.comparison.values.iter().any(Compared::differs);
        if doubts.is_empty() {
            doubts =
                if differs { self.doubt_of_difference().into_iter().collect() } else { self.doubts_of_agreement() };
        }
        let outcome = match (doubts.is_empty(), differs) {
            (true, true) => Outcome::Differs,
            (true, false) => Outcome::Agrees,
            (false, _) => Outcome::Unsure,
        };
        let provenance = Provenance {
            earlier: self.fields(|choice| matches!(choice.origin, Origin::Earlier(_))),
            form: self.fields(|choice| choice.origin == Origin::Form),
            tried: self.fields(|choice| choice.origin == Origin::Guess),
            from_log: self.reading.cells().next().is_some(),
            identified: None,
        };
        let (mut remarks, irregularity) = (self.remarks(), self.irregularity());
        let Comparison { values, compared, damaged, usages, mut marks, remarks: overruns, trail, passes, .. } =
            self.comparison;
        remarks.extend(overruns.into_iter().take(3));
        if outcome == Outcome::Unsure {
            // On inputs that are in doubt, nothing has been shown to be wrong.
            marks
                .iter_mut()
                .filter(|mark| matches!(mark.usage, Usage::Wrong(_)))
                .for_each(|mark| mark.usage = Usage::Suspect);
        }
        let calls = calls(&self.reading.inputs) + self.run.chain().nodes().len() / 4 + passes;
        let (set, inputs) = (published::matching(&self.run), Some((self.reading.inputs.clone(), provenance)));
        let verdict = Verdict {
            outcome,
            inputs,
            set,
            doubts,
            remarks,
            compared,
            irregularity,
            values,
            damaged,
            trail,
            ..Verdict::default()
        };
        Judged { verdict, reading: Some(self.reading), is_proven, usages, marks, calls }
    }

    /// The reading as something for the user to confirm, if it takes nothing from outside the record but what is sure.
    fn offer(self) -> Option<Offer> {
        let algorithm = self.run.algorithm();
        let mut corrections = Corrections { algorithm: Some(algorithm), ..Corrections::default() };
        let mut parts = Vec::new();
        for (cell, usage) in self.scene.cells.iter().zip(&self.comparison.usages) {
            let (meaning, label) = match *usage {
                Usage::Input(param) => (Meaning::Input(param), algorithm.field(param)?.label.to_owned()),
                Usage::Wrong(path) if path.name.is_result() => (Meaning::Value(path), algorithm.label(path.name)),
                _ => continue,
            };
            corrections.slots.insert(
                Some(cell.slot).filter(|slot| slot.nth.is_some())?,
                Correction { meaning: Some(meaning), radix: None },
            );
            parts.push(format!("{label} = {}", excerpt(&cell.printed().digits, 8)));
        }
        let is_whole = self
            .reading
            .choices
            .iter()
            .all(|choice| choice.is_sure() || (choice.cells().len() == 1 && choice.values.len() <= 2));
        (is_whole && self.comparison.has_computed)
            .then(|| Offer { description: format!("{}: {}", algorithm.title(), parts.join(", ")), corrections })
    }
}
