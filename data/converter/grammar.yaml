# yaml-language-server: $schema=../schema/converter.grammar.json
# The small words of a query. Case and diacritics do not count, but a single capital stays one. All are read on every page.
to:
  en: [to, in, into, as]
  ro: [în, la, spre]
  fr: [en, vers, à]
at:
  en: [at, with, if, when]
  ro: [la, cu, dacă]
  fr: [à, au, avec]
per:
  en: [per, reciprocal]
  ro: [pe]
  fr: [par]
powers:
  - exponent: 2
    before: {en: [square, sq]}
    after:
      en: [squared, square]
      ro: [pătrat, pătrată, pătrați, pătrate, la pătrat]
      fr: [carré, carrée, au carré]
  - exponent: 3
    before: {en: [cubic, cu]}
    after:
      en: [cubed]
      ro: [cub, cubi, cubic, cubică, cubici, cubice, la cub]
      fr: [cube, cubique, au cube]
  - exponent: 4
    after:
      en: [to the fourth power, to the fourth]
      ro: [la puterea a patra, la a patra]
      fr: [puissance quatre, à la puissance quatre, bicarré]
fillers:
  en: [of, the, and, or]
  ro: [de, al, și, sau]
  fr: [de, du, et, ou]
openers:
  en: [convert, calculate, find, what is, how much is, how far, how long, how fast, how high, what, what’s, whats, please, pls, thanks, from, between, for, does, do, are, there, make, makes, equal, equals, equivalent, a, an, that, i need, how do i, formula, tell me, can you]
  ro: [convertiți, calculați, calculează, convertește, transformați, transformă, cât este, cât fac, conversie, face, fac, are, au, sunt, sînt, înseamnă, vine, din, de la, între, pentru, într, un, o, care, reprezintă, te rog, vă rog, să, ce înseamnă, ce este, cum, transform]
  fr: [convertir, calculer, calculez, à partir, convertissez, combien font, combien fait, convertis, conversion, font, fait, ça, cela, c’est, vaut, valent, égale, y a-t-il, dans, entre, pour, le, les, un, une, svp, stp, je voudrais, je veux, formule, s’il vous plaît, merci, que, quoi, quel, quelle, quelle est la, la valeur, correspond, correspondent, équivaut]
asks:
  en: [how many, how much]
  ro: [câți, câte, cât, cîți, cîte, cît]
  fr: [combien, à combien]
copulas: {en: [is], ro: [este, e], fr: [est]}
joints:
  range: {en: [to, through, up to], ro: [la, până la], fr: [à, jusqu’à]}
  list: {en: [and, or], ro: [și, sau], fr: [et, ou]}
  plus: {en: [plus]}
  minus: {en: [minus, negative], fr: [moins]}
  by: {en: [by, times], ro: [pe, ori], fr: [sur, par, fois]}
  tolerance: {en: [plus or minus], ro: [plus minus], fr: [plus ou moins]}
  gust: {en: [G, gust, gusts, gusting, gusting to], ro: [rafale, rafale de, cu rafale de, în rafale], fr: [rafales, rafales à, avec rafales à]}
numbers:
  0: {en: [zero]}
  1: {en: [one, a, an], ro: [un, o, unu, una], fr: [une]}
  2: {en: [two], ro: [doi, două], fr: [deux]}
  3: {en: [three], ro: [trei], fr: [trois]}
  4: {en: [four], ro: [patru], fr: [quatre]}
  5: {en: [five], ro: [cinci], fr: [cinq]}
  6: {en: [six], ro: [șase]}
  7: {en: [seven], ro: [șapte], fr: [sept]}
  8: {en: [eight], ro: [opt], fr: [huit]}
  9: {en: [nine, niner], ro: [nouă], fr: [neuf]}
  10: {en: [ten], ro: [zece], fr: [dix]}
  11: {en: [eleven], ro: [unsprezece], fr: [onze]}
  12: {en: [twelve], ro: [doisprezece, douăsprezece], fr: [douze]}
  13: {en: [thirteen], ro: [treisprezece], fr: [treize]}
  14: {en: [fourteen], ro: [paisprezece], fr: [quatorze]}
  15: {en: [fifteen], ro: [cincisprezece], fr: [quinze]}
  16: {en: [sixteen], ro: [șaisprezece], fr: [seize]}
  17: {en: [seventeen], ro: [șaptesprezece], fr: [dix-sept]}
  18: {en: [eighteen], ro: [optsprezece], fr: [dix-huit]}
  19: {en: [nineteen], ro: [nouăsprezece], fr: [dix-neuf]}
  20: {en: [twenty], ro: [douăzeci], fr: [vingt]}
  30: {en: [thirty], ro: [treizeci], fr: [trente]}
  40: {en: [forty], ro: [patruzeci], fr: [quarante]}
  50: {en: [fifty], ro: [cincizeci], fr: [cinquante]}
  60: {en: [sixty], ro: [șaizeci], fr: [soixante]}
  70: {en: [seventy], ro: [șaptezeci], fr: [septante]}
  80: {en: [eighty], ro: [optzeci], fr: [quatre-vingt, quatre-vingts]}
  90: {en: [ninety], ro: [nouăzeci], fr: [nonante]}
