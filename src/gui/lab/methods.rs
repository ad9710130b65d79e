//! The ticks that choose an experiment's methods.

use crate::gui::widgets::fields::note;
use crate::i18n::Translator;
use crate::solver::methods;
use egui::Ui;

const NAME_WIDTH: f32 = 250.0;

/// `list` may also be typed, as `ruin, tabu:decoder=block`.
pub fn show(ui: &mut Ui, tr: &Translator, list: &mut String) {
    ui.spacing_mut().item_spacing.y = 2.0;
    for method in methods().iter().map(|method| method.description()) {
        let entries = list.split(',').map(str::trim).filter(|entry| !entry.is_empty());
        let (own, mut others): (Vec<&str>, Vec<&str>) =
            entries.partition(|entry| entry.split(':').next().map(str::trim) == Some(method.id));
        let mut is_chosen = !own.is_empty();
        let has_options = own.iter().any(|entry| entry.contains(':'));
        let about = if has_options { own.join(", ") } else { tr.say(&method.about) };
        let row = ui.horizontal_top(|ui| {
            let start = ui.cursor().left();
            let has_changed = ui.checkbox(&mut is_chosen, tr.say(&method.name)).changed();
            ui.add_space((start + NAME_WIDTH - ui.cursor().left()).max(0.0));
            ui.vertical(|ui| {
                ui.add_space(5.0);
                note(ui, about);
            });
            has_changed
        });
        if row.inner {
            others.extend(is_chosen.then_some(method.id));
            *list = others.join(", ");
        }
    }
}
