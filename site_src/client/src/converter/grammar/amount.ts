// amount  = {tag} [wind direction] ["±"] (code | measure) {tag}
// amounts = amount {joint amount}
import { ONE } from "../../numbers/rational.ts";
import { LIMITS } from "../fault.ts";
import { codes, measures } from "./measure.ts";
import type { Joint } from "./phrases.ts";
import type { Sentence } from "./sentence.ts";
import { type Chain, combined } from "./series.ts";
import { tagged, tagsAfter, tagsBefore } from "./tags.ts";
import { noted, STRAIN, type Term } from "./term.ts";
import { units } from "./unit.ts";

const JOINTS: readonly Joint[] = ["range", "list", "slash", "plus", "minus", "by", "tolerance", "gust"];
const DIRECTION = /[0-2]\d\d|3[0-5]\d|360|VRB/iy;
const DECIMAL_DEGREES = /^\d{1,3}[.,]\d{4,}$/;

/** Each way to read one amount here. A coded group may hold two figures, so each way is a list. */
export function amount(s: Sentence, at: number, mayComment: boolean): Term[][] {
  const key = 2 * at + Number(mayComment);
  s.amountsAt[key] ??= waysToRead(s, at, mayComment);
  return s.amountsAt[key];
}

function waysToRead(s: Sentence, at: number, mayComment: boolean): Term[][] {
  const found: Term[][] = [];
  for (const before of tagsBefore(s, at, mayComment)) {
    s.step();
    const ways = codes(s, before.end);
    for (const term of measures(s, before.end)) ways.push([term]);
    for (const term of winds(s, before.end)) ways.push([term]);
    const tolerance = !at && s.says(before.end, "tolerance");
    if (tolerance) for (const term of measures(s, tolerance.end)) ways.push([{ ...term, form: "tolerance" }]);
    for (const terms of ways) {
      const [{ end, options }] = terms as [Term];
      for (const after of tagsAfter(s, end, options.length > 0)) {
        const all = terms.map((term) => tagged(s, term, before, after));
        if (all[0]) found.push(all as Term[]);
      }
    }
  }
  return found;
}

/** Each way to read the amounts to convert: one, or those of a range, a tolerance or a list. */
export function amounts(s: Sentence, at: number, mayComment: boolean): Term[][] {
  const found: Term[][] = [];
  const extend = (chain: Chain) => {
    found.push(...combined(s, chain));
    const last = chain.terms.at(-1) as Term;
    const { end } = last;
    if (chain.terms.length >= LIMITS.amounts) return;
    const add = (joint: Joint, terms: Term[]) =>
      extend({
        terms: [...chain.terms, ...terms],
        joints: [...chain.joints, joint],
        text: s.textOf(at, terms[0]?.end ?? end),
      });
    for (const said of s.said[end] ?? []) {
      // After "to" there is more often a target than a number, and that is quickly seen.
      const isWorthTrying =
        said.role === "plus" ||
        s.tokens[said.end]?.kind !== "word" ||
        s.said[said.end]?.length ||
        /\d/.test(s.tokens[said.end + 1]?.text ?? "");
      if (JOINTS.includes(said.role as Joint) && isWorthTrying && s.says(end, said.role) === said)
        for (const terms of amount(s, said.end, said.role === "plus" || said.role === "list"))
          add(
            said.role as Joint,
            said.role === "range" && s.says(said.end, "reference") ? terms.map(likelierTarget) : terms,
          );
    }
    const mayFollow = followsUnjoined(s, last);
    if (mayFollow)
      for (const terms of amount(s, end, false)) if (mayFollow(terms[0] as Term)) add("list", terms);
  };
  for (const terms of amount(s, at, mayComment)) extend({ terms, joints: [], text: "" });
  return found;
}

/** 3000 ft AMSL to AGL elevation 500 ft is seldom a range. */
const likelierTarget = (term: Term): Term => ({ ...term, cost: term.cost + STRAIN.sideBySide });

