use super::in_both_languages;
use crate::model::message::msg;

/// The shelf's width has a letter for a zero.
const ENGLISH: &str = "Name\tLength\tWidth\tQty\tMaterial\tEdge L1\tEdge L2\tEdge W1\tEdge W2
Side panel left\t720\t560\t2\tWhite melamine 18\tABS white 2 mm\t\tABS white 0.4\t
Shelf\t562\t54O\t2\tWhite melamine 18\tABS white 0.4\t\t\t
Door\t716\t296\t2\tOak veneer MDF 19\tOak 1 mm\tOak 1 mm\tOak 1 mm\tOak 1 mm
";
const RUSSIAN: &str =
    "Наименование\tДлина\tШирина\tКол-во\tМатериал\tКромка Д1\tКромка Д2\tКромка Ш1\tКромка Ш2
Боковина левая\t720\t560\t2\tЛДСП белый 16\tПВХ белая 2 мм\t\tПВХ белая 0,4\t
Полка\t562\t54O\t2\tЛДСП белый 16\tПВХ белая 0,4\t\t\t
Дверь\t716\t296\t2\tМДФ дуб сонома 19\tДуб 1 мм\tДуб 1 мм\tДуб 1 мм\tДуб 1 мм
";

#[test]
fn a_list_of_two_materials_with_banding_is_pasted_and_its_labels_printed() {
    in_both_languages(|window| {
        window.choose(msg!("win-paste-list"));
        window.expect(msg!("win-clipboard-empty"));

        let list = window.either(ENGLISH, RUSSIAN);
        window.clipboard = Some(list.to_owned());
        window.choose(msg!("win-paste-list"));
        window.expect(msg!("import-dialog-how-to-correct"));
        window.click("54O");
        window.type_text("540\n");
        window.choose(msg!("import-dialog-import"));
        assert!(window.parts()[1].ends_with("562 × 540 × 2"));
        window.expect_nothing_clipped();

        window.press_optimise();
        window.expect(msg!("win-page-maps", count = 2));
        window.expect_nothing_clipped();

        window.choose(msg!("print-command"));
        window.choose(msg!("print-tab-labels"));
        let labels = window.save_pdf().concat();
        for cells in list.lines().skip(1).map(|line| line.split('\t').collect::<Vec<&str>>()) {
            assert_eq!(labels.matches(cells[0]).count(), 2, "{labels}");
            assert!(cells[4..].iter().all(|name| labels.contains(name)), "{labels}");
        }
    });
}

#[test]
fn the_edit_menu_pastes_into_a_new_order() {
    in_both_languages(|window| {
        window.choose(msg!("win-new"));
        window.clipboard = Some("Side\t720\t560\t2".to_owned());
        window.choose(msg!("win-menu-edit"));
        window.choose(msg!("win-paste"));
        window.choose(msg!("import-dialog-guess-right"));
        window.choose(msg!("import-dialog-import"));
        assert_eq!(window.parts(), ["Side 720 × 560 × 2"]);
    });
}
