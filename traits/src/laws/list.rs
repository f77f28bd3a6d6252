//! The names of the laws: the one list behind both the suites and the named tests.

/// Calls the macro in brackets with `$first`, then each law of a level as `module::name: Effort`.
#[doc(hidden)]
#[macro_export]
macro_rules! for_each_law {
    (ring, [$($then:tt)*] $($first:tt)*) => {
        $($then)*! { $($first)*
            ring::addition_is_associative: Arithmetic,
            ring::addition_is_commutative: Arithmetic,
            ring::zero_is_neutral: Arithmetic,
            ring::negation_cancels: Arithmetic,
            ring::multiplication_is_associative: Arithmetic,
            ring::multiplication_is_commutative: Arithmetic,
            ring::one_is_neutral: Arithmetic,
            ring::multiplication_distributes: Arithmetic,
            ring::from_integer_is_a_homomorphism: Arithmetic,
            ring::subtraction_adds_the_negative: Arithmetic,
            ring::operators_agree: Arithmetic,
            ring::zero_and_one_are_recognized: Arithmetic,
            ring::powers_are_repeated_products: Division,
            ring::exact_quotients_multiply_back: Division,
            facts::context_is_kept: Arithmetic,
            facts::equal_means_no_difference: Arithmetic,
            facts::equal_elements_hash_alike: Arithmetic,
            facts::compare_is_a_total_order: Arithmetic,
            facts::equal_elements_compare_alike: Arithmetic,
            facts::generators_have_distinct_names: Arithmetic,
            facts::characteristic_is_the_order_of_one: Arithmetic,
            facts::elements_are_numbered_once: Arithmetic,
            facts::to_integer_undoes_from_integer: Arithmetic,
            facts::pth_root_undoes_the_power: Factoring,
            hooks::polynomial_product_agrees: Polynomials,
        }
    };
    (integral_domain, [$($then:tt)*] $($first:tt)*) => {
        $($then)*! { $($first)*
            domain::one_is_not_zero: Arithmetic,
            domain::has_no_zero_divisors: Arithmetic,
            domain::characteristic_is_zero_or_prime: Arithmetic,
            domain::multiples_divide_exactly: Division,
            domain::units_are_recognized: Division,
            domain::normalize_multiplies_by_a_unit: Division,
            domain::associates_normalize_alike: Division,
        }
    };
    (gcd_domain, [$($then:tt)*] $($first:tt)*) => {
        $($then)*! { $($first)*
            domain::gcd_divides_both: Division,
            domain::gcd_is_greatest: Division,
            domain::gcd_is_canonical: Division,
            domain::lcm_complements_gcd: Division,
            domain::is_field_tells_the_truth: Division,
            hooks::polynomial_gcd_agrees: Polynomials,
            hooks::polynomial_resultant_agrees: Polynomials,
        }
    };
    (euclidean_domain, [$($then:tt)*] $($first:tt)*) => {
        $($then)*! { $($first)*
            euclidean::division_adds_up: Division,
            euclidean::remainder_is_smaller: Division,
            euclidean::products_are_no_smaller: Division,
            euclidean::euclid_ends: Division,
            euclidean::other_divisions_agree: Division,
            euclidean::gcd_agrees_with_euclid: Division,
            euclidean::xgcd_agrees_with_euclid: Division,
            euclidean::bezout_identity_holds: Division,
            residues::power_remainder_agrees: Division,
            residues::unique_remainders_are_unique: Division,
            residues::residues_are_numbered_once: Factoring,
            residues::residue_characteristic_is_the_order_of_one: Division,
            residues::modular_inverses_cancel: Division,
            residues::congruences_are_solved: Division,
            residues::chinese_remainders_agree: Division,
        }
    };
    (field, [$($then:tt)*] $($first:tt)*) => {
        $($then)*! { $($first)*
            domain::inverses_cancel: Division,
            hooks::polynomial_div_rem_agrees: Polynomials,
            hooks::polynomial_xgcd_agrees: Polynomials,
            hooks::polynomial_power_remainder_agrees: Polynomials,
        }
    };
    (unique_factorization, [$($then:tt)*] $($first:tt)*) => {
        $($then)*! { $($first)*
            factoring::split_is_proper: Factoring,
            factoring::stopped_split_loses_nothing: Factoring,
            factoring::factors_multiply_back: Factoring,
            factoring::factors_are_irreducible: Factoring,
            factoring::factorization_is_unique: Factoring,
            factoring::test_irreducible_agrees: Factoring,
            factoring::split_squarefree_agrees: Factoring,
        }
    };
}
