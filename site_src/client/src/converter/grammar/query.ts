// The grammar of a query. Each rule gives every way in which it can be read; converter.ts ranks the whole readings.
//
//   query     = {small word} (statement | question) {small word}
//   statement = conditions amounts conditions [[link] targets] conditions     250 KIAS at FL100 to km/h
//   question  = ["how many"] targets link amounts conditions ["to" unit]      how many feet in a mile
//   link      = {small word} ["to"] {small word}
//   target    = {tag} ["decimal"] [unit | mixed form] {tag}
//
// `conditions` is in condition.ts, `amounts` in amount.ts, and each rule below them in a file of its name.
import { Fault, LIMITS } from "../fault.ts";
import { COST } from "../units/match.ts";
import type { Option } from "../units/options.ts";
import { amount, amounts, oneOf } from "./amount.ts";
import { conditions, MAX_CONDITIONS } from "./condition.ts";
import { figures } from "./figure.ts";
import { SMALL } from "./phrases.ts";
import type { Sentence } from "./sentence.ts";
import { crossesBracket, tagged, tagsAfter, tagsBefore, typeAt } from "./tags.ts";
import { noted, type Parse, type Run, STRAIN, type Term } from "./term.ts";
import { units } from "./unit.ts";

/** Every reading that accounts for every token, cheapest first. Throws if there is none. */
export function parses(s: Sentence): Parse[] {
  checkBrackets(s);
  checkConvertible(s);
  const found: Parse[] = [];
  const finish = (
    sources: readonly Term[],
    targets: readonly Term[],
    given: readonly Term[],
    at: number,
    extra: number,
  ) => {
    for (const { terms, end } of conditions(s, at, given)) {
      let cost = extra + ending(s, end, targets.length > 0);
      for (const term of [...sources, ...targets, ...terms]) cost += term.cost;
      if (cost < Infinity) found.push({ sources, targets, conditions: terms, cost });
    }
  };
  let hasAsked = false;
  for (const start of s.along(0, [...SMALL, "quote", "to", "at"])) {
    // The point of .5 is no punctuation.
    if (start && s.isGlued(start) && /^[.,]\d/.test(s.textOf(start - 1, start + 1))) break;
    // Nor is the A of A-320 an article.
    if (start && typeAt(s, start - 1)) break;
    for (const first of conditions(s, start, [], true)) {
      for (const sources of first.terms.length
        ? amounts(s, first.end, false)
        : sourcesAt(s, start, !hasAsked)) {
        const source = sources.at(-1) as Term;
        for (const { terms: given, end } of conditions(s, source.end, first.terms)) {
          finish(sources, [], given, end, 0);
          for (const link of links(s, end)) {
            for (const { terms, end: last } of targets(
              s,
              link.end,
              Boolean(link.isEquals) && source.text !== source.unitText,
            )) {
              const isLinked = link.end > end && !link.isWeak;
              const mayStand =
                given.length ||
                (isAlike(s, source, terms[0] as Term) && !(s.says(end, "to") && end + 1 < s.tokens.length));
              if (!isLinked && !mayStand) continue;
              // "Feet in a mile" has its amount last.
              const isBackwards = source.text === source.unitText && s.says(link.end - 1, "number");
              const [head] = terms as [Term];
              if (!isLinked && shiftsLabels([source, ...given], head)) continue;
              // A name after the conditions needs no "to": QNH 1013 QFE 990 elevation.
              const apart = given.length && !head.options.length ? STRAIN.slight : STRAIN.sideBySide;
              const cost = isLinked && !isBackwards ? link.cost : apart;
              const read = s.knows.rewriter.query(s.textOf(first.end, end), head.text);
              const said =
                isLinked || given.length
                  ? head
                  : noted(head, s.note("taken-as", s.textOf(first.end, last), { read }));
              finish(sources, [said, ...terms.slice(1)], given, last, cost);
              // The unit may come last: QNH 1013 to QFE at 500 ft in inHg.
              for (const all of head.reference && isLinked ? conditions(s, last, given).slice(1) : [])
                for (const each of inUnit(s, head, all.end))
                  finish(sources, [each], all.terms, each.end, cost);
              // As typed into a search engine: feet to metres 1500.
              for (const { value, end, notes } of source.text === source.unitText
                ? figures(s, s.past(last, ["punctuation"]))
                : [])
                finish([{ ...source, figures: [value], notes }], terms, given, end, cost);
            }
          }
        }
      }
    }
    // A unit with an article is an amount: combien fait une livre en grammes.
    const isAmount = s.says(start - 1, "number") && !s.says(start - 1, "to") && !/\d/.test(s.text);
    if (s.tokens[start]?.kind === "word" && !isAmount) {
      for (const { terms, end } of targets(s, start, false)) {
        for (const at of s.says(start - 1, "to")
          ? s.along(end, SMALL)
          : linksBack(s, end, hasAsked, terms[0] as Term)) {
          for (const sources of hasAsked ? sourcesAt(s, at, false) : amounts(s, at, false)) {
            const [source, head] = [sources.at(-1), terms[0]] as [Term, Term];
            const cost = hasAsked ? STRAIN.telling : STRAIN.unusual;
            finish(sources, terms, [], source.end, cost);
            // The unit may come last, if the name is no label: TAS for 250 KIAS at FL100 in km/h.
            const isLabel = !source.reference && (at === end || s.tokens[at - 1]?.kind === "filler");
            for (const given of head.options.length || isLabel ? [] : conditions(s, source.end, []))
              for (const each of inUnit(s, head, given.end))
                finish(sources, [{ ...each, end: head.end }], given.terms, each.end, cost);
          }
        }
      }
    }
    hasAsked ||= s.said[start]?.[0]?.role === "asks";
  }
  const sound = withoutUncomputed(s, found);
  if (!found.length && s.along(0, SMALL).includes(s.tokens.length)) throw new Fault("no-amount");
  if (!found.length) throw s.fault ?? leftOver(s, 0);
  return sound.sort((a, b) => a.cost - b.cost);
}

