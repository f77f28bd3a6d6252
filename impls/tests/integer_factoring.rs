//! Factoring integers, through the public `factor`.

use bezout_impls::Integer;
use bezout_traits::{Ring, factor};

/// Multiplies out `powers`, which are of primes in increasing order, and factors the product.
fn assert_recovers(powers: &[(u128, u64)]) {
    let powers: Vec<_> = powers.iter().map(|&(p, e)| (Integer::from(p), e)).collect();
    let n = powers.iter().fold(Integer::from(1), |n, (p, e)| n * p.pow(*e));
    assert_eq!(factor(&n).unwrap().factors(), powers);
}

#[test]
fn huge_smooth_numbers() {
    assert_recovers(&[(2, 1_000_000)]);
    assert_recovers(&[(23, 2020)]);
    assert_recovers(&[(3, 5000), (1009, 77), (65537, 300)]);
    let primes = (2..1000_u128).filter(|&p| (2..p).all(|d| p % d != 0));
    let legendre = |p: u128| (1..10).map(|k| (1000 / p.pow(k)) as u64).sum();
    assert_recovers(&primes.map(|p| (p, legendre(p))).collect::<Vec<_>>());
}

#[test]
fn powers_and_repeated_primes() {
    assert_recovers(&[(4_294_967_291, 2)]);
    assert_recovers(&[(1031, 5)]);
    assert_recovers(&[(2_258_245_357, 1), (3_023_054_039, 1)]);
    assert_recovers(&[(11_139_441_151, 6), (98_233_247_531, 6)]);
    assert_recovers(&[(11_139_441_151, 2), (98_233_247_531, 1)]);
    assert_recovers(&[((1 << 127) - 1, 35)]);
}
