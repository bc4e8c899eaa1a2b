//! Reads the files that users open, in a worker of its own: its parsers load only when used, and a
//! large file doesn't freeze the page.

use js_sys::Uint8Array;
use turncoat_lab::{Problem, file, link, saved, text};
use web_sys::{TextDecoder, TextDecoderOptions};

use crate::protocol::{BUILD, Opened, Upload, listen, send, stale};

/// Starts reading for the page.
pub fn start() {
    listen(|upload| {
        let opened = upload.map_err(Problem::from).and_then(|upload| open(&upload));
        send(&opened.unwrap_or_else(|problem| Opened::Refused(problem.to_string())));
    });
}

fn open(upload: &Upload) -> Result<Opened, Problem> {
    if upload.build != BUILD {
        return Err(stale().into());
    }
    let text = text::decode(&Uint8Array::new(&upload.bytes).to_vec(), shift_jis)?;
    Ok(if saved::is_meant(&upload.name, &text) {
        Opened::Table(saved::read(&text)?)
    } else {
        Opened::Link(link::write(&file::read(&text)?))
    })
}

fn shift_jis(bytes: &[u8]) -> Option<String> {
    let strict = TextDecoderOptions::new();
    strict.set_fatal(true);
    TextDecoder::new_with_label_and_options("shift_jis", &strict)
        .ok()?
        .decode_with_u8_array(bytes)
        .ok()
}
