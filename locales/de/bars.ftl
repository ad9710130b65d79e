kind-bar = Stange
width-bar = Stange
width-forgotten = die Breite fehlt. Geben Sie eine Breite an oder fügen Sie Stangen dieses Materials hinzu
bar-has-no-width = eine Stange hat keine Breite: Nennen Sie den Querschnitt im Materialnamen
