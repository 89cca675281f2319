# yaml-language-server: $schema=../schema/messages.json
pair: {en: "{name}: {value}", ro: "{name}: {value}", fr: "{name} : {value}"}
annex: {en: Annex 5, ro: Anexa 5, fr: Annexe 5}
omitted: {en: left out, ro: omis, fr: omis}
reserved: {en: reserved, ro: rezervat, fr: réservé}
unnumbered: {en: unnumbered, ro: nenumerotat, fr: sans numéro}
note: {en: "note {letter})", ro: "nota {letter})", fr: "note {letter})"}
since: {en: "since {date}", ro: "din {date}", fr: "changement : {date}"}
with-alternative:
  en: "{primary} (alternative: {alternative})"
  ro: "{primary} (alternativă: {alternative})"
  fr: "{primary} (supplétive : {alternative})"
part-1: {en: Definitions, ro: Definiții, fr: Définitions}
part-2: {en: Applicability, ro: Aplicabilitate, fr: Application}
part-3: {en: Standard application of units, ro: Utilizarea standardizată a unităților, fr: Emploi normalisé des unités}
part-4:
  en: Termination of the alternative units
  ro: Încetarea utilizării unităților alternative
  fr: Cessation d’utilisation des unités supplétives
part-a: {en: Development of the SI, ro: Evoluția SI, fr: Élaboration du SI}
part-b: {en: Guidance on the SI, ro: Îndrumări privind SI, fr: Indications sur le SI}
part-c: {en: Conversion factors, ro: Factori de conversie, fr: Facteurs de conversion}
part-d: {en: Coordinated Universal Time, ro: Timpul universal coordonat, fr: Temps universel coordonné}
part-e: {en: Date and time in figures, ro: Data și ora în cifre, fr: Date et heure en chiffres}

difference: {en: National difference, ro: Diferență națională, fr: Différence nationale}
misprint: {en: Misprint, ro: Greșeală de tipar, fr: Coquille}
doubtful: {en: Doubtful, ro: Îndoielnic, fr: Douteux}
superseded: {en: Superseded, ro: Înlocuit, fr: Remplacé}
difference-means:
  en: The State’s text says something else, and nothing shows it to be a slip. It is the rule in that State, and is described on the State’s page.
  ro: Textul statului spune altceva și nimic nu arată că ar fi o scăpare. Aceasta este regula în acel stat și este prezentată pe pagina lui.
  fr: Le texte de l’État dit autre chose, et rien n’indique une inadvertance. C’est la règle dans cet État ; elle est exposée sur sa page.
misprint-means:
  en: A slip in the copy consulted. It may not be in the authority’s own printing, and it changes no rule.
  ro: O scăpare în exemplarul consultat. Este posibil să nu existe în ediția autorității și nu schimbă nicio regulă.
  fr: Une erreur dans l’exemplaire consulté. Elle ne figure pas forcément dans l’édition de l’autorité et ne change aucune règle.
doubtful-means:
  en: It conflicts with the definitions but stands in several texts, so it probably goes back to the Annex itself.
  ro: Contrazice definițiile, dar apare în mai multe texte, deci provine probabil chiar din Anexă.
  fr: "Contraire aux définitions, mais présent dans plusieurs textes : cela remonte sans doute à l’Annexe elle-même."
superseded-means:
  en: It was right in its day, and a newer definition or standard has replaced it.
  ro: A fost corect la vremea sa, dar a fost înlocuit de o definiție sau de un standard mai nou.
  fr: Juste en son temps, mais remplacé depuis par une définition ou une norme plus récente.

where: {en: Where, ro: Unde, fr: Où}
printed: {en: Printed, ro: Tipărit, fr: Imprimé}
right: {en: Right, ro: Corect, fr: Correct}
error: {en: Error, ro: Eroare, fr: Écart}
reason: {en: Reason, ro: Explicație, fr: Explication}
figures-caption:
  en: Wrong figures, the largest error first
  ro: Valori greșite, începând cu eroarea cea mai mare
  fr: Valeurs fausses, du plus grand écart au plus petit
words-caption:
  en: Wrong units, symbols and words, the most misleading first
  ro: Unități, simboluri și cuvinte greșite, începând cu cele mai înșelătoare
  fr: Unités, symboles et mots erronés, les plus trompeurs d’abord
superseded-caption:
  en: Figures and statements since replaced
  ro: Valori și afirmații înlocuite între timp
  fr: Valeurs et énoncés remplacés depuis
verdicts-caption:
  en: Rows of the conversion table, by verdict
  ro: Rândurile tabelului de conversie, după rezultatul verificării
  fr: Lignes du tableau de conversion, par verdict
