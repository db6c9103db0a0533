//! All of the repeated passes in one picture.

use crate::algorithms::drawing::overview::{BRANCH, BUS, FEEDBACK, Overview, Station};
use crate::trace::{Name, Param, Wire};

pub(super) fn draw(overview: &mut Overview) {
    let columns = overview.columns(0..overview.width, BRANCH + 10);
    for &column in &columns {
        let (input, x) = (Name::Pass(column.row + 1, Wire::In), column.x);
        if let Some((before, riser)) = column.before {
            overview.sketch.wire(input, &[(before, BRANCH), (riser, BRANCH), (riser, FEEDBACK), (x, FEEDBACK)]);
        } else {
            overview.sketch.wire(input, &[(x, BUS + 10), (x, FEEDBACK)]);
            overview.sketch.operation(Name::Param(Param::Input), (x, BUS + 10), 52, "Input");
        }
        overview.block_call(column, FEEDBACK, "Key");
    }
    let last = columns[columns.len() - 1].x;
    overview.down_to(Station::new("Output", &[Name::Output]), &[(last, BRANCH), (last, 320)]);
}
