//! A row of questions, and how the student has fared with them.

use super::Stretch;
use super::stretch::question_after;
use crate::algorithms::Run;
use crate::trace::Path;
use crate::wording::{counted, listed};
use std::fmt;
use std::sync::Arc;

/// How a question is closed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Score {
    Right,
    RightInDecimal,
    Shown,
    /// The student went on without it, and so has seen its answer.
    Passed,
}

/// How the student has fared with one question. The names are stored.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::Display, strum::EnumString)]
#[strum(serialize_all = "kebab-case")]
enum Outcome {
    Open,
    /// Still open, after a hint or a wrong try.
    Tried,
    Right,
    RightWithHelp,
    RightAfterSeeing,
    Shown,
    Passed,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Quiz {
    run: Arc<Run>,
    pub stretch: Stretch,
    /// In the order of computation, and never empty.
    questions: Vec<(Path, Outcome)>,
}

impl Outcome {
    fn is_open(self) -> bool {
        matches!(self, Self::Open | Self::Tried)
    }

    /// A question that is done again keeps what it first earned.
    fn after(self, score: Score) -> Self {
        match (self, score) {
            (Self::Open, Score::Right | Score::RightInDecimal) => Self::Right,
            (Self::Tried, Score::Right | Score::RightInDecimal) => Self::RightWithHelp,
            (Self::Passed, Score::Right | Score::RightInDecimal) => Self::RightAfterSeeing,
            (Self::Open | Self::Tried | Self::Passed, Score::Shown) => Self::Shown,
            (Self::Open | Self::Tried, Score::Passed) => Self::Passed,
            _ => self,
        }
    }
}

impl Quiz {
    /// `first` is asked even if it only copies digits, since a link or a click has named it.
    pub fn starting_at(run: Arc<Run>, first: Path, rest: &[Path]) -> Self {
        let later = rest.iter().copied().filter(|&path| run.rank(path) > run.rank(first));
        let questions = std::iter::once(first).chain(later).map(|path| (path, Outcome::Open)).collect();
        Self { run, stretch: Stretch::FromHere, questions }
    }

    /// Reads what `to_string` wrote. `None` unless those are questions of `run`.
    pub fn parse(run: Arc<Run>, text: &str) -> Option<Self> {
        let mut words = text.split(' ');
        let stretch = words.next()?.parse().ok()?;
        let question = |word: &str| {
            let (path, outcome) = word.split_once(':')?;
            Some((run.resolve(Path::parse(path)?)?, outcome.parse().ok()?))
        };
        let questions: Vec<_> = words.map(question).collect::<Option<_>>()?;
        let is_in_order = questions.is_sorted_by(|(one, _), (next, _)| run.rank(*one) < run.rank(*next));
        (is_in_order && !questions.is_empty()).then_some(Self { run, stretch, questions })
    }

    pub fn from_here(run: Arc<Run>, at: Path) -> Self {
        let rest = Stretch::FromHere.questions(&run, at);
        Self::starting_at(run, at, &rest)
    }

    /// The `stretch` nearest to `at`, or else the next questions that there are.
    pub fn of(run: Arc<Run>, stretch: Stretch, at: Path) -> Option<Self> {
        let questions = stretch.questions(&run, at);
        match questions.first() {
            Some(&first) => Some(Self { stretch, ..Self::starting_at(run, first, &questions) }),
            None => question_after(&run, at).map(|first| Self::from_here(run, first)),
        }
    }

    /// The questions that follow these, to the end of their round or block.
    pub fn following(&self) -> Option<Self> {
        question_after(&self.run, self.last()).map(|first| Self::from_here(Arc::clone(&self.run), first))
    }

    pub fn first(&self) -> Path {
        self.questions[0].0
    }

    pub fn last(&self) -> Path {
        self.questions[self.questions.len() - 1].0
    }

    pub fn questions(&self) -> impl Iterator<Item = Path> {
        self.questions.iter().map(|&(path, _)| path)
    }

    pub fn len(&self) -> usize {
        self.questions.len()
    }

    /// Whether a cursor at `at` in `run` is still among these questions.
    pub fn covers(&self, run: &Run, at: Path) -> bool {
        let is_between = || (run.rank(self.first())..=run.rank(self.last())).contains(&run.rank(at));
        *self.run == *run && at.call == self.first().call && is_between()
    }

    /// How many questions come before `at`.
    pub fn place(&self, at: Path) -> usize {
        self.questions.partition_point(|&(path, _)| self.run.rank(path) < self.run.rank(at))
    }

    /// The question before the one at `at`.
    pub fn before(&self, at: Path) -> Option<Path> {
        Some(self.questions[self.place(at).checked_sub(1)?].0)
    }

    /// The first question that is still open. `None` once the quiz has ended.
    pub fn open_question(&self) -> Option<Path> {
        let (_, last) = self.questions[self.len() - 1];
        self.questions.iter().find(|(_, outcome)| outcome.is_open() && last.is_open()).map(|&(path, _)| path)
    }

    /// The last question, once it is closed, if the quiz is of `run`.
    pub fn solved(&self, run: &Run) -> Option<Path> {
        (self.open_question().is_none() && *self.run == *run).then(|| self.last())
    }

    /// Whether the two ask the same, however far each has got.
    pub fn asks_as(&self, other: &Self) -> bool {
        (&self.run, self.first(), self.last()) == (&other.run, other.first(), other.last())
    }

    /// Whether the student has worked out any answer.
    pub fn has_right_answer(&self) -> bool {
        self.questions.iter().any(|(_, outcome)| matches!(outcome, Outcome::Right | Outcome::RightWithHelp))
    }

