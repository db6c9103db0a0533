//! The box for the log. Behind its text each value is marked with what it was taken for, so it is read where it is
//! edited. Only the lines in sight are drawn.

use super::widgets::VerbatimArea;
use crate::audit::cell::{Mark, Usage};
use crate::audit::verdict::Report;
use crate::input::log::{Meaning, line_starts};
use crate::ui::platform::dom::leading_number;
use crate::ui::state::{Log, use_checker};
use leptos::html::Div;
use leptos::prelude::*;
use std::ops::Range;
use std::sync::Arc;
use web_sys::{ClipboardEvent, Element, Event};

const PLACEHOLDER: &str = "Paste or drop what your implementation printed, or a file of test vectors: \
    text, JSON or CSV, with any labels or none, a whole trace or only the result.";
/// In pixels, as `check.css` has them.
const LINE_HEIGHT: i32 = 20;
const LINES_DRAWN: usize = 60;
/// How much of a line stays in sight to the left of its fault.
const COLUMNS_BEFORE: u32 = 12;

fn class(usage: Usage) -> &'static str {
    match usage {
        Usage::Input(param) if Meaning::Input(param).is_key() => "is-key",
        Usage::Input(_) | Usage::Repeated => "is-input",
        Usage::Right(_) => "is-right",
        Usage::Wrong(_) => "is-wrong",
        Usage::Damaged | Usage::Suspect => "is-doubtful",
        Usage::Unused => "is-unused",
    }
}

fn role(usage: Usage) -> String {
    match usage {
        Usage::Input(param) => param.as_str().into(),
        Usage::Right(path) => format!("{path} ✓"),
        Usage::Wrong(path) => format!("{path} ✗"),
        Usage::Repeated => "input again".into(),
        Usage::Damaged => "damaged".into(),
        Usage::Suspect => "in doubt ?".into(),
        Usage::Unused => "not used".into(),
    }
}

/// The one of a line's marks that most needs to be seen, and its words.
fn summary(marks: &[Mark]) -> Option<(Usage, String)> {
    let urgency = |mark: &&Mark| match mark.usage {
        Usage::Wrong(_) => 0,
        Usage::Damaged | Usage::Suspect => 1,
        Usage::Right(_) => 2,
        Usage::Input(_) | Usage::Repeated => 3,
        Usage::Unused => 4,
    };
    let first = marks.iter().min_by_key(urgency)?;
    let alike = marks.iter().filter(|mark| urgency(mark) == urgency(&first)).count();
    let words = match first.usage {
        Usage::Right(_) if alike > 1 => format!("{alike} values ✓"),
        Usage::Input(_) if alike > 1 => format!("{alike} inputs"),
        usage => role(usage),
    };
    Some((first.usage, words))
}

/// Those of `marks` that reach into `line`.
fn marks_on<'m>(marks: &'m [Mark], line: &Range<usize>) -> &'m [Mark] {
    let from = marks.partition_point(|mark| mark.span.start < line.start);
    let from = from - usize::from(from > 0 && marks[from - 1].span.end > line.start);
    &marks[from..marks.partition_point(|mark| mark.span.start < line.end).max(from)]
}

/// How many characters of `line`, counting from 1, come before its first value that is wrong or in doubt.
fn fault_column(log: &str, starts: &[usize], line: u32, marks: &[Mark]) -> u32 {
    let column = || {
        let line =
            *starts.get((line as usize).checked_sub(1)?)?..starts.get(line as usize).copied().unwrap_or(log.len());
        let is_fault = |mark: &&Mark| matches!(mark.usage, Usage::Wrong(_) | Usage::Damaged | Usage::Suspect);
        let fault = marks_on(marks, &line).iter().find(is_fault)?;
        log.get(line.start..fault.span.start)?.chars().count().try_into().ok()
    };
    column().unwrap_or(0)
}

/// In pixels. The type is larger on a touch screen.
fn digit_width(area: &Element) -> f64 {
    const SHARE_OF_SIZE: f64 = 0.6;
    let size = || window().get_computed_style(area).ok()??.get_property_value("font-size").ok();
    SHARE_OF_SIZE * size().and_then(|size| leading_number(&size)).unwrap_or(0.0)
}

