//! Ways to read a record's inputs. Labels and widths rank them, and arithmetic tests them.

mod choices;
mod evidence;
mod material;
mod plans;
mod proposals;
mod search;
mod strings;

pub(super) use evidence::Evidence;
pub(super) use material::{Choice, Material, Origin, Pattern, Reading};
pub(crate) use material::{Form, is_narrow};
pub(crate) use search::MAX_READINGS;
pub(super) use search::{Found, search};
