//! Operands and result, lined up bit by bit.

use super::classes::{CssClass, bit_class};
use super::widgets::span_of;
use crate::algorithms::Algorithm;
use crate::diagram::Tone;
use crate::diagram::working::{BitRow, MAX_COLUMNS};
use crate::learn::dependence::Dependence;
use crate::trace::{BitPath, Bits, Path};
use crate::ui::platform::dom::{closest, part_at};
use crate::ui::state::use_tracer;
use leptos::prelude::*;
use std::fmt::Write;
use std::ops::Range;
use std::sync::Arc;
use web_sys::MouseEvent;

/// Up to this many columns, the bits are set large.
const LARGE: usize = 16;
/// Up to this many, there is also room for names.
const NAMED: usize = 9;
pub(super) const PER_LINE: usize = 32;

/// The class of bit `k` of `row`.
fn class(row: &BitRow, k: usize, flagged: Option<&Bits>) -> &'static str {
    match flagged {
        _ if k >= row.known => "untyped",
        _ if !row.kept.contains(&k) => "dropped",
        Some(mask) if mask.bit(k) => "flagged",
        _ if row.wrapped.contains(&k) => "wrapped",
        _ => "",
    }
}

/// The hex digits of `groups`, each under its bits.
fn digits(row: &BitRow, groups: &[Range<usize>], indent: usize) -> String {
    let mut digits = " ".repeat(indent);
    for group in groups.iter().filter(|group| group.end <= row.known) {
        _ = write!(digits, "{:>1$X} ", row.digit(group), group.len());
    }
    digits.trim_end().to_owned()
}

