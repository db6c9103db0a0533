//! How far a student has got in one of the app's lessons.

use super::Lesson;
use crate::link::StopId;
use crate::settings::Settings;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Progress {
    New,
    /// The furthest stop that has been opened.
    Reached(usize),
    /// It is read to its end, but no question of these stops has been answered rightly.
    Unanswered(Vec<usize>),
    Done,
}

impl Lesson {
    /// The stops with choices at a lesson's end are extras. Progress that was stored without them must stay done.
    fn core_len(&self) -> usize {
        self.stops.len() - self.stops.iter().rev().take_while(|stop| stop.question.is_some()).count()
    }

    /// `number` is the lesson's own.
    pub fn progress(&self, number: usize, settings: &Settings) -> Progress {
        match (settings.progress(number), settings.tried(number)) {
            (0, _) => Progress::New,
            (reached, _) if reached < self.core_len() => Progress::Reached(reached),
            // Settings that do not list the tries were stored by a release in which reaching the end was enough.
            (_, None) => Progress::Done,
            (_, Some(tried)) => {
                let asking = (1..).zip(&self.stops).filter(|(_, stop)| stop.asks()).map(|(stop, _)| stop);
                let unanswered: Vec<_> = asking.filter(|stop| !tried.contains(stop)).collect();
                if unanswered.is_empty() { Progress::Done } else { Progress::Unanswered(unanswered) }
            }
        }
    }

    pub fn note_visit(&self, id: StopId, settings: &mut Settings) {
        if id.stop >= self.core_len() && settings.progress(id.lesson) < self.core_len() {
            settings.add_tried(id.lesson, None);
        }
        settings.reach(id.lesson, id.stop);
    }

    pub fn note_answer(&self, id: StopId, settings: &mut Settings) {
        if self.progress(id.lesson, settings) != Progress::Done {
            settings.add_tried(id.lesson, Some(id.stop));
        }
    }
}
