//! The verdict on one record: which reading of it is taken, and what its account comes to.

use super::account::{Account, Outline, damaged_input};
use super::cell::{Cell, Correction, Corrections, Mark, Usage};
use super::compare::{Comparison, compare, needs_whole_run};
use super::doubt::Doubt;
use super::identify::identify;
use super::reading::{Choice, Evidence, Found, Material, Origin, Reading, search};
use super::verdict::{Offer, Outcome, Provenance, Verdict};
use crate::algorithms::{Algorithm, InputError, Run};
use crate::input::log::{Meaning, Named, Record, size};
use crate::published;
use crate::trace::{Name, Param};
use crate::wording::{counted, excerpt, listed};

/// Recording so many values takes about as long as a KASUMI call.
const VALUES_PER_CALL: usize = 4;

/// A verdict, with what the check needs to carry on from it.
#[derive(Default)]
pub(super) struct Judged {
    pub verdict: Verdict,
    pub outline: Outline,
    pub choices: Vec<Choice>,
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
        self.choices.iter().find(|choice| choice.cells().contains(&at))
    }

    /// What cell `at` has turned out to mean.
    pub fn meaning_of(&self, at: usize, cell: &Cell) -> Option<Meaning> {
        match (self.usages[at], cell.meaning) {
            (Usage::Input(Param::Input | Param::Data | Param::Burst), Some(Meaning::Plain | Meaning::Cipher)) => {
                cell.meaning
            }
            (Usage::Input(param), _) => Some(Meaning::Input(param)),
            (Usage::Right(_) | Usage::Wrong(_), Some(meaning))
                if meaning == Meaning::Plain || (meaning.is_result() && meaning != Meaning::Result) =>
            {
                cell.meaning
            }
            (Usage::Right(path) | Usage::Wrong(path), _)
                if Meaning::Value(path).is_result() && cell.slot.nth.is_some() =>
            {
                Some(if path.name == Name::Output { Meaning::Result } else { Meaning::Value(path) })
            }
            _ => None,
        }
    }
}

pub(super) fn judge(material: &Material, record: &Record) -> Judged {
    let Found { readings, run, evidence, lack, calls, .. } = search(material);
    let account = |reading: Reading| open(material, record, reading, None, Evidence::None);
    let mut judged = match readings.first() {
        Some(reading) => close(open(material, record, reading.clone(), run, evidence)),
        None => unread(material, lack),
    };
    // A label may mislead. What fits the user's own inputs is read by those.
    if !judged.is_proven
        && readings.first().is_some_and(|reading| reading.cells().next().is_some())
        && let Some(by_form) = material.reading_of_form().map(account).map(close)
        && by_form.verdict.outcome == Outcome::Agrees
        && by_form.verdict.compared > 1
    {
        judged = by_form;
    }
    let Verdict { outcome, damaged, .. } = &judged.verdict;
    let is_settled = judged.is_proven || (*outcome != Outcome::Unsure && damaged.is_empty());
    // A number that is one digit short may have lost a digit, or only a leading zero.
    let is_short = |choice: &Choice| {
        material.cells[choice.cells()].iter().any(|cell| cell.printed().len() + 1 == choice.values[0].1.digits())
    };
    if (!is_settled || (*outcome != Outcome::Agrees && judged.choices.iter().any(is_short)))
        && let Some(found) = identify(material)
    {
        let mut account = Account { is_proven: true, ..account(found.reading) };
        for (at, param) in found.damaged {
            account.comparison.damage(at, material.cells[at].printed(), param.into());
        }
        judged = close(account);
        judged.verdict.inputs.iter_mut().for_each(|(_, provenance)| provenance.identified = Some(found.set));
        judged.verdict.gaps.push(Doubt::Identified);
    }
    if judged.verdict.doubts.iter().any(|doubt| matches!(doubt, Doubt::Unlabelled(_))) {
        judged.verdict.offers = readings.into_iter().filter_map(|reading| offer(&account(reading))).collect();
    }
    let verdict = Verdict { title: record.title.clone(), line: record.line, ..judged.verdict };
    Judged { verdict, calls: calls + judged.calls, ..judged }
}

/// The verdict on a record that has no reading.
fn unread(material: &Material, lack: Option<(Algorithm, InputError)>) -> Judged {
    let mut found = Comparison { usages: vec![Usage::Unused; material.cells.len()], ..Comparison::default() };
    let doubt = match (material.named, lack) {
        (Some(Named::Other(name)), _) => Doubt::OtherAlgorithm(name),
        (_, Some((algorithm, error))) if material.cells.iter().any(|cell| cell.means(Meaning::is_input)) => {
            match damaged_input(material.cells, algorithm, error.param) {
                Some(at) => {
                    found.damage(at, material.cells[at].printed(), error.param.into());
                    Doubt::Damaged { path: error.param.into(), line: material.cells[at].line() }
                }
                None => Doubt::Incomplete { algorithm, error },
            }
        }
        _ => Doubt::NoInputs,
    };
    let verdict = Verdict { damaged: found.damaged, ..Verdict::unsure(doubt, 0) };
    Judged { verdict, usages: found.usages, marks: found.marks, ..Judged::default() }
}

/// `results` is the reading's run with its results only, if the search has kept it.
fn open<'c>(
    material: &'c Material,
    record: &'c Record,
    reading: Reading,
    results: Option<Run>,
    evidence: Evidence,
) -> Account<'c> {
    let inputs = || reading.inputs.clone();
    let run = if needs_whole_run(material.cells, &reading) {
        Run::new(inputs())
    } else {
        results.unwrap_or_else(|| Run::results_only(inputs()))
    };
    let comparison = compare(material.log, &run, material.cells, &reading, record.tabular);
    // Values on the way to a keystream say nothing of the data.
    let mut data = [Param::Data, Param::Burst].into_iter().filter_map(|param| reading.choice(param));
    let is_proven =
        evidence > Evidence::Slight || (comparison.is_proven && data.all(|data| data.is_sure() && !data.is_borrowed()));
    Account { material, record, reading, run, comparison, is_proven }
}

