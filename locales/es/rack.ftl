## The stock screen

rack-title = Almacén
rack-open = Abrir el almacén
rack-back = Pedidos
rack-page-pieces = Existencias
rack-page-materials = Materiales y totales
rack-page-history = Historial
rack-search-history = Pedido, material, movimiento, número o fecha
rack-empty-about = Pulse «Añadir material» para anotar tableros, rollos y retales, o importe una lista. Los retales también entran al confirmar un plan como cortado.
rack-none-found-about = Pruebe con otras palabras o con menos filtros.
rack-show-all = Mostrar todo
rack-no-materials = Aún no hay materiales
rack-no-materials-about = Pulse «Nuevo material» para indicar con qué trabaja y qué se puede comprar. No hacen falta existencias.
rack-no-movements-about = Pulse «Añadir material» o confirme un plan como cortado. Aquí se anota todo lo que entra y sale.
rack-all-materials = Todos los materiales
rack-all-thicknesses = Todos los espesores
rack-all-kinds = Todos los tipos
rack-fits = Cabe una pieza de
rack-some-shown = Se muestran los primeros { $shown } de { $found }; afine la búsqueda.
rack-choose-piece = Haga clic en una fila para ver su historial o cambiarla.
rack-in-all = En total: { $area }, por valor de { $value }
rack-in-all-unpriced = En total: { $area }
rack-reservations = Reservas
rack-undo = Anular confirmación
rack-undo-about = El material confirmado como cortado el { $time } vuelve, y sus retales salen del almacén.

## Its forms

rack-add = Añadir material…
rack-added = Añadido: { $numbers }
rack-edit = Editar…
rack-count = Corregir el recuento…
rack-write-off = Dar de baja…
rack-write-off-all = Todo, y quitarlo de la lista
rack-changed = El almacén se ha actualizado
rack-note = Nota
rack-length = Largo, según la veta
rack-turn = Cambiar lados
rack-endless = vacío si no tiene fin
rack-per-piece = por unidad
rack-per-metre = por metro
rack-least-length = Retal mínimo, largo
rack-least-width = Retal mínimo, ancho

## Lists and backups

rack-files = Listas y copias
rack-lists = Listas de existencias
rack-import = Importar una lista de existencias…
rack-import-kind = Añadir las filas como
rack-import-rows = Filas por añadir: { $rows }
rack-import-row = { $kind }, { $size }, { $material }: { $quantity }
rack-export = Exportar como { $format }…
rack-backups = Copias del almacén
rack-back-up = Copiar el almacén…
rack-restore = Restaurar una copia…
rack-restore-about = Todo el almacén se sustituye por { $file }. El actual se guarda en la carpeta de copias.
rack-restore-latest = Restaurar la última copia…
rack-no-backup = No hay ninguna copia junto al almacén
rack-start-empty = Empezar con un almacén vacío…
rack-start-empty-about = El almacén quedará vacío. Su archivo actual y sus copias se conservan, y ningún número de retal se repite.

## An order and the store

rack-switch = Usar lo que hay en el almacén
rack-switch-about = Los retales se usan primero. La lista de abajo puede estar vacía o indicar lo que se puede comprar.
rack-offer = Retales del almacén que sirven para este pedido: { $count }
rack-offer-take = Optimizar con los retales
rack-offer-materials = En el almacén hay retales de: { $materials }. Para usarlos, indique el material y el espesor de las piezas y vuelva a optimizar.
rack-fetch-title = Qué traer y qué comprar
rack-reserve = Reservar el material…
rack-reserve-about = Otros pedidos no contarán con este material hasta que se corte o se libere.
rack-release = Liberar
rack-release-about = El material de este plan está reservado. Una vez liberado, otros pedidos podrán usarlo.
rack-confirm = Confirmar como cortado…
rack-confirm-about = Marque los tableros cortados. Desmarque un retal que no haya guardado o corrija su medida. Escriba en cada retal su número.
rack-cut-before = Este pedido se confirmó como cortado el { $time }. El nuevo plan corta otra vez todas sus piezas.
rack-confirm-again = Este pedido, u otro del mismo nombre, ya se confirmó el { $time }. Continúe solo si estos tableros también se han cortado de verdad.
rack-all-sheets = Todos los tableros
rack-sheet = Tablero { $sheet } (esquema { $map })
rack-roll = Rollo { $roll } (esquema { $map })
rack-roll-booked = El corte está confirmado
rack-out = Del almacén: { $number }, { $what } ({ $material })
rack-own = No es del almacén: { $what } ({ $material })
rack-in = Al almacén: retal { $number }
rack-booked-on = Confirmado el { $time }
rack-is-cut = Cortado el { $time }
rack-partly-cut = Cortado: { $cut } de { $all }
rack-book = Confirmar { $count } { $count ->
        [one] tablero
       *[other] tableros
    }
rack-confirmed = { $sheets }. Retales nuevos en el almacén: { $numbers }
rack-undo-latest = Anular la última confirmación
