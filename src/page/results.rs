//! The results region: chart, progress, finding and verdict.

use turncoat_lab::{Verdict, words};
use yew::prelude::*;

use super::chart::{Chart, Overlays, Subject};
use super::running::{Order, Phase, Runner, Snapshot};
use super::watch::Watch;

/// The results of `runner`, between `heading` and `actions`. `longer` is offered once it is done.
pub fn results(
    runner: &Runner,
    watched: &UseStateHandle<usize>,
    overlays: Overlays,
    heading: Html,
    longer: Html,
    actions: Html,
) -> Html {
    let snapshot = runner.snapshot();
    let Snapshot { report, phase, played, total, .. } = &snapshot;
    let button = |label: &'static str, order: Order| html! { <button onclick={runner.orders().reform(move |_| order)}>{ label }</button> };
    let (state, buttons) = match phase {
        Phase::Running => {
            ("running", vec![button("Pause", Order::Pause), button("Stop", Order::Stop)])
        }
        Phase::Paused => {
            ("paused", vec![button("Resume", Order::Resume), button("Stop", Order::Stop)])
        }
        Phase::Stopped => ("done", vec![button("Continue", Order::Resume)]),
        Phase::Done => ("done", vec![longer]),
        Phase::Failed(_) => ("error", vec![]),
    };
    let verdict = match report.verdict() {
        Some(Verdict::Agrees) => "agrees",
        Some(Verdict::Differs) => "differs",
        Some(Verdict::TooFew) | None => "unsure",
    };
    let learns = report.has_learners();
    let (choose, shown) = (watched.setter(), report.clone());
    let on_pick = Callback::from(move |label: String| {
        shown
            .rows
            .iter()
            .position(|row| row.label == label)
            .into_iter()
            .for_each(|row| choose.set(row));
        super::browser::focus("watch-win");
    });
    let chart = |subject: Subject| html! { <Chart report={report.clone()} overlays={overlays.clone()} {subject} on_pick={&on_pick} /> };
    html! {
        <section class="results panel" aria-label="Results" data-state={state}>
            { heading }
            { chart(if learns { Subject::Curves } else { Subject::Points }) }
            <div class="status">
                <progress aria-label="Games played" value={played.to_string()} max={total.to_string()} />
                <span>{ progress(&snapshot) }</span>
                { for buttons }
            </div>
            if let Phase::Failed(why) = phase {
                <div class="alert" role="alert">
                    <p>{ format!("{why}{}", if *played > 0 { " The results so far are kept." } else { "" }) }</p>
                    { button("Retry", Order::Resume) }
                </div>
            }
            // Busy while running, so that a screen reader says the finding once, at the end.
            <div class="findings" aria-live="polite" aria-busy={(state == "running").to_string()}>
                if let Some(finding) = &report.finding {
                    <p class="finding">{ finding.to_string() }</p>
                    if let Some(message) = report.verdict_message() {
                        <p class={classes!("verdict", verdict)}>{ message.to_string() }</p>
                    }
                }
            </div>
            if learns {
                { chart(Subject::Points) }
            }
            <Watch report={report.clone()} chosen={watched.clone()} />
            { actions }
        </section>
    }
}

fn progress(snapshot: &Snapshot) -> String {
    let Snapshot { played, total, seconds, .. } = *snapshot;
    let share = format!("{} of {} games", words::count(played), words::count(total));
    match snapshot.phase {
        Phase::Running if played == 0 => "Dealing the first games…".to_owned(),
        Phase::Running => format!(
            "{share}, {} left",
            duration((seconds * (total - played) as f64 / played as f64).ceil())
        ),
        Phase::Paused => format!("Paused at {share}"),
        Phase::Stopped | Phase::Failed(_) => format!("Stopped at {share}"),
        Phase::Done => format!("{} games played in {}", words::count(total), duration(seconds)),
    }
}

fn duration(seconds: f64) -> String {
    match seconds {
        ..10.0 => format!("{} s", ((seconds * 10.0).round() / 10.0).max(0.1)),
        ..100.0 => format!("{} s", seconds.round()),
        ..6000.0 => format!("{} min", (seconds / 60.0).round()),
        _ => format!("{} h", (seconds / 3600.0).round()),
    }
}
