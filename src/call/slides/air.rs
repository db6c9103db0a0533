//! The bits on the air, and the receiver undoing it all.

use super::{Ending, Exhibit, Plaque, Slide, UnitTab, Upshot, hex, plaque, row};
use crate::call::keying::{Keying, f9_link};
use crate::call::receiving::Reception;
use crate::call::{Knob, PhoneCall};
use crate::cipher::Direction::{self, Downlink};
use crate::diagram::lanes::{LaneField, Lanes};
use crate::link::Spoil;
use crate::radio::coding::BURSTS;
use crate::radio::rrc::CORE_BEARER;
use crate::radio::{System, llc, rlc, rrc};
use crate::trace::Bits;
use crate::wording::{counted, thousands};

/// GSM's decoder always mends so few errors in a frame, and next to never so many.
const FEW: usize = 3;
const MANY: usize = 60;

impl PhoneCall {
    pub(in crate::call) fn air_fields(&self, place: usize) -> Vec<LaneField> {
        let bits = self.air[place].len();
        match self.system() {
            System::Gsm => LaneField::of_burst(bits),
            System::Gprs => {
                let [header, text, fcs] =
                    [llc::UI_HEADER, self.sms.octets().len(), llc::FCS_OCTETS].map(|octets| 8 * octets);
                vec![
                    LaneField::clear("clear header", header),
                    LaneField::ciphered("the SMS’s wrappers", bits - header - text - fcs),
                    LaneField::ciphered("text", text),
                    LaneField::ciphered("FCS", fcs),
                ]
            }
            System::Umts => vec![
                LaneField::clear("clear header", rlc::HEADER_BITS),
                LaneField::ciphered("the rest of the PDU", bits - rlc::HEADER_BITS),
            ],
        }
    }

    /// The link to the run that `keying` makes on `unit`, if it makes one.
    pub(super) fn cipher_run(&self, whose: &str, keying: &Keying, unit: &Bits) -> Vec<(String, String)> {
        keying.link(unit).map(|link| (format!("{whose} {}", self.cipher_name()), link)).into_iter().collect()
    }

    pub(super) fn phones_f9_run(&self, reception: &Reception) -> Option<(String, String)> {
        let sent = reception.transfer.as_ref().filter(|sent| !sent.is_empty())?;
        Some(("the phone’s f9".into(), f9_link(self.integrity(CORE_BEARER, Downlink), sent)))
    }

    fn unit_tabs(&self) -> Exhibit {
        let is_gsm = self.system() == System::Gsm;
        let tab = |(unit, heard): (usize, &Bits)| UnitTab {
            unit,
            is_current: unit == self.unit(),
            is_noisy: *heard != self.air[unit],
            air: Some(if is_gsm { heard.binary() } else { heard.to_string() }),
            frame_number: is_gsm.then(|| self.keying(unit).counter),
        };
        let name = match self.system() {
            System::Gsm => "Burst",
            System::Gprs => "Frame",
            System::Umts => "PDU",
        };
        Exhibit::Units(name, self.reception.heard.iter().enumerate().map(tab).collect())
    }

    pub(super) fn is_spoilt(&self) -> bool {
        !self.setup.noise.is_empty() || Knob::OF_THE_RECEIVER.iter().any(|&spoil| self.setup.has(spoil))
    }

    fn spoiling_knobs(&self) -> Vec<Knob> {
        let mut knobs = vec![Knob::Noise(FEW)];
        knobs.extend((self.system() == System::Gsm).then_some(Knob::Noise(MANY)));
        knobs.extend(Knob::OF_THE_RECEIVER.map(Knob::Spoil));
        knobs.extend(self.is_spoilt().then_some(Knob::PutRight));
        knobs
    }

    /// Which check holds or fails, and what the phone then shows.
    pub(super) fn upshot(&self, reception: &Reception) -> Upshot {
        let failed: Vec<_> = (1..).zip(&reception.decoded).filter(|(_, frame)| !frame.is_sound).collect();
        let mended = counted(reception.decoded.iter().map(|frame| frame.corrected).sum(), "bit");
        let check = match (self.system(), reception.message.is_some()) {
            (System::Gsm, true) => format!("The Fire code holds, with {mended} mended."),
            (System::Gsm, false) => match failed[..] {
                [(only, _)] => format!("The Fire code fails in frame {only}."),
                _ => format!("The Fire code fails in {}.", counted(failed.len(), "frame")),
            },
            (System::Gprs, true) => "The FCS holds.".into(),
            (System::Gprs, false) => "The FCS fails.".into(),
            (System::Umts, true) => "MAC-I is right.".into(),
            (System::Umts, false) if reception.transfer.is_some() => "f9 gives another MAC-I than was sent.".into(),
            (System::Umts, false) => {
                "The PDUs’ headers and lengths make no message, so f9 has nothing to check.".into()
            }
        };
        match reception.text() {
            Some(text) => {
                let ending = if text == self.sms.text() { Ending::Accepted } else { Ending::Fooled };
                Upshot { ending, words: format!("{check} The phone shows"), text: Some(text) }
            }
            None => Upshot::new(Ending::Refused, format!("{check} The phone shows nothing.")),
        }
    }