/** Whoever writes "true altitude" beside other figures or words wants it worked out, and must not get their own figure back. */
function withoutUncomputed(s: Sentence, found: Parse[]): Parse[] {
  const named = s.said.map((_, at) => s.says(at, "reference")?.meaning).find((each) => each?.notComputed);
  if (!named) return found;
  const plain = found.filter(
    ({ sources, targets, conditions, cost }) =>
      !conditions.length &&
      cost < STRAIN.comment &&
      sources.some(({ reference }) => reference === named) &&
      sources.every(({ options, refusal }) => !refusal && options[0]?.dimension === named.dimension) &&
      [...sources, ...targets].every(({ reference = named }) => reference === named),
  );
  if (!plain.length) throw new Fault("worded", { text: named.notComputed });
  return plain;
}

function checkBrackets(s: Sentence): void {
  let depth = 0;
  for (const [at, { text }] of s.tokens.entries()) {
    // The G) of a NOTAM.
    if (!depth && s.says(at - 1, "label")?.end === at + 1) continue;
    if (text === ")" && !depth--) break;
    if (text === "(" && ++depth > LIMITS.nesting) throw new Fault("too-deep", { limit: LIMITS.nesting });
  }
  if (depth) throw new Fault("brackets");
}

/** A named target with the unit that follows "to" here. */
function inUnit(s: Sentence, target: Term, at: number): Term[] {
  const to = s.says(at, "to");
  return (to ? units(s, to.end) : []).map(({ term, reading }) => ({
    ...target,
    options: reading.asTarget,
    end: term.end,
  }));
}

