import { at, get } from "../api.js";
import { h, loading, quiet, stack, table } from "../dom.js";
import { dateTime, kwh, measure, money, price } from "../format.js";
import { t } from "../text.js";

/** Each line opens to say why it is that amount. */
export function billLines(bill) {
  return h(
    "div",
    {},
    bill.lines.map((line) => {
      const element = h(
        "details",
        { class: "bill-line" },
        h("summary", {}, h("strong", {}, money(line.amount)), line.description),
      );
      element.addEventListener("toggle", () => element.append(loading(why, bill, line)), { once: true });
      return element;
    }),
  );
}

async function why(bill, line) {
  const { rule, items, next } = await get(at`/members/${bill.memberId}/bills/${bill.id}/lines/${line.kind}?limit=5000`);
  const figures = {
    energy: kwh(line.kwh),
    price: price(line.price == null ? null : Math.abs(line.price)),
    amount: money(Math.abs(line.amount)),
  };
  const sum = line.amount < 0 ? t("lines.energy-at-price-a", figures) : t("lines.energy-at-price-a-kwh", figures);
  const periods = items.filter((period) => period.amount || period.kwh);
  return [
    line.price != null && h("p", {}, sum),
    line.basis && h("p", {}, line.basis),
    quiet(rule),
    periods.length > 0 &&
      h(
        "details",
        {},
        h("summary", {}, next ? t("lines.the-first-periods-behind") : t("lines.every-period-behind-it")),
        stack(
          table(periods, [
            [t("common.time"), (period) => [dateTime(period.start), period.estimated && ` (${t("lines.estimated")})`]],
            [t("common.energy"), (period) => measure(period.kwh, "kWh", 3), "number"],
            [t("common.price"), (period) => price(period.price), "number"],
            [t("lines.amount"), (period) => price(period.amount), "number"],
          ]),
        ),
      ),
  ];
}
