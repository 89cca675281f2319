# yaml-language-server: $schema=../schema/converter.references.json
# What an amount is measured from, or of. A reference is carried into the answer, and never becomes another of
# its family by a change of unit. Where two share a word, the unit decides: 3000 ft QNH, 3° GS.
ias:
  family: airspeed
  quantity: speed
  symbols: [IAS, Vi]
  units: [KIAS]
  words: {en: [indicated, indicated airspeed], ro: [indicată, indicat, viteză indicată], fr: [indiquée, indiqués, vitesse indiquée]}
cas:
  family: airspeed
  quantity: speed
  symbols: [CAS, Vc]
  units: [KCAS]
  words: {en: [calibrated, calibrated airspeed], ro: [viteză calibrată], fr: [vitesse conventionnelle, vitesse corrigée]}
eas:
  family: airspeed
  quantity: speed
  symbols: [EAS]
  units: [KEAS]
  words: {en: [equivalent airspeed], ro: [viteză echivalentă], fr: [équivalent de vitesse]}
tas:
  family: airspeed
  quantity: speed
  symbols: [TAS, Vp]
  units: [KTAS]
  words: {en: ["true", true airspeed], ro: [adevărată, viteză adevărată, viteză reală], fr: [vraie, vitesse vraie, vitesse propre]}
gs:
  family: airspeed
  quantity: speed
  symbols: [GS]
  words: {en: [ground speed, groundspeed], ro: [la sol, viteză la sol, viteză față de sol], fr: [sol, vitesse sol]}

qnh:
  family: setting
  quantity: pressure
  symbols: [QNH]
  words: {en: [on QNH, altimeter, altimeter setting], ro: [calaj, calaj altimetric], fr: [calage, calage altimétrique]}
qfe: {family: setting, quantity: pressure, symbols: [QFE], words: {en: [on QFE, station pressure]}}

gauge:
  family: gauge
  quantity: pressure
  symbols: [(g)]
  units: [psig, barg]
  words: {en: [gauge, gage], ro: [manometric, manometrică], fr: [manométrique, relatif, relatifs]}
absolute:
  family: gauge
  quantity: pressure
  symbols: [abs, (a)]
  units: [psia, bara]
  words: {en: [absolute], ro: [absolut, absolută], fr: [absolu, absolus, absolue]}
differential: {family: gauge, quantity: pressure, symbols: [diff], units: [psid], words: {en: [differential]}}

amsl:
  family: vertical
  quantity: length
  symbols: [AMSL, MSL, ASL, QNH, ALT]
  words:
    en: [altitude, on QNH, above sea level, above mean sea level]
    ro: [altitudine, altitudinea, deasupra nivelului mării]
    fr: [au-dessus du niveau de la mer]
agl:
  family: vertical
  quantity: length
  symbols: [AGL, AAL, ASFC, HGT, QFE]
  words:
    en: [height, on QFE, above ground, above ground level, above terrain, above the terrain, terrain clearance]
    ro: [înălțime, înălțimea, deasupra solului, deasupra terenului]
    fr: [hauteur, sol, au-dessus du sol, au-dessus du terrain]
elevation:
  family: vertical
  counts_as: amsl
  quantity: length
  symbols: [ELEV]
  words:
    en: [elevation, field elevation, airport elevation, airfield elevation, aerodrome elevation, AD ELEV]
    ro: [cotă, elevație, elevația, cota aerodromului, altitudinea aerodromului]
    fr: [terrain, altitude du terrain, altitude terrain, altitude de l’aérodrome]
cloud-base:
  family: vertical
  counts_as: agl
  quantity: length
  words: {en: [ceiling, cloud base, cloudbase], ro: [plafon, baza norilor], fr: [plafond, base des nuages]}
vertical-visibility:
  family: vertical
  counts_as: agl
  quantity: length
  symbols: [VV]
  words: {en: [vertical visibility], ro: [vizibilitate verticală], fr: [visibilité verticale]}
pressure-altitude:
  family: vertical
  quantity: length
  symbols: [PA, QNE, STD, Zp]
  words:
    en: [pressure altitude, pressure alt, pressure height]
    ro: [altitudine barometrică, altitudinea barometrică, altitudine de presiune, altitudinea de presiune]
    fr: [altitude-pression]
metric-level: {family: vertical, counts_as: pressure-altitude, quantity: length}
density-altitude:
  family: vertical
  quantity: length
  symbols: [DA]
  words:
    en: [density altitude, density alt, density height]
    ro: [altitudine densimetrică, altitudinea densimetrică, altitudine de densitate, altitudinea de densitate]
    fr: [altitude-densité]
geometric:
  family: vertical
  quantity: length
  words:
    en: [geometric, geometric height, geometric altitude]
    ro: [geometrică, înălțime geometrică, altitudine geometrică]
    fr: [géométrique, altitude géométrique, hauteur géométrique]
geopotential:
  family: vertical
  quantity: length
  words:
    en: [geopotential, geopotential height, geopotential altitude]
    ro: [geopotențială, înălțime geopotențială, altitudine geopotențială]
    fr: [géopotentielle, altitude géopotentielle, hauteur géopotentielle]
