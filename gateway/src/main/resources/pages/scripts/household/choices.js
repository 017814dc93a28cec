import { at, get, items, send, visit } from "../api.js";
import { card, h, loading, notice, quiet } from "../dom.js";
import { price } from "../format.js";
import { DECIMAL, form, optional, select } from "../forms.js";
import { t } from "../text.js";

const STRATEGIES = {
  "limit-prices": ({ buyPrice, sellPrice }) => ({ type: "limit-prices", buyPrice, sellPrice }),
  "price-band-low": () => ({ type: "price-band", band: "low" }),
  "price-band-medium": () => ({ type: "price-band", band: "medium" }),
  "price-band-high": () => ({ type: "price-band", band: "high" }),
  "levelised-cost": () => ({ type: "levelised-cost" }),
  "elastic-curves": () => ({ type: "elastic-curves" }),
};

const nameOf = ({ type, band }) => (band ? `${type}-${band}` : type);

export async function choices() {
  const path = at`/members/${visit.caller.memberId}/strategy`;
  const strategy = await get(path);
  const limit = (value) => (value == null ? t("choices.your-suppliers-price") : price(value));
  const present = loading(
    (chosen) =>
      h(
        "p",
        {},
        t(`strategy.${nameOf(chosen)}.meaning`, { buy: limit(chosen.buyPrice), sell: limit(chosen.sellPrice) }),
      ),
    strategy,
  );
  const fields = [
    select(
      "name",
      t("choices.strategy"),
      Object.keys(STRATEGIES).map((name) => [name, t(`strategy.${name}`)]),
      nameOf(strategy),
    ),
    optional("buyPrice", t("choices.own-limit-for-buying"), { ...DECIMAL, value: strategy.buyPrice }),
    optional("sellPrice", t("choices.own-limit-for-selling"), { ...DECIMAL, value: strategy.sellPrice }),
  ];
  return [
    card(
      t("choices.my-strategy"),
      present,
      quiet(t("choices.it-bids-for-you")),
      form(fields, t("choices.save-strategy"), async (values) => {
        await present.show(await send("PUT", path, STRATEGIES[values.name](values)));
        return notice("good", t("choices.saved-it-counts-from"));
      }),
    ),
    card(
      t("choices.my-data"),
      quiet(t("choices.your-details-readings-assets")),
      form([], t("choices.download-my-data"), saveData),
    ),
  ];
}

async function saveData() {
  const id = visit.caller.memberId;
  const data = {
    member: await get(at`/members/${id}`),
    billingDetails: await get(at`/members/${id}/billing-details`),
    strategy: await get(at`/members/${id}/strategy`),
    bills: await items(at`/members/${id}/bills`),
    payments: await items(at`/members/${id}/payments`),
    assets: await items(at`/assets`),
    meters: await items(at`/meters`),
  };
  for (const meter of data.meters) {
    meter.readings = await items(at`/meters/${meter.id}/readings?limit=5000`);
  }
  h("a", {
    href: URL.createObjectURL(new Blob([JSON.stringify(data)], { type: "application/json" })),
    download: "commonwatt-data.json",
  }).click();
  return notice("good", t("choices.your-file-has-been"));
}
