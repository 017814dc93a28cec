/** Members, meters, assets and tariffs: each a list, and a form that adds to it or changes it. */
import { at, get, items, send } from "../api.js";
import { card, loading, notice, quiet, table } from "../dom.js";
import { date, dayOf, kwh, measure, money, percent, price, today } from "../format.js";
import { DECIMAL, form, input, optional, select } from "../forms.js";
import { t } from "../text.js";

const DAY = { type: "date" };
const saved = () => notice("good", t("register.saved"));
const list = (path, columns, empty) => loading(async () => table(await items(path), columns, empty));

const pick = (known, fields) => Object.fromEntries(fields.map((field) => [field, known?.[field] ?? undefined]));
const inForce = (versions, day) =>
  versions
    .filter(({ from }) => !from || dayOf(from) <= day)
    .sort((one, other) => (one.from ?? "").localeCompare(other.from ?? ""))
    .at(-1);

/** A PUT replaces the whole, so a change starts from what is there. Null if nothing is. */
function existing(path) {
  return get(path).catch((problem) => {
    if (problem.status !== 404) {
      throw problem;
    }
    return null;
  });
}

async function saveMember({ id, tariffId, tariffFrom, ...values }) {
  const known = await existing(at`/members/${id}`);
  if (known && tariffId && !tariffFrom) {
    throw new Error(t("register.give-the-day-from"));
  }
  const member = { ...pick(known, ["name", "from", "to", "tariffId", "tariffChanges"]), ...values };
  if (tariffId && tariffFrom) {
    member.tariffChanges = [
      ...(member.tariffChanges ?? []).filter(({ from }) => dayOf(from) < tariffFrom),
      { from: tariffFrom, tariffId },
    ];
  } else if (tariffId) {
    member.tariffId = tariffId;
  }
  await send("PUT", at`/members/${id}`, member);
}

async function saveMeter({ id, ...values }) {
  const known = await existing(at`/meters/${id}`);
  const moves = known && ["memberId", "connection"].some((field) => values[field] && values[field] !== known[field]);
  if (moves && !values.from) {
    throw new Error(t("register.give-the-day-on"));
  }
  await send("PUT", at`/meters/${id}`, {
    ...pick(known, ["kind", "memberId", "connection", "maxImportKw", "maxExportKw", ...(moves ? [] : ["from", "to"])]),
    ...values,
  });
}

const saving = (save, shown) => async (values) => {
  await save(values);
  await shown.show();
  return saved();
};

export function members() {
  const dates = [
    [t("common.from"), (one) => date(one.from)],
    [t("common.until"), (one) => date(one.to)],
  ];
  const empty = t("register.none-yet-add-one");
  const tariffOf = (member) => (inForce(member.tariffChanges, today()) ?? member).tariffId ?? "default";
  const people = list(
    at`/members`,
    [
      [t("register.id"), (one) => one.id],
      [t("common.name"), (one) => one.name],
      [t("register.tariff"), tariffOf],
      ...dates,
    ],
    empty,
  );
  const meters = list(
    at`/meters`,
    [
      [t("register.id"), (one) => one.id],
      [t("common.member"), (one) => one.memberId],
      [t("common.connection"), (one) => one.connection],
      ...dates,
    ],
    empty,
  );
  const hint = () => quiet(t("register.add-one-or-give"));
  return [
    card(
      t("common.members"),
      people,
      hint(),
      form(
        [
          input("id", t("register.member-id")),
          optional("name", t("common.name")),
          optional("from", t("register.joins-on"), DAY),
          optional("to", t("register.leaves-on"), DAY),
          optional("tariffId", t("register.tariff")),
          optional("tariffFrom", t("register.on-that-tariff-from"), DAY),
        ],
        t("register.save-member"),
        saving(saveMember, people),
      ),
    ),
    card(
      t("common.meters"),
      meters,
      hint(),
      form(
        [
          input("id", t("register.meter-id")),
          optional("memberId", t("register.held-by")),
          optional("connection", t("common.connection")),
          optional("from", t("register.held-from"), DAY),
          optional("to", t("register.held-until"), DAY),
        ],
        t("register.save-meter"),
        saving(saveMeter, meters),
      ),
    ),
  ];
}

