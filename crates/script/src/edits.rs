//! A script's changes to its own copy of the view, such as `view.others.reverse()`.
//!
//! Rhai reads `view.others` as a temporary value, and hands it to a setter after any method call.
//! With no setter the change would be dropped without a word.

use std::rc::Rc;

use rhai::{AST, ASTNode, Array, Dynamic, Engine, Expr, FuncRegistration, Position};
use turncoat_core::text;

use crate::data::{List, Record};
use crate::library::Outcome;
use crate::limits;

/// Rhai's functions that do nothing but change the list that they are given.
const IN_PLACE: [&str; 14] = [
    "append",
    "chop",
    "clear",
    "dedup",
    "insert",
    "pad",
    "push",
    "reverse",
    "set",
    "sort",
    "sort_by",
    "sort_desc",
    "splice",
    "truncate",
];

/// Lets a script change these `properties` of a record, and the items of a list.
pub fn allow(engine: &mut Engine, properties: &[&'static str]) {
    // They count as pure, or else `fixed.others.len()` would be refused for a constant `fixed`.
    for &name in properties {
        FuncRegistration::new_setter(name)
            .with_purity(true)
            .register_into_engine(engine, move |record: &mut Record, value: Dynamic| {
                set_part(record, name, value)
            });
    }
    FuncRegistration::new_index_setter().with_purity(true).register_into_engine(engine, set_item);
}

fn set_part(record: &mut Record, name: &'static str, value: Dynamic) -> Outcome<()> {
    let place = record.parts.iter().position(|(known, _)| *known == name);
    if is_same(place.map_or(&Dynamic::UNIT, |place| &record.parts[place].1), &value) {
        return Ok(());
    }
    limits::check(&value)?;
    record.edited = true;
    let parts = Rc::make_mut(&mut record.parts);
    match place {
        Some(place) => parts[place].1 = value,
        None => parts.push((name, value)),
    }
    Ok(())
}

fn set_item(list: &mut List, at: i64, value: Dynamic) -> Outcome<()> {
    let place = list.place(at)?;
    if !is_same(&list.items[place], &value) {
        limits::check(&value)?;
        list.edited = true;
        Rc::make_mut(&mut list.items)[place] = value;
    }
    Ok(())
}

/// Whether `new` is an unchanged copy of `old`.
fn is_same(old: &Dynamic, new: &Dynamic) -> bool {
    fn both<T: Clone + 'static>(
        old: &Dynamic,
        new: &Dynamic,
        same: impl Fn(&T, &T) -> bool,
    ) -> Option<bool> {
        Some(same(&*old.read_lock::<T>()?, &*new.read_lock::<T>()?))
    }
    let same_items = |old: &Array, new: &Array| {
        old.len() == new.len() && old.iter().zip(new).all(|(old, new)| is_same(old, new))
    };
    both(old, new, i64::eq)
        .or_else(|| both(old, new, same_items))
        .or_else(|| both::<Record>(old, new, |old, new| Rc::ptr_eq(&old.parts, &new.parts)))
        .or_else(|| both::<List>(old, new, |old, new| Rc::ptr_eq(&old.items, &new.items)))
        .or_else(|| both(old, new, rhai::ImmutableString::eq))
        .or_else(|| both::<f64>(old, new, |old, new| old.to_bits() == new.to_bits()))
        .or_else(|| both(old, new, bool::eq))
        .unwrap_or(old.is_unit() && new.is_unit())
}

/// The first call like `reverse(view.others)`, which could change only a temporary value,
/// and what to write in its place.
pub fn first_lost(ast: &AST) -> Option<(Position, String)> {
    let is_own = |name: &str| ast.iter_fn_def().any(|function| function.name == name);
    let mut lost = Vec::new();
    ast.walk(&mut |path| {
        if let Some(ASTNode::Expr(Expr::FnCall(call, place))) = path.last()
            && let Some(Expr::Dot(chain, ..)) = call.args.first()
            && matches!(&chain.lhs, Expr::Variable(variable, ..) if variable.1 == "view")
            && IN_PLACE.contains(&call.name.as_str())
            && !is_own(&call.name)
        {
            lost.push((*place, call.name.clone()));
        }
        true
    });
    let (place, name) = lost.into_iter().min()?;
    let cause = text!(
        "{name}(view.…) changes nothing. Copy the list first, as in let list = view.others, and \
         then use list.{name}(…)",
        name
    );
    Some((place, cause))
}
