// Amounts inside the sentences that people really type. Expected values are worked out from the defining figures.
import assert from "node:assert/strict";
import { test } from "node:test";
import { answers, prints, refuses } from "./asking.ts";
import { converters } from "./converters.ts";

const [FT, NM, LB, USG] = [0.3048, 1852, 0.45359237, 3.785411784];

test("the unit with the article is the amount", () => {
  answers("feet in a nautical mile | feet to one NM", NM / FT);
  answers("mètres dans un pied", FT, undefined, "fr");
});

test("a closing phrase is a comment, but a misspelt target is named", () => {
  answers("400 ft in m for drones | 400 ft au seuil en m", 400 * FT, /comment/);
  refuses("85F in selsius", /Unknown unit “selsius”/);
});

test("labelled amounts need no sign between them", () => {
  answers("V1 100 VR 110 V2 120 kt in km/h", [185.2, 203.72, 222.24]);
  answers("250kt/10000ft in metric | 250 kt / 10000 ft", [463, 3048], /separate values/);
});

test("what a liquid weighs", () => {
  refuses("how much does 50 USG of avgas weigh | combien pèsent 200 L de kérosène", /density/);
  answers("0.8 SG 10 USG in kg | weight of 10 USG at 0.8", 8 * USG, /0.8 kg\/L/);
  answers("weight 12 stone 6 in kg", 174 * LB);
});

test("a reference in words stays with the answer", () => {
  prints("plafond 300 pieds en m", "300 ft (plafond) = 91,44 m (plafond)", undefined, "fr");
  prints("altitude 2500 ft AMSL", "altitude 2 500 ft AMSL = 762 m AMSL");
});

test("a word that is both a unit and a label or an article is the one that fits", () => {
  prints("1,35 h en h et min", "1,35 h = 1 h 21 min", undefined, "fr");
  answers("3000 lb a side in kg", 3000 * LB, /“a side”/);
  refuses("100 lb in kgg", /Unknown unit/);
});

test("a neighbour or a label settles a bare degree", () => {
  answers("14° to 104° F | 14°-104°F in °C", [-10, 40], /^$|range/);
  answers("temperature 50°", [122, 10], /Celsius.*Fahrenheit/);
});

test("a time of day and a numbered scale are refused by name", () => {
  refuses("14:30 UTC in hours", /^“UTC” cannot be converted. A time of day/);
  refuses("22 AWG in mm2 | force 7 beaufort in knots", /numbered steps/);
  refuses("250 W in dBm", /^“dBm” cannot be converted/);
});

test("two words with rival meanings need not have the same one", () => {
  answers("100 miles in nm", [160934.4 / NM, 100]);
  answers("480 kt to nm/min", 8);
});

test("a bare figure after the unit of a product is owned up to", () => {
  answers("1000 ft × 0.3048", 304.8 * FT, /read as 304.8 ft/);
  answers("3000 m x 45 to m", [3000, 45], /3 000 m × 45 m/);
});

test("sums with labels, and a tolerance with two sides", () => {
  answers("170 + 185 + 40 lbs in kg", 395 * LB);
  answers("trip 5400 + alternate 1300 kg in t", 6.7, /alternate/);
  answers("20 +5/-10 °C in °F | 20 °C +5 / -10 to °F", [68, 77, 50], /upper and lower limits/);
});

test("an article opens no condition, and a last word may be the target", () => {
  answers("a maximum speed of 463 km/h (250 kt)", [250, 463]);
  answers("4hrs 12mins decimal", 4.2, /read as/);
  answers("100 USG at 6.7 lb/USG", 670);
  refuses("15000 kg of jet-a in gallons", /density/);
  refuses("convert", /Type a number/);
});

test("a scale before a figure is never a comment, unless it is an ordinary word", () => {
  answers("fl 350 ft", 35000, /read as fl 350 to ft/);
  answers("level 8000 ft", 8000 * FT, /“level” was taken as a comment/);
  refuses("mach 2 mph", /level/);
  refuses("π/6 rad in degrees | 62 m in ft pt NOTAM", /./);
});

test("the reference picks the unit, and apparent power is not passed off as watts", () => {
  answers("vertical speed 5.08 m/s", 1000);
  answers("90 kVA in kW", 90, /power factor/);
  answers("à combien correspond une livre en kg", LB, undefined, "fr");
});

test("a margin in per cent, a slope with a solidus, and a density after a sign", () => {
  answers("1500 kg + 12% in t | 2100 kg - 20 % in t", 1.68, /^$|subtraction/);
  refuses("20 °C + 10%", /different quantities/);
  answers("pente 1/20 en %", 5, undefined, "fr");
  answers("800 kg / 0.8 to L", 1000, /0.8 kg\/L/);
  refuses("800 kg x 0.8 to L | 800 L / 0.8 to kg", /density/);
  refuses("28 C to farenhite", /Unknown unit/, "28 C to degree Fahrenheit");
  refuses("5 mdMN to N m", /Unknown unit/, "5 mdaN to N m");
});

