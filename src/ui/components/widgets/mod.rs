//! Small controls that know nothing of ciphers.

mod buttons;
mod disclosure;
mod line_field;
mod memoed;
mod menu;
mod messages;
mod select;
mod squares;
mod text_area;
mod when;

pub(crate) use buttons::{DismissButton, FileButton, Icon, IconButton, Picture, PrintButton, Switch, ToggleButton};
pub(crate) use disclosure::Disclosure;
pub(crate) use line_field::LineField;
pub(crate) use memoed::{memoed, span_of};
pub(crate) use menu::{Menu, MenuItem};
pub(crate) use messages::{Alert, Badge, CopyStatus, FileLinkNote, Standing};
pub(crate) use select::{Choice, Select};
pub(crate) use squares::Squares;
pub(crate) use text_area::VerbatimArea;
pub(crate) use when::When;
