import type { Translate } from "../shared/messages.ts";
import type { Reading } from "./compute.ts";
import { Fault } from "./fault.ts";
import { overflows, type Term } from "./grammar/term.ts";
import type { Pairing } from "./pairing.ts";
import type { Rules } from "./rules.ts";
import type { Catalogue } from "./units/catalogue.ts";
import { COST } from "./units/match.ts";
import { soleUnit } from "./units/model.ts";
import { Option } from "./units/options.ts";
import { namesOf, symbolsOf } from "./units/write.ts";

/** What must be said of a reading, and why some pairs of units have none. */
export class Remarks {
  readonly #catalogue: Catalogue;
  readonly #rules: Rules;
  readonly #t: Translate;
  readonly #distinguished = new WeakMap<Option, string[]>();

  constructor(catalogue: Catalogue, rules: Rules, t: Translate) {
    this.#catalogue = catalogue;
    this.#rules = rules;
    this.#t = t;
  }

  /** Throws if the two sides are kinds that must not be confused. */
  notes({ query, pairing, isTemperature }: Reading): string[] {
    const { source, target, condition, bridge } = pairing;
    const t = this.#t;
    const notes: (string | false | undefined)[] = [this.distinction(pairing)];
    for (const option of condition ? [source, target, condition] : [source, target]) {
      for (const { atom, match } of option.picks) {
        if (match.caution) notes.push(match.caution);
        if (match.departs && query.target)
          notes.push(t("read-as", { text: atom.text, unit: this.described(new Option(match.parts)) }));
        // With no target to bear it out, a guess at a rare unit is only a guess.
        else if (
          match.departs ||
          (!query.target && match.cost >= COST.wrongCase && !this.#rules.isEveryday(match.parts))
        )
          notes.push(t("taken-as", { text: atom.text, read: this.described(new Option(match.parts)) }));
      }
      if (option !== condition) for (const { unit } of option.parts) notes.push(unit.caution);
    }
    if (
      !query.target &&
      (source.isJuxtaposed ||
        source.parts.every(
          ({ power }) => power < 0 || (power > 1 && !this.#catalogue.isKnown(source.dimension)),
        )) &&
      !this.#rules.isEveryday(source.parts) &&
      !this.#catalogue.isCommon(source.parts)
    )
      notes.push(t("taken-as", { text: query.source.unitText ?? "", read: this.described(source) }));
    if (source.steps && overflows(query.source.figures, source.steps)) notes.push(t("overflow"));
    if (!isTemperature && soleUnit(target.parts)?.offset && query.source.form !== "tolerance")
      notes.push(t("as-difference", { unit: symbolsOf(target.parts) }));
    if (bridge?.kind === "reciprocal") notes.push(t("reciprocal"));
    if (bridge?.kind === "cycle" && !this.#countsRevolutions(bridge.power > 0 ? target : source))
      notes.push(t("cycle"));
    return notes.filter((note) => typeof note === "string");
  }

  /** Why nothing leads from one to the other. */
  mismatch(source: Option, target: Option, fixes: string[] = [], conditions: readonly Term[] = []): Fault {
    const isLevel = ({ parts }: Option) => parts.some(({ unit }) => unit.logarithmic);
    const gap = source.dimension - target.dimension;
    const rate = conditions.find(({ options }) => [gap, -gap].includes(options[0]?.dimension ?? 0n));
    const otherwise = rate ? this.#t("no-rate", { text: rate.text }) : "";
    const reason = isLevel(source) !== isLevel(target) ? this.#t("logarithmic") : otherwise;
    return new Fault("unlike", { ...this.#sides(source, target), reason }, fixes);
  }

  /** `pound-force (lbf)`. */
  described({ parts }: Option): string {
    const name = this.#catalogue.listed(parts)?.name ?? namesOf(parts);
    const symbols = symbolsOf(parts);
    return name === symbols ? name : `${name} (${symbols})`;
  }

  #sides(source: Option, target: Option): Record<string, string> {
    const kind = ({ parts, dimension }: Option) =>
      this.#catalogue.quantityOf(parts)?.name ??
      (dimension === this.#rules.mach.dimension
        ? this.#rules.mach.name
        : symbolsOf(this.#catalogue.inPrimitives(dimension)));
    return {
      source: symbolsOf(source.parts),
      from: kind(source),
      target: symbolsOf(target.parts),
      to: kind(target),
    };
  }

  distinction({ source, target }: Pairing): string | undefined {
    const [from, to] = [this.#kindsIn(source), this.#kindsIn(target)];
    if (!from.length || !to.length) return undefined;
    for (const [[first = "", ...others], either, refuse, reason] of this.#rules.data.distinctions) {
      const opposes = (a: string[], b: string[]) =>
        a.includes(first) && !b.includes(first) && others.some((id) => b.includes(id));
      const servesBoth = ({ parts }: Option) => either.includes(this.#catalogue.listed(parts)?.id ?? "");
      if (!(opposes(from, to) || opposes(to, from)) || servesBoth(source) || servesBoth(target)) continue;
      if (!refuse) return reason;
      const named = (ids: string[]) => this.#catalogue.quantities.find(({ id }) => id === ids[0])?.name ?? "";
      throw new Fault("unlike", { ...this.#sides(source, target), from: named(from), to: named(to), reason });
    }
    return undefined;
  }

  /** The kinds, of the whole or of its parts, that some distinction is about. */
  #kindsIn(option: Option): string[] {
    let kinds = this.#distinguished.get(option);
    if (!kinds) {
      const { parts } = option;
      // A bare s⁻¹ serves any rate.
      const whole = parts.some(({ power }) => power > 0) ? this.#catalogue.quantityOf(parts) : undefined;
      const own = [whole, ...parts.map(({ unit }) => unit.quantity)].map((quantity) => quantity?.id);
      kinds = this.#rules.data.distinctions.flatMap(([between]) => between.filter((id) => own.includes(id)));
      this.#distinguished.set(option, kinds);
    }
    return kinds;
  }

  #countsRevolutions({ parts }: Option): boolean {
    return parts.some(({ unit }) => [unit, unit.parts[0]?.unit].includes(this.#rules.revolution));
  }
}
