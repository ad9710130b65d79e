//! Joins one window's changes to the settings with what others have saved meanwhile.

use serde_json::{Map, Value};

type Members = Map<String, Value>;

/// `theirs` with the changes that lead from `base` to `ours`. Where both changed a value, ours wins.
pub fn merge(base: &Members, ours: &Members, theirs: &Members) -> Members {
    members(base, ours, theirs, |name, base, ours, theirs| match (ours, theirs) {
        // Half of one order's terms and half of another's would suit neither.
        _ if name == "new_order" => ours.clone(),
        (Value::Array(ours), Value::Array(theirs)) => {
            list(base.as_array().map_or(&[], Vec::as_slice), ours, theirs).into()
        }
        _ => nested(name, base, ours, theirs),
    })
}

/// `settle` is asked about a member that both have changed.
fn members(
    base: &Members,
    ours: &Members,
    theirs: &Members,
    settle: fn(&str, &Value, &Value, &Value) -> Value,
) -> Members {
    let mut merged = theirs.clone();
    merged.retain(|name, _| ours.contains_key(name) || base.get(name) != theirs.get(name));
    for (name, own) in ours.iter().filter(|&(name, own)| base.get(name) != Some(own)) {
        let old = base.get(name).unwrap_or(&Value::Null);
        let other = theirs.get(name).filter(|&other| other != old);
        merged.insert(name.clone(), other.map_or_else(|| own.clone(), |other| settle(name, old, own, other)));
    }
    merged
}

/// A list this deep is one value, such as a label's width and height.
fn nested(_: &str, base: &Value, ours: &Value, theirs: &Value) -> Value {
    match (ours, theirs) {
        (Value::Object(ours), Value::Object(theirs)) => {
            members(base.as_object().unwrap_or(&Map::new()), ours, theirs, nested).into()
        }
        _ => ours.clone(),
    }
}

/// What we added or moved forward comes first, and then theirs without what we removed.
fn list(base: &[Value], ours: &[Value], theirs: &[Value]) -> Vec<Value> {
    let mut unmoved = base.iter().rev();
    let in_order = ours.iter().rev().take_while(|&own| unmoved.any(|old| old == own)).count();
    let is_kept_by = |side: &[Value], entry: &Value| side.contains(entry) || !base.contains(entry);
    let first = ours[..ours.len() - in_order].iter().filter(|entry| is_kept_by(theirs, entry));
    let mut merged: Vec<Value> = Vec::new();
    for entry in first.chain(theirs.iter().filter(|entry| is_kept_by(ours, entry))) {
        if merged.iter().all(|earlier| identity(earlier) != identity(entry)) {
            merged.push(entry.clone());
        }
    }
    merged
}

/// A machine goes by its name, and the choices for a parts list by its header.
fn identity(entry: &Value) -> &Value {
    entry.get("name").or(entry.get("header")).unwrap_or(entry)
}
