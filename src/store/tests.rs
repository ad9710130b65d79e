use super::schema::{self, MIGRATIONS};
use super::sql::value;
use super::*;
use crate::model::geometry::{Rect, Size};
use crate::model::identity::SheetOfPlan;
use crate::model::length::Length;
use crate::model::money::Money;
use crate::model::verified::VerifiedPlan;
use crate::shop::rack::tests::{Shop, item, order};
use crate::testing::mm;
use rand::{RngExt, SeedableRng};
use std::fs;

fn refusal<T: std::fmt::Debug>(result: Result<T>) -> &'static str {
    result.unwrap_err().message().id
}

fn assert_ledger_agrees(store: &Store) {
    let sql = "SELECT count(*) FROM pieces p
         WHERE quantity != (SELECT coalesce(sum(count * counted), 0) FROM movements WHERE piece = p.id)";
    assert_eq!(value(&store.connection, sql, []).unwrap(), Some(0));
}

fn shop_with_store(file: &[u8]) -> Shop {
    let shop = Shop::with(&[]);
    fs::write(Store::file_in(shop.home()), file).unwrap();
    shop
}

/// Two sheets of Oak, and a plan that cuts one and leaves an offcut.
fn cut_one_sheet() -> (Shop, VerifiedPlan) {
    let shop = Shop::with(&[item(Kind::Sheet, 2000, 1000, 2)]);
    let plan = shop.plan(&order(2000, 400, 1));
    (shop, plan)
}

#[test]
fn names_match_whatever_their_case_and_spacing() {
    let named = |name: &str| {
        let mut sheet = item(Kind::Sheet, 2000, 1000, 1);
        sheet.material.name = name.into();
        sheet
    };
    let shop =
        Shop::with(&["ЛДСП Белый", " лдсп  белый", "Weiß", "WEISS", "x'); DROP TABLE pieces;--"].map(named));
    assert_eq!(shop.held(), [(2000, 1000, 2), (2000, 1000, 1), (2000, 1000, 2)]);
    let found = |text: &str| {
        shop.store().search(&Filter { text: text.into(), ..Filter::default() }, 9).unwrap().count
    };
    assert_eq!([found("БЕЛ"), found("drop table"), found("%"), found("R2")], [1, 1, 0, 1]);
}

#[test]
fn a_search_respects_the_grain_and_puts_the_tightest_first() {
    let offcuts = [(900, 900), (400, 800), (800, 400), (300, 300)]
        .map(|(length, width)| item(Kind::Offcut, length, width, 1));
    let shop = Shop::with(&offcuts);
    let search = |may_turn: bool, most: u32| {
        let filter = Filter { holds: Some(mm(700, 350)), may_turn, ..Filter::default() };
        let found = shop.store().search(&filter, most).unwrap();
        (found.pieces.iter().map(|piece| piece.id).collect::<Vec<u64>>(), found.count)
    };
    assert_eq!(search(false, 9), (vec![3, 1], 2));
    assert_eq!(search(true, 2), (vec![2, 3], 3));
    shop.store().describe_material(&offcuts[0].material, |profile| profile.grain = false).unwrap();
    assert_eq!(search(false, 9).1, 3);
}

#[test]
fn a_plan_is_booked_once_and_a_repeat_order_is_a_new_plan() {
    let shop = Shop::with(&[StockItem { quantity: None, ..item(Kind::Sheet, 2000, 1000, 0) }]);
    let first = shop.plan(&order(2000, 1000, 1));
    let twin = shop.plan(&order(2000, 1000, 1));
    assert_eq!(first.id(), twin.id());
    shop.confirm(&first).unwrap();
    assert_eq!(refusal(shop.confirm(&first)), "stock-already-booked");
    let repeat = shop.plan(&order(2000, 1000, 1));
    assert_eq!(repeat.id(), format!("{}-2", first.id()));
    assert_eq!(shop.confirm(&repeat).unwrap().sheets, 1);
}

