# yaml-language-server: $schema=../schema/messages.json
# The answers that depend on the air, in the converter and in the calculators.
unusual:
  en: "That is unusual ({name}: {value}). Check the figures and their signs."
  ro: "Este neobișnuit ({name}: {value}). Verificați valorile și semnele lor."
  fr: "C’est inhabituel ({name} : {value}). Vérifiez les valeurs et leurs signes."
outside:
  en: "{value} is outside the range for {name}, {low} to {high}."
  ro: "{value} este în afara domeniului admis ({name}: de la {low} la {high})."
  fr: "{value} est hors du domaine admis ({name} : de {low} à {high})."
outside-atmosphere:
  en: This lies outside the standard atmosphere, which runs from {low} to {high}.
  ro: Valoarea iese din atmosfera standard, care se întinde de la {low} la {high}.
  fr: Cette valeur sort de l’atmosphère type, qui s’étend de {low} à {high}.
supersonic:
  en: This speed is past Mach 1, at this level or at sea level. The formulas for CAS and EAS end there.
  ro: Viteza depășește Mach 1, la acest nivel sau la nivelul mării. Formulele pentru CAS și EAS se opresc acolo.
  fr: Cette vitesse dépasse Mach 1, à ce niveau ou à celui de la mer. Les formules de la CAS et de l’EAS s’arrêtent là.
no-value:
  en: "There is no {name} here: it would take a division by zero."
  ro: "Ar fi o împărțire la zero, deci nu există rezultat ({name})."
  fr: "Il faudrait diviser par zéro ; il n’y a donc pas de résultat ({name})."

needs:
  en: "Give {what} as well, for example “{example}”."
  ro: "Indicați și {what}, de exemplu „{example}”."
  fr: "Indiquez aussi {what}, par exemple « {example} »."
needs-two:
  en: "Give {what} and {other} as well, for example “{example}”."
  ro: "Mai indicați {what} și {other}, de exemplu „{example}”."
  fr: "Indiquez aussi {what} et {other}, par exemple « {example} »."
with: {en: at, ro: la, fr: avec}
taken-as:
  en: "“{text}” is taken as {name}."
  ro: "„{text}” este interpretat drept {name}."
  fr: "« {text} » est interprété ainsi : {name}."
or-as:
  en: As {name}, it gives {value}.
  ro: Dacă este o {name}, rezultatul este {value}.
  fr: Si c’est une {name}, le résultat est {value}.
difference:
  en: a difference of pressure near sea level
  ro: diferență de presiune la nivelul mării
  fr: différence de pression au niveau de la mer
by-aircraft:
  en: Only the aircraft’s flight manual gives the difference between IAS and CAS.
  ro: Diferența dintre IAS și CAS este dată numai în manualul de zbor al aeronavei.
  fr: Seul le manuel de vol de l’aéronef donne l’écart entre l’IAS et la CAS.
approximate:
  en: Approximate. It does not replace the aircraft’s documents.
  ro: Valoare aproximativă, care nu înlocuiește documentele aeronavei.
  fr: Valeur approchée, qui ne remplace pas les documents de l’aéronef.
formulas: {en: Formulas and sources, ro: Formule și surse, fr: Formules et sources}

reported:
  en: "As reported ({name}, rounded down):"
  ro: "Valoarea raportată ({name}, rotunjire în jos):"
  fr: "Valeur transmise ({name}), arrondie vers le bas :"
assigned:
  en: "{title}, as published:"
  ro: "{title}, valoarea publicată:"
  fr: "{title}, valeur publiée :"
not-assigned: {en: no such level, ro: nivel inexistent, fr: niveau inexistant}

report: {en: Groups that have a unit, ro: Grupele care au o unitate, fr: Groupes qui ont une unité}
group: {en: Group, ro: Grupă, fr: Groupe}
annex: {en: Annex 5, ro: Anexa 5, fr: Annexe 5}
other: {en: Other system, ro: Alte unități, fr: Autre système}
unconverted: {en: "Not converted: {groups}", ro: "Grupe neconvertite: {groups}", fr: "Groupes non convertis : {groups}"}
not-decoded:
  en: The weather is not decoded. For flight, use the report as issued.
  ro: Fenomenele meteorologice nu sunt decodificate. Pentru zbor, folosiți raportul așa cum a fost emis.
  fr: Les phénomènes météorologiques ne sont pas décodés. Pour le vol, utilisez le message tel qu’il a été émis.
no-groups:
  en: This looks like a weather report, but no group with a unit was found in it.
  ro: Textul pare un raport meteorologic, dar nu s-a găsit în el nicio grupă cu unitate.
  fr: Ce texte ressemble à un message météorologique, mais aucun groupe ayant une unité n’y a été trouvé.
