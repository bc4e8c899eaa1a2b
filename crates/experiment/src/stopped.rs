//! Marking the export of a run that did not reach its end.

/// Adds `"stopped": true` as the first member of `json`, which is an object with at least one
/// member.
pub fn mark_json(json: &str) -> String {
    json.replacen('{', "{\n  \"stopped\": true,", 1)
}

/// Adds a last column to `csv`. It is called `stopped`, and is `true` in every row.
pub fn mark_csv(csv: &str) -> String {
    let mut marked = String::new();
    let mut is_header = true;
    let mut is_quoted = false;
    for letter in csv.chars() {
        if letter == '"' {
            is_quoted = !is_quoted;
        } else if letter == '\n' && !is_quoted {
            marked += if is_header { ",stopped" } else { ",true" };
            is_header = false;
        }
        marked.push(letter);
    }
    marked
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_line_break_within_a_cell_does_not_end_its_row() {
        let marked = super::mark_csv("a,b\n\"x\n\"\"y\",2\n");
        assert_eq!(marked, "a,b,stopped\n\"x\n\"\"y\",2,true\n");
    }
}
