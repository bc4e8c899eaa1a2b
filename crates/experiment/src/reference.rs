//! The reference of every setting, as Markdown, written from the declarations.

use turncoat_core::catalog::GameSpec;

use crate::input::allowed;
use crate::schema::Schema;

/// The agents, estimators and settings of `game`.
pub fn markdown(game: &'static GameSpec) -> String {
    let mut text = format!("## {} (`{}`)\n", game.choice.label, game.choice.name);
    for (heading, entries) in [("Agent", game.agents), ("Estimator", game.estimators)] {
        if entries.is_empty() {
            continue;
        }
        text += &format!("\n| {heading} | What it does |\n|---|---|\n");
        for entry in entries {
            let own = game
                .default_estimator_of(entry.choice.name)
                .filter(|_| heading == "Agent")
                .map(|own| format!(" Its estimator is `{own}`."));
            text += &format!(
                "| `{}` | {}{} |\n",
                entry.choice.name,
                entry.help,
                own.unwrap_or_default()
            );
        }
    }
    text += "\n| Key | Allowed | Default | Applies when | Meaning |\n|---|---|---|---|---|\n";
    let mut more_tables = Vec::new();
    for field in Schema::of(game).fields {
        let shown = matches!(
            field.key.split_once('.'),
            None | Some(("rules" | "subject" | "training" | "sets" | "field", _))
        );
        if shown || field.key == "guests.count" {
            let when = field
                .when
                .iter()
                .map(|(key, values)| format!("`{key}` is {}", values.join(" or ")));
            let (kind, help) = (&field.setting.kind, field.setting.help);
            let cells = [
                allowed(kind).to_string(),
                kind.default_value().to_string(),
                when.collect::<Vec<_>>().join("; "),
            ];
            text += &format!("| `{}` | {} | {help} |\n", field.key, cells.join(" | "));
        } else if let Some(table) = field.key.strip_suffix(".agent") {
            more_tables.push(format!("`{table}`"));
        }
    }
    text + &format!(
        "\nThese tables take the subject's keys too, but for `role`, `partners` and learning \
         agents: {}.\n",
        more_tables.join(", ")
    )
}
