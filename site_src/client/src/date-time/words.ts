// Rewrites the words of every language as a few signs, so that the shapes of a date need know none.
import { fold } from "../shared/fold.ts";
import { type Calendar, Impossible, type Remark } from "./reading.ts";

/** Typed text is folded to small letters, so it can never hold one of these capitals. */
const SIGNS: Readonly<Record<string, string>> = {
  filler: " ",
  cycle: " ",
  at: " @ ",
  from: " FROM ",
  "forecast-from": " FROM FM",
  until: " UNTIL ",
  and: " AND ",
  daily: " DAILY ",
  winter: " WINTER ",
  summer: " SUMMER ",
  holidays: " HOLIDAYS ",
  "all-day": " 0000-2400 ",
  permanent: " PERMANENT ",
  "further-notice": " NOTICE ",
  estimated: " ESTIMATED ",
  utc: "Z",
  "hour-before": " HOUR ",
  hour: "H",
  minute: "M",
  "half-past": "HALF",
  "quarter-past": "QUARTER",
  noon: " NOON ",
  midnight: " MIDNIGHT ",
  morning: "A",
  afternoon: "P",
  evening: "E",
  night: "DARK",
  "by-day": "SUNUP",
  "working-days": " mon-fri ",
  ordinal: "TH",
  first: " 1 ",
};
const DAYS_AHEAD: Readonly<Record<string, number>> = { yesterday: -1, today: 0, now: 0, tomorrow: 1 };
const REFUSED: Readonly<Record<string, string>> = {
  local: "fault-local",
  variable: "fault-variable",
  elapsed: "fault-elapsed",
};

const TWELVE =
  /(?:HOUR +12(?:[:.]00)? +(?:@ +)?|(?<![\d:./]|\d-\d\d?-)12(?:[:.]?00| ?H)? +)(?=NOON|MIDNIGHT)/g;
const TIDYING: readonly [RegExp, string][] = [
  [/(?<!\p{Ll})b\)/gu, " FROM "],
  [/(?<!\p{Ll})c\)/gu, " UNTIL "],
  [/(?<!\p{Ll})d\)/gu, " SCHEDULE "],
  [/NOON/g, "12H"],
  [/(?<=^|FROM|UNTIL|WINTER|SUMMER) *:/g, " "],
  [/FM ?(\d\d)(\d{4})(?!\d)/g, "$1 $2"],
  [/FM/g, ""],
  // A word stood between them, so the 20 of "14h le 20" is no count of minutes.
  [/(?<=\d ?H|HOUR +\d\d?) {3,}(?=\d\d?(?![\d:H]| H))/g, ", "],
  [/ +/g, " "],
  [/(?<=\d)TH/g, " "],
  [/HOUR (\d\d?)(?![\d:H]|[.,]\d| H)/g, "$1H"],
  [/HOUR (\d\d?)[.,](\d\d)(?!\d)/g, "$1:$2"],
  [/HOUR /g, ""],
  [/(?<=\d) ?H? ?HALF/g, "H30"],
  [/(?<=\d) ?H? ?QUARTER/g, "H15"],
  // One to five at night are morning hours.
  [/(?<=(?<![\d:.H])0?[1-5](?: ?[:.H] ?\d\d| ?H)? ?)DARK/g, "A"],
  [/DARK/g, "E"],
  [/(?<=(?<![\d:.H])0?[1-7](?: ?[:.H] ?\d\d| ?H) ?)SUNUP(?! \d)/g, "P"],
  [/ ?SUNUP ?/g, " "],
  [/MIDNIGHT HALF/g, "00H30"],
  [/H AND (?=\d\d? ?M\b)/g, "H"],
  [/(?<=\d) (?=[HMZAPE]{1,3}\b)/g, ""],
  [/(?<=\dH) +(?=\d\d? ?M|\d\d(?![\dH:])|\dZ?$|[ZAPE]\b)|(?<=\d[MAPE]) (?=Z)/g, ""],
  // Midnight ends hours that began before it. Any other is left for read.ts to take both ways.
  [
    /(?<=(?:-|UNTIL|AND|FROM (?:\d+|.*(?:[:.H]\d\d|[HAPEZ]|\d[0-5][05])) @) ?)MIDNIGHT(?!,? \d\d? \p{Ll})/gu,
    "24H",
  ],
  [/ +/g, " "],
  [/ ,/g, ","],
  [/,(?= UNTIL)/g, ""],
  [/^[ ,]+|[ ,.=]+$/g, ""],
];