#[test]
fn a_part_booked_plan_books_the_rest_with_the_numbers_that_were_printed() {
    let shop = Shop::with(&[item(Kind::Sheet, 2000, 1000, 5)]);
    let plan = crate::shop::rack::number_offcuts(shop.home(), shop.plan(&order(2000, 700, 3))).value;
    let sheet = |copy: u32| SheetOfPlan { map: 0, copy };
    let numbers = [0, 1, 2].map(|copy| plan.plan().offcut_number(sheet(copy), 0).unwrap());
    shop.store().add(&[item(Kind::Offcut, 10, 10, 1).into()]).unwrap();
    let confirmation = Confirmation {
        sheets: Some([sheet(0), sheet(2)].into()),
        offcuts: [(numbers[0], None), (numbers[2], Some(mm(1500, 290)))].into(),
        place: "B2".into(),
        ..Confirmation::default()
    };
    let mistyped =
        Confirmation { offcuts: [(numbers[0], Some(mm(15000, 290)))].into(), ..Confirmation::default() };
    assert_eq!(refusal(shop.store().confirm(&plan, &mistyped)), "stock-offcut-too-large");
    let rehearsed = shop.store().dry_run(&plan, &confirmation).unwrap();
    assert_eq!(shop.held(), [(2000, 1000, 5), (10, 10, 1)]);
    let receipt = shop.store().confirm(&plan, &confirmation).unwrap();
    assert_eq!(
        (receipt.sheets, receipt.open_sheets, receipt.movements.len()),
        (2, 1, rehearsed.movements.len())
    );
    assert_eq!(refusal(shop.store().confirm(&plan, &confirmation)), "stock-sheets-already-booked");
    assert_eq!(shop.confirm(&plan).unwrap().sheets, 1);
    assert_eq!(shop.held(), [(2000, 1000, 2), (2000, 296, 1), (1500, 290, 1), (10, 10, 1)]);
    let kept = shop.store().piece(numbers[2]).unwrap().item;
    assert_eq!(
        (kept.length, kept.place.as_str(), kept.origin.as_str()),
        (Some(Length::mm(1500)), "B2", "Shelves")
    );
    assert_eq!(shop.store().piece(numbers[1]).unwrap().item.width, Length::mm(296));
}

#[test]
fn nothing_is_booked_when_stock_has_gone_or_changed() {
    let (shop, plan) = cut_one_sheet();
    let mut store = shop.store();
    let sheet = store.piece(1).unwrap();
    store.edit(&sheet, &StockItem { width: Length::mm(900), ..sheet.item.clone() }).unwrap();
    assert!(format!("{:?}", shop.confirm(&plan)).contains("stock-missing-changed"));
    store.write_off(&[1], None, "wet").unwrap();
    assert!(format!("{:?}", shop.confirm(&plan)).contains("stock-missing-gone"));
    assert_eq!((shop.held(), store.history(None, 99).unwrap().len()), (vec![], 3));
}

#[test]
fn a_reservation_keeps_stock_from_other_orders_until_it_is_cut_or_released() {
    let shop = Shop::with(&[item(Kind::Sheet, 2000, 1000, 1), item(Kind::Offcut, 900, 500, 1)]);
    let first = shop.plan(&order(800, 500, 1));
    let rival = shop.plan(&order(850, 500, 1));
    let drawn = |plan: &VerifiedPlan| plan.job().stock[plan.plan().maps[0].stock].id;
    assert_eq!(shop.store().reserve(&first, ""), Ok(1));
    assert_eq!(drawn(&shop.plan(&order(850, 500, 1))), Some(1));
    assert!(format!("{:?}", shop.store().reserve(&rival, "")).contains("stock-missing-reserved"));
    assert_eq!(refusal(shop.confirm(&rival)), "stock-missing");
    assert_eq!(shop.store().release(&first.id()), Ok(true));
    assert_eq!(shop.store().reserve(&rival, ""), Ok(1));
    let first = first.with_id(format!("replanned.{}", rival.id()));
    assert_eq!(shop.store().reserve(&first, ""), Ok(1));
    shop.confirm(&first).unwrap();
    assert_eq!(shop.store().reservations(), Ok(vec![]));
}

#[test]
fn a_confirmation_is_undone_unless_its_offcut_has_been_used() {
    let (shop, first) = cut_one_sheet();
    shop.confirm(&first).unwrap();
    let second = shop.plan(&order(1900, 590, 1));
    shop.confirm(&second).unwrap();
    let mut store = shop.store();
    assert_eq!(refusal(store.undo_latest(&first.id())), "stock-undo-used");
    assert_eq!(store.savings().unwrap().offcuts, 1);
    let used = store.search(&Filter { text: "R2".into(), ..Filter::default() }, 9).unwrap().pieces;
    assert_eq!(used[0].item.quantity, Some(0));
    store.undo_latest(&second.id()).unwrap();
    store.undo_latest(&first.id()).unwrap();
    assert_eq!(refusal(store.undo_latest(&first.id())), "stock-nothing-to-undo");
    assert_eq!((shop.held(), store.savings().unwrap().offcuts), (vec![(2000, 1000, 2)], 0));
    shop.confirm(&first).unwrap();
    assert_eq!(shop.held(), [(2000, 1000, 1), (2000, 596, 1)]);
}

