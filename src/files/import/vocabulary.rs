//! The words that lists use: in the program's six languages, and the commonest
//! in Italian, Portuguese, Dutch, Czech and Ukrainian. Case and accents do not
//! matter, and a word may have several senses.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sense {
    Length,
    Width,
    Height,
    Depth,
    Thickness,
    Size,
    /// The size to cut.
    Cut,
    Finished,
    With,
    Without,
    Quantity,
    /// A quantity where nothing else is, such as `Amount`.
    Amount,
    /// A row's number or a code.
    Number,
    Name,
    Part,
    Description,
    Material,
    Sheet,
    Colour,
    Kind,
    Rotate,
    /// Tells how a part lies in some plan, not whether it may turn.
    Turned,
    Lock,
    Grain,
    /// The grain, or the name of a decor.
    Texture,
    Enabled,
    Disabled,
    Status,
    Edge,
    Left,
    Right,
    Top,
    Bottom,
    Order,
    /// What a part belongs to, such as a cabinet or a customer.
    Owner,
    Note,
    Price,
    Unit,
    /// Something that cutting has no use for, such as holes or weight.
    Foreign,
    /// Adds nothing to the words round it.
    Filler,
    Total,
    /// Can only be a total, whatever follows it.
    Subtotal,
    Stock,
    Yes,
    No,
    Along,
    Across,
    Upright,
    Level,
    All,
    Banding,
    Hardware,
    Lumber,
    /// The name of a sheet material or a timber.
    Substance,
    /// A substance that comes only in sheets.
    SheetGoods,
    /// Where a part lies in some plan.
    Position,
}

