//! Stepping, by hand or by the clock.

use super::cursor::{Cursor, Move, use_cursor};
use super::motion::{MotionState, use_motion};
use super::practice::PracticeState;
use super::stage::{StageState, use_stage};
use super::{use_practice, use_run};
use crate::algorithms::explain;
use crate::trace::Stride;
use crate::ui::platform::lasting::AppSignal;
use leptos::prelude::*;
use leptos_use_interval_fn::{UseIntervalFnOptions, use_interval_fn_with_options};

/// 250 words a minute.
const WORD_MS: u64 = 240;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Speed {
    /// Each step stays for as long as its sentence takes to read.
    Reading,
    /// Steps a second, as people read it, and the time from one to the next.
    Steady { rate: &'static str, interval_ms: u64 },
}

impl Speed {
    pub const ALL: [Self; 6] = [
        Self::Reading,
        Self::Steady { rate: "½", interval_ms: 2000 },
        Self::Steady { rate: "1", interval_ms: 1000 },
        Self::Steady { rate: "2", interval_ms: 500 },
        Self::Steady { rate: "5", interval_ms: 200 },
        Self::Steady { rate: "20", interval_ms: 50 },
    ];
}

#[derive(Clone, Copy)]
pub(crate) struct Playback {
    cursor: Cursor,
    practice: PracticeState,
    stage: StageState,
    motion: MotionState,
    playing: AppSignal<bool>,
    stride: AppSignal<Stride>,
    speed: AppSignal<Speed>,
}

pub(crate) fn use_playback() -> Playback {
    expect_context()
}

impl Playback {
    pub(super) fn new() -> Self {
        let (run, cursor) = (use_run(), use_cursor());
        let playback = Self {
            cursor,
            practice: use_practice(),
            stage: use_stage(),
            motion: use_motion(),
            playing: AppSignal::new(false),
            stride: AppSignal::new(Stride::Operation),
            speed: AppSignal::new(Speed::Reading),
        };
        let interval = Memo::new(move |_| match playback.speed() {
            Speed::Steady { interval_ms, .. } => interval_ms,
            Speed::Reading if playback.is_playing() => WORD_MS * explain(&run.get(), cursor.at()).words() as u64,
            Speed::Reading => 0,
        });
        let tick = move || playback.tick();
        let clock = use_interval_fn_with_options(tick, interval, UseIntervalFnOptions::default().immediate(false));
        Effect::new(move || if playback.is_playing() { untrack(&clock.resume) } else { (clock.pause)() });

        Effect::new(move || {
            if !run.is_valid() || playback.practice.holds_cursor() {
                playback.pause();
            }
        });
        playback
    }

    pub fn is_playing(self) -> bool {
        self.playing.get()
    }

    pub fn stride(self) -> Stride {
        self.stride.get()
    }

    pub fn set_stride(self, stride: Stride) {
        self.stride.set(stride);
    }

    pub fn speed(self) -> Speed {
        self.speed.get()
    }

    pub fn set_speed(self, speed: Speed) {
        self.speed.set(speed);
    }

    pub fn pause(self) {
        if self.playing.get_untracked() {
            self.playing.set(false);
        }
    }

    /// Playing begins with a move, since the step on the screen has been read: from the end, back to the start.
    pub fn toggle(self) {
        if self.is_playing() || self.practice.holds_cursor() {
            return self.pause();
        }
        if !self.go(Move::Forward(self.stride())) {
            self.go(Move::FIRST);
        }
        self.playing.set(true);
    }

    fn tick(self) {
        self.go(Move::Forward(self.stride()));
        if !self.cursor.can(Move::Forward(self.stride())) {
            self.pause();
        }
    }

    fn go(self, to: Move) -> bool {
        let from = self.cursor.at();
        let moved = self.cursor.go(to);
        if moved {
            self.stage.follow(to);
            self.motion.follow(from, to);
        }
        moved
    }

    pub fn can(self, to: Move) -> bool {
        if self.practice.holds_cursor() { self.practice.can(to) } else { self.cursor.can(to) }
    }

    /// A move by the user, who thereby takes over from the clock.
    pub fn steer(self, to: Move) {
        self.pause();
        if self.practice.holds_cursor() {
            self.practice.steer(to);
        } else {
            self.go(to);
        }
    }
}
