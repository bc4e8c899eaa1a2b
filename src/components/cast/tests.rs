//! Checks that `www/cast.svg` has what the components ask for, in a form that they can use.

use std::collections::BTreeSet;

use super::pictures::{emblem_id, picture_id};
use super::{Member, Mood};
use crate::registry::registry;

const DRAWINGS: &str = include_str!("../../../www/cast.svg");

/// The rest of each attribute's value in the drawings that comes after `opening`.
fn values_after(opening: &str) -> Vec<&'static str> {
    DRAWINGS.split(opening).skip(1).filter_map(|rest| rest.split('"').next()).collect()
}

#[test]
fn every_member_mood_role_and_game_has_a_symbol_and_no_symbol_is_left_over() {
    let mut wanted: BTreeSet<String> = Member::all().map(Member::id).collect();
    wanted.extend(Mood::ALL.map(|mood| mood.id().to_owned()));
    for game in registry().games() {
        let name = game.name();
        wanted.insert(picture_id(name));
        wanted.insert(emblem_id(name, None));
        wanted.extend(game.spec().roles.iter().map(|role| emblem_id(name, Some(role.name))));
    }
    let drawn = values_after("<symbol id=\"").into_iter().map(str::to_owned).collect();
    assert_eq!(wanted, drawn);
}

#[test]
fn every_part_that_is_reused_is_defined_once() {
    let ids = values_after(" id=\"");
    let references = values_after(" href=\"#");
    assert!(!references.is_empty());
    for reference in references {
        assert_eq!(ids.iter().filter(|&&id| id == reference).count(), 1, "{reference}");
    }
}

#[test]
fn the_drawings_need_nothing_that_is_lost_when_another_document_uses_them() {
    for lost in ["<style", " style=", " class=", "url("] {
        assert!(!DRAWINGS.contains(lost), "{lost}");
    }
}