multipliers:
  0.001: {en: [thousandth, thousandths]}
  0.01: {en: [hundredth, hundredths], ro: [sutime, sutimi], fr: [centième, centièmes]}
  0.0625: {en: [sixteenth, sixteenths]}
  0.1: {en: [tenth, tenths], ro: [zecime, zecimi], fr: [dixième, dixièmes]}
  0.125: {en: [eighth, eighths]}
  0.25: {en: [quarter, quarters], ro: [sfert, sferturi], fr: [quart, quarts]}
  0.5: {en: [half], ro: [jumătate, jumate], fr: [demi, demie]}
  100: {en: [hundred], ro: [sută, sute], fr: [cent, cents]}
  1000: {en: [thousand, k, K], ro: [mie, mii], fr: [mille]}
  1000000: {en: [million], ro: [milion, milioane], fr: [millions]}
runways: {en: [runway, RWY], ro: [pista, pistă], fr: [piste]}
surfaces: {en: [SFC, GND]}
glide_ratios: {en: [glide ratio, L/D], ro: [finețe], fr: [finesse]}
ordinals: {en: [th, ths, nds], fr: [e, ème, èmes]}
below_zero: {en: [below zero], ro: [sub zero], fr: [sous zéro, en dessous de zéro, au-dessous de zéro]}
below_standard:
  en: [below ISA, under ISA, colder than ISA, cooler than ISA, less than ISA, below standard, under standard, colder than standard]
  ro: [sub ISA, sub standard, mai rece decât ISA]
  fr: [sous ISA, sous l’ISA, en dessous de l’ISA, au-dessous de l’ISA, sous le standard, en dessous du standard, au-dessous du standard]
decimal: {en: [decimal, decimals, DD], ro: [zecimal, zecimale], fr: [décimale, décimales, décimaux, centièmes]}
metric: {en: [metric, metric units], ro: [sistem metric, sistemul metric], fr: [métrique, système métrique]}
labels:
  en: [MTOW, MTOM, MLW, MZFW, ZFW, TOW, OEW, DOW, FOB, TORA, TODA, ASDA, LDA, DH, MDA, MDH, OCA, OCH, DA(H), MDA(H), OCA(H), DA/H, MDA/H, OCA/H, MSA, EGT, ITT, CHT, FF,
    F), G), dry, wet, length, width, circuit, N1, N2, O2, mins, minima, V1, V2, VR, VREF, VNE, VMO, VNO, VFE, VSO, VX, VY, NE, NW, SE, SW, max, min, maximum, minimum, about, approx, at least, less than, more than, not less than, not more than, no less than, no more than, temperature, temp, dew point, dewpoint, gust, gusts, fuel, speed, airspeed,
    distance, pressure, torque, thrust, radius, diameter, WI, thermal, climb, descent, service ceiling, hover ceiling, absolute ceiling, per engine, long, wide, high, tall]
  ro: [temperatura, combustibil, circa, viteza, presiune, presiunea, lungime, lățime, tur de pistă, plafon practic, plafon de serviciu, plafon static, tracțiune, punct de rouă, rafale, consum, rază, diametru, maxim, maximă, minim, minimă, cel puțin, cel mult]
  fr: [carburant, environ, vitesse, pression, couple, poussée, longueur, largeur, de long, de large, tour de piste, plafond pratique, plafond opérationnel, plafond en stationnaire, T°, point de rosée, rafales, rafales à, rayon, diamètre, débit, conso, maxi, mini, au moins, moins de, plus de]
bounds:
  en: [below, above, under, over, at or below, at or above]
  ro: [sub, peste, deasupra]
  fr: [sous, sous le, au-dessous de, au-dessous du, en dessous de, en dessous du, au-dessus de, au-dessus du]
variants:
  meter: metre
  liter: litre
  gramme: gram
  delta: Δ
indicated_speeds: [IAS, CAS, EAS, KIAS, KCAS, KEAS]
sea_level:
  en: [sea level, MSL, SL]
  ro: [nivelul mării]
  fr: [niveau de la mer]
hemispheres:
  positive: [N, E]
  negative: [S, W, V, O]
  latitude: [N, S]
  words:
    N: {en: [north], ro: [nord]}
    S: {en: [south], ro: [sud]}
    E: {en: [east], ro: [est]}
    W: {en: [west], ro: [vest], fr: [ouest]}
fractional: [inch, statute-mile]
in_tenths: [millimetre]
transliterations: {
  м: m, км: km, см: cm, мм: mm, ч: h, час: h, мин: min, с: s, С: C, сек: s, кг: kg, г: g, т: t, л: L, кгс: kgf, тс: tf, Н: N, кН: kN, Нм: Nm,
  Па: Pa, гПа: hPa, кПа: kPa, МПа: MPa, бар: bar, мбар: mbar, атм: atm, ат: at, рт: Hg, ст: of, уз: kt, узлы: kt, узлов: kt, тонн: t, футы: ft, футов: ft, метров: m, фут: ft, об: r, лс: PS, Вт: W, кВт: kW, в: to,
  фт: ft, эшелон: FL, узлах: kt, футах: ft, метры: m, метрах: m, литров: L, литры: L, литрах: L, фунты: lb, фунтов: lb, фунтах: lb}
