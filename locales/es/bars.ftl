kind-bar = Barra
width-bar = barra
width-forgotten = falta el ancho. Indique el ancho o añada barras de su material
bar-has-no-width = una barra no tiene ancho: ponga su sección en el nombre del material
