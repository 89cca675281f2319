import { caught, Fault } from "../fault.ts";
import type { Figures } from "../figures.ts";
import type { Rules } from "../rules.ts";
import type { Lexicon } from "./lexicon.ts";
import { COST, type Match } from "./match.ts";
import { dimensionOf, type Part } from "./model.ts";
import { type Atom, mixedOptionsOf, type Option, optionsOf, restates } from "./options.ts";
import { type Aside, Parser } from "./parser.ts";
import { Qualifiers } from "./qualifiers.ts";
import { type Token, unitTokens } from "./tokens.ts";

export interface UnitReading {
  /** Cheapest first. */
  readonly options: readonly Option[];
  /** The same, with the words also taken as a mixed form, which only a target can be. */
  readonly asTarget: readonly Option[];
  /** What the words mean as one name or symbol, which is what a step of a mixed form must be. */
  readonly matches: readonly Match[];
  /** Bracketed words that played no part. */
  readonly ignored: readonly string[];
  /** Its one proper meaning, if it has no rival and says nothing besides the unit, as KIAS and FL do. */
  readonly plain: Option | undefined;
}

const REMEMBERED = 5000;
/** A bracket that restates a unit may round it: the survey foot is written ft too. */
const RESTATED_WITHIN = 1e-5;

/** Reads unit expressions. A reading depends on its text alone, so it can be remembered while one types. */
export class UnitReader {
  readonly #lexicon: Lexicon;
  readonly #rules: Rules;
  readonly #remembered = new Map<string, UnitReading | Fault>();
  #qualifiers: Qualifiers | undefined;

  constructor(lexicon: Lexicon, rules: Rules) {
    this.#lexicon = lexicon;
    this.#rules = rules;
  }

  /** Built on first use, since few queries need it. */
  readonly qualifiers = (): Qualifiers => {
    this.#qualifiers ??= new Qualifiers(this.#lexicon);
    return this.#qualifiers;
  };

  /** Reads all of `query`, or its tokens from `start` up to `end`. */
  read(query: string, figures: Figures, tokens?: Token[], start = 0, end = tokens?.length ?? 0) {
    const text = tokens ? query.slice(tokens[start]?.start, tokens[end - 1]?.end) : query;
    let reading = this.#remembered.get(text);
    if (!reading) {
      reading = caught(() =>
        this.#read(query, text, unitTokens(tokens?.slice(start, end) ?? this.#lexicon.scan(query)), figures),
      );
      if (this.#remembered.size > REMEMBERED) this.#remembered.clear();
      // A number is read anew each time: it may raise a doubt, or run on past these tokens.
      if (!/[^\p{L}\d^-]\d/u.test(text)) this.#remembered.set(text, reading);
    }
    return reading;
  }

  plain(text: string, figures: Figures): Option | undefined {
    const reading = this.read(text, figures);
    return reading instanceof Fault ? undefined : reading.plain;
  }

  #read(query: string, text: string, tokens: Token[], figures: Figures): UnitReading {
    const matches = this.#lexicon.match(tokens);
    const whole: Atom = { text, matches, power: 1 };
    const listed = optionsOf([whole]);
    const parser = new Parser(this.#lexicon, this.qualifiers, query, tokens, figures);
    const isListed = (listed[0]?.cost ?? Infinity) <= COST.wrongCase + 0.5;
    const atoms = isListed ? [whole] : caught(() => parser.atoms());
    if (atoms instanceof Fault && !listed.length) throw atoms;
    const words = atoms instanceof Fault ? [whole] : atoms;
    for (const { text, matches } of words) {
      if (matches[0]?.caution && !matches[0].parts.length)
        throw new Fault("refused", { text, reason: matches[0].caution });
    }
    const products = isListed ? [] : optionsOf(words);
    for (const option of products) option.isJuxtaposed = parser.isJuxtaposed;
    const all = [...products, ...(parser.isJuxtaposed ? this.#asRate(text, words) : []), ...listed]
      // A per cent that merely stands beside a unit does not take a hundredth of it.
      .filter(({ parts, isJuxtaposed }) => parts.length && !(isJuxtaposed && parts.some(isRatio)))
      .sort((a, b) => a.cost - b.cost);
    const { options, ignored } = applyAsides(all, parser.asides);
    const isList = words.length > 1 && words.every((atom) => atom.power === 1);
    const mixed = isList
      ? mixedOptionsOf(
          words.map((atom) => atom.matches),
          COST.wrongCase,
        )
      : [];
    const [first, second] = options;
    const isPlain =
      first?.cost === COST.exact &&
      second?.cost !== COST.exact &&
      !first.isJuxtaposed &&
      first.picks.every(
        ({ match }) => !match.caution && match.parts[0]?.unit.id && !match.parts[0].unit.caution,
      ) &&
      /[\p{L}²³\d]$/u.test(text) &&
      (options.find((each) => each.cost < COST.unknownQuantity && this.#rules.isSensible(each)) ?? first) ===
        first &&
      !this.#rules.impliedBy(tokens[0]?.folded ?? "", options);
    const likelier = this.#likelier(whole, options[0]);
    const alike = likelier.filter(({ dimension }) => dimension === options[0]?.dimension);
    return {
      options: [...likelier, ...options],
      asTarget: [...alike, ...options, ...mixed],
      matches,
      ignored,
      plain: isPlain && !likelier.length && !ignored.length ? first : undefined,
    };
  }

  /** Where the proper meaning is rare in aviation, an everyday one comes first, as its rival: 78 T, 500 gr. */
  #likelier(whole: Atom, proper?: Option): Option[] {
    if (!proper || this.#rules.isEveryday(proper.parts)) return [];
    const matches = whole.matches
      .filter(({ cost, how, wrongCase }) => cost > proper.cost && (wrongCase || how === "declared"))
      .filter(({ cost, parts }) => cost < COST.inMixedForm && this.#rules.isEveryday(parts))
      .map((match) => ({ ...match, cost: proper.cost, departs: true }));
    return optionsOf([{ ...whole, matches: matches.slice(0, 1) }]);
  }

  /** In speech the "per" of a rate is dropped: 500 pieds minute. But "in minutes" is a target. */
  #asRate(text: string, [amount, time, other]: readonly Atom[]): Option[] {
    const [per] = time?.matches ?? [];
    if (
      !amount ||
      other ||
      this.#rules.data.words.to?.split("|").includes(amount.text.toLowerCase()) ||
      time?.power !== 1 ||
      !per ||
      dimensionOf(per.parts) !== -this.#rules.kinds.frequency.dimension
    )
      return [];
    const matches = optionsOf([amount, { ...time, matches: [per], power: -1 }])
      .filter(({ parts }) => this.#lexicon.catalogue.isUsualProduct(parts))
      .map(
        ({ parts, cost }): Match => ({ parts, how: "declared", cost: cost + COST.standIn, departs: true }),
      );
    return optionsOf([{ text, matches, power: 1 }]);
  }
}

const isRatio = ({ unit }: Part): boolean => !unit.dimension && Boolean(unit.hasPage);

/** An aside that restates the unit settles which one is meant: `mile per second (mi/s)`. */
function applyAsides(all: readonly Option[], asides: readonly Aside[]) {
  let options = all;
  const ignored: string[] = [];
  for (const aside of asides) {
    const restated = options.filter((own) => restates(aside.options, own, RESTATED_WITHIN));
    if (restated.length) options = restated;
    else ignored.push(aside.text);
  }
  return { options, ignored };
}
