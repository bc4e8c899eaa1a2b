//! Which experiments the reader has asked for, and how the address says so.

use turncoat_core::tr;
use turncoat_lab::catalogue::Listing;
use turncoat_lab::claims::Paper;

use super::concepts::Concept;
use super::games::{ALL_GAMES, game_label, games};

/// The most characters of a search that are kept.
pub const SEARCH_CHARS: usize = 100;

/// What an experiment must have to be shown. The default shows them all.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Filter {
    /// The name of a game that it is played on.
    pub game: Option<&'static str>,
    /// An idea that it illustrates.
    pub concept: Option<&'static Concept>,
    /// Words that it holds, as the reader typed them.
    pub search: String,
}

impl Filter {
    /// Reads the query of a `fragment`, with `decode` to undo its escapes. What names no game or
    /// concept is ignored, so that a damaged link still shows the catalogue.
    pub fn read(fragment: &str, decode: impl Fn(&str) -> String) -> Self {
        let query = fragment.split_once('?').map_or("", |(_, query)| query);
        let mut filter = Self::default();
        for (key, value) in query.split('&').filter_map(|pair| pair.split_once('=')) {
            let value = decode(&value.replace('+', " "));
            let name = value.trim_end_matches(['.', '。']).to_ascii_lowercase();
            match key.to_ascii_lowercase().as_str() {
                "game" => {
                    let mut names = games().into_iter().map(|game| game.choice.name);
                    filter.game = names.find(|game| *game == name);
                }
                "concept" => filter.concept = Concept::named(&name),
                "q" => filter.search = value.chars().take(SEARCH_CHARS).collect(),
                _ => {}
            }
        }
        filter
    }

    /// The link to the catalogue with this filter, with `encode` to escape the search.
    pub fn link(&self, encode: impl Fn(&str) -> String) -> String {
        let mut pairs = Vec::new();
        pairs.extend(self.game.map(|game| format!("game={game}")));
        pairs.extend(self.concept.map(|concept| format!("concept={}", concept.name)));
        if !self.search.is_empty() {
            pairs.push(format!("q={}", encode(&self.search)));
        }
        let separator = if pairs.is_empty() { "" } else { "?" };
        format!("#/experiments{separator}{}", pairs.join("&"))
    }

    /// Whether it asks for nothing in particular.
    pub fn is_empty(&self) -> bool {
        *self == Self::default()
    }

    /// Whether `listing` is to be shown. It must hold every word of the search.
    pub fn admits(&self, listing: &Listing) -> bool {
        let has_game = self.game.is_none_or(|game| [game, ALL_GAMES].contains(&listing.game));
        let has_concept =
            self.concept.is_none_or(|concept| listing.concepts.contains(&concept.name));
        has_game && has_concept && self.is_found_in(listing)
    }

    fn is_found_in(&self, listing: &Listing) -> bool {
        if self.search.is_empty() {
            return true;
        }
        let text = folded(&searched_text(listing));
        let search = folded(&self.search);
        let mut words = search.split(|letter: char| !letter.is_alphanumeric());
        words.all(|word| text.contains(word))
    }
}

/// The words of `listing` in the reader's language, and its names in files.
fn searched_text(listing: &Listing) -> String {
    let mut texts = vec![tr(listing.title), tr(listing.about), game_label(listing.game)];
    texts.push(listing.name.to_owned());
    for concept in Concept::of(listing) {
        texts.extend([tr(concept.label), concept.name.to_owned()]);
    }
    if let Some(paper) = listing.paper.and_then(Paper::named) {
        texts.extend([tr(paper.citation), tr(paper.authors)]);
    }
    texts.join(" ")
}

/// `text` in small letters, with full-width letters made plain and katakana made hiragana.
fn folded(text: &str) -> String {
    /// How far the full-width forms lie above their ASCII letters in Unicode.
    const FULL_WIDTH_OFFSET: u32 = 0xFEE0;
    /// How far katakana lies above hiragana.
    const KATAKANA_OFFSET: u32 = 0x60;
    let fold = |letter: char| {
        let offset = match letter {
            '！'..='～' => FULL_WIDTH_OFFSET,
            'ァ'..='ヶ' => KATAKANA_OFFSET,
            _ => 0,
        };
        char::from_u32(u32::from(letter) - offset).unwrap_or(letter).to_ascii_lowercase()
    };
    text.chars().map(fold).collect()
}

#[cfg(test)]
mod tests {
    use turncoat_lab::catalogue::LISTINGS;

    use super::*;

    fn read(query: &str) -> Filter {
        Filter::read(&format!("#/experiments?{query}"), str::to_owned)
    }

    fn found(query: &str) -> Vec<&'static str> {
        let filter = read(query);
        LISTINGS.iter().filter(|listing| filter.admits(listing)).map(|found| found.name).collect()
    }

    #[test]
    fn a_filter_comes_back_from_its_link() {
        let link = "#/experiments?game=saboteur&concept=fairness&q=table";
        assert_eq!(Filter::read(link, str::to_owned).link(str::to_owned), link);
        assert_eq!(Filter::default().link(str::to_owned), "#/experiments");
    }

    #[test]
    fn a_damaged_query_is_read_as_far_as_it_makes_sense() {
        assert!(read("game=chess&concept=&&=&colour=red&q").is_empty());
        assert_eq!(read("GAME=Werewolf.").game, Some("werewolf"));
        assert_eq!(read(&format!("q={}", "狼".repeat(9999))).search.chars().count(), 100);
    }

    #[test]
    fn the_game_the_concept_and_every_word_must_all_fit() {
        assert_eq!(found("game=saboteur&concept=fairness"), ["saboteur-ratios"]);
        assert_eq!(found("game=werewolf&concept=information"), ["knowledge", "werewolf-accuracy"]);
        assert_eq!(found("q=luck+tajima"), ["saboteur-luck"]);
        assert!(found("game=raiders&q=tajima").is_empty());
    }

    #[test]
    fn a_search_forgives_case_width_kana_and_punctuation() {
        assert_eq!(found("q=ＬＵＣＫ　“Tajima”?"), ["saboteur-luck"]);
        assert_eq!(folded("ベイズ"), "べいず");
    }
}