text: {en: Text, ro: Text, fr: Texte}
rows: {en: Rows printed, ro: Rânduri tipărite, fr: Lignes imprimées}
verdict-agrees: {en: Agree, ro: Concordă, fr: Concordent}
verdict-last-digit: {en: Last digit, ro: Ultima cifră, fr: Dernier chiffre}
verdict-superseded: {en: Superseded, ro: Înlocuite, fr: Remplacées}
verdict-differs: {en: Differ, ro: Diferă, fr: Diffèrent}
verdict-unchecked: {en: Unchecked, ro: Neverificate, fr: Non vérifiées}
in-the-texts: {en: Differences and errata, ro: Diferențe și erată, fr: Différences et errata}
unit-caption:
  en: What the Annex and the national texts print about this unit
  ro: Ce spun Anexa și textele naționale despre această unitate
  fr: Ce que l’Annexe et les textes nationaux disent de cette unité

description:
  en: "{state}: how its text departs from Annex 5, with a concordance of clause numbers and the misprints of the copy consulted."
  ro: "{state}: abaterile textului său de la Anexa 5, concordanța numerotării și greșelile de tipar din exemplarul consultat."
  fr: "{state} : les écarts de son texte par rapport à l’Annexe 5, la concordance des numéros et les coquilles de l’exemplaire consulté."
in-practice: {en: What differs in practice, ro: Ce diferă în practică, fr: Ce qui change en pratique}
same-units:
  en: For every quantity, the unit is the one that the Annex prescribes.
  ro: Pentru fiecare mărime, unitatea este cea prescrisă de Anexă.
  fr: Pour chaque grandeur, l’unité est celle que prescrit l’Annexe.
see-table:
  en: See the whole table of units under this State’s rule
  ro: Vedeți întregul tabel al unităților după regula acestui stat
  fr: Voir tout le tableau des unités selon la règle de cet État
instrument: {en: The instrument, ro: Actul normativ, fr: Le texte}
title: {en: Title, ro: Titlu, fr: Titre}
authority: {en: Authority, ro: Autoritate, fr: Autorité}
edition: {en: Edition, ro: Ediție, fr: Édition}
adopted: {en: Adopted, ro: Adoptat, fr: Adoption}
in-force: {en: In force from, ro: În vigoare din, fr: Entrée en vigueur}
not-given: {en: not in the copy, ro: nu apare în exemplar, fr: ne figure pas dans l’exemplaire}
adoption: {en: Relation to the Annex, ro: Raportul cu Anexa, fr: Rapport à l’Annexe}
adoption-original: {en: The original, ro: Originalul, fr: L’original}
adoption-transposed:
  en: Rewrites it as a national text
  ro: O transpune într-un text național
  fr: La transpose dans un texte national
adoption-by-reference: {en: Adopts it by reference, ro: O adoptă prin trimitere, fr: L’adopte par renvoi}
copy: {en: Copy consulted, ro: Exemplarul consultat, fr: Exemplaire consulté}
concordance: {en: Concordance, ro: Concordanță, fr: Concordance}
concordance-rule:
  en: A clause that is not listed follows the clause that it is part of, or else keeps its number.
  ro: Un punct care nu apare în listă urmează punctul din care face parte sau, altfel, își păstrează numărul.
  fr: Un paragraphe absent de la liste suit celui dont il dépend ou, à défaut, garde son numéro.
same-numbers:
  en: Every clause and table keeps its number.
  ro: Toate punctele și tabelele își păstrează numărul.
  fr: Tous les paragraphes et tableaux gardent leur numéro.
see-comparison:
  en: The comparison has every number.
  ro: Comparația cuprinde toate numerele.
  fr: La comparaison donne tous les numéros.
concordance-caption:
  en: From the Annex’s numbers to the national ones
  ro: De la numerotarea Anexei la cea națională
  fr: Des numéros de l’Annexe aux numéros nationaux
clauses: {en: Clauses, ro: Puncte, fr: Paragraphes}
tables: {en: Tables, ro: Tabele, fr: Tableaux}
subject: {en: Subject, ro: Subiect, fr: Objet}
misprints:
  en: Misprints in the copy consulted
  ro: Greșeli de tipar în exemplarul consultat
  fr: Coquilles de l’exemplaire consulté
misprints-caution:
  en: These change no rule, and the authority’s own printing may not have them.
  ro: Ele nu schimbă nicio regulă și este posibil să nu existe în ediția autorității.
  fr: Elles ne changent aucune règle et ne figurent pas forcément dans l’édition de l’autorité.
