//! The logs that the user has dropped on the page.

use std::io::Cursor;

use js_sys::{Array, Date, Uint8Array};
use turncoat_aiwolf::scoring::{self, Examiner};
use turncoat_aiwolf::summary::Ledger;
use turncoat_aiwolf::{archive, film};
use turncoat_core::{Message, message};
use turncoat_lab::{models, words};
use turncoat_werewolf::{Models, Record};
use wasm_bindgen::prelude::*;
use web_sys::{File, FileReaderSync};

use crate::protocol::{Findings, send};
use crate::reader::shift_jis;

/// A file is read whole, so it must fit in memory.
const FILE_BYTES: u64 = 256 << 20;
/// The events that are kept for scoring and watching: about 10,000 games of 15. Later games are only counted.
const KEPT_EVENTS: usize = 8_000_000;
const PROGRESS_MS: f64 = 100.0;

/// Each game that is kept, with its file.
#[derive(Default)]
pub struct Library(Vec<(String, Record)>);

fn bytes(file: &File) -> Result<Vec<u8>, Message> {
    if file.size() > FILE_BYTES as f64 {
        return Err(message!(
            "big-drop",
            "The file is too large for the page, which takes {most} bytes. The command can read \
             it.",
            most = words::count(FILE_BYTES)
        ));
    }
    let buffer = FileReaderSync::new().and_then(|reader| reader.read_as_array_buffer(file));
    buffer
        .map(|buffer| Uint8Array::new(&buffer).to_vec())
        .map_err(|error| archive::unreadable(String::from(js_sys::Object::from(error).to_string())))
}

impl Library {
    /// Reads `files`, and reports as it goes.
    pub fn read(files: &Array) -> Self {
        let (mut games, mut ledger, mut models, mut room) =
            (Vec::new(), Ledger::default(), Models::default(), KEPT_EVENTS);
        let (mut read, mut told) = (0, Date::now());
        let mut report = |progress: [usize; 3]| {
            if Date::now() - told > PROGRESS_MS {
                told = Date::now();
                send(&Findings::Progress(progress));
            }
        };
        for (done, pair) in files.iter().map(JsValue::unchecked_into::<Array>).enumerate() {
            let (path, file): (String, File) =
                (pair.get(0).as_string().unwrap_or_default(), pair.get(1).unchecked_into());
            match bytes(&file) {
                Err(why) => ledger.skip(&path, &why.into()),
                Ok(bytes) => {
                    archive::read(&path, Cursor::new(bytes), shift_jis, &mut |name, game| {
                        match game {
                            Err(why) => ledger.skip(name, &why),
                            Ok(mut record) => {
                                ledger.add(&record);
                                if scoring::trains(&record) {
                                    models.learn(&record);
                                }
                                record.events.shrink_to_fit();
                                (read, room) = (
                                    read + 1,
                                    room.saturating_sub(
                                        record.events.len()
                                            + record
                                                .texts
                                                .values()
                                                .map(|text| 2 + text.len() / 16)
                                                .sum::<usize>(),
                                    ),
                                );
                                games.extend((room > 0).then(|| (name.to_owned(), record)));
                            }
                        }
                        report([done, read, 0]);
                    })
                }
            }
        }
        send(&Findings::Summary(ledger.summarise(Vec::new()), None));
        let mut examiner = Examiner::new(&models);
        for (scored, (_, record)) in games.iter().enumerate() {
            examiner.score(record);
            report([files.length() as usize, games.len(), scored]);
        }
        let file = if models == Models::default() { String::new() } else { models::write(&models) };
        send(&Findings::Summary(ledger.summarise(examiner.results()), Some(file)));
        Self(games)
    }

    pub fn find(&self, wanted: &str, sight: Option<u8>) -> Findings {
        let numbered = words::typed_count(wanted)
            .filter(|_| !wanted.starts_with('0'))
            .and_then(|number| usize::try_from(number).ok()?.checked_sub(1));
        let found = numbered
            .or_else(|| self.0.iter().position(|(name, _)| name.contains(wanted.trim())))
            .and_then(|at| Some((at, self.0.get(at)?)));
        found
            .and_then(|(at, (name, record))| {
                Some(Findings::Game(at + 1, name.clone(), Box::new(film::of(record, sight)?)))
            })
            .unwrap_or(Findings::NoGame)
    }
}
