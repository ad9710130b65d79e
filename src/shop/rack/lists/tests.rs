use super::load;
use super::write::to_bytes;
use crate::i18n::Translator;
use crate::model::length::Length;
use crate::model::material::Material;
use crate::model::money::Money;
use crate::shop::rack::tests::Shop;
use crate::store::{Filter, Kind, StockItem};
use crate::testing::seeded;
use proptest::prelude::*;
use proptest::sample::select;

fn item() -> impl Strategy<Value = StockItem> {
    let side = || (1..4_000_000_i64).prop_map(|micrometres| Length(micrometres * 1000));
    let name = select(&["Oak", "ЛДСП белая", "=1+1", "Glass, \"float\"; 4", "Edge-glued pine", "Total"][..]);
    let price = prop::option::of(0..1_000_000_u32);
    let place = "([A-Zя][0-9]{1,2})?";
    (select(&Kind::ALL[..]), name, [side(), side()], 1..500_u32, price, place, any::<bool>()).prop_map(
        |(kind, name, [length, width], quantity, cents, place, is_thin)| StockItem {
            material: Material { name: name.to_owned(), thickness: is_thin.then_some(Length(3_200_000)) },
            kind,
            length: Some(length),
            width,
            quantity: Some(if kind == Kind::Sheet { quantity } else { 1 }),
            price: cents.map(|cents| Money(Money::ONE.0 / 100) * cents),
            place,
            ..StockItem::default()
        },
    )
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn a_stock_list_survives_a_round_trip(
        item in prop::collection::vec(item(), 1..8),
        name in select(&["stock.csv", "stock.xlsx"][..]),
        language in select(&["en", "ru", "de", "es", "fr", "pl"][..]),
    ) {
        let shop = Shop::with(&item);
        let pieces = shop.store().search(&Filter::default(), u32::MAX).unwrap().pieces;
        let file = shop.home().join(name);
        std::fs::write(&file, to_bytes(&pieces, &file, &Translator::new(language)).unwrap()).unwrap();
        let read = load(&file, &Default::default(), Kind::Sheet).unwrap().value;
        prop_assert_eq!(
            Vec::from_iter(read.into_iter().map(|delivery| delivery.item)),
            Vec::from_iter(pieces.into_iter().map(|piece| piece.item))
        );
    }
}
