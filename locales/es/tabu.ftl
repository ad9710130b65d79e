tabu-method = Búsqueda tabú (CETAMI-CUT)
tabu-about = Reordena y gira las piezas paso a paso sin deshacer sus últimos cambios; sirve para cualquier pedido
tabu-decoder-is-free = el decodificador «{ $decoder }» coloca las piezas libremente y una sierra no podría cortarlas. Elija «recursive» o «empty-bin», o pase al corte libre
tabu-no-moves = las probabilidades de intercambiar, desplazar y girar son todas cero

## Options

tabu-decoder = Decodificador
tabu-decoder-auto = Según el pedido
tabu-decoder-bottom-left = Abajo a la izquierda
tabu-decoder-block = Por bloques
tabu-decoder-sequential = Construcción secuencial
tabu-decoder-recursive = Recursivo
tabu-decoder-empty-bin = Búsqueda de huecos
tabu-best-fit = Un hueco recibe la pieza que mejor encaja, no la primera
tabu-swap = Probabilidad de intercambiar dos piezas
tabu-shift = Probabilidad de desplazar una pieza
tabu-turn = Probabilidad de girar una pieza
tabu-sample-from = Muestrear los vecinos desde este número de piezas
tabu-sample-size = Vecinos por muestra
tabu-secondary = Criterio secundario
tabu-secondary-alternate = Ambos por turnos
tabu-secondary-overhang = Superficie que sobresale
tabu-secondary-moment = Momento de la superficie
tabu-secondary-none = Ninguno
tabu-secondary-period = Pasos entre cambios de criterio secundario
tabu-local-list = Lista tabú local, movimientos por pieza
tabu-global-list = Lista tabú global, movimientos por pieza
tabu-aspiration = Permitir un movimiento prohibido que bate el récord
tabu-intensify-after = Pasos sin mejora, por tablero, antes de volver a la mejor
tabu-diversify-after = Regresos antes de dejar una región
tabu-shake = Movimientos al azar al salir, por pieza
tabu-stop-without-waste = Parar cuando no haya desperdicio
tabu-stop-after = Parar tras estos segundos (0: el tiempo permitido)
