// measure = code | position | clock | ratio | level figure | "sea level" | figure [unit] {figure [unit]}
import {
  absolute,
  add,
  divide,
  fromText,
  multiply,
  negate,
  type Rational,
  rational,
  toNumber,
  ZERO,
} from "../../numbers/rational.ts";
import { Fault } from "../fault.ts";
import { COST, type Match } from "../units/match.ts";
import { type Part, sizeOf, soleUnit } from "../units/model.ts";
import { mixedOption, mixedOptionsOf, Option } from "../units/options.ts";
import { before, type Figure, figures, fractionsAfter } from "./figure.ts";
import { positions } from "./position.ts";
import type { Sentence } from "./sentence.ts";
import { overflows, STRAIN, type Term } from "./term.ts";
import { units } from "./unit.ts";

const CLOCK = /([-+]?) ?(\d{1,9}(?::\d\d?){1,2}(?:[.,]\d{1,30})?|\d\d?\+[0-5]\d(?!\d)|0\d{3}(?= ?h))/iy;
const ELAPSED = /()([01]\d[0-5]\d)/y;
const RATIO = /1( ?[:/] ?| in )([1-9]\d{0,5}(?:[.,]\d{1,9})?)|([1-9]\d{0,2}(?:[.,]\d)?):1/y;

/** A number with its unit, in any of the forms that one can take. A bare figure has no options. */
export function measures(s: Sentence, at: number): Term[] {
  const found = plain(s, at);
  const end = s.says(at - 1, "at") && s.says(at, "seaLevel")?.end;
  if (end) {
    const options = [new Option(s.knows.rules.kinds.length.unit)];
    return [{ end, text: s.textOf(at, end), figures: [ZERO], options, cost: 0, notes: [] }];
  }
  found.unshift(...positions(s, at, (from) => (from === at ? found : plain(s, from))));
  if (s.tokens[at]?.kind === "word") found.push(...levels(s, at), ...glideRatios(s, at));
  // These forms have something between two numbers, or a leading zero.
  else if (
    s.tokens[at]?.text[0] === "0" ||
    isElapsed(s, at) ||
    s.tokens[at + 2]?.kind === "digits" ||
    s.tokens[at + 3]?.kind === "digits"
  )
    found.push(...clocks(s, at), ...ratios(s, at));
  return found;
}

/** Q1013, 27015KT, R28/0600V1000: one term for each figure of the group. */
export function codes(s: Sentence, at: number): Term[][] {
  const found: Term[][] = [];
  for (const { pattern, option, step, reference, caution } of s.knows.rules.codes) {
    const match = s.match(at, pattern);
    if (!match) continue;
    const groups = match.groups.length ? match.groups : ["1"];
    const typed = groups.filter((group) => group && !/\/0+$/.test(group)) as string[];
    const terms = typed.map(
      (figure): Term => ({
        end: match.end,
        text: s.textOf(at, match.end),
        figures: [multiply(fromText(figure), step)],
        options: [option],
        cost: STRAIN.telling / typed.length,
        notes: caution ? [{ text: caution, fixes: [] }] : [],
        reference: reference ?? s.knows.rules.impliedBy("", [option]),
        mark: reference?.label,
        form: "code",
        scale: step,
      }),
    );
    if (terms.length) found.push(terms);
  }
  return found;
}

function joined(s: Sentence, start: number, figure: Figure, unit: Term | undefined, end: number): Term {
  return {
    end,
    text: s.textOf(start, end),
    figures: [figure.value],
    options: unit?.options ?? [],
    unitText: unit?.text,
    cost: figure.cost + (unit?.cost ?? 0),
    notes: unit?.notes.length ? [...figure.notes, ...unit.notes] : figure.notes,
    reference: unit?.reference,
    mark: unit?.mark,
    scale: figure.scale,
  };
}

