import { isCustomary } from "./equivalents.ts";
import type { Query, Term } from "./grammar/term.ts";
import type { Rules } from "./rules.ts";
import { COST } from "./units/match.ts";
import { type Dimension, type Part, soleUnit } from "./units/model.ts";
import type { Option } from "./units/options.ts";
import { namesOf } from "./units/write.ts";

/** What leads from one dimension to another: multiply by it (`power` 1) or divide (−1). */
export interface Bridge {
  readonly kind: "density" | "cycle" | "reciprocal";
  readonly power: number;
}

/** One reading of each part of the query, which fit together. */
export interface Pairing {
  readonly source: Option;
  readonly target: Option;
  readonly bridge?: Bridge | undefined;
  /** Absent if the bridge needs one that the query lacks. */
  readonly condition?: Option | undefined;
  /** The term that `condition` is a reading of. */
  readonly given?: Term | undefined;
  readonly cost: number;
}

/** A bridge, the change of dimension that it makes, and the only dimension it leads from, if any. */
type Crossing = [from: Dimension | undefined, step: Dimension, Bridge];

const CYCLE_COST = 4;
const RECIPROCAL_COST = 40;
export const UNUSED_CONDITION_COST = 50;
const MISSING_CONDITION_COST = 60;

/** Chooses the readings that the rest of the query leaves standing. */
export class Matchmaker {
  readonly #rules: Rules;
  readonly #bridges: Crossing[];

  constructor(rules: Rules) {
    const { density, frequency } = rules.kinds;
    const both = (kind: Bridge["kind"], step: Dimension, from?: Dimension): Crossing[] => [
      [from, step, { kind, power: 1 }],
      [from === undefined ? from : from + step, -step, { kind, power: -1 }],
    ];
    this.#rules = rules;
    this.#bridges = [
      ...both("density", density.dimension),
      ...both("cycle", rules.revolution.dimension, frequency.dimension),
    ];
  }

  /** Where a density would lead from this dimension. */
  beyond(source: Dimension): Dimension[] {
    return this.#bridges
      .filter(([from = source, , { kind }]) => from === source && kind !== "cycle")
      .map(([, step]) => source + step);
  }

  /** The cheapest pairings: several where the query is ambiguous, none where its sides are unlike. */
  best(query: Query, targets: readonly Option[]): Pairing[] {
    let best: Pairing[] = [];
    let least = Infinity;
    const consider = (pairing: Pairing) => {
      if (pairing.cost > least || !isConsistent(pairing)) return;
      if (pairing.cost < least) [best, least] = [[], pairing.cost];
      best.push(pairing);
    };
    for (const source of query.source.options) {
      if (source.cost > least) continue;
      const base = source.cost + (this.#rules.isSensible(source) ? 0 : COST.unknownQuantity);
      for (const target of targets) {
        const cost = base + target.cost;
        if (cost > least) continue;
        const unused = query.conditions.length * UNUSED_CONDITION_COST;
        if (source.dimension === target.dimension) {
          consider({ source, target, cost: cost + unused });
          continue;
        }
        if (source.dimension === -target.dimension && isRate(source) && isRate(target)) {
          consider({
            source,
            target,
            bridge: { kind: "reciprocal", power: -1 },
            cost: cost + unused + RECIPROCAL_COST,
          });
        }
        const bridge = this.#bridge(source.dimension, target.dimension);
        if (bridge?.kind === "cycle") consider({ source, target, bridge, cost: cost + unused + CYCLE_COST });
        else if (bridge && cost < COST.suggestion) {
          consider({ source, target, bridge, cost: cost + unused + MISSING_CONDITION_COST });
          for (const given of query.conditions) {
            for (const condition of given.options) {
              if (
                condition.dimension === this.#rules.kinds.density.dimension &&
                given.power !== -bridge.power
              )
                consider({
                  source,
                  target,
                  bridge,
                  condition,
                  given,
                  cost: cost + unused - UNUSED_CONDITION_COST + condition.cost,
                });
            }
          }
        }
      }
    }
    return best;
  }

  #bridge(source: Dimension, target: Dimension): Bridge | undefined {
    return this.#bridges.find(([from = source, step]) => from === source && source + step === target)?.[2];
  }
}

/** Of pairings that cost the same, those that someone could mean. */
export function likeliestFirst(
  tied: readonly Pairing[],
  { source }: Query,
  rules: Rules,
): readonly Pairing[] {
  if (tied.length < 2) return tied;
  // Nanometres are no rival where the rest is in feet or knots: 318 ft/nm, 100 miles in nm.
  const isOutOfPlace = ({ source, target }: Pairing) => {
    const parts = [...source.parts, ...target.parts];
    const isRare = (part: Part) => part.prefix && !rules.isHomely([part]) && part !== source.parts[0];
    return parts.some(isRare) && parts.some((part) => isCustomary(part, rules));
  };
  const apt = tied.every(isOutOfPlace) ? tied : tied.filter((each) => !isOutOfPlace(each));
  // Hardly anyone asks for the unit that they have: 20 degrees to °F is in Celsius.
  const changes = apt.filter(({ source, target }) => source.symbols !== target.symbols);
  if (changes[0] && changes[0].cost >= COST.standIn) return changes;
  // The miles of a visibility are statute miles.
  const { writtenIn = [] } = rules.ranges.get(source.reference?.id) ?? {};
  const isUsual = ({ symbols }: Option) => writtenIn.some(({ option }) => option.symbols === symbols);
  const usual = changes.filter((each) => isUsual(each.source) && isUsual(each.target));
  usual.push(...changes.filter((each) => isUsual(each.source)));
  return [...new Set([...usual, ...changes, ...apt])];
}

/** So much of one thing for so much of another, which people also give the other way up: L/100 km, min/NM. */
function isRate({ parts }: Option): boolean {
  const factors = soleUnit(parts)?.parts ?? parts;
  return factors.some(({ power }) => power > 0) && factors.some(({ power }) => power < 0);
}

/** A word with rival meanings keeps one meaning throughout: gal/h to gal/min. */
function isConsistent({ source, target, condition }: Pairing): boolean {
  let chosen: Map<string, string> | undefined;
  for (const option of [source, target, condition]) {
    for (const { atom, match } of option?.picks ?? []) {
      const [first, second] = atom.matches;
      if (!first || match.cost !== second?.cost || match.cost !== first.cost) continue;
      // Rivals of different kinds, such as foot and minute of arc, are settled by the dimensions.
      const family = `${namesOf(first.parts)} ${namesOf(second.parts)} ${match.parts[0]?.unit.dimension}`;
      chosen ??= new Map();
      if ((chosen.get(family) ?? namesOf(match.parts)) !== namesOf(match.parts)) return false;
      chosen.set(family, namesOf(match.parts));
    }
  }
  return true;
}
