//! An S-box's whole table on a canvas, beside a close-up of the chosen cell.

use super::panels;
use crate::lab::slides::{CountPicture, LabKnob, LabSlide};
use crate::ui::components::tables::arrow;
use crate::ui::platform::dom::part_at;
use crate::ui::state::use_lab;
use leptos::html::Canvas;
use leptos::prelude::*;
use std::sync::Arc;
use wasm_bindgen::{Clamped, JsCast};
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement, ImageData, KeyboardEvent, MouseEvent};

fn draw(canvas: &HtmlCanvasElement, picture: &CountPicture) -> Option<()> {
    let size = picture.table.size.try_into().ok()?;
    canvas.set_width(size);
    canvas.set_height(size);
    let image = ImageData::new_with_u8_clamped_array(Clamped(&picture.pixels()), size).ok()?;
    canvas.get_context("2d").ok()??.unchecked_into::<CanvasRenderingContext2d>().put_image_data(&image, 0.0, 0.0).ok()
}

#[component]
pub(super) fn Counts(
    /// The stop's.
    slide: Memo<LabSlide>,
) -> impl IntoView {
    let (lab, canvas) = (use_lab(), NodeRef::<Canvas>::new());
    let picture = move || slide.read().counts.clone();
    Effect::new(move |drawn: Option<Option<CountPicture>>| {
        let (canvas, picture) = canvas.get().zip(picture())?;
        // Choosing another cell leaves the dots as they are.
        if drawn.flatten().is_none_or(|drawn| !Arc::ptr_eq(&drawn.table, &picture.table)) {
            draw(&canvas, &picture);
        }
        Some(picture)
    });
    let clicked = move |event: MouseEvent| {
        let Some((canvas, CountPicture { table, .. })) = canvas.get().zip(picture()) else { return };
        let rect = canvas.get_bounding_client_rect();
        let (x, y) = (f64::from(event.client_x()) - rect.x(), f64::from(event.client_y()) - rect.y());
        lab.turn(LabKnob::Cell(part_at(y, rect.height(), table.size), part_at(x, rect.width(), table.size)));
    };
    let pressed = move |event: KeyboardEvent| {
        let Some(((down, right), CountPicture { table, cell, .. })) = arrow(&event).zip(picture()) else { return };
        let moved = |place: usize, by| place.saturating_add_signed(by).min(table.size - 1);
        lab.turn(LabKnob::Cell(moved(cell.0, down), moved(cell.1, right)));
    };
    let caption = move || {
        let picture = picture()?;
        let ([top, left], span, size) = (picture.corner(), picture.close_up.rows.len(), picture.table.size);
        Some(view! {
            <svg viewBox=format!("0 0 {size} {size}") aria-hidden="true">
                <path d=format!("M{left} {top}h{span}v{span}h-{span}z") />
            </svg>
            <p class="quiet">{picture.caption}</p>
            {panels::table(&picture.close_up, lab)}
        })
    };
    view! {
        <div
            class="counts"
            role="group"
            aria-label="The table. The arrow keys choose a cell"
            tabindex="0"
            on:keydown=pressed
        >
            <canvas node_ref=canvas aria-hidden="true" on:click=clicked></canvas>
            {caption}
        </div>
    }
}
