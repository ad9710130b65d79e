kind-bar = Bar
width-bar = bar
width-forgotten = the width is missing. Give it a width, or add bars of its material to the stock
bar-has-no-width = a bar has no width: put its section in the material's name
