//! A shop with a store of its own, for these tests and others.

use super::*;
use crate::files::Loaded;
use crate::model::geometry::{BAR_WIDTH, Size};
use crate::model::job::{Job, Stock};
use crate::model::length::Length;
use crate::model::material::Material;
use crate::model::message::Message;
use crate::model::plan::UnplacedReason;
use crate::model::verified::VerifiedPlan;
use crate::store::{Confirmation, Delivery, Filter, Receipt, StockItem, Store};
use crate::testing::{job, mm, solve};
use std::path::Path;
use tempfile::TempDir;

pub struct Shop(TempDir);

/// Of Oak, in millimetres.
pub fn item(kind: Kind, length: i64, width: i64, quantity: u32) -> StockItem {
    StockItem {
        material: Material { name: "Oak".into(), thickness: None },
        kind,
        length: Some(Length::mm(length)),
        width: Length::mm(width),
        quantity: Some(quantity),
        ..StockItem::default()
    }
}

/// One row of Oak parts, with no stock of its own.
pub fn order(length: i64, width: i64, quantity: u32) -> Job {
    job(&format!(
        r#"{{"name": "Shelves", "from_stock": true, "cutting": {{"kerf": 4}},
            "offcuts": {{"min_length": 300, "min_width": 100}}, "parts": [{{"length": {length},
            "width": {width}, "quantity": {quantity}, "rotate": false, "material": "oak"}}]}}"#
    ))
}

impl Shop {
    pub fn with(item: &[StockItem]) -> Shop {
        let shop = Shop(TempDir::new().unwrap());
        shop.store().add(&item.iter().cloned().map(Delivery::from).collect::<Vec<Delivery>>()).unwrap();
        shop
    }

    pub fn home(&self) -> &Path {
        self.0.path()
    }

    pub fn store(&self) -> Store {
        Store::open(self.home()).unwrap()
    }

    pub fn plan(&self, order: &Job) -> VerifiedPlan {
        identify(self.home(), solve(&draw(self.home(), order, None).unwrap().value), None)
    }

    pub fn confirm(&self, plan: &VerifiedPlan) -> Result<Receipt> {
        self.store().confirm(plan, &Confirmation::default())
    }

    pub fn held(&self) -> Vec<(i64, i64, u32)> {
        held(&self.store())
    }
}

/// Length, width and quantity of each listed piece.
pub fn held(store: &Store) -> Vec<(i64, i64, u32)> {
    let pieces = store.search(&Filter::default(), 999).unwrap().pieces;
    let mm = |length: Length| length.0 / Length::mm(1).0;
    let row = |item: StockItem| (item.length.map_or(0, mm), mm(item.width), item.quantity.unwrap_or(0));
    pieces.into_iter().map(|piece| row(piece.item)).collect()
}

#[test]
fn sheets_in_the_rack_go_before_equal_ones_that_must_be_bought() {
    let shop = Shop::with(&[item(Kind::Sheet, 2000, 1000, 2)]);
    let plan = shop.plan(&Job { stock: vec![Stock::sheet(mm(2000, 1000))], ..order(2000, 1000, 5) });
    let english = crate::i18n::Translator::new("en");
    let lines: Vec<String> = fetch_list(&plan).iter().map(|line| english.say(line)).collect();
    assert!(
        lines[0].starts_with("Fetch No. 1: 2 sheets") && lines[1].starts_with("Buy or supply: 3 sheets"),
        "{lines:?}"
    );
    assert_eq!(shop.confirm(&plan).unwrap().own_sheets, 3);
}

