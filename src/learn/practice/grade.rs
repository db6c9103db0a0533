//! Reading an answer in bits, hex or decimal, and marking it.

use crate::input::read::is_blank;
use crate::trace::{Alignment, Bits, Graph, Name, Op, Value};
use crate::wording::counted;

/// Up to this width people think of a value as a number, and leave out its leading zeros. In a wider one, an odd
/// number of bits means that a column was skipped.
const NUMBER_WIDTH: usize = 16;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Grade {
    Right,
    /// The right number, where hex or bits were asked for.
    RightInDecimal,
    /// The answer, and a mask of its bits that are wrong.
    Wrong {
        given: Bits,
        wrong: Bits,
    },
    Unreadable(AnswerError),
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum AnswerError {
    #[error("The answer must be {}.", expected_form(.0))]
    Malformed(Value),
    #[error("Too few: that is {}, and this value has {wanted}.", counted(*given, unit))]
    TooFew { given: usize, wanted: usize, unit: &'static str },
    #[error("Too many: that is {}, and this value has {wanted}.", counted(*given, unit))]
    TooMany { given: usize, wanted: usize, unit: &'static str },
    #[error("Too large: this value has only {}.", counted(*.0, "bit"))]
    TooLarge(usize),
    #[error(
        "That joins the digits, but the parts do not fill whole hex digits. Join their bits, as in the rows above."
    )]
    JoinedDigits,
}

/// An answer without its spacing, in lower case.
struct Answer(String);

impl Answer {
    fn new(typed: &str) -> Self {
        Self(
            typed.chars().filter(|&c| !is_blank(c) && !matches!(c, '_' | ',')).collect::<String>().to_ascii_lowercase(),
        )
    }

    /// `0b10` is both bits and hex, so each reading is tried by itself.
    fn bits(&self) -> Option<Bits> {
        let digits = self.0.strip_prefix("0b").unwrap_or(&self.0);
        let is_bits = !digits.is_empty() && digits.bytes().all(|digit| matches!(digit, b'0' | b'1'));
        is_bits.then(|| digits.bytes().map(|digit| digit == b'1').collect())
    }

    fn hex(&self) -> Option<&str> {
        let digits = self.0.strip_prefix("0x").unwrap_or(&self.0);
        Some(digits).filter(|digits| !digits.is_empty() && digits.bytes().all(|digit| digit.is_ascii_hexdigit()))
    }

    fn decimal(&self) -> Option<u128> {
        self.0.parse().ok().filter(|_| !self.0.starts_with('+'))
    }
}

/// How an answer for `value` is to be written.
pub(crate) fn expected_form(value: &Value) -> String {
    match value {
        Value::Decimal { .. } => "a decimal number".into(),
        _ => format!("{} or {}", counted(value.width(), "bit"), counted(value.digits(), "hex digit")),
    }
}

/// `bits` as wide as `value`, if that only adds or drops zeros at the end where its digits are padded.
fn fitted(bits: &Bits, value: &Value) -> Option<Bits> {
    let width = value.width();
    let fitted = match (value.alignment(), width.checked_sub(bits.len())) {
        (Alignment::Left, Some(1..)) => return None,
        (Alignment::Left, _) => bits.slice(0, width),
        (Alignment::Right, Some(missing)) => Bits::join(&[Bits::from_word(0, missing), bits.clone()]),
        (Alignment::Right, None) => bits.slice(bits.len() - width, width),
    };
    (fitted.count_ones() == bits.count_ones()).then_some(fitted)
}

fn miscounted(given: usize, wanted: usize, unit: &'static str) -> AnswerError {
    if given < wanted {
        AnswerError::TooFew { given, wanted, unit }
    } else {
        AnswerError::TooMany { given, wanted, unit }
    }
}

fn is_right(answer: &Answer, value: &Value) -> bool {
    let has_fair_length = |bits: &Bits| match value {
        // Where decimal is asked for, 10 is ten.
        Value::Decimal { width, .. } => bits.len() == *width,
        _ => bits.len() == value.width() || value.width() <= NUMBER_WIDTH || bits.len().is_multiple_of(4),
    };
    let in_own_radix = match value {
        Value::Decimal { word, .. } if !answer.0.starts_with("0x") => answer.decimal() == Some(*word),
        _ => answer.hex().and_then(Bits::from_hex).and_then(|bits| fitted(&bits, value)) == Some(value.bits()),
    };
    in_own_radix || answer.bits().filter(has_fair_length).and_then(|bits| fitted(&bits, value)) == Some(value.bits())
}

/// What a student who is not right most likely meant.
fn likeliest(answer: &Answer, value: &Value) -> Result<Bits, AnswerError> {
    let (width, malformed) = (value.width(), || AnswerError::Malformed(value.clone()));
    if let Value::Decimal { .. } = value {
        let number = Bits::from_word(answer.decimal().ok_or_else(malformed)?, 128);
        return fitted(&number, value).ok_or(AnswerError::TooLarge(width));
    }
    if let Some(bits) = answer.bits().filter(|_| answer.0.len() > value.digits()) {
        let fair = fitted(&bits, value).filter(|_| bits.len() == width || width < NUMBER_WIDTH);
        return fair.ok_or_else(|| miscounted(bits.len(), width, "bit"));
    }
    let digits = answer.hex().ok_or_else(malformed)?;
    if digits.len() > value.digits() || (digits.len() < width.div_ceil(4) && width >= NUMBER_WIDTH) {
        return Err(miscounted(digits.len(), value.digits(), "hex digit"));
    }
    Bits::from_hex(digits).and_then(|bits| fitted(&bits, value)).ok_or(AnswerError::TooLarge(width))
}

fn joins_digits(answer: &Answer, graph: &Graph, op: Op) -> bool {
    let digits: String = op.operands().into_iter().filter_map(|name| graph.value(name)).map(Value::to_string).collect();
    matches!(op, Op::Concat(..) | Op::Join(_)) && answer.hex().is_some_and(|hex| hex.eq_ignore_ascii_case(&digits))
}

/// `None` if the graph has no such value.
pub(crate) fn grade(graph: &Graph, name: Name, typed: &str) -> Option<Grade> {
    let (node, answer) = (graph.node(name)?, Answer::new(typed));
    let value = &node.value;
    Some(if is_right(&answer, value) {
        Grade::Right
    } else if value.width() <= 128 && answer.decimal() == Some(value.word()) {
        Grade::RightInDecimal
    } else if joins_digits(&answer, graph, node.op) {
        Grade::Unreadable(AnswerError::JoinedDigits)
    } else {
        let wrong = |given: Bits| Grade::Wrong { wrong: given.xor(&value.bits()), given };
        likeliest(&answer, value).map_or_else(Grade::Unreadable, wrong)
    })
}

/// The bits that an unfinished answer for `value` stands for, from the left.
pub(crate) fn typed_bits(value: &Value, typed: &str) -> Bits {
    let answer = Answer::new(typed);
    let from_hex = || {
        let bits = Bits::from_hex(answer.hex()?)?;
        // A word's first digit may have fewer than four bits.
        let spare = if value.alignment() == Alignment::Right { 4 * value.digits() - value.width() } else { 0 };
        let is_first_digit = bits.slice(0, spare).count_ones() == 0;
        if is_first_digit { Some(bits.slice(spare, bits.len() - spare)) } else { fitted(&bits, value) }
    };
    let bits = answer.bits().or_else(from_hex).unwrap_or_default();
    bits.slice(0, bits.len().min(value.width()))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algorithms::testing::check;
    use crate::algorithms::{Algorithm, Run};
    use crate::published::example;
    use proptest::prelude::any;
    use proptest::sample::{Index, select};

    fn graded(algorithm: Algorithm, name: &str, answer: &str) -> Grade {
        grade(Run::new(example(algorithm)).chain(), Name::parse(name).unwrap(), answer).unwrap()
    }

    fn refusal(name: &str, answer: &str) -> String {
        let Grade::Unreadable(error) = graded(Algorithm::Kasumi, name, answer) else { panic!("{answer} was read") };
        error.to_string()
    }

    #[test]
    fn a_right_answer_may_have_any_usual_width() {
        let answers: [(&str, &[&str]); 5] = [
            ("FI1.1.seven.1", &["0C", "c", "0x0c", "1100", "000 1100", "0000 1100", "0b1100"]),
            ("FI1.1.seven.2", &["47", "01000111", "0047"]),
            ("FI1.1.nine.2", &["04B", "4b", "0 0100 1011", "0000 0100 1011"]),
            ("KL1.2", &["0B6E", "0b6e", "B6E"]),
            ("L2", &["161B 54E1", "0001 0110 0001 1011 0101 0100 1110 0001"]),
        ];
        for (name, answers) in answers {
            for answer in answers {
                assert_eq!(graded(Algorithm::Kasumi, name, answer), Grade::Right, "{answer}");
            }
        }
    }

    #[test]
    fn a_right_decimal_is_known_for_one() {
        assert_eq!(graded(Algorithm::Kasumi, "FI1.1.seven.2", "71"), Grade::RightInDecimal);
        assert_eq!(graded(Algorithm::A53Gsm, "CL", "228"), Grade::Right);
        assert_eq!(graded(Algorithm::A53Gsm, "CL", "0xE4"), Grade::Right);
        assert_ne!(graded(Algorithm::A53Gsm, "T2", "1111"), Grade::Right);
    }

    #[test]
    fn a_wrong_answer_shows_its_wrong_bits() {
        for (answer, mask) in [("14A", "100000001"), ("1001010", "000000001"), ("011", "001011010")] {
            let Grade::Wrong { wrong, .. } = graded(Algorithm::Kasumi, "FI1.1.nine.2", answer) else {
                panic!("{answer} is not marked wrong")
            };
            assert_eq!(wrong.binary(), mask);
        }
    }

    #[test]
    fn a_refusal_says_what_is_amiss() {
        let bits = "00010110000110110101010011100001";
        for short in [&bits[1..], &bits[..31]] {
            assert_eq!(refusal("L2", short), "Too few: that is 31 bits, and this value has 32.");
        }
        assert_eq!(refusal("L2", "161B54E"), "Too few: that is 7 hex digits, and this value has 8.");
        assert_eq!(refusal("L2", &format!("{bits}0")), "Too many: that is 33 bits, and this value has 32.");
        assert_eq!(refusal("FI1.1.nine.2", "24B"), "Too large: this value has only 9 bits.");
        assert!(refusal("FI1.1.out", "211CD").starts_with("That joins the digits"));
        for answer in ["", "4G", "+4B", "+75"] {
            assert_eq!(refusal("FI1.1.nine.2", answer), "The answer must be 9 bits or 3 hex digits.");
        }
    }

    #[test]
    fn an_unfinished_answer_fills_the_columns_from_the_left() {
        let nine = Value::Word { word: 0, width: 9 };
        for (typed, bits) in [("", ""), ("1 10", "110"), ("1C", "11100"), ("4B", "001001011"), ("x", "")] {
            assert_eq!(typed_bits(&nine, typed).binary(), bits);
        }
    }

    #[test]
    fn every_value_is_right_as_it_is_shown_and_no_text_panics() {
        let junk = "(0[xb])?([01 ]{0,140}|[0-9a-fé+]{0,40})";
        check(300, &(select(Algorithm::ALL), any::<Index>(), junk), |(algorithm, place, junk)| {
            let run = Run::new(example(algorithm));
            let node = place.get(run.chain().nodes());
            for answer in [node.value.to_string(), node.value.grouped_bits()] {
                assert_eq!(grade(run.chain(), node.name, &answer), Some(Grade::Right));
            }
            if let Some(Grade::Wrong { wrong, .. }) = grade(run.chain(), node.name, &junk) {
                assert!(wrong.count_ones() > 0 && wrong.len() == node.value.width());
            }
            assert!(typed_bits(&node.value, &junk).len() <= node.value.width());
        });
    }
}
