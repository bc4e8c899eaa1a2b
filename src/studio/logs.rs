//! The logs that the user has dropped on the page.

use std::io::Cursor;

use js_sys::{Array, Date, Uint8Array};
use turncoat_aiwolf::log::Log;
use turncoat_aiwolf::scoring::{self, Examiner};
use turncoat_aiwolf::summary::Ledger;
use turncoat_aiwolf::{archive, film};
use turncoat_core::{Message, message};
use turncoat_lab::{Problem, models, words};
use turncoat_werewolf::Models;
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
pub struct Library(Vec<(String, Log)>);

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

/// The memory that `log` takes, counted in events.
fn weight(log: &Log) -> usize {
    let texts = log.record.texts.values().chain(&log.characters);
    log.record.events.len() + texts.map(|text| 2 + text.len() / 16).sum::<usize>()
}

impl Library {
    /// Reads `files`, and reports as it goes.
    pub fn read(files: &Array) -> Self {
        let mut games = Vec::new();
        let mut ledger = Ledger::default();
        let mut models = Models::default();
        let mut room = KEPT_EVENTS;
        let mut read = 0;
        let mut told = Date::now();
        let mut report = |progress: [usize; 3]| {
            if Date::now() - told > PROGRESS_MS {
                told = Date::now();
                send(&Findings::Progress(progress));
            }
        };
        for (done, pair) in files.iter().map(JsValue::unchecked_into::<Array>).enumerate() {
            let path = pair.get(0).as_string().unwrap_or_default();
            let file: File = pair.get(1).unchecked_into();
            let is_in_folder = path.contains('/');
            let mut count = |name: &str, log: Result<Log, Problem>| {
                match log {
                    Err(why) if is_in_folder && archive::is_other_table(name, &why) => {}
                    Err(why) => ledger.skip(name, &why),
                    Ok(mut log) => {
                        ledger.add_log(&log);
                        if scoring::trains(&log.record) {
                            models.learn(&log.record);
                        }
                        log.record.events.shrink_to_fit();
                        read += 1;
                        room = room.saturating_sub(weight(&log));
                        games.extend((room > 0).then(|| (name.to_owned(), log)));
                    }
                }
                report([done, read, 0]);
            };
            match bytes(&file) {
                Ok(bytes) => archive::read_logs(&path, Cursor::new(bytes), shift_jis, &mut count),
                Err(why) => count(&path, Err(why.into())),
            }
        }
        send(&Findings::Summary(Box::new(ledger.summarise(Vec::new())), None));
        let mut examiner = Examiner::new(&models);
        for (scored, (_, log)) in games.iter().enumerate() {
            examiner.score(&log.record);
            report([files.length() as usize, games.len(), scored]);
        }
        let file = if models == Models::default() { String::new() } else { models::write(&models) };
        send(&Findings::Summary(Box::new(ledger.summarise_scored(&examiner)), Some(file)));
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
            .and_then(|(at, (name, log))| {
                Some(Findings::Game(at + 1, name.clone(), Box::new(film::of_log(log, sight)?)))
            })
            .unwrap_or(Findings::NoGame)
    }
}
