//! The stage: games to watch and play, lessons, and what else a class needs. It is an app of its own, so that a visit which only
//! draws charts never loads it.

mod app;
mod ask;
mod boards;
mod code;
mod commentary;
mod drawing;
mod dropzone;
mod ending;
mod exhibit;
mod import;
mod intro;
mod lessons;
mod lobby;
mod logs;
mod minds;
mod mine;
mod persistence;
mod present;
mod projector;
mod share;
mod show;
mod storage;
mod theatre;
mod tournament;
mod transport;

/// Starts the stage.
pub fn start() {
    crate::page::mount::<app::App>("stage");
}