/** 1000 ft ASFC / 3000 ft AMSL is not 1000 ft, a condition "ASFC 3000 ft" and the target AMSL. */
function shiftsLabels(terms: readonly Term[], { reference, options }: Term): boolean {
  const [previous, last] = terms.slice(-2);
  const isAlike = (term?: Term) => term?.unitText && term.options[0]?.dimension === reference?.dimension;
  return Boolean(!options.length && !previous?.reference && isAlike(previous) && isAlike(last));
}

/** A word such as UTC or Beaufort settles the matter wherever it stands, and is never a mere comment. */
function checkConvertible(s: Sentence): void {
  s.tokens.forEach(({ kind }, at) => {
    for (const end of kind === "word" ? [at + 2, at + 1] : []) {
      const [match] = s.knows.lexicon.match(s.tokens.slice(at, end));
      if (match?.caution && !match.parts.length)
        throw new Fault("refused", { text: s.textOf(at, end), reason: match.caution });
    }
  });
}

const sourcesAt = (s: Sentence, at: number, mayComment: boolean): Term[][] =>
  s.tokens[at]?.kind === "digits"
    ? amounts(s, at, mayComment)
    : [...amounts(s, at, mayComment), ...oneOf(s, at)];

/** Only two units of a kind need no word between them: 250 kt km/h. */
function isAlike(s: Sentence, source: Term, target: Term): boolean {
  const plain = ({ options }: Term) =>
    options.filter(({ cost }) => cost < COST.further).map((each) => each.dimension);
  // The m of 5 ft 2 m belongs to the 2, and the ft of "level 8000 ft" to the 8000.
  const [option] = source.options;
  const { rules } = s.knows;
  const unit = option?.parts[0]?.unit;
  const isLevelInWords = unit?.leading && unit.quantity && source.unitText?.toUpperCase() !== unit.symbol;
  const endsBare =
    source.form === "assumed" || ((option?.steps || isLevelInWords) && /^[^:]*\d$/.test(source.text));
  // The "in" of "70 m in acres" multiplies nothing, but that of "70 lb in Nm" may.
  if (option?.isJuxtaposed) {
    const usual = source.options.filter(
      ({ parts }) => rules.isEveryday(parts) || s.knows.lexicon.catalogue.isCommon(parts),
    );
    return usual.some(({ dimension }) => plain(target).includes(dimension));
  }
  if (unit === rules.mach && plain(target).includes(rules.kinds.speed.dimension)) return true;
  if (endsBare && target.options.length && source.form !== "position") return false;
  if (!target.options.length) {
    // "Decimal" and "metric" fit anything.
    if (!target.reference) return true;
    const isWeighed = option && rules.isWeightOf(option, target.reference);
    return Boolean(isWeighed || (source.reference && source.reference.family === target.reference?.family));
  }
  return plain(source).some((dimension) => plain(target).includes(dimension));
}

/** What the rest costs: nothing if it is small words, or a "to" whose target is still to be typed. */
function ending(s: Sentence, at: number, hasTarget: boolean): number {
  if (at === s.tokens.length) return 0;
  const end = s.along(at, SMALL).at(-1) ?? at;
  const to = s.says(end, "to");
  if ((to ? s.along(to.end, SMALL).at(-1) : end) === s.tokens.length) {
    const dropsUnit = s.tokens
      .slice(at)
      .some((token) => s.knows.lexicon.match([token])[0]?.cost === COST.exact);
    if (!(dropsUnit && hasTarget && to)) return dropsUnit ? STRAIN.droppedUnit : 0;
  }
  // A target that cannot be read is the fault, not the "to" before it.
  const culprit = to && !hasTarget ? to.end : end;
  s.fail(culprit, leftOver(s, culprit));
  return Infinity;
}

function leftOver(s: Sentence, at: number): Fault {
  const isSign = s.tokens[at]?.kind === "sign";
  let start = at;
  while (isSign && s.isGlued(start)) start--;
  return new Fault(isSign ? "unexpected" : "left-over", { text: s.textOf(start, s.chunkEnd(at)) });
}

