//! Reading a file's bytes as text, with the browser's own decoder for Shift_JIS.

use js_sys::{ArrayBuffer, Uint8Array};
use turncoat_lab::{Problem, text};
use web_sys::{TextDecoder, TextDecoderOptions};

/// The text of a file in any encoding that Turncoat reads.
pub fn decode(bytes: &ArrayBuffer) -> Result<String, Problem> {
    text::decode(&Uint8Array::new(bytes).to_vec(), decode_shift_jis)
}

/// The text of `bytes`, if they are valid Shift_JIS.
pub fn decode_shift_jis(bytes: &[u8]) -> Option<String> {
    let strict = TextDecoderOptions::new();
    strict.set_fatal(true);
    let decoder = TextDecoder::new_with_label_and_options("shift_jis", &strict).ok()?;
    decoder.decode_with_u8_array(bytes).ok()
}
