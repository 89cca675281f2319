# yaml-language-server: $schema=../schema/messages.json
# What the converter says of a query, wherever it is typed.

# Before a flight level; it must be among the grammar's `at` words.
at-level: {en: at, ro: la, fr: au}

# Notes
read-as:
  en: “{text}” was read as {unit}, to fit the other unit.
  ro: „{text}” a fost citit ca {unit}, pentru a se potrivi cu cealaltă unitate.
  fr: « {text} » a été lu comme {unit}, pour s’accorder avec l’autre unité.
number-read-as:
  en: “{text}” was read as {read}, not as {other}.
  ro: „{text}” a fost citit ca {read}, nu ca {other}.
  fr: « {text} » a été lu comme {read}, et non comme {other}.
number-either:
  en: “{text}” can mean {read} or {other}.
  ro: „{text}” poate însemna {read} sau {other}.
  fr: « {text} » peut signifier {read} ou {other}.
ignored:
  en: “{text}” was taken as a comment and left out.
  ro: Textul „{text}” a fost considerat un comentariu și lăsat deoparte.
  fr: « {text} » a été pris pour un commentaire et laissé de côté.
hemisphere-positive:
  en: “{text}” was read as a hemisphere, north or east, and counts as positive.
  ro: „{text}” a fost citit ca emisferă (nord sau est) și dă semnul plus.
  fr: « {text} » a été lu comme un hémisphère (nord ou est) et donne le signe plus.
hemisphere-negative:
  en: “{text}” was read as a hemisphere, south or west, and counts as negative.
  ro: „{text}” a fost citit ca emisferă (sud sau vest) și dă semnul minus.
  fr: « {text} » a été lu comme un hémisphère (sud ou ouest) et donne le signe moins.
overflow:
  en: One of the figures makes up a whole of the unit before it. They were added as typed.
  ro: Una dintre valori face cel puțin cât o unitate de rang superior. Valorile au fost adunate așa cum au fost scrise.
  fr: L’une des valeurs fait au moins une unité du rang supérieur. Les valeurs ont été additionnées telles quelles.
as-difference:
  en: The answer is a temperature difference, not a reading on the {unit} scale.
  ro: Rezultatul este o diferență de temperatură, nu o valoare pe scara {unit}.
  fr: Le résultat est un écart de température, et non une valeur sur l’échelle {unit}.
condition-unused:
  en: “{text}” plays no part in this conversion.
  ro: „{text}” nu intervine în această conversie.
  fr: « {text} » n’intervient pas dans cette conversion.
cycle:
  en: One cycle was counted as one revolution, which is 2π rad. A hertz is not a radian per second.
  ro: Un ciclu a fost socotit o rotație, adică 2π rad. Un hertz nu este un radian pe secundă.
  fr: Un cycle a été compté comme un tour, soit 2π rad. Un hertz n’est pas un radian par seconde.
true-airspeed:
  en: The speed is a true airspeed, in air at a static temperature of {temperature}.
  ro: Viteza este o viteză adevărată (TAS), în aer cu temperatura statică de {temperature}.
  fr: La vitesse est une vitesse vraie (TAS), dans un air à la température statique de {temperature}.
true-airspeed-at-level:
  en: The speed is a true airspeed. The standard atmosphere has {temperature} at this pressure altitude; the air of the day may differ.
  ro: Viteza este o viteză adevărată (TAS). Atmosfera standard are {temperature} la această altitudine barometrică; temperatura reală poate fi alta.
  fr: La vitesse est une vitesse vraie (TAS). L’atmosphère type donne {temperature} à cette altitude-pression ; la température réelle peut différer.
taken-as:
  en: “{text}” was read as {read}.
  ro: „{text}” a fost citit ca {read}.
  fr: « {text} » a été lu comme {read}.
one-number:
  en: “{text}” was read as one number.
  ro: „{text}” a fost citit ca un singur număr.
  fr: « {text} » a été lu comme un seul nombre.
