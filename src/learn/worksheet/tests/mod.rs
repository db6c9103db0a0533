mod student;

use super::plan::NoFrame;
use super::*;
use crate::algorithms::testing::check_runs;
use crate::algorithms::{Algorithm, Run, words_from};
use crate::diagram::Shape;
use crate::link::{Link, Page, Scope, SheetOptions};
use crate::published::example;
use crate::trace::{Mode, Path};
use std::collections::HashSet;
use student::{Student, read};

const KEY: &str = "2BD6459F82C5B300952C49104881FF48";

fn plan(link: &str) -> SheetPlan {
    let Link { page: Page::Worksheet(draft, sheets), options, .. } = Link::parse(link).unwrap() else {
        panic!("{link}")
    };
    SheetPlan::new(draft.check().inputs.unwrap(), options.at, sheets)
}

fn sheets(query: &str) -> Vec<Worksheet> {
    plan(&format!("#/worksheet?algorithm={query}")).sheets().unwrap()
}

/// A class of six for every topic, and in KASUMI for every round in both directions.
fn classes() -> Vec<Vec<Worksheet>> {
    let (mut plan, mut next) = (plan("#/worksheet?algorithm=f8&sheets=6"), words_from("classes"));
    let mut classes = Vec::new();
    for topic in Topic::all() {
        plan.set_topic(topic, &mut next);
        let rounds = if topic.algorithm == Algorithm::Kasumi { 16 } else { 1 };
        for k in 0..rounds {
            plan.set_round(k / 2 + 1);
            plan.set_mode(if k % 2 == 0 { Mode::Encrypt } else { Mode::Decrypt });
            plan.renew(&mut next);
            classes.push(plan.sheets().unwrap());
        }
    }
    classes
}

/// Works through `sheet` as it is printed, and marks the work against its key as that is printed.
#[track_caller]
fn solve(sheet: &Worksheet) {
    let mut student = Student::new(sheet);
    for Question { label, formula, answer, .. } in sheet.questions() {
        let key = read(&digits(answer), &in_bits(answer));
        assert_eq!(student.answer(label, formula, answer.width()), key, "{}: {label} = {formula}", sheet.title);
    }
}

fn answer(sheet: &Worksheet, label: &str) -> String {
    digits(&sheet.questions().find(|question| question.label == label).unwrap().answer)
}

fn drawn_words(sheet: &Worksheet) -> impl Iterator<Item = &String> {
    let shapes = sheet.parts.iter().flat_map(|part| &part.drawings).flat_map(|drawing| &drawing.shapes);
    shapes.filter_map(|shape| match shape {
        Shape::Text { text, .. } | Shape::Segment { label: text, .. } | Shape::Function { label: text, .. } => {
            Some(text)
        }
        _ => None,
    })
}

#[test]
fn every_kind_of_worksheet_can_be_solved_from_what_is_printed() {
    for sheet in classes().iter().flatten() {
        assert!(sheet.questions().count() >= 3, "{}", sheet.title);
        solve(sheet);
    }
}

#[test]
fn a_worksheet_on_any_inputs_and_at_any_place_can_be_solved() {
    check_runs(6, |run| {
        for at in ["key", "L2", "KI8.3", "FI8.3.out", "FI0.7.in", "block.0.in", "block.3.out", "pass.2/L4", "pass.9/L1"]
        {
            for &scope in Scope::of(run.algorithm()) {
                let options = SheetOptions { scope: Some(scope), ..SheetOptions::default() };
                SheetPlan::new(run.inputs().clone(), Path::parse(at), options)
                    .sheets()
                    .iter()
                    .flatten()
                    .for_each(solve);
            }
        }
    });
}

#[test]
fn an_f9_worksheet_pads_a_message_of_any_length() {
    for length in 1..=200 {
        let data = "9E".repeat(25);
        let sheet = &sheets(&format!("f9&key={KEY}&count=1&fresh=2&direction=1&length={length}&data={data}"))[0];
        assert_eq!(sheet.questions().filter(|question| question.formula.contains("zeros to fill")).count(), 1);
        solve(sheet);
    }
}

/// Short values agree by chance, so an answer is given away if it is in print on most of a class's sheets.
#[test]
fn no_worksheet_prints_its_answers() {
    let is_printed = |sheet: &Worksheet, answer: &str| {
        let given = sheet.given.iter().map(|given| digits(&given.value));
        let mut printed = given.chain(drawn_words(sheet).cloned()).chain([sheet.id.clone(), sheet.title.clone()]);
        printed.any(|text| text == answer || (answer.len() >= 4 && text.contains(answer)))
    };
    let mut given_away = HashSet::new();
    for class in classes() {
        for (k, question) in class[0].questions().enumerate() {
            let shows = |sheet: &&Worksheet| is_printed(sheet, &digits(&sheet.questions().nth(k).unwrap().answer));
            if class.iter().filter(shows).count() > 3 {
                given_away.insert(question.label.clone());
            }
        }
    }
    // MAC-I is by definition a part of what KASUMI returns. The exercise is to know which.
    assert_eq!(given_away, ["MAC-I".to_owned()].into());
}

