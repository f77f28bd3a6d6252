use super::{Multiplier, TRANSFORM_RATIO, schoenhage};
use crate::random::Random;

fn by_shifting(left: &[u64], right: &[u64]) -> Vec<u64> {
    let mut product = vec![0; left.len() + right.len()];
    for (offset, factor) in left.iter().enumerate() {
        for shift in (0..64).filter(|shift| factor >> shift & 1 == 1) {
            for (index, &word) in right.iter().enumerate() {
                product[offset + index] ^= word << shift;
                product[offset + index + 1] ^= word >> 1 >> (63 - shift);
            }
        }
    }
    product
}

fn words(length: usize, random: &mut Random) -> Vec<u64> {
    (0..length).map(|_| random.word()).collect()
}

const LENGTHS: [usize; 22] =
    [0, 1, 2, 3, 5, 6, 7, 8, 9, 13, 16, 24, 25, 33, 40, 41, 49, 63, 64, 65, 129, 147];

#[test]
fn every_multiplier_agrees_with_shifting_and_adding() {
    let mut random = Random::new(1);
    for (index, &long) in LENGTHS.iter().enumerate() {
        for &short in &LENGTHS[..=index] {
            let ones = [long, short].map(|length| vec![u64::MAX; length]);
            for [left, right] in [ones, [long, short].map(|length| words(length, &mut random))] {
                let expected = by_shifting(&right, &left);
                for multiplier in Multiplier::available() {
                    assert_eq!(multiplier.multiply(&left, &right), expected, "{multiplier:?}");
                    assert_eq!(multiplier.multiply(&right, &left), expected, "{multiplier:?}");
                    assert_eq!(multiplier.square(&right), multiplier.multiply(&right, &right));
                    let mut sum = expected.clone();
                    multiplier.add_product(&mut sum, &left, &right);
                    assert!(sum.iter().all(|&word| word == 0), "{multiplier:?}");
                }
            }
        }
    }
}

#[test]
fn a_range_of_a_product_is_that_of_the_whole() {
    let mut random = Random::new(2);
    for round in 0..600 {
        let [left, right] =
            [0; 2].map(|_| words(random.below(8 << (round % 6)) as usize, &mut random));
        let whole = Multiplier::fastest().multiply(&left, &right);
        let [a, b] = [0; 2].map(|_| random.below(whole.len() as u64 + 1) as usize);
        for range in [0..a, a..usize::MAX / 64, a.min(b)..a.max(b)] {
            for multiplier in Multiplier::available() {
                let mut sum = whole.clone();
                multiplier.add_range(&mut sum, &left, &right, range.clone());
                let part = &sum[range.start..range.end.min(whole.len())];
                assert!(part.iter().all(|&word| word == 0), "{multiplier:?}, {range:?}");
            }
        }
    }
}

#[test]
fn the_transform_agrees_with_shifting_and_adding() {
    let mut random = Random::new(3);
    for lengths in [[1, 1], [13, 14], [14, 14], [121, 122], [122, 122], [700, 29], [365, 365]] {
        let [left, right] = lengths.map(|length| words(length, &mut random));
        let mut product = vec![1; left.len() + right.len()];
        schoenhage::multiply(Multiplier::fastest(), &mut product, &left, &right);
        assert_eq!(product, by_shifting(&left, &right));
    }
}

#[test]
fn products_agree_on_both_sides_of_the_transform_threshold() {
    let mut random = Random::new(4);
    for multiplier in Multiplier::available() {
        let length = TRANSFORM_RATIO * multiplier.schoolbook_words();
        let [left, right] = [length + 5, length].map(|length| words(length, &mut random));
        let mut sum = multiplier.multiply(&left, &right);
        multiplier.add_product(&mut sum, &left, &right[..length - 1]);
        assert!(sum[..length - 1].iter().all(|&word| word == 0));
        assert_eq!(sum[length - 1..], by_shifting(&right[length - 1..], &left));
    }
}
