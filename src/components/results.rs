//! The results region: chart, progress, finding and verdict.

use turncoat_core::text;
use turncoat_lab::replay::Cue;
use turncoat_lab::{Verdict, words};
use yew::prelude::*;

use super::chart::{Chart, Overlays, Subject};
use super::watch_links;
use crate::browser::focus;
use crate::workers::{Phase, RunCommand, Runner, Snapshot};

/// What goes with a run's chart.
#[derive(Default)]
pub struct ResultsOptions<'a> {
    pub overlays: Overlays,
    pub heading: Html,
    /// Offered once the run is done.
    pub longer: Html,
    /// The row whose games are offered to watch, and the experiment's link.
    pub watch: Option<(&'a UseStateHandle<usize>, String)>,
    pub actions: Html,
}

pub fn results(
    runner: &Runner,
    ResultsOptions { overlays, heading, longer, watch, actions }: ResultsOptions<'_>,
) -> Html {
    let snapshot = runner.snapshot();
    let Snapshot { report, phase, played, total, .. } = &snapshot;
    let button = |label: String, command: RunCommand| {
        html! {
            <button onclick={runner.on_command().reform(move |_| command)}>{ label }</button>
        }
    };
    let (state, buttons) = match phase {
        Phase::Running => (
            "running",
            vec![
                button(text!("Pause"), RunCommand::Pause),
                button(text!("Stop"), RunCommand::Stop),
            ],
        ),
        Phase::Paused => (
            "paused",
            vec![
                button(text!("Resume"), RunCommand::Resume),
                button(text!("Stop"), RunCommand::Stop),
            ],
        ),
        Phase::Stopped => ("done", vec![button(text!("Continue"), RunCommand::Resume)]),
        Phase::Done => ("done", vec![longer]),
        Phase::Failed(_) => ("error", vec![]),
    };
    let verdict = match report.verdict() {
        Some(Verdict::Agrees) => "agrees",
        Some(Verdict::Differs) => "differs",
        Some(Verdict::TooFew) | None => "unsure",
    };
    let learns = report.has_learners();
    let (choose, shown) = (watch.as_ref().map(|(watched, _)| watched.setter()), report.clone());
    let on_pick = Callback::from(move |label: String| {
        if let Some((choose, row)) =
            choose.as_ref().zip(shown.rows.iter().position(|row| row.label == label))
        {
            choose.set(row);
            focus("watch-win");
        }
    });
    let chart = |subject: Subject| {
        html! {
            <Chart report={report.clone()} overlays={overlays.clone()} {subject} on_pick={&on_pick} />
        }
    };
    html! {
        <section class="results panel" aria-label={text!("Results")} data-state={state}>
            { heading }
            { chart(if learns { Subject::Curves } else { Subject::Points }) }
            <div class="status">
                <progress
                    aria-label={text!("Games played")}
                    value={played.to_string()}
                    max={total.to_string()}
                />
                <span>{ progress(&snapshot) }</span>
                <div>{ for buttons }</div>
            </div>
            if let Phase::Failed(why) = phase {
                <div class="alert" role="alert">
                    <p>
                        { if *played > 0 { text!("{why} The results so far are kept.", why) } else { why.to_string() } }
                    </p>
                    if let Some((cue, (_, link))) = Cue::of_fault(why).zip(watch.as_ref()) {
                        <a class="button" href={cue.before(link)}>{ text!("Watch that game") }</a>
                    } else {
                        { button(text!("Retry"), RunCommand::Resume) }
                    }
                </div>
            }
            // Busy while running, so that a screen reader says the finding once, at the end.
            <div
                class="findings"
                aria-live="polite"
                aria-busy={(state == "running").to_string()}
            >
                if let Some(finding) = &report.finding {
                    <p class="finding">{ finding.to_string() }</p>
                    if let Some(opponents) = report.experiment.opponents() {
                        <p class="opponents">{ opponents.to_string() }</p>
                    }
                    if let Some(warning) = report.brier_warning() {
                        <p class="verdict differs">{ warning.to_string() }</p>
                    }
                    if let Some(message) = report.verdict_message() {
                        <p class={classes!("verdict", verdict)}>{ message.to_string() }</p>
                    }
                }
            </div>
            if learns { { chart(Subject::Points) } }
            { watch.map(|(chosen, link)| watch_links::bar(report, chosen, &link)) }
            { actions }
        </section>
    }
}

fn progress(snapshot: &Snapshot) -> String {
    let Snapshot { played, total, seconds, .. } = *snapshot;
    let share = text!(
        "{played} of {total} games",
        played = words::count(played),
        total = words::count(total)
    );
    match snapshot.phase {
        Phase::Running if played == 0 => text!("Dealing the first games…"),
        Phase::Running => text!(
            "{share}, {time} left",
            share,
            time = duration((seconds * (total - played) as f64 / played as f64).ceil())
        ),
        Phase::Paused => text!("Paused at {share}", share),
        Phase::Stopped | Phase::Failed(_) => text!("Stopped at {share}", share),
        Phase::Done => text!(
            "{total} games played in {time}",
            total = words::count(total),
            time = duration(seconds)
        ),
    }
}

fn duration(seconds: f64) -> String {
    match seconds {
        ..10.0 => text!("{count} s", count = ((seconds * 10.0).round() / 10.0).max(0.1)),
        ..100.0 => text!("{count} s", count = seconds.round()),
        ..6000.0 => text!("{count} min", count = (seconds / 60.0).round()),
        _ => text!("{count} h", count = (seconds / 3600.0).round()),
    }
}
