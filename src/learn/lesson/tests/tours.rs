//! Reading what a trainer has written.

use super::super::error::LineFault;
use super::super::*;
use crate::algorithms::testing::check;
use crate::diagram::upshot::Ending;
use crate::link::{Link, MapPart, Page, TourText, tour_link};
use proptest::collection::vec;
use proptest::prelude::any;
use proptest::sample::{Index, select};

const HEAD: &str = "format: kasumi-explorer-lesson 2\n";

fn only_stop(lines: &str) -> Stop {
    Lesson::parse(&format!("{HEAD}{lines}")).unwrap().stops.remove(0)
}

#[test]
fn a_stop_may_be_words_alone_or_the_map() {
    let agenda = only_stop("stop: Today\nnote: - {Keys}\nsay: Bursts");
    assert_eq!((agenda.plain_words(), agenda.sight), (vec!["- {Keys}".into(), "Bursts".into()], Sight::Words));
    assert_eq!(only_stop("stop:\nrun: #/map?part=family").sight, Sight::Map(Some(MapPart::Family)));
}

#[test]
fn any_stop_of_a_lesson_plays_in_a_tour_as_it_does_there_and_then_has_the_note() {
    for (number, lesson) in (1..).zip(lessons()) {
        for (place, own) in (1..).zip(&lesson.stops) {
            let borrowed = only_stop(&format!("stop:\nrun: #/learn/{number}/{place}"));
            assert_eq!(Stop { onward: own.onward.clone(), paragraph: own.paragraph.clone(), ..borrowed }, *own);
        }
    }
    let noted = only_stop("stop: Mine\nrun: #/learn/1/8\nnote: And so on");
    let said = noted.of_run().unwrap().say(|_| false);
    assert!(noted.title == "Mine" && said[0].starts_with("This is FL") && said[1] == "And so on");
}

#[test]
fn a_stop_with_words_of_its_own_borrows_only_the_picture() {
    let stop = only_stop("stop:\nrun: #/learn/7/7\nsay: Mine");
    assert_eq!((stop.of_run().unwrap().say(|_| false), &stop.question), (vec!["Mine".into()], &None));
    assert_eq!(stop.of_run().unwrap().story, lessons()[6].stops[6].of_run().unwrap().story);
}

#[test]
fn a_stop_that_takes_up_its_borrowed_words_plays_the_same() {
    let Script { stops, .. } = Script::parse(class_text(ClassId::Cipher)).unwrap();
    let worded = Script { stops: stops.iter().map(Paragraph::with_its_words).collect(), ..Script::default() };
    assert!(worded.stops.iter().all(|stop| stop.has(Key::Say) || stop.has(Key::Note)));
    for (new, old) in Lesson::parse(&worded.to_string()).unwrap().stops.into_iter().zip(&CLASSES[1].stops) {
        assert_eq!(Stop { paragraph: old.paragraph.clone(), ..new }, *old);
    }
}

#[test]
fn a_call_has_the_words_of_the_lesson_that_its_link_names_or_else_its_own() {
    let title = |link: &str| only_stop(&format!("stop:\nrun: #/call?system=gsm&stop=air{link}")).title;
    assert_eq!(["", "&lesson=11.1", "&lesson=1.1"].map(title), ["On the air", "A little noise", "On the air"]);
}

#[test]
fn a_version_1_stop_whose_link_was_copied_from_a_lesson_borrows_nothing() {
    let stop = only_stop("stop:\nrun: #/set/35.203-kasumi-1?at=L0&lesson=1.1\nnote: Mine");
    assert_eq!((stop.plain_words(), stop.drawn), (vec!["Mine".into()], Drawn::All));
}

#[test]
fn a_question_explains_the_choice_that_was_made_and_then_the_others() {
    let question =
        only_stop("stop:\nask: Why?\nchoice: A | Not a.\nanswer: B | As b.\nchoice: C | Not c.").question.unwrap();
    let marked = |number| {
        let marking = question.marking(number);
        (marking.ending, marking.words, question.others(number).map(|reply| reply.label.as_str()).collect::<String>())
    };
    assert_eq!(marked(1), (Ending::Refused, "No. Not a. The answer is “B”. As b.".into(), "C".into()));
    assert_eq!(marked(2), (Ending::Accepted, "B. As b.".into(), "AC".into()));
    assert_eq!([marked(0), marked(9)].map(|(ending, ..)| ending), [Ending::Told; 2]);
}

