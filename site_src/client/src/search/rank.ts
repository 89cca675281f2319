import { fold } from "../shared/fold.ts";
import { type Entry, keyOf, wordsOf } from "./entries.ts";

export const MAX_QUERY_LENGTH = 200;
/** Decides between entries that match about as well. */
const KIND_WEIGHTS: Readonly<Record<string, number>> = {
  unit: 8,
  quantity: 8,
  page: 8,
  state: 8,
  glossary: 5,
  row: 6,
  clause: 5,
  table: 5,
  term: 2,
  section: 2,
  finding: -4,
  factor: -22,
  code: -22,
};
const MIN_STEM = 4;
const MAX_ENDING = 2;
/** The least that `match` gives for a whole name, and for words of a name. */
const NAMED = 90;
const LABELLED = 30;

interface Query {
  key: string;
  foldedKey: string;
  phrase: string;
  /** What must be found of each word, from a word's start. */
  starts: string[];
}

export interface Results {
  entries: Entry[];
  starts: string[];
  /** At best: the query is an entry's name, is found in its name, or is no more than found in its text. */
  strength: "named" | "labelled" | "mentioned";
}

const NOTHING: Results = { entries: [], starts: [], strength: "mentioned" };

/** The entries that match, best first. Words are read more loosely only while nothing is found. */
export function search(entries: readonly Entry[], text: string): Results {
  if (text.length > MAX_QUERY_LENGTH) return NOTHING;
  const key = keyOf(text.trim());
  const phrase = wordsOf(text);
  for (const [words, isLoose] of readings(phrase.split(" ").filter(Boolean), entries)) {
    const query = { key, foldedKey: fold(key), phrase, starts: words.map((word) => ` ${word}`) };
    const scored = entries
      .map((entry) => ({ entry, score: match(entry, query) }))
      .filter(({ score }) => score);
    if (!scored.length) continue;
    const best = Math.max(...scored.map(({ score }) => score));
    // A looser reading dropped words, so what it finds is not what was typed.
    const strength = isLoose || best < LABELLED ? "mentioned" : best < NAMED ? "labelled" : "named";
    for (const each of scored) each.score += standing(each.entry);
    scored.sort((first, second) => second.score - first.score);
    return { entries: scored.map(({ entry }) => entry), starts: query.starts, strength };
  }
  return NOTHING;
}

function* readings(
  words: string[],
  entries: readonly Entry[],
): Generator<[words: string[], isLoose: boolean]> {
  yield [words.map(stem), false];
  const long = words.filter((word) => word.length >= MIN_STEM);
  yield [long.map(stem), true];
  yield [long.map((word) => stem(vocabulary(entries).find((known) => isSlipFor(word, known)) ?? word)), true];
}

const vocabularies = new WeakMap<readonly Entry[], string[]>();

function vocabulary(entries: readonly Entry[]): string[] {
  const words = vocabularies.get(entries) ?? [
    ...new Set(entries.flatMap((entry) => entry.labelWords.split(" "))),
  ];
  vocabularies.set(entries, words);
  return words;
}

/** Without the last letters, where languages put their endings: speeds finds speed, vitezei finds viteză. */
function stem(word: string): string {
  return /\d/.test(word)
    ? word
    : word.slice(0, Math.max(MIN_STEM, word.length - (word.length > 6 ? MAX_ENDING : 1)));
}

/** One letter wrong, missing, added, or changed round with the next. */
function isSlipFor(typed: string, word: string): boolean {
  if (/\d/.test(typed) || Math.abs(typed.length - word.length) > 1) return false;
  let at = 0;
  while (at < typed.length && typed[at] === word[at]) at++;
  const [rest, known] = [typed.slice(at), word.slice(at)];
  const swapped = rest.charAt(1) + rest.charAt(0) + rest.slice(2);
  return [known, known.slice(1)].includes(rest.slice(1)) || rest === known.slice(1) || swapped === known;
}

function match(entry: Entry, { key, foldedKey, phrase, starts }: Query): number {
  if (entry.keys.includes(key)) return 120;
  if (phrase && entry.titleWords === phrase) return 100;
  if (entry.foldedKeys.includes(foldedKey)) return entry.foldedKeys[0] === foldedKey ? 95 : 92;
  if (!starts.length) return 0;
  // "Calaj altimetric (setarea altimetrului)" comes before the quantity that has it as a synonym.
  const isRowWithAside = entry.kind === "row" && entry.title.includes("(");
  if (isRowWithAside && wordsOf(entry.title.replace(/\(.*\)/, "")) === phrase) return NAMED + 5;
  // "Heading" has a unit of its own, where a plane angle has six.
  if (entry.nameWords.includes(phrase))
    return entry.kind === "glossary" && entry.application ? NAMED + 9 : NAMED;
  if (isFormOf(entry.titleWords, starts)) return 72;
  if (entry.titleWords.startsWith(phrase)) return 70;
  if (entry.titleWords.includes(phrase)) return 64;
  const opening = phrase.trimEnd();
  if (entry.titleWords.startsWith(opening)) return 60;
  const holdsAll = (words: string) => starts.every((start) => words.includes(start));
  if (entry.nameWords.some((name) => name.startsWith(opening) || name.includes(phrase))) return 50;
  if (holdsAll(entry.titleWords)) return 45;
  if (holdsAll(entry.labelWords)) return 32;
  // "speed of wind" is wind speed.
  const telling = starts.filter((start) => start.length > MIN_STEM);
  if (telling.length > 1 && telling.every((start) => entry.titleWords.includes(start))) return LABELLED;
  const inLabel = starts.filter((start) => entry.labelWords.includes(start));
  if (!starts.every((start) => inLabel.includes(start) || entry.otherWords.includes(start))) return 0;
  return 5 + (entry.otherWords.includes(phrase) ? 14 : 0) + (10 * inLabel.length) / starts.length;
}

/** The same words, their endings apart. */
function isFormOf(title: string, starts: readonly string[]): boolean {
  if (!title.startsWith(starts[0] ?? "")) return false;
  const words = title.match(/ \S+/g) ?? [];
  const fits = (start: string, at: number) =>
    words[at]?.startsWith(start) && words[at].length <= start.length + MAX_ENDING;
  return words.length === starts.length && starts.every(fits);
}

function standing(entry: Entry): number {
  return (KIND_WEIGHTS[entry.kind] ?? 0) + 4 * entry.prominent - Math.min(entry.title.length, 60) / 20;
}
