// What a query leaves unsaid: the unit of a bare figure, or the target.
import { isCustomary, isNamed, likeliestTarget, metricTarget } from "./equivalents.ts";
import type { Context } from "./grammar/sentence.ts";
import { noted, type Query, STRAIN } from "./grammar/term.ts";
import type { Matchmaker, Pairing } from "./pairing.ts";
import { withAssumedUnit } from "./plausible.ts";
import { COST } from "./units/match.ts";
import { soleUnit } from "./units/model.ts";
import { Option, restates } from "./units/options.ts";

const USUAL_DIVISOR = /^(30|1\s?0{1,3})$/;

/** What the target says of an amount that lacks a unit, and the other way round. */
export function completed(s: Context, query: Query): Query {
  const { source, target } = query;
  const { degrees } = s.knows.rules;
  if (!target || (source.options.length && target.options.length)) return query;
  const dms = target.options.find(({ symbols, steps }) => steps && symbols === degrees?.symbols);
  if (dms) {
    const angle = { ...source, options: [new Option(dms.parts)] };
    const read = s.knows.writer.amount(angle, angle.options[0] as Option);
    return { ...query, source: noted(angle, s.note("taken-as", source.text, { read })) };
  }
  const { rules, lexicon } = s.knows;
  const [wanted] = target.options;
  const isWanted = (option: Option) => wanted && restates([wanted], option);
  // 29.92 to hPa can only be an altimeter setting.
  const usual = [...rules.ranges].find(
    ([, { customary, writtenIn }]) =>
      customary && writtenIn.length > 1 && writtenIn.some(({ option }) => isWanted(option)),
  );
  if (wanted && usual && !source.reference) {
    const guesses = withAssumedUnit(s, { ...source, reference: rules.references.get(usual[0] ?? "") }, true);
    const guess = guesses.find(({ options: [option] }) => option && !isWanted(option));
    if (guess) return { ...query, source: guess };
  }
  const [given] = source.options;
  if (wanted || !given) return query;
  const inUnit = (parts: Option["parts"]) => ({
    ...query,
    target: { ...target, options: [new Option(parts)] },
  });
  if (target.reference) {
    const { dimension } = target.reference;
    const weighed = rules.isWeightOf(given, target.reference);
    const parts = weighed && lexicon.catalogue.quantities.find((each) => each.dimension === dimension)?.unit;
    return parts ? inUnit(parts) : query;
  }
  // "To decimal" keeps the first unit of a mixed form.
  if (!target.form) return inUnit(given.parts);
  if (target.form === "si") return inUnit(lexicon.catalogue.quantityOf(given.parts)?.unit ?? given.parts);
  const metric = metricTarget(given, rules);
  return metric ? inUnit(metric.parts) : { ...query, target: undefined };
}

/** With nothing to go by, units that merely stand side by side must make a quantity that has a name. */
export function withoutTarget(s: Context, matchmaker: Matchmaker, query: Query): Pairing[] {
  const {
    lexicon: { catalogue },
    rules,
  } = s.knows;
  const cost = (option: Option) => {
    // The "in" of "135 in minutes" is no inch of mercury.
    const [first] = option.picks;
    const isLink =
      option.isJuxtaposed && first?.match.departs && s.knows.phrases.means(first.atom.text, "to");
    if (option.cost >= COST.inMixedForm || isLink) return Infinity;
    if (isNamed(option, catalogue) || rules.audience.get(option.symbols))
      return option.cost + (option.isJuxtaposed && !rules.audience.has(option.symbols) ? STRAIN.unusual : 0);
    if (
      option.isJuxtaposed ||
      // The letters of a code, such as PCN 65/F/B/W/T.
      option.parts.filter(({ power }) => power < 0).length > 2 ||
      (!option.dimension &&
        option.parts.length === 2 &&
        option.picks.length === 2 &&
        rules.isHomely(option.parts))
    )
      return Infinity;
    // Rates are given per 100 or per 1000 of something, but 250 kt/10000 ft is a speed and a level.
    if (option.dimension && option.parts.some(({ unit }) => !unit.id && !USUAL_DIVISOR.test(unit.symbol)))
      return COST.further + option.cost;
    // NM/kg is as it stands, but KG/H is no kilogram per henry, and 100 kg/220 lb no ratio.
    const isPlain = option.dimension && rules.isHomely(option.parts);
    return (
      option.cost +
      (isPlain ? 0 : catalogue.isKnown(option.dimension) ? STRAIN.sideBySide : COST.unknownQuantity)
    );
  };
  const least = Math.min(...query.source.options.map(cost));
  return query.source.options
    .filter((source) => least < Infinity && cost(source) === least)
    .flatMap((source) => {
      const across = query.conditions.length ? matchmaker.beyond(source.dimension) : [];
      const targets = across.flatMap((dimension) => {
        // A density in customary units gives an answer in them: gallons at 6.7 lb/gal are pounds.
        const [density] = query.conditions[0]?.options ?? [];
        const own = (density && (soleUnit(density.parts)?.parts ?? density.parts))?.find(
          (part) => part.unit.dimension === dimension && isCustomary(part, rules),
        );
        const parts = own
          ? [{ ...own, power: 1 }]
          : catalogue.quantities.find((each) => each.dimension === dimension)?.common[0];
        return parts ? [new Option(parts)] : [];
      });
      const spelt = query.source.form === "position" && query.source.figures.length === 1 && rules.degrees;

      // A vertical speed in m/s is wanted in ft/min, though a wind is wanted in knots.
      const usual = rules.ranges.get(query.source.reference?.id)?.writtenIn[0]?.option;
      const isUsual = usual?.dimension === rules.kinds.speed.dimension && usual.symbols !== source.symbols;
      targets.push(
        spelt || query.source.totalIn || (isUsual ? usual : likeliestTarget(source, catalogue, rules)),
      );
      return matchmaker
        .best({ ...query, source: { ...query.source, options: [source] } }, targets)
        .map((pairing) => ({ ...pairing, cost: pairing.cost + least - source.cost }));
    });
}
