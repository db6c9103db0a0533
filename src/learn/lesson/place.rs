//! A stop, with the lesson, the call, the part of the lab or the tour that it is in, and the ways on from it.

use super::{CALLS, CLASSES, LABS, Lesson, RunStop, Sight, Stop, lessons};
use crate::link::{CallStop, ClassId, LabPart, LabStop, StopId, TourText, tour_link};
use crate::radio::System;
use std::sync::Arc;
use strum::VariantArray;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Origin {
    /// One of the app's own lessons, counting from 1.
    Numbered(usize),
    /// A trainer's tour, with its text.
    Tour(Arc<TourText>),
    Class(ClassId),
    Call(System),
    Lab(LabPart),
}

#[derive(Clone, Debug)]
pub(crate) struct Place {
    pub lesson: Arc<Lesson>,
    pub origin: Origin,
    /// Counting from 1. The lesson has such a stop.
    number: usize,
}

impl Place {
    pub fn new(lesson: Arc<Lesson>, origin: Origin, number: usize) -> Option<Self> {
        (1..=lesson.stops.len()).contains(&number).then_some(Self { lesson, origin, number })
    }

    pub fn numbered(id: StopId) -> Option<Self> {
        Self::new(Arc::clone(lessons().get(id.lesson.checked_sub(1)?)?), Origin::Numbered(id.lesson), id.stop)
    }

    pub fn of_class(class: ClassId, number: usize) -> Option<Self> {
        Self::new(Arc::clone(&CLASSES[class as usize]), Origin::Class(class), number)
    }

    /// That stop of a system's call, or the last before it that the system has.
    pub fn of_call(system: System, wanted: CallStop) -> Self {
        let lesson = Arc::clone(&CALLS[system as usize]);
        let is_reached = |stop: &&Stop| matches!(stop.sight, Sight::Call(own, _) if own <= wanted);
        Self { number: lesson.stops.iter().filter(is_reached).count().max(1), lesson, origin: Origin::Call(system) }
    }

    pub fn of_lab(stop: LabStop) -> Self {
        let part = stop.part();
        let number = part.stops().take_while(|&own| own != stop).count() + 1;
        Self { lesson: Arc::clone(&LABS[part as usize]), origin: Origin::Lab(part), number }
    }

    /// Whether it is the user's own call or lab, which no lesson or tour leads through.
    pub fn is_unguided(&self) -> bool {
        matches!(self.origin, Origin::Call(_) | Origin::Lab(_))
    }

    /// A class is a tour too.
    pub fn is_of_a_tour(&self) -> bool {
        matches!(self.origin, Origin::Tour(_) | Origin::Class(_))
    }

    /// The minute at which a class is to reach it, if the stops have timings.
    pub fn minute(&self) -> Option<usize> {
        let minutes = |stops: &[Stop]| stops.iter().map(|stop| stop.minutes).sum::<usize>();
        (minutes(&self.lesson.stops) > 0).then(|| minutes(&self.lesson.stops[..self.number - 1]))
    }

    /// What its lesson is called.
    pub fn title(&self) -> String {
        match (&self.origin, self.lesson.title.as_str()) {
            (Origin::Numbered(number), title) => format!("Lesson {number}: {title}"),
            (Origin::Tour(_), "") => "Tour".to_owned(),
            (Origin::Tour(_), title) => format!("Tour: {title}"),
            (_, title) => title.to_owned(),
        }
    }

    pub fn lab_stop(&self) -> Option<LabStop> {
        if let Sight::Lab(stop) = self.stop().sight { Some(stop) } else { None }
    }

    pub fn run_stop(&self) -> Option<&RunStop> {
        self.stop().of_run()
    }

    pub fn call_stop(&self) -> Option<CallStop> {
        if let Sight::Call(stop, _) = self.stop().sight { Some(stop) } else { None }
    }

    pub fn number(&self) -> usize {
        self.number
    }

    pub fn stop(&self) -> &Stop {
        &self.lesson.stops[self.number - 1]
    }

    /// `None` but in a numbered lesson.
    pub fn id(&self) -> Option<StopId> {
        if let Origin::Numbered(lesson) = self.origin { Some(StopId { lesson, stop: self.number }) } else { None }
    }

    /// Another stop of the same lesson.
    pub fn with_number(&self, number: usize) -> Option<Self> {
        Self::new(Arc::clone(&self.lesson), self.origin.clone(), number)
    }

    /// The next stop, which after a lesson's last is the next lesson's first. The lab's parts follow each other too.
    pub fn next(&self) -> Option<Self> {
        if let Origin::Lab(_) = self.origin {
            return LabStop::VARIANTS.get(self.lab_stop()? as usize + 1).copied().map(Self::of_lab);
        }
        self.with_number(self.number + 1).or_else(|| Self::numbered(StopId { lesson: self.id()?.lesson + 1, stop: 1 }))
    }

    pub fn previous(&self) -> Option<Self> {
        if let Origin::Lab(_) = self.origin {
            return Some(Self::of_lab(LabStop::VARIANTS[(self.lab_stop()? as usize).checked_sub(1)?]));
        }
        self.with_number(self.number - 1).or_else(|| {
            let before = Self::numbered(StopId { lesson: self.id()?.lesson - 1, stop: 1 })?;
            before.with_number(before.lesson.stops.len())
        })
    }

    pub fn link(&self) -> String {
        match &self.origin {
            &Origin::Numbered(lesson) => StopId { lesson, stop: self.number }.link(),
            Origin::Tour(text) => tour_link(Some(self.number), Some(text)),
            Origin::Class(class) => class.link(Some(self.number)),
            Origin::Call(_) | Origin::Lab(_) => self.stop().link.clone(),
        }
    }
}

/// A lesson follows from its origin.
impl PartialEq for Place {
    fn eq(&self, other: &Self) -> bool {
        (&self.origin, self.number) == (&other.origin, other.number)
    }
}
