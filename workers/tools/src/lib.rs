//! The tools worker, which the page loads only when it is needed. It makes replays, parses files,
//! reads logs, and does whatever involves a script.
//!
//! A game's hidden state stays in here: the page is sent only what the chosen seat may see.

mod files;
mod logs;

use turncoat_core::Message;
use turncoat_lab::replay::{BuiltinScene, ReplayRequest, Replayer};
use turncoat_lab::{Plan, registry};
use turncoat_script::{Tournament, check, enable_scripts};
use turncoat_worker_engine::BatchWorker;
use turncoat_worker_shared::Failure;
use turncoat_worker_shared::batch::BatchRequest;
use turncoat_worker_shared::channel::{self, reply, unexpected_request};
use turncoat_worker_shared::tools::{CheckReply, ReplayReply, RoundReply, ToolsRequest};

use logs::Logs;

/// What the worker remembers from one request to the next.
struct ToolsWorker {
    /// Runs the experiments that have a script.
    batches: BatchWorker,
    /// Makes replays, and keeps what their estimators have learned from move to move.
    replayer: Replayer,
    /// The logs that were last read.
    logs: Logs,
    /// The tournament that was last prepared, or the reason why there is none.
    tournament: Result<Tournament, Message>,
}

impl ToolsWorker {
    fn new() -> Self {
        Self {
            batches: BatchWorker::new(registry()),
            replayer: Replayer::new(),
            logs: Logs::default(),
            tournament: Err(unexpected_request()),
        }
    }

    fn handle(&mut self, request: ToolsRequest) {
        match request {
            ToolsRequest::Batch(BatchRequest::Prepare(plan)) => {
                self.batches.handle(BatchRequest::Prepare(enable_scripts(plan)));
            }
            ToolsRequest::Batch(request) => self.batches.handle(request),
            ToolsRequest::Replay { plan, request } => reply(&self.replay(plan, &request)),
            ToolsRequest::ParseFile { name, bytes } => reply(&files::parse(&name, &bytes)),
            ToolsRequest::ReadLogs(files) => self.logs = Logs::read(&files),
            ToolsRequest::FindLoggedGame(query) => reply(&self.logs.find(&query)),
            ToolsRequest::CheckScript(draft) => {
                let fault: CheckReply = check(&draft.game, &draft.script).err().map(Failure::from);
                reply(&fault);
            }
            ToolsRequest::PrepareTournament(setup) => self.tournament = Tournament::new(&setup),
            ToolsRequest::PlayRound(number) => reply(&self.play_round(number)),
        }
    }

    /// Replays one game of `plan`, which has lost its registry on the way from the page.
    fn replay(&mut self, plan: Plan, request: &ReplayRequest) -> ReplayReply {
        let plan = enable_scripts(plan.with_registry(&registry()));
        self.replayer
            .replay(&plan, request)
            .and_then(|replay| replay.try_map_scenes(BuiltinScene::of))
            .map_err(|error| error.to_string())
    }

    fn play_round(&mut self, number: u32) -> RoundReply {
        let tournament = self.tournament.as_mut().map_err(|error| error.to_string())?;
        tournament.play(number).map_err(|error| error.to_string())
    }
}

/// Makes this worker a tools worker, which answers the page's requests from now on.
pub fn serve_tools() {
    let mut worker = ToolsWorker::new();
    channel::listen(move |request| worker.handle(request));
}
