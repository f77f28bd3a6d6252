//! Textbook computations in Z[i].

use bezout::prelude::*;
use bezout::{Result, worked};

/// Prints each result, and asserts the textbook's answer.
pub(crate) fn main() -> Result<()> {
    let z = |re: i64, im: i64| Gaussian::new(re, im);

    // Division with remainder, twice, finds a gcd.
    let (a, b) = (z(50, -50), z(43, -1));
    assert_eq!(a.div_rem(&b), (z(1, -1), z(8, -6)));
    assert_eq!(b.div_rem(&z(8, -6)), (z(3, 2), z(7, 1)));

    let Xgcd { gcd: g, s, t } = xgcd(&a, &b);
    println!("{g} = ({s})({a}) + ({t})({b})");
    assert_eq!(g, &s * &a + &t * &b);
    assert_eq!([g, s, t], [z(7, 1), z(-3, -2), z(6, -1)]);

    // The same with its working.
    let coprime = worked::xgcd(&z(11, 18), &z(8, -3));
    print!("{coprime}");
    assert_eq!(coprime.result, Xgcd { gcd: z(1, 0), s: z(-1, 1), t: z(3, 2) });
    assert!(gcd(&z(2, 0), &z(4, 1)).is_one());

    // Divisibility and congruences.
    assert!(divides(&z(1, 1), &z(2, 0)));
    assert!(divides(&z(3, 4), &(z(13, -3) - z(2, -1))));
    assert!(are_associates(&z(1, 2), &z(2, -1)));
    assert!(!are_associates(&z(2, 1), &z(2, -1)));
    assert_eq!(inverse_mod(&z(7, -2), &z(11, 8))?, z(-3, -7));

    let solutions = solve_congruence(&z(7, 1), &z(3, -1), &z(8, -9))?;
    println!("(7 + i)x = 3 - i modulo 8 - 9i for x = {solutions}");
    assert_eq!(solutions, Congruence { residue: z(-1, 5), modulus: z(9, 8) });

    // 2 ramifies, primes that are 1 modulo 4 split, and the others stay prime.
    for (element, primes) in [
        (z(4, 22), "-i*(1 + i)^2*(2 + i)^3"),
        (z(2, 0), "-i*(1 + i)^2"),
        (z(5, 0), "-i*(2 + i)*(1 + 2*i)"),
        (z(13, 0), "-i*(3 + 2*i)*(2 + 3*i)"),
        (z(3329, 0), "-i*(52 + 25*i)*(25 + 52*i)"),
        (z(6649, 0), "-(6 + 5*i)*(5 + 6*i)*(10 + 3*i)*(3 + 10*i)"),
    ] {
        let factorization = factor(&element)?;
        println!("{element} = {factorization}");
        assert_eq!(factorization.to_string(), primes);
    }
    assert!(is_irreducible(&z(2, 1))? && is_irreducible(&z(3, 0))? && !is_irreducible(&z(5, 0))?);

    // 1729^2 = -1 modulo 3329, so a gcd writes 3329 as a sum of two squares.
    let prime = gcd(&z(3329, 0), &(1729 + Gaussian::i()));
    println!("3329 = {}^2 + {}^2", prime.re(), prime.im());
    assert_eq!(prime, z(25, 52));
    Ok(())
}
