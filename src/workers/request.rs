//! One piece of work on a worker of its own, outside any run.

use futures::StreamExt;
use futures::channel::mpsc;
use serde::de::DeserializeOwned;
use turncoat_core::Message;
use turncoat_lab::{Batch, Job, Plan};
use turncoat_worker_shared::batch::{BatchReply, BatchRequest};
use turncoat_worker_shared::tools::ToolsRequest;

use super::pool::{Worker, WorkerKind, worker_died};

/// Sends `request` to a tools worker, and waits for its one reply.
pub async fn ask_tools<Reply: DeserializeOwned + 'static>(
    request: ToolsRequest,
) -> Result<Reply, Message> {
    let mut connection = Connection::open(WorkerKind::Tools).await?;
    connection.worker.send(&request)?;
    connection.next_reply().await
}

/// Has an engine worker play one job of `plan`, and waits for the finished batch.
pub async fn play_job(plan: Plan, job: Job) -> Result<Batch, Message> {
    let mut connection = Connection::open(WorkerKind::Engine).await?;
    connection.worker.send_batch(BatchRequest::Prepare(plan))?;
    connection.worker.send_batch(BatchRequest::Play(job))?;
    loop {
        match connection.next_reply().await? {
            BatchReply::Progress(_) => {}
            BatchReply::Played(batch) => return Ok(batch),
            BatchReply::Failed(failure) => return Err(failure.into()),
        }
    }
}

/// A worker whose replies can be awaited one by one.
struct Connection<Reply> {
    /// The worker, which ends when the connection is dropped.
    worker: Worker,
    /// The replies that have arrived, or the reason why the worker has died.
    replies: mpsc::UnboundedReceiver<Result<Reply, Message>>,
}

impl<Reply: DeserializeOwned + 'static> Connection<Reply> {
    async fn open(kind: WorkerKind) -> Result<Self, Message> {
        let (sender, replies) = mpsc::unbounded();
        let worker = Worker::start(&kind.load().await?, move |reply| {
            // The receiver lives as long as the worker, so this can't fail.
            let _ = sender.unbounded_send(reply);
        })?;
        Ok(Self { worker, replies })
    }

    async fn next_reply(&mut self) -> Result<Reply, Message> {
        self.replies.next().await.unwrap_or_else(|| Err(worker_died("")))
    }
}