    pub(super) fn air_slide(&self) -> Slide {
        let (place, keying) = (self.unit(), self.keying(self.unit()));
        let (plain, air, heard) = (&self.plain[place], &self.air[place], &self.reception.heard[place]);
        let mut rows = Lanes::ciphering(self.air_fields(place), ["Plain", "On the air"], plain, air);
        let last = &mut rows.lanes[2];
        (last.bits, last.marks, last.first_bit) = (heard.clone(), heard.xor(air), Some(self.first_bit(place)));
        Slide {
            exhibits: vec![self.route(), self.unit_tabs(), Exhibit::Lanes(rows)],
            upshot: Some(self.upshot(&self.reception)),
            knobs: self.spoiling_knobs(),
            runs: self.cipher_run("this", &keying, plain),
        }
    }

    fn deciphering(&self, keying: &Keying) -> Plaque {
        let counter = match self.system() {
            System::Gsm => row("Frame number", &thousands(keying.counter as usize)),
            System::Gprs => row("OC", &thousands(keying.counter as usize)),
            System::Umts => row("HFN", &format!("{:05X}", keying.counter)),
        };
        let direction = if keying.direction == Direction::Downlink { "downlink" } else { "uplink" };
        let rows = vec![
            row(self.key_name(), &keying.key).key().changed_if(self.setup.has(Spoil::Key)),
            counter.changed_if(self.setup.has(Spoil::Counter)),
            row("Direction", &direction).changed_if(self.setup.has(Spoil::Direction)),
        ];
        plaque("The phone deciphers with", rows)
    }

    /// The check that the phone makes on what it has deciphered.
    pub(super) fn checking(&self, reception: &Reception) -> Plaque {
        let compared = |labels: [_; 2], [sent, own]: [u128; 2], width| {
            vec![hex(labels[0], sent, width), hex(labels[1], own, width).changed_if(sent != own)]
        };
        match self.system() {
            System::Gsm => {
                let (place, frames) = (self.unit() / BURSTS, &reception.decoded);
                let (frame, is_sound) = (&frames[place], frames[place].is_sound);
                let rows = vec![
                    row(if is_sound { "Bits mended" } else { "Bits changed in vain" }, &frame.corrected),
                    row("Fire code", &if is_sound { "holds" } else { "fails" }).changed_if(!is_sound),
                    row("The frame", &Bits::from_bytes(&frame.frame)).changed_if(!is_sound),
                ];
                plaque(format!("It decodes frame {} of {}", place + 1, frames.len()), rows)
            }
            System::Gprs => {
                let octets = reception.opened[0].as_bytes();
                let (covered, sent) = octets.split_at(octets.len() - llc::FCS_OCTETS);
                let both = [sent, &llc::fcs(covered)].map(|fcs| Bits::from_bytes(fcs).to_word());
                plaque("The phone checks the FCS", compared(["In the frame", "Worked out"], both, 24))
            }
            System::Umts => {
                let both =
                    |sent| [rrc::sent_mac(sent), self.integrity(CORE_BEARER, Downlink).mac(sent)].map(u128::from);
                let rows =
                    reception.transfer.as_ref().map(|sent| compared(["In the message", "From f9"], both(sent), 32));
                plaque(
                    "The phone joins the PDUs, and checks MAC-I",
                    rows.unwrap_or_else(|| vec![row("The message", &"none")]),
                )
            }
        }
    }

    pub(super) fn receiver_slide(&self) -> Slide {
        let (place, keying, reception) = (self.unit(), self.phone_keying(self.unit()), &self.reception);
        let (heard, opened) = (&reception.heard[place], &reception.opened[place]);
        let mut rows = Lanes::ciphering(self.air_fields(place), ["On the air", "Deciphered"], heard, opened);
        (rows.lanes[0].marks, rows.lanes[0].first_bit) = (heard.xor(&self.air[place]), Some(self.first_bit(place)));
        rows.lanes[2].marks = opened.xor(&self.plain[place]);
        // One long frame needs all the room. The results come first, since only the bits may have to scroll.
        let mut exhibits = if self.air.len() > 1 { vec![self.route(), self.unit_tabs()] } else { Vec::new() };
        exhibits
            .extend([Exhibit::Tier(vec![self.deciphering(&keying), self.checking(reception)]), Exhibit::Lanes(rows)]);
        let mut runs = self.cipher_run("the phone’s", &keying, heard);
        runs.extend(self.phones_f9_run(reception));
        Slide { exhibits, upshot: Some(self.upshot(reception)), knobs: self.spoiling_knobs(), runs }
    }
}
