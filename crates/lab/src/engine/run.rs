//! Handing out games and taking results back, whoever plays them and in whatever order.

use std::ops::Range;

use super::{Batch, Plan, Tally};

/// An experiment under way.
///
/// Batches are counted in order, so a stopped run's tally is exactly that of a shorter run.
#[derive(Clone, Debug)]
pub struct Run {
    games: Vec<u32>,
    /// Games before this have been handed out.
    handed_out: u32,
    /// Games before this are in the tally.
    counted: u32,
    /// Handed out to a worker that will not answer.
    returned: Vec<Range<u32>>,
    /// Answered ahead of an earlier batch.
    early: Vec<Batch>,
    tally: Tally,
}

impl Run {
    /// A run of `plan` with nothing played.
    pub fn new(plan: &Plan) -> Self {
        let tally = Tally::new(plan.points.len());
        Self {
            games: plan.games(),
            handed_out: 0,
            counted: 0,
            returned: Vec::new(),
            early: Vec::new(),
            tally,
        }
    }

    fn end(&self) -> u32 {
        self.games.iter().copied().max().unwrap_or(0)
    }

    /// The numbers of the next games to play: about `effort` games, over all points.
    pub fn take(&mut self, effort: u32) -> Option<Range<u32>> {
        self.returned.pop().or_else(|| {
            let start = self.handed_out;
            let points = self.games.iter().filter(|&&games| games > start).count().max(1) as u32;
            self.handed_out = start.saturating_add((effort / points).max(1)).min(self.end());
            Some(start..self.handed_out).filter(|games| !games.is_empty())
        })
    }

    /// Takes back games that will not be played by whoever had them.
    pub fn give_back(&mut self, games: Range<u32>) {
        // Earliest last, to be taken first.
        let at = self.returned.partition_point(|other| other.start > games.start);
        self.returned.insert(at, games);
    }

    /// Counts a batch, as soon as all before it are in.
    pub fn accept(&mut self, batch: Batch) {
        self.early.push(batch);
        while let Some(next) = self.early.iter().position(|batch| batch.games.start == self.counted)
        {
            let batch = self.early.swap_remove(next);
            self.tally.add(&batch);
            self.counted = batch.games.end;
        }
    }

    /// The results so far.
    pub fn tally(&self) -> &Tally {
        &self.tally
    }

    /// The games of the whole run, over all points.
    pub fn total(&self) -> u64 {
        self.games.iter().copied().map(u64::from).sum()
    }

    /// Whether every game is counted.
    pub fn is_done(&self) -> bool {
        self.counted == self.end()
    }
}