#[test]
fn a_function_s_worksheet_has_a_blank_in_its_diagram_for_every_question() {
    for scope in ["round", "fl", "fi", "fo", "subkeys"] {
        let sheet = &sheets(&format!("kasumi&scope={scope}&at=L4"))[0];
        for Question { number, label, .. } in sheet.questions() {
            assert!(drawn_words(sheet).any(|word| *word == format!("({number})")), "{scope}: {label}");
        }
    }
}

#[test]
fn a_round_s_worksheet_gives_its_halves_and_subkeys_under_their_own_names() {
    let given = |query: &str| {
        let sheet = sheets(&format!("kasumi&key={KEY}&input=EA024714AD5C4D84&{query}")).remove(0);
        sheet.given.into_iter().map(|given| given.label).collect::<Vec<_>>().join(" ")
    };
    assert_eq!(given("at=L1"), "L₀ R₀ KL₁,₁ KL₁,₂ KO₁,₁ KO₁,₂ KO₁,₃ KI₁,₁ KI₁,₂ KI₁,₃ FL₁.L₀ FL₁.R₀");
    assert!(given("at=L2").starts_with("L₁ R₁ KL₂,₁"));
    assert!(given("at=FL7.out&decrypt=1").starts_with("L₇ R₇ KL₇,₁"));
}

#[test]
fn a_worksheet_has_the_published_values_of_its_link() {
    let round = &sheets(&format!("kasumi&key={KEY}&input=EA024714AD5C4D84&at=L2"))[0];
    assert_eq!((round.title.as_str(), answer(round, "L₂").as_str()), ("KASUMI: Round 2", "161B54E1"));
    let f8 = &sheets("f8&at=block.1.out")[0];
    assert_eq!([answer(f8, "Input 1"), answer(f8, "Ciphered 1")], ["9B06E7CA6D00091F", "64FB542BC2D460AA"]);
    assert_eq!(answer(&sheets("f9")[0], "MAC-I"), "F63BD72C");
    assert_eq!(answer(&sheets("a53-gsm&scope=count")[0], "COUNT"), "24F20F");
}

#[test]
fn a_class_s_worksheets_differ_and_their_link_gives_them_again() {
    let class = plan("#/worksheet?algorithm=kasumi&scope=fi&sheets=40&at=FI5.2.out");
    let sheets = class.sheets().unwrap();
    let distinct = |of: fn(&Worksheet) -> String| sheets.iter().map(of).collect::<HashSet<_>>().len();
    assert_eq!([distinct(|sheet| sheet.id.clone()), distinct(|sheet| answer(sheet, "FI₅,₂.out"))], [40; 2]);
    assert_eq!(plan(&class.link()).sheets().unwrap(), sheets);
}

/// Teachers keep a link in order to print its keys again.
#[test]
fn a_class_s_worksheets_never_change() {
    let last = |query| {
        let sheet = sheets(&format!("{query}&sheets=3")).remove(2);
        format!("{} {}", sheet.id, digits(&sheet.questions().last().unwrap().answer))
    };
    assert_eq!(
        ["kasumi", "f8", "f9", "a53-gsm", "gea3", "kgcore"].map(last),
        [
            "3-TPRR CFE7AFDC",
            "3-LHNL 5471223C",
            "3-MSZT 1DADCDC9",
            "3-ZLSQ D6B4",
            "3-SVNZ 4C941C20BA76AFA5",
            "3-HLZX 650D81F28B16A56E"
        ]
    );
}

#[test]
fn share_leads_to_a_worksheet_for_the_work_at_the_cursor() {
    let shared = |algorithm, at| {
        let link = random_sheet_link(&Run::new(example(algorithm)), Path::parse(at).unwrap(), &mut words_from(at));
        plan(&link.unwrap()).sheets().unwrap().remove(0)
    };
    assert_eq!(shared(Algorithm::F9, "block.1/FL6.or").title, "KASUMI: Round 6");
    assert_eq!(shared(Algorithm::F9, "block.0.in").questions().last().unwrap().label, "MAC-I");
    assert_eq!(shared(Algorithm::A53Gsm, "CK").parts[0].heading, "From the frame number to COUNT");
}

#[test]
fn a_count_that_no_frame_has_gets_no_worksheet_on_frames() {
    let link = "#/worksheet?algorithm=a53-gsm&kc=2BD6459F82C5BC00&count=3FFFFF";
    assert_eq!(plan(&format!("{link}&scope=count")).sheets(), Err(NoFrame));
    solve(&plan(link).sheets().unwrap()[0]);
}