#[test]
fn an_order_draws_what_can_serve_it_and_changes_nothing() {
    let birch = Material { name: "Birch".into(), thickness: None };
    let shop = Shop::with(&[
        item(Kind::Sheet, 2000, 1000, 2),
        StockItem { material: birch, ..item(Kind::Sheet, 2000, 1000, 2) },
        item(Kind::Offcut, 300, 300, 1),
        StockItem { place: "B2".into(), ..item(Kind::Offcut, 900, 500, 1) },
        item(Kind::Sheet, 3000, 1500, 0),
    ]);
    let oak = item(Kind::Sheet, 1, 1, 1).material;
    shop.store().describe_material(&oak, |profile| profile.least_offcut = Some(mm(50, 50))).unwrap();
    let before = std::fs::read(Store::file_in(shop.home())).unwrap();
    let Loaded { value: drawn, warnings } = draw(shop.home(), &order(800, 500, 1), None).unwrap();
    assert_eq!(drawn.stock.iter().map(|stock| stock.id).collect::<Vec<_>>(), [Some(1), Some(4)]);
    assert_eq!(warnings.iter().map(|warning| warning.id).collect::<Vec<_>>(), ["stock-none-left"]);
    assert_eq!(draw(shop.home(), &drawn, None).unwrap().value, drawn);
    let plan = shop.plan(&order(800, 500, 1));
    assert_eq!(plan.plan().maps[0].offcuts[0].size, mm(96, 500));
    let fetch = crate::i18n::Translator::new("en").say(&fetch_list(&plan)[0]);
    assert!(fetch.starts_with("Fetch R4 from B2: the offcut of 900 × 500 mm"), "{fetch}");
    assert_eq!(std::fs::read(Store::file_in(shop.home())).unwrap(), before);
}

#[test]
fn a_part_larger_than_every_offcut_is_too_large_and_does_not_lack_its_material() {
    let plan = Shop::with(&[item(Kind::Offcut, 300, 300, 2)]).plan(&order(800, 500, 1));
    assert_eq!(plan.plan().unplaced[0].reason, UnplacedReason::TooLarge);
}

