//! A script's changes to its own copy of the view, such as `view.others.reverse()`.
//!
//! Rhai reads `view.others` as a temporary value, and hands it to a setter after any method call.
//! With no setter, the change would be silently dropped.

use std::rc::Rc;

use rhai::{
    AST, ASTNode, Array, Dynamic, Engine, Expr, FuncRegistration, ImmutableString, Position,
};

use crate::data::{List, Record, RhaiResult};
use crate::limits;

/// Rhai's functions that do nothing but change the array that they are given.
const IN_PLACE_FUNCTIONS: [&str; 14] = [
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
pub fn register_setters(engine: &mut Engine, properties: &[&'static str]) {
    // The setters count as pure, or else Rhai would refuse `fixed.others.len()` for a constant
    // `fixed`.
    for &name in properties {
        let setter = move |record: &mut Record, value: Dynamic| set_field(record, name, value);
        FuncRegistration::new_setter(name).with_purity(true).register_into_engine(engine, setter);
    }
    FuncRegistration::new_index_setter().with_purity(true).register_into_engine(engine, set_item);
}

/// Gives the field `name` a new value, and adds the field if the record lacks it.
fn set_field(record: &mut Record, name: &'static str, value: Dynamic) -> RhaiResult<()> {
    let position = record.position_of(name);
    let old = position.map_or(&Dynamic::UNIT, |position| &record.fields[position].1);
    if is_unchanged(old, &value) {
        return Ok(());
    }
    limits::check_size(&value)?;
    record.edited = true;
    let fields = Rc::make_mut(&mut record.fields);
    match position {
        Some(position) => fields[position] = (name, value),
        None => fields.push((name, value)),
    }
    Ok(())
}

/// Gives the item at `index` a new value.
fn set_item(list: &mut List, index: i64, value: Dynamic) -> RhaiResult<()> {
    let position = list.position_of(index)?;
    if is_unchanged(&list.items[position], &value) {
        return Ok(());
    }
    limits::check_size(&value)?;
    list.edited = true;
    Rc::make_mut(&mut list.items)[position] = value;
    Ok(())
}

/// Whether `new` is an unchanged copy of `old`, as it is after a method that only reads.
fn is_unchanged(old: &Dynamic, new: &Dynamic) -> bool {
    let same_items = |old: &Array, new: &Array| {
        old.len() == new.len() && old.iter().zip(new).all(|(old, new)| is_unchanged(old, new))
    };
    compare_as(old, new, i64::eq)
        .or_else(|| compare_as(old, new, same_items))
        .or_else(|| compare_as::<Record>(old, new, |a, b| Rc::ptr_eq(&a.fields, &b.fields)))
        .or_else(|| compare_as::<List>(old, new, |a, b| Rc::ptr_eq(&a.items, &b.items)))
        .or_else(|| compare_as(old, new, ImmutableString::eq))
        .or_else(|| compare_as::<f64>(old, new, |a, b| a.to_bits() == b.to_bits()))
        .or_else(|| compare_as(old, new, bool::eq))
        .unwrap_or(old.is_unit() && new.is_unit())
}

/// Compares two values with `is_same`, or returns `None` unless both have the type `T`.
fn compare_as<T: Clone + 'static>(
    old: &Dynamic,
    new: &Dynamic,
    is_same: impl Fn(&T, &T) -> bool,
) -> Option<bool> {
    Some(is_same(&*old.read_lock::<T>()?, &*new.read_lock::<T>()?))
}

/// A call such as `reverse(view.others)`, which would change only a temporary value.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub struct LostEdit {
    /// Where the call stands in the script.
    pub position: Position,
    /// The name of the function that is called.
    pub function: ImmutableString,
}

/// Finds the first call in a script whose edit of the view would be lost.
pub fn first_lost_edit(ast: &AST) -> Option<LostEdit> {
    let is_defined_by_script = |name: &str| ast.iter_fn_def().any(|function| function.name == name);
    let mut lost_edits = Vec::new();
    ast.walk(&mut |path| {
        if let Some(ASTNode::Expr(Expr::FnCall(call, position))) = path.last()
            && let Some(Expr::Dot(chain, ..)) = call.args.first()
            && is_view(&chain.lhs)
            && IN_PLACE_FUNCTIONS.contains(&call.name.as_str())
            && !is_defined_by_script(&call.name)
        {
            lost_edits.push(LostEdit { position: *position, function: call.name.clone() });
        }
        // The walk goes on, since it does not visit the functions in the order of the text.
        true
    });
    lost_edits.into_iter().min()
}

/// Whether `expression` is the variable `view`.
fn is_view(expression: &Expr) -> bool {
    let Expr::Variable(variable, ..) = expression else {
        return false;
    };
    let (_, name, ..) = &**variable;
    name == "view"
}