    /// The outcome of the question at `at`, unless that step is none.
    fn outcome_mut(&mut self, at: Path) -> Option<&mut Outcome> {
        let place = self.place(at);
        let (path, outcome) = self.questions.get_mut(place)?;
        (self.run.rank(*path) == self.run.rank(at)).then_some(outcome)
    }

    /// Notes a hint or a wrong try.
    pub fn help(&mut self, at: Path) {
        if let Some(outcome @ Outcome::Open) = self.outcome_mut(at) {
            *outcome = Outcome::Tried;
        }
    }

    /// Closes the question at `at`, and gives the next.
    pub fn close(&mut self, at: Path, score: Score) -> Option<Path> {
        let mut next = self.place(at);
        if let Some(outcome) = self.outcome_mut(at) {
            *outcome = outcome.after(score);
            next += 1;
        }
        self.questions.get(next).map(|&(path, _)| path)
    }

    /// Such as “6 questions: 4 right first time and 2 shown.”
    pub fn result(&self) -> String {
        let kinds: [(&[_], _); 5] = [
            (&[Outcome::Right], "right first time"),
            (&[Outcome::RightWithHelp], "right with a hint or another try"),
            (&[Outcome::RightAfterSeeing], "right after seeing the answer"),
            (&[Outcome::Shown], "shown"),
            (&[Outcome::Open, Outcome::Tried, Outcome::Passed], "passed over"),
        ];
        let part = |(outcomes, words): (&[Outcome], &str)| {
            let count = self.questions.iter().filter(|(_, outcome)| outcomes.contains(outcome)).count();
            (count > 0).then(|| format!("{count} {words}"))
        };
        format!(
            "{}: {}.",
            counted(self.len(), "question"),
            listed(&kinds.into_iter().filter_map(part).collect::<Vec<_>>())
        )
    }
}

/// The stretch, and each question with its outcome. It holds no value of the run.
impl fmt::Display for Quiz {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}", self.stretch)?;
        self.questions.iter().try_for_each(|(path, outcome)| write!(f, " {path}:{outcome}"))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algorithms::Algorithm;
    use crate::published::example;

    fn path(name: &str) -> Path {
        Path::parse(name).unwrap()
    }

    #[test]
    fn a_quiz_ends_at_its_last_question_with_a_result() {
        let run = Arc::new(Run::new(example(Algorithm::Kasumi)));
        let mut quiz = Quiz::of(Arc::clone(&run), Stretch::FL, run.start()).unwrap();
        assert_eq!(quiz.close(quiz.first(), Score::Shown), Some(path("FL1.and.rotated")));
        quiz.close(quiz.first(), Score::Right);
        quiz.help(path("FL1.or"));
        for name in ["FL1.R1", "FL1.or", "FL1.or.rotated"] {
            quiz.close(path(name), Score::Right);
        }
        assert_eq!(quiz.solved(&run), None);
        assert_eq!((quiz.close(path("FL1.L1"), Score::Right), quiz.solved(&run)), (None, Some(path("FL1.L1"))));
        assert_eq!(
            quiz.result(),
            "6 questions: 3 right first time, 1 right with a hint or another try, 1 shown and 1 passed over."
        );
        assert!(quiz.covers(&run, path("FL1.or")) && !quiz.covers(&run, path("FL1.out")));
        assert_eq!(quiz.following().unwrap().first(), path("FI1.1.in"));
    }

    #[test]
    fn an_answer_that_was_seen_in_passing_is_not_right_first_time() {
        let run = Arc::new(Run::new(example(Algorithm::Kasumi)));
        let mut quiz = Quiz::starting_at(run, path("L1"), &[path("L2")]);
        assert_eq!(quiz.close(path("L1"), Score::Passed), Some(path("L2")));
        assert_eq!((quiz.before(path("L2")), quiz.before(path("L1"))), (Some(path("L1")), None));
        quiz.close(path("L1"), Score::Right);
        assert!(!quiz.has_right_answer());
        quiz.close(path("L2"), Score::Right);
        quiz.close(path("L2"), Score::Passed);
        assert_eq!(quiz.result(), "2 questions: 1 right first time and 1 right after seeing the answer.");
        assert!(quiz.has_right_answer());
    }

    #[test]
    fn a_stored_quiz_of_version_1_opens_on_its_own_run_alone() {
        let [kasumi, f8] = [Algorithm::Kasumi, Algorithm::F8].map(|algorithm| Arc::new(Run::new(example(algorithm))));
        let stored = "fl FL1.and:right FL1.and.rotated:right-with-help FL1.R1:shown FL1.or:tried FL1.L1:open";
        let quiz = Quiz::parse(Arc::clone(&kasumi), stored).unwrap();
        assert_eq!((quiz.stretch, quiz.open_question()), (Stretch::FL, Some(path("FL1.or"))));
        assert_eq!(quiz.to_string(), stored);
        assert_eq!(Quiz::parse(f8, stored), None);
        for text in ["", "fl", "fl L2:open L1:open", "fl L1:won", "all L1:open"] {
            assert_eq!(Quiz::parse(Arc::clone(&kasumi), text), None, "{text}");
        }
    }

    #[test]
    fn every_stretch_that_is_offered_has_questions() {
        for &algorithm in Algorithm::ALL {
            let run = Arc::new(Run::new(example(algorithm)));
            for stretch in Stretch::of(&run).into_iter().filter(|&stretch| stretch != Stretch::Count) {
                assert!(Quiz::of(Arc::clone(&run), stretch, run.start()).is_some(), "{algorithm:?} {stretch:?}");
            }
        }
    }
}
