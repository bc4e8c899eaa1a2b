//! Writes the list that `src/catalogue.rs` includes, with an item for each built-in experiment.

use std::error::Error;
use std::path::PathBuf;
use std::{env, fs};

use toml::de::DeTable;

/// Writes the listings of the experiments with these `names`.
pub fn write(names: &[String]) -> Result<(), Box<dyn Error>> {
    let mut list = String::new();
    for name in names {
        let text = fs::read_to_string(format!("experiments/{name}.toml"))?;
        let table = DeTable::parse(&text).map_err(|why| format!("{name}.toml: {why}"))?;
        let lines = super::lines_of_table("", table.get_ref());
        let game = value_of(&lines, "game").unwrap_or_default();
        let title = value_of(&lines, "title").unwrap_or(name);
        let about = value_of(&lines, "about").unwrap_or_default();
        let concepts: Vec<&str> = comment(&text, "concepts")
            .map(|concepts| concepts.split(',').map(str::trim).collect())
            .unwrap_or_default();
        let paper = comment(&text, "paper");
        let shape = chart_shape(&lines);
        list += &format!(
            "Listing {{ name: {name:?}, game: {game:?}, title: {title:?}, about: {about:?}, \
             concepts: &{concepts:?}, paper: {paper:?}, shape: ChartShape::{shape} }},\n"
        );
    }
    let output = PathBuf::from(env::var("OUT_DIR")?).join("listings.rs");
    Ok(fs::write(output, format!("&[\n{list}]"))?)
}

/// The value of `key` among `KEY=VALUE` lines.
fn value_of<'a>(lines: &'a str, key: &str) -> Option<&'a str> {
    lines.lines().find_map(|line| line.strip_prefix(key)?.strip_prefix('='))
}

/// What follows `# label:` in the `text` of a file.
fn comment<'a>(text: &'a str, label: &str) -> Option<&'a str> {
    let start = format!("# {label}:");
    text.lines().find_map(|line| line.strip_prefix(&start)).map(str::trim)
}

/// The name of the variant of `ChartShape` for the experiment with these `KEY=VALUE` lines.
fn chart_shape(lines: &str) -> &'static str {
    let has_table = |table: &str| lines.lines().any(|line| line.starts_with(table));
    let sweeps: Vec<&str> = lines.lines().filter(|line| line.starts_with("sweep.")).collect();
    let is_of_numbers = |sweep: &&str| {
        let values = sweep.split_once("=[").map_or("", |(_, values)| values);
        values.starts_with(|first: char| first.is_ascii_digit())
    };
    let has_scale =
        value_of(lines, "along") != Some("arms") && sweeps.first().is_some_and(is_of_numbers);
    match value_of(lines, "chart").unwrap_or("lines") {
        "heatmap" => "Heatmap",
        "gaps" => "Histogram",
        "ranking" => "Ranking",
        "knowledge" => "LineAndPoints",
        "exploitability" => "FallingLine",
        "lines" if has_table("training.") => "LearningCurves",
        "lines" if !has_scale => "Points",
        "lines" if sweeps.len() == 1 && !has_table("arms.") => "Line",
        _ => "Lines",
    }
}
