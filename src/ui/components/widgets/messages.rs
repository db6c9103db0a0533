//! Short messages: errors, badges, and what came of copying.

use crate::ui::platform::clipboard::{Copier, CopyOutcome};
use crate::ui::platform::history::hosted_address;
use leptos::either::Either;
use leptos::prelude::*;

/// Whether something checked is as it should be. A sign says so as well as a colour.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Standing {
    Agrees,
    Differs,
}

impl Standing {
    pub fn of<T: PartialEq>(found: &T, wanted: &T) -> Self {
        if found == wanted { Self::Agrees } else { Self::Differs }
    }

    pub fn sign(self) -> &'static str {
        match self {
            Self::Agrees => "✓ ",
            Self::Differs => "✗ ",
        }
    }

    pub fn class(self) -> &'static str {
        match self {
            Self::Agrees => "agrees",
            Self::Differs => "differs",
        }
    }
}

/// An error, which a screen reader reads out at once.
#[component]
pub(crate) fn Alert(
    /// What is wrong.
    #[prop(into)]
    message: String,
    /// Buttons that would mend it.
    #[prop(optional)]
    children: Option<Children>,
) -> impl IntoView {
    view! {
        <p class="note error" role="alert">
            <span>{message}</span>
            {children.map(|children| children())}
        </p>
    }
}

/// A few words in a pill.
#[component]
pub(crate) fn Badge(
    /// The words.
    #[prop(into)]
    text: String,
    /// What they say of a check, if they are about one.
    #[prop(optional)]
    standing: Option<Standing>,
) -> impl IntoView {
    view! {
        <span class=format!(
            "badge {}",
            standing.map_or("", Standing::class),
        )>{standing.map(Standing::sign)} {text}</span>
    }
}

/// Says that a text was copied, or shows it to be copied by hand.
#[component]
pub(crate) fn CopyStatus(
    /// Whose copying to report.
    copier: Copier,
) -> impl IntoView {
    let said = |outcome| match outcome {
        CopyOutcome::Copied => Either::Left(view! { <span class="quiet">"Copied."</span> }),
        CopyOutcome::Refused(text) => Either::Right(view! {
            <div class="quiet">
                "The clipboard is not available here. Copy this by hand:"
                <textarea readonly rows="2" aria-label="Text to copy" prop:value=text></textarea>
            </div>
        }),
    };
    view! { <div role="status">{move || copier.outcome().map(said)}</div> }
}

/// Says how to use a link that is made by the app's single file.
#[component]
pub(crate) fn FileLinkNote() -> impl IntoView {
    hosted_address().is_none().then(|| {
        view! {
            <p class="quiet">
                "This copy of the app is a file, and its path is left out of the link. To open the link, add it to the address of any copy, in place of whatever follows the “#”."
            </p>
        }
    })
}
