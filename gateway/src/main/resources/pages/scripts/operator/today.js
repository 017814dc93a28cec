import { at, items, now } from "../api.js";
import { card, link, loading, notice, tiles } from "../dom.js";
import { addDays, kwh, number, time, today } from "../format.js";
import { comingDay, statusBadge, worst } from "../network/status.js";
import { t } from "../text.js";
import { tradeChart } from "./auctions.js";

export async function overview() {
  const day = today();
  const [members, auctions, statuses] = await Promise.all([
    items(at`/members`),
    items(at`/auctions?from=${day}&to=${addDays(day, 1)}`),
    items(at`/network-status`),
  ]);
  if (members.length === 0) {
    return notice(null, t("today.this-community-has-no"), " ", link("#/start", t("today.start-with-a-meter")));
  }
  const total = (field) => kwh(auctions.reduce((sum, auction) => sum + auction[field], 0));
  return [
    tiles(
      [t("common.members"), number(members.filter(({ to }) => !to || new Date(to) > now()).length)],
      [t("today.traded-today"), total("tradedKwh")],
      [t("today.curtailed-today"), total("curtailedKwh")],
      [t("today.network-now"), statusBadge(worst(statuses.filter(({ start }) => start === statuses[0].start)))],
    ),
    card(t("today.needs-attention"), loading(attention)),
    card(t("today.todays-auctions"), tradeChart(auctions)),
  ];
}

async function attention() {
  const [held, [yesterday], runs, tariffs, coming] = await Promise.all([
    items(at`/held-readings?state=pending`),
    items(at`/completeness?from=${addDays(today(), -1)}&to=${today()}`),
    items(at`/billing-runs`),
    items(at`/tariffs`),
    comingDay(),
  ]);
  const first = (status) => coming.find((period) => period.status === status);
  const drafts = runs.filter(({ state }) => state === "draft").length;
  const matters = [
    first("orange") && ["bad", t("today.no-remedy-keeps-the", { time: time(first("orange").start) }), "status"],
    tariffs.length === 0 && ["bad", t("today.there-is-no-tariff"), "tariffs"],
    first("yellow") && ["warn", t("today.the-network-will-need", { time: time(first("yellow").start) }), "status"],
    first("undetermined") && [
      "warn",
      t("today.the-networks-state-at", { time: time(first("undetermined").start) }),
      "status",
    ],
    held.length > 0 && ["warn", t("today.values-held-back-for", { count: number(held.length) }), "readings"],
    yesterday?.missing > 0 && [
      "warn",
      t("today.readings-missing-from-yesterday", { count: number(yesterday.missing) }),
      "readings",
    ],
    drafts > 0 && [null, t("today.billing-runs-in-draft", { count: drafts }), "billing"],
    first("unchecked") && [null, t("today.there-is-no-network"), "feeder"],
  ].filter(Boolean);
  return matters.length === 0
    ? notice("good", t("today.nothing-needs-your-attention"))
    : matters.map(([tone, text, page]) => notice(tone, text, " ", link(`#/${page}`, t(`page.${page}`))));
}
