//! A value's bits to click on, and a box that reaches any of them from the keyboard.

use crate::trace::{Param, Path, Value};
use crate::ui::components::classes::bit_class;
use crate::ui::components::widgets::When;
use crate::ui::state::use_run;
use crate::wording::thousands;
use leptos::prelude::*;

/// A long value shows this many bits at a time.
const BITS_SHOWN: usize = 256;

/// What picking a bit does.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::Display)]
#[strum(serialize_all = "lowercase")]
pub(super) enum Picking {
    Flip,
    /// The bits that are tied to the traced one are marked too.
    Trace,
}

#[component]
pub(super) fn BitPicker(
    /// The value.
    #[prop(into)]
    path: Path,
    /// What a bit is picked for.
    picking: Picking,
    /// Those of its bits that are picked, the latest last.
    #[prop(into)]
    picked: Signal<Vec<usize>>,
    /// Gets the bit that the user picks or takes back, or `None` when they empty the box.
    #[prop(into)]
    on_pick: Callback<(Option<usize>,)>,
) -> impl IntoView {
    let run = use_run();
    let value = Memo::new(move |_| run.get().value(path));
    let width = move || value.read().as_ref().map_or(0, Value::width);
    let tied = Memo::new(move |_| run.scene().dependence.as_ref().filter(|_| picking == Picking::Trace)?.tied(path));
    let latest = move || picked.read().last().copied();
    let shown = Memo::new(move |_| {
        let first_tied = || tied.read().as_ref()?.1.iter().position(|is_tied| is_tied);
        let start = latest().or_else(first_tied).unwrap_or(0) / BITS_SHOWN * BITS_SHOWN;
        start..width().min(start + BITS_SHOWN)
    });
    let groups = move || {
        let value = value.get()?;
        let (bits, tied, picked) = (value.bits(), tied.get(), picked.get());
        let digit = |bit| {
            let is_picked = picked.contains(&bit);
            view! {
                <span
                    class=if is_picked && picking == Picking::Flip { "flipped" } else { bit_class(tied.as_ref(), bit) }
                    data-flip=(picking == Picking::Flip).then(|| format!("{path}.{bit}"))
                    data-bit=(picking == Picking::Trace).then(|| format!("{path}:{bit}"))
                    on:click=move |_| on_pick.run((Some(bit),))
                >
                    {u8::from(bits.bit(bit))}
                </span>
            }
        };
        let group = |group: Vec<_>| view! { <div>{group.into_iter().map(digit).collect_view()}</div> };
        Some(value.alignment().digit_groups(shown.get(), bits.len()).into_iter().map(group).collect_view())
    };
    let label = move || run.get().label(path);
    let range =
        move || format!("bits {} to {}", thousands(shown.get().start), thousands(shown.get().end.saturating_sub(1)));

    view! {
        <div>
            <div class="row">
                <span class="strong">{label}</span>
                <When when=move || { width() > BITS_SHOWN }>
                    <span class="quiet">{range}</span>
                </When>
                <input
                    type="number"
                    min="0"
                    max=move || width().saturating_sub(1)
                    placeholder="bit"
                    aria-label=move || format!("Bit of {} to {picking}", label())
                    prop:value=move || latest().map(|bit| bit.to_string()).unwrap_or_default()
                    on:change:target=move |event| {
                        if event.target().report_validity() {
                            on_pick.try_run((event.target().value().parse().ok(),));
                        }
                    }
                />
            </div>
            <div class=format!("pickable to-{picking}") aria-hidden="true">
                {groups}
            </div>
        </div>
    }
}

/// The inputs that the cipher works on.
pub(super) fn use_pickable_inputs() -> impl Fn() -> Vec<Param> + Copy + Send + Sync {
    let run = use_run();
    move || {
        let run = run.get();
        run.inputs()
            .fields()
            .filter(|(field, _)| run.inputs().feeds_cipher(field))
            .map(|(field, _)| field.param)
            .collect()
    }
}
