//! A small plug-in: it lays the pieces in rows across unlimited sheets of one size.

use serde_json::{Value, json};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let mut task = Value::Null;
    for line in std::io::stdin().lines() {
        let request: Value = serde_json::from_str(&line?)?;
        match request["type"].as_str() {
            Some("validate") => {
                println!("{}", validate(&request["problem"]));
                task = request;
            }
            Some("compute") => {
                println!("{}", json!({"type": "progress", "percent": 50}));
                println!("{}", json!({"type": "solution", "patterns": solve(&task)}));
                println!("{}", json!({"type": "done"}));
            }
            Some("prepare" | "finalize") => println!("{}", json!({"type": "done"})),
            // A longer search would heed "stop", and might use "better".
            _ => {}
        }
    }
    Ok(())
}

fn size(value: &Value) -> (i64, i64) {
    (value["length"].as_i64().unwrap_or(0), value["width"].as_i64().unwrap_or(0))
}

fn items(problem: &Value) -> &[Value] {
    problem["items"].as_array().map_or(&[], Vec::as_slice)
}

fn validate(problem: &Value) -> Value {
    let (bin, room) = (&problem["bins"][0], size(&problem["bins"][0]));
    let all_fit = items(problem).iter().map(size).all(|(length, width)| length <= room.0 && width <= room.1);
    if all_fit && bin["count"].is_null() && problem["first_axis"] != "y" {
        json!({"type": "accepted", "protocol": 1})
    } else {
        json!({"type": "declined", "reason": "it needs unlimited stock that holds every part unturned, cut across first"})
    }
}

fn solve(task: &Value) -> Vec<Value> {
    let (items, room) = (items(&task["problem"]), size(&task["problem"]["bins"][0]));
    let copies = |item: usize| vec![item; items[item]["count"].as_u64().unwrap_or(0) as usize];
    let mut pieces: Vec<usize> = (0..items.len()).flat_map(copies).collect();
    if task["options"]["longest-first"] == true {
        pieces.sort_by_key(|&item| -size(&items[item]).0);
    }
    let mut sheets: Vec<Vec<Value>> = vec![Vec::new()];
    let (mut x, mut y, mut row_end) = (0, 0, 0);
    for item in pieces {
        let (length, width) = size(&items[item]);
        if y + width > room.1 {
            (x, y) = (row_end, 0);
        }
        if x + length > room.0 {
            sheets.push(Vec::new());
            (x, y, row_end) = (0, 0, 0);
        }
        let last = sheets.len() - 1;
        sheets[last].push(json!({"item": item, "x": x, "y": y}));
        (y, row_end) = (y + width, row_end.max(x + length));
    }
    sheets.into_iter().map(|pieces| json!({"bin": 0, "pieces": pieces})).collect()
}
