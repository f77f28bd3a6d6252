//! LLL reduction, steered by a floating-point triangular form.
//!
//! The rows are integers held in doubles. They change only by swaps and by subtracting whole
//! multiples, after a check that the result is exact. So rounding can leave the basis poorly
//! reduced, but it is always a basis of the same lattice.

use bezout_traits::{Monitor, Result};

/// Lovász's constant.
const DELTA: f64 = 0.9;

/// Integers below this are exact in a double, with room to spare.
pub(super) const EXACT: f64 = (1_u64 << 52) as f64;

/// A row is left alone until one of its Gram-Schmidt coefficients passes this.
const SLACK: f64 = 64.0;

/// Swaps between two looks at the monitor.
const SWAPS_PER_CHECK: usize = 1 << 14;

/// Runs `work` with the widest vectors at hand. The bound keeps the closure free of a shim, which
/// would not be inlined and so not be compiled for them.
fn vectorized<T>(work: impl FnOnce() -> T) -> T {
    pulp::Arch::new().dispatch(work)
}

#[inline(always)]
fn dot(left: &[f64], right: &[f64]) -> f64 {
    let ((left, left_rest), (right, right_rest)) = (left.as_chunks::<8>(), right.as_chunks::<8>());
    let mut lanes = [0.0; 8];
    for (left, right) in left.iter().zip(right) {
        lanes = std::array::from_fn(|lane| lanes[lane] + left[lane] * right[lane]);
    }
    let rest: f64 = left_rest.iter().zip(right_rest).map(|(left, right)| left * right).sum();
    let halves: [f64; 4] = std::array::from_fn(|lane| lanes[lane] + lanes[lane + 4]);
    (halves[0] + halves[2]) + (halves[1] + halves[3]) + rest
}

#[inline(always)]
pub(super) fn subtract_multiple(target: &mut [f64], multiple: f64, source: &[f64]) {
    target.iter_mut().zip(source).for_each(|(target, source)| *target -= multiple * source);
}

/// The largest absolute value. Doubles that are not negative are ordered as their bits are.
#[inline(always)]
pub(super) fn largest(row: &[f64]) -> f64 {
    f64::from_bits(row.iter().map(|entry| entry.abs().to_bits()).max().unwrap_or(0))
}

/// The rows in the orthonormal basis that Gram-Schmidt makes of them: a lower triangular matrix.
pub(super) fn triangular(rows: &[Vec<f64>]) -> Vec<Vec<f64>> {
    vectorized(
        #[inline(always)]
        || {
            let (mut rest, mut lower) = (rows.to_vec(), vec![vec![0.0; rows.len()]; rows.len()]);
            for index in 0..rows.len() {
                let (done, later) = rest.split_at_mut(index + 1);
                let direction = &mut done[index];
                let length = dot(direction, direction).sqrt().max(f64::EPSILON);
                direction.iter_mut().for_each(|entry| *entry *= length.recip());
                lower[index][index] = length;
                for (row, coordinates) in later.iter_mut().zip(&mut lower[index + 1..]) {
                    coordinates[index] = dot(row, direction);
                    subtract_multiple(row, coordinates[index], direction);
                }
            }
            lower
        },
    )
}

struct Reduction<'a> {
    rows: &'a mut [Vec<f64>],
    lower: Vec<Vec<f64>>,
    /// One over each diagonal entry.
    inverses: Vec<f64>,
    /// For each row, a bound on its entries.
    sizes: Vec<f64>,
}

