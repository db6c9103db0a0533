//! Links: everything worth sharing, in the fragment. `docs/links-and-formats.md` has the grammar.

mod call;
mod error;
mod history_state;
mod lab;
mod map;
mod options;
mod sheet;
mod staging;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod testing;
#[cfg(test)]
mod tests;
mod tour;

pub(crate) use call::{CallField, CallSetup, CallStop, CaptureSetup, Spoil, toggle};
pub(crate) use error::{LinkError, LinkWarning};
pub(crate) use history_state::HistoryState;
pub(crate) use lab::{LabPart, LabSetup, LabStop, read_lab_flips};
pub(crate) use map::{MapPart, MapSetup};
pub(crate) use options::{Edition, Options, StopId};
pub(crate) use sheet::{MOST_SHEETS, Scope, SheetOptions};
pub(crate) use staging::{ChainView, Staging, TableChoice, View};
pub(crate) use tour::{ClassId, MOST_TOUR_BYTES, SAFE_LINK_LENGTH, TourText, tour_link};

use crate::algorithms::{Algorithm, Inputs};
use crate::input::check_size;
use crate::input::draft::Draft;
use crate::published::{self, TestSet};
use crate::trace::Param;
use crate::wording::excerpt;
use error::OptionError;
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

pub(crate) const REPORT_LINK: &str = "#/check/report";

/// The format's version. A link without `v` has this one.
const VERSION: &str = "1";

