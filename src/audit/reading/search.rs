//! Tries a record's readings, the likeliest first, until one reproduces a result.

use super::evidence::{Evidence, Score, TARGETS, Target, test};
use super::material::{Choice, Material, Pattern, Reading, is_narrow};
use super::plans::Plan;
use super::proposals::Proposals;
use crate::algorithms::{Algorithm, InputError, Inputs, Run, Violation};
use crate::audit::cell::Cell;
use crate::input::log::{Meaning, Named, misfits, size};
use crate::trace::Param;
use std::cmp::Reverse;

/// The most readings that are tried on one record. With at most `TARGETS` values to match, the chance that a wrong
/// one reproduces 32 bits of any is at worst about 1 in 10,000.
pub(crate) const MAX_READINGS: usize = 4096;
/// The most KASUMI calls that are spent on one record's readings, after the first.
const MAX_CALLS: usize = 60_000;
/// How many more readings are tried after one works out, in case another accounts for more of the record.
const SECOND_THOUGHTS: usize = 64;
const RIVALS_KEPT: usize = 3;
/// At most one in so many proposals is a reading. The others take one value for two inputs.
const PROPOSALS_PER_READING: usize = 4;

// What makes a reading that nothing proves less likely, on the scale of its choices' costs.
const PASSES_OVER_AN_INPUT: u32 = 2;
const HAS_NO_RESULT: u32 = 12;
const IS_A_GUESS: u32 = 60;
/// Among guesses, the one that makes use of more of the record is the better: so much for a small value, and for others.
const CREDIT: [u32; 2] = [4, 6];

#[derive(Default)]
pub(in crate::audit) struct Found {
    /// The one that works out, or else the likeliest few.
    pub readings: Vec<Reading>,
    /// The inputs and results of the one that works out.
    pub run: Option<Run>,
    pub evidence: Evidence,
    /// Whether it leaves nothing of a result's size.
    is_complete: bool,
    /// If there are no readings: the likeliest algorithm, and what it lacks.
    pub lack: Option<(Algorithm, InputError)>,
    pub calls: usize,
}

impl Material<'_, '_> {
    /// Whether a reading departs from the user's own inputs only in a few bits that the log does not name. If that
    /// works out, it is the program that has them wrong.
    fn excuses_a_mistake(&self, reading: &Reading) -> bool {
        let Some(form) = self.form(reading.inputs.algorithm()).filter(|form| form.untouched.is_empty()) else {
            return false;
        };
        let departs = |choice: &&Choice| {
            choice.values.iter().any(|(param, value)| form.get(*param).is_some_and(|own| own != value))
        };
        let is_slight = |choice: &Choice| !choice.is_sure() && choice.values.iter().all(|(_, value)| is_narrow(value));
        let mut departures = reading.choices.iter().filter(departs).peekable();
        departures.peek().is_some() && departures.all(is_slight)
    }
}

/// Whether two choices take the same value of the log.
fn clash(choices: &[&Choice]) -> bool {
    let cells: Vec<_> = choices.iter().flat_map(|choice| choice.cells().chain(choice.length)).collect();
    cells.iter().enumerate().any(|(k, cell)| cells[..k].contains(cell))
}

/// How unlikely a reading is that nothing proves.
fn unlikeliness(reading: &Reading, cost: u32, has_a_result: bool, cells: &[Cell]) -> u32 {
    let is_passed_over = |&(at, cell): &(usize, &Cell)| match cell.binding() {
        // NIST's files number their records with COUNT.
        Some(Meaning::Input(Param::Count)) if cell.printed().len() < size::SUBKEY => false,
        meaning => meaning.is_some_and(|meaning| meaning.is_input() || meaning == Meaning::Cipher) && !reading.uses(at),
    };
    let passed_over: u32 =
        cells.iter().enumerate().take(TARGETS).filter(is_passed_over).map(|_| PASSES_OVER_AN_INPUT).sum();
    let unknowns =
        reading.choices.iter().filter(|choice| !choice.is_sure()).filter_map(|choice| cells[choice.cells()].first());
    let credit: u32 = unknowns.map(|cell| CREDIT[usize::from(!cell.printed().is_small())]).sum();
    let guessing =
        if reading.choices.iter().all(Choice::is_sure) { 0 } else { IS_A_GUESS - credit.min(IS_A_GUESS / 2) };
    cost + passed_over + guessing + if has_a_result { 0 } else { HAS_NO_RESULT }
}