impl Reduction<'_> {
    /// Shortens a row by an earlier one; `None` if that would not be exact.
    #[inline(always)]
    fn shorten(&mut self, index: usize, by: usize) -> Option<()> {
        let ratio = self.lower[index][by] * self.inverses[by];
        if ratio.abs() <= 0.51 {
            return Some(());
        }
        let multiple = ratio.round_ties_even();
        let size = |sizes: &[f64]| {
            Some(sizes[index] + multiple.abs() * sizes[by]).filter(|&size| size < EXACT)
        };
        self.sizes[index] = match size(&self.sizes) {
            Some(size) => size,
            None => {
                (self.sizes[index], self.sizes[by]) =
                    (largest(&self.rows[index]), largest(&self.rows[by]));
                size(&self.sizes)?
            }
        };
        let (earlier, later) = self.rows.split_at_mut(index);
        subtract_multiple(&mut later[0], multiple, &earlier[by]);
        let (earlier, later) = self.lower.split_at_mut(index);
        // The zeros past the diagonal fill the last vector.
        let end = (by + 1).next_multiple_of(8).min(later[0].len());
        subtract_multiple(&mut later[0][..end], multiple, &earlier[by][..end]);
        Some(())
    }

    #[inline(always)]
    fn shorten_fully(&mut self, index: usize) -> Option<()> {
        for by in (0..index).rev() {
            self.shorten(index, by)?;
        }
        Some(())
    }

    /// Swaps a row with the one before, and rotates the form back to triangular.
    #[inline(always)]
    fn swap(&mut self, index: usize) {
        self.rows.swap(index - 1, index);
        self.lower.swap(index - 1, index);
        self.sizes.swap(index - 1, index);
        let (along, across) = (self.lower[index - 1][index - 1], self.lower[index - 1][index]);
        let inverse = (along * along + across * across).sqrt().recip();
        let (cosine, sine) = (along * inverse, across * inverse);
        for row in &mut self.lower[index - 1..] {
            let pair = &mut row[index - 1..=index];
            (pair[0], pair[1]) =
                (cosine * pair[0] + sine * pair[1], sine * pair[0] - cosine * pair[1]);
        }
        self.lower[index - 1][index] = 0.0;
        (self.inverses[index - 1], self.inverses[index]) =
            (inverse, self.lower[index][index].recip());
    }

    /// Goes on from row `index` for a limited number of swaps, and returns the row reached.
    #[inline(always)]
    fn run(&mut self, mut index: usize) -> Option<usize> {
        let mut swaps = 0;
        while index < self.rows.len() && swaps < SWAPS_PER_CHECK {
            let mut is_long = false;
            for (entry, inverse) in self.lower[index][..index].iter().zip(&self.inverses) {
                is_long |= (entry * inverse).abs() > SLACK;
            }
            if is_long {
                self.shorten_fully(index)?;
            }
            let (row, before) = (&self.lower[index], self.lower[index - 1][index - 1]);
            let along = row[index - 1]
                - (row[index - 1] * self.inverses[index - 1]).round_ties_even() * before;
            if along * along + row[index] * row[index] < DELTA * before * before {
                self.shorten(index, index - 1)?;
                self.swap(index);
                (index, swaps) = ((index - 1).max(1), swaps + 1);
            } else {
                index += 1;
            }
        }
        if index >= self.rows.len() {
            for index in 1..self.rows.len() {
                self.shorten_fully(index)?;
            }
        }
        Some(index)
    }
}

/// Reduces independent rows as far as the precision allows, and returns an estimate of the last
/// one's distance from the span of the others.
pub(super) fn reduce(rows: &mut [Vec<f64>], monitor: &Monitor) -> Result<f64> {
    let lower = triangular(rows);
    let inverses = lower.iter().enumerate().map(|(index, row)| row[index].recip()).collect();
    let sizes = rows.iter().map(|row| largest(row)).collect();
    let count = rows.len();
    let mut reduction = Reduction { rows, lower, inverses, sizes };
    // Each swap shrinks a product of the diagonal entries, so this ends whatever the rounding.
    let mut reached = Some(1);
    while let Some(index) = reached.filter(|&index| index < count) {
        monitor.check()?;
        reached = vectorized(
            #[inline(always)]
            || reduction.run(index),
        );
    }
    Ok(reduction.lower[count - 1][count - 1].abs())
}
