//! A row of questions, and how the student has fared with them.

use super::Stretch;
use super::stretch::question_after;
use crate::algorithms::Run;
use crate::trace::Path;
use crate::wording::{counted, listed};
use std::sync::Arc;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Score {
    Right,
    RightInDecimal,
    Shown,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Quiz {
    run: Arc<Run>,
    pub stretch: Stretch,
    /// In the order of computation, and never empty.
    questions: Vec<Path>,
    /// Each question's first mark.
    marks: Vec<(Path, Score)>,
    /// Those that needed a hint or another try.
    helped: Vec<Path>,
    has_ended: bool,
}

impl Quiz {
    /// `first` is asked even if it only copies digits, since a link or a click has named it.
    pub fn starting_at(run: Arc<Run>, first: Path, rest: &[Path]) -> Self {
        let later = rest.iter().copied().filter(|&path| run.rank(path) > run.rank(first));
        let questions = std::iter::once(first).chain(later).collect();
        Self { run, stretch: Stretch::FromHere, questions, marks: Vec::new(), helped: Vec::new(), has_ended: false }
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
        self.questions[0]
    }

    fn last(&self) -> Path {
        self.questions[self.questions.len() - 1]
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
        self.questions.partition_point(|&path| self.run.rank(path) < self.run.rank(at))
    }

    /// The last question, once it is answered, if the quiz is of `run`.
    pub fn solved(&self, run: &Run) -> Option<Path> {
        (self.has_ended && *self.run == *run).then(|| self.last())
    }

    fn is_marked(&self, question: Path) -> bool {
        self.marks.iter().any(|&(known, _)| known == question)
    }

    /// Notes a hint or a wrong try.
    pub fn help(&mut self, at: Path) {
        if !self.helped.contains(&at) && !self.is_marked(at) {
            self.helped.push(at);
        }
    }

    /// Closes the question at `at`, and gives the next. A question that is done again keeps its first mark.
    pub fn close(&mut self, at: Path, mark: Score) -> Option<Path> {
        let place = self.place(at);
        let own = self.questions.get(place).copied().filter(|&path| self.run.rank(path) == self.run.rank(at));
        if let Some(own) = own.filter(|&own| !self.is_marked(own)) {
            self.marks.push((own, mark));
        }
        let next = self.questions.get(place + usize::from(own.is_some())).copied();
        self.has_ended |= next.is_none();
        next
    }

    /// Such as “6 questions: 4 right first time and 2 shown.”
    pub fn result(&self) -> String {
        let (shown, right): (Vec<&_>, Vec<_>) = self.marks.iter().partition(|(_, mark)| *mark == Score::Shown);
        let helped = right.iter().filter(|(question, _)| self.helped.contains(question)).count();
        let parts = [
            (right.len() - helped, "right first time"),
            (helped, "right with a hint or another try"),
            (shown.len(), "shown"),
            (self.len() - self.marks.len(), "passed over"),
        ];
        let parts: Vec<_> =
            parts.iter().filter(|(count, _)| *count > 0).map(|(count, words)| format!("{count} {words}")).collect();
        format!("{}: {}.", counted(self.len(), "question"), listed(&parts))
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
    fn every_stretch_that_is_offered_has_questions() {
        for &algorithm in Algorithm::ALL {
            let run = Arc::new(Run::new(example(algorithm)));
            for stretch in Stretch::of(&run).into_iter().filter(|&stretch| stretch != Stretch::Count) {
                assert!(Quiz::of(Arc::clone(&run), stretch, run.start()).is_some(), "{algorithm:?} {stretch:?}");
            }
        }
    }
}
