//! serde for factorizations. What is read is checked to be one.

use serde::de::Error as _;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::text::brief;
use crate::{Error, Factorization, Result, UniqueFactorization, is_irreducible, same_ring};

#[derive(Serialize, Deserialize)]
#[serde(rename = "Factorization", deny_unknown_fields)]
struct Stored<Unit, Factors> {
    unit: Unit,
    factors: Factors,
}

impl<R: Serialize> Serialize for Factorization<R> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        Stored { unit: &self.unit, factors: &self.factors }.serialize(serializer)
    }
}

impl<'de, R: UniqueFactorization + Deserialize<'de>> Deserialize<'de> for Factorization<R> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let Stored { unit, factors } = Stored::<R, Vec<(R, u64)>>::deserialize(deserializer)?;
        validate(&unit, &factors).map_err(D::Error::custom)?;
        Ok(Self { unit, factors })
    }
}

fn validate<R: UniqueFactorization>(unit: &R, factors: &[(R, u64)]) -> Result<()> {
    let refuse =
        |element: &R, fault: &str| Err(Error::malformed(format!("{} {fault}", brief(element))));
    if !unit.is_unit() {
        return refuse(unit, "is no unit");
    }
    for (index, (prime, exponent)) in factors.iter().enumerate() {
        same_ring(unit, prime)?;
        if *exponent == 0 {
            return refuse(prime, "has the exponent 0");
        } else if *prime != prime.normalize() || !is_irreducible(prime)? {
            return refuse(prime, "is no canonical prime");
        } else if index > 0 && factors[index - 1].0.compare(prime).is_ge() {
            return refuse(prime, "is out of place: the primes are distinct and ascending");
        }
    }
    Ok(())
}