test("units side by side make a product only where people use one", () => {
  answers("1 ft.lb. Nm", FT * LB * 9.80665, /read as 1 ft.lb to Nm/);
  refuses("70m in picoare", /„picoare”/, "70m in picior", "ro");
  answers("nose 400 lb, mains 600 lb in kg", [400 * LB, 600 * LB], /mains/);
  answers("36 km/h in ms", 10, /metre per second/);
});

test("a name is not given to an amount that it was not meant for", () => {
  prints("temp 10 / dew point 5 °C to °F", "temp 10 °C = 50 °F | 5 °C (dew point) = 41 °F (dew point)");
  prints("QNH/QFE 1010/1000 hPa to kPa", "QNH/QFE 1 010 hPa = 101 kPa | 1 000 hPa = 100 kPa");
});

test("heights with their references, and decimal degrees, need no sign between them", () => {
  answers("CRANE 148FT AGL 420FT AMSL in metres", [148 * FT, 420 * FT], /CRANE/);
  answers("45.8099 21.3379 in dms", [45.8099, 21.3379], /read as/);
});

test("a time zone or a numbered scale is never dropped as a comment", () => {
  refuses("10h15 TU en heure locale | heure locale 10h15", /Date et heure/, undefined, "fr");
  refuses("1430Z in local time", /Date and time/);
  refuses("4 okta in %", /numbered steps/);
});

test("a condition is not left unused when it is the only figure, or hides the target", () => {
  refuses("cate kg au 200 de litri de avgas", /densitate/, undefined, "ro");
  refuses("160 Wh at 14.8V in mAh", /./);
});

test("French numbers in words and a workshop's hundredths", () => {
  answers("deux mille cinq cents pieds en mètres", 2500 * FT, undefined, "fr");
  answers("5 centièmes de mm en µm", 50, undefined, "fr");
  answers("5/100 mm en µm", 50, /0,05/, "fr");
});

test("9999 is a code only where it has no unit, and a pavement code is no quantity", () => {
  answers("9999 to km", 10, /or more/);
  answers("9999 ft to m", 9999 * FT);
  refuses("PCN 65/F/B/W/T", /no known quantity/);
});

test("two heights side by side keep their labels, and are not added", () => {
  const pairs = "148FT AGL (466FT AMSL) | 148FT AGL (466FT AMSL) in m | HGT 148 FT ELEV 466 FT";
  answers(pairs, [148 * FT, 466 * FT]);
  answers("1000 ft ASFC / 3000 ft AMSL", [1000 * FT, 3000 * FT], /valeurs distinctes/, "fr");
  answers("DA(H) 520 (200) ft in m | DA(H) 520(200) ft", [520 * FT, 200 * FT]);
  refuses("1.234(5) m to ft | 1.234(56) m to ft", /does not fit/);
  const { notes } = converters.en.convert("500 ft AGL at 1200 ft AMSL to AMSL");
  assert.match(notes[0]?.text ?? "", /taken as elevation/);
});

test("a difference stays one, whatever it is a difference of", () => {
  const spreads = "dew point spread 3°C to °F | temp/dewpoint spread 3 C in F | OAT increase 3°C to F";
  answers(spreads, 5.4, /difference/);
  answers("écart point de rosée 3 °C en °F", 5.4, /écart/, "fr");
});

test("a limit is no condition", () => {
  answers("MAX IAS 210 KT BELOW 10000 FT", [210 * 1.852, 3048]);
  answers("250 kt sous le FL100 en km/h", 463, /FL100/, "fr");
  answers("10 °C below in F", 50, /“below” was taken as a comment/);
});

test("labels keep their order, and a sum of times its form", () => {
  prints("oil pressure 4 bar in kPa", "oil pressure 4 bar = 400 kPa");
  prints("1:20 + 0:45", "1 h 20 min + 0 h 45 min = 2 h 5 min");
});

test("named amounts follow one another, each under its own name", () => {
  prints("RVR 550 m DH 200 ft in m", "RVR 550 m = 550 m | DH 200 ft = 60.96 m");
  prints("DH 200 ft / RVR 550 m in m", "DH 200 ft = 60.96 m | RVR 550 m = 550 m");
});

test("an accuracy or an inversion is a difference, and a minus in words is not dropped", () => {
  answers("accuracy 0.5 C in F | within 0.5 C in F | temperature gradient 0.5 C in F", 0.9, /difference/);
  answers("tolérance de 2°C en °F", 3.6, /écart/, "fr");
  answers("tolerance 2 in in mm", 50.8, /tolerance/);
  answers("10 C below ISA in F", -18, /difference/);
});

test("millimetres and inches of a pressure are mercury, and never a height", () => {
  answers("QFE 745 mm to mmHg | presiune 745 mm în mmHg", 745, /mercury/);
  answers("pression d'admission 25 pouces en inHg | oil pressure 25 in to inHg", 25, /mercury/);
  for (const query of ["QFE 745 mm", "presiune 750 mm", "pression 25 pouces", "MAP 25 in"]) {
    const { readings, estimates } = converters.en.convert(query);
    assert.deepEqual([readings[0]?.pairing.target.symbols, estimates], ["hPa", []], query);
  }
});

