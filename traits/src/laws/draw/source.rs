//! Following a recipe in a ring.

use std::cell::OnceCell;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Arc;

use quickcheck::Gen;

use super::recipe::{Atom, Term};
use super::{Recipe, Shape};
use crate::Ring;

pub(in crate::laws) type Sampler<R> = Arc<dyn Fn(&mut Gen) -> R + Send + Sync>;

/// One ring of the type `R`, as it is handed to the thread that checks a law.
#[derive(Clone)]
pub(in crate::laws) struct World<R: Ring> {
    pub(in crate::laws) context: R::Context,
    pub(in crate::laws) sampler: Option<Sampler<R>>,
    pub(in crate::laws) depth: usize,
}

/// A ring with the elements that recipes are made of.
pub(in crate::laws) struct Source<R: Ring> {
    pub(in crate::laws) world: World<R>,
    pub(in crate::laws) shape: Shape,
    generators: Vec<R>,
    normalizing_unit: Option<fn(&R) -> R>,
    units: OnceCell<Vec<R>>,
}

/// What a recipe may refer to.
struct Scope<'a, R> {
    earlier: &'a [R],
    shared: &'a Recipe,
    bits: u64,
}

fn wrapping<R: Clone>(choices: &[R], index: usize) -> Option<R> {
    Some(choices[index.checked_rem(choices.len())?].clone())
}

impl<R: Ring> Source<R> {
    pub(in crate::laws) fn new(world: World<R>, normalizing_unit: Option<fn(&R) -> R>) -> Self {
        let context = &world.context;
        let generators: Vec<R> = R::generators(context).into_iter().map(|named| named.1).collect();
        let shape = Shape {
            generators: generators.len(),
            cardinality: R::cardinality(context).filter(|count| count.bits() > 0),
            has_positive_characteristic: R::characteristic(context).is_some_and(|n| n.bits() > 0),
            depth: world.depth,
        };
        Self { world, shape, generators, normalizing_unit, units: OnceCell::new() }
    }

    pub(in crate::laws) fn integer(&self, n: i64) -> R {
        R::from_integer(&n.into(), &self.world.context)
    }

    /// The elements `a + b*g` for small integers and each generator, smallest first.
    pub(in crate::laws) fn small_elements(&self) -> Vec<R> {
        let mut elements = Vec::new();
        for a in 0..=10 {
            elements.push(self.integer(a));
            for b in [1, -1, 2, -2, 3, -3] {
                let combine = |generator: &R| self.integer(b).times(generator) + a;
                elements.extend(self.generators.iter().map(combine));
            }
        }
        elements
    }

    /// One of the units that a search among small elements finds, such as 1 + sqrt(2).
    pub(in crate::laws) fn unit(&self, index: usize) -> R {
        let units = self.units.get_or_init(|| {
            let mut units = vec![self.integer(-1)];
            // A panic here is left for the law about the method that panics.
            let _ = catch_unwind(AssertUnwindSafe(|| self.find_units(&mut units)));
            units
        });
        units[index % units.len()].clone()
    }

    fn find_units(&self, units: &mut Vec<R>) {
        const ENOUGH: usize = 16;
        let (one, small) = (self.integer(1), self.small_elements());
        let normalizing = self.normalizing_unit.iter().flat_map(|unit| small.iter().map(unit));
        for candidate in small.iter().cloned().chain(normalizing) {
            if units.len() < ENOUGH
                && candidate != one
                && !units.contains(&candidate)
                && let Ok(inverse) = one.exact_div(&candidate)
                && inverse.times(&candidate) == one
            {
                units.push(candidate);
                units.extend((!units.contains(&inverse)).then_some(inverse));
            }
        }
    }

    pub(in crate::laws) fn build(
        &self,
        recipe: &Recipe,
        earlier: &[R],
        shared: &Recipe,
        bits: u64,
    ) -> R {
        self.follow(recipe, &Scope { earlier, shared, bits })
    }

    /// An element of no special kind, whose integers have at most `bits` bits.
    pub(in crate::laws) fn unrelated(&self, random: &mut Gen, bits: u64) -> R {
        self.build(&Recipe::unrelated(random, bits), &[], &Recipe::default(), bits)
    }

    fn follow(&self, recipe: &Recipe, scope: &Scope<R>) -> R {
        let mut value = self.sum(&recipe.terms, scope).unwrap_or_else(|| self.integer(0));
        if let Some(denominator) = self.sum(&recipe.denominator, scope)
            && !denominator.is_zero()
        {
            value = value.exact_div(&denominator).unwrap_or(value);
        }
        value = self.multiply(value, &recipe.factors, scope);
        self.sum(&recipe.offset, scope).into_iter().fold(value, |value, offset| value.plus(&offset))
    }

    fn sum(&self, terms: &[Term], scope: &Scope<R>) -> Option<R> {
        let value = |term: &Term| {
            let coefficient = R::from_integer(&term.coefficient.0, &self.world.context);
            self.multiply(coefficient, &term.atoms, scope)
        };
        terms.iter().map(value).reduce(|sum, term| sum.plus(&term))
    }

    fn multiply(&self, start: R, atoms: &[Atom], scope: &Scope<R>) -> R {
        let factors = atoms.iter().filter_map(|atom| self.atom(atom, scope));
        // A factor is taken as it is where it can be, so that a faulty product does not hide it.
        factors.fold(start, |left, right| if left.is_one() { right } else { left.times(&right) })
    }

    fn atom(&self, atom: &Atom, scope: &Scope<R>) -> Option<R> {
        match atom {
            Atom::Generator(index) => wrapping(&self.generators, *index),
            Atom::Numbered(index) => {
                let index = index.0.magnitude() % self.shape.cardinality.as_ref()?;
                R::element_at(&index, &self.world.context)
            }
            Atom::Sampled(seed) => {
                let size = seed.0.bits().clamp(1, scope.bits) as usize;
                let Some(sampler) = &self.world.sampler else {
                    return self.atom(&Atom::Numbered(seed.clone()), scope);
                };
                Some(sampler(&mut Gen::from_size_and_seed(size, seed.low_word())))
            }
            Atom::Unit(index) => Some(self.unit(*index)),
            Atom::Earlier(index) => wrapping(scope.earlier, *index),
            Atom::Shared => Some(self.follow(scope.shared, scope)),
        }
    }
}
