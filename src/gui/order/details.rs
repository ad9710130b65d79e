//! The page with an order's name and the shop's own fields.

use super::form::{defaults, edit_terms, label, labelled_choice};
use crate::gui::shell::Shell;
use crate::gui::widgets::fields::{Field, choice, note, remove_button, section};
use crate::i18n::{Translator, tr};
use crate::model::details::{FieldDefinition, FieldKind, FieldScope, FieldValues};
use crate::model::material::fold_name;
use crate::model::message::msg;
use crate::shop::document::Document;
use crate::shop::document::cells::{Read, Value, optional, read_date, read_field, read_text};
use egui::Ui;

pub fn show(ui: &mut Ui, document: &mut Document, shell: &mut Shell) {
    let tr = &shell.tr;
    edit_terms(document, |terms| {
        section(ui, tr!(tr, "win-page-details"));
        ui.horizontal(|ui| {
            label(ui, &tr!(tr, "win-name"));
            let name = Field::new(tr, tr!(tr, "win-name")).width(260.0).show(ui, &terms.name, read_text);
            name.into_iter().for_each(|name| terms.name = name);
        });
        let details = &mut terms.details;
        ui.horizontal(|ui| {
            let name = tr!(tr, "book-customer");
            label(ui, &name);
            let customer = Field::new(tr, name).width(260.0).show(ui, &details.customer, read_text);
            customer.into_iter().for_each(|customer| details.customer = customer);
        });
        ui.horizontal(|ui| {
            let name = tr!(tr, "book-due");
            label(ui, &name);
            let field = Field::new(tr, name).width(110.0).hint(tr!(
                tr,
                "paper-date",
                day = "__",
                month = "__",
                year = "____"
            ));
            let due = details.due.map(|due| tr.date(due)).unwrap_or_default();
            details.due = field
                .show(ui, &due, |text| optional(text, |text| read_date(text, tr)))
                .unwrap_or(details.due);
        });
        for definition in
            terms.details.field_definitions.iter().filter(|field| field.scope == FieldScope::Order)
        {
            ui.push_id(&definition.name, |ui| value(ui, definition, &mut terms.details.fields, tr));
        }
    });
    section(ui, tr!(tr, "win-own-fields"));
    note(ui, tr!(tr, "win-own-fields-about"));
    let definitions = document.order().terms.details.field_definitions.clone();
    for (index, old) in definitions.iter().enumerate() {
        let new = ui.push_id(index, |ui| definition(ui, old.clone(), &definitions, tr)).inner;
        if new.as_ref() != Some(old) {
            return document.edit(|order| order.replace_field(index, new));
        }
    }
    if ui.button(tr!(tr, "win-add-field")).clicked() {
        let mut names = (1..).map(|number: u32| tr!(tr, "win-new-field", number = number));
        let name = names.find(|name| definitions.iter().all(|field| field.name != *name)).unwrap_or_default();
        let field =
            FieldDefinition { name, scope: FieldScope::Part, kind: FieldKind::Text, choices: Vec::new() };
        document.edit(|order| order.terms.details.field_definitions.push(field));
    }
    defaults(ui, document, shell);
}

fn value(ui: &mut Ui, definition: &FieldDefinition, values: &mut FieldValues, tr: &Translator) {
    let mut held = values.get(&definition.name).cloned();
    if definition.kind == FieldKind::Choice {
        let mut choices = vec![(None, "—".to_owned())];
        let unlisted = held.iter().filter(|held| !definition.choices.contains(held));
        choices.extend(
            definition.choices.iter().chain(unlisted).map(|choice| (Some(choice.clone()), choice.clone())),
        );
        labelled_choice(ui, definition.name.clone(), &mut held, &choices);
    } else {
        ui.horizontal(|ui| {
            label(ui, &definition.name);
            let text = Value::of_field(definition, held.as_deref().unwrap_or_default(), tr).typed(tr);
            let new = Field::new(tr, &definition.name)
                .width(260.0)
                .show(ui, &text, |text| read_field(text, definition, tr));
            new.into_iter().for_each(|new| held = new);
        });
    }
    match held {
        Some(held) => values.insert(definition.name.clone(), held),
        None => values.remove(&definition.name),
    };
}

/// Returns the definition as the user leaves it, or none if it is removed.
fn definition(
    ui: &mut Ui,
    mut field: FieldDefinition,
    all: &[FieldDefinition],
    tr: &Translator,
) -> Option<FieldDefinition> {
    let mut is_removed = false;
    ui.horizontal(|ui| {
        let read_name = |text: &str| -> Read<String> {
            let name = read_text(text)?;
            let is_taken = all
                .iter()
                .any(|other| other.name != field.name && fold_name(&other.name) == fold_name(&name));
            if name.is_empty() || is_taken { Err(msg!("win-field-needs-name")) } else { Ok(name) }
        };
        let name = Field::new(tr, tr!(tr, "win-field-name")).width(150.0).show(ui, &field.name, read_name);
        name.into_iter().for_each(|name| field.name = name);
        let scopes = [
            (FieldScope::Part, tr!(tr, "win-field-of-part")),
            (FieldScope::Order, tr!(tr, "win-field-of-order")),
        ];
        field.scope = choice(ui, &tr!(tr, "win-field-scope"), &field.scope, &scopes).unwrap_or(field.scope);
        let kinds = [
            (FieldKind::Text, tr!(tr, "win-field-text")),
            (FieldKind::Number, tr!(tr, "win-field-number")),
            (FieldKind::Date, tr!(tr, "win-field-date")),
            (FieldKind::Choice, tr!(tr, "win-field-choice")),
        ];
        field.kind = choice(ui, &tr!(tr, "win-column-kind"), &field.kind, &kinds).unwrap_or(field.kind);
        is_removed = remove_button(ui, tr);
    });
    if field.kind == FieldKind::Choice {
        let read =
            |text: &str| text.split(';').filter(|choice| !choice.trim().is_empty()).map(read_text).collect();
        let list =
            Field::new(tr, tr!(tr, "win-field-choices")).width(380.0).hint(tr!(tr, "win-field-choices"));
        list.show(ui, &field.choices.join("; "), read)
            .into_iter()
            .for_each(|choices| field.choices = choices);
    }
    (!is_removed).then_some(field)
}
