//! Polynomials over finite fields, through the public functions.

use bezout_impls::*;
use bezout_traits::*;

/// x^(p^n) - x is the product of the monic primes whose degree divides n.
#[test]
fn field_polynomials_split_into_all_primes_of_dividing_degree() {
    for (p, n, count) in [(2, 8, 36), (3, 4, 24), (5, 3, 45), (7, 1, 7), (2, 3, 4), (13, 2, 91)] {
        let x = PolyRing::<Residue<_>>::new(WordPrime::new(p).unwrap()).variable();
        let whole = (x.pow(p.pow(n)) - &x) * x.pow(2 * p);
        let factors = factor(&whole).unwrap();
        assert_eq!(factors.factors().len(), count);
        assert_eq!(factors.product(), whole);
        assert!(factors.primes().all(|prime| is_irreducible(prime).unwrap()));
    }
}