/** Where a target could start. */
function links(
  s: Sentence,
  at: number,
): { end: number; cost: number; isEquals?: boolean; isWeak?: boolean }[] {
  const found = [];
  if (s.is(at, "-") || s.is(at, "/")) found.push({ end: at + 1, cost: 0, isWeak: true });
  for (const start of s.along(at, SMALL)) {
    const to = s.says(start, "to");
    const isEquals = s.is(start, "=") || s.is(start, "≈");
    if (to) for (const end of s.along(to.end, SMALL)) found.push({ end, cost: 0, isEquals });
    // Without a "to" it takes words, such as "is how many": a comma or a bracket is too little.
    if (start === at || s.tokens[start - 1]?.kind === "word") found.push({ end: start, cost: STRAIN.loose });
  }
  return found;
}

/** Where the amount could start, after a target: feet in 3 NM, TAS for 250 KIAS, density altitude at 5000 ft. */
function linksBack(s: Sentence, at: number, hasAsked: boolean, { reference, options }: Term): number[] {
  const isPer = hasAsked && s.knows.lexicon.spellings.grammar.get(s.tokens[at]?.stem ?? "") === "per";
  if (isPer) return [at + 1];
  const isName = reference || options[0]?.parts[0]?.unit.leading;
  return s.along(at, isName ? [...SMALL, "to", "at"] : [...SMALL, "to"]).slice(options.length ? 1 : 0);
}

/** One target, or several: to km/h and mph. */
function targets(s: Sentence, at: number, mayBeAnswer: boolean, count = 1): Run[] {
  const found: Run[] = [];
  for (const term of target(s, at, mayBeAnswer)) {
    found.push({ terms: [term], end: term.end });
    const and = count < MAX_CONDITIONS && s.says(term.end, "list");
    for (const { terms, end } of and ? targets(s, s.past(and.end, ["to"]), false, count + 1) : [])
      if (terms[0]?.options.length || terms[0]?.reference?.family)
        found.push({ terms: [{ ...term, cost: term.cost + STRAIN.loose }, ...terms], end });
  }
  return found;
}

function target(s: Sentence, at: number, mayBeAnswer: boolean): Term[] {
  const found: Term[] = [];
  for (const before of tagsBefore(s, at, false)) {
    const decimal = s.says(before.end, "decimal");
    // The "in" of "QFE in mmHg" is no inch.
    const within = before.tags.length > 0 && s.says(before.end, "to");
    const start = decimal?.end ?? (within && s.tokens[within.end] ? within.end : before.end);
    const blank = (end: number, options: Option[]): Term => ({
      end,
      text: s.textOf(before.end, end),
      figures: [],
      options,
      cost: 0,
      notes: [],
    });
    const ways = units(s, start).map(({ term, reading }): Term => ({ ...term, options: reading.asTarget }));
    const form = s.says(start, "form");
    if (form) ways.push(blank(form.end, [form.meaning.option]));
    for (const form of ["si", "metric"] as const) {
      const system = s.says(start, form);
      if (system) found.push({ ...blank(system.end, []), form, cost: STRAIN.telling });
    }
    if (decimal || before.tags.length) ways.push(blank(decimal?.end ?? before.end, []));
    for (const way of ways) {
      const end = way.options.length ? (s.says(way.end, "decimal")?.end ?? way.end) : way.end;
      for (const after of tagsAfter(s, end, way.options.length > 0)) {
        const term = tagged(s, way, before, after);
        if (term && (term.options.length || term.reference || decimal) && !crossesBracket(s, at, term.end))
          found.push(term);
      }
    }
  }
  // A pasted answer, 250 kt = 463 km/h, is worked out afresh.
  for (const [term] of mayBeAnswer ? amount(s, at, false) : []) {
    if (term?.options.length) found.push({ ...term, figures: [], cost: term.cost + STRAIN.slight });
  }
  return found;
}