#[test]
fn a_plan_gets_its_id_without_a_store_and_it_never_changes_with_the_version() {
    let home = TempDir::new().unwrap();
    let own_stock =
        job(r#"{"stock": [{"length": 100, "width": 50}], "parts": [{"length": 100, "width": 50}]}"#);
    assert_eq!(identify(home.path(), solve(&own_stock), None).id(), "52044828a80575e1");
    assert_eq!(std::fs::read_dir(home.path()).unwrap().count(), 0);
}

/// An order that does not draw on the store.
fn on_own_sheet(length: i64, width: i64, material: &str) -> Job {
    let mut job =
        Job { from_stock: false, stock: vec![Stock::sheet(mm(2000, 1000))], ..order(length, width, 1) };
    job.parts[0].material.name = material.into();
    job
}

#[test]
fn identical_orders_are_confirmed_apart_and_each_knows_its_own_earlier_cut() {
    let shop = Shop::with(&[]);
    let plan = solve(&on_own_sheet(800, 500, "Oak"));
    let after = |earlier| identify(shop.home(), plan.clone(), Some(&mark_of_order(earlier)));
    let first = after(None);
    let twin = after(None);
    assert_eq!(after(Some(&first)).id(), first.id());
    shop.confirm(&first).unwrap();
    let again = after(Some(&first));
    assert!(shop.store().plan_history(&again).unwrap().cut_before.is_some());
    assert_eq!(shop.store().plan_history(&twin), Ok(Default::default()));
    assert!(shop.store().plan_status(&twin).unwrap().cut_before.is_some(), "it has the same name");
    shop.confirm(&twin).unwrap();
    shop.store().undo_latest(&first.id()).unwrap();
    assert_eq!(shop.store().plan_history(&again).unwrap().cut_before, None);
}

#[test]
fn a_plan_whose_id_has_no_mark_stays_confirmed_and_passes_for_its_orders_earlier_cut() {
    let shop = Shop::with(&[]);
    let unmarked = solve(&on_own_sheet(800, 500, "Oak"));
    let mark = mark_of_order(Some(&unmarked));
    assert_eq!(identify(shop.home(), unmarked.clone(), Some(&mark)).id(), unmarked.id());
    shop.confirm(&unmarked).unwrap();
    assert!(shop.confirm(&unmarked).is_err());
    let changed = identify(shop.home(), solve(&on_own_sheet(700, 500, "Oak")), Some(&mark));
    assert!(shop.store().plan_history(&changed).unwrap().cut_before.is_some());
}

#[test]
fn offcuts_are_offered_only_if_they_hold_a_part_of_their_own_material() {
    let oak = item(Kind::Offcut, 900, 500, 1);
    let home = TempDir::new().unwrap();
    let shop = Shop::with(&[oak.clone(), StockItem { material: Material::default(), ..oak.clone() }]);
    let offer = |length, width, material| Offer::find(shop.home(), &on_own_sheet(length, width, material));
    assert_eq!(offer(800, 500, "oak"), Some(Offer::Offcuts(1)));
    assert_eq!(offer(500, 800, "oak"), None, "the grain would run across");
    assert_eq!(offer(800, 500, "Birch"), None);
    assert_eq!(offer(800, 500, "Oak 18mm"), Some(Offer::Materials(vec![oak.material.clone()])));
    assert_eq!((offer(800, 600, "Oak 18mm"), offer(800, 500, "Oak veneer")), (None, None));
    assert_eq!(offer(800, 500, ""), Some(Offer::Offcuts(1)), "the one of no material");
    let only_oak = Shop::with(std::slice::from_ref(&oak));
    assert_eq!(
        Offer::find(only_oak.home(), &on_own_sheet(800, 500, "")),
        Some(Offer::Materials(vec![oak.material]))
    );
    shop.store().reserve(&shop.plan(&order(800, 500, 2)), "").unwrap();
    assert_eq!(offer(800, 500, "oak"), None);
    assert_eq!(Offer::find(home.path(), &on_own_sheet(800, 500, "oak")), None);
    assert_eq!(std::fs::read_dir(home.path()).unwrap().count(), 0);
}

fn of_material(name: &str, thickness: Option<i64>, mut job: Job) -> Job {
    job.parts[0].material = Material { name: name.into(), thickness: thickness.map(Length::mm) };
    job
}

fn unnamed(item: StockItem) -> StockItem {
    StockItem { material: Material::default(), ..item }
}

fn said(lines: &[Message]) -> String {
    lines.iter().map(|line| crate::i18n::Translator::new("en").say(line) + "\n").collect()
}

#[test]
fn what_is_left_of_stock_for_any_material_is_of_the_material_that_was_cut() {
    let sheets = [unnamed(item(Kind::Sheet, 2000, 1000, 9)), item(Kind::Sheet, 2000, 1000, 9)];
    for stock in sheets.into_iter().chain([unnamed(item(Kind::Roll, 9000, 1000, 1))]) {
        let shop = Shop::with(&[stock]);
        let order = of_material("Oak", Some(18), order(2000, 400, 1));
        let receipt = shop.confirm(&shop.plan(&order)).unwrap();
        let left: Vec<_> = receipt.movements.iter().filter(|movement| movement.count > 0).collect();
        assert!(
            !left.is_empty() && left.iter().all(|piece| piece.material == order.parts[0].material),
            "{left:?}"
        );
    }
}

#[test]
fn an_offcut_of_unknown_material_serves_only_parts_that_name_none() {
    let offcut = item(Kind::Offcut, 900, 500, 1);
    let shop = Shop::with(&[unnamed(item(Kind::Sheet, 2000, 1000, 9)), unnamed(offcut.clone()), offcut]);
    let fetched = |order: &Job| said(&fetch_list(&shop.plan(order)));
    let mirror = of_material("Mirror", Some(4), order(800, 400, 1));
    assert_eq!(
        fetched(&mirror),
        "Fetch No. 1: 1 sheet of 2000 × 1000 mm (Unnamed material, to be used for Mirror, 4 mm)\n"
    );
    assert!(said(&draw(shop.home(), &mirror, None).unwrap().warnings).contains("R2"));
    assert!(fetched(&of_material("Oak", Some(18), order(800, 400, 1))).starts_with("Fetch No. 1"));
    assert!(fetched(&order(800, 400, 1)).starts_with("Fetch R3"));
    assert!(fetched(&of_material("", None, order(800, 400, 1))).starts_with("Fetch R2"));
    assert_eq!(shop.store().unnamed_offcuts(), Ok(vec![2]));

    // A job may list the store's pieces itself.
    let listed = shop.store().pieces_of(&[1], None).unwrap();
    let stock = listed.iter().map(|piece| piece.as_stock(mirror.unit)).collect();
    assert_eq!(solve(&Job { stock, ..mirror }).plan().maps[0].stock, 0);
}

#[test]
fn a_sheet_with_a_defect_leaves_its_pile_and_is_cut_first_around_it() {
    use crate::model::{flaws::Flaws, geometry::Rect, trim::Trim};
    let shop = Shop::with(&[item(Kind::Sheet, 2000, 1000, 3)]);
    let knot = Rect::new(Length::mm(100), Length::mm(400), mm(50, 50));
    let flaws = Flaws { trim: None, defects: vec![knot] };
    let number = shop.store().mark_flaws(1, &flaws, Trim::all(Length::mm(10))).unwrap();
    assert_eq!(shop.held(), [(2000, 1000, 2), (2000, 1000, 1)]);
    let plan = shop.plan(&order(1500, 900, 1));
    let map = &plan.plan().maps[0];
    assert_eq!(plan.job().stock[map.stock].id, Some(number));
    assert_eq!((map.parts[0].x, map.parts[0].y), (Length::mm(150), Length::mm(10)));

    let list = shop.home().join("rack.csv");
    lists::export(shop.home(), &list, &crate::i18n::Translator::new("en")).unwrap();
    let read = lists::load(&list, &Default::default(), Kind::Sheet).unwrap().value;
    assert_eq!(read[1].item.flaws, Flaws { trim: Some(Trim::all(Length::mm(10))), ..flaws });

    let piece = shop.store().piece(number).unwrap();
    let turned = StockItem { length: Some(Length::mm(1000)), width: Length::mm(2000), ..piece.item.clone() };
    assert_eq!(shop.store().edit(&piece, &turned).unwrap_err().message().id, "stock-size-has-defects");
    let more = Flaws { defects: vec![knot, Rect { x: Length::mm(900), ..knot }], ..piece.item.flaws };
    assert_eq!(shop.store().mark_flaws(number, &more, Trim::default()).unwrap(), number);
    assert!(shop.confirm(&plan).unwrap_err().message().tells_of("stock-missing-flawed"));
}

/// Of "Oak 40 × 20".
pub fn bars(kind: Kind, length: i64, quantity: u32) -> StockItem {
    let material = Material { name: "Oak 40 × 20".into(), thickness: None };
    StockItem { material, width: BAR_WIDTH, ..item(kind, length, 0, quantity) }
}

/// Two rails of 1000, with no stock of their own.
pub fn order_of_rails() -> Job {
    job(
        r#"{"name": "Rails", "from_stock": true, "cutting": {"kerf": 4}, "offcuts": {"min_length": 300, "min_width": 100},
        "parts": [{"length": 1000, "quantity": 2, "material": "Oak 40 × 20"}]}"#,
    )
}

