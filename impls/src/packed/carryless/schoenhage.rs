//! Schönhage's ternary transform, for long carry-less products.
//!
//! With y = x^64, the ring `GF(2)[x]/(y^2L + y^L + 1)` has y for a root of unity of order 3L, and
//! holds the product of two pieces of L words. The transform works modulo the multiple y^3L - 1,
//! where a power of y is a rotation of words.

use super::{Multiplier, add_into};

/// Writes the product, which is as long as both operands together.
pub(super) fn multiply(multiplier: Multiplier, product: &mut [u64], left: &[u64], right: &[u64]) {
    let (points, piece) = shape(product.len());
    let mut room = vec![0; 9 * piece];
    let [mut values, mut others] = [left, right].map(|words| {
        let mut values = vec![0; 3 * piece * points];
        for (value, words) in values.chunks_exact_mut(3 * piece).zip(words.chunks(piece)) {
            value[..words.len()].copy_from_slice(words);
        }
        evaluate(&mut values, 0, &mut room);
        values
    });
    let pairs = values.chunks_exact_mut(3 * piece).zip(others.chunks_exact_mut(3 * piece));
    for (value, other) in pairs {
        let wide = &mut room[..4 * piece];
        multiplier.multiply_into(wide, reduce(value), reduce(other));
        value.copy_from_slice(&wide[..3 * piece]);
        add_into(value, &wide[3 * piece..]);
    }
    interpolate(&mut values, 0, &mut room);
    product.fill(0);
    let starts = (0..product.len()).step_by(piece);
    for (value, start) in values.chunks_exact_mut(3 * piece).zip(starts) {
        add_into(&mut product[start..], reduce(value));
    }
}

/// The number of points, a power of 3 that divides 3L, and L, at the least estimated cost.
fn shape(words: usize) -> (usize, usize) {
    let shapes = (2..=words.ilog(3).max(2)).map(|levels| {
        let points = 3_usize.pow(levels);
        (points, words.div_ceil(points).next_multiple_of(points / 3))
    });
    let cost = |&(points, piece): &(usize, usize)| points as f64 * (piece as f64).powf(1.5);
    shapes.min_by(|left, right| cost(left).total_cmp(&cost(right))).expect("the range has 2 in it")
}

/// The remainder by y^2L + y^L + 1.
fn reduce(value: &mut [u64]) -> &[u64] {
    let (low, top) = value.split_at_mut(value.len() / 3 * 2);
    low.chunks_exact_mut(top.len()).for_each(|third| add_into(third, top));
    low
}

/// Adds `value * y^places`.
fn add_rotated(sum: &mut [u64], value: &[u64], places: usize) {
    let (bottom, top) = sum.split_at_mut(places % value.len());
    add_into(top, value);
    add_into(bottom, &value[top.len()..]);
}

/// Replaces a polynomial modulo X^n - y^`exponent` with its values at the n roots.
fn evaluate(values: &mut [u64], exponent: usize, room: &mut [u64]) {
    let piece = room.len() / 9;
    if values.len() > 3 * piece {
        let root = |branch: usize| exponent / 3 + branch * piece;
        butterflies(values, room, |to, from| from * root(to));
        for (branch, third) in values.chunks_exact_mut(values.len() / 3).enumerate() {
            evaluate(third, root(branch), room);
        }
    }
}

/// Undoes [`evaluate`]. There is nothing to divide by, since 3 = 1.
fn interpolate(values: &mut [u64], exponent: usize, room: &mut [u64]) {
    let piece = room.len() / 9;
    if values.len() > 3 * piece {
        let root = |branch: usize| exponent / 3 + branch * piece;
        for (branch, third) in values.chunks_exact_mut(values.len() / 3).enumerate() {
            interpolate(third, root(branch), room);
        }
        butterflies(values, room, |to, from| to * (3 * piece - root(from)));
    }
}

/// Multiplies the thirds of `values` by the matrix of powers of y with exponents `exponent(to, from)`.
fn butterflies(values: &mut [u64], room: &mut [u64], exponent: impl Fn(usize, usize) -> usize) {
    let (width, third) = (room.len() / 3, values.len() / 3);
    for start in (0..third).step_by(width) {
        room.fill(0);
        for (to, sum) in room.chunks_exact_mut(width).enumerate() {
            for from in 0..3 {
                add_rotated(sum, &values[start + from * third..][..width], exponent(to, from));
            }
        }
        for (to, sum) in room.chunks_exact(width).enumerate() {
            values[start + to * third..][..width].copy_from_slice(sum);
        }
    }
}