fn lack(plans: &[Plan]) -> Option<(Algorithm, InputError)> {
    let gaps = |plan: &&Plan| {
        let has_cells =
            |choices: &Vec<Choice>| choices.iter().any(|choice| choice.is_sure() && !choice.cells().is_empty());
        let count =
            |wanted: &dyn Fn(&Vec<Choice>) -> bool| plan.lists.iter().filter(|(_, choices)| wanted(choices)).count();
        (plan.cost, Reverse(count(&has_cells)), count(&Vec::is_empty))
    };
    let plan = plans.iter().min_by_key(gaps)?;
    let (field, _) = plan.lists.iter().find(|(_, choices)| choices.is_empty())?;
    Some((plan.algorithm, field.error(Violation::Missing)))
}

pub(in crate::audit) fn search(scene: &Material) -> Found {
    let targets = scene.targets();
    // Most of a file's records are read like the one before.
    if let Some(Pattern { algorithm, .. }) = scene.proven
        && !matches!(scene.named, Some(Named::Stated(_)))
        && misfits(algorithm, &scene.meanings()).is_empty()
        && let found = try_readings(scene, &scene.plans(&[algorithm]), &targets, 1)
        && found.is_complete
    {
        return found;
    }
    try_readings(scene, &scene.plans(&scene.algorithms()), &targets, MAX_READINGS)
}

fn try_readings(scene: &Material, plans: &[Plan], targets: &[Target], most: usize) -> Found {
    let (mut found, mut best, mut likeliest) = (Found::default(), Score::default(), Vec::<(u32, Reading)>::new());
    let (mut left, mut error) = (most, None);
    for (cost, algorithm, choices) in
        Proposals::new(plans).take(PROPOSALS_PER_READING * most).filter(|(.., choices)| !clash(choices))
    {
        if left == 0 || found.calls > MAX_CALLS || found.is_complete {
            break;
        }
        left -= 1;
        let values: Vec<_> = choices.iter().flat_map(|choice| choice.values.iter().cloned()).collect();
        let inputs = Inputs::new(algorithm, &values).map_err(|failure| _ = error.get_or_insert((algorithm, failure)));
        let Ok(inputs) = inputs else { continue };
        let reading = Reading { inputs, choices: choices.into_iter().cloned().collect() };
        if scene.excuses_a_mistake(&reading) {
            continue;
        }
        found.calls += reading.inputs.cost();
        let run = Run::results_only(reading.inputs.clone());
        let (score, unexplained) = test(&reading, &run, targets, scene.cells);
        if score.evidence > Evidence::None && score > best {
            (best, found.readings, found.run) = (score, vec![reading], Some(run));
            found.is_complete = score.evidence == Evidence::Whole && unexplained == 0;
            if score.evidence > Evidence::Slight {
                left = left.min(SECOND_THOUGHTS);
            }
        } else if best.evidence == Evidence::None {
            keep_if_likely(
                &mut likeliest,
                unlikeliness(&reading, cost, unexplained > 0, scene.cells),
                reading,
                scene.cells,
            );
        }
    }
    found.evidence = best.evidence;
    if found.readings.is_empty() {
        found.readings = likeliest.into_iter().map(|(_, reading)| reading).collect();
        found.lack = error.or_else(|| lack(plans));
    }
    found
}

/// Of readings that differ only in small numbers, the likeliest is kept.
fn keep_if_likely(kept: &mut Vec<(u32, Reading)>, unlikeliness: u32, reading: Reading, cells: &[Cell]) {
    if kept.get(RIVALS_KEPT - 1).is_some_and(|&(worst, _)| worst <= unlikeliness) {
        return;
    }
    let outline = |reading: &Reading| {
        (reading.inputs.algorithm(), reading.cells().filter(|&at| cells[at].printed().is_wide()).collect::<Vec<_>>())
    };
    let twin = kept.iter().position(|(_, known)| outline(known) == outline(&reading));
    match twin {
        Some(twin) if kept[twin].0 <= unlikeliness => return,
        Some(twin) => _ = kept.remove(twin),
        None => {}
    }
    kept.insert(kept.partition_point(|&(known, _)| known <= unlikeliness), (unlikeliness, reading));
    kept.truncate(RIVALS_KEPT);
}
