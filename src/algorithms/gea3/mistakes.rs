//! The mistakes that implementations of GEA3 make.

use crate::algorithms::faults::input_mistakes::{byte_orders, direction_inverted, radixes};
use crate::algorithms::faults::mistakes::Catalogue;
use crate::algorithms::kasumi::mistakes::inside_kasumi;
use crate::algorithms::kgcore::kc_mistakes::kc_to_ck;
use crate::algorithms::kgcore::mistakes::{keystream, last_block};
use crate::trace::Param;

pub(super) fn add_to(catalogue: &mut Catalogue) {
    byte_orders(catalogue);
    radixes(catalogue);
    direction_inverted(catalogue, Param::Direction);
    inside_kasumi(catalogue);
    kc_to_ck(catalogue);
    keystream(catalogue);
    last_block(catalogue);
}
