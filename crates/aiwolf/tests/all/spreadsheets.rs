//! Logs that a spreadsheet has opened and saved again.

use csv::{QuoteStyle, WriterBuilder};
use proptest::prelude::*;
use turncoat_aiwolf::log::Log;

use crate::common::{CONTEST_LOG, contest_log_saying, first_text, seeded};

/// Returns `log` as a spreadsheet saves it after splitting it at its commas. Every row is padded to
/// the length of the longest.
pub fn saved_by_spreadsheet(log: &str, delimiter: u8, quotes: QuoteStyle) -> String {
    let width = log.lines().map(|line| line.split(',').count()).max().unwrap();
    let mut writer =
        WriterBuilder::new().delimiter(delimiter).quote_style(quotes).from_writer(Vec::new());
    for line in log.lines() {
        let mut cells: Vec<&str> = line.split(',').collect();
        cells.resize(width, "");
        writer.write_record(cells).unwrap();
    }
    String::from_utf8(writer.into_inner().unwrap()).unwrap()
}

#[test]
fn a_spreadsheet_may_take_each_line_for_one_cell() {
    let original = contest_log_saying(r#"He said "no"."#);
    let in_one_column =
        original.replace(r#"1,talk,0,0,1,He said "no"."#, r#""1,talk,0,0,1,He said ""no"".""#);
    assert_eq!(Log::read(&in_one_column).unwrap(), Log::read(&original).unwrap());

    let padded = CONTEST_LOG.replace('\n', ";;\n");
    assert_eq!(Log::read(&padded).unwrap(), Log::read(CONTEST_LOG).unwrap());
}

#[test]
fn a_spreadsheet_may_name_its_delimiter_or_leave_a_quote_open() {
    let original = Log::read(CONTEST_LOG).unwrap();
    let saved = saved_by_spreadsheet(CONTEST_LOG, b';', QuoteStyle::Necessary);
    assert_eq!(Log::read(&format!("sep=;\n{saved}")).unwrap(), original);
    assert_eq!(Log::read(&saved.replace("Good", "\"Good")).unwrap(), original);
}

#[test]
fn a_refusal_names_the_line_of_the_saved_file() {
    let broken = CONTEST_LOG.replace("1,vote,2,3", "1,vote,9,3");
    let double_spaced =
        saved_by_spreadsheet(&broken, b';', QuoteStyle::Always).replace('\n', "\n\n");
    // The broken vote is the 14th entry, and a blank line follows each of the 13 before it.
    assert_eq!(Log::read(&double_spaced).unwrap_err().line, Some(27));
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn a_log_that_a_spreadsheet_saved_reads_the_same(
        words in "[a-cあ]([a-c ,;\"\t]{0,8}[a-c\"](\n[a-c])?){0,2}",
        time in "(,1778646871)?",
        delimiter in prop::sample::select(b",;\t".to_vec()),
        quotes in prop::sample::select(vec![QuoteStyle::Necessary, QuoteStyle::Always]),
    ) {
        let original = contest_log_saying(&format!("{words}{time}"));
        prop_assert_eq!(first_text(&original), words);
        let saved = saved_by_spreadsheet(&original, delimiter, quotes);
        prop_assert_eq!(Log::read(&saved), Log::read(&original));
    }
}
