// What the air adds to the converter's answer.
import { inUnit } from "../calculators/amounts.ts";
import type { Outcome } from "../converter/converter.ts";
import { link } from "../converter/widget/markup.ts";
import { type Child, element } from "../shared/dom.ts";
import type { Engine } from "./engine.ts";
import type { Metar, MetarRow } from "./metar.ts";
import { besideReading } from "./remarks.ts";
import { slopeIn } from "./slopes.ts";

export function airNodes(engine: Engine, { status, readings, estimates, report }: Outcome): Child[] {
  const { t } = engine;
  const lines = [
    // Under rival readings, such a line would not say which it belongs to.
    ...(status === "ok" ? readings.flatMap((reading) => besideReading(engine, reading)) : []),
    ...estimates.flatMap((estimate) => estimate.reported),
  ];
  return [
    ...(report ? reportNodes(engine, report) : []),
    ...lines.map(({ label, text, page }) =>
      element("p", { class: "reported" }, link(page, label), " ", element("b", {}, text)),
    ),
    (estimates[0] || readings.some((reading) => slopeIn(engine, reading))) &&
      element("p", { class: "muted" }, t("approximate"), " ", link("air-calculators.html", t("formulas"))),
  ];
}

function reportNodes(engine: Engine, { rows, unconverted }: Metar): Child[] {
  const { t } = engine;
  const head = (key: string, at: number) =>
    element("th", { scope: "col", class: at ? "number" : "" }, t(key));
  const rowNodes = ({ heading, group, name, figures, original }: MetarRow, at: number) => [
    heading !== (rows[at - 1]?.heading ?? "") &&
      element("tr", { class: "group" }, element("th", { colspan: "3" }, heading)),
    element(
      "tr",
      {},
      element(
        "th",
        { scope: "row" },
        element("code", {}, group),
        ` ${name}`,
        original && ` (${engine.write(original)})`,
      ),
      ...figures.map(({ sign, amount }) =>
        element(
          "td",
          { class: "number" },
          sign && `${sign}\u00a0`,
          element(
            "data",
            { class: "reading", value: `${+inUnit(amount.value, amount.unit).toPrecision(12)}` },
            engine.write(amount),
          ),
          " ",
        ),
      ),
    ),
  ];
  return [
    element(
      "table",
      { class: "report", "aria-label": t("report") },
      element("thead", {}, element("tr", {}, ...["group", "annex", "other"].map(head))),
      element("tbody", {}, ...rows.flatMap(rowNodes)),
    ),
    unconverted[0] && element("p", { class: "note" }, t("unconverted", { groups: unconverted.join(" ") })),
    element("p", { class: "muted" }, t("not-decoded")),
  ];
}
