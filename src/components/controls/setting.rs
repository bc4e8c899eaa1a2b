//! The control for one setting.

use turncoat_core::setting::{Kind, Value};
use turncoat_core::{text, tr};
use turncoat_lab::schema::Field;
use turncoat_lab::{Entry, words};
use yew::prelude::*;

use super::Panel;
use super::inputs::{Answer, Input, Widget};
use crate::browser;

/// Past this many steps, a slider can't be set exactly.
const MOST_STEPS: f64 = 100.0;

/// The steps for a slider whose value, from a link or a file, lies between its usual ones.
const FINER_STEPS: [f64; 4] = [0.1, 0.01, 0.001, 0.0001];

/// A control for a setting of this `kind` that can show `value` exactly.
fn widget(kind: &Kind, value: &Value) -> Widget {
    match *kind {
        Kind::Flag { .. } => Widget::Checkbox,
        Kind::Choice { ref options, .. } => Widget::Select(
            options.iter().map(|option| (option.name.to_owned(), tr(option.label))).collect(),
        ),
        Kind::Whole { min, max, .. } if (max - min) as f64 <= MOST_STEPS => {
            Widget::Slider([min as f64, max as f64, 1.0])
        }
        Kind::Number { min, max, step, .. } if max - min <= MOST_STEPS * step => {
            let fits = |step: &f64| {
                let steps = (value.as_f64().unwrap_or(min) - min) / step;
                (steps - steps.round()).abs() < 1e-9
            };
            let finer = FINER_STEPS.into_iter().filter(|&finer| finer < step);
            let step = [step].into_iter().chain(finer).find(fits);
            step.map_or(Widget::Text, |step| Widget::Slider([min, max, step]))
        }
        Kind::Whole { .. } | Kind::Number { .. } | Kind::File | Kind::Script => Widget::Text,
    }
}

impl Panel<'_> {
    pub(super) fn setting(&self, field: &Field, label: &str) -> Html {
        let Some(value) = self.experiment.value(&field.key).cloned() else {
            return Html::default();
        };
        let key = field.key.clone();
        let on_change = self.on(&field.key, move |_, text| vec![Entry::new(&key, text)]);
        let help =
            tr(self.experiment.schema().help_for(field, &value).unwrap_or(field.setting.help));
        html! {
            <Setting
                key={field.key.clone()}
                field={field.clone()}
                label={label.to_owned()}
                {value}
                {help}
                {on_change}
                answer={self.answer_for(&field.key)}
            >
                { self.other_values(field) }
                { self.warning_for(&field.key) }
                { self.refusal_for(&field.key) }
            </Setting>
        }
    }

    /// A default may depend on what is swept or compared, and the control shows only the first.
    fn other_values(&self, field: &Field) -> Html {
        let points = self.experiment.points().iter();
        let open = points.filter(|point| !point.varied.contains_key(&field.key));
        let mut values: Vec<String> = Vec::new();
        for value in open.filter_map(|point| point.settings.get(&field.key)) {
            let value = field.show(value);
            values.extend((!values.contains(&value)).then_some(value));
        }
        html! {
            if values.len() > 1 {
                <p class="help">
                    { text!("Until you set it, it differs from point to point: {values}.", values = values.join("; ")) }
                </p>
            }
        }
    }
}

#[derive(Properties, PartialEq)]
struct Props {
    field: Field,
    label: AttrValue,
    value: Value,
    help: AttrValue,
    on_change: Callback<String>,
    answer: Answer,
    children: Html,
}

#[component]
fn Setting(props: &Props) -> Html {
    let Props { field, value, on_change, .. } = props;
    let dragged = use_state_eq(|| None::<f64>);
    let (release, drag) = (dragged.setter(), dragged.setter());
    use_effect_with((value.clone(), props.answer), move |_| release.set(None));

    let widget = widget(&field.setting.kind, value);
    let reading = matches!(widget, Widget::Slider(_))
        .then(|| field.show(&dragged.map_or_else(|| value.clone(), Value::Number)));
    let text = match (value, &widget) {
        (&Value::Whole(count), Widget::Text) if field.key != "seed" => words::count(count),
        _ => value.to_string(),
    };
    let on_drag = if reading.is_some() {
        Callback::from(move |text: String| drag.set(text.parse().ok()))
    } else {
        Callback::noop()
    };
    // Six digits can be read out to a class.
    let new_seed = on_change
        .filter_reform(|_| getrandom::u32().ok().map(|fresh| (fresh % 1_000_000).to_string()));
    let new_seed = move |event: MouseEvent| {
        new_seed.emit(event);
    };
    html! {
        <div class={classes!("control", (widget == Widget::Checkbox).then_some("flag"))}>
            <label for={field.key.clone()}>{ &props.label }</label>
            if let Some(reading) = reading { <span class="reading-out">{ reading }</span> }
            <div class="entry">
                <Input
                    id={field.key.clone()}
                    {widget}
                    value={text}
                    {on_change}
                    {on_drag}
                    answer={props.answer}
                    described=true
                />
                if field.setting.kind == Kind::File {
                    <button onclick={|_| { browser::click("open-file"); }}>
                        { text!("Choose…") }
                    </button>
                }
                if field.key == "seed" {
                    <button onclick={new_seed}>{ text!("New seed") }</button>
                }
            </div>
            <p class="help" id={format!("{}-help", field.key)}>{ &props.help }</p>
            { props.children.clone() }
        </div>
    }
}
