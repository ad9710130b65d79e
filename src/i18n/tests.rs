//! Matches the Fluent files against the source, and against each other.

use super::catalogue::{BUILT_IN, FALLBACK};
use super::*;
use fluent_syntax::ast::{Entry, Expression, InlineExpression, Pattern, PatternElement};
use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

const LANGUAGES: [&str; 6] = ["de", "en", "es", "fr", "pl", "ru"];

type Names = BTreeSet<String>;

#[derive(Default)]
struct Needs {
    arguments: Names,
    /// Other messages that it quotes.
    messages: Names,
}

impl Needs {
    fn add_pattern(&mut self, pattern: &Pattern<&str>) {
        for element in &pattern.elements {
            if let PatternElement::Placeable { expression } = element {
                self.add_expression(expression);
            }
        }
    }

    fn add_expression(&mut self, expression: &Expression<&str>) {
        let (Expression::Inline(inline) | Expression::Select { selector: inline, .. }) = expression;
        match inline {
            InlineExpression::VariableReference { id } => self.arguments.extend([id.name.to_owned()]),
            InlineExpression::MessageReference { id, .. } => self.messages.extend([id.name.to_owned()]),
            InlineExpression::Placeable { expression } => self.add_expression(expression),
            _ => {}
        }
        if let Expression::Select { variants, .. } = expression {
            variants.iter().for_each(|variant| self.add_pattern(&variant.value));
        }
    }
}

fn messages(language: &str) -> BTreeMap<String, Needs> {
    let mut messages = BTreeMap::new();
    for (_, text) in BUILT_IN.iter().filter(|(code, _)| *code == language) {
        let resource = fluent_syntax::parser::parse(*text).unwrap_or_else(|(_, errors)| {
            panic!("{language}: {errors:?} in {}", &text[errors[0].slice.clone().unwrap_or_default()])
        });
        for entry in resource.body {
            let Entry::Message(message) = entry else { continue };
            let mut needs = Needs::default();
            message.value.iter().for_each(|pattern| needs.add_pattern(pattern));
            let id = message.id.name;
            assert!(messages.insert(id.to_owned(), needs).is_none(), "{language} has {id} twice");
        }
    }
    messages
}

/// The id and the argument names of every `msg!` and `tr!` under `folder`.
fn uses(folder: &Path) -> Vec<(String, Names)> {
    let mut found = Vec::new();
    for path in folder.read_dir().unwrap().map(|entry| entry.unwrap().path()) {
        if path.is_dir() {
            found.extend(uses(&path));
        } else if path.extension().is_some_and(|ending| ending == "rs") && !path.ends_with("i18n/tests.rs") {
            let text = std::fs::read_to_string(&path).unwrap();
            let code: String = text.lines().filter(|line| !line.trim_start().starts_with("//")).collect();
            for call in ["msg!(", "tr!("] {
                let starts =
                    code.match_indices(call).filter(|(at, _)| !code[..*at].ends_with(char::is_alphanumeric));
                found.extend(starts.filter_map(|(at, _)| one_use(&code[at + call.len()..])));
            }
        }
    }
    found
}

/// Reads a call from after its opening bracket. None inside the macros themselves.
fn one_use(call: &str) -> Option<(String, Names)> {
    let mut items = vec![String::new()];
    let mut depth = 0;
    let mut is_quoted = false;
    let mut last = ' ';
    for letter in call.chars() {
        is_quoted ^= letter == '"' && last != '\\' && (is_quoted || last != '\'');
        last = letter;
        match letter {
            _ if is_quoted => {}
            '(' | '[' | '{' => depth += 1,
            ')' if depth == 0 => break,
            ')' | ']' | '}' => depth -= 1,
            ',' if depth == 0 => {
                items.push(String::new());
                continue;
            }
            _ => {}
        }
        items.last_mut()?.push(letter);
    }
    let mut items = items.iter().map(|item| item.trim()).skip_while(|item| !item.starts_with('"'));
    let id = items.next()?.trim_matches('"').to_owned();
    Some((id, items.filter_map(|item| Some(item.split_once(" = ")?.0.to_owned())).collect()))
}

fn source_uses() -> Vec<(String, Names)> {
    uses(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src"))
}

#[track_caller]
fn assert_none(faults: Vec<String>) {
    assert!(faults.is_empty(), "{} faults:\n{}", faults.len(), faults.join("\n"));
}

#[test]
fn every_message_in_the_source_exists_and_gets_its_arguments() {
    let english = messages(FALLBACK);
    let uses = source_uses();
    assert!(uses.len() > 100);
    let fault = |(id, given): &(String, Names)| match english.get(id) {
        None => Some(format!("{id} is missing")),
        Some(needs) => {
            (needs.arguments != *given).then(|| format!("{id} needs {:?}, not {given:?}", needs.arguments))
        }
    };
    assert_none(uses.iter().filter_map(fault).collect());
}

#[test]
fn every_message_is_used() {
    let english = messages(FALLBACK);
    let mut used: Names = source_uses().into_iter().map(|(id, _)| id).collect();
    used.extend(english.values().flat_map(|needs| needs.messages.clone()));
    // The list of languages reads this one without building a bundle.
    used.insert("language-name".to_owned());
    assert_none(english.into_keys().filter(|id| !used.contains(id)).collect());
}

#[test]
fn every_language_has_the_same_messages_with_the_same_arguments() {
    let english = messages(FALLBACK);
    let mut faults = Vec::new();
    for language in BUILT_IN.iter().map(|(code, _)| *code).chain(LANGUAGES).collect::<BTreeSet<&str>>() {
        let own = messages(language);
        faults.extend(
            own.keys()
                .filter(|id| !english.contains_key(*id))
                .map(|id| format!("{language}: {id} is unused")),
        );
        for (id, needs) in &english {
            match own.get(id) {
                None => faults.push(format!("{language}: {id} is missing")),
                Some(own) if own.arguments != needs.arguments => {
                    faults
                        .push(format!("{language}: {id} has {:?}, not {:?}", own.arguments, needs.arguments));
                }
                Some(own) => faults.extend(
                    own.messages
                        .iter()
                        .filter(|quoted| !english.contains_key(*quoted))
                        .map(|quoted| format!("{language}: {id} quotes {quoted}")),
                ),
            }
        }
    }
    assert_none(faults);
}

#[test]
fn each_language_is_named_in_itself_and_has_its_decimal_mark() {
    let listed: Vec<(String, char)> = languages()
        .into_iter()
        .map(|language| (language.name, Translator::new(&language.code).decimal_mark()))
        .collect();
    let expected = [
        ("Deutsch", ','),
        ("English", '.'),
        ("Español", ','),
        ("Français", ','),
        ("Polski", ','),
        ("Русский", ','),
    ];
    assert_eq!(listed, expected.map(|(name, mark)| (name.to_owned(), mark)));
}

#[test]
fn a_system_tag_finds_its_language() {
    assert_eq!(find_language("ru_RU.UTF-8").as_deref(), Some("ru"));
    assert_eq!(find_language("EN-gb").as_deref(), Some("en"));
    assert_eq!(find_language("C"), None);
}

#[test]
fn plurals_follow_the_language() {
    let sheets = |language: &str, count: u32| {
        let text = tr!(Translator::new(language), "cli-summary-sheets", count = count, size = "");
        text.split(' ').nth(1).unwrap().to_owned()
    };
    assert_eq!([1, 2, 5, 21].map(|count| sheets("ru", count)), ["лист", "листа", "листов", "лист"]);
    assert_eq!([1, 2, 5, 21].map(|count| sheets("pl", count)), ["płyta", "płyty", "płyt", "płyt"]);
}