/** Which amounts may come after this one with no sign between them, if any may. */
function followsUnjoined(s: Sentence, last: Term): ((next: Term) => unknown) | undefined {
  const { end, form, labels, reference, options, unitText } = last;
  if (form === "code" || form === "position") return (next) => next.form === form;
  if (s.says(end, "bound")) return (next) => options.length && next.options.length;
  // 148 ft AGL (466 ft AMSL), 520 (200) ft.
  if (s.is(end, "(") && !isInsideName(s, end))
    return (next) => next.options.length && s.textOf(end, next.end).includes(")");
  // A word before an "and" belongs to this amount: 2100 m long and 30 m wide.
  if (s.says(end + 1, "list")) return undefined;
  // V1 138 VR 142 kt, RVR 550 m DH 200 ft.
  if (
    isNamedFirst(s, last) &&
    !labels?.[1] &&
    (s.says(end, "label") || (unitText && s.says(end, "reference")))
  )
    return (next) => next.labels?.[0] || (next.unitText && isNamedFirst(s, next));
  // 148 ft AGL 420 ft AMSL.
  if (reference?.family && options.length && endsWithMark(s, last))
    return (next) => next.reference?.family === reference.family && endsWithMark(s, next);
  // Decimal degrees, as a map gives them: 45.8099 21.3379.
  if (!options.length && DECIMAL_DEGREES.test(last.text)) return (next) => DECIMAL_DEGREES.test(next.text);
  return undefined;
}

/** As the bracket is in "horsepower (550 ft·lbf/s)". */
const isInsideName = (s: Sentence, at: number): boolean =>
  s.unitsAt.some(
    (spans, start) =>
      start < at && spans.some(({ term }) => term.end > at + 1 && term.options[0]?.parts.length === 1),
  );

const endsWithMark = (s: Sentence, { end, mark }: Term): boolean =>
  Boolean(mark && s.textOf(0, end).toUpperCase().endsWith(mark.toUpperCase()));

const isNamedFirst = (s: Sentence, term: Term): boolean =>
  Boolean(term.labels?.[0] || (term.mark && !endsWithMark(s, term)));

/** A unit with no number is one of it: knots to km/h. */
export function oneOf(s: Sentence, at: number): Term[][] {
  return units(s, at).flatMap(({ term }) =>
    tagsAfter(s, term.end, false).flatMap((after) => {
      const one = tagged(
        s,
        { ...term, figures: [ONE], cost: term.cost + STRAIN.slight },
        { tags: [], end: at },
        after,
      );
      return one ? [[one]] : [];
    }),
  );
}

/** 270/15 kt, 270° at 15 knots: the speed, with a note on the direction. */
function winds(s: Sentence, start: number): Term[] {
  const direction = s.tokens[start]?.text.length === 3 && s.tokens[start + 2] && s.match(start, DIRECTION);
  const wind = s.knows.rules.references.get("wind");
  if (!direction || !wind || !/\d/.test(s.textOf(start + 1, s.tokens.length))) return [];
  const angles = units(s, direction.end)
    .filter(({ term }) => term.options[0]?.symbols === s.knows.rules.degrees?.symbols)
    .flatMap(({ term }) => tagsAfter(s, term.end, false).map(({ end }) => end));
  return [direction.end, ...angles].flatMap((end) => {
    const isSure =
      end > direction.end ||
      s.tokens[start]?.kind === "word" ||
      s.says(start - 1, "reference")?.meaning === wind;
    const at = s.past(end, ["slash", "at", "list", "small"]);
    if (!isSure && (at === end || s.says(end, "list") || !/[05]$/.test(s.textOf(start, end)))) return [];
    // 140/160 kt is likelier to be two speeds.
    const cost = isSure || (s.tokens[at]?.text.length ?? 0) < 3 ? STRAIN.slight : STRAIN.sideBySide;
    return measures(s, at).flatMap((term) => {
      const options = term.options.filter(({ dimension }) => dimension === wind.dimension);
      const speed = {
        ...term,
        text: s.textOf(start, term.end),
        options,
        reference: wind,
        cost: term.cost + cost,
      };
      return options.length || (!term.options.length && cost === STRAIN.slight)
        ? noted(speed, s.note("wind-direction", s.textOf(start, end)))
        : [];
    });
  });
}
