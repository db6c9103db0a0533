//! The picture that was last on show, as a tour's stop that would play as it looks.

use super::{Screen, use_address, use_call, use_cursor, use_lab, use_lesson, use_map, use_practice, use_router};
use crate::learn::lesson::{Key, Paragraph, Place, Sight};
use crate::link::{MapSetup, Options};

/// A picture that `link` shows whole, with the words of the lesson or the tour that leads through it.
fn with_words_of(guide: Option<Place>, link: &str) -> Paragraph {
    match guide {
        Some(place) if place.is_of_a_tour() => {
            let mut stop = place.stop().paragraph.clone();
            stop.set(Key::Run, link);
            stop
        }
        _ => {
            Paragraph::showing(&Options { lesson: guide.and_then(|place| place.id()), ..Options::default() }.link(link))
        }
    }
}

pub(crate) fn use_stop_on_show() -> impl Fn() -> Paragraph + Copy + Send + Sync {
    let (router, address, lesson, practice) = (use_router(), use_address(), use_lesson(), use_practice());
    let (cursor, call, lab, map) = (use_cursor(), use_call(), use_lab(), use_map());
    let of_a_run = move || match lesson.place().filter(|_| lesson.is_on_stop()) {
        Some(place) if place.is_of_a_tour() => place.stop().paragraph.clone(),
        Some(place) => Paragraph::showing(&place.link()),
        None => {
            let mut stop = Paragraph::showing(&address.fragment_for_tour());
            if let Some(last) = practice.quiz().map(|quiz| quiz.last()).filter(|&last| last != cursor.at()) {
                stop.set(Key::Until, &last.to_string());
            }
            stop
        }
    };
    move || match (router.picture(), lesson.last_board()) {
        (Screen::Call, _) => with_words_of(call.showing.guide(), &call.link()),
        (Screen::Lab, _) => with_words_of(lab.showing.guide(), &lab.setup().link()),
        (Screen::Map, _) => Paragraph::showing(&map.setup().link()),
        (Screen::Board, Some(place)) => match place.stop().sight {
            Sight::Map(part) => with_words_of(Some(place), &MapSetup { part, ..map.setup() }.link()),
            _ => place.stop().paragraph.clone(),
        },
        _ => of_a_run(),
    }
}
