//! Above a call: its system, its message, its keys and counters, and the ways out to Wireshark and to a capture.

use crate::algorithms::{Field, Kind};
use crate::call::fields_of;
use crate::link::CallField;
use crate::radio::System;
use crate::ui::components::widgets::{Alert, LineField, ToggleButton};
use crate::ui::platform::files;
use crate::ui::state::{use_call, use_capture};
use leptos::prelude::*;
use strum::VariantArray;

const SAVED: &str =
    "The file has the call as the phone deciphered it, so Wireshark needs no key, and shows it as clear.";
const LEFT_OUT: &str = "The phone refused the message, so the file has only what went before it.";

fn radix(field: &Field) -> &'static str {
    if matches!(field.kind, Kind::Decimal { .. }) { "decimal" } else { "hex" }
}

#[component]
pub(crate) fn CallBar() -> impl IntoView {
    let (call, capture, shows_keys) = (use_call(), use_capture(), RwSignal::new(false));
    let system = Memo::new(move |_| call.with_setup(|setup| setup.system));
    let errors = Memo::new(move |_| call.errors());
    let field = move |name: CallField, label: &'static str, radix: &'static str| {
        view! {
            <LineField
                name=name.into()
                label
                radix
                text=Signal::derive(move || call.with_setup(|setup| setup.text(name).to_owned()))
                is_invalid=Signal::derive(move || errors.read().iter().any(|(wrong, _)| *wrong == name))
                on_text=move |text| call.edit(|setup| setup.type_text(name, text))
            />
        }
    };
    let choice = move |&own: &System| {
        view! {
            <ToggleButton
                pressed=move || system.get() == own
                on:click=move |_| call.edit(|setup| setup.set_system(own))
            >
                {own.title()}
            </ToggleButton>
        }
    };
    // A field that is in error must be in sight, and stay there once it is mended.
    Effect::new(move || {
        if errors.read().iter().any(|(wrong, _)| *wrong != CallField::Text) {
            shows_keys.set(true);
        }
    });
    let (saved, set_saved) = signal(None);
    let save = move |_| {
        if let Some(shown) = call.get() {
            files::save(
                &format!("{}-call.pcap", <&str>::from(system.get())),
                "application/vnd.tcpdump.pcap",
                &shown.capture_file(),
            );
            set_saved.set(Some((shown, call.stop())));
        }
    };
    let remark = move || {
        let (saved, _) =
            saved.get().filter(|(saved, stop)| call.get().as_ref() == Some(saved) && *stop == call.stop())?;
        Some(view! { <p class="note doubt">{if saved.is_delivered() { SAVED } else { LEFT_OUT }}</p> })
    };

    view! {
        <div class="call-bar" data-guided=move || call.showing.is_guided()>
            <div class="switch own" role="group" aria-label="System">
                {System::VARIANTS.iter().map(choice).collect_view()}
            </div>
            {field(CallField::Text, "Message", "")}
            <button
                type="button"
                class="own"
                aria-expanded=move || shows_keys.get().to_string()
                on:click=move |_| shows_keys.update(|shows| *shows = !*shows)
            >
                "Keys and counters"
            </button>
            <div class="fields" class:folded=move || !shows_keys.get()>
                {move || {
                    fields_of(system.get())
                        .into_iter()
                        .map(|(name, own)| field(name, own.label, radix(&own)))
                        .collect_view()
                }}
            </div>
            <button
                type="button"
                class="own out"
                aria-label="Save for Wireshark"
                aria-disabled=move || (!errors.read().is_empty()).to_string()
                on:click=save
            >
                <span>"Save for "</span>
                "Wireshark"
            </button>
            <a class="button own out" aria-label="Decipher my own capture" href=move || capture.setup.read().link()>
                "Decipher"
                <span>" my own capture"</span>
            </a>
        </div>
        <div class="call-notes">
            {move || errors.get().into_iter().map(|(_, message)| view! { <Alert message /> }).collect_view()}
            <div role="status">{remark}</div>
        </div>
    }
}
