//! The line that changes an S-box's entry, and what the changes make of the S-box.

use crate::algorithms::Alteration;
use crate::algorithms::model::alteration::{Collision, read_entry};
use crate::link::LabSetup;
use crate::trace::Sbox;
use crate::ui::components::widgets::{Alert, When};
use crate::ui::state::{use_cursor, use_run};
use crate::wording::excerpt;
use leptos::html::Input;
use leptos::prelude::*;
use web_sys::SubmitEvent;

#[derive(Clone, Debug, thiserror::Error)]
enum EntryError {
    #[error("{label} is empty. It needs a hex number from 0 to {most:X}.")]
    Empty { label: &'static str, most: usize },
    #[error("{label}: “{text}” is not a hex number from 0 to {most:X}.")]
    OutOfRange { label: &'static str, text: String, most: usize },
}

/// The entry that is being edited.
#[derive(Clone, Copy)]
pub(in crate::ui::components) struct Editing {
    sbox: Sbox,
    index: RwSignal<String>,
    held: RwSignal<String>,
    held_field: NodeRef<Input>,
}

impl Editing {
    pub fn new(sbox: Sbox) -> Self {
        Self { sbox, index: RwSignal::default(), held: RwSignal::default(), held_field: NodeRef::new() }
    }

    pub fn index(self) -> Option<u16> {
        read_entry(self.sbox, &self.index.read())
    }

    /// Fills the fields with an entry of the table, ready to be typed over.
    pub fn choose(self, index: u16, held: u16) {
        self.index.set(self.sbox.hex(index));
        self.held.set(self.sbox.hex(held));
        if let Some(field) = self.held_field.get() {
            // The signal reaches the field only later, too late to be selected.
            field.set_value(&self.sbox.hex(held));
            _ = field.focus();
            field.select();
        }
    }

    fn read(self, label: &'static str, text: &str) -> Result<u16, EntryError> {
        let most = self.sbox.table().len() - 1;
        read_entry(self.sbox, text).ok_or_else(|| match text.trim() {
            "" => EntryError::Empty { label, most },
            text => EntryError::OutOfRange { label, text: excerpt(text, 12), most },
        })
    }
}

#[component]
pub(in crate::ui::components) fn EntryForm(
    /// Its fields.
    editing: Editing,
    /// The cipher as it is.
    alteration: Signal<Alteration>,
    /// Gets it as it is to be.
    #[prop(into)]
    on_change: Callback<(Alteration,)>,
    /// What it says while no entry is named.
    hint: &'static str,
) -> impl IntoView {
    let (sbox, error) = (editing.sbox, RwSignal::new(None));
    let alter = move |change: &dyn Fn(&mut Alteration)| {
        let mut changed = alteration.get();
        change(&mut changed);
        on_change.run((changed,));
    };
    Effect::watch(move || (editing.index.track(), editing.held.track()), move |_, _, _| error.set(None), false);
    let submit = move |event: SubmitEvent| {
        event.prevent_default();
        let index = editing.read("Entry", &editing.index.read());
        match index.and_then(|index| Ok((index, editing.read("New value", &editing.held.read())?))) {
            Ok((index, held)) => alter(&|alteration| alteration.set_entry(sbox, index, held)),
            Err(fault) => error.set(Some(fault)),
        }
    };
    let is_edited = move || alteration.read().is_edited(sbox);
    let standard = move || {
        let held = sbox.table()[usize::from(editing.index()?)];
        Some(format!("The standard has {}.", sbox.hex(held)))
    };

    view! {
        <form class="row" on:submit=submit>
            <label>
                "Entry" <input type="text" name="entry" placeholder="hex" autocomplete="off" bind:value=editing.index />
            </label>
            <label>
                "New value"
                <input
                    node_ref=editing.held_field
                    type="text"
                    name="held"
                    placeholder="hex"
                    autocomplete="off"
                    bind:value=editing.held
                />
            </label>
            <button type="submit" class="small">
                "Change"
            </button>
            <span class="quiet">{move || standard().unwrap_or_else(|| hint.into())}</span>
            <When when=is_edited>
                <button type="button" class="small" on:click=move |_| alter(&|all| all.restore_entries(sbox))>
                    {format!("Restore {}", sbox.label())}
                </button>
            </When>
        </form>
        {move || error.get().map(|fault| view! { <Alert message=fault.to_string() /> })}
    }
}

#[component]
pub(super) fn EntryEditor(
    /// Its fields.
    editing: Editing,
) -> impl IntoView {
    let (run, sbox) = (use_run(), editing.sbox);
    let alteration = Signal::derive(move || run.get().alteration().clone());
    let change = move |changed| run.alter(|alteration| *alteration = changed);
    view! {
        <div class="entry-editor">
            <EntryForm editing alteration on_change=change hint="Click an entry to change it." />
            <div role="status">
                <When when=move || run.get().alteration().is_off(sbox)>
                    <p class="note altered">
                        {format!("{} is switched off, so none of these entries is used.", sbox.label())}
                    </p>
                </When>
                <When when=move || alteration.read().is_edited(sbox)>
                    <Consequences sbox />
                </When>
            </div>
        </div>
    }
}

/// Whether a changed S-box is still a permutation, and that the cipher can be undone either way.
#[component]
fn Consequences(
    /// Which S-box.
    sbox: Sbox,
) -> impl IntoView {
    let (run, cursor, name) = (use_run(), use_cursor(), sbox.label());
    let call = Memo::new(move |_| cursor.call());
    move || {
        let run = run.get();
        let verdict = match run.alteration().collision(sbox) {
            Some(Collision { indices: [one, other], held, missing }) => {
                let [one, other, held, missing] = [one, other, held, missing].map(|number| sbox.hex(number));
                format!(
                    "{name} is no longer a permutation: entries {one} and {other} both hold {held}, and none holds \
                     {missing}. Decryption works all the same, since a round never runs an S-box backwards."
                )
            }
            None => format!("{name} is changed, and still a permutation: it holds each value once."),
        };
        let proof = run.round_trip(call.get()).map(|[input, returned]| {
            format!(" To check: KASUMI* was given {input:016X}, and undoing its result gives {returned:016X}.")
        });
        let in_the_lab = LabSetup::of_sbox(sbox, run.alteration()).link();
        view! { <p class="note altered">{verdict} {proof} " " <a href=in_the_lab>"Measure it in the lab"</a></p> }
    }
}