/// What is escaped in a text. Mail and chat programs end a link at most other punctuation.
const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-').remove(b'.').remove(b':').remove(b'/').remove(b'=');

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Page {
    /// `set` is there if the link named a set rather than its inputs.
    Run {
        draft: Draft,
        set: Option<&'static TestSet>,
    },
    Call(Box<CallSetup>, CallStop),
    Decipher(CaptureSetup),
    Lab(Box<LabSetup>),
    Map(MapSetup),
    Teach,
    Conformance,
    Learn(Option<StopId>),
    /// A trainer's tour, to play from `stop` or else to edit. Without `text`, it is the one that this tab has.
    Tour {
        stop: Option<usize>,
        text: Option<String>,
    },
    /// A ready-made class, to play from a stop or else to copy for editing.
    Class(ClassId, Option<usize>),
    Check(Option<Draft>),
    /// The report on the log. Its link has no inputs, since a browser prints the address on each page.
    Report,
    Worksheet(Draft, SheetOptions),
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Link {
    pub page: Page,
    pub options: Options,
    pub warnings: Vec<LinkWarning>,
}

fn decoded(text: &str) -> String {
    percent_decode_str(text).decode_utf8_lossy().into_owned()
}

fn escaped(text: &str) -> String {
    utf8_percent_encode(text, ESCAPED).to_string()
}

impl Link {
    /// Reads a fragment, with or without its `#`. The inputs are read later, as a form's are.
    pub fn parse(fragment: &str) -> Result<Self, LinkError> {
        check_size(fragment.len())?;
        let fragment = fragment.trim_start_matches('#');
        let (path, query) = fragment.split_once('?').unwrap_or((fragment, ""));
        let (mut options, mut warnings, mut pairs) = (Options::default(), Vec::new(), Vec::<(String, String)>::new());
        for pair in query.split('&').filter(|pair| !pair.is_empty()).take(64) {
            let (name, text) = pair.split_once('=').unwrap_or((pair, ""));
            let (name, text) = (decoded(name), decoded(text));
            match options.read(&name, &text) {
                Ok(true) => {}
                Err(error) => warnings.push(LinkWarning { name, text: excerpt(&text, 40), error }),
                Ok(false) if name == "v" && text == VERSION => {}
                Ok(false) if name == "v" => return Err(LinkError::Version(excerpt(&text, 10))),
                Ok(false) if pairs.iter().any(|(known, _)| *known == name) => {
                    return Err(LinkError::Repeated(excerpt(&name, 40)));
                }
                Ok(false) => pairs.push((name, text)),
            }
        }
        let mut page = page(&decoded(path), pairs)?;
        match &mut page {
            Page::Lab(setup) => setup.take_options(&mut options)?,
            Page::Run { draft, .. } => {
                let error = OptionError::NoSuchPart(draft.algorithm);
                for part in options.alteration.fit_to(draft.algorithm) {
                    warnings.push(LinkWarning { name: "without".into(), text: part.to_string(), error: error.clone() });
                }
            }
            Page::Check(_) | Page::Worksheet(..) | Page::Call(..) | Page::Decipher(_)
                if !options.alteration.is_standard() =>
            {
                return Err(LinkError::StandardOnly);
            }
            _ => {}
        }
        Ok(Self { page, options, warnings })
    }
}

/// What to put in the address bar in place of `fragment`, if that spells out inputs and is no lesson's.
pub(crate) fn without_inputs(fragment: &str) -> Option<String> {
    let Link { page, options, .. } = Link::parse(fragment).ok()?;
    match page {
        Page::Run { draft, set: None } if options.lesson.is_none() => {
            let is_example = draft == Draft::new(&published::example(draft.algorithm));
            (!is_example).then(|| options.of_any_run().link(&example_link(draft.algorithm)))
        }
        Page::Tour { stop, text: Some(_) } => Some(options.link(&tour_link(stop, None))),
        Page::Call(setup, stop) if setup.has_inputs() => {
            // A lesson has inputs of its own, which its stop's link brings back.
            let base = options.lesson.map_or_else(|| setup.without_inputs().link(stop), StopId::link);
            Some(Options { lesson: None, ..options }.link(&base))
        }
        Page::Decipher(setup) if setup.without_inputs() != setup => Some(options.link(&setup.without_inputs().link())),
        Page::Lab(mut setup) if setup.key.is_some() => {
            setup.key = None;
            Some(options.link(&setup.link()))
        }
        Page::Map(setup) if setup.text.is_some() => Some(options.link(&MapSetup { text: None, ..setup }.link())),
        Page::Check(Some(_)) => Some("#/check".to_owned()),
        _ => None,
    }
}

/// Whether `fragment` is the bare address, which asks for nothing.
pub(crate) fn is_bare(fragment: &str) -> bool {
    fragment.trim_matches(['#', '/']).is_empty()
}

/// Any link, for the whole app.
pub(crate) fn unembedded(fragment: &str) -> String {
    let (path, query) = fragment.split_once('?').unwrap_or((fragment, ""));
    let kept: Vec<_> = query.split('&').filter(|&pair| !pair.is_empty() && pair != options::EMBED).collect();
    if kept.is_empty() { path.to_owned() } else { format!("{path}?{}", kept.join("&")) }
}

/// Any link, for a frame in another page.
pub(crate) fn embedded(fragment: &str) -> String {
    Options { embed: true, ..Options::default() }.link(&unembedded(fragment))
}

fn page(path: &str, pairs: Vec<(String, String)>) -> Result<Page, LinkError> {
    let segments: Vec<_> = path.split('/').filter(|segment| !segment.is_empty()).collect();
    let run = |algorithm, pairs: Vec<_>| {
        let set = published::of(algorithm).next().filter(|_| pairs.is_empty());
        Ok(Page::Run { draft: draft(algorithm, pairs)?, set })
    };
    let no_page = || LinkError::NoSuchPage(excerpt(path, 60));
    let number = |stop: &[&str]| stop.first().map(|stop| stop.parse().map_err(|_| no_page())).transpose();
    match segments[..] {
        [] => run(Algorithm::Kasumi, pairs),
        ["set", id] => match (published::by_id(id), pairs.first()) {
            (None, _) => Err(LinkError::NoSuchSet(excerpt(id, 60))),
            (_, Some((name, _))) => Err(LinkError::SetWithInputs(excerpt(name, 40))),
            (Some(set), None) => Ok(Page::Run { draft: Draft::new(&set.inputs), set: Some(set) }),
        },
        ["call"] => CallSetup::parse(pairs).map(|(setup, stop)| Page::Call(Box::new(setup), stop)),
        ["decipher"] => CaptureSetup::parse(pairs).map(Page::Decipher),
        ["lab", ref part @ ..] if part.len() < 2 => {
            let part = part.first().map_or(Ok(LabPart::Sboxes), |part| part.parse());
            let part = part.map_err(|_| no_page())?;
            LabSetup::parse(part, pairs).map(|setup| Page::Lab(Box::new(setup)))
        }
        ["teach"] => Ok(Page::Teach),
        ["map"] => MapSetup::parse(pairs).map(Page::Map),
        ["conformance"] => Ok(Page::Conformance),
        ["learn"] => Ok(Page::Learn(None)),
        ["learn", lesson, ref stop @ ..] if stop.len() < 2 => StopId::parse(lesson, stop.first().unwrap_or(&"1"))
            .map(|id| Page::Learn(Some(id)))
            .ok_or_else(|| LinkError::NoSuchLesson(excerpt(path, 60))),
        ["tour", ref stop @ ..] if stop.len() < 2 => {
            Ok(Page::Tour { stop: number(stop)?, text: tour::tour_text(&pairs)? })
        }
        ["class", id, ref stop @ ..] if stop.len() < 2 => {
            Ok(Page::Class(id.parse().map_err(|_| no_page())?, number(stop)?))
        }
        ["check", "report"] => Ok(Page::Report),
        ["check"] if pairs.is_empty() => Ok(Page::Check(None)),
        ["check"] => Ok(Page::Check(Some(draft_naming_algorithm(pairs)?))),
        ["worksheet"] => {
            let is_bare = pairs.iter().all(|(name, _)| SheetOptions::NAMES.contains(&name.as_str()));
            let pairs = pairs.into_iter().chain(is_bare.then(|| ("algorithm".into(), "kasumi".into()))).collect();
            let (sheet, inputs) = SheetOptions::split(pairs)?;
            Ok(Page::Worksheet(draft_naming_algorithm(inputs)?, sheet))
        }
        [id] => run(Algorithm::parse(id).ok_or_else(|| LinkError::NoSuchPageOrAlgorithm(excerpt(id, 60)))?, pairs),
        _ => Err(no_page()),
    }
}

/// The inputs of a link that has its algorithm among its parameters.
fn draft_naming_algorithm(mut pairs: Vec<(String, String)>) -> Result<Draft, LinkError> {
    let place = pairs.iter().position(|(name, _)| name == "algorithm").ok_or(LinkError::NoAlgorithm)?;
    let (_, id) = pairs.remove(place);
    draft(Algorithm::parse(&id).ok_or_else(|| LinkError::NoSuchAlgorithm(excerpt(&id, 60)))?, pairs)
}

fn draft(algorithm: Algorithm, pairs: Vec<(String, String)>) -> Result<Draft, LinkError> {
    if pairs.is_empty() {
        return Ok(Draft::new(&published::example(algorithm)));
    }
    let known = |(name, text): (String, String)| match Param::parse(&name).and_then(|param| algorithm.field(param)) {
        Some(field) => Ok((field.param, text)),
        None => Err(LinkError::NoSuchInput { algorithm, name: excerpt(&name, 40) }),
    };
    Ok(Draft::from_link(algorithm, pairs.into_iter().map(known).collect::<Result<_, _>>()?))
}

/// Names and digits alone, so nothing needs escaping.
fn query(inputs: &Inputs) -> String {
    inputs.stated().map(|(field, value)| format!("{}={value}", field.param.as_str())).collect::<Vec<_>>().join("&")
}

pub(crate) fn run_link(inputs: &Inputs) -> String {
    format!("#/{}?{}", inputs.algorithm().id(), query(inputs))
}

pub(crate) fn check_link(inputs: &Inputs) -> String {
    format!("#/check?algorithm={}&{}", inputs.algorithm().id(), query(inputs))
}

pub(crate) fn worksheet_link(inputs: &Inputs) -> String {
    format!("#/worksheet?algorithm={}&{}", inputs.algorithm().id(), query(inputs))
}

/// The link to an algorithm's example, which holds no inputs.
pub(crate) fn example_link(algorithm: Algorithm) -> String {
    format!("#/{}", algorithm.id())
}

pub(crate) fn set_link(set: &TestSet) -> String {
    format!("#/set/{}", set.id)
}
