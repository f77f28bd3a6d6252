//! Arithmetic modulo a word, for the compiler as well as at run time. Operands are reduced.

pub(crate) const fn add(left: u64, right: u64, modulus: u64) -> u64 {
    let room = modulus - right;
    if left >= room { left - room } else { left + right }
}

pub(crate) const fn subtract(left: u64, right: u64, modulus: u64) -> u64 {
    if left >= right { left - right } else { left + (modulus - right) }
}

pub(crate) const fn multiply(left: u64, right: u64, modulus: u64) -> u64 {
    if modulus <= 1 << 32 {
        return left * right % modulus;
    }
    (left as u128 * right as u128 % modulus as u128) as u64
}

pub(crate) const fn power(base: u64, mut exponent: u64, modulus: u64) -> u64 {
    let (mut square, mut power) = (base % modulus, 1 % modulus);
    while exponent > 0 {
        if exponent & 1 == 1 {
            power = multiply(power, square, modulus);
        }
        square = multiply(square, square, modulus);
        exponent >>= 1;
    }
    power
}

pub(crate) const fn inverse(value: u64, modulus: u64) -> Option<u64> {
    // The cofactors alternate in sign, so their magnitudes fit a word.
    let (mut remainders, mut cofactors, mut is_negative) = ((modulus, value), (0, 1), true);
    while remainders.1 != 0 {
        let quotient = remainders.0 / remainders.1;
        remainders = (remainders.1, remainders.0 % remainders.1);
        cofactors = (cofactors.1, cofactors.0 + quotient * cofactors.1);
        is_negative = !is_negative;
    }
    match remainders.0 {
        1 if is_negative => Some(subtract(0, cofactors.0, modulus)),
        1 => Some(cofactors.0),
        _ => None,
    }
}
