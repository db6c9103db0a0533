use super::*;
use crate::algorithms::testing::check;
use crate::link::{LabStop, Link, LinkError, Page, StopId, tour_link};
use crate::settings::Settings;
use crate::trace::{Name, Wire};
use proptest::collection::vec;
use proptest::prelude::any;
use proptest::sample::{Index, select};
use std::collections::HashSet;
use strum::VariantArray;

const HEAD: &str = "format: kasumi-explorer-lesson 1\n";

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
    for text in FILES.into_iter().chain(CALL_FILES).chain(LAB_FILES) {
        assert_eq!(Lesson::parse(text).err(), None);
    }
    assert_eq!(
        lessons().iter().map(|lesson| lesson.stops.len()).collect::<Vec<_>>(),
        [8, 8, 6, 7, 8, 6, 6, 8, 10, 7, 8]
    );
}

#[test]
fn a_call_has_its_stops_in_order_and_a_lesson_only_stops_that_their_system_has() {
    for stop in CALLS.iter().chain(lessons()).flat_map(|lesson| &lesson.stops) {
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
    assert!(places.iter().all(|place| !place.lab_words().unwrap().paragraphs.is_empty()));
    let borrowing = Place::numbered(StopId { lesson: 9, stop: 8 }).unwrap();
    assert_eq!(borrowing.lab_words(), Place::of_lab(LabStop::Pictures).lab_words());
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
fn a_faulty_tour_gets_its_line_and_cause() {
    let faults = [
        ("", "1 of the tour: there is no line “stop:”"),
        ("stop: A\nnote: B", "2 of the tour: this stop has no line “run:”"),
        ("run: #/f8", "2 of the tour: “run:” belongs to a stop"),
        ("stop: A\n\nrnu: #/f8", "4 of the tour: there is no key called “rnu”"),
        ("stop: A\nrun: #/f8\nand so on", "4 of the tour: “and so on” does not begin with a key"),
        ("stop: A\nrun: #/f8\nrun: #/f9", "4 of the tour: “run:” is given twice"),
        ("stop: A\nrun: #/learn/1/1", "3 of the tour: this link leads to a page"),
        ("stop: A\nrun: #/kasumi?key=12&input=EA024714AD5C4D84", "3 of the tour: the link cannot be used. Key"),
        ("stop: A\nrun: #/f8?at=L1", "3 of the tour: the run has no value called “L1”"),
        ("stop: A\nrun: #/f8?flip=key.128", "3 of the tour: the link cannot be used. The bit cannot be flipped"),
        ("stop: A\nrun: #/kasumi\nsay: {L9}", "4 of the tour: “L9” is not the name of a value"),
        ("stop: A\nrun: #/kasumi\nsay: {L1", "4 of the tour: a “{” is not closed"),
        ("stop: A\nrun: #/kasumi\nsay: {flipped:L1}", "4 of the tour: “flipped:” needs a flip"),
        ("stop: A\nrun: #/f8\nsay: {data}", "4 of the tour: “data” is too long to quote"),
        (
            "stop: A\nrun: #/kasumi\ntables: S8",
            "4 of the tour: there is no table “S8” at this step. It has schedule, trace, s7, s9,",
        ),
        ("stop: A\nrun: #/kasumi\ndiagram: round 9", "4 of the tour: “round 9” is not “none”, or a diagram"),
        ("stop: A\nrun: #/kasumi?at=L2&practice=1\nuntil: L1", "4 of the tour: “L1” is not a later value"),
        ("stop: A\nrun: #/kasumi?rounds=9", "3 of the tour: the link cannot be used. In this link, rounds"),
        ("stop: A\nrun: #/kasumi\nsay: {b:L1}", "4 of the tour: no line “also:” names a run “b”"),
        ("stop: A\nrun: #/kasumi\nalso: #/f8", "4 of the tour: “#/f8” is not a new name"),
        ("stop: A\nrun: #/call\nsay: {L1}", "4 of the tour: “L1” is not a placeholder of a call"),
        ("stop: A\nrun: #/call\ndiagram: none", "4 of the tour: a stop of a call has words alone"),
        ("stop: A\nrun: #/lab\nrow: B", "4 of the tour: a stop of the lab has no line “row:”"),
        ("stop: A\nrun: #/lab\nask: B\nchoice: C", "2 of the tour: a prediction needs"),
        ("stop: A\nrun: #/f8\nask: B", "4 of the tour: only a stop of the lab has a line “ask:”"),
        (
            "stop: A\nrun: #/f8\nsee: B https://example.org/#/",
            "4 of the tour: “B https://example.org/#/” is not a few words",
        ),
        ("stop: A\nrun: #/call?stop=end", "3 of the tour: the link cannot be used. In this link, stop"),
        ("stop: A\nrun: #/kasumi\npredict: {L0}", "4 of the tour: “predict:” needs practice=1"),
        ("stop: A\nrun: #/kasumi?at=L1&practice=1\npredict: {L0}", "4 of the tour: “{L0}” is not one to three"),
    ];
    for (text, fault) in faults {
        let error = Lesson::parse(&format!("{HEAD}{text}")).unwrap_err().to_string();
        assert!(error.starts_with(&format!("Line {fault}")), "{error}");
    }
    for no_text in ["", "\u{89}PNG\r\n"] {
        assert_eq!(Lesson::parse(no_text).unwrap_err().fault, LineFault::NoText);
    }
    assert_eq!(Lesson::parse("stop: A").unwrap_err().fault, LineFault::NoFormat);
    assert_eq!(Lesson::parse("format: kasumi-explorer-lesson 2").unwrap_err().fault, LineFault::Version("2".into()));
}

#[test]
fn a_tour_that_would_hold_the_page_is_refused() {
    let long_run = |cc| format!("stop:\nrun: #/kgcore?ck={}&ca=0&cb=0&cc={cc}&cd=0&cl=524288\n", "0".repeat(32));
    let faults = [
        ((0..5).map(long_run).collect(), LineFault::TooMuchWork),
        (format!("stop:\nrun: #/f8\nsay: {}", "{block.1/L1}".repeat(1000)), LineFault::TooMuchWork),
        ("stop:\nrun: #/f8\n".repeat(101), LineFault::TooManyStops),
    ];
    for (text, fault) in faults {
        assert_eq!(Lesson::parse(&format!("{HEAD}{text}")).unwrap_err().fault, fault);
    }
}

#[test]
fn a_tour_of_version_1_opens_whole() {
    let text = include_str!("../../../tests/formats/v1/tour.txt");
    let tour = Lesson::parse(text).unwrap();
    assert_eq!(Script::parse(text).unwrap().to_string(), text);
    assert_eq!((tour.title.as_str(), tour.drawn, tour.stops.len()), ("Monday’s class", Drawn::All, 3));
    assert_eq!(tour.stops[0].of_run().unwrap().say(|_| false), ["Watch <b>this</b> {half}.", "stop: here"]);
    assert!(tour.stops[1].of_run().unwrap().tab.is_some() && tour.stops[2].asks());
}

#[test]
fn any_note_comes_back_from_a_link_as_the_text_that_it_was() {
    check(100, &vec("(stop: |say: \\{|#|%|&at=|\\PC){1,12}", 1..4), |lines| {
        let mut stop = Paragraph::default();
        for (key, text) in [(Key::Stop, &lines[0]), (Key::Run, &"#/f9".to_owned()), (Key::Note, &lines.join("\n"))] {
            stop.set(key, text);
        }
        let link = tour_link(Some(1), Some(&Script { stops: vec![stop], ..Script::default() }.to_string()));
        let Page::Tour { text: Some(text), .. } = Link::parse(&link).unwrap().page else { panic!("{link}") };
        let tour = Lesson::parse(&text).unwrap();
        let written: Vec<_> = lines.iter().map(|line| line.trim()).filter(|line| !line.is_empty()).collect();
        assert_eq!((tour.stops.len(), tour.stops[0].title.as_str()), (1, lines[0].trim()));
        assert_eq!(tour.stops[0].of_run().unwrap().say(|_| true), written);
    });
}

#[test]
fn a_file_is_read_as_unicode_or_not_at_all() {
    assert_eq!(decode(b"\xEF\xBB\xBFa\r\nb\rc\xC3\xA9").unwrap(), "a\nb\ncé");
    assert_eq!(decode(b"stop: A\r\nnote: caf\xE9"), Err(LessonError { line: 2, fault: LineFault::NotUnicode }));
}

#[test]
fn a_link_that_is_cut_anywhere_in_its_text_says_so() {
    let link = tour_link(Some(1), Some(include_str!("../../../tests/formats/v1/tour.txt")));
    for end in link.find("text=").unwrap()..link.len() - "%0A".len() {
        assert_eq!(Link::parse(&link[..end]), Err(LinkError::CutShort));
    }
}

#[test]
fn no_edit_of_a_lesson_panics() {
    let scraps = ["", "{", "}", "^", ":", "\n", " text", " bits", "flipped:", "other:", "é", "\nstop:\n", "/", "0"];
    let edit = (any::<Index>(), 0..9_usize, select(scraps.to_vec()));
    check(400, &(select(FILES.to_vec()), vec(edit, 1..3)), |(text, edits)| {
        let mut letters: Vec<_> = text.chars().collect();
        for (place, cut, scrap) in edits {
            let start = place.index(letters.len());
            letters.splice(start..letters.len().min(start + cut), scrap.chars());
        }
        let text: String = letters.into_iter().collect();
        match Lesson::parse(&text) {
            Ok(lesson) => assert!(
                lesson.stops.iter().filter_map(Stop::of_run).all(|stop| !stop.say(|_| false).concat().contains('{'))
            ),
            Err(error) => assert!((1..=text.lines().count()).contains(&error.line), "{error}"),
        }
    });
}
