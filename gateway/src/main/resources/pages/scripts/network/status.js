import { at, items, now } from "../api.js";
import { timeChart } from "../charts.js";
import { badge, card, link, loading, quiet, table } from "../dom.js";
import { addDays, kwh, measure, time, today } from "../format.js";
import { input, picker } from "../forms.js";
import { t } from "../text.js";

/** From the worst to the best. */
const TONES = { orange: "bad", undetermined: "warn", yellow: "warn", unchecked: null, green: "good" };

export const statusBadge = (name) => badge(TONES[name], t(`status.${name}`));
export const worst = (periods) =>
  Object.keys(TONES).find((name) => periods.some((period) => period.status === name)) ?? "undetermined";
export const comingDay = () =>
  items(at`/network-status?from=${now().toISOString()}&to=${new Date(now().getTime() + 84_600_000).toISOString()}`);
export const statusOn = (day) => items(at`/network-status?from=${day}&to=${addDays(day, 1)}`);

export function nearestLimit({ nearestLimit: limit, reason }) {
  return limit
    ? t("network.element-value-limit-bound", {
        element: limit.element,
        limit: t(`limit.${limit.limit}`),
        value: measure(limit.value, limit.unit),
        bound: measure(limit.bound, limit.unit),
      })
    : reason;
}

export function status(day = today()) {
  const shown = loading(
    async (chosen) =>
      [...Map.groupBy(await statusOn(chosen.day), (period) => period.networkId)].map(([id, periods]) =>
        network(id, periods, chosen.day),
      ),
    { day },
  );
  return [picker([input("day", t("common.day"), { type: "date", value: day })], shown.show), shown];
}

function network(id, periods, day) {
  if (id == null) {
    return card(t("network.not-checked"), quiet(t("network.the-community-had-no")));
  }
  const volts = (value) => measure(value, "V", 0);
  return card(
    [id, " ", statusBadge(worst(periods))],
    periods.some(({ maxVolts }) => maxVolts) &&
      timeChart(t("network.highest-and-lowest-customer"), periods, [
        { label: t("network.highest"), field: "maxVolts", format: volts },
        { label: t("network.lowest"), field: "minVolts", format: volts },
      ]),
    table(periods, [
      [t("common.time"), ({ start }) => link(`#/feeder/${encodeURIComponent(id)}/${day}/${start}`, time(start))],
      [
        t("network.status"),
        (period) => [statusBadge(period.status), period.provisional && ` ${t("network.expected")}`],
      ],
      [t("network.binding"), (period) => period.bindingElement ?? "–"],
      [t("network.nearest-limit"), nearestLimit, "prose"],
      [t("common.curtailed"), (period) => kwh(period.curtailedKwh), "number"],
      [t("network.room-for-import"), (period) => measure(period.importHeadroomKw, "kW", 0), "number"],
      [t("network.room-for-export"), (period) => measure(period.exportHeadroomKw, "kW", 0), "number"],
    ]),
  );
}