#[test]
fn choices_come_back_as_they_are_being_typed() {
    check(100, &vec(("[a ]{0,3}", "(b[b |]{0,3})?", any::<bool>()), 0..4), |typed| {
        let replies: Vec<_> =
            typed.into_iter().map(|(label, remark, is_right)| ChoiceReply { label, remark, is_right }).collect();
        let mut stop = Paragraph::showing("");
        stop.set_replies(&replies);
        assert_eq!(stop.replies(), replies);
    });
}

#[test]
fn a_fault_is_named_by_its_stop() {
    let text = format!("{HEAD}stop: A\n\nstop: B\nnote: stop: C\nminutes: x");
    assert_eq!(Lesson::parse(&text).unwrap_err().stop_in(&text), 2);
}

#[test]
fn a_faulty_tour_gets_its_line_and_cause() {
    let faults = [
        ("", "1 of the tour: there is no line “stop:”"),
        ("stop: A\nrow: B {L1}", "3 of the tour: “row:” is for a stop whose line “run:” leads to a step"),
        ("stop: A\nsay: {L1}", "3 of the tour: this stop has no values for a placeholder"),
        ("stop: A\nminutes: 2.5", "3 of the tour: “2.5” is not a whole number of minutes"),
        ("stop: A\nminutes: 18446744073709551615", "3 of the tour: “18446744073709551615” is not a whole number"),
        ("stop: A\nrun: #/learn/1/99", "3 of the tour: the link cannot be used. There is no stop 99"),
        ("stop: A\nrun: #/map?cipher=f9", "3 of the tour: the link cannot be used. In this link, cipher"),
        ("run: #/f8", "2 of the tour: “run:” belongs to a stop"),
        ("stop: A\n\nrnu: #/f8", "4 of the tour: there is no key called “rnu”"),
        ("stop: A\nrun: #/f8\nand so on", "4 of the tour: “and so on” does not begin with a key"),
        ("stop: A\nrun: #/f8\nrun: #/f9", "4 of the tour: “run:” is given twice"),
        ("stop: A\nrun: #/class/call/1", "3 of the tour: this link leads to a page"),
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
        ("stop: A\nrun: #/call\ndiagram: none", "4 of the tour: “diagram:” is for a stop whose"),
        ("stop: A\nrun: #/lab\nrow: B", "4 of the tour: “row:” is for a stop whose"),
        ("stop: A\nrun: #/lab\nask: B\nchoice: C", "2 of the tour: a question needs"),
        ("stop: A\nask: B\nchoice: C\nchoice: D", "2 of the tour: a question needs"),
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
    assert_eq!(Lesson::parse("format: kasumi-explorer-lesson 3").unwrap_err().fault, LineFault::Version("3".into()));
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
    let text = include_str!("../../../../tests/formats/v1/tour.txt");
    let tour = Lesson::parse(text).unwrap();
    assert_eq!(Script::parse(text).unwrap().to_string(), text.replacen("lesson 1", "lesson 2", 1));
    assert_eq!((tour.title.as_str(), tour.stops[0].drawn, tour.stops.len()), ("Monday’s class", Drawn::All, 3));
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
        let text = TourText::new(Script { stops: vec![stop], ..Script::default() }.to_string());
        let link = tour_link(Some(1), Some(&text));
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
fn no_edit_of_a_lesson_panics() {
    let scraps = ["", "{", "}", "^", ":", "\n", " text", " bits", "flipped:", "other:", "é", "\nstop:\n", "/", "0"];
    let edit = (any::<Index>(), 0..9_usize, select(scraps.to_vec()));
    check(400, &(select([&FILES[..], &CLASS_FILES].concat()), vec(edit, 1..3)), |(text, edits)| {
        let mut letters: Vec<_> = text.chars().collect();
        for (place, cut, scrap) in edits {
            let start = place.index(letters.len());
            letters.splice(start..letters.len().min(start + cut), scrap.chars());
        }
        let text: String = letters.into_iter().collect();
        match Lesson::parse(&text) {
            Ok(lesson) => {
                // A note may have braces of its own.
                let mut stops =
                    lesson.stops.iter().filter(|stop| !stop.paragraph.has(Key::Note)).filter_map(Stop::of_run);
                assert!(stops.all(|stop| !stop.say(|_| false).concat().contains('{')));
            }
            Err(error) => assert!((1..=text.lines().count()).contains(&error.line), "{error}"),
        }
    });
}
