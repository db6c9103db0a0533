//! Reading the user's files, and saving ours.

use crate::input::read::Flaw;
use crate::input::{TooLong, check_size};
use crate::ui::platform::dom::on_window;
use crate::wording::excerpt;
use leptos::ev;
use leptos::prelude::*;
use std::time::Duration;
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;
use web_sys::{Blob, BlobPropertyBag, DragEvent, File, HtmlAnchorElement, Response, Url};

/// How long a browser may take to start a download.
const DOWNLOAD_TIME: Duration = Duration::from_secs(50);

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum FileError {
    #[error("The file “{0}” {1}.")]
    Flawed(String, Flaw),
    #[error("The file “{0}” could not be read.")]
    Unreadable(String),
}

/// As much of the file's name as a message has room for.
pub(crate) fn short_name(file: &File) -> String {
    excerpt(&file.name(), 40)
}

#[expect(clippy::cast_possible_truncation, clippy::cast_sign_loss, reason = "a size is whole, and the cast saturates")]
fn check_file_size(file: &File) -> Result<(), TooLong> {
    check_size(file.size() as usize)
}

/// A file past the limit is refused before any of it is read.
pub(crate) async fn read(file: &File) -> Result<Vec<u8>, FileError> {
    check_file_size(file).map_err(|error| FileError::Flawed(short_name(file), error.into()))?;
    let buffer = JsFuture::from(file.array_buffer()).await.map_err(|_| FileError::Unreadable(short_name(file)))?;
    Ok(js_sys::Uint8Array::new(&buffer).to_vec())
}

/// The file that was dropped, which the browser then leaves alone.
pub(crate) fn dropped(event: &DragEvent) -> Option<File> {
    event.data_transfer()?.files()?.get(0).inspect(|_| event.prevent_default())
}

pub(crate) fn save(name: &str, media_type: &str, bytes: &[u8]) {
    if download(name, media_type, bytes).is_err() {
        _ = window().alert_with_message("The browser refused to save the file.");
    }
}

/// The bytes of one of the site's own files. The service worker answers this offline, as it does not a link's download.
pub(crate) async fn fetch(path: &str) -> Result<Vec<u8>, JsValue> {
    let response: Response = JsFuture::from(window().fetch_with_str(path)).await?.dyn_into()?;
    if !response.ok() {
        return Err(response.status().into());
    }
    Ok(js_sys::Uint8Array::new(&JsFuture::from(response.array_buffer()?).await?).to_vec())
}

fn download(name: &str, media_type: &str, bytes: &[u8]) -> Result<(), JsValue> {
    let options = BlobPropertyBag::new();
    options.set_type(media_type);
    let parts = js_sys::Array::of1(&js_sys::Uint8Array::from(bytes));
    let url = Url::create_object_url_with_blob(&Blob::new_with_u8_array_sequence_and_options(&parts, &options)?)?;
    let anchor: HtmlAnchorElement = document().create_element("a")?.unchecked_into();
    anchor.set_href(&url);
    anchor.set_download(name);
    anchor.click();
    set_timeout(move || _ = Url::revoke_object_url(&url), DOWNLOAD_TIME);
    Ok(())
}

/// A file that misses its field would replace the page, and with it all that was typed.
pub(crate) fn keep_stray_files_out() {
    let refuse = |event: DragEvent| {
        if event.data_transfer().is_some_and(|transfer| transfer.types().includes(&"Files".into(), 0)) {
            event.prevent_default();
        }
    };
    on_window(ev::dragover, refuse);
    on_window(ev::drop, refuse);
}
