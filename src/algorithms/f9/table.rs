//! f9 in the layout of TS 35.203, and the fields of its padded string.

use crate::algorithms::Run;
use crate::algorithms::model::descriptor::{BlockTable, RowKind};
use crate::algorithms::words::printout::{block_rows, digits};
use crate::diagram::{Region, Shade};
use crate::trace::{Name, Param, Wire};

pub(super) const TABLE: BlockTable = BlockTable {
    title: "Block table",
    rows: RowKind::Block,
    number_heading: "Block",
    columns: &[
        (Wire::Data, "Input block"),
        (Wire::In, "KASUMI input"),
        (Wire::Out, "KASUMI output"),
        (Wire::Sum, "Running XOR"),
    ],
    result_column: Wire::Out,
    remark: |run, n| Some(fields_in_block(run, n)),
    strings_title: "Padded string",
    strings: &[Name::Padded, Name::Output, Name::Param(Param::Data)],
    regions: |run, name| if name == Name::Padded { padded_regions(run) } else { Vec::new() },
    printout,
};

pub(super) fn padded_regions(run: &Run) -> Vec<Region> {
    Region::end_to_end(&[
        ("COUNT", Shade::Second, 32),
        ("FRESH", Shade::Third, 32),
        ("MESSAGE", Shade::First, run.inputs().used_bits(Param::Data)),
        ("DIR", Shade::Second, 1),
        ("1", Shade::Third, 1),
        ("zeros", Shade::Unused, run.chain().width(Name::Padding).saturating_sub(1)),
    ])
}

fn fields_in_block(run: &Run, n: usize) -> String {
    let here = padded_regions(run).into_iter().filter(|region| region.bits_in_block(n) > 0);
    here.map(|region| region.label).collect::<Vec<_>>().join(" ‖ ")
}

fn printout(run: &Run) -> String {
    let blocks =
        block_rows(run, "Input             Kasumi input      Kasumi Output     Accumulated XOR", |_| String::new());
    let [key, input, output, mac] =
        [Name::KeyModified, Name::FinalIn, Name::FinalOut, Name::Output].map(|name| digits(run, name));
    format!("{blocks}\nNew Key: {key}\nfinal step: {input} {output}\nMAC-I: {mac}\n")
}