as-list:
  en: “{text}” was read as separate values, not as a division.
  ro: „{text}” a fost citit ca valori separate, nu ca împărțire.
  fr: « {text} » a été lu comme des valeurs distinctes, et non comme une division.
as-range:
  en: “{text}” was read as the two ends of a range.
  ro: „{text}” a fost citit drept capetele unui interval.
  fr: « {text} » a été lu comme les deux bornes d’un intervalle.
as-limits:
  en: “{text}” was read as a nominal value with its upper and lower limits.
  ro: „{text}” a fost citit ca o valoare nominală, cu limita superioară și cea inferioară.
  fr: « {text} » a été lu comme une valeur nominale, avec ses limites supérieure et inférieure.
as-subtraction:
  en: “{text}” was read as a subtraction.
  ro: „{text}” a fost citit ca scădere.
  fr: « {text} » a été lu comme une soustraction.
wind-direction:
  en: “{text}” was read as the direction of a wind. Only the speed is converted.
  ro: „{text}” a fost citit ca direcție a vântului. Se convertește doar viteza.
  fr: « {text} » a été lu comme la direction du vent. Seule la vitesse est convertie.
reference-assumed:
  en: "Only the unit changes: the amount was taken to be {reference} already."
  ro: "Se schimbă doar unitatea: valoarea a fost considerată deja {reference}."
  fr: "Seule l’unité change : la valeur est supposée être déjà {reference}."
reciprocal:
  en: One unit is the inverse of the other, so the reciprocal was taken.
  ro: O unitate este inversul celeilalte, deci s-a luat valoarea inversă.
  fr: "Une unité est l’inverse de l’autre : c’est donc l’inverse qui a été pris."
unusual:
  en: “{text}” is outside the usual range, {low} to {high}.
  ro: „{text}” este în afara intervalului obișnuit, de la {low} la {high}.
  fr: « {text} » sort de la plage habituelle, de {low} à {high}.

# Errors
worded: {en: "{text}", ro: "{text}", fr: "{text}"}
impossible:
  en: “{text}” is outside the possible range, {low} to {high}.
  ro: „{text}” este în afara intervalului posibil, de la {low} la {high}.
  fr: « {text} » sort de la plage possible, de {low} à {high}.
no-such-position:
  en: “{text}” is no coordinate. Degrees end at {limit}, and minutes and seconds stay below 60.
  ro: „{text}” nu este o coordonată. Gradele ajung la cel mult {limit}, iar minutele și secundele rămân sub 60.
  fr: « {text} » n’est pas une coordonnée. Les degrés s’arrêtent à {limit}, et les minutes et secondes restent inférieures à 60.
reference-change:
  en: Going from “{from}” to “{to}” is more than a change of unit. {needs}
  ro: Trecerea de la „{from}” la „{to}” nu este doar o schimbare de unitate. {needs}
  fr: Passer de « {from} » à « {to} » n’est pas un simple changement d’unité. {needs}
needs-fuel-density:
  en: Mass and volume are linked by a density, which varies. Add yours, as in “{example}”.
  ro: Masa și volumul sunt legate prin densitate, care variază. Adăugați-o, de exemplu „{example}”.
  fr: Masse et volume sont liés par une masse volumique (densité), qui varie. Indiquez-la, par exemple « {example} ».
unnamed:
  en: “{text}” names no known quantity. To multiply units, write · between them.
  ro: „{text}” nu denumește o mărime cunoscută. Pentru a înmulți unități, scrieți · între ele.
  fr: « {text} » ne désigne aucune grandeur connue. Pour multiplier des unités, écrivez · entre elles.
unknown-qualifier:
  en: “{text}” does not fit this unit. Name the unit in full.
  ro: „{text}” nu se potrivește cu această unitate. Scrieți numele ei întreg.
  fr: « {text} » ne convient pas à cette unité. Écrivez son nom en entier.
left-over:
  en: “{text}” does not fit with the rest. Convert one amount at a time, or join amounts with +, − or a comma.
  ro: „{text}” nu se leagă de rest. Convertiți câte o valoare sau legați valorile prin +, − ori virgulă.
  fr: « {text} » ne se rattache pas au reste. Convertissez une valeur à la fois, ou reliez les valeurs par +, − ou une virgule.
