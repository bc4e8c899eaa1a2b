//! What a learner learned: its most visited states, its curve in numbers, and its table as a file.

use std::error::Error;
use std::rc::Rc;

use turncoat_core::learning::Cell;
use turncoat_core::{text, tr};
use turncoat_lab::{Experiment, Job, Report, Training, saved, words};
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use crate::browser;
use crate::components::controls::{Input, Widget};
use crate::files::trained_tables;
use crate::workers::play_job;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub report: Rc<Report>,
}

#[component]
pub fn Learned(props: &Props) -> Html {
    let report = &props.report;
    let (chosen, notice) = (use_state(|| 0), use_state(String::new));
    let learners: Vec<(usize, &Training)> = report
        .rows
        .iter()
        .enumerate()
        .filter_map(|(at, row)| Some((at, row.training.as_ref()?)))
        .collect();
    let Some(&(point, training)) =
        learners.iter().find(|(at, _)| *at == *chosen).or(learners.first())
    else {
        return Html::default();
    };

    let (tell, experiment) = (notice.setter(), report.experiment.clone());
    let name = file_name(report, point);
    let download = move |_| {
        tell.set(text!("Training the first run again, to save its table…"));
        let (tell, experiment, name) = (tell.clone(), experiment.clone(), name.clone());
        spawn_local(async move {
            let failure = save(&experiment, point, &name).await.err();
            tell.set(failure.map_or_else(
                || text!("Saved as {name}. “Open a file” seats it in a game.", name),
                |why| why.to_string(),
            ));
        });
    };
    let options =
        learners.iter().map(|&(at, _)| (at.to_string(), report.rows[at].label.clone())).collect();
    let on_change = Callback::from(move |at: String| chosen.set(at.parse().unwrap_or(0)));
    let size = match training.runs {
        0 => text!("Its states appear when the first run ends."),
        _ => text!(
            "Its table holds about {states} states, of at most {most}. These are the ones met \
             most in the first run, with each action's value: 100 is a sure win.",
            states = words::count(training.states.round() as u64),
            most = words::count(training.most_states),
        ),
    };
    html! {
        <section class="learned">
            <h2>{ text!("What was learned") }</h2>
            <div class="entry">
                <label for="learner">{ text!("Learner") }</label>
                <Input
                    id="learner"
                    widget={Widget::Select(options)}
                    value={point.to_string()}
                    {on_change}
                />
                <button onclick={download}>{ text!("Save table") }</button>
            </div>
            <p class="notice" aria-live="polite">{ &*notice }</p>
            <p class="muted">
                { size }
                { " " }
                { for training.learned.first().map(|first| &first.sketch.key) }
            </p>
            <ul class="states">{ for training.learned.iter().map(state) }</ul>
            <details>
                <summary>{ text!("Its curve in numbers") }</summary>
                { curve(training) }
            </details>
        </section>
    }
}

async fn save(experiment: &Experiment, point: usize, name: &str) -> Result<(), Box<dyn Error>> {
    let batch = play_job(trained_tables::plan_of(experiment)?, Job::Table(point)).await?;
    let rows = batch.into_table().unwrap_or_default();
    Ok(browser::offer(name, &saved::write(experiment, point, &rows))
        .map_err(|error| browser::describe(&error))?)
}

/// Says what the table is for, since a link that needs it can only give its name.
fn file_name(report: &Report, point: usize) -> String {
    let settings = &report.experiment.points()[point].settings;
    let keys = ["subject.agent", "subject.role", "rules.players", "subject.exploration", "seed"];
    format!(
        "{}.csv",
        keys.iter()
            .filter_map(|&key| settings.get(key))
            .map(ToString::to_string)
            .collect::<Vec<_>>()
            .join("-")
    )
}

fn state(learned: &turncoat_lab::Learned) -> Html {
    let (sketch, values) = (&learned.sketch, &learned.values);
    let cell = |cell: &Cell| match cell {
        Cell::Heading(text) if !text.is_empty() => html! { <th>{ text }</th> },
        Cell::Heading(_) => html! { <td class="corner" /> },
        Cell::Plain(text) => html! { <td>{ text }</td> },
        Cell::Good(text) => html! { <td class="good">{ text }</td> },
        Cell::Bad(text) => html! { <td class="bad">{ text }</td> },
    };
    let best = values.q.into_iter().fold(0.0, f64::max);
    let actions =
        sketch.actions.iter().zip(values.q).zip(values.visits).map(|((name, q), visits)| {
            html! {
                <li
                    class={classes!((q == best && visits > 0).then_some("best"))}
                    style={format!("--q:{q}%")}
                    title={text!("Tried {count} times", count = words::count(visits.into()))}
                >
                    <span>{ name }</span>
                    <span>{ if visits > 0 { q.round().to_string() } else { "–".to_owned() } }</span>
                </li>
            }
        });
    html! {
        <li class="panel">
            <h3>{ &sketch.title }</h3>
            <p class="help">
                { text!("Met {count} times", count = words::count(values.total_visits())) }
            </p>
            <table class="sketch">
                <tbody>
                    { for sketch.grid.iter().map(|row| html! { <tr>{ for row.iter().map(cell) }</tr> }) }
                </tbody>
            </table>
            <ul class="values">{ for actions }</ul>
        </li>
    }
}

fn curve(training: &Training) -> Html {
    let row = |tag: &'static str, cells: [String; 3]| {
        html! {
            <tr>{ for cells.map(|cell| html! { <@{tag} class="number">{ cell }</@> }) }</tr>
        }
    };
    let steps = training.curve.iter().map(|&(games, rate)| {
        row("td", [words::count(games.into()), words::percent(rate.value), words::span(rate)])
    });
    html! {
        <table>
            <tbody>
                { row("th", ["Training games", "Won so far", "Lowest to highest run"].map(tr)) }
                { for steps }
            </tbody>
        </table>
    }
}
