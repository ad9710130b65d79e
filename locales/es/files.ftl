## Reading and writing

file-unreadable = No se puede leer { $file }: { $cause }
file-unwritable = No se puede escribir { $file }: { $cause }
file-too-large = el archivo supera los { $megabytes } MB
file-empty = el archivo está vacío
io-not-found = no existe el archivo o la carpeta
io-not-permitted = permiso denegado
io-disk-full = el disco está lleno
io-is-folder = es una carpeta
io-other = { $cause }

## Job and plan files

format-too-new = el archivo tiene el formato { $format }, y esta versión lee hasta el formato { $newest }; actualice Cutmap
plan-without-job = el plan no contiene una copia de su pedido
plan-edits-differ = el registro de cambios no corresponde a los esquemas
json-not-unicode = línea { $line }: el texto no es Unicode; guarde el archivo como UTF-8
json-truncated = línea { $line }: el JSON termina antes de tiempo; el archivo está incompleto
json-malformed = línea { $line }, columna { $column }: no es JSON válido
json-place = línea { $line }, { $path }
json-bad-value = { $cause }, pero es { $value }
json-missing = falta el campo «{ $name }»
json-given-twice = el campo aparece dos veces
json-unknown-field = campo desconocido, se ignora; el más parecido es «{ $nearest }»
json-list-too-long = la lista puede tener como máximo { $most } elementos
json-expected-object = debe ser un objeto entre llaves
json-expected-list = debe ser una lista entre corchetes
json-expected-text = debe ser un texto entre comillas
json-expected-number = debe ser un número sin comillas
json-expected-switch = debe ser true o false
json-expected-one-of = debe ser uno de estos valores: { $values }

## Lengths as people write them

length-unreadable = «{ $text }» no es una medida
length-two-ways = «{ $text }» puede leerse como miles o como decimales, y ninguna otra celda lo aclara; elija el separador decimal o escriba el número sin separador de miles
length-absurd = «{ $text }» es demasiado grande
length-division-by-zero = «{ $text }» divide por cero
size-unreadable = «{ $text }» no es un largo y un ancho, como 2800x2070

## Added languages

language-file-damaged = línea { $line }: no es Fluent válido y se ignora
order-is-no-plan = esto es un pedido, no un plan; «cutmap solve» con --output escribe su plan
order-outgrew-plan = el pedido cambió después de hacer su plan; ábralo, optimícelo y guárdelo de nuevo
json-too-deep = línea { $line }: los corchetes y llaves admiten como máximo { $most } niveles
json-too-many-members = un objeto puede tener como máximo { $most } campos
json-too-many-texts = un archivo puede contener como máximo { $most } etiquetas, nombres y otros textos
document-saved-without-plan = El pedido se guardó sin su plan, porque un archivo de más de { $megabytes } MB no volvería a abrirse
plan-too-large-to-read = el plan supera los { $megabytes } MB, así que Cutmap no podrá volver a leerlo; divida el pedido
copies-not-kept = { $cause }. Los cambios sin guardar se perderían en caso de fallo; guarde pronto el pedido
settings-not-saved = { $cause }. Los ajustes cambiados solo valen hasta cerrar Cutmap
settings-unreadable = El archivo de ajustes estaba dañado ({ $cause }). Se usa lo que se pudo leer, y el archivo antiguo se conserva como { $file }
settings-passed-over = Se usan los ajustes habituales en lugar de los que no se pueden leer ({ $cause })
settings-wrong-values = valores erróneos en { $names }
statistics-not-kept = Esta búsqueda no figura en las estadísticas: { $cause }
import-too-many-notes = fila { $row }: una lista puede tener como máximo { $rows } filas sin medidas, con { $megabytes } MB de texto en total
stock-store-unopenable = no se puede abrir ni crear su archivo; compruebe que la carpeta admite escritura y que el disco tiene espacio
too-many-maps = Un archivo admite como máximo { $most } esquemas; elija menos materiales o divida el pedido
too-many-to-export = Un archivo de este tipo admite como máximo { $most } piezas; elija menos materiales o divida el pedido
too-many-labels = Se pueden hacer como máximo { $most } etiquetas a la vez; elija un intervalo de páginas
