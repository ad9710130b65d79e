method-bars = Bars and profiles
method-bars-about = Mixes the best ways to cut a bar, and often proves that no less material will do; for bars only
declined-not-bars = it only cuts bars, and this order has sheets or rolls
