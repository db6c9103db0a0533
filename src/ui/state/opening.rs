//! Hands each context its share of a link.

use super::form::Provenance;
use super::stage::StageState;
use super::tour::TourState;
use super::{
    RouteError, Screen, use_call, use_capture, use_checker, use_cursor, use_lab, use_lesson, use_map, use_playback,
    use_practice, use_preferences, use_run, use_stage, use_tables, use_tour,
};
use crate::learn::lesson::{Place, Script, Sight, class_text};
use crate::link::{HistoryState, Link, LinkError, Options, Page, Staging, View, is_bare};
use crate::ui::platform::history::Destination;
use leptos::prelude::*;

/// A link with what its history entry adds. The bare address has the view that the user is `used_to`.
fn read_link(fragment: &str, state: &HistoryState, used_to: Option<View>) -> Result<Link, LinkError> {
    let mut link = Link::parse(fragment)?;
    if is_bare(fragment) {
        link.options.staging.view = used_to;
    }
    if let (Page::Run { draft, .. } | Page::Check(Some(draft)), Some(automatic)) = (&mut link.page, &state.automatic) {
        draft.set_automatic(automatic);
    }
    Ok(link)
}

/// The stop that a link names by its number.
fn linked_stop(page: &Page, tour: TourState) -> Result<Option<Place>, RouteError> {
    Ok(Some(match *page {
        Page::Learn(Some(id)) => Place::numbered(id).ok_or(LinkError::NoSuchStop(id))?,
        Page::Tour { stop: Some(number), ref text } => tour.place(number, text.as_deref())?,
        Page::Class(class, Some(number)) => Place::of_class(class, number).ok_or(LinkError::NoSuchTourStop(number))?,
        _ => return Ok(None),
    }))
}

/// The link to a stop's picture, with the options that the stop's own link has `asked` for.
fn picture_link(place: &Place, asked: Options, stage: &StageState, was_in_a_lesson: bool) -> String {
    // Presenting, and a view that was chosen during a lesson, last to its end.
    let present = asked.present || stage.is_presenting();
    let view = asked.staging.view.or(stage.staging().view.filter(|_| was_in_a_lesson));
    let staging = Staging { view, ..asked.staging };
    Options { lesson: place.id(), present, staging, ..asked }.link(&place.stop().link)
}

/// `redirect` gets a link that is to take the place of the one that was opened.
pub(super) fn link_opener(redirect: fn(&str)) -> impl Fn(&Destination) -> Result<Screen, RouteError> + Copy {
    let (run, cursor, lesson, stage, checker) = (use_run(), use_cursor(), use_lesson(), use_stage(), use_checker());
    let (tables, practice, tour, lab) = (use_tables(), use_practice(), use_tour(), use_lab());
    let (playback, preferences, call, capture, map) =
        (use_playback(), use_preferences(), use_call(), use_capture(), use_map());
    move |Destination { fragment, state }| {
        let was_in_a_lesson = lesson.is_numbered();
        lesson.clear();
        let mut link = read_link(fragment, state, preferences.settings().opening_view())?;
        stage.set_embedded(link.options.embed);
        let place = linked_stop(&link.page, tour)?;
        if let Some(edition) = link.options.handout {
            return Ok(Screen::Handout(place.ok_or(LinkError::NoHandout)?, edition));
        }
        // A stop's link stands for the link to its picture.
        if let Some(place) = &place {
            let fragment = picture_link(place, link.options, &stage, was_in_a_lesson);
            if place.id().is_some() {
                redirect(&fragment);
            }
            link = read_link(&fragment, state, None)?;
        }
        let Link { page, options, warnings } = link;
        let place = place.or_else(|| Place::numbered(options.lesson?));
        lesson.open_question(options.guess);
        let board = place.clone().filter(|place| matches!(place.stop().sight, Sight::Words | Sight::Map(_)));
        if board.is_some() || matches!(page, Page::Call(..) | Page::Lab(_)) {
            run.end_practice();
            stage.set_presenting(options.present);
        }
        if let Some(place) = board {
            if let Page::Map(setup) = page {
                map.open(setup);
            }
            lesson.open_board(place);
            return Ok(Screen::Board);
        }
        Ok(match page {
            Page::Run { draft, set } => {
                let place = place.filter(|place| place.run_stop().is_some());
                let stop = place.as_ref().and_then(Place::run_stop);
                let is_built_in = set.is_some() || stop.is_some();
                run.form.open(draft, set, if is_built_in { Provenance::BuiltIn } else { Provenance::Linked });
                run.open(&options, warnings);
                cursor.open(options.at);
                practice.open(stop, state.quiz.as_deref());
                stage.open(&options, stop);
                tables.open(&options, stop);
                playback.set_stride(options.staging.stride);
                lesson.open(place, run.form.inputs());
                call.way_back.set(options.back);
                Screen::Run
            }
            Page::Call(setup, stop) => {
                call.open(*setup, stop, place.filter(|place| place.call_stop() == Some(stop)));
                Screen::Call
            }
            Page::Lab(setup) => {
                let guide = place.filter(|place| place.lab_stop() == Some(setup.stop));
                lab.open(*setup, guide);
                lab.warnings.set(warnings);
                Screen::Lab
            }
            Page::Decipher(setup) => {
                capture.open(setup);
                Screen::Decipher
            }
            Page::Learn(_) => Screen::Learn,
            Page::Tour { text, .. } => {
                // A tour that was kept half written must open, to be finished.
                if let Some(text) = text {
                    tour.replace(Script::parse_bounded(&text)?);
                }
                Screen::Tour
            }
            Page::Class(class, _) => {
                tour.replace(Script::parse(class_text(class))?);
                Screen::Tour
            }
            Page::Teach => Screen::Teach,
            Page::Map(setup) => {
                map.open(setup);
                Screen::Map
            }
            Page::Conformance => Screen::Conformance,
            Page::Check(draft) => {
                checker.open(draft, run.get().inputs());
                Screen::Check
            }
            Page::Report if checker.has_log() => {
                checker.is_reporting.set(true);
                Screen::Check
            }
            // A reload has emptied the log.
            Page::Report => {
                redirect("#/check");
                checker.open(None, run.get().inputs());
                Screen::Check
            }
            Page::Worksheet(draft, sheet) => Screen::Worksheet(draft.valid_inputs()?, options.at, sheet),
        })
    }
}
