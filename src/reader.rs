//! Reads the files that users open, in a worker of its own: its parsers load only when used, and a
//! large file doesn't freeze the page.

use js_sys::Uint8Array;
use turncoat_lab::{Problem, file, link, saved, text};

use crate::protocol::{Opened, Upload, listen, send};

/// Starts reading for the page.
pub fn start() {
    listen(|upload| {
        let opened = upload.map_err(Problem::from).and_then(|upload| open(&upload));
        send(&opened.unwrap_or_else(|problem| Opened::Refused(problem.to_string())));
    });
}

/// The text of a file, by the browser's own Shift_JIS decoder if need be.
pub(crate) fn decode(bytes: &js_sys::ArrayBuffer) -> Result<String, Problem> {
    text::decode(&Uint8Array::new(bytes).to_vec(), shift_jis)
}

pub(crate) fn shift_jis(bytes: &[u8]) -> Option<String> {
    let strict = web_sys::TextDecoderOptions::new();
    strict.set_fatal(true);
    web_sys::TextDecoder::new_with_label_and_options("shift_jis", &strict)
        .ok()?
        .decode_with_u8_array(bytes)
        .ok()
}

fn open(upload: &Upload) -> Result<Opened, Problem> {
    let text = decode(&upload.bytes)?;
    match file::read(&text) {
        Ok(experiment) => Ok(Opened::Link(link::write(&experiment))),
        // The name only chooses the message for a file that is neither.
        Err(_) if saved::is_meant(&upload.name, &text) => saved::read(&text).map(Opened::Table),
        Err(problem) => Err(problem),
    }
}
