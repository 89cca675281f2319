// Whether an amount can be what it is said to be, and what a figure without a unit can be in.
import { add, fromNumber, multiply, ONE, type Rational, toNumber } from "../numbers/rational.ts";
import { magnitude, offsetOf } from "./compute.ts";
import { Fault, type Remark } from "./fault.ts";
import type { Context } from "./grammar/sentence.ts";
import { STRAIN, type Term, totalOf } from "./grammar/term.ts";
import type { Range } from "./rules.ts";
import { exactSize, soleUnit, times } from "./units/model.ts";
import type { Option } from "./units/options.ts";

/** OAT -5 is in degrees Celsius, unless the target says otherwise. */
const LESS_USUAL = 0.25;

function isWithin(limits: readonly number[], { unit }: Range, value: Rational, option: Option): boolean {
  const [low = -Infinity, high = Infinity] = limits;
  if (!limits.length || option.dimension !== unit.dimension) return true;
  const size = toNumber(multiply(add(value, offsetOf(option)), magnitude(times(option.size, unit.size, -1))));
  const reading = size - toNumber(offsetOf(unit));
  return reading >= low && reading <= high;
}

/** The figure in each unit that it may be written in and that makes it plausible. */
function plausibly(range: Range, figure: Rational): { value: Rational; option: Option }[] {
  return range.writtenIn
    .map(({ option, step }) => ({ option, value: multiply(figure, step) }))
    .filter(({ value, option }) =>
      isWithin(range.usual.length ? range.usual : range.possible, range, value, option),
    );
}

/** A bare figure, with each unit that its reference makes plausible: QFE 745. Unchanged if it has none. */
export function withAssumedUnit(s: Context, term: Term, isGuess = false): Term[] {
  const range = s.knows.rules.ranges.get(term.reference?.id);
  const [usual] = range?.writtenIn ?? [];
  if (!range || !usual) return [term];
  const [figure = ONE] = term.figures;
  const ways = plausibly(range, figure);
  // A figure that fits none is tried in the usual one, to be told what the range is.
  if (!ways.length && !isGuess) ways.push({ value: figure, option: usual.option });
  const terms = ways.map(({ value, option }): Term => {
    const assumed: Term = {
      ...term,
      figures: [value],
      options: [option],
      form: "assumed",
      cost: term.cost + STRAIN.loose + (range.customary || option === usual.option ? 0 : LESS_USUAL),
    };
    if (!isGuess && range.customary && option === usual.option && ways.length === 1) return assumed;
    return {
      ...assumed,
      notes: [...term.notes, s.note("taken-as", term.text, { read: s.knows.writer.amount(assumed, option) })],
    };
  });
  return terms.length ? terms : [term];
}

/** Throws if the amount is impossible, and gives a note if it is unusual. Both offer the likely slip. */
export function checkRange(s: Context, term: Term, option: Option, rangeId?: string): Remark | undefined {
  const { rules } = s.knows;
  const unit = soleUnit(option.parts);
  // Any density converts to another unit; the range is for one that links a mass to a volume.
  if (term.form === "tolerance" || (!rangeId && option.dimension === rules.kinds.density.dimension))
    return undefined;
  for (const id of [rangeId, term.reference?.id, unit?.id, unit?.quantity?.id]) {
    const range = rules.ranges.get(id);
    const limits =
      range &&
      [range.possible, range.usual].find((each) => !isWithin(each, range, totalOf(term, option), option));
    if (range && limits) return outside(s, term, option, range, limits);
  }
  return undefined;
}

function outside(s: Context, term: Term, option: Option, range: Range, limits: readonly number[]): Remark {
  const { writer, rewriter } = s.knows;
  const value = totalOf(term, option);
  // In the unit that was typed, where it is one of the range's own: 1008 inHg is not between 850 and 1100.
  const shown =
    range.customary && range.writtenIn.some((each) => each.option.symbols === option.symbols)
      ? option
      : range.unit;
  const [low = "", high = ""] = limits.map((limit) => {
    const size = times(times(exactSize(fromNumber(limit)), range.unit.size), shown.size, -1);
    return writer.result(size, shown, shown.symbols === range.unit.symbols ? undefined : 4).text;
  });
  const typed =
    term.form === "code" && term.scale ? multiply(value, { n: term.scale.d, d: term.scale.n }) : value;
  const slips = plausibly(range, typed).map((slip) =>
    rewriter.amount({ ...term, figures: [slip.value], negative: false }, slip.option),
  );
  const isImpossible = limits === range.possible;
  const note = s.note(isImpossible ? "impossible" : "unusual", term.text, { low, high }, ...slips);
  if (isImpossible) throw new Fault("worded", { text: note.text }, note.fixes);
  return note;
}
