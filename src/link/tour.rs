//! The links to tours, which hold the tour itself, and to the ready-made classes.

use super::LinkError;
use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use miniz_oxide::deflate::compress_to_vec_zlib;
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_zlib_with_limit};

/// The most that a tour's text may have, and so the most that a link may expand to.
pub(crate) const MOST_TOUR_BYTES: usize = 1 << 20;
/// Slides and mail cut a link that is much longer than this.
pub(crate) const SAFE_LINK_LENGTH: usize = 2000;
const BEST_COMPRESSION: u8 = 9;

#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::Display, strum::EnumString, strum::VariantArray)]
#[strum(serialize_all = "lowercase")]
pub(crate) enum ClassId {
    Call,
    Cipher,
}

/// A tour's text, compressed once for the links to all its stops.
#[derive(Debug, PartialEq, Eq)]
pub(crate) struct TourText {
    pub text: String,
    query: String,
}

impl ClassId {
    /// Plays from `stop`. With none, it opens a copy for editing.
    pub fn link(self, stop: Option<usize>) -> String {
        format!("#/class/{self}{}", stop_segment(stop))
    }
}

impl TourText {
    pub fn new(text: String) -> Self {
        let zip = URL_SAFE_NO_PAD.encode(compress_to_vec_zlib(text.as_bytes(), BEST_COMPRESSION));
        // The size comes last, since chat programs drop a link's last character if it is `-` or `_`.
        Self { query: format!("?zip={zip}&size={}", text.len()), text }
    }
}

fn stop_segment(stop: Option<usize>) -> String {
    stop.map(|stop| format!("/{stop}")).unwrap_or_default()
}

pub(crate) fn tour_link(stop: Option<usize>, text: Option<&TourText>) -> String {
    format!("#/tour{}{}", stop_segment(stop), text.map_or("", |text| &text.query))
}

fn unzipped(zip: &str) -> Result<String, LinkError> {
    let packed = URL_SAFE_NO_PAD.decode(zip).map_err(|_| LinkError::CutShort)?;
    let bytes = decompress_to_vec_zlib_with_limit(&packed, MOST_TOUR_BYTES).map_err(|error| match error.status {
        TINFLStatus::HasMoreOutput => LinkError::TourTooLarge,
        _ => LinkError::CutShort,
    })?;
    String::from_utf8(bytes).map_err(|_| LinkError::CutShort)
}

/// Mail and chat programs cut long links short, and the first stops of a tour would still play.
pub(super) fn tour_text(pairs: &[(String, String)]) -> Result<Option<String>, LinkError> {
    let get = |wanted| pairs.iter().find(|(name, _)| name == wanted).map(|(_, text)| text);
    let text = get("zip").map(|zip| unzipped(zip)).transpose()?.or_else(|| get("text").cloned());
    let size = text.as_ref().map_or(0, String::len).to_string();
    if get("size").is_some_and(|stated| *stated != size) { Err(LinkError::CutShort) } else { Ok(text) }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::link::{Link, Page, escaped};

    const TEXT: &str = include_str!("../../tests/formats/v1/tour.txt");

    fn text_of(link: &str) -> Result<String, LinkError> {
        let Page::Tour { text, .. } = Link::parse(link)?.page else { panic!("{link}") };
        Ok(text.unwrap())
    }

    fn link_to(text: &str) -> String {
        tour_link(Some(1), Some(&TourText::new(text.into())))
    }

    #[test]
    fn a_link_that_is_cut_anywhere_in_its_text_says_so() {
        let (zipped, plain) = (link_to(TEXT), format!("#/tour/1?size={}&text={}", TEXT.len(), escaped(TEXT)));
        for (link, start, end) in [(&zipped, "zip=", zipped.find("&size")), (&plain, "text=", plain.rfind("%0A"))] {
            assert_eq!(text_of(link).unwrap(), TEXT);
            for cut in link.find(start).unwrap() + start.len()..end.unwrap() {
                assert_eq!(text_of(&link[..cut]), Err(LinkError::CutShort), "{}", &link[..cut]);
            }
        }
    }

    #[test]
    fn a_link_with_a_changed_character_gives_no_other_tour() {
        let link = link_to(TEXT);
        for place in link.find("zip=").unwrap() + "zip=".len()..link.find("&size").unwrap() {
            let changed = format!("{}A{}", &link[..place], &link[place + 1..]);
            assert_eq!(text_of(&changed).unwrap_or(TEXT.into()), TEXT);
        }
    }

    #[test]
    fn a_link_expands_to_the_limit_and_no_further() {
        assert_eq!(text_of(&link_to(&"a".repeat(MOST_TOUR_BYTES))).unwrap().len(), MOST_TOUR_BYTES);
        assert_eq!(text_of(&link_to(&"a".repeat(MOST_TOUR_BYTES + 1))), Err(LinkError::TourTooLarge));
    }
}
