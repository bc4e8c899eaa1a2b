//! Choosing the x axis and the series, and the values that each takes.

use turncoat_core::setting::{Kind, Value};
use turncoat_core::{text, tr};
use turncoat_lab::schema::Field;
use turncoat_lab::{Axis, Entry};
use yew::prelude::*;

use super::inputs::{Input, Widget};
use super::{Panel, edits};

impl Panel<'_> {
    pub(super) fn sweeps(&self) -> Html {
        let (axes, arms) = (self.experiment.axes().len(), self.experiment.arms());
        let labels: Vec<String> = arms.iter().map(|arm| tr(&arm.label)).collect();
        html! {
            <div>
                <div>{ for (0..axes.max((axes + 1).min(2))).map(|slot| self.sweep(slot)) }</div>
                if !arms.is_empty() {
                    <p class="help">{ text!("This experiment also compares its arms: {arms}.", arms = labels.join("; ")) }</p>
                }
            </div>
        }
    }

    fn sweep(&self, slot: usize) -> Html {
        let (experiment, id) = (self.experiment, format!("axis-{slot}"));
        let axis = experiment.axes().get(slot);
        let fields = experiment.open_fields().map(|field| (field.key.clone(), field.full_title()));
        let options = [(String::new(), text!("Nothing"))].into_iter().chain(fields).collect();
        let on_change =
            self.on(&id, move |experiment, key| edits::choose_axis(experiment, slot, key));
        // Where the arms are the x axis, which then has no title, every sweep makes lines.
        let along_arms = !experiment.axes().is_empty() && experiment.layout().x_title.is_empty();
        let place = slot + usize::from(along_arms);
        let label = tr(["Along the x axis", "A line for each", "And for each"][place.min(2)]);
        html! {
            <div class="control" key={id.clone()}>
                <label for={id.clone()}>{ label }</label>
                <div class="entry">
                    <Input id={id.clone()} widget={Widget::Select(options)} value={axis.map(|axis| axis.key.clone()).unwrap_or_default()} {on_change} answer={self.answer_for(&id)} />
                </div>
                if let Some((axis, field)) = axis.and_then(|axis| Some((axis, experiment.schema().field(&axis.key)?))) {
                    { self.values(&id, axis, field) }
                }
                { self.refusal_for(&id) }
            </div>
        }
    }

    /// Buttons to turn each value on or off or, where there are too many, a list to type.
    fn values(&self, id: &str, axis: &Axis, field: &Field) -> Html {
        let Some(all) = edits::few_values(&field.setting.kind) else {
            let key = format!("sweep.{}", axis.key);
            let id = format!("{id}-values");
            let on_change = self.on(&id, move |_, text| vec![Entry::new(&key, text)]);
            let value = axis.values.iter().map(Value::to_string).collect::<Vec<_>>().join(", ");
            let examples: &[&str] = match field.setting.kind {
                Kind::Whole { .. } => &["1, 2, 5", "5..8", "10..50 step 10"],
                Kind::Number { .. } => &["0.1, 0.5", "0.2..0.3 step 0.025"],
                _ => &["a.csv, b.csv"],
            };
            return html! {
                <>
                    <div class="entry values">
                        <label for={id.clone()}>{ text!("Values") }</label>
                        <Input id={id.clone()} widget={Widget::Text} {value} {on_change} answer={self.answer_for(&id)} described=true />
                    </div>
                    <p class="help examples" id={format!("{id}-help")}>
                        { text!("For example:") }
                        for example in examples { { " " }<code>{ *example }</code> }
                    </p>
                    { self.refusal_for(&id) }
                </>
            };
        };
        let chips = all.iter().map(|value| {
            let on = axis.values.contains(value);
            let values = all.iter().filter(|other| axis.values.contains(other) != (*other == value)).cloned().collect();
            let toggled = Axis { key: axis.key.clone(), values }.entry();
            let onclick = self.on(id, move |_, _| vec![toggled.clone()]).reform(|_| String::new());
            html! { <button aria-pressed={on.to_string()} disabled={on && axis.values.len() == 1} {onclick}>{ field.show(value) }</button> }
        });
        html! { <div class="chips" role="group" aria-label={text!("Values of {setting}", setting = field.title())}>{ for chips }</div> }
    }
}