fn close(mut account: Account) -> Judged {
    let (outcome, doubts) = account.balance();
    let mut tried = account.fields_from(|choice| choice.origin == Origin::Guess);
    let is_tried = |length: &Choice| {
        !length.is_sure() && length.length.is_none() && length.values.len() > 1 && length.radix().is_some()
    };
    tried.extend(account.reading.choice(Param::Length).is_some_and(is_tried).then_some("LENGTH"));
    let gaps = [
        account.lacking().map(|name| Doubt::NoResult { path: name.into(), digits: account.digits(name) }),
        account.comparison.overlong.map(|name| Doubt::Overlong { path: name.into(), digits: account.digits(name) }),
        (!tried.is_empty()).then(|| Doubt::Tried(tried.clone())),
    ];
    let provenance = Provenance {
        earlier: account.fields_from(|choice| matches!(choice.origin, Origin::Earlier(_))),
        form: account.fields_from(|choice| choice.origin == Origin::Form),
        tried,
        from_log: account.reading.cells().next().is_some(),
        identified: None,
    };
    let (remarks, outline) =
        (remarks(&account), if account.record.tabular { Outline::default() } else { account.outline() });
    let Account { reading: Reading { inputs, choices }, run, comparison: mut found, is_proven, .. } = account;
    // On inputs that are in doubt, nothing has been shown to be wrong.
    for mark in
        found.marks.iter_mut().filter(|mark| outcome == Outcome::Unsure && matches!(mark.usage, Usage::Wrong(_)))
    {
        mark.usage = Usage::Suspect;
    }
    let calls = inputs.cost() + run.chain().nodes().len() / VALUES_PER_CALL + found.passes;
    let verdict = Verdict {
        outcome,
        inputs: Some((inputs, provenance)),
        set: published::matching(&run),
        doubts,
        remarks: [remarks, found.remarks].concat(),
        compared: found.compared,
        gaps: gaps.into_iter().flatten().collect(),
        is_at_or_before: found.is_at_or_before,
        values: found.values,
        damaged: found.damaged,
        trail: found.trail,
        ..Verdict::default()
    };
    Judged { verdict, outline, choices, is_proven, usages: found.usages, marks: found.marks, calls }
}

/// What the reading has supposed or passed over.
fn remarks(account: &Account) -> Vec<String> {
    let (inputs, mut remarks) = (&account.reading.inputs, Vec::new());
    let label = |&(param, _): &(Param, _)| inputs.algorithm().label(Name::Param(param));
    for choice in &account.reading.choices {
        let Some(first @ (param, value)) = choice.values.first() else { continue };
        let (used, is_packed) = (
            inputs.used_bits(*param),
            choice.values[1..].iter().any(|(param, _)| matches!(param, Param::Fresh | Param::Direction)),
        );
        let past = value.width().saturating_sub(used);
        match account.material.cells[choice.cells()].first().map(Cell::line) {
            Some(line) if is_packed => {
                let labels: Vec<_> = choice.values.iter().map(label).collect();
                remarks.push(format!("The string on line {line} is read as {}, packed together.", listed(&labels)));
            }
            Some(line) if past >= 8 || (past > 0 && value.bits().slice(used, past).count_ones() > 0) => {
                let past = counted(past, "bit");
                remarks.push(format!(
                    "The input on line {line} has {past} past its length. The standard ignores what is there."
                ));
            }
            None if choice.origin == Origin::Guess
                && inputs.algorithm().field(*param).is_some_and(|field| !field.is_setting()) =>
            {
                remarks.push(format!("The log does not give {}. It works out with {value}.", label(first)));
            }
            _ => {}
        }
    }
    remarks.extend(inputs.flag(Param::Decrypt).then(|| "This set is read as a decryption.".into()));
    let iv =
        account.unused().find(|(_, cell)| cell.meaning == Some(Meaning::Input(Param::Iv)) && cell.printed().is_wide());
    remarks.extend(iv.map(|(_, cell)| format!("The IV on line {} was not used.", cell.line())));
    remarks
}

/// The reading as something for the user to confirm, if it takes nothing from outside the record but what is sure.
fn offer(account: &Account) -> Option<Offer> {
    let algorithm = account.run.algorithm();
    let (mut corrections, mut parts) =
        (Corrections { algorithm: Some(algorithm), ..Corrections::default() }, Vec::new());
    for (cell, usage) in account.material.cells.iter().zip(&account.comparison.usages) {
        let (meaning, name) = match *usage {
            Usage::Input(param) => (Meaning::Input(param), Name::Param(param)),
            Usage::Wrong(path) if path.name.is_result() => (Meaning::Value(path), path.name),
            _ => continue,
        };
        cell.slot.nth?;
        corrections.slots.insert(cell.slot, Correction { meaning: Some(meaning), radix: None });
        parts.push(format!("{} = {}", algorithm.label(name), excerpt(&cell.printed().digits, size::WORD)));
    }
    let is_whole = |choice: &Choice| choice.is_sure() || (choice.cells().len() == 1 && choice.values.len() <= 2);
    (account.reading.choices.iter().all(is_whole) && account.comparison.has_computed)
        .then(|| Offer { description: format!("{}: {}", algorithm.title(), parts.join(", ")), corrections })
}
