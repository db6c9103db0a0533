//! Where a log differs from the right run.

use crate::algorithms::Algorithm;
use crate::audit::verdict::{Compared, DIFFERENCES_EXAMINED, Naming, Verdict};
use crate::diagram::working::BitRow;
use crate::trace::{Bits, Path, Value};
use crate::ui::components::bit_rows::BitRows;
use crate::wording::{counted, shorten, thousands};
use leptos::prelude::*;
use std::sync::Arc;

/// A longer value is shown from where it starts to differ.
const BITS_SHOWN: usize = 64;

/// A value's label, and its name as a log or a link would have it.
#[component]
pub(super) fn NamedValue(
    /// Which value.
    #[prop(into)]
    path: Path,
    /// The run's algorithm.
    algorithm: Algorithm,
) -> impl IntoView {
    view! { <span>{algorithm.inside(path).label(path.name)} " " <code>{path.to_string()}</code></span> }
}

#[component]
pub(super) fn Divergence(
    /// The first value that differs.
    first: Compared,
    /// The run's algorithm.
    algorithm: Algorithm,
    /// Whether the log may have a wrong value before it, whose place is not certain.
    is_at_or_before: bool,
) -> impl IntoView {
    let lead = if is_at_or_before { "First divergence: at or before " } else { "First divergence: " };
    let (Compared { path, line, naming, .. }, extra, [computed, logged]) =
        (first.clone(), first.extra_bits(), first.side_by_side());
    let mask = logged.bits().xor(&computed.bits());
    let is_long = mask.len() > BITS_SHOWN;
    let start = if is_long { mask.iter().position(|bit| bit).unwrap_or(0) / 32 * 32 } else { 0 };
    let window = |bits: &Bits| bits.slice(start, (bits.len() - start).min(BITS_SHOWN));
    let row = |who, value: &Value| {
        BitRow::new(who, None, 0, &if is_long { Value::Bits(window(&value.bits())) } else { value.clone() })
    };
    let from = if is_long { format!(", shown from bit {}", thousands(start)) } else { String::new() };
    let pair = |who: &'static str, value: &Value| {
        view! {
            <p class="pair">
                <span class="quiet">{who}</span>
                <span class="mono">{shorten(&value.to_string(), 65)}</span>
            </p>
        }
    };
    let remark = match naming {
        Naming::Inferred => Some("The log does not name this value: this is what should have come there."),
        Naming::RoundTrip => Some("The log decrypts its result, and does not get its input back."),
        Naming::Iterated => Some("This is the block after that many encryptions, one after another."),
        Naming::Stated | Naming::Misfit => None,
    };
    let too_wide = (extra > 0).then(|| {
        let (width, extra) = (counted(first.computed.width(), "bit"), counted(extra, "more bit"));
        format!("This value has {width}, and the log’s has {extra} on the left. A mask may be missing.")
    });

    view! {
        <div class="divergence">
            <h4>{lead} <NamedValue path algorithm /> {format!(", line {line}")}</h4>
            {remark.map(|remark| view! { <p class="quiet">{remark}</p> })}
            {too_wide.map(|too_wide| view! { <p class="strong">{too_wide}</p> })}
            {pair("ours", &first.computed)}
            {pair("log", &logged)}
            <p>{format!("They differ in {} of {}{from}:", thousands(mask.count_ones()), counted(mask.len(), "bit"))}</p>
            <BitRows operands=vec![row("ours", &computed)] result=row("log", &logged) flagged=Some(window(&mask)) />
        </div>
    }
}

/// The differences after the first, if there are any.
#[component]
pub(super) fn LaterDifferences(
    /// A verdict that the log differs.
    verdict: Arc<Verdict>,
) -> impl IntoView {
    let count = verdict.differences().skip(1).count();
    let item = |value: &Compared| {
        let [computed, logged] = value.side_by_side().map(|value| shorten(&value.to_string(), 17));
        view! {
            <li>
                <code>{value.path.to_string()}</code>
                <span class="mono">{format!(" {logged} for {computed}")}</span>
                {format!(", line {}", value.line)}
                {value.misprint.then_some(": a probable misprint")}
            </li>
        }
    };
    (count > 0).then(|| {
        view! {
            <details open=count <= 3>
                <summary>{counted(count, "later difference")}</summary>
                <ul>{verdict.differences().take(DIFFERENCES_EXAMINED).skip(1).map(item).collect_view()}</ul>
            </details>
        }
    })
}