temperature-sum:
  en: Temperatures do not add or subtract like other amounts. Write a difference with Δ, as in “15 °C + 10 Δ°C”.
  ro: Temperaturile nu se adună și nu se scad ca alte valori. Scrieți diferența cu Δ, ca în „15 °C + 10 Δ°C”.
  fr: Les températures ne s’additionnent ni ne se soustraient comme d’autres valeurs. Écrivez l’écart avec Δ, comme dans « 15 °C + 10 Δ°C ».
unknown-unit:
  en: Unknown unit “{text}”.
  ro: "Unitate necunoscută: „{text}”."
  fr: "Unité inconnue : « {text} »."
unexpected:
  en: “{text}” cannot be read as part of a number or a unit.
  ro: „{text}” nu poate fi citit ca parte a unui număr sau a unei unități.
  fr: « {text} » ne peut se lire ni dans un nombre ni dans une unité.
no-unit:
  en: A unit is missing in “{text}”.
  ro: Lipsește o unitate în „{text}”.
  fr: Il manque une unité dans « {text} ».
condition-unit:
  en: “{text}” needs a unit, as in “0.803 kg/L”, “FL350” or “−50 °C”.
  ro: „{text}” are nevoie de o unitate, ca în „0,803 kg/L”, „FL350” sau „−50 °C”.
  fr: « {text} » demande une unité, comme dans « 0,803 kg/L », « FL350 » ou « −50 °C ».
no-amount:
  en: Type a number and a unit.
  ro: Scrieți un număr și o unitate.
  fr: Saisissez un nombre et une unité.
brackets:
  en: The brackets do not pair up.
  ro: O paranteză nu are pereche.
  fr: Les parenthèses ne sont pas appariées.
unlike:
  en: "{source} ({from}) and {target} ({to}) measure different quantities. {reason}"
  ro: "{source} ({from}) și {target} ({to}) măsoară mărimi diferite. {reason}"
  fr: "{source} ({from}) et {target} ({to}) mesurent des grandeurs différentes. {reason}"
logarithmic:
  en: A logarithmic unit such as the decibel is not linear, so no factor converts it.
  ro: O unitate logaritmică, precum decibelul, nu este liniară, deci niciun factor nu o convertește.
  fr: Une unité logarithmique comme le décibel n’étant pas linéaire, aucun facteur ne la convertit.
refused:
  en: “{text}” cannot be converted. {reason}
  ro: „{text}” nu se poate converti. {reason}
  fr: Impossible de convertir « {text} ». {reason}
no-rate:
  en: The converter does not multiply or divide by “{text}”.
  ro: Convertorul nu face înmulțiri sau împărțiri cu „{text}”.
  fr: Le convertisseur ne multiplie ni ne divise par « {text} ».
needs-density:
  en: Mass and volume are linked by a density. Add yours, as in “at 0.803 kg/L”.
  ro: Masa și volumul sunt legate prin densitate. Adăugați-o, de exemplu „la 0,803 kg/L”.
  fr: Masse et volume sont liés par une masse volumique (densité). Indiquez-la, par exemple « à 0,803 kg/L ».
needs-sound:
  en: A Mach number depends on the air temperature. Add a level or a temperature, as in “at FL350” or “at −50 °C”.
  ro: Numărul Mach depinde de temperatura aerului. Adăugați un nivel sau o temperatură, de exemplu „la FL350” sau „la −50 °C”.
  fr: Le nombre de Mach dépend de la température de l’air. Ajoutez un niveau ou une température, par exemple « à FL350 » ou « à −50 °C ».
density-not-positive:
  en: The density must be greater than zero.
  ro: Densitatea trebuie să fie mai mare decât zero.
  fr: La masse volumique doit être supérieure à zéro.
negative-speed:
  en: A Mach number or an airspeed cannot be negative.
  ro: Numărul Mach și viteza față de aer nu pot fi negative.
  fr: Un nombre de Mach ou une vitesse aérodynamique ne peut pas être négatif.
