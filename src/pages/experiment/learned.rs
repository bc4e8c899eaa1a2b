//! What a learner learned: its most visited states, its curve in numbers, and its table as a file.

use std::error::Error;
use std::rc::Rc;

use turncoat_core::text;
use turncoat_lab::{Experiment, Job, Report, Training, saved, words};
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use super::learned_state::LearnedState;
use crate::browser;
use crate::components::controls::{Input, Widget};
use crate::files::trained_tables;
use crate::workers::play_job;

/// The settings whose values make up a saved table's name. The name must say what the table is
/// for, since a link that needs the table can give nothing else.
const FILE_NAME_KEYS: [&str; 5] =
    ["subject.agent", "subject.role", "rules.players", "subject.exploration", "seed"];

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The results so far.
    pub report: Rc<Report>,
}

/// A point whose subject is trained.
struct Learner<'a> {
    /// The place of the point among the report's rows.
    point: usize,
    /// How its training has gone.
    training: &'a Training,
}

/// A menu of the report's learners, and what the chosen one has learned.
#[component]
pub fn Learned(Props { report }: &Props) -> Html {
    let chosen_point = use_state(|| 0);
    let notice = use_state(String::new);
    let rows = report.rows.iter().enumerate();
    let learners: Vec<Learner<'_>> = rows
        .filter_map(|(point, row)| Some(Learner { point, training: row.training.as_ref()? }))
        .collect();
    let chosen = learners.iter().find(|learner| learner.point == *chosen_point);
    let Some(&Learner { point, training }) = chosen.or(learners.first()) else {
        return Html::default();
    };

    let options = learners
        .iter()
        .map(|learner| (learner.point.to_string(), report.rows[learner.point].label.clone()))
        .collect();
    let on_change = move |point: String| chosen_point.set(point.parse().unwrap_or(0));
    let on_save = {
        let notice = notice.setter();
        let report = report.clone();
        move |_| {
            notice.set(text!("Training the first run again, to save its table…"));
            let notice = notice.clone();
            let report = report.clone();
            spawn_local(async move {
                notice.set(match save_table(&report.experiment, point).await {
                    Ok(name) => text!("Saved as {name}. “Open a file” seats it in a game.", name),
                    Err(why) => why.to_string(),
                });
            });
        }
    };
    let legend = training.learned.first().map(|state| &state.sketch.key);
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
                <button onclick={on_save}>{ text!("Save table") }</button>
            </div>
            <p class="notice" aria-live="polite">{ &*notice }</p>
            <p class="muted">
                { describe_table(training) }
                { " " }
                { for legend }
            </p>
            <ul class="states">
                for state in &training.learned {
                    <LearnedState state={state.clone()} />
                }
            </ul>
            <details>
                <summary>{ text!("Its curve in numbers") }</summary>
                <table>
                    <tbody>
                        <tr>
                            <th class="number">{ text!("Training games") }</th>
                            <th class="number">{ text!("Won so far") }</th>
                            <th class="number">{ text!("Lowest to highest run") }</th>
                        </tr>
                        for (games, rate) in training.curve.iter().copied() {
                            <tr>
                                <td class="number">{ words::count(games.into()) }</td>
                                <td class="number">{ words::percent(rate.value) }</td>
                                <td class="number">{ words::span(rate) }</td>
                            </tr>
                        }
                    </tbody>
                </table>
            </details>
        </section>
    }
}

/// The sentences that introduce the learner's states.
fn describe_table(training: &Training) -> String {
    if training.runs == 0 {
        return text!("Its states appear when the first run ends.");
    }
    text!(
        "Its table holds about {states} states, of at most {most}. These are the ones met most in \
         the first run, with each action's value: 100 is a sure win.",
        states = words::count(training.states.round() as u64),
        most = words::count(training.most_states),
    )
}

/// Trains the first run of `point` again, has the browser save its table, and gives the file name.
async fn save_table(experiment: &Experiment, point: usize) -> Result<String, Box<dyn Error>> {
    let batch = play_job(trained_tables::plan_of(experiment)?, Job::Table(point)).await?;
    let rows = batch.into_table().unwrap_or_default();
    let name = file_name(experiment, point);
    let text = saved::write(experiment, point, &rows);
    browser::offer(&name, &text).map_err(|error| browser::describe(&error))?;
    Ok(name)
}

fn file_name(experiment: &Experiment, point: usize) -> String {
    let settings = &experiment.points()[point].settings;
    let values = FILE_NAME_KEYS.iter().filter_map(|&key| settings.get(key));
    let words: Vec<String> = values.map(ToString::to_string).collect();
    format!("{}.csv", words.join("-"))
}
