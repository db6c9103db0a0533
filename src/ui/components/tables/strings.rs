//! A run's long bit strings in full: its data, f9's padded string and the results, to read, copy and save.

use crate::algorithms::{Run, StringNotation};
use crate::diagram::Region;
use crate::learn::scene::Look;
use crate::trace::{Alignment, Bits, Name, Value};
use crate::ui::components::classes::CssClass;
use crate::ui::components::value::{Digits, use_look};
use crate::ui::components::widgets::{CopyStatus, ToggleButton, When};
use crate::ui::platform::clipboard::{Copier, use_copier};
use crate::ui::platform::files;
use crate::ui::platform::lasting::Each;
use crate::ui::state::{use_run, use_tables};
use crate::wording::{counted, excerpt, thousands};
use leptos::either::Either;
use leptos::prelude::*;
use std::ops::Range;

/// Longer strings lose their middle on the page. Copying and saving take all of them.
const MAX_DIGITS: usize = 2048;
const MAX_REGION_BITS: usize = 64;

/// All of `bits` in the groups that are its hex digits, or its two ends.
fn grouped(bits: &Bits) -> String {
    let group = |start, len| Alignment::Left.grouped(&bits.slice(start, len));
    if bits.len() <= MAX_DIGITS {
        return group(0, bits.len());
    }
    let tail = (bits.len() - MAX_DIGITS / 2).next_multiple_of(4);
    format!("{} … {}", group(0, MAX_DIGITS / 2), group(tail, bits.len() - tail))
}

fn binary(bits: &Bits, range: Range<usize>, limit: usize) -> String {
    if range.len() <= limit {
        return bits.slice(range.start, range.len()).binary();
    }
    format!("{}…{}", bits.slice(range.start, limit / 2).binary(), bits.slice(range.end - limit / 2, limit / 2).binary())
}

fn as_text(bits: &Bits) -> String {
    String::from_utf8_lossy(bits.as_bytes()).into_owned()
}

fn bits_of(run: &Run, name: Name) -> Bits {
    run.chain().value(name).map(Value::bits).unwrap_or_default()
}

#[component]
pub(super) fn Strings() -> impl IntoView {
    let (run, tables, copier) = (use_run(), use_tables(), use_copier());
    let names = move || {
        let run = run.get();
        run.algorithm().table().strings.iter().copied().filter(move |&name| run.chain().has(name))
    };
    let button = move |(notation, label): (StringNotation, &'static str)| {
        view! {
            <ToggleButton pressed=move || tables.notation() == notation on:click=move |_| tables.set_notation(notation)>
                {label}
            </ToggleButton>
        }
    };
    let notations = [(StringNotation::Hex, "Hex"), (StringNotation::Bits, "Bits"), (StringNotation::Text, "Text")];

    view! {
        <div class="pane strings">
            <div class="switch">{notations.map(button)}</div>
            <CopyStatus copier />
            <Each each=names key=|&name| name let:name>
                <LongString name copier />
            </Each>
        </div>
    }
}

#[component]
fn LongString(
    /// Which of the chain's values.
    name: Name,
    /// What copies it.
    copier: Copier,
) -> impl IntoView {
    let (run, tables, look) = (use_run(), use_tables(), use_look(name.into(), MAX_DIGITS));
    let bits = move || bits_of(&run.get(), name);
    let copy = move |_| {
        copier.copy(match tables.notation() {
            StringNotation::Hex => bits().to_string(),
            StringNotation::Bits => bits().binary(),
            StringNotation::Text => as_text(&bits()),
        });
    };
    let save = move |_| {
        let file = format!("{}-{name}.bin", run.get().algorithm().id());
        files::save(&file, "application/octet-stream", bits().as_bytes());
    };
    let body = move || {
        let look = look()?;
        Some(if look.computed.is_some() {
            Either::Left(view! {
                <WrittenOut look bits=bits() notation=tables.notation() />
                <Regions bits=bits() regions=(run.get().algorithm().table().regions)(&run.get(), name) />
                {past_length(&run.get(), name)}
            })
        } else {
            Either::Right(view! { <Digits look /> })
        })
    };

    view! {
        <div class="string">
            <p class="row">
                <span class="strong">{move || run.get().label(name)}</span>
                <span class="quiet">{move || counted(bits().len(), "bit")}</span>
                <When when=move || look().is_some_and(|look| look.computed.is_some())>
                    <button type="button" class="small" on:click=copy>
                        "Copy"
                    </button>
                    <button type="button" class="small" on:click=save>
                        "Save as a file"
                    </button>
                </When>
            </p>
            {body}
        </div>
    }
}

#[component]
fn WrittenOut(
    /// How the value looks in hex.
    mut look: Look,
    /// Its bits.
    bits: Bits,
    /// How to write them.
    notation: StringNotation,
) -> impl IntoView {
    match notation {
        StringNotation::Hex => {}
        StringNotation::Bits => look.text = grouped(&bits),
        StringNotation::Text => {
            look.text = excerpt(&as_text(&bits).replace(|c: char| c.is_control() && c != '\n', "·"), MAX_DIGITS);
        }
    }
    let other = look.beside.clone().filter(|_| notation == StringNotation::Hex).map(|(comparison, digits)| {
        view! {
            <p class=comparison.class()>
                <span class="mono">{format!("{digits} {}", comparison.sign())}</span>
            </p>
        }
    });
    let is_garbled = notation == StringNotation::Text && std::str::from_utf8(bits.as_bytes()).is_err();

    view! {
        <Digits look />
        {other}
        {is_garbled.then(|| view! { <p class="quiet">"These bytes are not UTF-8 text."</p> })}
    }
}

#[component]
fn Regions(
    /// A bit string.
    bits: Bits,
    /// The stretches to show it in.
    regions: Vec<Region>,
) -> impl IntoView {
    let region = |region: Region| {
        view! {
            <div class=region.shade.class()>
                <span class="caption">{format!("{} · {}", region.label, thousands(region.bits.len()))}</span>
                <span class="mono">{binary(&bits, region.bits, MAX_REGION_BITS)}</span>
            </div>
        }
    };
    view! { <div class="parts">{regions.into_iter().map(region).collect_view()}</div> }
}

/// The bits of an input that were given past its length, which have no effect.
fn past_length(run: &Run, name: Name) -> Option<impl IntoView + use<>> {
    let Name::Param(param) = name else { return None };
    let used = run.inputs().used_bits(param);
    let given = run.inputs().get(param).filter(|given| given.width() > used)?.bits();
    Some(view! {
        <p class="quiet">
            {format!("{} past the length, with no effect: ", counted(given.len() - used, "bit"))}
            <span class="mono dropped">{binary(&given, used..given.len(), MAX_REGION_BITS)}</span>
        </p>
    })
}
