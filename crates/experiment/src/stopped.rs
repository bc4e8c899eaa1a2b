//! Marking the export of a run that did not reach its end.

/// `json`, which is an object with at least one member, with `"stopped": true` as its first.
pub fn mark_json(json: &str) -> String {
    json.replacen('{', "{\n  \"stopped\": true,", 1)
}

/// `csv` with a last column, `stopped`, which is `true` in every row.
pub fn mark_csv(csv: &str) -> String {
    let mut marked = String::new();
    let mut cell = ",stopped";
    let mut is_quoted = false;
    for letter in csv.chars() {
        is_quoted ^= letter == '"';
        if letter == '\n' && !is_quoted {
            marked += std::mem::replace(&mut cell, ",true");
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
