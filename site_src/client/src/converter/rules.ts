import type { AirData } from "../air/data.ts";
import { fromText, type Rational } from "../numbers/rational.ts";
import type { Messages } from "../shared/messages.ts";
import type { Catalogue } from "./units/catalogue.ts";
import type { FlatParts } from "./units/data.ts";
import type { Dimension, Part, Quantity, Unit } from "./units/model.ts";
import { mixedOption, Option } from "./units/options.ts";
import { symbolsOf } from "./units/write.ts";

/** The data of the tool `conversion`. Lists inside a string are parted by `|`. */
export interface RulesData {
  messages: Messages;
  /** As the converter writes them. */
  to: string;
  at: string;
  /** By their role in the grammar. */
  words: Record<string, string>;
  /** By their value. */
  numbers: Record<string, string>;
  multipliers: Record<string, string>;
  hemispheres: [positive: string[], negative: string[], ofLatitude: string[]];
  /** The words for each of those letters. */
  compass: Record<string, string>;
  fractional: string[];
  inTenths: string[];
  references: [
    id: string,
    family: string,
    quantity: string,
    symbols: string,
    words: string,
    impliedBy: string,
    countsAs: string,
    isDifference: string,
    notComputed: string,
  ][];
  /** What a change of reference needs. */
  families: Record<string, string>;
  ranges: Record<
    string,
    [
      writtenIn: [FlatParts, step: string][],
      customary: boolean,
      FlatParts,
      possible: number[],
      usual: number[],
    ]
  >;
  fuels: [words: string, examples: [value: string, FlatParts][]][];
  audience: [unit: FlatParts, ...wantedIn: FlatParts[]][];
  codes: [pattern: string, unit: string, step: string, reference: string, caution: string][];
  mixedForms: [names: string[], units: string[], clock: boolean, offered: boolean, hyphenated: boolean][];
  kinds: Record<QuantityRole | "revolution" | "mach" | "percent", string>;
  distinctions: [between: string[], either: string[], refuse: boolean, reason: string][];
  air: AirData;
}

type QuantityRole = "temperature" | "difference" | "density" | "speed" | "length" | "frequency";

/** What an amount is measured from, or of: IAS, QNH, AGL. */
export interface Reference {
  readonly id: string;
  /** References of one family exclude one another, unless they have the same `datum`. */
  readonly family: string;
  readonly datum: string;
  /** Its symbol, if it has one. */
  readonly label: string;
  readonly symbols: readonly string[];
  /** Of the amounts that can have it. */
  readonly dimension: Dimension | undefined;
  readonly isDifference: boolean;
  /** Why only its unit can be changed, if that is so. */
  readonly notComputed: string;
}

export interface Range {
  /** What a figure without a unit may be in: A2992 is in steps of 0.01 inHg. */
  readonly writtenIn: readonly { option: Option; step: Rational }[];
  /** The first of those goes without saying. */
  readonly customary: boolean;
  readonly unit: Option;
  /** The lowest and the highest, or empty. */
  readonly possible: readonly number[];
  readonly usual: readonly number[];
}

export interface Code {
  readonly pattern: RegExp;
  readonly option: Option;
  readonly step: Rational;
  readonly reference: Reference | undefined;
  readonly caution: string;
}

export interface MixedForm {
  readonly names: string[];
  readonly option: Option;
  readonly offered: boolean;
  readonly hyphenated: boolean;
}

/** The rules, with their ids resolved. */
export class Rules {
  readonly data: RulesData;
  readonly mach: Unit;
  readonly revolution: Unit;
  readonly percent: Option;
  readonly kinds: Record<QuantityRole, Quantity>;
  readonly references = new Map<string, Reference>();
  /** By a spelling in lower case, such as kias, or by a scale's id. */
  readonly #implied = new Map<string, Reference>();
  /** By the id of a reference, a scale or a quantity. */
  readonly ranges = new Map<string | undefined, Range>();
  /** By the symbols of each everyday unit, the units that it is wanted in. */
  readonly audience = new Map<string, Option[]>();
  readonly codes: Code[];
  readonly mixedForms: MixedForm[];
  readonly #catalogue: Catalogue;
  /** Degrees, minutes and seconds. */
  readonly degrees: Option | undefined;

