// Ranks whole readings by the sense that they make, and answers the best.

import { fromText, ONE } from "../numbers/rational.ts";
import { compute, type Reading } from "./compute.ts";
import { BeyondModel, type Estimate, type Estimator } from "./estimate.ts";
import { caught, Fault, LIMITS, type Remark } from "./fault.ts";
import type { Context } from "./grammar/sentence.ts";
import { type Parse, type Query, STRAIN, type Term } from "./grammar/term.ts";
import { completed, withoutTarget } from "./implied.ts";
import { likeliestFirst, type Matchmaker, type Pairing, UNUSED_CONDITION_COST } from "./pairing.ts";
import { checkRange } from "./plausible.ts";
import { COST } from "./units/match.ts";
import { Option } from "./units/options.ts";

/** What comes of one conversion: its rival answers, or why it has none. */
export interface Verdict {
  readonly cost: number;
  readonly answers: readonly (Reading | Estimate)[];
  readonly notes: readonly Remark[];
  readonly fault?: Fault;
}

/** What a refusal costs. One that shows the query was understood beats any strained reading of it. */
const REFUSAL = {
  understood: 0.5,
  misfit: 900,
  leftOver: 950,
  unlike: 1000,
  noUnit: 1050,
  unnamed: 1100,
} as const;

const refused = (cost: number, fault: Fault): Verdict => ({ cost, answers: [], notes: [], fault });

export class Judge {
  readonly #s: Context;
  readonly #matchmaker: Matchmaker;
  readonly #estimator: Estimator | undefined;

  constructor(s: Context, matchmaker: Matchmaker, estimator?: Estimator) {
    this.#s = s;
    this.#matchmaker = matchmaker;
    this.#estimator = estimator;
  }

  /** The readings that tie for the best, each with a verdict for each of its conversions. Throws if that is a refusal. */
  best(parses: readonly Parse[]): Verdict[][] {
    let best: Verdict[][] = [];
    let least = Infinity;
    for (const { sources, targets, conditions, cost } of parses) {
      if (cost > least) break;
      const verdicts: Verdict[] = [];
      let strain = 0;
      for (const source of sources) {
        for (const target of targets.length ? targets : [undefined]) {
          const verdict = this.#verdict({ source, target, conditions });
          verdicts.push(verdict);
          strain = Math.max(strain, verdict.cost);
        }
      }
      if (cost + strain < least) [best, least] = [[], cost + strain];
      if (cost + strain === least) best.push(verdicts);
    }
    const answered = best.filter((verdicts) => verdicts.every(({ fault }) => !fault));
    if (!answered.length) throw best[0]?.find(({ fault }) => fault)?.fault;
    return answered;
  }

