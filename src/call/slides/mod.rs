//! The picture of each stop of a call, as plain data.

mod air;
mod attacks;
mod descent;
mod ladder;
mod set_up;

use super::{Knob, PhoneCall};
use crate::diagram::lanes::Lanes;
use crate::diagram::upshot::{Ending, Upshot};
use crate::link::CallStop;
use crate::radio::Packet;
use crate::trace::Bits;
pub(crate) use ladder::{Ladder, Leg, Rung};

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Slide {
    /// From the top down.
    pub exhibits: Vec<Exhibit>,
    pub upshot: Option<Upshot>,
    pub knobs: Vec<Knob>,
    /// The runs of a cipher that it shows: what each is called, and its link.
    pub runs: Vec<(String, String)>,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Exhibit {
    Ladder(Ladder),
    /// The message's way down: each stage's stop and name.
    Route(Vec<(CallStop, String)>),
    /// Boxes side by side. One tier leads to the next.
    Tier(Vec<Plaque>),
    /// A message under its title, field by field.
    Fields(String, Packet),
    Lanes(Lanes),
    /// The choice of a frame, a burst or a PDU, under what they are called.
    Units(&'static str, Vec<UnitTab>),
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Plaque {
    pub title: String,
    pub rows: Vec<PlaqueRow>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct PlaqueRow {
    pub label: &'static str,
    pub digits: String,
    /// Whether scripts can read it by its label.
    pub is_named: bool,
    pub is_key: bool,
    /// Whether the user's spoiling has changed it.
    pub is_changed: bool,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct UnitTab {
    pub unit: usize,
    pub is_current: bool,
    pub is_noisy: bool,
    /// Its bits or digits on the air, and a burst's frame number.
    pub air: Option<String>,
    pub frame_number: Option<u32>,
}

impl PlaqueRow {
    fn named(self) -> Self {
        Self { is_named: true, ..self }
    }

    fn key(self) -> Self {
        Self { is_key: true, ..self }
    }

    fn changed_if(self, is_changed: bool) -> Self {
        Self { is_changed, ..self }
    }
}

fn row(label: &'static str, digits: &dyn std::fmt::Display) -> PlaqueRow {
    PlaqueRow { label, digits: digits.to_string(), ..PlaqueRow::default() }
}

fn hex(label: &'static str, word: u128, width: usize) -> PlaqueRow {
    row(label, &Bits::from_word(word, width))
}

fn plaque(title: impl Into<String>, rows: Vec<PlaqueRow>) -> Plaque {
    Plaque { title: title.into(), rows }
}

/// Whether the stop's picture needs the whole width, and so has the words under it.
pub(crate) fn is_wide(stop: CallStop) -> bool {
    (CallStop::Fire..=CallStop::Forgery).contains(&stop)
}

impl PhoneCall {
    /// `stop` is one that the call's system has.
    pub fn slide(&self, stop: CallStop) -> Slide {
        match stop {
            CallStop::Parties => Slide { exhibits: vec![self.ladder()], ..Slide::default() },
            CallStop::Challenge => self.challenge_slide(),
            CallStop::Keys => self.keys_slide(),
            CallStop::Response => self.response_slide(),
            CallStop::Mode => self.mode_slide(),
            CallStop::Counters => self.counters_slide(),
            CallStop::Sms => self.sms_slide(),
            CallStop::Mac => self.mac_slide(),
            CallStop::Frame => self.frame_slide(),
            CallStop::Fire => self.fire_slide(),
            CallStop::Convolution => self.convolution_slide(),
            CallStop::Interleaving => self.interleaving_slide(),
            CallStop::Air => self.air_slide(),
            CallStop::Receiver => self.receiver_slide(),
            CallStop::Forgery => self.forgery_slide(),
            CallStop::FalseStation => self.false_station_slide(),
        }
    }
}
