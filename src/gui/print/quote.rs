//! The screen for a quote: how the shop charges, and the lines that come of it.

use super::controls::{row, text_field};
use crate::files::disk;
use crate::gui::shell::task::Task;
use crate::gui::shell::{Request, Screen, Shell};
use crate::gui::widgets::fields::{Field, choice, focus_next, note, remove_button, screen_title, section};
use crate::gui::widgets::theme::{self, Palette, primary_button};
use crate::i18n::{Translator, tr};
use crate::model::details::QuoteLine;
use crate::model::job::OrderDetails;
use crate::model::limits;
use crate::model::message::{Message, msg};
use crate::model::money::Money;
use crate::model::quote::{CuttingCharge, MaterialCharge, Quote};
use crate::model::verified::VerifiedPlan;
use crate::report::pdf;
use crate::report::presets::Presets;
use crate::report::quote::{self, QuoteSettings};
use crate::report::source::Source;
use crate::shop::document::Document;
use crate::shop::document::cells::{Value, optional, read_price, read_text};
use egui::{
    Align, CentralPanel, Context, Key, Label, Layout, Panel, RichText, ScrollArea, TextEdit, Ui, vec2,
};
use std::path::PathBuf;
use std::sync::Arc;

const FORM_WIDTH: f32 = 500.0;
const FIELD_WIDTH: f32 = 260.0;

pub struct QuoteScreen {
    /// What to call an order that has no name of its own.
    name: String,
    choosing_logo: Option<Task<Option<PathBuf>>>,
    /// Ends with what to tell the user, or nothing if they cancel.
    output: Option<Task<Option<Message>>>,
    is_typing: bool,
    /// It is yet to get the keyboard.
    has_new_line: bool,
}

fn figure(ui: &mut Ui, tr: &Translator, name: &str, hint: String, value: &mut Option<Money>) {
    let text = value.map_or(Value::Empty, Value::Amount).typed(tr);
    let read = |text: &str| optional(text, |text| read_price(text.trim_end_matches([' ', '%']), tr));
    *value = Field::new(tr, name).hint(hint).show(ui, &text, read).unwrap_or(*value);
}

fn charges(ui: &mut Ui, tr: &Translator, settings: &mut QuoteSettings, labour: Money) {
    section(ui, tr!(tr, "quote-charges"));
    let name = tr!(tr, "paper-column-material");
    let ways = [
        (MaterialCharge::WholeSheets, tr!(tr, "quote-by-sheets")),
        (MaterialCharge::AreaUsed, tr!(tr, "quote-by-area")),
    ];
    row(ui, &name, |ui| {
        settings.material_by = choice(ui, &name, &settings.material_by, &ways).unwrap_or(settings.material_by)
    });
    let name = tr!(tr, "quote-cutting");
    let ways = [
        (CuttingCharge::Time, tr!(tr, "quote-by-time")),
        (CuttingCharge::Cut, tr!(tr, "quote-by-cut")),
        (CuttingCharge::Metre, tr!(tr, "quote-by-metre")),
    ];
    row(ui, &name, |ui| {
        let usual = if settings.cutting_by == CuttingCharge::Time { labour } else { Money(0) };
        figure(ui, tr, &tr!(tr, "quote-cutting-price"), tr.money(usual), &mut settings.cutting_price);
        if let Some(way) = choice(ui, &name, &settings.cutting_by, &ways) {
            settings.cutting_by = way;
        }
    });
    for (name, value) in
        [(tr!(tr, "quote-markup"), &mut settings.markup), (tr!(tr, "quote-tax"), &mut settings.tax)]
    {
        row(ui, &name, |ui| {
            figure(ui, tr, &name, "0".into(), value);
            ui.weak("%");
        });
    }
    let name = tr!(tr, "quote-currency");
    row(ui, &name, |ui| text_field(ui, &name, &mut settings.currency, String::new(), 84.0));
    note(ui, tr!(tr, "quote-markup-about"));
}

