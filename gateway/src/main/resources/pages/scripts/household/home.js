import { at, get, items, visit } from "../api.js";
import { bars } from "../charts.js";
import { badge, card, h, loading, pair, quiet, tiles } from "../dom.js";
import { kwh, money, number, price, time } from "../format.js";
import { t } from "../text.js";

const TONES = { green: "good", yellow: "warn", red: "bad" };

export const home = () => [loading(thisMonth), card(t("home.the-next-24-hours"), loading(signal))];

async function thisMonth() {
  const cost = await get(at`/members/${visit.caller.memberId}/cost-so-far`);
  const flows = (field) =>
    bars(
      [
        [t("home.neighbours"), cost.community[field]],
        [t("home.supplier"), cost.supplier[field]],
      ],
      kwh,
    );
  return [
    tiles(
      [cost.total < 0 ? t("home.earned-this-month") : t("home.cost-this-month"), money(Math.abs(cost.total))],
      [t("common.saved-by-sharing"), money(cost.saving)],
    ),
    quiet(
      t("home.the-saving-is-against", cost),
      cost.missingPeriods > 0 && ` ${t("home.readings-still-to-come", { count: number(cost.missingPeriods) })}`,
    ),
    pair(
      card(t("home.where-my-energy-came"), flows("boughtKwh")),
      card(
        t("home.where-my-surplus-went"),
        cost.community.soldKwh + cost.supplier.soldKwh > 0 ? flows("soldKwh") : quiet(t("home.you-have-fed-nothing")),
      ),
    ),
  ];
}

/** Periods with the same advice are shown as one spell. */
async function signal() {
  const spells = [];
  for (const period of await items(at`/members/${visit.caller.memberId}/signal`)) {
    if (spells.at(-1)?.[0].advice === period.advice && spells.at(-1)[0].colour === period.colour) {
      spells.at(-1).push(period);
    } else {
      spells.push([period]);
    }
  }
  const meanPrice = (spell) =>
    spell.some((period) => period.price == null)
      ? null
      : Math.round((1000 * spell.reduce((sum, period) => sum + period.price, 0)) / spell.length) / 1000;
  return [
    h(
      "ul",
      { class: "spells" },
      spells.map((spell) =>
        h(
          "li",
          {},
          h("span", {}, `${time(spell[0].start)} – ${time(spell.at(-1).end)}`),
          badge(TONES[spell[0].colour], t(`advice.${spell[0].advice}`)),
          h("span", {}, price(meanPrice(spell))),
        ),
      ),
    ),
    quiet(t("home.with-the-expected-price")),
  ];
}
