method-bars = Barras y perfiles
method-bars-about = Combina las mejores formas de cortar una barra y a menudo demuestra que no basta con menos material; solo para barras
declined-not-bars = solo corta barras, y este pedido tiene tableros o rollos
