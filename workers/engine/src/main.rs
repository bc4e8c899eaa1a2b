//! The engine worker, which plays the games of every experiment that has no script.

use turncoat_worker_engine::BatchWorker;
use turncoat_worker_shared::{channel, language};

fn main() {
    language::install_dictionary();
    let mut worker = BatchWorker::new(turncoat_lab::engine_registry());
    channel::listen(move |request| worker.handle(request));
}