test("a glide ratio needs no unit, and MM is queried", () => {
  answers("finesse 40 en % | L/D 40 in percent | glide ratio of 40 in %", 2.5, /1:40/);
  answers("raza 10 MM în m", 0.01, /mile marine/, "ro");
  answers("WI 5NM RADIUS", 9.26);
  answers("7.5 hobbs hours to min", 450);
});

test("the size of a pressure hose is a length", () => {
  answers("high pressure 3/8 in hose in mm", 9.525, /hose/);
});

test("the hyphen of a type is no minus, and its number joins no other", () => {
  answers(
    "O-320 160 kW to W | A-320 160 kW to W | IO-540 160 kW in W | PA-28 160 kW in W",
    160000,
    /comment/,
  );
  answers("Cessna 172 160 kW to W", 172160000, /“172 160” was read as one number/);
  answers("OAT-5 C to F | temp-5 C to F", 23);
  answers("SFC-2 500 ft | GND - 2500 FT AMSL", 762, /left out/);
  answers("MAX-2 500 ft", 762);
});

test("a label stays with its own amount", () => {
  prints("runway 2100 m long and 30 m wide in km", "runway 2 100 m long = 2.1 km | 30 m wide = 0.03 km");
  answers("F) 500FT AGL G) 4500FT AMSL", [500 * FT, 4500 * FT]);
  answers("tour de piste à 1000 ft sol", 1000 * FT, /commentaire/, "fr");
});

test("a product in a sum is worked out first", () => {
  answers("2 x 77 kg + 15 kg in t | 15 kg + 2 x 77 kg in t | 2 x 77 kg + 3 x 5 kg in t", 0.169);
});

test("a true altitude changes its unit, but an altitude is never passed off as one", () => {
  answers("true altitude 9000 ft to m | 9000 ft true altitude in metres", 9000 * FT);
  answers("true altitude 8000-9000 ft", [8000 * FT, 9000 * FT]);
  const asked = [
    "true altitude 9000 ft indicated OAT -20C QNH 1013",
    "true alt 9000 ft, -20 °C",
    "true altitude 9000 ft indicated",
    "9000 ft to true altitude at -20C",
    "cold temperature correction 1500 ft -20C",
  ];
  refuses(asked.join(" | "), /does not correct an altitude for temperature/);
  refuses("altitude vraie FL90 QNH 1003 ISA-10", /ne corrige pas/, undefined, "fr");
  refuses("altitudinea reală la 5000 ft și -15 °C", /nu corectează/, undefined, "ro");
});

test("an elapsed time of four digits is hours and minutes", () => {
  answers("EET 0235 in minutes | ETE 0235", 155);
  answers("EET 1235 to min", 755);
  answers("ETE 1200 s to min", 20);
});

test("a bare figure before “in” and a unit of time is no amount of inches", () => {
  refuses("135 in minutes | 5400 in hours", /A unit is missing/);
  answers("600 inches minute to ft/min", 50, /read as/);
});

test("a refusal names the rate that it could not use", () => {
  refuses("85 NM at 110 kt in minutes", /does not multiply or divide by “110 kt”/);
  refuses("1800 kg at 2400 kg/h in minutes", /“2400 kg\/h”/);
  refuses("85 NM at 15 °C in minutes", /different quantities\.$/);
});

test("the miles of a visibility are statute miles first", () => {
  answers("vis 3/4 mile in metres", [0.75 * 5280 * FT, 0.75 * NM]);
  answers("visibility 8000 m in miles", [8000 / (5280 * FT), 8000 / NM]);
  answers("3/4 mile in metres", [0.75 * NM, 0.75 * 5280 * FT]);
});

test("any number of words may name a term of a sum", () => {
  answers("trip 5400 kg + final res 1150 kg to lb", 6550 / LB, /“final res”/);
});

test("an aircraft’s ceiling is no cloud base", () => {
  prints("service ceiling 14000 ft to m", "service ceiling 14 000 ft = 4 267.2 m");
});

test("a setting’s range is given in the unit that was typed, and any name of the hectopascal settles it", () => {
  refuses("qnh 1008 inches", /25.10? inHg to 32.48 inHg/, "1008 hPa QNH");
  answers("29.71 to mb", 29.71 * 33.86388640341, /read as 29.71 inHg/);
});

test("the terrain has an elevation, but what is above it has a height", () => {
  const referenceIn = (query: string) => converters.fr.convert(query).readings[0]?.query.source.reference?.id;
  assert.equal(referenceIn("terrain 1800 ft en m"), "elevation");
  for (const query of [
    "1000 ft above terrain",
    "terrain clearance 1000 ft",
    "1000 ft au-dessus du terrain en m",
  ])
    assert.equal(referenceIn(query), "agl", query);
});
