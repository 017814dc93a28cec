import { at, items, send } from "../api.js";
import { button, card, fill, h, loading, MARKS, pair, quiet, row, stack, table } from "../dom.js";
import { addDays, dateTime, dayName, kwh, number, percent, today } from "../format.js";
import { DECIMAL, form, input, optional, picker, select } from "../forms.js";
import { t } from "../text.js";
import { importForm } from "./importing.js";

const WEEKS = 5;

export function readings() {
  const yesterday = addDays(today(), -1);
  const map = loading(heatMap, { last: yesterday });
  const held = loading(async () => heldValues(await items(at`/held-readings?state=pending`), () => held.show()));
  return [
    pair(
      card(
        t("readings.completeness"),
        picker([input("last", t("readings.five-weeks-up-to"), { type: "date", value: yesterday })], map.show),
        map,
      ),
      card(
        t("readings.import-a-file"),
        importForm(() => held.show()),
      ),
    ),
    card(t("readings.held-back-values"), held),
  ];
}

async function heatMap({ last }) {
  const monday = addDays(last, -((new Date(last).getUTCDay() + 6) % 7) - 7 * (WEEKS - 1));
  const days = await items(at`/completeness?from=${monday}&to=${addDays(last, 1)}`);
  const detail = stack(quiet(t("readings.the-part-of-each")));
  const explain = (day) =>
    fill(
      detail,
      h("strong", {}, dayName(day.date)),
      table(
        day.incompleteMeters,
        [
          [t("common.meter"), (one) => one.meterId],
          [t("readings.estimated"), (one) => number(one.estimated), "number"],
          [t("readings.missing"), (one) => number(one.missing), "number"],
        ],
        t("readings.no-meter-has-a"),
      ),
    );
  const cell = (day) => {
    const tone = day.expected === 0 ? "" : day.missing > 0 ? "bad" : day.estimated > 0 ? "warn" : "good";
    const measured = day.expected === 0 ? null : Math.floor((100 * (day.actual + day.spread)) / day.expected) / 100;
    return h(
      "button",
      { type: "button", class: `cell ${tone}`, title: dayName(day.date), click: () => explain(day) },
      day.date.endsWith("-01") ? dayName(day.date, { month: "short" }) : dayName(day.date, { day: "numeric" }),
      h("strong", {}, tone !== "good" && MARKS[tone], percent(measured)),
    );
  };
  return [
    h(
      "div",
      { class: "cells" },
      days.slice(0, 7).map((day) => h("small", { class: "cell" }, dayName(day.date, { weekday: "short" }))),
      days.map(cell),
    ),
    detail,
  ];
}

function heldValues(values, done) {
  const decision = (value) =>
    form(
      [
        select(
          "action",
          t("readings.decision"),
          ["accept", "replace", "discard"].map((action) => [action, t(`decision.${action}`)]),
        ),
        optional("kwh", t("readings.new-value-kwh"), DECIMAL),
      ],
      t("readings.decide"),
      async (decided) => {
        await send("PUT", at`/held-readings/${value.id}/decision`, decided);
        await done();
      },
    );
  const chosen = stack();
  const review = (value) => {
    fill(chosen, h("strong", {}, `${value.meterId}, ${dateTime(value.start)}`), decision(value));
    chosen.querySelector("select").focus();
  };
  return [
    table(
      values,
      [
        [t("common.meter"), (one) => one.meterId],
        [t("common.time"), (one) => dateTime(one.start)],
        [t("readings.value"), (one) => kwh(one.kwh), "number"],
        [t("common.why"), (one) => one.reason, "prose"],
        [t("readings.decision"), (one) => row(button(t("readings.review"), () => review(one)))],
      ],
      t("readings.none-values-that-look"),
    ),
    chosen,
  ];
}