  #verdict(typed: Query): Verdict {
    const query = completed(this.#s, typed);
    const { source, target, conditions } = query;
    const refusal = source.refusal ?? conditions.find((term) => term.refusal)?.refusal;
    if (refusal)
      return refused(
        ["condition-unit", "unlike", "clock"].includes(refusal.key) ? REFUSAL.misfit : REFUSAL.understood,
        refusal,
      );
    if (!source.options.length) return refused(REFUSAL.noUnit, new Fault("no-unit", { text: source.text }));
    // A second amount with no "at" and no label is a condition only where the rest speaks of the air,
    // and it is of another kind: 250 KIAS 5000 ft, but not 3000 m / 9843 ft.
    // Two labelled heights are only two heights, unless a third is asked for: 148 ft AGL / 466 ft AMSL.
    const isAsked = target?.reference || target?.options[0]?.parts[0]?.unit.leading;
    const isAboutAir = isAsked || source.reference?.family || source.options[0]?.parts[0]?.unit.leading;
    const isLost = (term: Term) =>
      term.options[0]?.dimension === source.options[0]?.dimension
        ? isStray(term) || (term.form === "loose" && !isAsked)
        : isStray(term) && !isAboutAir;
    const estimated =
      !conditions.some((term) => term.form === "bound" || isLost(term)) && this.#estimated(query);
    if (estimated) return estimated;

    const all = target?.options.length
      ? this.#matchmaker.best(query, target.options)
      : withoutTarget(this.#s, this.#matchmaker, query);
    const pairings = likeliestFirst(all, query, this.#s.knows.rules);
    const [first] = pairings;
    if (!first || first.cost >= COST.suggestion) {
      const { remarks, rewriter } = this.#s.knows;
      const [from, to] = [source.options[0] as Option, target?.options[0]];
      if (!to)
        return refused(REFUSAL.unnamed, new Fault("unnamed", { text: source.unitText ?? source.text }));
      // Of two mismatches, the one between real quantities is the one to report.
      const strain = from.isJuxtaposed || to.isJuxtaposed ? STRAIN.comment : 0;
      return refused(
        REFUSAL.unlike + strain,
        remarks.mismatch(from, to, rewriter.withUnits(query, pairings), conditions),
      );
    }
    // A condition may go unused, unless it is the only figure (kg at 200 L) or has swallowed the target (at 14.8 V in mAh).
    const unused = conditions.filter((term) => term !== first.given);
    const swallowing = unused.find(({ options }) => options[0]?.isJuxtaposed);
    const spare = swallowing ?? unused.find((term) => isStray(term) || isUnitAlone(source));
    if (spare)
      return refused(
        swallowing ? REFUSAL.unnamed : REFUSAL.leftOver,
        new Fault("left-over", { text: spare.text }),
      );
    // Likewise QFE 745 to hPa is in millimetres.
    const cost =
      first.cost +
      (source.form === "assumed" && first.source.symbols === first.target.symbols ? STRAIN.slight : 0);
    const verdict = caught(() => this.#answered(query, pairings, cost));
    if (!(verdict instanceof Fault)) return verdict;
    // The first word of "temperature 50°" or "QFE 745 mm" is a label sooner than a target.
    const isLabel = !target?.reference?.family || (target.end < source.end && !source.reference);
    const isVague = verdict.key === "reference-change" && isLabel;
    return refused(cost + (isVague ? REFUSAL.misfit : REFUSAL.understood), verdict);
  }

  #estimated(query: Query): Verdict | undefined {
    const estimate = this.#estimator && caught(() => this.#estimator?.(query));
    if (!estimate) return undefined;
    const terms = [query.source, ...query.conditions];
    // A dearer option is taken only where the dimension calls for it, which is no strain.
    let cost = [...terms, query.target].reduce((sum, term) => sum + (term?.options[0]?.cost ?? 0), 0);
    const cautions = caught(() =>
      terms.flatMap((term) => (term.options[0] && checkRange(this.#s, term, term.options[0])) ?? []),
    );
    if (cautions instanceof Fault) return refused(cost + STRAIN.sideBySide, cautions);
    if (estimate instanceof BeyondModel) return refused(cost + STRAIN.sideBySide, estimate);
    if (estimate instanceof Fault) return refused(cost + UNUSED_CONDITION_COST, estimate);
    const unused = query.conditions.filter((term) => !estimate.used.includes(term));
    // A level beside a temperature is no strain, and must not lose to a reading that takes it for a comment.
    cost += estimate.strain;
    for (const term of unused)
      cost += isStray(term) ? UNUSED_CONDITION_COST : (term.mark ? 1 : 2) * STRAIN.sideBySide;
    const answers = [estimate, estimate.rival ?? []].flat();
    const notes = answers.flatMap((answer) => answer.notes.map(remark));
    return { cost, answers, notes: [...this.#notesOn(query, unused), ...cautions, ...notes] };
  }

  #answered(query: Query, pairings: readonly Pairing[], cost: number): Verdict {
    const s = this.#s;
    const { rules, remarks } = s.knows;
    const [first] = pairings as [Pairing];
    if (pairings.length > LIMITS.readings) throw new Fault("too-many-readings");
    const notes = this.#notesOn(
      query,
      query.conditions.filter((term) => term !== first.given),
    );
    const cautions = [checkRange(s, query.source, first.source), this.#checkReferences(query)];
    const kind = first.bridge?.kind;
    if (kind === "density" && !first.condition) throw this.#needsDensity(query, first);
    const answers = pairings.map((pairing) => compute(query, pairing, rules));
    if (first.given && first.condition)
      cautions.push(
        checkRange(s, first.given, first.condition, kind === "density" ? rules.kinds.density.id : undefined),
      );
    for (const caution of cautions) if (caution) notes.push(caution);
    for (const reading of answers) for (const note of remarks.notes(reading)) notes.push(remark(note));
    return { cost, answers, notes };
  }

  #notesOn({ source, target, conditions }: Query, unused: readonly Term[]): Remark[] {
    const notes = [...source.notes, ...(target?.notes ?? [])];
    for (const term of conditions)
      notes.push(...(unused.includes(term) ? [this.#s.note("condition-unused", term.text)] : term.notes));
    return notes;
  }

  /** A change of unit never changes the reference. */
  #checkReferences({ source, target }: Query): Remark | undefined {
    const [from, to] = [source.reference, target?.reference];
    if (!target || !to || from?.datum === to.datum) return undefined;
    const isChange = from?.family ? to.family : !target.options.length;
    if (isChange) {
      const needs = this.#s.knows.rules.data.families[to.family] ?? "";
      throw new Fault("reference-change", { from: source.text, to: target.text, needs });
    }
    return to.family && target.mark
      ? this.#s.note("reference-assumed", "", { reference: target.mark })
      : undefined;
  }

  /** The example fits the liquid that was named, and the units in use. */
  #needsDensity({ source, target }: Query, pairing: Pairing): Fault {
    const { lexicon, rewriter } = this.#s.knows;
    const fuel = source.fuel ?? target?.fuel;
    if (!fuel) return new Fault("needs-density");
    const examples = fuel[1].map(([value, flat]) => ({
      value: fromText(value),
      option: new Option(lexicon.catalogue.parts(flat)),
    }));
    const inUse = [...pairing.source.parts, ...pairing.target.parts].map(({ unit }) => unit);
    const example =
      examples.findLast(({ option }) => option.parts.every(({ unit }) => inUse.includes(unit))) ??
      examples[0];
    const density = example
      ? rewriter.amount(
          { end: 0, text: "", figures: [example.value], options: [], cost: 0, notes: [] },
          example.option,
        )
      : "… kg/L";
    return new Fault("needs-fuel-density", { example: `${rewriter.at} ${density}` });
  }
}

/** A second amount that nothing ties to the first. */
const isStray = ({ form, reference, power }: Term): boolean =>
  Boolean(power) || (form === "loose" && !reference);

const isUnitAlone = ({ text, unitText, figures }: Term): boolean =>
  text === unitText || (!/\d/.test(text) && figures[0] === ONE);

const remark = (text: string): Remark => ({ text, fixes: [] });
