import { at, items, now, send } from "../api.js";
import { button, card, loading, notice, quiet, region, table } from "../dom.js";
import { dateTime, instantOf, measure, time, wallClock } from "../format.js";
import { checkbox, DECIMAL, form, input, optional, picker, select } from "../forms.js";
import { t } from "../text.js";
import { networkField, networkIds } from "./networks.js";

const HOUR_MILLIS = 3_600_000;
const hoursAhead = (count) => wallClock((Math.floor(now() / HOUR_MILLIS) + count) * HOUR_MILLIS);

export async function limits() {
  const ids = await networkIds();
  if (ids.length === 0) {
    return notice(null, t("limits.the-community-has-no"));
  }
  const shown = loading(({ id }) => [instructions(id), envelopes(id)], { id: ids[0] });
  return [ids.length > 1 && picker([networkField(ids)], shown.show), shown];
}

function instructions(network) {
  const withdrawal = region(async ({ id }) => {
    await send("DELETE", at`/networks/${network}/instructions/${id}`);
    await given.show();
  });
  const given = loading(async () =>
    table(
      (await items(at`/networks/${network}/instructions`)).filter(({ to }) => new Date(to) > now()),
      [
        [t("common.from"), (one) => dateTime(one.from)],
        [t("common.until"), (one) => dateTime(one.to)],
        [t("common.kind"), (one) => `${t(`instruction.${one.type}`)}, ${t(`direction.${one.direction}`)}`],
        [t("common.power"), (one) => [measure(one.kw, "kW"), one.perConnection && ` ${t("limits.each")}`], "number"],
        [t("limits.behind"), (one) => one.element ?? "–"],
        [t("common.actions"), (one) => button(t("limits.withdraw"), () => withdrawal.show(one))],
      ],
      t("limits.none-is-in-force"),
    ),
  );
  const choices = (group, names) => names.map((name) => [name, t(`${group}.${name}`)]);
  const fields = [
    select("type", t("common.kind"), choices("instruction", ["limit", "flexibility"])),
    select("direction", t("limits.direction"), choices("direction", ["export", "import"])),
    input("kw", t("common.power-kw"), { ...DECIMAL, min: 0 }),
    optional("element", t("limits.behind-line-if-not")),
    input("from", t("common.from"), { type: "datetime-local", value: hoursAhead(2) }),
    input("to", t("common.until"), { type: "datetime-local", value: hoursAhead(4) }),
    checkbox("perConnection", t("limits.for-each-connection")),
  ];
  const impose = async (values) => {
    const { tooLateFor } = await send("PUT", at`/networks/${network}/instructions/${crypto.randomUUID()}`, {
      ...values,
      from: instantOf(values.from),
      to: instantOf(values.to),
    });
    await given.show();
    return tooLateFor.length === 0
      ? notice("good", t("limits.imposed-every-auction-in"))
      : notice("warn", t("limits.imposed-but-too-late", { times: tooLateFor.map(time).join(", ") }));
  };
  return [
    card(t("limits.instructions-on-network", { network }), given, withdrawal),
    card(t("limits.impose-a-limit"), form(fields, t("limits.impose"), impose)),
  ];
}

function envelopes(network) {
  const kw = (watts) => measure(watts == null ? null : watts / 1000, "kW");
  const shown = loading(
    async ({ start }) =>
      table(
        await items(
          at`/networks/${network}/envelopes?from=${instantOf(start)}&to=${new Date(Date.parse(instantOf(start)) + 1000).toISOString()}`,
        ),
        [
          [t("common.connection"), (one) => one.connection],
          [t("common.import"), (one) => kw(one.importWatts), "number"],
          [t("common.export"), (one) => kw(one.exportWatts), "number"],
          [t("limits.auctions-export-limit"), (one) => kw(one.auctionExportLimitWatts), "number"],
          [t("limits.holds"), (one) => (one.guaranteed ? t("limits.yes") : t("common.no"))],
        ],
        t("limits.no-member-is-on"),
      ),
    { start: wallClock(now()) },
  );
  return card(
    t("limits.envelopes"),
    quiet(t("limits.what-each-connection-may")),
    picker([input("start", t("common.time"), { type: "datetime-local", value: wallClock(now()) })], shown.show),
    shown,
  );
}
