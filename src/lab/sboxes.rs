//! An S-box's difference table and linear table, and the three figures that sum it up.

use crate::trace::Sbox;
use fastrand::Rng;
use std::sync::Arc;

/// A square table with a row for each input difference or mask, and a column for each of the output's.
pub(crate) struct CountTable {
    pub size: usize,
    cells: Vec<i16>,
}

pub(super) struct Measures {
    pub entries: Vec<u16>,
    /// How many inputs x have S[x] ⊕ S[x ⊕ row] = column.
    pub differences: Arc<CountTable>,
    /// For how many inputs x the parity of x AND row is that of S[x] AND column, less half of all inputs.
    pub linear: Arc<CountTable>,
    pub uniformity: usize,
    pub nonlinearity: usize,
    pub degree: u32,
}

impl CountTable {
    pub fn at(&self, row: usize, column: usize) -> i16 {
        self.cells[row * self.size + column]
    }

    pub fn cells(&self) -> &[i16] {
        &self.cells
    }

    /// The first of the cells that lie furthest from zero. Row 0 and column 0 meet in one that is full for any box.
    pub fn worst(&self) -> (usize, usize) {
        let mut worst = 1;
        for (place, cell) in self.cells.iter().enumerate().skip(1) {
            if cell.abs() > self.cells[worst].abs() {
                worst = place;
            }
        }
        (worst / self.size, worst % self.size)
    }

    fn peak(&self) -> usize {
        let (row, column) = self.worst();
        self.at(row, column).unsigned_abs().into()
    }
}

fn difference_table(entries: &[u16]) -> CountTable {
    let size = entries.len();
    let mut cells = vec![0; size * size];
    for (difference, row) in cells.chunks_mut(size).enumerate() {
        for (x, entry) in entries.iter().enumerate() {
            row[usize::from(entry ^ entries[x ^ difference])] += 1;
        }
    }
    CountTable { size, cells }
}

pub(super) fn parity(bits: usize) -> bool {
    bits.count_ones() % 2 == 1
}

/// A fast Walsh–Hadamard transform of every column at once.
fn linear_table(entries: &[u16]) -> CountTable {
    let size = entries.len();
    let mut cells = vec![0; size * size];
    for (row, &entry) in cells.chunks_mut(size).zip(entries) {
        for (mask, cell) in row.iter_mut().enumerate() {
            *cell = if parity(mask & usize::from(entry)) { -1 } else { 1 };
        }
    }
    for level in 0..size.ilog2() {
        for pair in cells.chunks_mut((2 * size) << level) {
            let (upper, lower) = pair.split_at_mut(size << level);
            for (a, b) in upper.iter_mut().zip(lower) {
                (*a, *b) = (*a + *b, *a - *b);
            }
        }
    }
    for cell in &mut cells {
        *cell /= 2;
    }
    CountTable { size, cells }
}

impl Measures {
    pub fn new(entries: Vec<u16>) -> Self {
        let (differences, linear) = (difference_table(&entries), linear_table(&entries));
        let terms = (0..entries.len().ilog2() as usize).flat_map(|y| Sbox::terms(&entries, y));
        Self {
            uniformity: differences.peak(),
            nonlinearity: entries.len() / 2 - linear.peak(),
            degree: terms.map(usize::count_ones).max().unwrap_or(0),
            entries,
            differences: Arc::new(differences),
            linear: Arc::new(linear),
        }
    }

    /// The inputs that a cell of the difference table counts.
    pub fn differing(&self, row: usize, column: usize) -> impl Iterator<Item = usize> {
        (0..self.entries.len()).filter(move |&x| usize::from(self.entries[x] ^ self.entries[x ^ row]) == column)
    }

    /// The inputs for which the two parities of a cell of the linear table agree.
    pub fn agreeing(&self, row: usize, column: usize) -> impl Iterator<Item = usize> {
        (0..self.entries.len()).filter(move |&x| parity(x & row) == parity(usize::from(self.entries[x]) & column))
    }
}

pub(super) fn random_permutation(size: usize, rng: &mut Rng) -> Vec<u16> {
    let mut entries: Vec<_> = (0..).take(size).collect();
    rng.shuffle(&mut entries);
    entries
}