#[test]
fn a_roll_gets_shorter_and_a_begun_one_leaves_its_pile() {
    let shop = Shop::with(&[item(Kind::Roll, 10_000, 1000, 2)]);
    let plans = [3000, 2000].map(|length| shop.plan(&order(length, 1000, 1)));
    shop.confirm(&plans[0]).unwrap();
    assert_eq!(shop.held(), [(10_000, 1000, 1), (6996, 1000, 1)]);
    shop.confirm(&plans[1]).unwrap();
    assert_eq!(shop.held(), [(7996, 1000, 1), (6996, 1000, 1)]);
    assert_eq!(refusal(shop.store().undo_latest(&plans[0].id())), "stock-undo-used");
    plans.iter().rev().for_each(|plan| drop(shop.store().undo_latest(&plan.id()).unwrap()));
    assert_eq!(shop.held(), [(10_000, 1000, 2)]);
}

#[test]
fn totals_value_an_offcut_by_its_share_of_the_sheet() {
    let sheets =
        StockItem { price: Some(Money::ONE * 100), low_at: Some(1), ..item(Kind::Sheet, 2000, 1000, 2) };
    let shop = Shop::with(&[sheets]);
    assert!(!shop.store().totals().unwrap()[0].is_low);
    shop.confirm(&shop.plan(&order(2000, 400, 1))).unwrap();
    let total = &shop.store().totals().unwrap()[0];
    assert_eq!(
        (total.whole, total.offcuts, total.value, total.is_low),
        (1, 1, Money::from_decimal("159.6"), true)
    );
    assert!((total.area.square_metres() - 3.192).abs() < 1e-9);
}

#[test]
fn an_edit_does_not_bring_back_a_sheet_that_was_cut_meanwhile() {
    let (shop, plan) = cut_one_sheet();
    let seen = shop.store().piece(1).unwrap();
    shop.confirm(&plan).unwrap();
    shop.store().edit(&seen, &StockItem { place: "A1".into(), ..seen.item.clone() }).unwrap();
    assert_eq!(shop.held()[0], (2000, 1000, 1));
}

#[test]
fn counts_agree_with_the_ledger_whatever_is_done() {
    let random = &mut rand::rngs::Xoshiro256PlusPlus::seed_from_u64(5);
    let shop = Shop::with(&[item(Kind::Sheet, 2000, 1000, 9), item(Kind::Roll, 9000, 700, 3)]);
    let mut store = shop.store();
    let mut plans = Vec::new();
    let mut succeeded = [0; 7];
    store.connection.pragma_update(None, "synchronous", "OFF").unwrap();
    for _ in 0..300 {
        let id = random.random_range(1..12);
        let count = random.random_range(1..4);
        let action = random.random_range(0..7);
        plans.push(shop.plan(&order(random.random_range(300..1900), random.random_range(200..700), count)));
        let plan = &plans[random.random_range(plans.len().saturating_sub(4)..plans.len())];
        let quantity = Some(count).filter(|_| random.random_bool(0.7));
        let outcome = match action {
            0 => store.add(&[item(Kind::Sheet, 2000, 1000, count).into()]).map(drop),
            1 => store.write_off(&[id], quantity, ""),
            2 => store.count(id, count - 1, ""),
            3 => store
                .piece(id)
                .and_then(|seen| store.edit(&seen, &StockItem { quantity, ..seen.item.clone() })),
            4 => store.reserve(plan, "").map(drop),
            5 => store.confirm(plan, &Confirmation::default()).map(drop),
            _ => store.undo_latest(&plan.id()).map(drop).or_else(|_| store.undo(id as i64).map(drop)),
        };
        assert!(
            matches!(outcome, Ok(()) | Err(StoreError::BadInput(_) | StoreError::Refused(_))),
            "{outcome:?}"
        );
        succeeded[action] += u32::from(outcome.is_ok());
        assert_ledger_agrees(&store);
    }
    assert!(succeeded.iter().all(|&count| count > 0), "{succeeded:?}");
}