/** 250 kt, 10-ft, 3000 de picioare, an hour and a half. */
function plain(s: Sentence, start: number): Term[] {
  const found: Term[] = [];
  for (const typed of figures(s, start)) {
    const bare = before(s, typed, []);
    // "A" or "un" is a number only before a unit.
    if (bare && (s.tokens[start]?.kind !== "word" || toNumber(bare.value) !== 1))
      found.push(joined(s, start, bare, undefined, bare.end));
    const isJoint =
      (s.is(typed.end, "-") || s.is(typed.end, ".")) && s.tokens[typed.end + 1]?.kind === "word";
    for (const { term: unit, reading } of units(s, isJoint ? typed.end + 1 : s.past(typed.end, []))) {
      const figure = before(s, typed, unit.options);
      if (!figure || (figure.scale && unit.text[0] === "/")) continue;
      const term = joined(s, start, figure, unit, unit.end);
      const below = s.says(term.end, "belowZero") ?? s.says(term.end, "belowStandard");
      found.push(term);
      // The mille of "deux mille cinq cents pieds" is no mile.
      if (!s.says(typed.end, "multiplier")) found.push(...mixed(s, start, term, [reading.matches]));
      for (const part of fractionsAfter(s, term.end, true))
        found.push(joined(s, start, { ...figure, value: add(figure.value, part.value) }, unit, part.end));
      if (below && unit.options.some(({ parts }) => soleUnit(parts)?.offset)) {
        const cold = joined(s, start, { ...figure, value: negate(absolute(figure.value)) }, unit, below.end);
        const reference = below.role === "belowStandard" && s.knows.rules.references.get("isa");
        found.push(reference ? { ...cold, reference, mark: reference.label } : cold);
      }
    }
  }
  return found;
}

/** The further steps of 5 ft 2 in, 5'-2", 2h15, -0°30'00". `words` are the units so far. */
function mixed(s: Sentence, start: number, term: Term, words: (readonly Match[])[]): Term[] {
  const isHyphen = s.is(term.end, "-");
  const isParted = s.is(term.end, ",") || s.tokens[term.end]?.kind === "filler";
  const at = isHyphen || isParted ? term.end + 1 : term.end;
  const token = s.tokens[at];
  if (token?.kind !== "digits" && !s.says(at, "number") && !s.is(at, ".")) return [];
  // With spaces round it, a hyphen after a word is a minus.
  if (isHyphen && (!isHyphenated(s, words[0]) || (!s.isGlued(at) && s.tokens[term.end - 1]?.kind === "word")))
    return [];
  const found: Term[] = [];
  for (const figure of figures(s, at)) {
    const steps = units(s, s.past(figure.end, [])).map(({ reading, term }) => ({
      matches: reading.matches,
      end: term.end,
    }));
    // The 2 of ft2 is a power.
    const isPower = s.isGlued(at) && /\p{L}-?[1-4]$/u.test(s.textOf(start, figure.end));
    const isArticle = token?.kind === "word" && toNumber(figure.value) <= 1;
    if (!isParted && !isPower && !isArticle && !figure.fraction)
      steps.push({ matches: nextSteps(s, words.at(-1), token?.text ?? ""), end: figure.end });
    for (const { matches, end } of steps) {
      const values = [...term.figures.map(absolute), figure.value];
      const mayOverflow = !isParted && end > figure.end;
      const options = mixedOptionsOf([...words, matches]).filter(
        (each) => mayOverflow || !overflows(values, each.steps ?? []),
      );
      if (!options.length) continue;
      const negative = term.negative ?? (s.is(start, "-") || (term.figures[0]?.n ?? 0n) < 0n);
      const cost = term.cost + figure.cost + (end > figure.end ? 0 : STRAIN.slight);
      const longer = {
        ...term,
        end,
        text: s.textOf(start, end),
        figures: values,
        negative,
        options,
        unitText: undefined,
        cost,
      };
      found.push(longer, ...mixed(s, start, longer, [...words, matches]));
    }
  }
  return found;
}

const isHyphenated = (s: Sentence, first: readonly Match[] = []): boolean =>
  s.knows.rules.mixedForms.some(
    ({ hyphenated, option }) =>
      hyphenated && first.some(({ parts }) => soleUnit(parts) === soleUnit(option.parts)),
  );

/** The unit of a bare last figure: inches after feet. Sixtieths and hundredths take two digits. */
function nextSteps(s: Sentence, previous: readonly Match[] = [], digits: string): Match[] {
  const count = (larger: Part, smaller: Part) =>
    toNumber(divide(sizeOf([larger]).ratio, sizeOf([smaller]).ratio));
  return s.knows.rules.mixedForms.flatMap(({ option: { steps = [] } }) =>
    steps.flatMap((step, at): Match[] => {
      const larger = steps[at - 1];
      const follows =
        larger &&
        previous.some(
          ({ parts, cost }) => cost <= COST.wrongCase && !parts[0]?.prefix && soleUnit(parts) === larger.unit,
        );
      return follows && (digits.length > 1 || count(larger, step) < 60)
        ? [{ parts: [step], how: "declared", cost: 0 }]
        : [];
    }),
  );
}