no-misprints:
  en: None is recorded in the State’s own text.
  ro: Nu este consemnată niciuna în textul propriu al statului.
  fr: Aucune n’est relevée dans le texte propre à l’État.
see-errata:
  en: The errata add what it takes over from the Annex.
  ro: Erata adaugă ceea ce textul preia din Anexă.
  fr: Les errata y ajoutent ce que le texte reprend de l’Annexe.
listed-in-errata:
  en: The errata list them, with what the text takes over from the Annex.
  ro: Erata le enumeră, împreună cu ceea ce textul preia din Anexă.
  fr: Les errata les recensent, avec ce que le texte reprend de l’Annexe.
misprints-caption:
  en: Misprints, worst first
  ro: Greșeli de tipar, începând cu cele mai grave
  fr: Coquilles, les plus graves d’abord
conversion-table: {en: Its conversion table, ro: Tabelul său de conversie, fr: Son tableau de conversion}
legal-units: {en: Legal units outside the SI, ro: Unități legale din afara SI, fr: Unités légales hors SI}
legal-in: {en: In national law, ro: În legislația națională, fr: En droit national}
legal-caption:
  en: Non-SI units that general law admits, and where
  ro: Unitățile din afara SI admise de legislația generală și domeniile lor
  fr: Unités hors SI admises par le droit commun et leurs domaines
units: {en: Units, ro: Unități, fr: Unités}
field: {en: Field of use, ro: Domeniu de utilizare, fr: Domaine d’emploi}

national-texts: {en: National texts, ro: Texte naționale, fr: Textes nationaux}
aip-sources:
  en: Other States are known from copies of their AIPs.
  ro: Pentru celelalte state, datele provin din copii ale AIP-urilor lor.
  fr: Pour les autres États, les données viennent de copies de leur AIP.
see-copies:
  en: Each copy is described beside their table.
  ro: Fiecare copie este descrisă lângă tabelul lor.
  fr: Chaque copie est décrite près de leur tableau.

selector: {en: Rules of, ro: Regulile aplicate, fr: Règles appliquées}
annex-itself: {en: ICAO (Annex 5), ro: OACI (Anexa 5), fr: OACI (Annexe 5)}
caption-number: {en: "{state} – {table}", ro: "{state} – {table}", fr: "{state} – {table}"}
rows-differ:
  en: "Rows that differ from the Annex:"
  ro: "Rânduri care diferă de Anexă:"
  fr: "Lignes qui diffèrent de l’Annexe :"

show-all:
  en: Also show the rows in which the texts do not differ
  ro: Afișați și rândurile în care textele nu diferă
  fr: Afficher aussi les lignes où les textes ne diffèrent pas
no-row: {en: no such row, ro: rând absent, fr: ligne absente}
compare-instruments:
  en: How and when each text was made
  ro: Cum și când a fost elaborat fiecare text
  fr: Comment et quand chaque texte a été établi
compare-applications:
  en: The unit prescribed for each quantity
  ro: Unitatea prescrisă pentru fiecare mărime
  fr: L’unité prescrite pour chaque grandeur
compare-clauses:
  en: Numbers and wording of clauses and tables
  ro: Numerotarea și formularea punctelor și a tabelelor
  fr: Numéros et rédaction des paragraphes et des tableaux
compare-factors:
  en: Conversion factors as printed
  ro: Factorii de conversie așa cum sunt tipăriți
  fr: Les facteurs de conversion tels qu’imprimés

aip-caption: {en: Units by State and quantity, ro: "Unități, după stat și mărime", fr: Unités par État et par grandeur}
state-and-edition: {en: State and edition, ro: Stat și ediție, fr: État et édition}
undated: {en: undated copy, ro: copie nedatată, fr: copie non datée}
gap:
  en: Not in the copy consulted. It does not mean that the State has no rule.
  ro: Nu apare în copia consultată. Nu înseamnă că statul nu are o regulă.
  fr: Ne figure pas dans la copie consultée. Cela ne veut pas dire que l’État n’a pas de règle.
gaps: {en: "Gaps: {topics}.", ro: "Lipsesc: {topics}.", fr: "Lacunes : {topics}."}
wind-true:
  en: Wind direction is in degrees true.
  ro: Direcția vântului se exprimă în grade adevărate.
  fr: La direction du vent est en degrés vrais.
wind-magnetic-at-aerodromes:
  en: Wind direction is in degrees magnetic for take-off and landing, otherwise true.
  ro: Direcția vântului se exprimă în grade magnetice la decolare și aterizare, iar în rest în grade adevărate.
  fr: La direction du vent est en degrés magnétiques au décollage et à l’atterrissage, sinon en degrés vrais.
