## Pieces, in lists and tables

stock-kind-sheet = Tablero
stock-kind-roll = Rollo
stock-kind-non-standard = Tablero especial
stock-kind-offcut = Retal
stock-extent = { $size }
stock-extent-endless = { $width } de ancho, sin fin
stock-number = n.º { $number }
stock-piece = { $number } ({ $kind }, { $size }, { $material })
stock-needed = { $number } ({ $size }, { $material })
stock-column-number = N.º
stock-column-kind = Tipo
stock-column-material = Material
stock-column-size = Medida
stock-column-quantity = Cantidad
stock-column-state = Estado
stock-column-price = Precio
stock-column-place = Ubicación
stock-column-origin = Del pedido
stock-column-date = Fecha
stock-column-whole = Tableros y rollos
stock-column-offcuts = Retales
stock-column-area = Superficie
stock-column-value = Valor
stock-column-grain = Veta
stock-column-area-price = Precio por m²
stock-column-least-offcut = Retal mínimo
stock-column-movement = Movimiento
stock-column-change = Cambio
stock-column-note = Pedido o nota
stock-unlimited = ilimitado
stock-per-metre = { $price } por m
stock-yes = sí
stock-no = no
stock-state-reserved = reservado
stock-state-some-reserved = { $count } en reserva
stock-state-low = poco
stock-state-out = agotado
stock-reason-added = Entrada
stock-reason-edited = Modificación
stock-reason-counted = Recuento
stock-reason-written-off = Baja
stock-reason-cut = Corte
stock-reason-left-over = Sobrante
stock-reason-undone = Anulación
stock-change-none = –
stock-change-in = +{ $amount }
stock-change-out = −{ $amount }
stock-empty = El almacén está vacío
stock-none-found = Nada coincide en el almacén
stock-no-movements = Aún no hay movimientos
stock-search-hint = Número, material, ubicación o pedido
stock-saved = Retales usados en lugar de material nuevo: { $count } ({ $area })
stock-saved-money = Retales usados en lugar de material nuevo: { $count } ({ $area }), por valor de { $value }

## An order that draws on the store

stock-none-left = No queda nada del { $piece }; compre más para usar esa medida
stock-all-reserved = Todo el { $piece } está reservado para otros pedidos
stock-no-least-offcut = Ni el pedido ni «{ $material }» tienen un retal mínimo, así que no se guardan sobrantes
stock-no-numbers = Los retales se imprimen sin su número de almacén. { $cause }
stock-name-offcuts = El almacén no conoce el material o el grosor de { $numbers }. Edite cada retal e indíquelos; hasta entonces solo sirve para pedidos que no los indiquen
stock-some-sheets = { $count } { $count ->
        [one] tablero
       *[other] tableros
    } de { $size }
stock-an-offcut = el retal de { $size }
stock-some-roll = { $length } de rollo de { $width } de ancho
stock-fetch = Traer el { $number }: { $what } ({ $material })
stock-fetch-from = Traer el { $number } de { $place }: { $what } ({ $material })
stock-buy = Comprar o aportar: { $what } ({ $material })
stock-reserved = Hay { $count } { $count ->
        [one] unidad reservada
       *[other] unidades reservadas
    }
stock-reservation-not-renewed = La reserva no pudo ajustarse al plan modificado. { $cause }
stock-reserved-for = Hay { $count } { $count ->
        [one] unidad reservada
       *[other] unidades reservadas
    } para «{ $order }»
stock-released = La reserva se ha liberado
stock-not-reserved = este plan no tiene nada reservado

## Confirming

stock-offcut-place = Ubicación de los nuevos retales
stock-booked = { $count } { $count ->
        [one] tablero confirmado como cortado
       *[other] tableros confirmados como cortados
    }