/** FL350, Mach 0.78: the unit comes first. */
function levels(s: Sentence, start: number): Term[] {
  return units(s, start).flatMap(({ term: unit }) => {
    const option = unit.options.find(({ parts }) => soleUnit(parts)?.leading);
    // The 1 of M1.2 is no exponent.
    if (/\d/.test(unit.text)) return [];
    if (!option) {
      // As on a form: kg 500.
      const isHeading =
        unit.text.length > 1 &&
        !s.isGlued(unit.end) &&
        s.knows.rules.isEveryday(unit.options[0]?.parts ?? []);
      return (isHeading ? figures(s, s.past(unit.end, ["copula"])) : []).flatMap((figure) =>
        figure.fraction || figure.scale || s.tokens[figure.end - 1]?.kind === "word"
          ? []
          : joined(s, start, { ...figure, cost: STRAIN.sideBySide }, unit, figure.end),
      );
    }
    const reference = s.knows.rules.impliedBy("", [option]);
    // m2 is the square metre, not Mach 2.
    const cost = /^[a-z]$/.test(unit.text) ? STRAIN.unusual : 0;
    const level = { ...unit, options: [new Option(option.parts)], reference, mark: "", cost };
    return figures(s, s.past(unit.end, ["copula"]))
      .filter(({ fraction }) => !fraction)
      .map((figure) => joined(s, start, figure, level, figure.end));
  });
}

/** A flight plan gives a time as four digits. */
const isElapsed = (s: Sentence, at: number): boolean =>
  s.says(at - 1, "reference")?.meaning.dimension === -s.knows.rules.kinds.frequency.dimension &&
  !units(s, at + 1).some(({ term }) => !s.says(at + 1, "to") && term.options[0]?.cost === COST.exact);

/** 1:30, 1+30, 0130 h, EET 0130, 1:30:00, 4:30 min, 46:55:40°. */
function clocks(s: Sentence, start: number): Term[] {
  const match = s.match(start, CLOCK) ?? (isElapsed(s, start) && s.match(start, ELAPSED));
  if (!match) return [];
  const [sign, digits = ""] = match.groups;
  const values: Rational[] = digits
    .replace(",", ".")
    .replace(/^(\d\d)(\d\d)$/, "$1:$2")
    .split(/[:+]/)
    .map(fromText);
  const named = s.says(match.end, "form");
  const ends = [
    { end: match.end, unit: undefined },
    ...(named ? [{ end: named.end, unit: soleUnit(named.meaning.option.parts) }] : []),
    ...units(s, match.end).map(({ term }) => ({
      end: term.end,
      unit: soleUnit(term.options[0]?.parts ?? []) ?? null,
    })),
  ];
  return ends.flatMap(({ end, unit }): Term[] => {
    const form = s.knows.rules.mixedForms.find(
      ({ option }) =>
        (unit === undefined ? option.clock : option.parts[0]?.unit === unit) &&
        (option.clock || !digits.includes("+")) &&
        values.length <= (option.steps?.length ?? 0),
    );
    const steps = form?.option.steps?.slice(0, values.length);
    const text = s.textOf(start, end);
    if (!steps) return [];
    const refusal = overflows(values, steps) ? new Fault("clock", { text }) : undefined;
    return [
      {
        end,
        text,
        figures: values,
        negative: sign === "-",
        options: [mixedOption(steps)],
        cost: /\D/.test(digits) ? 0 : STRAIN.telling,
        notes: [],
        refusal,
      },
    ];
  });
}

/** 1:20, 1 in 20, 20:1. */
function ratios(s: Sentence, start: number): Term[] {
  const match = s.match(start, RATIO);
  if (!match) return [];
  const [sign, last, first = ""] = match.groups;
  // Only a slope that is called one is written with a solidus.
  const reference = s.knows.rules.references.get("gradient");
  if (sign?.includes("/") && !s.said.flat().some(({ meaning }) => meaning === reference)) return [];
  return [slope(s, start, match.end, fromText((last ?? first).replace(",", ".")), Boolean(first))];
}

/** Finesse 40. */
function glideRatios(s: Sentence, start: number): Term[] {
  const word = s.says(start, "glideRatio");
  return (word ? figures(s, s.past(word.end, ["copula"])) : []).flatMap(({ value, end, fraction }) =>
    value.n > 0n && !fraction ? slope(s, start, end, value, true) : [],
  );
}

/** One in `run`, as so many per cent. */
function slope(s: Sentence, start: number, end: number, run: Rational, isRewritten: boolean): Term {
  const { rules, writer } = s.knows;
  const [text, shown] = [s.textOf(start, end), `1:${writer.typed(run)}`];
  return {
    end,
    text,
    figures: [divide(rational(100), run)],
    options: [rules.percent],
    cost: STRAIN.unusual,
    notes: isRewritten ? [s.note("taken-as", text, { read: shown })] : [],
    reference: rules.references.get("gradient"),
    shown,
  };
}
