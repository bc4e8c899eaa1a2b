//! The names of the files that the reader downloads.

use turncoat_lab::Experiment;

/// The most characters in a file's name before its extension.
const STEM_CHARS: usize = 60;

/// Names the files of `experiment` after the built-in one that it is, or else after its heading.
pub fn file_stem(experiment: &Experiment) -> String {
    if let Some(name) = experiment.origin()
        && experiment.changed_original().is_none()
        && experiment.own_title().is_none()
    {
        return name.to_owned();
    }
    let heading: String = experiment.heading().to_lowercase().chars().take(STEM_CHARS).collect();
    let words = heading.split(|letter: char| !letter.is_alphanumeric());
    let words: Vec<&str> = words.filter(|word| !word.is_empty()).collect();
    if words.is_empty() { "experiment".to_owned() } else { words.join("-") }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::registry::registry;

    #[test]
    fn a_file_is_named_after_a_built_in_experiment_or_else_after_the_title() {
        for (link, stem) in [
            ("raiders-accuracy?games=10", "raiders-accuracy"),
            ("raiders-accuracy?title=Class%203B:%20who%20wins?", "class-3b-who-wins"),
            ("custom?game=raiders&title=../占い師は2人？", "占い師は2人"),
            ("custom?game=raiders&title=???", "experiment"),
        ] {
            let experiment = registry().open_link(&format!("#/experiment/{link}")).unwrap();
            assert_eq!(file_stem(&experiment), stem);
        }
    }
}
