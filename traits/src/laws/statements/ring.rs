//! The axioms of a commutative ring, and the provided methods that follow from them.

use num_bigint::BigUint;

use crate::laws::case::{Case, Check, assume, equal, require};
use crate::{DivisionError, Ring, general};

pub(in crate::laws) fn addition_is_associative<R: Ring>(case: &Case<R>) -> Check {
    let [a, b, c] = &case.elements();
    equal("(a + b) + c", &a.plus(b).plus(c), "a + (b + c)", &a.plus(&b.plus(c)))
}

pub(in crate::laws) fn addition_is_commutative<R: Ring>(case: &Case<R>) -> Check {
    let [a, b] = &case.elements();
    equal("a + b", &a.plus(b), "b + a", &b.plus(a))
}

pub(in crate::laws) fn zero_is_neutral<R: Ring>(case: &Case<R>) -> Check {
    let [a] = &case.elements();
    equal("a + 0", &a.plus(&case.constant(0)), "a", a)
}

pub(in crate::laws) fn negation_cancels<R: Ring>(case: &Case<R>) -> Check {
    let [a] = &case.elements();
    equal("a + (-a)", &a.plus(&a.negated()), "0", &case.constant(0))
}

pub(in crate::laws) fn multiplication_is_associative<R: Ring>(case: &Case<R>) -> Check {
    let [a, b, c] = &case.elements();
    equal("(a*b)*c", &a.times(b).times(c), "a*(b*c)", &a.times(&b.times(c)))
}

pub(in crate::laws) fn multiplication_is_commutative<R: Ring>(case: &Case<R>) -> Check {
    let [a, b] = &case.elements();
    equal("a*b", &a.times(b), "b*a", &b.times(a))
}

pub(in crate::laws) fn one_is_neutral<R: Ring>(case: &Case<R>) -> Check {
    let [a] = &case.elements();
    equal("a*1", &a.times(&case.constant(1)), "a", a)
}

pub(in crate::laws) fn multiplication_distributes<R: Ring>(case: &Case<R>) -> Check {
    let [a, b, c] = &case.elements();
    equal("a*(b + c)", &a.times(&b.plus(c)), "a*b + a*c", &a.times(b).plus(&a.times(c)))
}

pub(in crate::laws) fn from_integer_is_a_homomorphism<R: Ring>(case: &Case<R>) -> Check {
    let [n, m] = &case.integers();
    let (left, right) = (case.image(n), case.image(m));
    equal("the image of n + m", &case.image(&(n + m)), "the images' sum", &left.plus(&right))?;
    equal("the image of n*m", &case.image(&(n * m)), "the images' product", &left.times(&right))
}

pub(in crate::laws) fn subtraction_adds_the_negative<R: Ring>(case: &Case<R>) -> Check {
    let [a, b] = &case.elements();
    equal("a.minus(b)", &a.minus(b), "a + (-b)", &a.plus(&b.negated()))
}

pub(in crate::laws) fn operators_agree<R: Ring>(case: &Case<R>) -> Check {
    let [a, b] = &case.elements();
    let in_place = |operation: fn(&mut R, &R)| {
        let mut result = a.clone();
        operation(&mut result, b);
        result
    };
    let (sum, difference, product) = (a.plus(b), a.minus(b), a.times(b));
    equal("add_in_place", &in_place(R::add_in_place), "a.plus(b)", &sum)?;
    equal("subtract_in_place", &in_place(R::subtract_in_place), "a.minus(b)", &difference)?;
    equal("a + b", &(a.clone() + b), "a.plus(b)", &sum)?;
    equal("a - b", &(a.clone() - b), "a.minus(b)", &difference)?;
    equal("a * b", &(a.clone() * b), "a.times(b)", &product)?;
    equal("-a", &-a.clone(), "a.negated()", &a.negated())?;
    equal("a.checked_add(b)", &a.checked_add(b)?, "a.plus(b)", &sum)?;
    equal("a.checked_sub(b)", &a.checked_sub(b)?, "a.minus(b)", &difference)?;
    equal("a.checked_mul(b)", &a.checked_mul(b)?, "a.times(b)", &product)
}

pub(in crate::laws) fn zero_and_one_are_recognized<R: Ring>(case: &Case<R>) -> Check {
    let [a] = &case.elements();
    let (zero, one) = (case.constant(0), case.constant(1));
    equal("zero_in", &R::zero_in(case.context()), "the image of 0", &zero)?;
    equal("one_in", &R::one_in(case.context()), "the image of 1", &one)?;
    for x in [a, &zero, &one] {
        require!(x.is_zero() == (*x == zero), "is_zero says {} of {x}", x.is_zero());
        require!(x.is_one() == (*x == one), "is_one says {} of {x}", x.is_one());
    }
    Ok(())
}

pub(in crate::laws) fn powers_are_repeated_products<R: Ring>(case: &Case<R>) -> Check {
    let [a] = &case.elements();
    let drawn = case.exponent(case.shape().cardinality.is_some());
    for n in [BigUint::ZERO, BigUint::ONE, drawn] {
        let product = match u8::try_from(&n) {
            Ok(count) => (0..count).fold(case.constant(1), |product, _| product.times(a)),
            Err(_) => general::power(a, &n),
        };
        equal(&format!("a.pow_big({n})"), &a.pow_big(&n), "the repeated product", &product)?;
        if let Ok(word) = u64::try_from(&n) {
            equal(&format!("a.pow({n})"), &a.pow(word), "the repeated product", &product)?;
        }
    }
    let (minus_one, huge) = (case.constant(-1), (BigUint::ONE << 70) + 1_u8);
    equal("(-1)^(2^70 + 1)", &minus_one.pow_big(&huge), "-1", &minus_one)
}

pub(in crate::laws) fn exact_quotients_multiply_back<R: Ring>(case: &Case<R>) -> Check {
    let [a, b] = &case.elements();
    assume(case.constant(0) != case.constant(1))?;
    match a.exact_div(b) {
        Ok(quotient) => {
            require!(!b.is_zero(), "a/0 = {quotient}, but it should fail");
            equal("(a/b)*b", &quotient.times(b), "a", a)?;
        }
        Err(error) => {
            require!(error != DivisionError::ByZero || b.is_zero(), "a/b fails with: {error}");
        }
    }
    match a.times(b).exact_div(b) {
        Ok(quotient) => equal("(a*b)/b", &quotient, "a", a),
        Err(error) => {
            require!(error != DivisionError::Inexact, "(a*b)/b fails with: {error}");
            Ok(())
        }
    }
}