#[test]
fn a_store_of_the_first_schema_is_backed_up_and_migrated() {
    let shop = Shop::with(&[]);
    let first_schema = include_bytes!("../../tests/data/store-1.sqlite");
    fs::write(Store::file_in(shop.home()), first_schema).unwrap();
    let broken = [MIGRATIONS, &["CREATE TABLE later (id INTEGER); NOT SQL"]].concat();
    assert!(open::open(shop.home(), &broken, schema::TIMEOUT).is_err());
    assert_eq!(fs::read(Store::file_in(shop.home())).unwrap(), first_schema);
    let later = [MIGRATIONS, &["CREATE TABLE later (id INTEGER)"]].concat();
    let store = Store {
        connection: open::open(shop.home(), &later, schema::TIMEOUT).unwrap(),
        folder: shop.home().to_owned(),
    };
    assert_ledger_agrees(&store);
    assert_eq!(store.search(&Filter::default(), 9).unwrap().count, 4);
    assert_eq!((store.reservations().unwrap().len(), store.history(None, 99).unwrap().len()), (1, 5));
    assert_eq!(refusal(Store::open(shop.home()).map(drop)), "at-place");
    let backup = fs::read_dir(shop.home().join("backups")).unwrap().next().unwrap().unwrap().path();
    Store::restore(shop.home(), Some(&backup)).unwrap();
    assert_eq!(shop.held().len(), 4);
}

#[test]
fn a_store_of_the_second_schema_opens_whole() {
    let shop = shop_with_store(include_bytes!("../../tests/data/store-2.sqlite"));
    let store = Store::open(shop.home()).unwrap();
    assert_ledger_agrees(&store);
    assert_eq!(store.search(&Filter::default(), 9).unwrap().count, 4);
    assert_eq!(store.reservations().unwrap().len(), 1);
}

#[test]
fn a_store_of_the_third_schema_is_read_as_it_is_and_opens_whole() {
    let shop = shop_with_store(include_bytes!("../../tests/data/store-3.sqlite"));
    let pieces = |store: &Store| store.search(&Filter::default(), 9).unwrap().pieces;
    let before = pieces(&Store::open_as_is(shop.home()).unwrap());
    let store = Store::open(shop.home()).unwrap();
    assert_ledger_agrees(&store);
    assert!(before.len() > 2 && before == pieces(&store));
}

#[test]
fn a_store_of_the_fourth_schema_keeps_its_defects() {
    let shop = shop_with_store(include_bytes!("../../tests/data/store-4.sqlite"));
    let store = Store::open(shop.home()).unwrap();
    assert_ledger_agrees(&store);
    let pieces = store.search(&Filter::default(), 9).unwrap().pieces;
    let defects: Vec<Rect> = pieces.into_iter().flat_map(|piece| piece.item.flaws.defects).collect();
    assert_eq!(defects, [Rect::new(Length::mm(100), Length::mm(200), mm(30, 40))]);
}

#[test]
fn a_material_of_the_catalogue_needs_no_stock_and_its_sizes_keep_their_numbers() {
    use crate::store::{CatalogueEntry, SheetForSale, folder::ChangeWatch};
    let shop = Shop::with(&[]);
    let mut store = Store::open(shop.home()).unwrap();
    let mut watch = ChangeWatch::default();
    assert_eq!([(); 2].map(|()| watch.has_changed(shop.home())), [true, false]);
    let mm = crate::model::length::Length::mm;
    let sheet = |length| SheetForSale { size: Size::new(mm(length), mm(1000)), price: None };
    let mut entry = CatalogueEntry {
        trim: Some(mm(7)),
        sheets: vec![sheet(2000), sheet(3000)],
        ..CatalogueEntry::default()
    };
    entry.material.name = "Ash".into();
    store.save_material(&entry).unwrap();
    assert!(watch.has_changed(shop.home()));
    assert_eq!(refusal(store.save_material(&entry)), "stock-material-exists");
    entry = CatalogueEntry { sheets: vec![sheet(3000)], ..store.catalogue().unwrap().materials.remove(0) };
    store.save_material(&entry).unwrap();
    assert_eq!(store.catalogue().unwrap().materials, [entry]);

    let drawn = store.pieces_of(&[1], None).unwrap();
    assert_eq!((drawn.len(), drawn[0].id, store.trims().unwrap()), (1, 2, vec![(1, mm(7))]));
}

