//! A chain as a row of columns, of which only those in view are drawn.

use crate::algorithms::Run;
use crate::algorithms::model::descriptor::DrawColumn;
use crate::diagram::chain::{COLUMN, columns_in};
use crate::diagram::{START, Shape, Size, Sketch, Tone, units};
use crate::trace::Name;

/// The columns of a run, from left to right: those before its blocks, one for each block, and those after.
pub(crate) struct Columns<'a> {
    run: &'a Run,
    before: Vec<DrawColumn>,
    blocks: usize,
    after: Vec<DrawColumn>,
}

impl<'a> Columns<'a> {
    pub fn of(run: &'a Run) -> Self {
        let layout = &run.algorithm().descriptor().chain;
        Self { run, before: (layout.before)(run), blocks: run.blocks(), after: (layout.after)(run) }
    }

    pub fn len(&self) -> usize {
        self.before.len() + self.blocks + self.after.len()
    }

    /// The place of the column that shows `name`: its block's, or else the first that draws it.
    pub fn place_of(&self, name: Name) -> usize {
        if let Some(row) = name.row() {
            return self.before.len() + row;
        }
        let graph = self.run.chain();
        let draws = |&place: &usize| {
            let mut sketch = Sketch::new(COLUMN, COLUMN);
            self.draw_column(&mut sketch, place);
            sketch.finish().iter().filter_map(Shape::chip).any(|chip| graph.id(chip.name) == graph.id(name))
        };
        (0..self.before.len()).chain(self.before.len() + self.blocks..self.len()).find(draws).unwrap_or(0)
    }

    /// Draws as many columns from `first` on as fit across `size`.
    pub(in crate::algorithms) fn shapes(&self, first: usize, size: Size) -> Vec<Shape> {
        let mut sketch = Sketch::new(Size { height: COLUMN.height, ..size }, size);
        let count = columns_in(size.width);
        sketch.cipher = self.run.alteration().cipher_label();
        // A column by itself stands in the middle.
        sketch.pitch = if count == 1 { COLUMN.width } else { size.width / units(count) };
        sketch.left = (size.width - sketch.pitch * units(count)) / 2;
        for place in first..self.len().min(first + count) {
            (sketch.hidden_before, sketch.hidden_after) = (place == first, place + 1 == first + count);
            self.draw_column(&mut sketch, place);
            sketch.left += sketch.pitch;
        }
        sketch.finish()
    }

    fn draw_column(&self, sketch: &mut Sketch, place: usize) {
        sketch.tone = Tone::Plain;
        let title = match place.checked_sub(self.before.len()) {
            None => self.before[place](sketch, self.run),
            Some(row) if row < self.blocks => (self.run.algorithm().descriptor().chain.block)(sketch, self.run, row),
            Some(row) => self.after[row - self.blocks](sketch, self.run),
        };
        sketch.text((8, 9), START.strong(), title);
    }
}
