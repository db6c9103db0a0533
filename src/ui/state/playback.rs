//! Stepping, by hand or by the clock.

use super::cursor::{Cursor, Move, use_cursor};
use super::use_run;
use crate::trace::Stride;
use leptos::prelude::*;
use leptos_use_interval_fn::{UseIntervalFnOptions, use_interval_fn_with_options};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Speed {
    /// Steps a second, as people read it.
    pub rate: &'static str,
    pub interval_ms: u64,
}

impl Speed {
    const DEFAULT: Self = Self { rate: "2", interval_ms: 500 };
    pub const ALL: [Self; 5] = [
        Self { rate: "½", interval_ms: 2000 },
        Self { rate: "1", interval_ms: 1000 },
        Self::DEFAULT,
        Self { rate: "5", interval_ms: 200 },
        Self { rate: "20", interval_ms: 50 },
    ];
}

#[derive(Clone, Copy)]
pub(crate) struct Playback {
    cursor: Cursor,
    playing: RwSignal<bool>,
    stride: RwSignal<Stride>,
    speed: RwSignal<Speed>,
}

pub(crate) fn use_playback() -> Playback {
    expect_context()
}

impl Playback {
    pub(super) fn new() -> Self {
        let playback = Self {
            cursor: use_cursor(),
            playing: RwSignal::new(false),
            stride: RwSignal::new(Stride::Operation),
            speed: RwSignal::new(Speed::DEFAULT),
        };
        let tick = move || {
            if !playback.cursor.go(Move::Forward(playback.stride())) {
                playback.pause();
            }
        };
        let interval = Signal::derive(move || playback.speed().interval_ms);
        let clock = use_interval_fn_with_options(tick, interval, UseIntervalFnOptions::default().immediate(false));
        Effect::new(move || if playback.is_playing() { untrack(&clock.resume) } else { (clock.pause)() });

        let run = use_run();
        Effect::new(move || {
            if !run.is_valid() {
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

    /// Playing from the end starts again.
    pub fn toggle(self) {
        if self.is_playing() {
            return self.pause();
        }
        if !self.cursor.can(Move::Forward(Stride::Operation)) {
            self.cursor.go(Move::FIRST);
        }
        self.playing.set(true);
    }

    /// A move by the user, who thereby takes over from the clock.
    pub fn steer(self, to: Move) {
        self.pause();
        self.cursor.go(to);
    }
}
