method-bars = Sztangi i profile
method-bars-about = Łączy najlepsze sposoby cięcia sztangi i często dowodzi, że mniej materiału nie wystarczy; tylko do sztang
declined-not-bars = tnie tylko sztangi, a to zlecenie zawiera płyty lub rolki