stock-own-sheets = Tableros de la lista propia del pedido, que el almacén no cuenta: { $count }
stock-open-sheets = Tableros por confirmar: { $count }
stock-rehearsed = Ha sido una prueba; no se ha confirmado nada
stock-undone = La confirmación se ha anulado
stock-already-booked = Este plan ya se confirmó el { $time }. Para cortar el pedido otra vez, vuelva a optimizarlo
stock-sheets-already-booked = Estos tableros ya se confirmaron el { $time }
stock-no-sheets-chosen = No se ha elegido ningún tablero del plan
stock-plan-empty = El plan no corta nada
stock-plan-altered = El almacén conoce otro plan con el código { $plan }; vuelva a optimizar el pedido
stock-not-an-offcut-of-plan = { $number } no es un retal de los tableros que se confirman
stock-missing = No se ha cambiado nada porque falta material: { $list }. Vuelva a optimizar el pedido
stock-and = { $first }; { $second }
stock-missing-gone = el { $piece } ya no está en el almacén
stock-missing-changed = el { $piece } es ahora el { $now }
stock-missing-count = { $piece }: hacen falta { $needed }, hay { $held }
stock-missing-reserved = el { $piece } está reservado para «{ $order }»
stock-missing-more = y { $count } más
stock-nothing-to-undo = No hay tal confirmación que anular
stock-undo-used = No se puede anular la confirmación: el { $piece } se ha usado o cambiado desde entonces
stock-undo-reserved = No se puede anular la confirmación: el { $piece } está reservado para otro pedido
stock-bad-sheets = indique los tableros en el orden de corte, como 1-3,5
stock-no-such-sheet = no existe el tablero { $sheet }: el plan termina en el tablero { $count }
stock-bad-resize = indique el número del retal y su medida, como 12=800x400

## Changes by hand

stock-unknown-number = El almacén no tiene el n.º { $number }
stock-number-taken = El número { $number } ya se ha dado a otra unidad
stock-offcut-too-large = El retal { $number } no puede medir { $size }, ya que se corta de { $whole }
stock-too-few = { $piece }: el almacén tiene { $held }
stock-offcut-is-single = Un retal es una sola unidad; añada cada uno por separado
stock-cannot-be-unlimited = Solo los tableros estándar y los rollos pueden ser ilimitados
stock-too-many-offcuts = Se pueden añadir como máximo { $most } retales a la vez
stock-material-exists = El almacén ya tiene el material «{ $material }»
stock-not-a-price = debe ser un precio, como 62,50

## The store's file

stock-store-damaged = el archivo del almacén está dañado o no es de Cutmap. Se deja intacto
stock-store-emptied = el archivo del almacén está vacío y su contenido se ha perdido
stock-store-gone = aquí había un almacén y su archivo ha desaparecido
stock-offer-backup = { $cause }. La última copia es { $file }; restaure una copia en el Almacén o con «cutmap stock restore ARCHIVO». Los pedidos con material propio aún se pueden optimizar e imprimir
stock-offer-no-backup = { $cause }. No hay ninguna copia a su lado; restaure otra o empiece de cero, en el Almacén o con «cutmap stock restore». Los pedidos con material propio aún se pueden optimizar e imprimir
stock-store-newer = el archivo del almacén es de una versión más nueva de Cutmap y se deja intacto. Actualice el programa. Los pedidos con material propio aún se pueden optimizar e imprimir
stock-store-unavailable = no se puede usar el almacén: { $cause }
stock-store-busy = otra ventana u orden lo ocupa demasiado tiempo; inténtelo de nuevo
stock-backup-is-store = es el propio almacén; elija otro archivo
stock-backup-not-a-file = la copia debe ir a un archivo normal
stock-backup-unsound = no es una copia válida del almacén; no se ha cambiado nada
stock-backed-up = El almacén se ha copiado en { $file }
stock-restored = El almacén se ha restaurado
stock-restored-and-kept = El almacén se ha restaurado. El anterior se guarda como { $file }

## Stock lists

