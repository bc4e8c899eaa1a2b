//! "How many games do I need?", for any of an experiment's comparisons.

use std::rc::Rc;

use turncoat_core::text;
use turncoat_lab::{Entry, Experiment, Report, limits, words};
use yew::prelude::*;

use crate::browser::window;
use crate::components::controls::{Input, Widget};

#[derive(Properties, PartialEq)]
pub struct Props {
    pub report: Rc<Report>,
    pub on_change: Callback<Experiment>,
}

#[component]
pub fn SampleSize(props: &Props) -> Html {
    let report = &props.report;
    let (chosen, asked) = (use_state(|| 0.0), use_state(|| 0.0));
    let compared: Vec<(usize, usize)> = report
        .rows
        .iter()
        .enumerate()
        .filter_map(|(at, row)| Some((at, row.comparison?.against)))
        .collect();
    let Some(&(at, against)) =
        compared.iter().find(|(at, _)| *at == *chosen as usize).or(compared.first())
    else {
        return Html::default();
    };
    let options = compared.iter().map(|&(at, against)| {
        (
            at.to_string(),
            text!(
                "{first} against {second}",
                first = report.rows[at].label,
                second = report.rows[against].label
            ),
        )
    });

    // Until the reader picks a gap: the published one, or else one point.
    let published = report.rows[at]
        .paper
        .zip(report.rows[against].paper)
        .map(|(ours, theirs)| ours.win_rate.value - theirs.win_rate.value);
    let usual = published.map_or(1.0, |gap| ((gap.abs() * 1000.0).round() / 10.0).clamp(0.1, 10.0));
    let points: f64 = if *asked > 0.0 { *asked } else { usual };
    let needs = report.needs(at, Some((points / 100.0).copysign(published.unwrap_or(1.0))));
    let answer = needs.map(|needs| {
        let [here, apart] = [needs.here, needs.apart].map(words::about);
        match report.has_learners() {
            true => text!(
                "About {here} games for each point, with the training runs raised in step. With \
                 every game dealt apart, it would take {apart}.",
                here,
                apart
            ),
            false => text!(
                "About {here} games for each point. With every game dealt apart, it would take \
                 {apart}.",
                here,
                apart
            ),
        }
    });
    let no_answer = match report.finding {
        None => text!("Waiting for the first games…"),
        Some(_) => text!("This takes at least two training runs or two whole sets to work out."),
    };
    let (experiment, on_change) = (report.clone(), props.on_change.clone());
    let games = needs
        .map(|needs| words::round_up(needs.here))
        .filter(|&games| games <= limits::GAMES && !report.has_learners());
    let refusal = use_state(String::new);
    let refuse = refusal.setter();
    let onclick = move |_| {
        let changed = experiment.experiment.amended(&[Entry::new("games", games.unwrap_or(1))]);
        refuse.set(
            changed
                .map(|changed| {
                    on_change.emit(changed);
                    window().scroll_to_with_x_and_y(0.0, 0.0);
                })
                .err()
                .map(|why| why.to_string())
                .unwrap_or_default(),
        );
    };
    let keep = |state: &UseStateHandle<f64>| {
        let state = state.setter();
        Callback::from(move |text: String| state.set(text.parse().unwrap_or(0.0)))
    };
    html! {
        <details class="power">
            <summary>{ text!("How many games do I need?") }</summary>
            <div class="entry">
                <label for="compared">{ text!("Comparing") }</label>
                <Input
                    id="compared"
                    widget={Widget::Select(options.collect())}
                    value={at.to_string()}
                    on_change={keep(&chosen)}
                />
            </div>
            <div class="entry">
                <label for="gap">
                    { text!("To find a true gap of {points} points", points = words::points(points / 100.0)) }
                </label>
                <Input
                    id="gap"
                    widget={Widget::Slider([0.1, 10.0, 0.1])}
                    value={points.to_string()}
                    on_change={keep(&asked)}
                    on_drag={keep(&asked)}
                />
            </div>
            <p class="finding">
                { answer.unwrap_or(no_answer) }
            </p>
            <p class="help">
                { text!("That gives four chances in five of a clear result. Half the gap takes four times the games.") }
            </p>
            if games.is_some() {
                <p><button {onclick}>{ text!("Run that many") }</button>{ " " }{ &*refusal }</p>
            }
        </details>
    }
}
