//! The messages with which the page has a worker play an experiment's games.

use serde::{Deserialize, Serialize};
use turncoat_lab::{Batch, Job, Plan};

use crate::Failure;

/// What the page asks of a worker during a run.
#[derive(Serialize, Deserialize)]
pub enum BatchRequest {
    /// The worker sets up an engine for this plan. It replies only if that fails.
    Prepare(Plan),
    /// The worker plays one job of the plan that it has prepared.
    Play(Job),
}

/// What a worker tells the page during a run.
#[derive(Serialize, Deserialize)]
pub enum BatchReply {
    /// A long job is still going, and these are its results so far.
    Progress(Batch),
    /// The job is finished.
    Played(Batch),
    /// The plan could not be prepared, or the job could not be played.
    Failed(Failure),
}