const ASSETS = {
  battery: (kw, capacityKwh) => ({ storage: { battery: { capacityKwh, maxKw: kw } } }),
  car: (kw, capacityKwh) => ({
    storage: { battery: { capacityKwh, maxKw: kw }, driving: { away: { from: "08:00", to: "18:00" } } },
  }),
  solar: (kw) => ({ solar: { peakKw: kw } }),
  wind: (kw) => ({ wind: { ratedKw: kw } }),
};

export function assets() {
  const kind = ({ storage, solar }) => (storage ? (storage.driving ? "car" : "battery") : solar ? "solar" : "wind");
  const shown = list(
    at`/assets`,
    [
      [t("register.id"), (one) => one.id],
      [t("common.kind"), (one) => t(`asset.${kind(one)}`)],
      [t("common.meter"), (one) => one.meterId],
      [
        t("common.power"),
        (one) => measure(one.storage?.battery.maxKw ?? one.solar?.peakKw ?? one.wind?.ratedKw, "kW"),
        "number",
      ],
      [t("register.capacity"), (one) => kwh(one.storage?.battery.capacityKwh), "number"],
    ],
    t("register.none-yet-add-batteries"),
  );
  const save = (values) =>
    send("PUT", at`/assets/${values.id}`, { meterId: values.meterId, ...ASSETS[values.kind](values.kw, values.kwh) });
  return [
    card(t("register.batteries-cars-and-generators"), shown),
    card(
      t("register.add-or-replace-one"),
      quiet(t("register.a-car-added-here")),
      form(
        [
          input("id", t("register.id")),
          select(
            "kind",
            t("common.kind"),
            Object.keys(ASSETS).map((name) => [name, t(`asset.${name}`)]),
          ),
          input("meterId", t("common.meter")),
          input("kw", t("common.power-kw"), DECIMAL),
          optional("kwh", t("register.capacity-kwh"), DECIMAL),
        ],
        t("register.save-asset"),
        saving(save, shown),
      ),
    ),
  ];
}

/** `isFirst` leaves out what the first tariff does not need. */
export function tariffForm(done, isFirst = false) {
  const fields = [
    !isFirst && input("id", t("register.tariff-id"), { value: "default" }),
    input("importPrice", t("register.import-price-kwh"), DECIMAL),
    input("exportPrice", t("register.export-price-kwh"), { ...DECIMAL, required: isFirst }),
    optional("standingCharge", t("register.charge-each-day"), DECIMAL),
    optional("vat", t("register.vat"), DECIMAL),
    !isFirst && optional("from", t("common.from"), DAY),
  ];
  return form(fields, t("register.save-tariff"), async ({ id = "default", standingCharge, vat, ...prices }) => {
    const base = inForce((await existing(at`/tariffs/${id}`))?.versions ?? [], prices.from ?? today());
    const ownFields = { price: ["exportPrice"], "net-billing": ["netBillingShare"] }[base?.exportRule] ?? [];
    const known = pick(base, ["from", "importSeries", "exportSeries", "bands", "charges", "exportRule", ...ownFields]);
    const charges = {
      ...known.charges,
      standingCharge: standingCharge ?? known.charges?.standingCharge,
      vatRate: vat == null ? known.charges?.vatRate : Number((vat / 100).toFixed(6)),
    };
    await send("PUT", at`/tariffs/${id}`, { ...known, ...prices, charges });
    await done();
    return saved();
  });
}

export function tariffs() {
  const varies = (one) =>
    [one.bands.length > 0 && t("register.by-time-of-use"), one.importSeries, one.exportSeries]
      .filter(Boolean)
      .join(", ") || t("common.no");
  const current = async () => (await items(at`/tariffs`)).map((tariff) => inForce(tariff.versions, today()) ?? tariff);
  const shown = loading(async () =>
    table(
      await current(),
      [
        [t("register.id"), (one) => one.id],
        [t("common.from"), (one) => date(one.from)],
        [t("register.varies"), varies],
        [t("common.import"), (one) => price(one.importPrice), "number"],
        [t("common.export"), (one) => price(one.exportPrice), "number"],
        [t("register.each-day"), (one) => money(one.charges.standingCharge), "number"],
        [t("register.vat-lower"), (one) => percent(one.charges.vatRate, 4), "number"],
      ],
      t("register.none-yet-the-tariff"),
    ),
  );
  return [
    card(t("register.suppliers-prices"), shown),
    card(
      t("register.add-or-change-one"),
      quiet(t("register.with-a-date-the")),
      tariffForm(() => shown.show()),
    ),
  ];
}
