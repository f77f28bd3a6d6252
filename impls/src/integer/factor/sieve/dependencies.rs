//! Sets of rows of a sparse matrix over GF(2) that add up to 0.

use bezout_traits::{Monitor, Result};

use super::lanczos;
use crate::integer::factor::natural::set_bits;

/// From this many rows on, block Lanczos is quicker than elimination.
const LANCZOS_ROWS: usize = 1000;

/// Some dependencies among `rows`, each of which lists its ones, all below `width`.
pub(super) fn dependencies(
    rows: Vec<Vec<u32>>,
    width: usize,
    seed: u64,
    monitor: &Monitor,
) -> Result<Vec<Vec<usize>>> {
    let (kept, rows, width) = filter(rows, width, monitor)?;
    let mut found = if rows.len() < LANCZOS_ROWS {
        by_elimination(&rows, width)
    } else {
        lanczos::dependencies(&rows, width, seed, monitor)?
    };
    found.iter_mut().flatten().for_each(|row| *row = kept[*row]);
    Ok(found)
}

/// Drops the rows that are alone in a column, and numbers the columns in use from the lightest on.
/// Gives the indices of the rows kept, those rows, and their width.
fn filter(
    rows: Vec<Vec<u32>>,
    width: usize,
    monitor: &Monitor,
) -> Result<(Vec<usize>, Vec<Vec<u32>>, usize)> {
    let mut weights = vec![0_u32; width];
    rows.iter().flatten().for_each(|&column| weights[column as usize] += 1);
    let mut rows: Vec<_> = rows.into_iter().enumerate().collect();
    let mut count = usize::MAX;
    while rows.len() < count {
        monitor.check()?;
        count = rows.len();
        rows.retain(|(_, row)| {
            let is_alone = row.iter().any(|&column| weights[column as usize] == 1);
            if is_alone {
                row.iter().for_each(|&column| weights[column as usize] -= 1);
            }
            !is_alone
        });
    }
    let mut columns: Vec<_> = (0..width).filter(|&column| weights[column] > 0).collect();
    columns.sort_by_key(|&column| weights[column]);
    let mut numbers = vec![0; width];
    columns.iter().enumerate().for_each(|(number, &column)| numbers[column] = number as u32);
    let (kept, mut rows): (Vec<_>, Vec<_>) = rows.into_iter().unzip();
    rows.iter_mut().flatten().for_each(|column| *column = numbers[*column as usize]);
    Ok((kept, rows, columns.len()))
}

/// A basis of all the dependencies, by Gaussian elimination on packed bits.
pub(super) fn by_elimination(rows: &[Vec<u32>], width: usize) -> Vec<Vec<usize>> {
    // After its columns, a row has a bit for each of the given rows that it is the sum of.
    let words = width.div_ceil(64);
    let length = words + rows.len().div_ceil(64);
    let mut pivots = vec![None; width];
    let mut bits = vec![0_u64; rows.len() * length];
    let mut found = Vec::new();
    'rows: for (index, columns) in rows.iter().enumerate() {
        let (earlier, row) = bits.split_at_mut(index * length);
        let row = &mut row[..=words + index / 64];
        columns.iter().for_each(|&column| row[column as usize / 64] ^= 1 << (column % 64));
        row[words + index / 64] = 1 << (index % 64);
        for word in 0..words {
            while row[word] != 0 {
                let pivot =
                    *pivots[64 * word + row[word].trailing_zeros() as usize].get_or_insert(index);
                if pivot == index {
                    continue 'rows;
                }
                let source = &earlier[pivot * length + word..];
                row[word..].iter_mut().zip(source).for_each(|(bits, source)| *bits ^= source);
            }
        }
        let history = row[words..].iter().enumerate();
        found.push(
            history
                .flat_map(|(word, &bits)| set_bits(bits).map(move |bit| 64 * word + bit))
                .collect(),
        );
    }
    found
}
