//! How products and gcds grow with the degree, for each way to hold a prime field.
//!
//! `cargo bench --bench polynomials`. The comparison with other systems is in `race/`.

use bezout::prelude::*;
use divan::Bencher;
use rand::rngs::Xoshiro256PlusPlus;
use rand::{Rng, SeedableRng};

const PRIME: u64 = (1 << 60) - 93;

#[global_allocator]
static ALLOCATOR: divan::AllocProfiler = divan::AllocProfiler::system();

fn main() {
    divan::main();
}

/// The same field as a plugin would write it, with no overrides and no facts stated.
#[derive(Clone, Debug, PartialEq, Eq, Hash, derive_more::Display)]
struct Plain(Fp<uint!(PRIME)>);

impl Ring for Plain {
    type Context = ();
    fn context(&self) {}
    fn from_integer(n: &BigInt, (): &()) -> Self {
        Self(n.clone().into())
    }
    fn plus(&self, other: &Self) -> Self {
        Self(self.0 + other.0)
    }
    fn negated(&self) -> Self {
        Self(-self.0)
    }
    fn times(&self, other: &Self) -> Self {
        Self(self.0 * other.0)
    }
}

impl Field for Plain {
    fn inverse(&self) -> Option<Self> {
        self.0.inverse().map(Self)
    }
}

derive_ring!(Plain: Field);

fn operands<F: Field>(context: &F::Context, degree: usize) -> [Poly<F>; 2] {
    let (ring, mut random) = (PolyRing::new(context.clone()), Xoshiro256PlusPlus::seed_from_u64(1));
    [(); 2].map(|()| {
        ring.element((0..=degree).map(|_| F::from_integer(&random.next_u64().into(), context)))
    })
}

macro_rules! field_benches {
    ($name:ident, $field:ty, $context:expr, $products:expr, $gcds:expr) => {
        #[divan::bench_group(max_time = 1)]
        mod $name {
            use super::*;

            #[divan::bench(args = $products)]
            fn product(bencher: Bencher, degree: usize) {
                let [f, g] = operands::<$field>(&$context, degree);
                bencher.bench(|| &f * &g);
            }

            #[divan::bench(args = $gcds)]
            fn division(bencher: Bencher, degree: usize) {
                let [f, g] = operands::<$field>(&$context, degree);
                let dividend = &f * &f;
                bencher.bench(|| dividend.div_rem(&g));
            }

            #[divan::bench(args = $gcds)]
            fn gcd(bencher: Bencher, degree: usize) {
                let [f, g] = operands::<$field>(&$context, degree);
                bencher.bench(|| f.gcd(&g));
            }
        }
    };
}

field_benches!(
    typenum,
    Fp<uint!(PRIME)>,
    Default::default(),
    [1_000, 50_000, 500_000, 5_000_000],
    [5_000, 50_000, 500_000]
);
field_benches!(
    run_time,
    Residue<WordPrime>,
    WordPrime::new(PRIME).unwrap(),
    [1_000, 50_000, 500_000, 5_000_000],
    [5_000, 50_000, 500_000]
);
field_benches!(plugin, Plain, (), [2_000, 20_000], [2_000, 20_000]);
