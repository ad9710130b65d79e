//! The small maps, the empty sheets among them, and the menu that adds one.

use super::canvas::{blank_of, paint_blank};
use super::state::EditScreen;
use crate::gui::map::Projection;
use crate::gui::map::thumbnail::{self, Thumbnails};
use crate::gui::widgets::fields::note;
use crate::gui::widgets::theme::{self, Palette, SMALL_TEXT};
use crate::i18n::{Translator, tr};
use crate::model::job::{Stock, StockKind};
use crate::model::material::Material;
use crate::model::message::msg;
use crate::report::source::describe_stock;
use crate::shop::document::MapMarks;
use egui::{Align2, Rect, ScrollArea, Ui, vec2};

const MOST_OFFERED: usize = 200;

impl EditScreen {
    /// Gives where each card in sight lies.
    pub(super) fn show_sheets(
        &mut self,
        ui: &mut Ui,
        marks: &MapMarks,
        tr: &Translator,
    ) -> Vec<(usize, Rect)> {
        let thumbnails = Thumbnails { plan: self.plan(), marks, tints: &self.tints, tr };
        let maps = self.plan().plan().maps.len();
        let mut cards = Vec::new();
        let mut clicked = None;
        // Cards must not move away under a dragged part.
        let is_dragging = self.held.as_ref().is_some_and(|held| held.grip.is_some());
        let scroll_to = (self.is_newly_opened && !is_dragging).then_some(self.sheet);
        thumbnail::strip(ui, self.sheet_count(), scroll_to, |ui, index, rect| {
            let is_open = index == self.sheet;
            let response = if index < maps {
                thumbnails.show(ui, (index, rect), is_open, None)
            } else {
                let stock = &self.empty_sheets[index - maps];
                let name = tr!(tr, "edit-empty-sheet");
                let (response, picture) =
                    thumbnail::card(ui, ui.scope_id().with(index), rect, &name, is_open);
                paint_blank(
                    ui.painter(),
                    Projection::fitting(blank_of(stock), picture).frame(blank_of(stock)),
                );
                let foot = rect.left_bottom() + vec2(7.0, -2.0);
                ui.painter().text(
                    foot,
                    Align2::LEFT_BOTTOM,
                    name,
                    theme::font(SMALL_TEXT),
                    Palette::of(ui).weak,
                );
                response.on_hover_text(describe_stock(stock, tr))
            };
            clicked = clicked.or(response.clicked().then_some(index));
            cards.push((index, rect.intersect(ui.clip_rect())));
        });
        clicked.into_iter().for_each(|index| self.open(index));
        cards
    }

    /// The order's stock that is not used up, and then the store's.
    fn stock_on_offer(&self) -> Vec<&Stock> {
        let own = &self.plan().job().stock;
        let mut used = vec![0; own.len()];
        self.plan().plan().maps.iter().for_each(|map| used[map.stock] += map.count);
        let is_new = |stock: &&Stock| own.iter().all(|known| known.id != stock.id);
        let all = own.iter().zip(used).chain(self.in_store.iter().filter(is_new).map(|stock| (stock, 0)));
        let is_left = |&(stock, used): &(&Stock, u32)| {
            let waiting = self.empty_sheets.iter().filter(|empty| *empty == stock).count() as u32;
            stock.quantity.is_none_or(|held| held > used + waiting)
        };
        let mut offered: Vec<&Stock> =
            all.filter(is_left).map(|(stock, _)| stock).take(MOST_OFFERED).collect();
        offered.sort_by_key(|stock| stock.kind == StockKind::Offcut);
        offered
    }

    pub(super) fn show_add_menu(&mut self, ui: &mut Ui, tr: &Translator) {
        let mut added = None;
        let has_bars = self.plan().job().stock.iter().any(Stock::is_bar);
        let title = if has_bars { tr!(tr, "edit-add-stock") } else { tr!(tr, "edit-add-sheet") };
        ui.menu_button(format!("{title} ▾"), |ui| {
            ui.style_mut().wrap_mode = Some(egui::TextWrapMode::Extend);
            let offered = self.stock_on_offer();
            if offered.is_empty() {
                note(ui, tr!(tr, "edit-no-more-stock"));
            }
            ScrollArea::vertical().max_height(360.0).show(ui, |ui| {
                added = offered
                    .into_iter()
                    .filter(|stock| ui.button(describe_stock(stock, tr)).clicked())
                    .last()
                    .cloned();
            });
        });
        if let Some(stock) = added {
            self.empty_sheets.push(stock);
            self.report = Some(msg!("edit-sheet-added"));
            self.is_newly_opened = true;
            // An operator who has nothing put aside is about to drag a part from the open map.
            let has_put_aside = !self.plan().plan().unplaced.is_empty();
            self.open(if has_put_aside || self.held.is_some() { self.sheet_count() - 1 } else { self.sheet });
        }
    }
}
