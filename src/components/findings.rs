//! What a run has found, in words.

use turncoat_lab::Verdict;
use yew::prelude::*;

use crate::workers::{Phase, Snapshot};

#[derive(Properties, PartialEq)]
pub struct Props {
    /// What there is to show of the run.
    pub snapshot: Snapshot,
}

/// The finding, the opponents that it holds against, and the verdict on any published figures.
#[component]
pub fn Findings(Props { snapshot }: &Props) -> Html {
    let report = &snapshot.report;
    let opponents = use_memo(snapshot.experiment.clone(), |experiment| experiment.opponents());
    let verdict_class = match report.verdict() {
        Some(Verdict::Agrees) => "agrees",
        Some(Verdict::Differs) => "differs",
        Some(Verdict::TooFew) | None => "unsure",
    };
    // The region is busy while the run is, so that a screen reader says the finding only once.
    let is_busy = snapshot.phase == Phase::Running;
    html! {
        <div class="findings" aria-live="polite" aria-busy={is_busy.to_string()}>
            if let Some(finding) = &report.finding {
                <p class="finding">{ finding.to_string() }</p>
                if let Some(opponents) = &*opponents {
                    <p class="opponents">{ opponents.to_string() }</p>
                }
                if let Some(warning) = report.brier_warning() {
                    <p class="verdict differs">{ warning.to_string() }</p>
                }
                if let Some(verdict) = report.verdict_message() {
                    <p class={classes!("verdict", verdict_class)}>{ verdict.to_string() }</p>
                }
            }
        </div>
    }
}