/// The bits of `groups` as text, in stretches that have the same classes. An element for each bit would slow each step.
fn stretches(
    row: &BitRow,
    groups: &[Range<usize>],
    indent: usize,
    classes: impl Fn(usize) -> [&'static str; 2],
) -> Vec<([&'static str; 2], String)> {
    const PLAIN: [&str; 2] = ["", ""];
    let mut stretches = Vec::<(_, String)>::new();
    let mut put = |classes, character| match stretches.last_mut() {
        Some((last, text)) if *last == classes => text.push(character),
        _ => stretches.push((classes, String::from(character))),
    };
    for (place, group) in groups.iter().enumerate() {
        for _ in 0..if place == 0 { indent } else { 1 } {
            put(PLAIN, ' ');
        }
        for bit in group.clone() {
            put(classes(bit), if bit < row.known { char::from(b'0' + u8::from(row.bits.bit(bit))) } else { '_' });
        }
    }
    stretches
}

/// The bit under a click on a line. The line names its first bit, and all its characters are equally wide.
fn clicked_bit(event: &MouseEvent) -> Option<BitPath> {
    let line = closest(event, "[data-bits]")?;
    let (first, text) = (BitPath::parse(&line.get_attribute("data-bits")?)?, line.text_content()?);
    let rect = line.get_bounding_client_rect();
    let place = part_at(f64::from(event.client_x()) - rect.x(), rect.width(), text.len());
    let later = text.bytes().take(place + 1).filter(|&character| character != b' ').count().checked_sub(1)?;
    Some(BitPath { bit: first.bit + later, ..first })
}

#[component]
pub(super) fn BitRows(
    /// The rows above the line.
    operands: Vec<BitRow>,
    /// The row below it.
    result: BitRow,
    /// The bits of the result to flag.
    flagged: Option<Bits>,
    /// The algorithm that names the rows, if they have names.
    #[prop(optional)]
    algorithm: Option<Algorithm>,
    /// The step that the rows are of, if a click is to trace one of their bits.
    #[prop(optional_no_strip)]
    traceable_at: Option<Path>,
    /// What is tied to the traced bit, if there is one.
    #[prop(optional_no_strip)]
    dependence: Option<Arc<Dependence>>,
) -> impl IntoView {
    let tracer = use_tracer();
    let clicked = move |event: MouseEvent| {
        if let Some(bit) = clicked_bit(&event) {
            tracer.toggle(bit);
        }
    };
    let rows: Vec<_> = operands.iter().chain([&result]).collect();
    let width = rows.iter().map(|row| row.end()).max().unwrap_or(0);
    // A line past the result's end would have only dropped bits.
    let reach = result.end().next_multiple_of(PER_LINE);
    let (shown, widest) = (width.min(reach).min(MAX_COLUMNS), rows.iter().max_by_key(|row| row.bits.len()));

    let line = |place: usize, columns: Range<usize>| {
        let (row, is_result) = (rows[place], place == operands.len());
        let (groups, indent) = (row.groups(&columns), row.indent(widest.unwrap_or(&row), &columns));
        let path = traceable_at.zip(row.name).map(|(at, name)| at.sibling(name));
        let tied = path.and_then(|path| dependence.as_ref()?.tied(path));
        let flagged = flagged.as_ref().filter(|_| is_result);
        let classes = |bit| [class(row, bit, flagged), bit_class(tied.as_ref(), bit)];
        let stretch = |(classes, text): ([&str; 2], String)| span_of(classes.join(" "), text);
        let cells = stretches(row, &groups, indent, classes).into_iter().map(stretch).collect_view();
        let first_bit = path.zip(groups.first()).map(|(path, group)| BitPath { path, bit: group.start }.to_string());
        let named = algorithm.zip(row.name).filter(|_| width <= NAMED && !is_result);
        let name = named.map(|(algorithm, name)| algorithm.short_label(name)).unwrap_or_default();
        let symbol = if rows.len() == 1 { "" } else { row.symbol };
        let class = if is_result && rows.len() > 1 { "total" } else { row.name.map_or(Tone::Plain, Tone::of).class() };
        let hex = (is_result && width <= PER_LINE && !row.is_decimal).then(|| digits(row, &groups, indent));
        view! {
            <div class=class>
                {span_of("symbol", format!("{symbol} {name}"))} <span class="cells" data-bits=first_bit>
                    {cells}
                </span> {hex.map(|hex| span_of("hex", hex))}
            </div>
        }
    };
    let mut lines = Vec::new();
    for start in (0..shown).step_by(PER_LINE) {
        let end = shown.min(start + PER_LINE);
        let reaching = (0..rows.len()).filter(|&place| rows[place].offset < end && rows[place].end() > start);
        let caption =
            (shown > PER_LINE).then(|| view! { <p class="quiet">{format!("Bits {start} to {}", end - 1)}</p> });
        lines.push((caption, reaching.map(|place| line(place, start..end)).collect_view()));
    }
    let spoken = |row: &&BitRow| format!("{} {}", row.symbol, row.bits.slice(0, row.known.min(PER_LINE)).binary());
    let label = format!("Bit by bit: {}", rows.iter().map(spoken).collect::<Vec<_>>().join(", "));

    view! {
        <div
            class="bits"
            class:large=width <= LARGE
            class:named=algorithm.is_some() && width <= NAMED
            role="img"
            aria-label=label
            on:click=clicked
        >
            {lines}
            {(width > shown).then(|| view! { <p class="quiet">{format!("The first {shown} bits")}</p> })}
        </div>
    }
}

/// The same sum in hex digits, for values whose bits there is no room for.
#[component]
pub(super) fn HexRows(
    /// The rows above the line.
    operands: Vec<BitRow>,
    /// The row below it.
    result: BitRow,
) -> impl IntoView {
    let (columns, is_cut) = (0..MAX_COLUMNS, result.end() > MAX_COLUMNS);
    let line = |row: &BitRow, class: &'static str| {
        let mut digits = " ".repeat(row.offset / 4);
        for group in row.groups(&columns) {
            _ = write!(digits, "{:X}", row.digit(&group));
        }
        view! {
            <div class=class>
                <span class="symbol">{row.symbol}</span>
                <span class="cells">{digits}</span>
            </div>
        }
    };
    view! {
        <div class="bits">
            <p class="quiet">
                {if is_cut { format!("The first {MAX_COLUMNS} bits, in hex") } else { "In hex".into() }}
            </p>
            {operands.iter().map(|row| line(row, row.name.map_or(Tone::Plain, Tone::of).class())).collect_view()}
            {line(&result, "total")}
        </div>
    }
}
