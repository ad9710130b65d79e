//! The kinds of material in an export of OpenCutList, in each of its languages.

use super::values::Kind;
use super::words::words;
use std::collections::HashMap;
use std::sync::LazyLock;

/// Some of these mean something else in other lists: its Serbian for a bar is the usual word for a board.
#[rustfmt::skip]
const NAMES: [(Option<Kind>, &str); 6] = [
    (None, "غير محدد;Неопределен;Nedefinovaný;Unbestimmt;Unbekannt;Undefined;Indefinido;تعریفنشده;Non défini;\
        לא מוגדר;Meghatározatlan;Imprecisato;Niet gedefinieerd;Niezdefiniowany;Nedefinit;Не определён;\
        Nedefinisano;Не визначений;Không xác định;未定义"),
    (Some(Kind::Sheet), "لوح;Плоскости;Tabule;Platte;Sheet Goods;Sheet Good;Tablero;ورق;Panneau;מטר מרובע;Táblásanyag;\
        Pannello;Paneel;Arkusz;Chapa;Plăci (Panouri);Панель;Pločasti materijali;Листовий;Hàng dạng tấm;\
        面板"),
    (Some(Kind::Lumber), "خشب الجذوع الصلب;قشرة الخشب;Масивна дървесина;Фурнир;Masiv;Dýha;Massivholz;\
        Furnier;Solid Wood;Veneer;Madera maciza;Chapa de madera;چوب ماسیو;روکش;\
        Bois massif;Feuille de placage;מטר קוב;לוח פורניר;Tömör fa;Furnér;Impiallacciatura;\
        Massief hout;Fineer;Lite drewno;Fornir;Madeira maciça;Laminado;Lemn Masiv;\
        Furnir;Массив дерева;Лист шпона;Masivno drvo;Furnirski list;Масив дерева;Лист шпону;\
        Gỗ đặc;实木;贴面"),
    (Some(Kind::Bar), "قضيب خشبي;Дъска;Délkový;Stangenware;Dimensional;Listón;شاخه;\
        Barre;מטר רץ;Fűrészáru;Tavole;Plank;Wymiarowy;Barra;\
        Profile (Dimensional);Погонаж;Ploča;Kích thước;尺寸"),
    (Some(Kind::Banding), "شريط حاشية;Кант;Hrana;Kantenband;Edge Banding;Canto;لبهچسبان;Bande de chant;קאנט;Élzáró;\
        Bordatura;Okleina;Fita de borda;Cant;Кромочный;Kantovanje;Крайооблицювальний;Dải cạnh;封边"),
    (Some(Kind::Hardware), "عتاد;التشغيل;Обков;Обработка;Kování;Zubehör;Bearbeitung;Hardware;Machining;Accesorio;Mecanizado;\
        یراقآلات;ماشینکاری;Accessoire;Usinage;אבזר;Vasalat;Megmunkálás;Accessori;Bewerkingen;Okucia;\
        Obróbka;Acessório;Usinagem;Feronerie;Фурнитура;Dodaci;Фурнітура;Обробка;Phụ kiện;五金"),
];

/// None for a text that it never writes, and `Some(None)` for a part without a material.
pub fn kind(text: &str) -> Option<Option<Kind>> {
    static KINDS: LazyLock<HashMap<String, Option<Kind>>> = LazyLock::new(|| {
        let names = NAMES.iter().flat_map(|&(kind, names)| names.split(';').map(move |name| (name, kind)));
        names.map(|(name, kind)| (words(name).concat(), kind)).collect()
    });
    KINDS.get(&words(text).concat()).copied()
}