/// What belongs to this order alone.
fn order_lines(ui: &mut Ui, tr: &Translator, details: &mut OrderDetails, has_new_line: &mut bool) {
    section(ui, tr!(tr, "quote-this-order"));
    let name = tr!(tr, "book-customer");
    row(ui, &name, |ui| {
        let customer = Field::new(tr, &name).width(FIELD_WIDTH).show(ui, &details.customer, read_text);
        customer.into_iter().for_each(|customer| details.customer = customer);
    });
    details.quote_lines.retain_mut(|line| {
        if *line == QuoteLine::default() && std::mem::take(has_new_line) {
            focus_next(ui);
        }
        let fields = |ui: &mut Ui| {
            let field = Field::new(tr, tr!(tr, "quote-item"))
                .width(FIELD_WIDTH + 40.0)
                .hint(tr!(tr, "quote-line-hint"));
            field.show(ui, &line.text, read_text).into_iter().for_each(|text| line.text = text);
            let mut price = Some(line.price).filter(|&price| price > Money(0));
            figure(ui, tr, &tr!(tr, "quote-price"), tr!(tr, "quote-price"), &mut price);
            line.price = price.unwrap_or_default();
            !remove_button(ui, tr)
        };
        ui.horizontal(fields).inner
    });
    if details.quote_lines.len() < limits::QUOTE_LINES && ui.button(tr!(tr, "quote-add-line")).clicked() {
        details.quote_lines.push(QuoteLine::default());
        *has_new_line = true;
    }
}

fn show_lines(ui: &mut Ui, rows: &[[String; 3]]) {
    ui.set_max_width(ui.available_width().min(720.0));
    for (index, [text, amount, price]) in rows.iter().enumerate() {
        let styled = |text: &String| {
            if index + 1 == rows.len() { theme::bold(text).size(18.0) } else { RichText::new(text) }
        };
        ui.horizontal(|ui| {
            ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
                for (text, width) in [(price, 150.0), (amount, 90.0)] {
                    ui.allocate_ui(vec2(width, 24.0), |ui| {
                        ui.set_min_width(width);
                        ui.label(styled(text));
                    });
                }
                ui.with_layout(Layout::left_to_right(Align::Center), |ui| {
                    ui.add(Label::new(styled(text)).truncate())
                });
            });
        });
        ui.separator();
    }
}

impl QuoteScreen {
    pub fn new(name: String) -> QuoteScreen {
        QuoteScreen { name, choosing_logo: None, output: None, is_typing: false, has_new_line: false }
    }

    fn letterhead(&mut self, ui: &mut Ui, shell: &Shell, settings: &mut QuoteSettings, shop: &mut String) {
        let tr = &shell.tr;
        section(ui, tr!(tr, "quote-letterhead"));
        let name = tr!(tr, "print-shop");
        row(ui, &name, |ui| text_field(ui, &name, shop, String::new(), FIELD_WIDTH));
        let name = tr!(tr, "quote-address");
        row(ui, &name, |ui| {
            let address = TextEdit::multiline(&mut settings.address)
                .desired_rows(2)
                .desired_width(FIELD_WIDTH)
                .char_limit(limits::TEXT_CHARS);
            ui.add(address.margin(vec2(6.0, 4.0))).accessible_name(&name);
        });
        row(ui, &tr!(tr, "quote-logo"), |ui| {
            if ui.button(tr!(tr, "quote-choose-logo")).clicked() && self.choosing_logo.is_none() {
                let picker = shell.picker.clone();
                let title = tr!(tr, "quote-logo");
                let filters = vec![("PNG, JPEG".to_owned(), &["png", "jpg", "jpeg"][..])];
                self.choosing_logo =
                    Some(Task::spawn(ui.ctx(), move || Ok(picker.open(title, filters, None).pop())));
            }
            if let Some(file) = &settings.logo {
                ui.label(format!("{:.22}", file.file_name().unwrap_or_default().to_string_lossy()));
                settings.logo.take_if(|_| remove_button(ui, tr));
            }
        });
    }