/// A line's text, cut at its marks.
fn marked(log: &str, line: &Range<usize>, marks: &[Mark]) -> impl IntoView + use<> {
    const MOST_MARKS: usize = 200;
    let mut drawn = line.start;
    let piece = |mark: &Mark| {
        let (start, end) = (mark.span.start.max(drawn), mark.span.end.min(line.end));
        let (before, value) = (log.get(drawn..start)?.to_owned(), log.get(start..end)?.to_owned());
        drawn = end;
        Some(view! {
            {before}
            <mark class=class(mark.usage)>{value}</mark>
        })
    };
    marks.iter().take(MOST_MARKS).filter_map(piece).collect_view()
}

#[component]
pub(crate) fn MarkedLog(
    /// The report on the log, once there is one.
    report: ReadSignal<Option<Arc<Report>>>,
) -> impl IntoView {
    let (checker, frame) = (use_checker(), NodeRef::<Div>::new());
    let text = Memo::new(move |_| match checker.log() {
        Log::Typed(text) => Some(text),
        Log::Held(_) => Some("".into()),
        Log::Refused(_) => None,
    });
    let starts =
        Memo::new(move |_| text.read().as_deref().filter(|text| !text.is_empty()).map(line_starts).unwrap_or_default());
    let ((top, set_top), (left, set_left)) = (signal(0), signal(0));
    let first = Memo::new(move |_| usize::try_from(top.get() / LINE_HEIGHT).unwrap_or(0));
    let lines = move || {
        let (log, starts, report) = (text.get().unwrap_or_default(), starts.read(), report.get().unwrap_or_default());
        let line = |nth: usize| {
            let whole = &log[starts[nth]..starts.get(nth + 1).copied().unwrap_or(log.len())];
            let line = starts[nth]..starts[nth] + whole.trim_end_matches(['\n', '\r']).len();
            let marks = marks_on(&report.marks, &line);
            let role = summary(marks).map(|(usage, words)| view! { <span class=class(usage)>{words}</span> });
            view! {
                <div class="log-line" class:sought=checker.sought_line.get() == u32::try_from(nth + 1).ok()>
                    <span class="quiet">{nth + 1}</span>
                    <div>
                        <div>{marked(&log, &line, marks)}</div>
                    </div>
                    {role}
                </div>
            }
        };
        (first.get()..starts.len()).take(LINES_DRAWN).map(line).collect_view()
    };
    let scrolled = move |event: Event| {
        let area = event_target::<Element>(&event);
        set_top.set(area.scroll_top());
        set_left.set(area.scroll_left());
    };
    let pasted = move |event: ClipboardEvent| {
        let text = event.clipboard_data().and_then(|data| data.get_data("text").ok());
        if text.is_some_and(|text| checker.hold_if_long(&text)) {
            event.prevent_default();
        }
        // The browser scrolls to the end of the last line, and the labels are at the other.
        let area = event_target::<Element>(&event);
        request_animation_frame(move || area.set_scroll_left(0));
    };
    let seek = move |line: &Option<u32>, _: Option<&_>, _| {
        if let Some((line, area)) = line.zip(frame.get_untracked().and_then(|frame| frame.last_element_child())) {
            let (log, report) = (text.get_untracked().unwrap_or_default(), report.get_untracked().unwrap_or_default());
            let column = fault_column(&log, &starts.read_untracked(), line, &report.marks);
            area.scroll_to_with_x_and_y(
                f64::from(column.saturating_sub(COLUMNS_BEFORE)) * digit_width(&area),
                f64::from(line.saturating_sub(4)) * f64::from(LINE_HEIGHT),
            );
            area.scroll_into_view_with_bool(false);
        }
    };
    Effect::watch(move || checker.sought_line.get(), seek, false);

    view! {
        <div class="marked-log" node_ref=frame>
            <div
                aria-hidden="true"
                style:top=move || format!("{}px", -(top.get() % LINE_HEIGHT))
                style=("--scrolled", move || format!("{}px", -left.get()))
            >
                {lines}
            </div>
            <VerbatimArea
                name="log"
                label="Log"
                text=Signal::derive(move || text.get().map(|text| text.to_string()))
                on_text=move |text| checker.type_text(text)
                on_file=move |file| checker.load_file(file)
                attr:placeholder=PLACEHOLDER
                on:paste=pasted
                on:scroll=scrolled
            />
        </div>
    }
}
