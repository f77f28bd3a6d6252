//! Bezout cofactors over Q, from images modulo primes, verified by division.

use bezout_traits::{EuclideanDomain, Monitor, Ring};

use super::coefficients::split_content;
use super::division::exact_quotient;
use super::gcd::{Common, common};
use super::modular::{Remainders, images};
use super::product::multiply;
use super::reconstruction::fractions;
use crate::Integer;
use crate::poly::arithmetic::{subtract_in_place, trimmed};

/// `s*left + t*right = denominator*gcd`, with a canonical primitive gcd.
pub(crate) struct Combination {
    pub(crate) gcd: Vec<Integer>,
    pub(crate) s: Vec<Integer>,
    pub(crate) t: Vec<Integer>,
    pub(crate) denominator: Integer,
}

/// The combination in which `s` has a lower degree than `right/gcd`. Up to a scalar there is only
/// one, and it is Euclid's. Neither operand is 0.
pub(crate) fn xgcd(left: &[Integer], right: &[Integer]) -> Combination {
    let Common { gcd, left, right } =
        common(left, right, &Monitor::new()).expect("nothing stops it");
    if let [constant] = right.as_slice() {
        let t = vec![Integer::one()];
        return Combination { gcd, s: Vec::new(), t, denominator: constant.clone() };
    }
    let (content, right) = split_content(right);
    let (mut remainders, mut next_attempt) = (Remainders::new(right.len() - 1), 0);
    for (prime, left_image, right_image) in images(&left, &right) {
        let image = left_image.xgcd(&right_image);
        if !image.gcd.is_one() {
            continue;
        }
        remainders.absorb(image.s.coefficients(), prime);
        if remainders.modulus.0.bits() < next_attempt {
            continue;
        }
        next_attempt = remainders.modulus.0.bits() * 9 / 8;
        let Some((s, denominator)) = fractions(&remainders.values, &remainders.modulus) else {
            continue;
        };
        let mut rest = vec![denominator.clone()];
        subtract_in_place(&mut rest, &multiply(&s, &left));
        if let Some(t) = exact_quotient(&rest, &right) {
            let s = trimmed(s.iter().map(|coefficient| coefficient.times(&content)).collect());
            return Combination { gcd, s, t, denominator: denominator * content };
        }
    }
    unreachable!("only finitely many primes divide the resultant")
}
