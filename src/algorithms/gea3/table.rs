//! GEA3 in the layout of TS 55.217: KGCORE's table, and the payload.

use crate::algorithms::kgcore;
use crate::algorithms::model::descriptor::BlockTable;
use crate::trace::{Name, Param};

pub(super) const TABLE: BlockTable =
    BlockTable { strings: &[Name::Ciphered, Name::Output, Name::Param(Param::Data)], ..kgcore::table::TABLE };
