//! Replays `frozen/commands.jsonl`: commands, and what the released program answered.
//!
//! Each line has the `args`, the exit `status`, and either `json`, the lines that were printed, or
//! `holds`, pieces of the text. Times, sentences and the work done by `tuned` are left out.

use std::process::Command;

use serde::Deserialize;
use serde_json::Value;

const FROZEN: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/released/frozen");

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Recorded {
    args: String,
    status: i32,
    json: Option<Value>,
    #[serde(default)]
    holds: Vec<String>,
}

/// An object may gain fields. `"<number>"` and `"<string>"` stand for any value of that type.
fn keeps(then: &Value, now: &Value) -> bool {
    match (then, now) {
        (Value::Object(then), Value::Object(now)) => {
            then.iter().all(|(key, then)| now.get(key).is_some_and(|now| keeps(then, now)))
        }
        (Value::Array(then), Value::Array(now)) => {
            then.len() == now.len() && then.iter().zip(now).all(|(then, now)| keeps(then, now))
        }
        (Value::Number(then), Value::Number(now)) => {
            then.as_f64().zip(now.as_f64()).is_some_and(|(then, now)| (then - now).abs() < 1e-4)
        }
        (_, Value::Number(_)) => then == "<number>",
        (_, Value::String(_)) if then == "<string>" => true,
        _ => then == now,
    }
}

#[test]
fn released_commands_answer_as_they_did() {
    let scratch = tempfile::tempdir().unwrap();
    for line in include_str!("frozen/commands.jsonl").lines() {
        let Recorded { args, status, json, holds } = serde_json::from_str(line).unwrap();
        let output = Command::new(env!("CARGO_BIN_EXE_refuel"))
            .args(args.split(' ').map(|word| word.replace("FILES", &format!("{FROZEN}/files"))))
            .current_dir(&scratch)
            .output()
            .unwrap();
        let [out, err] = [&output.stdout, &output.stderr].map(|it| String::from_utf8_lossy(it));
        assert_eq!(output.status.code(), Some(status), "refuel {args}\n{err}");
        if let Some(then) = json {
            let values = serde_json::Deserializer::from_str(&out).into_iter::<Value>();
            let now = values.map(Result::unwrap).collect();
            assert!(keeps(&then, &now), "refuel {args}\nprinted {then}\nand now {now}");
        }
        let text = if status == 2 { err } else { out };
        for piece in holds {
            assert!(text.contains(&piece), "refuel {args}\nno longer prints {piece}:\n{text}");
        }
    }
}

#[test]
fn only_growth_is_allowed() {
    let holds = |then: &str, now: &str| keeps(&then.parse().unwrap(), &now.parse().unwrap());
    assert!(holds(r#"{"a": [1], "b": "<number>"}"#, r#"{"a": [1.0], "b": 7, "c": 0}"#));
    for now in [r#"{"b": 7}"#, r#"{"a": [2], "b": 7}"#, r#"{"a": [1], "b": "7"}"#] {
        assert!(!holds(r#"{"a": [1], "b": "<number>"}"#, now), "{now}");
    }
}
