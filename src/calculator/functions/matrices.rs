//! Matrices, which are lists of rows, and lists.

use super::{Call, Function, Outcome};
use crate::calculator::Property::{EuclideanDomain, IntegralDomain};
use crate::calculator::value::Item;

pub(super) const FUNCTIONS: &[Function] = &[
    Function {
        signature: "det(matrix)",
        aliases: "determinant matdet",
        summary: "The determinant.",
        example: ["Z", "det([[1, 2], [3, 4]])"],
        run: determinant,
    },
    Function {
        signature: "rank(matrix)",
        aliases: "matrank",
        summary: "The rank.",
        example: ["Z", "rank([[2, 4], [1, 2]])"],
        run: |call| {
            Ok(Item::count(call.require(IntegralDomain)?.matrix(0)?.rank_with(call.monitor())?))
        },
    },
    Function {
        signature: "kernel(matrix)",
        aliases: "nullspace matker right_kernel",
        summary: "A basis of the vectors v with matrix*v = 0.",
        example: ["Z", "kernel([[2, 4], [1, 2]])"],
        run: |call| {
            Ok(Item::rows(call.require(EuclideanDomain)?.matrix(0)?.kernel_with(call.monitor())?))
        },
    },
    Function {
        signature: "solve_linear(matrix, b)",
        aliases: "linsolve matsolve solve_right",
        summary: "A vector v with matrix*v = b.",
        example: ["Z", "solve_linear([[2, 1], [1, 1]], [3, 2])"],
        run: |call| {
            Ok(Item::list(
                call.require(EuclideanDomain)?
                    .matrix(0)?
                    .solve_with(&call.elements(1)?, call.monitor())?,
            ))
        },
    },
    Function {
        signature: "hermite(matrix)",
        aliases: "hnf hermite_form hermite_normal_form",
        summary: "The Hermite form H, by rows.",
        example: ["Z", "hermite([[2, 3], [4, 5]])"],
        run: |call| {
            Ok(Item::rows(
                call.require(EuclideanDomain)?
                    .matrix(0)?
                    .hermite_form_with(call.monitor())?
                    .into_rows(),
            ))
        },
    },
    Function {
        signature: "hermite_transform(matrix)",
        aliases: "",
        summary: "(H, U), where U is invertible and U*matrix = H.",
        example: ["Z", "hermite_transform([[2, 3], [4, 5]])"],
        run: |call| {
            let hermite = call.require(EuclideanDomain)?.matrix(0)?.hermite_with(call.monitor())?;
            Ok(Item::tuple(
                [hermite.form, hermite.transform].map(|matrix| Item::rows(matrix.into_rows())),
            ))
        },
    },
    Function {
        signature: "smith(matrix)",
        aliases: "snf smith_form smith_normal_form elementary_divisors",
        summary: "The diagonal of the Smith form D.",
        example: ["Z", "smith([[2, 4], [6, 8]])"],
        run: |call| {
            Ok(Item::list(
                call.require(EuclideanDomain)?.matrix(0)?.smith_diagonal_with(call.monitor())?,
            ))
        },
    },
    Function {
        signature: "smith_transform(matrix)",
        aliases: "",
        summary: "(D, U, V), where U and V are invertible and U*matrix*V = D.",
        example: ["Z", "smith_transform([[2, 4], [6, 8]])"],
        run: |call| {
            let smith = call.require(EuclideanDomain)?.matrix(0)?.smith_with(call.monitor())?;
            Ok(Item::tuple(
                [smith.form, smith.left, smith.right].map(|matrix| Item::rows(matrix.into_rows())),
            ))
        },
    },
    Function {
        signature: "length(list)",
        aliases: "len",
        summary: "The number of items.",
        example: ["Z", "length(divisors(60))"],
        run: |call| {
            let item = call.item(0)?;
            let items = item.items().ok_or_else(|| {
                call.misused(0, format!("expected a list, found {}", item.shape()))
            })?;
            Ok(Item::count(items.len()))
        },
    },
];

fn determinant(call: &Call) -> Outcome {
    let matrix = call.matrix(0)?;
    let determinant = match call.ring().has(IntegralDomain) {
        true => matrix.determinant_with(call.monitor()),
        false => matrix.division_free_determinant_with(call.monitor()),
    };
    Ok(determinant?.into())
}
