//! The app's own lessons, calls, lab and classes.

mod tours;

use super::*;
use crate::link::{LabStop, Link, Page, StopId};
use crate::settings::Settings;
use crate::trace::{Name, Wire};
use std::collections::HashSet;
use strum::VariantArray;

fn stops() -> impl Iterator<Item = &'static RunStop> {
    lessons().iter().flat_map(|lesson| &lesson.stops).filter_map(Stop::of_run)
}

fn stop(lesson: usize, number: usize) -> &'static RunStop {
    lessons()[lesson - 1].stops[number - 1].of_run().unwrap()
}

fn rows(stop: &RunStop) -> impl Iterator<Item = &Row> {
    stop.story.0.iter().flatten().flat_map(|story_box| &story_box.rows)
}

fn changed_cells(stop: &RunStop) -> Vec<usize> {
    let count = |quote: &Quote| quote.cells().iter().filter(|cell| cell.is_changed).count();
    rows(stop).filter_map(|row| if let Row::Value { quote, .. } = row { Some(count(quote)) } else { None }).collect()
}

#[test]
fn every_lesson_is_sound_and_keeps_its_stops() {
    for text in FILES.into_iter().chain(CALL_FILES).chain(LAB_FILES).chain(CLASS_FILES) {
        assert_eq!(Lesson::parse(text).err(), None);
    }
    assert_eq!(
        lessons().iter().map(|lesson| lesson.stops.len()).collect::<Vec<_>>(),
        [9, 9, 7, 8, 9, 7, 7, 9, 10, 8, 9]
    );
}

#[test]
fn a_call_has_its_stops_in_order_and_a_lesson_only_stops_that_their_system_has() {
    for stop in CALLS.iter().chain(lessons()).chain(&*CLASSES).flat_map(|lesson| &lesson.stops) {
        let Page::Call(setup, wanted) = Link::parse(&stop.link).unwrap().page else { continue };
        assert_eq!(Place::of_call(setup.system, wanted).call_stop(), Some(wanted), "{}", stop.link);
        assert!(crate::call::PhoneCall::new(&setup).is_ok());
    }
}

#[test]
fn the_lab_has_words_for_each_stop_and_next_leads_through_them_all() {
    let places: Vec<_> = std::iter::successors(Some(Place::of_lab(LabStop::default())), Place::next).take(99).collect();
    assert_eq!(places.iter().map(|place| place.lab_stop().unwrap()).collect::<Vec<_>>(), LabStop::VARIANTS);
    assert_eq!(places.len(), LABS.iter().map(|part| part.stops.len()).sum::<usize>());
    assert!(places.iter().all(|place| !place.stop().plain_words().is_empty()));
    let borrowing = Place::numbered(StopId { lesson: 9, stop: 8 }).unwrap();
    let words = |place: &Place| (place.stop().plain_words(), place.stop().question.clone());
    assert_eq!(words(&borrowing), words(&Place::of_lab(LabStop::Pictures)));
}

#[test]
fn no_stop_gives_its_answer_away() {
    for stop in stops().filter(|stop| stop.quiz.is_some()) {
        let run = &stop.runs.own;
        let said = stop.say(|path| run.rank(path) >= run.rank(stop.at)).concat();
        assert!(!said.contains('?'), "{said}");
    }
}

#[test]
fn no_number_is_typed_into_prose() {
    for line in FILES.iter().flat_map(|text| text.lines()).filter(|line| line.starts_with("say:")) {
        let prose: String = line.replace("SNOW 3G", "a name").split(['{', '}']).step_by(2).collect();
        let typed = prose.split([' ', '“']).find(|word| {
            word.starts_with(|c: char| c.is_ascii_digit()) || word.matches(|c: char| c.is_ascii_digit()).count() > 2
        });
        assert_eq!(typed, None, "{prose}");
    }
}

#[test]
fn the_stories_come_out_as_told() {
    let said = |lesson, number| stop(lesson, number).say(|_| false).concat();
    assert!(said(6, 2).contains("just 1 bit of the result changes. “PAY 100 EUR” has become “PAY 900 EUR”"));
    assert_eq!(said(7, 3).matches("0000000000010505").count(), 2);
    assert_eq!(changed_cells(stop(3, 5)), [0, 1, 1, 1, 1, 1, 1, 1, 1, 1]);
    assert_eq!(changed_cells(stop(3, 6))[..5], [0, 1, 0, 0, 6]);
    let verifies = |stop| rows(stop).any(|row| matches!(row, Row::Verify([one, other]) if one.is_same_as(other)));
    assert!(verifies(stop(6, 5)) && !verifies(stop(6, 6)));
}

