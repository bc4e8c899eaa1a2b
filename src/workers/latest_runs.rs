//! A small memory of what the latest runs measured, which outlasts the pages that ran them.

use std::cell::RefCell;
use std::rc::Rc;

use turncoat_lab::{Experiment, Report, Run, link};

use super::Snapshot;

/// The most runs that are remembered.
const MOST_RUNS: usize = 8;

thread_local! {
    /// The runs since the page was loaded, with the latest first.
    static RUNS: RefCell<Vec<LatestRun>> = const { RefCell::new(Vec::new()) };
}

/// What a run had measured when it was last drawn.
#[derive(Clone)]
pub struct LatestRun {
    /// The results of the games that were played.
    pub report: Rc<Report>,
    /// Whether every game was played.
    pub is_complete: bool,
    /// The experiment, which all the snapshots of one run share.
    experiment: Rc<Experiment>,
    /// How many games were played.
    played: u64,
}

/// Remembers this `snapshot` of `run`, in place of any earlier one.
pub(super) fn remember(snapshot: &Snapshot, run: &Run) {
    if snapshot.played == 0 {
        return;
    }
    let latest = LatestRun {
        report: snapshot.report.clone(),
        is_complete: run.is_done(),
        experiment: snapshot.experiment.clone(),
        played: snapshot.played,
    };
    RUNS.with_borrow_mut(|runs| {
        runs.retain(|earlier| !Rc::ptr_eq(&earlier.experiment, &latest.experiment));
        runs.insert(0, latest);
        runs.truncate(MOST_RUNS);
    });
}

/// The remembered run of the experiment with this link that got furthest.
pub fn of_link(experiment_link: &str) -> Option<LatestRun> {
    RUNS.with_borrow(|runs| {
        let alike = runs.iter().filter(|run| link::write(&run.experiment) == experiment_link);
        alike.max_by_key(|run| run.played).cloned()
    })
}

/// Whether `report`, which is on screen, is of a run that has played all its games.
pub fn is_complete(report: &Rc<Report>) -> bool {
    RUNS.with_borrow(|runs| {
        runs.iter().any(|run| run.is_complete && Rc::ptr_eq(&run.report, report))
    })
}
