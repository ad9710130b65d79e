use super::in_both_languages;
use crate::model::message::msg;

const SIZES: [(u32, u32, u32); 6] =
    [(720, 560, 2), (564, 560, 1), (564, 100, 2), (562, 540, 1), (716, 296, 2), (716, 596, 1)];

#[test]
fn a_cabinet_of_six_parts_is_typed_and_its_map_printed() {
    in_both_languages(|window| {
        let labels =
            window.either("Side Bottom Rail Shelf Door Back", "Боковина Дно Царга Полка Дверь Задник");
        let parts = || labels.split(' ').zip(SIZES);
        let rows =
            parts().map(|(label, (length, width, count))| format!("{label}\t{length}\t{width}\t{count}\n"));
        window.expect_nothing_clipped();
        window.type_order(&rows.collect::<String>());
        window.expect(msg!("win-step-optimise"));
        window.expect_nothing_clipped();

        window.press_optimise();
        window.expect(msg!("win-page-maps", count = 1));
        window.expect_nothing_clipped();

        window.choose(msg!("print-command"));
        let map = window.save_pdf().pop().unwrap();
        for (label, (length, width, _)) in parts() {
            assert!(map.contains(label) && map.contains(&format!("{length} × {width}")), "{label}: {map}");
        }
    });
}