#[test]
fn bars_are_reserved_confirmed_and_undone_and_their_offcut_is_used_next() {
    let price = crate::model::money::Money::from_decimal("30");
    let any_sheet = StockItem { material: Material::default(), ..item(Kind::Sheet, 2000, 1000, 1) };
    let shop = Shop::with(&[any_sheet, StockItem { price, ..bars(Kind::Sheet, 4000, 3) }]);
    let english = crate::i18n::Translator::new("en");
    let before = shop.held();
    let plan = shop.plan(&order_of_rails());
    assert_eq!(english.say(&fetch_list(&plan)[0]), "Fetch No. 2: 1 bar of 4000 mm (Oak 40 × 20)");
    assert_eq!(shop.store().reserve(&plan, "").unwrap(), 1);
    let offcut = shop.confirm(&plan).unwrap().offcuts().next().unwrap();
    assert_eq!(shop.held(), [(2000, 1000, 1), (4000, 0, 2), (1992, 0, 1)]);
    let cells = tables::piece_cells(&shop.store().piece(offcut).unwrap(), &english);
    assert_eq!([&cells[3], &cells[6]], ["1992 mm", "14.94"]);
    assert_eq!(tables::total_cells(&shop.store().totals().unwrap()[1], &english)[3..5], ["9.99 m", "74.94"]);

    let found =
        |part| shop.store().search(&Filter { holds: Some(part), ..Filter::default() }, 9).unwrap().count;
    assert_eq!([found(Size::bar(Length::mm(1500))), found(mm(1500, 1))], [2, 1]);
    let mut one_rail = order_of_rails();
    one_rail.parts[0].quantity = 1;
    let next = shop.plan(&one_rail);
    assert_eq!(next.job().stock[next.plan().maps[0].stock].id, Some(offcut));
    shop.store().undo_latest(&plan.id()).unwrap();
    assert_eq!(shop.held(), before);
}

#[test]
fn a_material_is_either_sheet_or_bar() {
    let shop = Shop::with(&[bars(Kind::Sheet, 4000, 3)]);
    let sheet = StockItem { width: Length::mm(500), ..bars(Kind::Sheet, 2000, 1) };
    assert!(shop.store().add(&[sheet.into()]).is_err());
    assert_eq!(shop.held(), [(4000, 0, 3)]);
    assert!(shop.store().catalogue().unwrap().materials[0].is_bar);
}
