//! Textbook computations in Q[x].

use bezout::Result;
use bezout::prelude::*;

/// Prints each result, and asserts the textbook's answer.
pub(crate) fn main() -> Result<()> {
    let x = &Poly::<Rational>::variable();
    let one = Poly::<Rational>::one();

    let f = x.pow(3) + 7 * x.pow(2) + 9 * x - 2;
    let g = x.pow(2) + 4 * x;
    assert_eq!(f.div_rem(&g), (x + 3, -3 * x - 2));

    let Xgcd { gcd: d, s, t } = xgcd(&f, &g);
    println!("{d} = ({s})({f}) + ({t})({g})");
    assert_eq!(&s * &f + &t * &g, one);
    assert_eq!(s, (-3 * x - 10) / 20);
    assert_eq!(t, "3/20 x^2 + 19/20 x + 21/20".parse()?);

    assert_eq!(gcd(&(x.pow(2) - 4), &(x.pow(2) - 5 * x + 6)), x - 2);
    assert!(divides(&(x + 2), &(x.pow(3) + 8)));

    // The Chinese remainder theorem interpolates: h(1) = 1 and h(0) = 3.
    let h = crt(&[Congruence::new(&one, &(x - 1)), Congruence::new(&(3 * &one), x)])?;
    println!("h = {h}");
    assert_eq!(h, Congruence { residue: 3 - 2 * x, modulus: x.pow(2) - x });

    for (polynomial, primes) in [
        (x.pow(4) + 4, vec![(x.pow(2) - 2 * x + 2, 1), (x.pow(2) + 2 * x + 2, 1)]),
        (x.pow(3) - 7 * x.pow(2) + 16 * x - 12, vec![(x - 3, 1), (x - 2, 2)]),
        (x.pow(3) + x.pow(2) - x - 1, vec![(x - 1, 1), (x + 1, 2)]),
    ] {
        let factorization = factor(&polynomial)?;
        println!("{polynomial} = {factorization}");
        assert_eq!(factorization.factors(), primes);
    }
    for polynomial in [x.pow(2) - 2, x.pow(2) + 1, x.pow(2) + x + 11] {
        assert!(is_irreducible(&polynomial)?);
    }

    assert_eq!((x.pow(2) - 5 * x + 6).roots()?, [2, 3].map(Rational::from));
    assert_eq!((x.pow(6) - 4 * x.pow(2) + x).derivative(), 6 * x.pow(5) - 8 * x + 1);
    assert_eq!(
        (3 + 2 * x.pow(3)) * (2 - x.pow(2) + 4 * x.pow(4)),
        Poly::new([6, 0, -3, 4, 12, -2, 0, 8])
    );
    Ok(())
}