indicated-speed:
  en: "{text} is not a true airspeed, and only a true airspeed converts to or from a Mach number here."
  ro: "{text} nu este o viteză adevărată, iar aici numai viteza adevărată se convertește în număr Mach sau invers."
  fr: "{text} n’est pas une vitesse vraie, or seule celle-ci se convertit ici en nombre de Mach, ou l’inverse."
outside-atmosphere:
  en: The standard atmosphere only runs from {low} m to {high} m.
  ro: Atmosfera standard se întinde doar de la {low} m la {high} m.
  fr: L’atmosphère type ne s’étend que de {low} m à {high} m.
absolute-zero:
  en: This temperature is below absolute zero. For a difference, write Δ before the unit, as in Δ°C.
  ro: Această temperatură este sub zero absolut. Pentru o diferență, scrieți Δ înaintea unității, ca în Δ°C.
  fr: Cette température est inférieure au zéro absolu. Pour un écart, écrivez Δ devant l’unité, comme dans Δ°C.
no-sound:
  en: Air at absolute zero has no speed of sound.
  ro: La zero absolut nu există o viteză a sunetului în aer.
  fr: Au zéro absolu, l’air n’a pas de vitesse du son.
not-a-difference:
  en: A temperature in {unit} is not a temperature difference. For a difference, write Δ{unit}.
  ro: O temperatură în {unit} nu este o diferență de temperatură. Pentru o diferență, scrieți Δ{unit}.
  fr: Une température en {unit} n’est pas un écart de température. Pour un écart, écrivez Δ{unit}.
clock:
  en: “{text}” is neither a duration nor an angle. The figures after a colon stay below 60.
  ro: „{text}” nu este nici durată, nici unghi. Valorile de după două puncte rămân sub 60.
  fr: « {text} » n’est ni une durée ni un angle. Après un deux-points, les valeurs restent inférieures à 60.
number-malformed:
  en: “{text}” is not a number. Check its points and commas.
  ro: „{text}” nu este un număr. Verificați punctele și virgulele.
  fr: « {text} » n’est pas un nombre. Vérifiez ses points et ses virgules.
number-zero-denominator:
  en: “{text}” divides by zero.
  ro: „{text}” duce la o împărțire la zero.
  fr: « {text} » entraîne une division par zéro.
number-range:
  en: “{text}” is out of range. The limits are {digits} digits and a power of ten of ±{limit}.
  ro: „{text}” este în afara domeniului. Limitele sunt {digits} de cifre și o putere a lui zece de ±{limit}.
  fr: « {text} » est hors du domaine admis, soit au plus {digits} chiffres et ±{limit} pour la puissance de dix.
exponent:
  en: The exponent is out of range. The limit is ±{limit}.
  ro: Exponentul este în afara domeniului. Limita este ±{limit}.
  fr: L’exposant est hors du domaine admis. La limite est de ±{limit}.
whole-exponent:
  en: The exponent “{text}” must be a whole number other than zero.
  ro: Exponentul „{text}” trebuie să fie un număr întreg diferit de zero.
  fr: L’exposant « {text} » doit être un entier non nul.
too-long:
  en: The query is too long. The limit is {limit} characters.
  ro: Textul este prea lung. Limita este de {limit} de caractere.
  fr: La saisie est trop longue. La limite est de {limit} caractères.
too-deep:
  en: The brackets nest too deep. The limit is {limit} levels.
  ro: Parantezele sunt imbricate prea adânc. Limita este de {limit} niveluri.
  fr: Les parenthèses sont trop imbriquées. La limite est de {limit} niveaux.
too-many-units:
  en: The expression has too many units. The limit is {limit}.
  ro: Expresia are prea multe unități. Limita este {limit}.
  fr: L’expression compte trop d’unités. La limite est de {limit}.
too-many-readings:
  en: The query can be read in too many ways. Name the units more exactly.
  ro: Textul poate fi citit în prea multe feluri. Precizați unitățile.
  fr: La saisie peut se lire de trop de façons. Précisez les unités.
