//! The layers of a transform. Bounds are in multiples of p; `lanes` derives the rules for them.
//!
//! Forward, values stay within 2.13 and end within 1.27. Backward, they may start within 2, and
//! stay within 1.

use super::lanes::{Field, Lanes};
use super::prime::ROWS;

type Pair<S> = [<S as pulp::Simd>::f64s; 2];
type Quad<S> = [<S as pulp::Simd>::f64s; 4];

impl<S: Lanes> Field<S> {
    /// One layer. From 2.13, the product is within 0.77 and the results within 1.27.
    #[inline(always)]
    fn split(self, [a, b]: Pair<S>, root: S::f64s) -> Pair<S> {
        let (a, b) = (self.reduce(a), self.multiply(b, root));
        [self.add(a, b), self.subtract(a, b)]
    }

    /// Two layers. From 2.13: `a` and `c` reach 1.267, `b` and `d` 2.9 and their products
    /// 0.863, so the results are within 2.13.
    #[inline(always)]
    fn split_twice(self, [a, b, c, d]: Quad<S>, roots: [S::f64s; 3]) -> Quad<S> {
        let [a, c] = self.split([a, c], roots[0]);
        let d = self.multiply(d, roots[0]);
        let (b, d) = (self.add(b, d), self.subtract(b, d));
        let (b, d) = (self.multiply(b, roots[1]), self.multiply(d, roots[2]));
        [self.add(a, b), self.subtract(a, b), self.add(c, d), self.subtract(c, d)]
    }

    /// Undoes one layer, but for a factor of 2. From 2, the results are within 1.
    #[inline(always)]
    fn join(self, [a, b]: Pair<S>, root: S::f64s) -> Pair<S> {
        [self.reduce(self.add(a, b)), self.multiply(self.subtract(a, b), root)]
    }

    /// Undoes two layers, but for a factor of 4. From 1, the first leaves values within 2.
    #[inline(always)]
    fn join_twice(self, [a, b, c, d]: Quad<S>, roots: [S::f64s; 3]) -> Quad<S> {
        let (a, b) = (self.add(a, b), self.multiply(self.subtract(a, b), roots[1]));
        let (c, d) = (self.add(c, d), self.multiply(self.subtract(c, d), roots[2]));
        let ([a, c], [b, d]) = (self.join([a, c], roots[0]), self.join([b, d], roots[0]));
        [a, b, c, d]
    }

    /// One layer on the two halves of a node.
    #[inline(always)]
    pub(super) fn layer<const FORWARD: bool>(self, low: &mut [f64], high: &mut [f64], root: f64) {
        let root = self.simd.splat_f64s(root);
        for (a, b) in S::as_mut_simd_f64s(low).0.iter_mut().zip(S::as_mut_simd_f64s(high).0) {
            [*a, *b] = if FORWARD { self.split([*a, *b], root) } else { self.join([*a, *b], root) };
        }
    }

    /// Two layers on a node, given its root and those of its children.
    #[inline(always)]
    pub(super) fn two_layers<const FORWARD: bool>(self, data: &mut [S::f64s], roots: [f64; 3]) {
        let simd = self.simd;
        let roots =
            [simd.splat_f64s(roots[0]), simd.splat_f64s(roots[1]), simd.splat_f64s(roots[2])];
        let quarter = data.len() / 4;
        let (a, rest) = data.split_at_mut(quarter);
        let (b, rest) = rest.split_at_mut(quarter);
        let (c, rest) = rest.split_at_mut(quarter);
        let d = &mut rest[..quarter];
        for i in 0..quarter {
            let values = [a[i], b[i], c[i], d[i]];
            [a[i], b[i], c[i], d[i]] = match FORWARD {
                true => self.split_twice(values, roots),
                false => self.join_twice(values, roots),
            };
        }
    }

    /// Two layers on consecutive nodes of `size` points, the first of which has `index`.
    #[inline(always)]
    fn sweep<const FORWARD: bool>(
        self,
        data: &mut [f64],
        size: usize,
        table: &[f64],
        index: usize,
    ) {
        let nodes = S::as_mut_simd_f64s(data).0.chunks_exact_mut(size / S::F64_LANES);
        let roots = table[index..].iter().zip(table[2 * index..].as_chunks::<2>().0);
        for (node, (&root, &[left, right])) in nodes.zip(roots) {
            self.two_layers::<FORWARD>(node, [root, left, right]);
        }
    }

    /// The last three layers, on rows of eight points, the first of which has `index`. The
    /// transformed values are left in columns: only their inverse cares for the order.
    #[inline(always)]
    fn last_layers<const FORWARD: bool>(self, data: &mut [f64], table: &[f64], index: usize) {
        let groups = S::as_mut_simd_f64s(data).0.as_chunks_mut::<8>().0;
        let stride = ROWS / S::F64_LANES;
        let table = &S::as_simd_f64s(&table[index..]).0[..6 * stride + groups.len()];
        for (i, group) in groups.iter_mut().enumerate() {
            let upper = [table[i], table[stride + i], table[2 * stride + i]];
            let lower = &table[3 * stride + i..][..=3 * stride];
            if FORWARD {
                let [a, b, c, d, e, f, g, h] = self.simd.columns(*group);
                let [a, c, e, g] = self.split_twice([a, c, e, g], upper);
                let [b, d, f, h] = self.split_twice([b, d, f, h], upper);
                let [a, b] = self.split([a, b], lower[0]);
                let [c, d] = self.split([c, d], lower[stride]);
                let [e, f] = self.split([e, f], lower[2 * stride]);
                let [g, h] = self.split([g, h], lower[3 * stride]);
                *group = [a, b, c, d, e, f, g, h];
            } else {
                let [a, b, c, d, e, f, g, h] = *group;
                let [a, b] = self.join([a, b], lower[0]);
                let [c, d] = self.join([c, d], lower[stride]);
                let [e, f] = self.join([e, f], lower[2 * stride]);
                let [g, h] = self.join([g, h], lower[3 * stride]);
                let [a, c, e, g] = self.join_twice([a, c, e, g], upper);
                let [b, d, f, h] = self.join_twice([b, d, f, h], upper);
                *group = self.simd.rows([a, b, c, d, e, f, g, h]);
            }
        }
    }

    /// All layers below the node at `index` of the table, which is no larger than a block.
    #[inline(always)]
    pub(super) fn block<const FORWARD: bool>(self, data: &mut [f64], table: &[f64], index: usize) {
        let depth = data.len().ilog2();
        let index_at = |level: u32| index << (depth - level);
        let sweeps = (depth - 3) / 2;
        if !FORWARD {
            self.last_layers::<false>(data, table, index_at(3));
            self.sweep::<false>(data, 32, table, index_at(5));
            for sweep in 1..sweeps {
                self.sweep::<false>(data, 32 << (2 * sweep), table, index_at(5 + 2 * sweep));
            }
        }
        if depth.is_multiple_of(2) {
            let (low, high) = data.split_at_mut(data.len() / 2);
            self.layer::<FORWARD>(low, high, table[index]);
        }
        if FORWARD {
            for sweep in (1..sweeps).rev() {
                self.sweep::<true>(data, 32 << (2 * sweep), table, index_at(5 + 2 * sweep));
            }
            self.sweep::<true>(data, 32, table, index_at(5));
            self.last_layers::<true>(data, table, index_at(3));
        }
    }
}