stock-title = Almacén
stock-column-stock-number = Número de almacén
stock-column-low-at = Aviso con
stock-list-ending = el nombre de una lista de existencias debe terminar en .csv o .xlsx
stock-imported = Filas añadidas al almacén: { $rows }
stock-exported = Filas escritas en { $file }: { $rows }
stock-cli-import = Añadir una lista de existencias de un CSV o un libro
stock-cli-export = Escribir el almacén como CSV o XLSX
stock-cli-list-file = La lista de existencias

## Command line

stock-cli-about = Llevar el almacén de tableros, rollos y retales
stock-cli-examples =
    Ejemplos:
      cutmap stock add --size 2800x2070 --quantity 5 --material Roble --thickness 18
      cutmap stock add --size 900x400 --kind offcut --material Roble --thickness 18 --place B2
      cutmap stock list --material Roble --fits 720x380
stock-cli-from-stock = Añadir al material del pedido lo que hay en el almacén
stock-cli-add = Dar entrada a tableros, rollos o retales
stock-cli-list = Listar lo que hay en el almacén
stock-cli-edit = Cambiar los datos de una unidad
stock-cli-count = Corregir una cantidad tras un recuento
stock-cli-remove = Dar de baja unidades
stock-cli-describe = Fijar la veta, el precio y el retal mínimo de un material
stock-cli-totals = Mostrar superficie y valor por material, ahorro y reservas
stock-cli-history = Mostrar los movimientos de una unidad o de todas
stock-cli-reserve = Reservar el material de un plan
stock-cli-release = Liberar la reserva de un plan
stock-cli-backup = Copiar todo el almacén a un archivo
stock-cli-restore = Sustituir el almacén por una copia
stock-cli-confirm = Confirmar un plan como cortado: salen tableros, entran retales
stock-cli-number = El número de la unidad en la lista
stock-cli-size = Largo en el sentido de la veta y ancho
stock-cli-roll = Un rollo de este ancho
stock-cli-length = Lo que queda en un rollo; sin fin si no se indica
stock-cli-quantity = Cuántos; 1 si no se indica
stock-cli-unlimited = No se cuenta: se compra según haga falta
stock-cli-material = El nombre del material
stock-cli-thickness = El espesor del material
stock-cli-kind = Uno de: { $kinds }
stock-cli-price = Precio de un tablero o de un metro de rollo
stock-cli-place = Ubicación
stock-cli-order = El pedido del que sobró
stock-cli-low-at = Marcar como escaso con esta cantidad
stock-cli-note = Una nota para el historial
stock-cli-found = Cuántos se han contado
stock-cli-remove-quantity = Cuántos de cada uno; todos si no se indica
stock-cli-grain = Si tiene una veta que las piezas deben seguir
stock-cli-area-price = Precio de un metro cuadrado
stock-cli-least-offcut = El menor sobrante que merece guardarse
stock-cli-json = Escribir como lista stock de un trabajo, en milímetros
stock-cli-fits = Solo unidades en las que cabe una pieza de esta medida
stock-cli-turn = Esa pieza puede girarse contra la veta
stock-cli-last = Cuántos de los últimos movimientos; { $usual } si no se indica
stock-cli-plan = El archivo del plan
stock-cli-plan-or-id = El archivo del plan o su código
stock-cli-backup-file = Adónde; a la carpeta de copias si no se indica
stock-cli-restore-file = La copia de seguridad
stock-cli-restore-empty = Empezar en su lugar con un almacén vacío
stock-cli-sheets = Solo estos tableros, contados en el orden de corte
stock-cli-drop = Un retal que no se guardó
stock-cli-resize = La medida real de un retal
stock-cli-again = El plan se ha cortado otra vez, por ejemplo para un segundo pedido idéntico
stock-cli-dry-run = Mostrar los movimientos sin confirmar nada
stock-cli-undo = Anular la última confirmación del plan
