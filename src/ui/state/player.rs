//! Back and Next in a call, in the lab, and in front of an audience: a clicker's two keys, and two buttons.

use super::call::CallState;
use super::lab::LabState;
use super::lesson::LessonState;
use super::playback::Playback;
use super::practice::PracticeState;
use super::router::Router;
use super::run::RunState;
use super::stage::StageState;
use super::{
    Cursor, Move, use_call, use_cursor, use_lab, use_lesson, use_playback, use_practice, use_router, use_run, use_stage,
};
use crate::lab::slides::{Errand, LabKnob};
use crate::learn::lesson::{Origin, Place};
use crate::learn::practice::Score;
use crate::link::Options;
use crate::ui::platform::dom::leaf_through;

/// Whichever of these scrolls has more of a stop's words, which a clicker must reach before it leaves the stop.
const CARD_PANES: [&str; 3] = [".lesson .words", ".lesson", ".side:has(.lesson)"];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Turn {
    Back,
    Next,
}

/// What a turn comes to, where it is made.
enum Deed {
    ShowAnswer,
    PassOverChoices,
    StartAttack,
    GoOnPractising,
    Visit(Place),
    Step(Move),
}

#[derive(Clone, Copy)]
pub(crate) struct Player {
    run: RunState,
    call: CallState,
    lab: LabState,
    cursor: Cursor,
    lesson: LessonState,
    practice: PracticeState,
    playback: Playback,
    router: Router,
    stage: StageState,
}

pub(crate) fn use_player() -> Player {
    let (run, lesson, practice) = (use_run(), use_lesson(), use_practice());
    Player {
        run,
        call: use_call(),
        lab: use_lab(),
        cursor: use_cursor(),
        lesson,
        practice,
        playback: use_playback(),
        router: use_router(),
        stage: use_stage(),
    }
}

impl Player {
    fn deed(self, turn: Turn) -> Option<Deed> {
        let (stride, is_practice) = (self.playback.stride(), self.run.is_practice());
        let step = |to| self.playback.can(to).then_some(Deed::Step(to));
        match (turn, self.lesson.place()) {
            (Turn::Next, _) if self.practice.is_asking() => Some(Deed::ShowAnswer),
            (Turn::Next, _) if self.lesson.is_choosing() => Some(Deed::PassOverChoices),
            // A clicker has no other way to the Start button.
            (Turn::Next, Some(place)) if place.is_of_a_tour() && self.lab.awaits_start() => Some(Deed::StartAttack),
            (Turn::Next, Some(place)) => place.next().map(Deed::Visit),
            (Turn::Back, Some(place)) => place.previous().map(Deed::Visit),
            (Turn::Next, None) if is_practice => Some(Deed::GoOnPractising),
            (Turn::Back, None) if is_practice => step(Move::Back(stride)),
            (Turn::Next, None) => step(Move::WalkOn(stride)),
            (Turn::Back, None) => step(Move::WalkBack(stride)),
        }
    }

    /// Whether there is anything to step through, which there is not while an input is in error.
    pub fn is_ready(self) -> bool {
        if self.call.showing.is_open() {
            self.call.get().is_some()
        } else {
            self.lesson.is_at_a_slide() || self.run.is_valid()
        }
    }

    pub fn can(self, turn: Turn) -> bool {
        self.deed(turn).is_some()
    }

    /// Goes on to the result of the chain's call that is open, and says whether there was one to leave.
    pub fn leave_call(self) -> bool {
        let is_free = !self.lesson.is_open() && !self.run.is_practice();
        let Some(call) = self.cursor.call().filter(|_| is_free) else { return false };
        self.playback.steer(Move::To(call.output().into()));
        true
    }

    /// The stops of one's own call and lab keep what has been typed and turned.
    pub fn visit(self, place: &Place) {
        match (&place.origin, place.call_stop(), place.lab_stop()) {
            (Origin::Call(_), Some(stop), _) => self.call.go_to(stop),
            (&Origin::Lab(part), _, Some(stop)) if part == self.lab.setup().stop.part() => {
                self.lab.edit(|setup| setup.stop = stop);
            }
            (&Origin::Lab(part), _, stop) => {
                let options = Options { present: self.stage.is_presenting(), ..Options::default() };
                self.router.go(options.link(&self.lab.link_to(part, stop)));
            }
            _ => self.router.go(place.link()),
        }
    }

    pub fn turn(self, turn: Turn) {
        let is_guided = self.lesson.place().is_some_and(|place| !place.is_unguided());
        if is_guided && CARD_PANES.iter().any(|pane| leaf_through(pane, turn == Turn::Next)) {
            return;
        }
        match self.deed(turn) {
            Some(Deed::ShowAnswer) => self.practice.close(Score::Shown),
            Some(Deed::GoOnPractising) => self.practice.go_on(),
            Some(Deed::PassOverChoices) => self.lesson.choose(0),
            Some(Deed::StartAttack) => self.lab.turn(LabKnob::Worker(Errand::Start)),
            Some(Deed::Visit(place)) => self.visit(&place),
            Some(Deed::Step(to)) => self.playback.steer(to),
            None => {}
        }
    }
}