true-altitude:
  family: vertical
  quantity: length
  words:
    en: [true altitude, true alt, true height, corrected altitude, cold temperature correction]
    ro: [altitudine adevărată, altitudinea adevărată, altitudine reală, altitudinea reală, altitudine corectată]
    fr: [altitude vraie, hauteur vraie, altitude réelle, altitude corrigée]
  not_computed:
    en: The converter does not correct an altitude for temperature. In air colder than standard, the aircraft is lower than the altimeter shows.
    ro: Convertorul nu corectează altitudinea în funcție de temperatură. În aer mai rece decât cel standard, aeronava este mai jos decât arată altimetrul.
    fr: Le convertisseur ne corrige pas une altitude en fonction de la température. Dans un air plus froid que l’air type, l’aéronef est plus bas que ne l’indique l’altimètre.

oat: {family: temperature, quantity: temperature, symbols: [OAT, SAT], words: {en: [standard temperature, standard day temperature, outside temperature, outside air temperature], ro: [temperatura standard], fr: [température standard]}}
dew-point: {family: temperature, quantity: temperature, words: {en: [dew point, dewpoint], ro: [punct de rouă], fr: [point de rosée]}}
tat: {family: temperature, quantity: temperature, symbols: [TAT]}
isa:
  family: temperature
  quantity: temperature
  difference: true
  symbols: [ISA, ISA DEV]
  words:
    en: [ISA deviation, delta ISA, above ISA, over ISA, warmer than ISA, hotter than ISA, above standard, warmer than standard, hotter than standard]
    ro: [abatere ISA, abaterea ISA, abatere față de ISA, abaterea față de ISA, deviație ISA, deviația ISA, peste ISA, peste standard]
    fr: [écart ISA, au-dessus de l’ISA, au-dessus du standard]
difference:
  quantity: temperature
  difference: true
  symbols: [Δ, ΔT]
  words:
    en: [delta, difference, spread, split, depression, deviation, variation, rise, drop, increase, decrease, change, margin, warmer, colder, hotter, cooler, ROP, LOP, rich of peak, lean of peak,
      accuracy, precision, tolerance, uncertainty, resolution, error, within, hysteresis, inversion, lapse, temperature gradient]
    ro: [diferență, ecart, deficit, abatere, creștere, scădere, variație, mai cald, mai rece, precizie, precizia, toleranță, eroare, incertitudine, inversiune, gradient termic]
    fr: [écart, hausse, baisse, augmentation, diminution, amplitude, de plus, de moins, plus chaud, plus froid, erreur, marge, gradient de température]

true-north:
  family: north
  quantity: plane-angle
  symbols: [T]
  words: {en: ["true"], ro: [adevărat], fr: [vrai]}
magnetic-north:
  family: north
  quantity: plane-angle
  symbols: [M, MAG]
  words: {en: [magnetic], fr: [magnétique]}

visibility:
  quantity: length
  symbols: [VIS]
  words: {en: [visibility], ro: [vizibilitate, vizibilitatea], fr: [visibilité, visi]}
rvr: {quantity: length, symbols: [RVR]}
dme: {quantity: length, symbols: [DME]}
heading:
  quantity: plane-angle
  symbols: [HDG]
  words: {en: [heading, track, course, bearing, radial], ro: [cap, relevment], fr: [route, relèvement]}
wind:
  quantity: speed
  words: {en: [wind, winds, crosswind, headwind, tailwind], ro: [vânt, vântul], fr: [vent]}
vertical-speed:
  quantity: speed
  symbols: [ROC, ROD, VS, V/S, Vz]
  words:
    en: [vertical speed, rate of climb, rate of descent, climb rate, descent rate]
    ro: [viteză verticală, viteză ascensională, rată de urcare, rată de coborâre]
    fr: [vitesse verticale, taux de montée, taux de descente, vario]
elapsed-time: {quantity: time, symbols: [EET, ETE]}
gradient:
  words: {en: [gradient, slope, glideslope, glide path, glide ratio], ro: [pantă], fr: [pente, plan]}
slope-angle:
  quantity: plane-angle
  words: {en: [angle], ro: [unghi, unghiul]}
air-pressure: {quantity: pressure, words: {en: [pressure, air pressure, atmospheric pressure, static pressure], ro: [presiune, presiunea, presiunea atmosferică], fr: [pression, pression atmosphérique]}}
manifold-pressure:
  quantity: pressure
  symbols: [MP, MAP]
  words: {en: [manifold pressure, manifold, boost], ro: [presiune admisie, presiune de admisie, presiunea de admisie], fr: [pression d’admission, pression admission]}
air-temperature: {quantity: temperature, words: {en: [temperature, temp, air temperature], ro: [temperatura, temperatura aerului], fr: [température de l’air]}}
speed-of-sound: {quantity: speed, words: {en: [speed of sound, local speed of sound], ro: [viteza sunetului], fr: [vitesse du son]}}
mass:
  quantity: mass
  words: {en: [weight, weigh, weighs, mass], ro: [greutate, greutatea, masa, cântărește, cântăresc], fr: [poids, masse, pèse, pèsent]}
one-in: {symbols: ["1:n", "1:x", 1 in n]}
density:
  quantity: density
  words: {en: [density, air density], ro: [densitate, densitatea, densitatea aerului], fr: [masse volumique, masse volumique de l’air, densité, densité de l’air]}
relative-density:
  quantity: density
  symbols: [SG, d]
  words: {en: [specific gravity, relative density], ro: [densitate relativă]}
