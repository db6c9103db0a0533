//! Saving a diagram. Each file is made from a drawing of its own, which is in the page only for that moment.

use super::drawing::{Drawing, Lighting};
use super::frame::Frame;
use crate::algorithms::words::label::call_label;
use crate::algorithms::{Figure, Flips, Plate, Run};
use crate::diagram::{Size, units};
use crate::export::file_stem;
use crate::published::TestSet;
use crate::trace::Path;
use crate::ui::components::widgets::{Icon, Menu, MenuItem, When};
use crate::ui::platform::svg;
use crate::ui::state::{use_cursor, use_run, use_stage};
use leptos::prelude::*;
use leptos::svg::Svg;
use std::sync::Arc;

// The room that a whole chain gets: across for each block, and down.
const BLOCK_WIDTH: i32 = 120;
const CHAIN_HEIGHT: i32 = 424;
/// A longer chain keeps its ellipsis, or its words would be too small on a slide.
const MOST_BLOCKS: usize = 14;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Version {
    AsShown,
    Clean,
    WholeChain,
}

/// What a file shows, and what it is called.
struct Subject {
    plate: Plate<Arc<Run>>,
    size: Size,
    lighting: Lighting,
    file_name: String,
}

impl Version {
    fn label_and_hint(self) -> (&'static str, &'static str) {
        match self {
            Self::AsShown => ("Save as on the screen", "As SVG, with this step lit"),
            Self::Clean => ("Save a clean copy", "As SVG, with no cursor and nothing dimmed"),
            Self::WholeChain => ("Save the whole chain", "As SVG, from the inputs to the result"),
        }
    }

    /// `figure` and `size` are those on the screen, where the cursor is `at`.
    fn subject(self, run: &Arc<Run>, at: Path, figure: Figure, size: Size) -> Option<Subject> {
        let named = |ending: &str| format!("{}-{ending}.svg", file_stem(run)).replace('/', "-");
        let spot = figure.id().map_or(at.to_string(), |id| format!("{at}-{}", id.replace(' ', "-")));
        let plate = figure.of(Arc::clone(run), at.call)?;
        let shown = Subject { plate, size, lighting: Lighting::Cursor, file_name: named(&spot) };
        Some(match self {
            Self::AsShown => shown,
            Self::Clean => Subject { lighting: Lighting::Even, file_name: named(&format!("{spot}-clean")), ..shown },
            Self::WholeChain => {
                // That picture has digits for one step only, and the last step's are the result.
                let figure = Figure::WholeChain(run.chain().step(usize::MAX));
                let (room, blocks) = (figure.room(), units(run.blocks().min(MOST_BLOCKS)));
                let width = room.ample_width.max(room.least.width + BLOCK_WIDTH * blocks);
                let size = Size { width, height: CHAIN_HEIGHT };
                Subject {
                    plate: figure.of(Arc::clone(run), None)?,
                    size,
                    lighting: Lighting::Even,
                    file_name: named("chain"),
                }
            }
        })
    }
}

/// A diagram's tools: its text form, and the files that can be made of it.
#[component]
pub(super) fn DiagramMenu(
    /// The diagram's box.
    frame: Frame,
    /// What it shows.
    figure: Memo<Figure>,
) -> impl IntoView {
    let (run, cursor, stage) = (use_run(), use_cursor(), use_stage());
    let (saving, set_saving) = signal(None);
    let choice = move |version: Version| {
        let (label, hint) = version.label_and_hint();
        view! { <MenuItem label hint on:click=move |_| set_saving.set(Some(version)) /> }
    };
    let original = move |version: Version| {
        let subject = version.subject(&run.get(), cursor.at(), figure.get(), frame.fit.get()?.size)?;
        Some(view! { <Original subject on_saved=move || set_saving.set(None) /> })
    };

    view! {
        <Menu label="Diagram tools" icon=Icon::Dots>
            <MenuItem
                label="In words"
                hint="The circuit described, and its values in a list"
                attr:aria-pressed=move || stage.is_in_words().to_string()
                on:click=move |_| stage.toggle_words()
            />
            {[Version::AsShown, Version::Clean].map(choice)}
            <When when=move || !run.get().inputs().is_single_call()>{choice(Version::WholeChain)}</When>
        </Menu>
        {move || saving.get().and_then(|version| untrack(|| original(version)))}
    }
}

/// Draws a subject out of sight, where the style sheets colour it and no pointer rests on it, and saves that.
#[component]
fn Original(
    /// What to draw.
    subject: Subject,
    /// Called when the drawing is needed no longer.
    #[prop(into)]
    on_saved: Callback<()>,
) -> impl IntoView {
    let (state, drawing) = (use_run(), NodeRef::<Svg>::new());
    let Subject { plate, size, lighting, file_name } = subject;
    let (run, call, middle) = (state.get(), plate.call(), size.width / 2);
    let algorithm = run.algorithm();
    let title = [Some(algorithm.title().to_owned()), call.map(call_label), Some(plate.title())];
    let title = title.into_iter().flatten().collect::<Vec<_>>().join(" · ");
    // A file has no page around it to say what the second digits and the marks are, or what is changed.
    let (scene, changes) = (state.scene(), run.alteration().description());
    let flip = |flips: Flips| format!("With the changes that flipping {} makes", run.name_flips(&flips));
    let notes = [
        (!run.is_standard()).then(|| format!("Changed cipher: {changes}")),
        state.flip().map(flip).or_else(|| scene.set.map(TestSet::title)),
        scene.dependence.as_ref().map(|dependence| format!("{} is traced", dependence.subject())),
    ];
    let notes: Vec<_> = notes.into_iter().flatten().collect();
    let line = move |from_bottom: usize| -16 - 18 * units(from_bottom);
    let title_line = line(notes.len());
    let note = |(place, note)| {
        view! {
            <text x=middle y=line(place)>
                {note}
            </text>
        }
    };
    let (headline, description) = (title.clone(), plate.description());
    drawing.on_load(move |drawing| {
        svg::save(&file_name, svg::Svg::of_drawing(&drawing, &title, &description));
        on_saved.run(());
    });
    let shapes = plate.shapes(size);

    view! {
        <svg node_ref=drawing class="drawing original">
            <text class="file-title strong" x=middle y=title_line>
                {headline}
            </text>
            {notes.into_iter().rev().enumerate().map(note).collect_view()}
            <Drawing shapes call lighting />
        </svg>
    }
}
