//! A5/3 in the layout of TS 55.217: KGCORE's table, and the burst.

use crate::algorithms::model::descriptor::BlockTable;
use crate::algorithms::{Run, kgcore};
use crate::cipher::radio::{BurstField, burst_fields};
use crate::diagram::{Region, Shade};
use crate::trace::{Name, Param};
use std::ops::Range;

pub(super) const TABLE: BlockTable = BlockTable {
    strings: &[Name::Ciphered, Name::Param(Param::Burst), Name::Block1, Name::Block2],
    regions: burst_regions,
    ..kgcore::table::TABLE
};

pub(super) fn field_style(field: BurstField) -> (&'static str, Shade) {
    match field {
        BurstField::Tail => ("tail", Shade::Unused),
        BurstField::Data => ("data", Shade::First),
        BurstField::Stealing => ("stealing", Shade::Unused),
        BurstField::Training => ("training", Shade::Unused),
    }
}

/// The fields of `name`, if it is a burst with more than data in it.
fn burst_regions(run: &Run, name: Name) -> Vec<Region> {
    if !matches!(name, Name::Param(Param::Burst) | Name::Ciphered) || !run.chain().has(Name::BurstBits) {
        return Vec::new();
    }
    let region = |(field, bits): &(BurstField, Range<usize>)| {
        let (label, shade) = field_style(*field);
        Region { label, shade, bits: bits.clone() }
    };
    burst_fields(run.chain().width(name)).iter().map(region).collect()
}
