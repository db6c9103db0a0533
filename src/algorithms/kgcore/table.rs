//! KGCORE in the layout of TS 55.217, which f8, A5/3 and GEA3 build on.

use crate::algorithms::Run;
use crate::algorithms::model::descriptor::{BlockTable, RowKind};
use crate::algorithms::words::printout::{block_rows, labelled};
use crate::trace::{Name, Wire};

pub(crate) const TABLE: BlockTable = BlockTable {
    title: "Block table",
    rows: RowKind::Block,
    number_heading: "BLKCNT",
    columns: &[(Wire::In, "KASUMI input"), (Wire::Out, "Keystream")],
    result_column: Wire::Out,
    remark: |_, _| None,
    strings_title: "Output",
    strings: &[Name::Output],
    regions: |_, _| Vec::new(),
    printout: |run| printout(run, "BLKCNT  Kasumi input      Keystream"),
};

const SET_UP: &[(&str, Name)] = &[
    ("Key", Name::CK),
    ("CA", Name::CA),
    ("CB", Name::CB),
    ("CC", Name::CC),
    ("CD", Name::CD),
    ("CL", Name::CL),
    ("Initial A", Name::AInitial),
    ("Key used", Name::KeyModified),
    ("Modified A", Name::AModified),
];
const RESULTS: &[(&str, Name)] =
    &[("Output", Name::Output), ("BLOCK1", Name::Block1), ("BLOCK2", Name::Block2), ("ciphered", Name::Ciphered)];

/// `heading` stands over the blocks.
pub(crate) fn printout(run: &Run, heading: &str) -> String {
    [labelled(run, SET_UP), block_rows(run, heading, |n| format!("{n:6}  ")), labelled(run, RESULTS)].concat()
}
