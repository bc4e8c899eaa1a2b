//! The reference of every setting, as Markdown, written from the declarations.

use turncoat_core::catalog::{Entry, GameSpec};

use crate::input::allowed;
use crate::schema::{Field, Schema};

/// Returns the reference of the agents, estimators and settings of `game`.
pub fn markdown(game: &'static GameSpec) -> String {
    let mut text = format!("## {} (`{}`)\n", game.choice.label, game.choice.name);
    text += &entry_table("Agent", game.agents, |name| game.default_estimator_of(name));
    text += &entry_table("Estimator", game.estimators, |_| None);
    text += &settings_table(&Schema::of(game));
    text
}

/// Lists agents or estimators under `heading`, each with the estimator that `estimator_of` gives
/// it.
fn entry_table(
    heading: &str,
    entries: &[Entry],
    estimator_of: impl Fn(&str) -> Option<&'static str>,
) -> String {
    if entries.is_empty() {
        return String::new();
    }
    let mut text = format!("\n| {heading} | What it does |\n|---|---|\n");
    for entry in entries {
        let name = entry.choice.name;
        let estimator = estimator_of(name).map(|own| format!(" Its estimator is `{own}`."));
        text += &format!("| `{name}` | {}{} |\n", entry.help, estimator.unwrap_or_default());
    }
    text
}

/// Lists the settings. The tables that only repeat the subject's keys are named at the end.
fn settings_table(schema: &Schema) -> String {
    let mut text =
        "\n| Key | Allowed | Default | Applies when | Meaning |\n|---|---|---|---|---|\n"
            .to_owned();
    let mut repeating_tables = Vec::new();
    for field in &schema.fields {
        let is_listed = matches!(
            field.key.split_once('.'),
            None | Some(
                ("rules" | "subject" | "training" | "sets" | "field", _) | ("guests", "count")
            )
        );
        if is_listed {
            text += &setting_row(field);
        } else if let Some(table) = field.key.strip_suffix(".agent") {
            repeating_tables.push(format!("`{table}`"));
        }
    }
    text += &format!(
        "\nThese tables take the subject's keys too, but for `role`, `partners` and learning \
         agents: {}.\n",
        repeating_tables.join(", ")
    );
    text
}

fn setting_row(field: &Field) -> String {
    let conditions: Vec<String> = field
        .when
        .iter()
        .map(|(key, values)| format!("`{key}` is {}", values.join(" or ")))
        .collect();
    format!(
        "| `{key}` | {allowed} | {default} | {conditions} | {help} |\n",
        key = field.key,
        allowed = allowed(&field.setting.kind),
        default = field.setting.kind.default_value(),
        conditions = conditions.join("; "),
        help = field.setting.help,
    )
}