#[test]
fn a_damaged_or_newer_store_is_left_untouched_until_a_backup_is_restored() {
    let (shop, plan) = cut_one_sheet();
    let file = Store::file_in(shop.home());
    let backup = Store::back_up(shop.home(), None).unwrap();
    let sound = fs::read(&file).unwrap();
    let with = |at: usize, bytes: &[u8]| [&sound[..at], bytes, &sound[at + bytes.len()..]].concat();
    let cases = [
        (with(60, &[0, 0, 0, 99]), "stock-store-newer"),
        (with(68, b"else"), "stock-store-damaged"),
        (with(sound.len() - 4096, &[7; 64]), "stock-store-damaged"),
        (sound[..6000].to_vec(), "stock-store-damaged"),
        (b"not a database at all, but long enough to have a header".repeat(9), "stock-store-damaged"),
    ];
    for (bytes, cause) in cases {
        fs::write(&file, &bytes).unwrap();
        assert!(format!("{:?}", Store::open(shop.home()).map(drop)).contains(cause), "{cause}");
        assert_eq!(crate::shop::rack::identify(shop.home(), plan.clone(), None).id(), plan.id());
        assert_eq!(crate::shop::rack::number_offcuts(shop.home(), plan.clone()).warnings.len(), 1);
        assert_eq!(fs::read(&file).unwrap(), bytes);
        let kept = Store::restore(shop.home(), Some(&backup)).unwrap().unwrap();
        assert_eq!(shop.held(), [(2000, 1000, 2)]);
        assert!(cause == "stock-store-newer" || fs::read(&kept).unwrap() == bytes);
        assert!(Store::restore(shop.home(), Some(&kept)).is_err());
    }
}

fn first_new_number(shop: &Shop) -> u64 {
    shop.store().add(&[item(Kind::Offcut, 500, 500, 1).into()]).unwrap()[0]
}

#[test]
fn a_store_that_is_emptied_or_gone_is_not_replaced_and_its_backup_is_offered() {
    for cause in ["stock-store-emptied", "stock-store-gone"] {
        let (shop, plan) = cut_one_sheet();
        assert_eq!(shop.confirm(&plan).unwrap().offcuts().collect::<Vec<_>>(), [2]);
        let file = Store::file_in(shop.home());
        if cause == "stock-store-gone" { fs::remove_file(&file) } else { fs::write(&file, []) }.unwrap();
        let error = Store::open(shop.home()).map(drop).unwrap_err();
        assert!(
            error.message().tells_of(cause) && error.message().tells_of("stock-offer-backup"),
            "{error:?}"
        );
        assert_eq!(file.metadata().map_or(0, |metadata| metadata.len()), 0);
        Store::restore(shop.home(), crate::store::latest_backup(shop.home()).as_deref()).unwrap();
        assert_eq!(shop.held(), [(2000, 1000, 2)]);
        assert_eq!(first_new_number(&shop), 3, "R2 is written on a board");
    }
}

#[test]
fn numbers_are_not_given_again_even_if_nothing_tells_how_far_a_damaged_store_had_counted() {
    let (shop, plan) = cut_one_sheet();
    shop.confirm(&plan).unwrap();
    fs::write(Store::file_in(shop.home()), [7; 5000]).unwrap();
    fs::remove_file(shop.home().join("store.next-number")).unwrap();
    Store::restore(shop.home(), None).unwrap();
    assert_eq!((shop.held(), first_new_number(&shop)), (vec![], 2000));
}

#[test]
fn the_first_change_of_a_day_makes_a_backup_and_the_oldest_go() {
    let (shop, plan) = cut_one_sheet();
    let [todays] = &backup::list(shop.home())[..] else { panic!("not one backup") };
    let named = |name: &str| backup::folder_in(shop.home()).join(name);
    for year in 1980..2020 {
        fs::copy(todays, named(&format!("{year}-01-01-080000-daily.sqlite"))).unwrap();
    }
    fs::rename(todays, named("1970-01-01-080000-backup.sqlite")).unwrap();
    shop.confirm(&plan).unwrap();
    first_new_number(&shop);
    let kept = backup::list(shop.home());
    assert_eq!(kept.len(), 31);
    assert_eq!(
        kept[29..],
        [named("1991-01-01-080000-daily.sqlite"), named("1970-01-01-080000-backup.sqlite")]
    );
    Store::restore(shop.home(), Some(&kept[0])).unwrap();
    assert_eq!(shop.held(), [(2000, 1000, 2)], "the backup is from before the change");
}
