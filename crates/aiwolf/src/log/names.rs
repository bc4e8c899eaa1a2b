//! Tells agents' names from characters' names in the status lines.

use turncoat_lab::limits;

/// Who sat in a game's seats.
#[derive(Default)]
pub struct Names {
    /// The name of each seat's agent.
    pub agents: Vec<String>,
    /// The name of each seat's character. The list is empty if the log has no characters.
    pub characters: Vec<String>,
}

impl Names {
    /// Reads the names from `name_fields`, which has the end of each seat's first status line.
    ///
    /// An agent's name may hold a comma, so a comma starts a character's name only if most of the
    /// seats have one.
    pub fn read(name_fields: &[&str]) -> Self {
        let with_character = name_fields.iter().filter(|fields| has_character(fields)).count();
        let has_characters = 2 * with_character > name_fields.len();
        let mut names = Self::default();
        for &fields in name_fields {
            if has_characters {
                let (agent, character) = fields.split_once(',').unwrap_or((fields, ""));
                names.agents.push(shortened(agent));
                names.characters.push(shortened(character));
            } else {
                names.agents.push(shortened(fields));
            }
        }
        names
    }
}

/// Returns whether an agent's name is followed by a character's. In `Smith, J` the space shows that
/// it is not, unless the field before the comma starts with a space too.
fn has_character(name_fields: &str) -> bool {
    let Some((agent, rest)) = name_fields.split_once(',') else { return false };
    agent.starts_with(' ') || !rest.starts_with(' ')
}

/// Trims `name`, and cuts it to the length of a label.
fn shortened(name: &str) -> String {
    name.trim().chars().take(limits::LABEL_CHARS).collect()
}
