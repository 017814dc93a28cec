import { at, get, items, job } from "../api.js";
import { chart, timeChart } from "../charts.js";
import { card, h, loading, quiet, stack, table } from "../dom.js";
import { addDays, kwh, price, time, today } from "../format.js";
import { form, input, picker, select } from "../forms.js";
import { t } from "../text.js";

export function tradeChart(periods) {
  return periods.every(({ tradedKwh }) => tradedKwh === 0)
    ? quiet(t("auctions.nothing-has-been-traded"))
    : timeChart(t("auctions.price-and-volume-of"), periods, [
        { label: t("common.price"), field: "price", format: price },
        { label: t("auctions.traded"), field: "tradedKwh", format: kwh, bars: true },
      ]);
}

export function auctions(day = today()) {
  const shown = loading(
    async (chosen) => {
      const range = { from: chosen.day, to: addDays(chosen.day, 1) };
      const periods = await items(at`/auctions?from=${range.from}&to=${range.to}`);
      if (periods.length === 0) {
        return card(
          t("auctions.no-auctions-on-this"),
          quiet(t("auctions.a-day-that-is")),
          form([], t("auctions.replay-this-day"), async (_, watch) => {
            await job(at`/auction-replays`, range, watch);
            await shown.show(chosen);
          }),
        );
      }
      const busiest = periods.reduce((most, period) => (period.tradedKwh > most.tradedKwh ? period : most));
      const book = loading(curves, busiest);
      return [
        card(
          t("auctions.price-and-volume"),
          tradeChart(periods),
          h(
            "details",
            {},
            h("summary", {}, t("common.as-a-table")),
            table(periods, [
              [t("common.time"), (one) => time(one.start)],
              [t("common.price"), (one) => price(one.price), "number"],
              [t("auctions.traded"), (one) => kwh(one.tradedKwh), "number"],
              [t("common.curtailed"), (one) => kwh(one.curtailedKwh), "number"],
            ]),
          ),
        ),
        card(
          t("auctions.supply-and-demand"),
          picker(
            [
              select(
                "start",
                t("auctions.auction"),
                periods.map(({ start }) => [start, time(start)]),
                busiest.start,
              ),
            ],
            book.show,
          ),
          book,
        ),
      ];
    },
    { day },
  );
  return [picker([input("day", t("common.day"), { type: "date", value: day })], shown.show), shown];
}

async function curves({ start }) {
  const book = await get(at`/auctions/${start}/curves`);
  const ends = [...new Set([0, ...book.supply.map((step) => step.kwh), ...book.demand.map((step) => step.kwh)])].sort(
    (one, other) => one - other,
  );
  const values = (steps) =>
    ends.map((end) => (steps.find((step) => step.kwh > end) ?? steps.find((step) => step.kwh === end))?.price ?? null);
  const summary = t("auctions.supply-was-offered-and", {
    supply: kwh(book.supply.at(-1)?.kwh ?? 0),
    demand: kwh(book.demand.at(-1)?.kwh ?? 0),
    traded: kwh(book.tradedKwh),
    price: price(book.price),
  });
  return stack(
    h("p", {}, summary),
    ends.length > 1 &&
      chart(summary, { label: t("common.energy"), values: ends, format: kwh }, [
        { label: t("auctions.supply"), values: values(book.supply), format: price },
        { label: t("auctions.demand"), values: values(book.demand), format: price },
      ]),
  );
}
