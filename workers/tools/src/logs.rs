//! Reads the AIWolf logs that the reader has dropped on the page, and keeps their games.

use std::io::Cursor;

use js_sys::{Date, Object, Uint8Array};
use turncoat_aiwolf::log::Log;
use turncoat_aiwolf::scoring::{self, EstimatorScorer};
use turncoat_aiwolf::summary::SummaryBuilder;
use turncoat_aiwolf::{archive, replay};
use turncoat_core::{Message, Seat, message};
use turncoat_lab::{Problem, models, words};
use turncoat_werewolf::Models;
use turncoat_worker_shared::channel::reply;
use turncoat_worker_shared::encoding::decode_shift_jis;
use turncoat_worker_shared::tools::{
    ChosenFile, LoggedGame, LoggedGameQuery, LogsProgress, LogsReply,
};
use web_sys::{File, FileReaderSync};

/// A file is read whole, so it must fit in memory.
const MOST_FILE_BYTES: u64 = 256 << 20;
/// How many events are kept for scoring and watching. That is about 10,000 games of 15 players;
/// later games are only counted.
const MOST_KEPT_EVENTS: usize = 8_000_000;
/// The shortest time between two reports of progress.
const PROGRESS_MS: f64 = 100.0;

/// The games that were read from some logs.
#[derive(Default)]
pub struct Logs {
    /// The games that can be watched, in the order in which they were read.
    games: Vec<KeptGame>,
}

/// A game's log, with the name of the file that held it.
struct KeptGame {
    /// The name of the file.
    file: String,
    /// The log of the game.
    log: Log,
}

impl Logs {
    /// Reads and scores `files`, and reports to the page as it goes.
    pub fn read(files: &[ChosenFile]) -> Self {
        let mut reader = LogReader::new();
        for file in files {
            reader.read_file(file);
        }
        reply(&LogsReply::Read(Box::new(reader.totals.summarise(Vec::new()))));
        reader.score()
    }

    /// The reply to a query for one game.
    pub fn find(&self, query: &LoggedGameQuery) -> LogsReply {
        match self.replay(query) {
            Some(game) => LogsReply::Game(Box::new(game)),
            None => LogsReply::NoSuchGame,
        }
    }

    fn replay(&self, query: &LoggedGameQuery) -> Option<LoggedGame> {
        let index =
            index_from_number(&query.wanted).or_else(|| self.index_by_name(&query.wanted))?;
        let game = self.games.get(index)?;
        let replay = replay::of_log(&game.log, query.sight.seat().map(Seat))?;
        Some(LoggedGame { number: index + 1, file: game.file.clone(), replay })
    }

    /// The index of the first game whose file has `part` in its name.
    fn index_by_name(&self, part: &str) -> Option<usize> {
        self.games.iter().position(|game| game.file.contains(part.trim()))
    }
}

/// The index of the game whose number was typed. Digits that start with a zero are part of a name.
fn index_from_number(typed: &str) -> Option<usize> {
    if typed.starts_with('0') {
        return None;
    }
    usize::try_from(words::typed_count(typed)?).ok()?.checked_sub(1)
}

/// What is gathered while the files are read.
struct LogReader {
    /// The games that there was room for.
    games: Vec<KeptGame>,
    /// The counts over all games, kept or not, and the files that were skipped.
    totals: SummaryBuilder,
    /// How each role behaves, as learned from the games that are used for training.
    models: Models,
    /// How many more events may be kept.
    room: usize,
    /// Keeps the page informed.
    progress: ProgressReporter,
}

impl LogReader {
    fn new() -> Self {
        Self {
            games: Vec::new(),
            totals: SummaryBuilder::default(),
            models: Models::default(),
            room: MOST_KEPT_EVENTS,
            progress: ProgressReporter { counts: LogsProgress::default(), sent_at: Date::now() },
        }
    }

    /// Reads one log, or every log in an archive.
    fn read_file(&mut self, chosen: &ChosenFile) {
        let mut on_log = |name: &str, log: Result<Log, Problem>| {
            match log {
                Ok(log) => self.add_game(name, log),
                // A folder of logs often holds other tables too, which deserve no complaint.
                Err(problem)
                    if chosen.is_in_folder() && archive::is_other_table(name, &problem) => {}
                Err(problem) => self.totals.skip(name, &problem),
            }
            self.progress.send_if_due();
        };
        match read_bytes(&chosen.file) {
            Ok(bytes) => {
                archive::read_logs(&chosen.path, Cursor::new(bytes), decode_shift_jis, &mut on_log);
            }
            Err(error) => on_log(&chosen.path, Err(error.into())),
        }
        self.progress.counts.files_read += 1;
    }

    /// Counts a game, learns from it if it is for training, and keeps it if there is room.
    fn add_game(&mut self, file: &str, mut log: Log) {
        self.totals.add_log(&log);
        if scoring::is_training_game(&log.record) {
            self.models.learn(&log.record);
        }
        self.progress.counts.games_read += 1;
        self.room = self.room.saturating_sub(size_in_events(&log));
        if self.room > 0 {
            log.record.events.shrink_to_fit();
            self.games.push(KeptGame { file: file.to_owned(), log });
        }
    }

    /// Scores the estimators on the games that were kept, and sends the final summary.
    fn score(mut self) -> Logs {
        let mut scorer = EstimatorScorer::new(&self.models);
        self.progress.counts.games_read = self.games.len();
        for game in &self.games {
            scorer.score(&game.log.record);
            self.progress.send_if_due();
            self.progress.counts.games_scored += 1;
        }

        let has_models = self.models != Models::default();
        reply(&LogsReply::Scored {
            summary: Box::new(self.totals.summarise_scored(&scorer)),
            models: if has_models { models::write(&self.models) } else { String::new() },
        });
        Logs { games: self.games }
    }
}

/// Tells the page how far the work has got, but not too often.
struct ProgressReporter {
    /// How far the work has got.
    counts: LogsProgress,
    /// When the counts were last sent, in milliseconds since 1970.
    sent_at: f64,
}

impl ProgressReporter {
    fn send_if_due(&mut self) {
        if Date::now() - self.sent_at > PROGRESS_MS {
            self.sent_at = Date::now();
            reply(&LogsReply::Progress(self.counts));
        }
    }
}

fn read_bytes(file: &File) -> Result<Vec<u8>, Message> {
    if file.size() > MOST_FILE_BYTES as f64 {
        return Err(message!(
            "big-drop",
            "The file is too large for the page, which takes {most} bytes. The command can read \
             it.",
            most = words::count(MOST_FILE_BYTES)
        ));
    }
    match FileReaderSync::new().and_then(|reader| reader.read_as_array_buffer(file)) {
        Ok(buffer) => Ok(Uint8Array::new(&buffer).to_vec()),
        Err(error) => Err(archive::unreadable(String::from(Object::from(error).to_string()))),
    }
}

/// The memory that `log` takes, counted in events. An event is about 16 bytes, and a text costs
/// two events besides its letters.
fn size_in_events(log: &Log) -> usize {
    let texts = log.record.texts.values().chain(&log.characters);
    let size_of_texts: usize = texts.map(|text| 2 + text.len() / 16).sum();
    log.record.events.len() + size_of_texts
}