  constructor(data: RulesData, catalogue: Catalogue) {
    const part = (id: string) => ({ unit: catalogue.unit(id), power: 1 });
    const option = (flat: FlatParts) => new Option(catalogue.parts(flat));
    const quantity = (id: string) => catalogue.quantities.find((each) => each.id === id);
    this.data = data;
    this.#catalogue = catalogue;
    this.mach = catalogue.unit(data.kinds.mach);
    this.revolution = catalogue.unit(data.kinds.revolution);
    this.percent = new Option([part(data.kinds.percent)]);
    this.kinds = Object.fromEntries(
      Object.entries(data.kinds).map(([role, id]) => [role, quantity(id)]),
    ) as Rules["kinds"];
    for (const [
      id,
      family,
      kind,
      list,
      ,
      impliedBy,
      countsAs,
      isDifference,
      notComputed,
    ] of data.references) {
      const symbols = list.split("|");
      const [label = ""] = symbols;
      const dimension = quantity(kind)?.dimension;
      const reference = {
        id,
        family,
        datum: countsAs || id,
        label,
        symbols,
        dimension,
        isDifference: !!isDifference,
        notComputed,
      };
      this.references.set(id, reference);
      for (const word of impliedBy.split("|")) if (word) this.#implied.set(word.toLowerCase(), reference);
    }
    for (const [id, [units, customary, unit, possible, usual]] of Object.entries(data.ranges)) {
      const writtenIn = units.map(([flat, step]) => ({ option: option(flat), step: fromText(step) }));
      this.ranges.set(id, { writtenIn, customary, unit: option(unit), possible, usual });
    }
    for (const [unit, ...others] of data.audience) {
      const wanted = others.map(option);
      for (const { symbols } of wanted) this.audience.set(symbols, this.audience.get(symbols) ?? []);
      this.audience.set(option(unit).symbols, wanted);
    }
    this.codes = data.codes.map(([pattern, unit, step, reference, caution]) => ({
      pattern: new RegExp(pattern, "iy"),
      option: new Option([part(unit)]),
      step: fromText(step),
      reference: this.references.get(reference),
      caution,
    }));
    this.mixedForms = data.mixedForms.map(([names, units, clock, offered, hyphenated]) => ({
      names,
      option: mixedOption(units.map(part), 0, clock),
      offered,
      hyphenated,
    }));
    this.degrees = this.mixedForms.find(
      ({ option, offered }) => offered && option.dimension === this.revolution.dimension,
    )?.option;
  }

  /** The reference that a unit itself says: KIAS, FL. */
  impliedBy(spelling: string, [option]: readonly Option[]): Reference | undefined {
    return this.#implied.get(spelling.toLowerCase()) ?? this.#implied.get(option?.parts[0]?.unit.id ?? "");
  }

  /** Whether it measures a known quantity or is made of everyday units: NM/kg, but no kilogram per henry. */
  isSensible({ dimension, parts }: Option): boolean {
    return this.#catalogue.isKnown(dimension) || this.isHomely(parts);
  }

  /** Whether the reference asks what so much of a liquid weighs. */
  isWeightOf(volume: Option, reference?: Reference): boolean {
    return reference?.dimension === volume.dimension + this.kinds.density.dimension;
  }

  isHomely(parts: readonly Part[]): boolean {
    return parts.every((part) => !part.unit.id || this.isEveryday([{ ...part, power: 1 }]));
  }

  readonly isEveryday = (parts: readonly Part[]): boolean => this.audience.has(symbolsOf(parts));
}
