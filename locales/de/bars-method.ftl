method-bars = Stangen und Profile
method-bars-about = Kombiniert die besten Aufteilungen einer Stange und beweist oft, dass weniger Material nicht reicht; nur für Stangen
declined-not-bars = es schneidet nur Stangen, und dieser Auftrag enthält Platten oder Rollen