    fn save(&mut self, ctx: &Context, shell: &Shell, plan: Arc<VerifiedPlan>) {
        let tr = shell.tr.clone();
        let picker = shell.picker.clone();
        let folder = shell.last_folder();
        let settings = QuoteSettings::of(&shell.settings.sections);
        let mut paper = Presets::of(&shell.settings.sections).current;
        paper.selection.fallback_name = Some(self.name.clone());
        self.output = Some(Task::spawn(ctx, move || {
            let page = quote::page(&Source::new(&plan, &tr, &paper), &settings)?;
            let filter = ("PDF".to_owned(), &["pdf"][..]);
            let Some(path) = picker.save(tr!(tr, "quote-title"), filter, folder, &page.title) else {
                return Ok(None);
            };
            disk::write(&path, &pdf::to_bytes(&page))
                .map(|()| Some(msg!("print-saved", file = path.as_path())))
        }));
    }
}

impl Screen for QuoteScreen {
    fn show(&mut self, ui: &mut Ui, shell: &mut Shell, document: Option<&mut Document>) -> Vec<Request> {
        let Some(document) = document.filter(|document| document.plan().is_some()) else {
            return vec![Request::CloseScreen];
        };
        let tr = &shell.tr.clone();
        let palette = Palette::of(ui);
        if let Some(Some(news)) =
            Task::finished(&mut self.output).and_then(|result| shell.notices.report(result))
        {
            shell.notices.inform(news);
        }
        let before = (QuoteSettings::of(&shell.settings.sections), Presets::of(&shell.settings.sections));
        let (mut settings, mut presets) = before.clone();
        let logo = Task::finished(&mut self.choosing_logo).and_then(Result::ok).flatten();
        settings.logo = logo.filter(|file| file.to_str().is_some()).or(settings.logo);
        let top = Panel::top("quote-top").frame(theme::bar(palette.panel));
        let leaves =
            top.show(ui, |ui| ui.horizontal(|ui| screen_title(ui, tr!(tr, "quote-title"), tr)).inner).inner;
        let mut details = document.order().terms.details.clone();
        Panel::left("quote-form")
            .frame(theme::bar(palette.panel))
            .resizable(false)
            .exact_size(FORM_WIDTH)
            .show(ui, |ui| {
                ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
                    // In a scope, so that a new line leaves the fields below it as they are.
                    ui.scope(|ui| order_lines(ui, tr, &mut details, &mut self.has_new_line));
                    charges(ui, tr, &mut settings, document.order().terms.labour);
                    self.letterhead(ui, shell, &mut settings, &mut presets.current.shop);
                });
            });
        if details != document.order().terms.details {
            document.edit(|order| order.terms.details = details);
        }
        if (&settings, &presets) != (&before.0, &before.1) {
            settings.keep_in(&mut shell.settings.sections);
            presets.keep_in(&mut shell.settings.sections);
        }
        let Some(plan) = document.plan().cloned() else { return vec![Request::CloseScreen] };
        CentralPanel::no_frame().frame(theme::bar(palette.paper).inner_margin(24)).show(ui, |ui| {
            ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
                match Quote::of(&plan, &settings.pricing()) {
                    Ok(quote) => {
                        show_lines(ui, &settings.rows(&quote, tr));
                        if ui
                            .add_enabled(self.output.is_none(), primary_button(tr!(tr, "print-save-pdf")))
                            .clicked()
                        {
                            self.save(ui.ctx(), shell, plan);
                        }
                    }
                    Err(cause) => _ = theme::banner(palette.caution).show(ui, |ui| ui.label(tr.say(&cause))),
                }
            });
        });
        // Escape in a field only leaves the field, which by now has lost the focus.
        let was_typing = std::mem::replace(&mut self.is_typing, ui.ctx().text_edit_focused());
        let escaped =
            !was_typing && !ui.ctx().any_popup_open() && ui.input(|input| input.key_pressed(Key::Escape));
        ((leaves || escaped) && self.output.is_none()).then_some(Request::CloseScreen).into_iter().collect()
    }

    fn fills_window(&self) -> bool {
        true
    }
}
