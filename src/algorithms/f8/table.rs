//! f8 in the layout of TS 35.203: KGCORE's table, with a column for the data.

use crate::algorithms::kgcore;
use crate::algorithms::model::descriptor::BlockTable;
use crate::trace::{Name, Param, Wire};

pub(super) const TABLE: BlockTable = BlockTable {
    columns: &[(Wire::In, "KASUMI input"), (Wire::Out, "Keystream"), (Wire::Data, "Enciphered data")],
    result_column: Wire::Data,
    strings: &[Name::Output, Name::Param(Param::Data)],
    printout: |run| kgcore::table::printout(run, "BLKCNT  Kasumi input      Keystream         enc/dec data"),
    ..kgcore::table::TABLE
};
