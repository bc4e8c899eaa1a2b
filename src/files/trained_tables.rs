//! The trained tables that the reader has opened. They last as long as the page, and are sent nowhere.

use std::cell::RefCell;
use std::collections::BTreeMap;

use turncoat_core::Message;
use turncoat_core::setting::Kind;
use turncoat_lab::saved::Saved;
use turncoat_lab::schema::Field;
use turncoat_lab::{Entry, Experiment, Plan, Problem};

use crate::registry::registry;

thread_local! {
    /// The opened tables, by the names of their files.
    static OPENED: RefCell<BTreeMap<String, Saved>> = RefCell::default();
}

/// Keeps `table`, and returns the experiment to show it in. That is the `current` experiment if it
/// has a setting for such a table, and otherwise a new one.
pub fn seat(name: &str, table: Saved, current: Option<&Experiment>) -> Result<Experiment, Problem> {
    let experiment = if let Some(current) = current
        && let Some(field) = field_for(&table, current)
    {
        current.amended(&[Entry::new(&field.key, name)])?
    } else {
        registry().experiment_for_table(&table, name)?
    };
    // Attaching the table checks that it fits the seat.
    experiment.plan().attach(name, table.clone())?;
    OPENED.with_borrow_mut(|opened| opened.insert(name.to_owned(), table));
    Ok(experiment)
}

/// The setting of `experiment` that should name `table`. One whose file is missing comes first.
fn field_for<'a>(table: &Saved, experiment: &'a Experiment) -> Option<&'a Field> {
    let takes_table = |field: &&Field| {
        field.setting.kind == Kind::File && field.key.contains("estimator") == table.has_models()
    };
    let fields: Vec<&Field> = experiment.open_fields().filter(takes_table).collect();
    let missing = with_opened(experiment).ok().and_then(|plan| plan.missing_table());
    let is_missing =
        |field: &&Field| experiment.value(&field.key).map(ToString::to_string) == missing;
    fields.iter().copied().find(is_missing).or(fields.first().copied())
}

/// The plan of `experiment`, with opened tables attached until it lacks none or an unopened one.
fn with_opened(experiment: &Experiment) -> Result<Plan, Message> {
    let mut plan = experiment.plan();
    while let Some(name) = plan.missing_table()
        && let Some(table) = OPENED.with_borrow(|opened| opened.get(&name).cloned())
    {
        plan.attach(&name, table)?;
    }
    Ok(plan)
}

/// The plan of `experiment` with every table that it names. The error says which one it lacks.
pub fn plan_of(experiment: &Experiment) -> Result<Plan, Message> {
    let plan = with_opened(experiment)?;
    if let Some(name) = plan.missing_table() {
        // Asking for the missing table gives the message that explains it.
        plan.table(&name)?;
    }
    Ok(plan)
}