#[test]
fn the_changed_ciphers_break_as_told() {
    let said = |lesson, number| stop(lesson, number).say(|_| false).concat();
    assert!(said(8, 1).contains("ANN ”: its first half, 414E4E20,"));
    assert!(said(8, 2).contains("in the right half just 1 bit:"));
    assert!(said(8, 5).contains("a fourth block, “BOB 900$”"));
    let holds = |stop| rows(stop).any(|row| matches!(row, Row::Compare([one, other]) if one.is_same_as(other)));
    assert!(holds(stop(8, 7)) && !holds(stop(8, 8)));

    let distinct_keystream_blocks = |number| {
        let run = &stop(9, number).runs.own;
        (0..run.blocks()).map(|n| run.word(Name::Block(n, Wire::Out))).collect::<HashSet<_>>().len()
    };
    assert_eq!([5, 6, 7].map(distinct_keystream_blocks), [1, 48, 48]);
    assert!(said(9, 1).contains("blank: 0000000000000000."));
}

#[test]
fn a_stop_has_one_question_unless_it_says_where_they_end() {
    let count = |lesson, number| stop(lesson, number).quiz.as_ref().unwrap().len();
    assert_eq!([count(1, 5), count(1, 8), count(2, 4), count(2, 8)], [1, 6, 1, 14]);
}

#[test]
fn a_lesson_is_done_only_once_its_questions_were_tried() {
    let (lesson, mut settings) = (&lessons()[0], Settings::default());
    let id = |stop| StopId { lesson: 1, stop };
    lesson.note_visit(id(5), &mut settings);
    lesson.note_answer(id(5), &mut settings);
    assert_eq!(lesson.progress(1, &settings), Progress::Reached(5));
    lesson.note_visit(id(8), &mut settings);
    assert_eq!(lesson.progress(1, &settings), Progress::Unanswered(vec![7, 8]));
    lesson.note_answer(id(8), &mut settings);
    lesson.note_answer(id(7), &mut settings);
    assert_eq!(
        (lesson.progress(1, &settings), settings.to_string()),
        (Progress::Done, "v1;lesson.1=8;tried.1=5,7,8".into())
    );
}

#[test]
fn a_lesson_that_an_earlier_release_stored_as_done_stays_done() {
    let (lesson, mut settings) = (&lessons()[0], Settings::parse("v1;lesson.1=8").unwrap());
    lesson.note_visit(StopId { lesson: 1, stop: 8 }, &mut settings);
    lesson.note_answer(StopId { lesson: 1, stop: 8 }, &mut settings);
    assert_eq!(lesson.progress(1, &settings), Progress::Done);
    assert_eq!(lessons()[8].progress(9, &Settings::parse("v1;lesson.9=7;tried.9=4").unwrap()), Progress::Done);
}

#[test]
fn every_lesson_ends_on_a_question_that_explains_each_choice() {
    assert!(lessons().iter().all(|lesson| lesson.stops.last().unwrap().question.is_some()));
    let stops = lessons().iter().chain(&*CLASSES).flat_map(|lesson| &lesson.stops);
    for question in stops.filter_map(|stop| stop.question.as_ref()) {
        assert!(question.replies.iter().all(|reply| !reply.remark.is_empty()), "{}", question.prompt);
    }
}

#[test]
fn a_class_takes_as_long_as_it_says() {
    for class in &*CLASSES {
        assert!(class.stops.iter().all(|stop| stop.minutes > 0 && !stop.title.is_empty()));
        assert_eq!(class.stops.iter().map(|stop| stop.minutes).sum::<usize>().to_string(), class.minutes);
    }
    let places = std::iter::successors(Place::of_class(ClassId::Cipher, 1), Place::next);
    let labs: Vec<_> =
        places.filter(|place| place.stop().title.starts_with("Lab ")).map(|place| place.minute()).collect();
    assert_eq!(labs, [Some(0), Some(90)]);
}

#[test]
fn the_class_opens_the_very_run_that_ciphered_its_burst() {
    let call = crate::call::PhoneCall::new(&crate::link::CallSetup::default()).unwrap();
    let burst = Workshop::default().open(&call.slide(crate::link::CallStop::Air).runs[0].1).unwrap().0;
    let inside = CLASSES[0].stops.iter().find(|stop| stop.title.starts_with("Part 3")).unwrap();
    assert_eq!(inside.of_run().unwrap().runs.own.value(Name::Block1.into()), burst.value(Name::Block1.into()));
}
