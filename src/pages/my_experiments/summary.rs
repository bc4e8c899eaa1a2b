//! What a saved experiment plays, and what it measured.

use gloo_timers::callback::Timeout;
use turncoat_classroom::storage::{Measurement, PointRate};
use turncoat_core::stats::Estimate;
use turncoat_core::text;
use turncoat_lab::{Report, words};
use yew::prelude::*;

use super::list::Item;
use crate::browser::root_attribute;
use crate::registry::registry;

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The experiment to sum up.
    pub item: Item,
}

/// The words that only an opened experiment has, in the reader's language.
struct Description {
    heading: String,
    setup: String,
    /// Whose win rate is measured.
    measure: String,
    /// The setting that is varied. It is empty if none is.
    x_title: String,
    /// The label of each point.
    labels: Vec<String>,
}

/// A link, and what came of opening it.
struct Opened {
    link: String,
    /// The experiment's words, or why it can't be opened.
    description: Result<Description, String>,
}

/// The experiment's own title if its name is another, its setup, and its result.
#[component]
pub fn Summary(Props { item }: &Props) -> Html {
    let link = &item.experiment.link;
    let opened = use_state(|| None::<Opened>);
    let setter = opened.setter();
    // Each experiment is opened in a task of its own, so that a long list never holds the page up.
    use_effect_with(link.clone(), move |link| {
        let link = link.clone();
        let task = Timeout::new(0, move || {
            setter.set(Some(Opened { description: describe(&link), link }))
        });
        move || drop(task)
    });

    let description = match opened.as_ref().filter(|opened| opened.link == *link) {
        None => return Html::default(),
        Some(Opened { description: Err(why), .. }) => {
            return html! { <p class="warning">{ text!("It can't be opened. {why}", why) }</p> };
        }
        Some(Opened { description: Ok(description), .. }) => description,
    };
    let result = match item.details.as_ref().map(|details| &details.result) {
        Some(Some(measurement)) => result(measurement, description),
        Some(None) => html! { <p class="muted">{ text!("It has not been run yet.") }</p> },
        None => html! {
            <p class="muted">{ text!("No result was saved with it. Open it to run it.") }</p>
        },
    };
    html! {
        <>
            <p class="saved-setup">
                if description.heading != item.experiment.name {
                    <strong>{ &description.heading }</strong>
                }
                { &description.setup }
            </p>
            { result }
        </>
    }
}

fn describe(link: &str) -> Result<Description, String> {
    let experiment = registry().open_link(link).map_err(|problem| problem.to_string())?;
    let heading = experiment.heading();
    let setup = experiment.setup().join(" ");
    let labels = experiment.points().iter().map(|point| point.label.clone()).collect();
    let x_title = experiment.layout().x_title.clone();
    let report = Report { experiment, rows: Vec::new(), finding: None, luck: None };
    Ok(Description { heading, setup, measure: report.measure().to_string(), x_title, labels })
}

/// The win rates with their games, and the finding if it is in the reader's language.
fn result(measurement: &Measurement, description: &Description) -> Html {
    let measure = &description.measure;
    let games = words::count(measurement.games);
    let mut caption = vec![text!("{measure}, from {games} games in all.", measure, games)];
    if !description.x_title.is_empty() {
        caption.push(text!("The rows differ in “{setting}”.", setting = description.x_title));
    }
    if measurement.points > measurement.rates.len() {
        let count = measurement.points;
        caption.push(text!("These are the lowest and the highest of {count} results.", count));
    }
    if !measurement.complete {
        caption.push(text!("The run was stopped before its end."));
    }
    let is_in_own_language = measurement.language == root_attribute("lang");
    let rates = measurement.rates.iter().take(Measurement::MOST_RATES);
    html! {
        <div class="saved-result">
            if let Some(finding) = measurement.finding.as_ref().filter(|_| is_in_own_language) {
                <p class="saved-finding">{ finding }</p>
            }
            <dl>{ for rates.filter_map(|rate| bar(rate, &description.labels)) }</dl>
            <p class="help">
                { caption.join(" ") }
                { " " }
                { text!("The 95% intervals are in brackets.") }
            </p>
        </div>
    }
}

/// One win rate, as a number and as a bar. There is none if the experiment has no such point.
fn bar(rate: &PointRate, labels: &[String]) -> Option<Html> {
    let label = labels.get(rate.point)?;
    let interval = Estimate { value: rate.win_rate, low: rate.ci_low, high: rate.ci_high };
    let style = format!("--share:{}%", 100.0 * rate.win_rate.clamp(0.0, 1.0));
    Some(html! {
        <>
            <dt>{ label }</dt>
            <dd {style}>
                <strong>{ words::percent(rate.win_rate) }</strong>
                <span>{ format!(" ({})", words::span(interval)) }</span>
            </dd>
        </>
    })
}
