//! The trained tables that the user has opened. They last as long as the page, and go nowhere.

use std::cell::RefCell;

use turncoat_core::Message;
use turncoat_core::setting::Kind;
use turncoat_lab::saved::Saved;
use turncoat_lab::{Entry, Experiment, Plan, Problem};

thread_local! {
    static OPENED: RefCell<Vec<(String, Saved)>> = const { RefCell::new(Vec::new()) };
}

/// Keeps `table`, and gives the experiment to show it in: the `current` one if that has a seat for a
/// table, or else one of its own.
pub fn seat(name: &str, table: Saved, current: Option<&Experiment>) -> Result<Experiment, Problem> {
    let waiting = current.and_then(|current| {
        let seats: Vec<_> = current
            .open_fields()
            .filter(|field| {
                field.setting.kind == Kind::File
                    && field.key.contains("estimator") == table.has_models()
            })
            .collect();
        let missing = with_opened(current).ok().and_then(|plan| plan.missing_table());
        let wants = |key: &str| current.value(key).map(ToString::to_string) == missing;
        let field = seats.iter().find(|field| wants(&field.key)).or(seats.first())?;
        Some(current.amended(&[Entry::new(&field.key, name)]))
    });
    let experiment = waiting.unwrap_or_else(|| table.experiment(name))?;
    experiment.plan().attach(name, table.clone())?;
    OPENED.with_borrow_mut(|opened| {
        opened.retain(|(known, _)| known != name);
        opened.push((name.to_owned(), table));
    });
    Ok(experiment)
}

fn with_opened(experiment: &Experiment) -> Result<Plan, Message> {
    let mut plan = experiment.plan();
    OPENED.with_borrow(|opened| {
        while let Some((name, table)) =
            plan.missing_table().and_then(|name| opened.iter().find(|(known, _)| *known == name))
        {
            plan.attach(name, table.clone())?;
        }
        Ok(plan)
    })
}

/// The plan of `experiment` with the tables that it names, or which one it lacks.
pub fn plan_of(experiment: &Experiment) -> Result<Plan, Message> {
    let plan = with_opened(experiment)?;
    plan.missing_table().map(|name| plan.table(&name)).transpose()?;
    Ok(plan)
}
