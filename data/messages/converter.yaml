# yaml-language-server: $schema=../schema/messages.json
# The converter's widget.
title: {en: Converter, ro: Convertor, fr: Convertisseur}
label: {en: Convert, ro: Convertiți, fr: Convertir}
examples: {en: "Try:", ro: "Încercați:", fr: "Essayez :"}
example-queries:
  en: 250 kt to km/h | FL350 to m | 29.92 inHg to hPa | 7682 L to kg at 0.803 kg/L
  ro: 250 kt în km/h | FL350 în m | 29,92 inHg în hPa | 7682 L în kg la 0,803 kg/L
  fr: 250 kt en km/h | FL350 en m | 29,92 inHg en hPa | 7682 L en kg à 0,803 kg/L
completions: {en: Units to choose from, ro: Unități propuse, fr: Unités proposées}
quantity: {en: Quantity, ro: Mărime, fr: Grandeur}
from: {en: From, ro: Din, fr: De}
to: {en: To, ro: În, fr: En}
swap: {en: Swap the units, ro: Inversați unitățile, fr: Inverser les unités}
digits: {en: Significant digits, ro: Cifre semnificative, fr: Chiffres significatifs}
automatic: {en: automatic, ro: automat, fr: automatique}
copy: {en: Copy, ro: Copiați, fr: Copier}
copied: {en: Copied, ro: Copiat, fr: Copié}
not-copied: {en: Not copied, ro: Necopiat, fr: Non copié}
ambiguous:
  en: This can be read in more than one way.
  ro: Textul poate fi citit în mai multe feluri.
  fr: Plusieurs lectures sont possibles.
choose: {en: use this reading, ro: alegeți această variantă, fr: retenir cette lecture}
did-you-mean: {en: "Perhaps you meant:", ro: "Poate ați vrut să scrieți:", fr: "Vous pensiez peut-être à :"}
try: {en: "Read it as:", ro: "Puteți scrie:", fr: "Lire comme :"}
equivalents: {en: In other units, ro: În alte unități, fr: Dans d’autres unités}
working: {en: Show the working, ro: Afișați calculul, fr: Afficher le calcul}
annex-table: {en: "Annex 5, {table}", ro: "Anexa 5, {table}", fr: "Annexe 5, {table}"}
primary: {en: Primary unit for, ro: "Unitate primară pentru:", fr: "Unité principale pour :"}
alternative: {en: Permitted alternative for, ro: "Unitate alternativă admisă pentru:", fr: "Unité supplétive admise pour :"}
by-note: {en: Allowed by a note for, ro: "Admisă printr-o notă pentru:", fr: "Admise par une note pour :"}
unlisted: {en: Not listed., ro: Nu figurează., fr: Non répertoriée.}
instead: {en: The table gives, ro: Tabelul prevede, fr: Le tableau prévoit}
no-row:
  en: The table has no row for this quantity.
  ro: Tabelul nu are un rând pentru această mărime.
  fr: Le tableau n’a pas de ligne pour cette grandeur.
