use crate::algorithms::Algorithm::F9;
use crate::input::read::{ByteOrder, Offer, Read, ReadAs, ReadContext, read_bytes, read_field};
use crate::trace::Param;

/// After `#` stands a file in hex, and after each `$` a command and what it printed for that file. The tools were
/// GNU od 9.1, hexdump of util-linux 2.38.1 and xxd of 2022-01-14, on a little-endian machine.
const RECORDED: &str = include_str!("../../../../tests/dumps.txt");

const PLAIN: ReadContext =
    ReadContext { algorithm: F9, reading: ReadAs::Auto, order: ByteOrder::AsWritten, length: None };

fn read(text: &str, context: ReadContext) -> Result<Read, String> {
    read_field(F9.field(Param::Data).unwrap(), text, context).map_err(|problem| problem.error.to_string())
}

#[test]
fn recorded_dumps_give_their_files() {
    let mut count = 0;
    for (file, dumps) in format!("\n{RECORDED}").split("\n# ").filter_map(|entry| entry.split_once('\n')) {
        for (command, dump) in format!("\n{dumps}").split("\n$ ").filter_map(|entry| entry.split_once('\n')) {
            let trimmed: Vec<_> = dump.lines().map(str::trim_end).collect();
            for text in [dump.to_owned(), trimmed.join("\r\n"), format!("$ {command} file\n{dump}\n")] {
                let read = read(&text, PLAIN).unwrap();
                assert_eq!((read.value.to_string().as_str(), read.ambiguous), (file, false), "{command}\n{text}");
                assert_eq!(read_bytes(&text), Some(read.value.bits()), "{command}\n{text}");
            }
            count += 1;
        }
    }
    assert_eq!(count, RECORDED.matches("\n$ ").count());
}

#[test]
fn little_endian_words_are_said_to_be_so_and_the_other_order_is_offered() {
    let dump = "0000000 d62b 9f45\n0000004";
    let file = read(dump, PLAIN).unwrap();
    assert!(file.remark.unwrap().starts_with("read as a hex dump of little-endian 16-bit words"));
    assert_eq!((file.value.to_string(), file.offers), ("2BD6459F".into(), vec![Offer::Order(ByteOrder::Swapped)]));
    let swapped = read(dump, ReadContext { order: ByteOrder::Swapped, ..PLAIN }).unwrap();
    assert!(swapped.remark.unwrap().contains("big-endian"));
    assert_eq!(swapped.value.to_string(), "D62B9F45");
}

#[test]
fn an_order_that_nothing_shows_is_in_doubt() {
    let dump = "00000000: 03020100 07060504                    ........";
    let file = read(dump, PLAIN).unwrap();
    assert_eq!((file.value.to_string().as_str(), file.ambiguous), ("0001020304050607", true));
    assert!(file.remark.unwrap().ends_with("Nothing in it shows the order of a word’s bytes"));
    assert_eq!(read_bytes(dump), None);
}

#[test]
fn every_radix_that_fits_the_offsets_is_offered() {
    // `hexdump` prints this for 64 zeros, and `od -x` for 32.
    let dump = "0000000 0000 0000 0000 0000 0000 0000 0000 0000\n*\n0000040";
    let either = read(dump, PLAIN).unwrap();
    assert!(either.ambiguous && either.remark.unwrap().contains("with hex offsets or a hex dump"));
    assert_eq!(either.offers[..2], [16, 8].map(|radix| Offer::Reading(ReadAs::Offsets(radix))));
    assert_eq!(read_bytes(dump), None);
    for context in [ReadContext { reading: ReadAs::Offsets(8), ..PLAIN }, ReadContext { length: Some(256), ..PLAIN }] {
        let settled = read(dump, context).unwrap();
        assert_eq!((settled.value.width(), settled.ambiguous), (256, false));
    }
}

#[test]
fn offsets_that_follow_in_no_one_radix_are_refused() {
    let row = " 01 02 03 04 05 06 07 08\n";
    let mixed = format!("0000000{row}0000010{row}0000018{row}");
    let padded_with_data = "0000000 0201 0403\n0000003".to_owned();
    for (dump, line) in [(mixed, 3), (padded_with_data, 2)] {
        let error = read(&dump, PLAIN).unwrap_err();
        assert!(error.contains("does not follow") && error.contains(&format!("line {line},")), "{error}");
    }
}

#[test]
fn other_numbers_than_hex_are_refused() {
    for dump in [
        "000000 043246 112640\n000004",
        "000000  68  61\n000002",
        "0000000   12345678\n0000004",
        "0000000   25928   27756\n0000004",
        "0000000 -124   90\n0000002",
    ] {
        assert!(read(dump, PLAIN).unwrap_err().contains("octal or decimal"), "{dump}");
    }
}
