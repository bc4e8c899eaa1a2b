//! The results region: the chart, the run's progress, and what it has found.

use turncoat_core::text;
use yew::prelude::*;

use super::chart::{Chart, ChartContent, Overlays};
use super::findings::Findings;
use super::run_status::RunStatus;
use super::watch_links::WatchLinks;
use crate::workers::{RunCommand, Snapshot};

#[derive(Properties, PartialEq)]
pub struct Props {
    /// What there is to show of the run.
    pub snapshot: Snapshot,
    /// Receives the reader's commands to the run.
    pub on_command: Callback<RunCommand>,
    /// What is drawn on the chart besides this run.
    #[prop_or_default]
    pub overlays: Overlays,
    /// What stands above the chart.
    #[prop_or_default]
    pub heading: Html,
    /// What takes the place of the run's buttons once it is done.
    #[prop_or_default]
    pub when_done: Html,
    /// The experiment's link, if its games are offered to watch.
    #[prop_or_default]
    pub watch_link: Option<String>,
    /// What stands at the end of the region.
    #[prop_or_default]
    pub actions: Html,
}

/// The results of a run so far. With learners, their curves come first and the points later.
#[component]
pub fn Results(props: &Props) -> Html {
    let Props { snapshot, on_command, overlays, heading, when_done, watch_link, actions } = props;
    let report = &snapshot.report;
    let watched_row = use_state(|| 0);
    let on_choose_row = use_callback(watched_row.setter(), |row: usize, setter| setter.set(row));
    let on_pick = if watch_link.is_some() {
        let report = report.clone();
        let on_choose_row = on_choose_row.clone();
        Callback::from(move |label: String| {
            if let Some(row) = report.rows.iter().position(|row| row.label == label) {
                on_choose_row.emit(row);
            }
        })
    } else {
        Callback::noop()
    };

    let has_learners = report.has_learners();
    let first_chart = if has_learners { ChartContent::Curves } else { ChartContent::Results };
    let state = snapshot.phase.data_state();
    html! {
        <section class="results panel" aria-label={text!("Results")} data-state={state}>
            { heading.clone() }
            <Chart {report} overlays={overlays.clone()} content={first_chart} on_pick={&on_pick} />
            <RunStatus
                snapshot={snapshot.clone()}
                {on_command}
                when_done={when_done.clone()}
                watch_link={watch_link.clone()}
            />
            <Findings snapshot={snapshot.clone()} />
            if has_learners {
                <Chart
                    {report}
                    overlays={overlays.clone()}
                    content={ChartContent::Results}
                    {on_pick}
                />
            }
            if let Some(link) = watch_link {
                <WatchLinks {report} link={link.clone()} row={*watched_row} {on_choose_row} />
            }
            { actions.clone() }
        </section>
    }
}
