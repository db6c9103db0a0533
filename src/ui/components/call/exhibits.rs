//! Draws the parts of a stop's picture. They are plain data with no listeners, so that a step only compares them.

use crate::call::slides::{Exhibit, Ladder, Leg, Plaque, PlaqueRow, Rung, UnitTab};
use crate::link::CallStop;
use crate::radio::{Packet, Portion};
use crate::ui::components::lanes::lanes;
use leptos::prelude::*;

/// `stop` is the one on show.
pub(super) fn exhibit(exhibit: &Exhibit, stop: CallStop) -> AnyView {
    match exhibit {
        Exhibit::Ladder(shown) => ladder(shown, stop),
        Exhibit::Route(stages) => route(stages, stop),
        Exhibit::Tier(plaques) => {
            view! { <div class="tier">{plaques.iter().map(plaque).collect_view()}</div> }.into_any()
        }
        Exhibit::Fields(title, packet) => fields(title, packet),
        Exhibit::Lanes(rows) => lanes(rows),
        Exhibit::Units(name, tabs) => units(name, tabs),
    }
}

/// Each party has two columns of the grid, with its line between them.
fn columns(first: usize, last: usize) -> String {
    if first == last { format!("{} / span 2", 2 * first + 1) } else { format!("{} / {}", 2 * first + 2, 2 * last + 2) }
}

fn ladder(ladder: &Ladder, stop: CallStop) -> AnyView {
    let party = |(name, holds): &(&'static str, String)| {
        view! {
            <div>
                <b>{*name}</b>
                <small>{holds.clone()}</small>
            </div>
        }
    };
    let placed = |class: &'static str, first, last, label: String| {
        view! {
            <span class=class style:grid-column=columns(first, last)>
                {label}
            </span>
        }
    };
    let leg = |&Leg { from, to, ref label }: &Leg| {
        let class = match from.cmp(&to) {
            std::cmp::Ordering::Less => "leg up",
            std::cmp::Ordering::Equal => "work",
            std::cmp::Ordering::Greater => "leg down",
        };
        placed(class, from.min(to), from.max(to), label.clone())
    };
    let band = |label: &str| placed("band", 0, ladder.far_end, label.into());
    let line = |stop: Option<CallStop>, is_current: bool, spans: Vec<_>| {
        view! {
            <div class="rung" class:now=is_current data-goto=stop.map(<&str>::from)>
                {spans}
            </div>
        }
    };
    let rung = |rung: &Rung| {
        let spans = rung.is_ciphered.then(|| band("")).into_iter().chain(rung.legs.iter().map(leg)).collect();
        line(Some(rung.stop), rung.stop == stop, spans)
    };
    let rows: Vec<_> =
        ladder.rungs.iter().map(rung).chain([line(None, false, vec![band("Only this stretch is ciphered")])]).collect();
    view! {
        <div class="ladder" data-parties=ladder.parties.len()>
            <div class="lifelines">{ladder.parties.iter().map(|_| view! { <span></span> }).collect_view()}</div>
            <div class="parties">{ladder.parties.iter().map(party).collect_view()}</div>
            {rows}
        </div>
    }
    .into_any()
}

fn route(stages: &[(CallStop, String)], stop: CallStop) -> AnyView {
    let stage = |(own, name): &(CallStop, String)| {
        let (is_current, id) = (*own == stop, <&str>::from(*own));
        view! {
            <li class:now=is_current data-goto=id>
                {name.clone()}
            </li>
        }
    };
    view! { <ol class="route">{stages.iter().map(stage).collect_view()}</ol> }.into_any()
}

fn plaque(plaque: &Plaque) -> impl IntoView + use<> {
    let row = |row: &PlaqueRow| {
        view! {
            <dt>{row.label}</dt>
            <dd
                class:key=row.is_key
                class:flipped=row.is_changed
                data-name=row.is_named.then_some(row.label)
                data-computed=row.is_named.then(|| row.digits.clone())
            >
                {row.digits.clone()}
            </dd>
        }
    };
    view! {
        <div class="plaque">
            <h2>{plaque.title.clone()}</h2>
            <dl>{plaque.rows.iter().map(row).collect_view()}</dl>
        </div>
    }
}

/// Whole octets are in hex, and anything else in bits.
fn fields(title: &str, packet: &Packet) -> AnyView {
    let field = |Portion { name, bits }: &Portion| {
        let is_hex = bits.len().is_multiple_of(8);
        view! {
            <dt class:as-bits=!is_hex>{if is_hex { bits.to_string() } else { bits.binary() }}</dt>
            <dd>{*name}</dd>
        }
    };
    // Two lists are quicker to lay out than one that the browser balances over two columns.
    let half = |portions: &[Portion]| view! { <dl>{portions.iter().map(field).collect_view()}</dl> };
    let octets = packet.to_octets().iter().map(|octet| format!("{octet:02X}")).collect::<Vec<_>>().join(" ");
    view! {
        <div class="packet">
            <p>
                <b>{title.to_owned()}</b>
                " "
                <span class="mono">{octets}</span>
            </p>
            {packet.0.chunks(packet.0.len().div_ceil(2)).map(half).collect_view()}
        </div>
    }
    .into_any()
}

fn units(name: &'static str, tabs: &[UnitTab]) -> AnyView {
    let tab = |(number, tab): (usize, &UnitTab)| {
        view! {
            <button
                type="button"
                class:flipped=tab.is_noisy
                aria-pressed=tab.is_current.to_string()
                data-unit=tab.unit
                data-air=tab.air.clone()
                data-fn=tab.frame_number
            >
                {number}
            </button>
        }
    };
    let frame = tabs.iter().find(|tab| tab.is_current).and_then(|tab| tab.frame_number);
    view! {
        <div class="units" role="group" aria-label=name>
            <span>{name}</span>
            {(1..).zip(tabs).map(tab).collect_view()}
            <span>{frame.map(|frame| format!("frame number {frame}")).unwrap_or_default()}</span>
        </div>
    }
    .into_any()
}