#[rustfmt::skip]
pub const VOCABULARY: &[(Sense, &str)] = &[
    (Sense::Length, "length len lgth lng long lg длина длинна длине дл länge laenge lang längs longueur longueurs largo \
        longitud długość dł dług długości lunghezza lungh comprimento comp compr lengte délka довжина \
        längd lengde længde pituus uzunluk hosszúság hossz lungime dužina duljina dolžina dĺžka дължина"),
    (Sense::Width, "width wid wdth wide wd short ширина ширине шир breite breit br largeur larg ancho anchura anch \
        szerokość szer sz szerokości larghezza largh largura breedte šířka \
        bredd bredde leveys genişlik szélesség lățime širina šírka"),
    (Sense::Height, "height hgt ht high высота выс höhe hoehe hauteur haut alto altura alt wysokość wys altezza hoogte \
        výška висота höjd høyde højde korkeus yükseklik magasság înălțime visina"),
    (Sense::Depth, "depth deep глубина глуб tiefe profondeur prof fondo profundidad głębokość profondità diepte глибина \
        hloubka hĺbka profundidade djup dybde derinlik mélység dubina"),
    (Sense::Thickness, "thickness thick thk thck gauge толщина толщ тол stärke staerke dicke épaisseur ép épais epaiss \
        espesor esp grosor grueso grubość gr grub spessore espessura dikte tloušťka товщина \
        tjocklek tykkelse paksuus kalınlık vastagság grosime debljina hrúbka дебелина"),
    (Sense::Size, "size sizes dimension dimensions dim dims measurements размер размеры габарит габариты maß maße abmessung \
        abmessungen größe groesse format taille cote cotes medida medidas dimensiones tamaño wymiar wymiary rozmiar \
        misure dimensioni dimensões afmeting rozměr rozměry розмір розміри mått mål"),
    (Sense::Cut, "cut cutting raw rough blank gross saw sawn заготовка заготовки заготовок распил распила распиловочный \
        распиловочная раскрой раскроя пильный пильная черновая черновой черн необработанная рез реза zuschnitt schnitt roh \
        rohe brutto säge brut brute brutes débit coupe découpe corte bruto bruta cięcia cięcie rozkroju rozkrój surowa \
        surowy taglio grezza grezzo ruw ruwe zaag hrubá \
        crudo cruda wstępna wstępny onbewerkt nyers krojna пильна груба"),
    (Sense::Finished, "finished finish final fin net nett overall bbox готовая готовый готовой готовые готов чистовая \
        чистовой чистовые чистая чист конечная конечный fertig fertige end netto fini finie finies finale nette acabado \
        acabada terminado terminada neto neta gotowy gotowa gotowe końcowa końcowy wykończona ostateczna finita finito čistá \
        capable gotova фактична чиста"),
    (Sense::With, "with incl including с учетом mit inkl avec con z com met"),
    (Sense::Without, "without excl less minus без ohne sans hors sin bez senza sem zonder"),
    (Sense::Quantity, "quantity qty qnty quant qt count cnt copies pcs pc pieces количество к кол колво колич шт штук \
        anzahl anz menge stück stueck stk stck st stückzahl quantité quantités qté qte nb nbre nbr cantidad cant ctd uds ud \
        unidades piezas pzas pzs ilość il szt sztuk sztuki liczba quantità qtà pezzi pz quantidade qtd qtde aantal stuks \
        počet množství ks кількість ть antal antall määrä kpl adet miktar darab db mennyiség cantitate količina kom брой"),
    (Sense::Amount, "amount number num parts units off q nombre число"),
    (Sense::Number, "no nr number num n id pos position index idx ref reference code sku article номер поз позиция код \
        артикул обозначение пп nummer lfd artikel numéro référence repère rep referencia código lp numer kod symbol"),
    (Sense::Name, "name names label labels designation title наименование название имя метка bezeichnung bez benennung \
        nom désignation libellé intitulé étiquette nombre denominación designación etiqueta nazwa etykieta oznaczenie nome naam název \
        назва найменування"),
    (Sense::Part, "part parts piece item component panel element body деталь детали деталей элемент teil teile bauteil \
        werkstück pièce élément composant pieza elemento formatka formatki formatek elementu część pezzo peça onderdeel díl dílec"),
    (Sense::Description, "description desc descr detalle обозначение описание beschreibung descripción opis descrizione descrição omschrijving popis"),
    (Sense::Material, "grade alloy fabric марка сплав ткань sorte gatunek nuance \
        material materials mat matl species substrate wood материал материала материалы werkstoff holzart \
        matériau matériaux matière matériel essence materiał materiału materiale materiaal матеріал \
        materia materialet materiál materiálu materijal malzeme anyag materiaali"),
    (Sense::Sheet, "sheet sheets board boards goods good panel panels plate лист листа листы листовой листовые плита плиты \
        панель platte platten panneau panneaux tablero tableros placa hoja lámina płyta płyty płytowy arkusz arkuszowy pannello chapa plaat deska"),
    (Sense::Colour, "colour color decor цвет декор farbe dekor couleur coloris kolor colore cor kleur barva колір"),
    (Sense::Kind, "type kind category тип вид категория typ art kategorie catégorie tipo categoría rodzaj kategoria"),
    (Sense::Rotate, "rotate rotation rotatable rotated rot turn turning поворот поворота поворачивать вращение вращения вращать \
        drehen drehbar drehung rotieren tourner pivoter pivotable girar giro rota rotar rotación obrót obrotu obracanie obracać \
        obracaj ruota rotazione draaien otáčení"),
    (Sense::Turned, "rotated turned повернута gedreht tournée girada obrócona"),
    (Sense::Lock, "lock locked fixed prevent forbid cannot dont not non запрет запретить не nicht kein keine gesperrt fest \
        bloqué bloquée interdite pas ne fijo bloquear blokada zablokuj zakaz nie"),
    (Sense::Grain, "grain grained fibre fiber orientation волокна волокон волокно ориентация maserung maser faser furnierrichtung \
        fil veinage veta vetas słoje słój słojów usłojenie usłojenia venatura veio nerf léta"),
    (Sense::Texture, "texture текстура текстуры текстуре структура struktur textur textura struktura tekstura direction \
        направление richtung sens sentido dirección kierunek"),
    (Sense::Enabled, "enabled enable active include included use selected включено включена включить активна активно \
        кроить aktiv aktiviert actif activé inclure activo activado habilitado incluir aktywny aktywna włączony włączone"),
    (Sense::Disabled, "disabled disable exclude excluded skip ignore ignored inactive отключено исключить пропустить \
        игнорировать deaktiviert inaktiv ignorieren désactivé exclure ignorer desactivado excluir ignorar wyłączony pomiń ignoruj"),
    (Sense::Status, "status state статус состояние zustand état statut estado stan"),
    (Sense::Edge, "edge edges edging edgeband edgebanding band bands banding eb tape кромка кромки кромкой кромку кромление \
        kante kanten umleimer anleimer bekantung chant chants canto cantos tapacanto obrzeże obrzeża obrzeżem okleina okleiny \
        krawędź krawędzi oklejanie bordo bordi borda fita hrana крайка"),
    (Sense::Left, "left слева лево левая links linke gauche izquierda izquierdo izq lewa lewy lewo"),
    (Sense::Right, "right справа право правая rechts rechte droite droit derecha derecho der prawa prawy prawo"),
    (Sense::Top, "top front сверху верх верхняя спереди oben vorne vorn haut avant dessus arriba superior frente góra górna przód"),
    (Sense::Bottom, "bottom back rear снизу низ нижняя сзади unten hinten bas arrière dessous abajo inferior atrás dół dolna tył"),
    (Sense::Order, "order job заказ заказа auftrag kommission commande pedido zlecenie zlecenia zamówienie zamówienia"),
    (Sense::Owner, "cabinet carcass assembly module room customer client project product group parent library шкаф изделие \
        изделия модуль узел сборка conjunto клиент заказчик проект schrank korpus möbel baugruppe raum kunde kunden projekt meuble caisson projet \
        mueble cliente proyecto szafka szafki mebel klient klienta projektu"),
    (Sense::Note, "note notes comment comments remark remarks info date due примечание примечания комментарий дата срок \
        bemerkung bemerkungen notiz kommentar datum termin remarque remarques commentaire nota notas observaciones fecha \
        uwagi komentarz data"),
    (Sense::Price, "price cost цена стоимость preis kosten prix coût precio coste costo cena koszt prezzo preço prijs"),
    (Sense::Unit, "unit units uom ед изм единица единицы einheit unité unités unidad jednostka jm"),
    (Sense::Position, "position pos posx posy offset origin coordinate coord позиция координата posición pozycja"),
    (Sense::SheetGoods, "mdf hdf osb mfc plywood ply chipboard particleboard hardboard melamine дсп лдсп мдф лмдф хдф лхдф двп \
        фанера spanplatte multiplex sperrholz contreplaqué aggloméré mélaminé melamina aglomerado contrachapado sklejka wiórowa"),
    (Sense::Foreign, "kg lb lbs oz кг masa masse massa hmotnost density waste efficiency yield \
        area volume weight perimeter hole holes groove grooving drilling tag tags face import площадь объем вес \
        масса периметр паз отверстия присадка fläche gewicht nut bohrung surface aire poids rainure superficie peso ranura \
        powierzchnia waga objętość oversize allowance припуск zugabe aufmaß surcote naddatek"),
    (Sense::Filler, "of the to be is has can may allow allowed input de du des la le les del el en por par à d se puede peut \
        permitir permise autorisée von der die erlaubt по во в для можно разрешить w do na po można di da"),
    (Sense::Total, "total totals sum subtotal grand итого итог всего сумма общее общая summe gesamt insgesamt zwischensumme \
        totaux somme sous totales suma razem łącznie ogółem totale totaal celkem разом"),
    (Sense::Subtotal, "subtotal итого итог всего summe zwischensumme insgesamt razem ogółem łącznie celkem разом"),
    (Sense::Stock, "stock stocks inventory offcut offcuts remnants склад остатки lager bestand reste reststücke chutes almacén \
        existencias retales magazyn resztki"),
    (Sense::Yes, "yes y true t on ok allowed да д истина ja j wahr oui o vrai sí s verdadero tak prawda sim ano так vero"),
    (Sense::No, "no n false f off none na any free нет н ложь любая любое nein falsch keine kein ohne egal non faux aucun \
        aucune sans falso ninguno ninguna sin nie fałsz brak bez без não nee ні"),
    (Sense::Along, "l along lengthwise lengthways longitudinal parallel вдоль продольная продольное längs wzdłuż"),
    (Sense::Across, "w b q across cross crosswise widthwise transverse ш поперек поперечная поперечное quer travers transversal \
        poprzek"),
    (Sense::Upright, "v vertical vertically вертикально вертикальная vertikal senkrecht verticale pionowo pion"),
    (Sense::Level, "h horizontal horizontally горизонтально горизонтальная waagerecht horizontale poziomo poziom"),
    (Sense::All, "all round around все кругу alle rundum tous todos wszystkie dookoła"),
    (Sense::Banding, "banding edging edgeband edgebanding кромка кромки кромочный kante umleimer anleimer kantenband chant \
        chants canto cantos canteado tapacanto obrzeże obrzeża okleina крайка"),
    (Sense::Hardware, "bought purchased покупное покупные zukauf zukaufteil \
        hardware fitting fittings accessory accessories labour labor hinge hinges handle handles screw screws \
        runner runners slide slides фурнитура крепеж метизы аксессуар аксессуары петля петли ручка ручки направляющая \
        направляющие beschlag beschläge zubehör scharnier scharniere griff schraube quincaillerie accessoire accessoires \
        charnière poignée herraje herrajes ferretería accesorio accesorios bisagra tirador okucia okucie akcesoria \
        akcesorium zawias uchwyt"),
    (Sense::Lumber, "solid lumber timber dimensional dimensioned veneer массив брус пиломатериал пиломатериалы погонаж шпон \
        massivholz massiv vollholz schnittholz kantholz stange furnier massif barre stangenware latte latten leiste batten stud moulding molding massello barra placage maciza macizo listón lite drewno \
        tarcica fornir"),
    (Sense::Substance, "mdf hdf osb mfc plywood ply chipboard particleboard hardboard melamine oak birch walnut maple beech pine \
        glass acrylic steel aluminium aluminum дсп лдсп мдф лмдф хдф лхдф двп фанера дуб стекло сталь spanplatte span multiplex \
        sperrholz eiche buche birke glas stahl contreplaqué aggloméré mélaminé chêne verre acier melamina aglomerado \
        contrachapado roble vidrio acero sklejka wiórowa laminowana dąb szkło szkła \
        стекла стали зеркало float toughened tempered laminated mirror esg vsg spiegel inox stainless egger kronospan"),
];
