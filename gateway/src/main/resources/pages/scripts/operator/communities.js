import { items, send } from "../api.js";
import { button, card, quiet, table } from "../dom.js";
import { form, input, select } from "../forms.js";
import { t } from "../text.js";

function open(id, page) {
  sessionStorage.setItem("community", id);
  location.hash = `#/${page}`;
}

export async function communities() {
  const known = await items("/api/v1/communities");
  const ownZone = Intl.DateTimeFormat().resolvedOptions().timeZone;
  const create = async (values) => {
    const stem =
      values.name
        .normalize("NFD")
        .toLowerCase()
        .replace(/\p{M}/gu, "")
        .match(/[a-z0-9]+/g)
        ?.join("-")
        .slice(0, 40) ?? "community";
    const id = known.some((community) => community.id === stem) ? `${stem}-${Date.now()}` : stem;
    await send("PUT", `/api/v1/communities/${id}`, { ...values, periodMinutes: Number(values.periodMinutes) });
    open(id, "start");
  };
  return [
    known.length > 0 &&
      card(
        t("communities.choose-one"),
        table(known, [
          [t("common.name"), ({ id, name }) => button(name, () => open(id, "today"))],
          [t("communities.time-zone"), (one) => one.timeZone],
          [t("communities.currency"), (one) => one.currency],
        ]),
      ),
    card(
      t("communities.create-a-community"),
      quiet(t("communities.three-more-steps-then")),
      form(
        [
          input("name", t("common.name")),
          select(
            "timeZone",
            t("communities.time-zone"),
            [...new Set([ownZone, "UTC", ...Intl.supportedValuesOf("timeZone")])].map((zone) => [zone, zone]),
          ),
          input("currency", t("communities.currency"), { value: "EUR", pattern: "[A-Z]{3}" }),
          select(
            "periodMinutes",
            t("communities.settlement-period"),
            ["15", "30", "60"].map((minutes) => [minutes, t("communities.minutes-minutes", { minutes })]),
            "30",
          ),
        ],
        t("communities.create"),
        create,
      ),
    ),
  ];
}