export function folded(typed: string): string {
  return fold(typed)
    .replace(/[\p{Pd}−]/gu, "-")
    .replace(/[\s≈"“”„«»]+/g, " ")
    .trim();
}

/** The indexes of the names that start with this word, or whose code it is. */
function named(word: string, names: Calendar["months"], codes: readonly string[] = []): number[] {
  const coded = codes.map(fold).indexOf(word);
  if (coded >= 0) return [coded];
  return names.flatMap((each, at) =>
    word.length > 2 && each.some((name) => fold(name).startsWith(word)) ? at : [],
  );
}

export const monthsNamed = (word: string, { months, words }: Calendar) => named(word, months, words.months);
export const weekdaysNamed = (word: string, { weekdays, words }: Calendar) =>
  named(word, weekdays, words.weekdays);

interface Vocabulary {
  /** By the folded word or phrase. */
  readonly meanings: Map<string, string>;
  readonly anyWord: RegExp;
}

const vocabularies = new WeakMap<Calendar["words"], Vocabulary>();

/** Remembered, since it takes longer than reading a date. */
function vocabularyOf({ words }: Calendar): Vocabulary {
  const vocabulary = vocabularies.get(words) ?? vocabularyFrom(words);
  vocabularies.set(words, vocabulary);
  return vocabulary;
}

function vocabularyFrom(words: Calendar["words"]): Vocabulary {
  const known = Object.entries(words).filter(([meaning]) =>
    [SIGNS, DAYS_AHEAD, REFUSED].some((each) => meaning in each),
  );
  const meanings = new Map(
    known.flatMap(([meaning, each]) => each.map((word): [string, string] => [folded(word), meaning])),
  );
  const phrases = [...meanings.keys()]
    .sort((a, b) => b.length - a.length)
    .map((phrase) => phrase.replace(/[.*+?^${}()|[\]\\]/g, "\\$&") + (/\d$/.test(phrase) ? "(?!\\d)" : ""))
    // The h24 of 14h24 is no code.
    .map((phrase) => (/\d/.test(phrase) ? `(?<!\\d ?)${phrase}` : phrase));
  const anyWord = new RegExp(`(?<!\\p{L})(?:${phrases.join("|") || "[]"})(?:(?<=/)|(?![\\p{L}']))`, "gu");
  return { meanings, anyWord };
}

export function isKnownWord(word: string, calendar: Calendar): boolean {
  return (
    vocabularyOf(calendar).meanings.has(word) ||
    [monthsNamed, weekdaysNamed].some((each) => each(word, calendar).length)
  );
}

/** A word of the folded text as it was typed, where it can be found there. */
export function asTyped(word: string, typed: string): string {
  const at = fold(typed).indexOf(word);
  const found = typed.slice(at, at + word.length);
  return at >= 0 && fold(found) === word ? found : word;
}

/** The 12 of "12 noon" only repeats the word, but that of "Dec 12 noon" is the day. */
function withoutTwelve(signs: string, calendar: Calendar): string {
  return signs.replace(TWELVE, (twelve, at: number) => {
    const word = /(?<!\d(?:TH)?[- ]*|\p{Ll})(\p{Ll}+)\.? +$/u.exec(signs.slice(0, at))?.[1] ?? "";
    return monthsNamed(word, calendar).length ? twelve : "";
  });
}

/** The typed text, folded, with a sign for each word that is not the name of a month or a weekday. */
export function inSigns(typed: string, calendar: Calendar, notes: Remark[]): string {
  const { meanings, anyWord } = vocabularyOf(calendar);
  const spaced = folded(typed).replace(/(?<=\d{6}z)(?=\p{L}{3})/gu, " ");
  const text = spaced.replace(anyWord, (word, at: number) => {
    const meaning = meanings.get(word) ?? "";
    // AIRAC 2301 is the first cycle of 2023, and no time of day.
    if (meaning === "cycle" && /^ ?(?:\d{4}|\d\d?\/\d\d(?:\d\d)?)$/.test(spaced.slice(at + word.length)))
      throw new Impossible("fault-cycle");
    const [fault, days] = [REFUSED[meaning], DAYS_AHEAD[meaning]];
    if (fault) throw new Impossible(fault, { word: asTyped(word, typed) });
    if (days === undefined) return SIGNS[meaning] ?? word;
    notes.push(["note-relative"]);
    const instant = new Date(calendar.now.getTime() + days * 86_400_000).toISOString();
    return ` ${instant.slice(0, 10)} ${meaning === "now" ? instant.slice(11, 16) : ""} `;
  });
  return TIDYING.reduce(
    (tidied, [pattern, sign]) => tidied.replace(pattern, sign),
    withoutTwelve(text, calendar),
  );
}
