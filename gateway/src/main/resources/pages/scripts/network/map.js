import { at, get, items, now, send, visit } from "../api.js";
import { card, fill, h, loading, MARKS, notice, quiet, stack, table } from "../dom.js";
import { measure, number, time, today } from "../format.js";
import { form, input, picker, select } from "../forms.js";
import { t } from "../text.js";
import { layOut } from "./layout.js";
import { networkField, networkIds } from "./networks.js";
import { nearestLimit, statusBadge, statusOn } from "./status.js";

const WIDTH = 1000;
const HEIGHT = 520;
const MARGIN = 20;
const USUAL_VOLTS = 230;

/** Of the part of its room that something uses. */
const toneOf = (used) => (used == null ? "" : used > 1.001 ? "bad" : used > 0.8 ? "warn" : "good");

export async function feeder(networkId, day = today(), start = undefined) {
  const ids = await networkIds();
  const upload = visit.caller.role !== "dso" && uploadCard();
  if (ids.length === 0) {
    return [notice(null, t("map.there-is-no-network")), upload];
  }
  const first = { id: networkId ?? ids[0], day, basis: "planned", start };
  const shown = loading(oneDay, first);
  return [
    picker(
      [
        networkField(ids, first.id),
        input("day", t("common.day"), { type: "date", value: day }),
        select("basis", t("map.flows"), [
          ["planned", t("map.as-planned")],
          ["metered", t("map.as-metered")],
        ]),
      ],
      shown.show,
    ),
    shown,
    upload,
  ];
}

function uploadCard() {
  return card(
    t("map.upload-a-network-model"),
    form(
      [input("file", t("map.opendss-pandapower-power-grid"), { type: "file" }), input("id", t("common.name"))],
      t("map.upload"),
      async ({ id, file }) => {
        const model = await send("PUT", at`/networks/${id}`, file);
        return [
          notice("good", t("map.read-buses-buses-and", model)),
          model.warnings.map((warning) => notice("warn", warning)),
        ];
      },
    ),
  );
}

async function oneDay({ id, day, basis, start }) {
  const [statuses, settings] = await Promise.all([statusOn(day), get(at`/networks/${id}/settings`)]);
  const periods = statuses.filter((period) => period.networkId === id);
  if (periods.length === 0) {
    return notice(null, t("map.this-network-was-not"));
  }
  const index = Math.max(
    0,
    periods.findLastIndex((period) => new Date(period.start) <= new Date(start ?? now())),
  );
  const heading = stack();
  const drawing = loading(
    async (period) =>
      draw(await items(at`/networks/${id}/elements?start=${period.start}&basis=${basis}&limit=5000`), settings),
    periods[index],
  );
  const slider = h("input", {
    type: "range",
    max: periods.length - 1,
    value: index,
    "aria-label": t("common.time"),
    input: () => describe(),
    change: () => drawing.show(periods[slider.value]),
  });
  const describe = () => {
    const period = periods[slider.value];
    slider.ariaValueText = time(period.start);
    fill(heading, h("h2", {}, time(period.start), " ", statusBadge(period.status)), quiet(nearestLimit(period)));
  };
  describe();
  return h("section", {}, heading, slider, drawing);
}

function draw(elements, settings) {
  const low = settings.minVolts ?? 0.9 * USUAL_VOLTS;
  const high = settings.maxVolts ?? 1.1 * USUAL_VOLTS;
  const stray = (volts) => Math.abs(2 * volts - low - high) / (high - low);
  const worstVolts = (load) => Object.values(load.volts ?? {}).sort((one, other) => stray(other) - stray(one))[0];
  const amps = (link) => Math.max(0, ...Object.values(link.amps ?? {}));
  const places = layOut(elements);
  const columns = [...places.values()].reduce((most, { column }) => Math.max(most, column), 1);
  const rows = [...places.values()].reduce((most, { row }) => Math.max(most, row), 0);
  const rowHeight = Math.max(16, Math.min(38, HEIGHT / rows));
  const point = (bus) => [
    MARGIN + ((WIDTH - 3 * MARGIN) * places.get(bus).column) / columns,
    MARGIN + rowHeight * places.get(bus).row,
  ];
  const drawn = elements.filter(({ buses }) => buses.every((bus) => places.has(bus)));
  const links = drawn.filter(({ kind }) => kind === "line" || kind === "transformer");
  const loads = elements.filter((element) => element.kind === "load" && worstVolts(element));
  const mostAmps = links.reduce((most, link) => Math.max(most, amps(link)), 1);
  const burden = (link) =>
    link.loadingPercent == null
      ? measure(amps(link), "A")
      : `${measure(amps(link), "A")}, ${number(link.loadingPercent)}%`;
  const cable = (link) => {
    const [[x, y], [toX, toY]] = link.buses.map(point).sort(([one], [other]) => one - other);
    return h(
      "path",
      {
        d: `M${x} ${y}V${toY}H${toX}`,
        "stroke-width": 1 + (5 * amps(link)) / mostAmps,
        class: toneOf(link.loadingPercent == null ? null : link.loadingPercent / 100),
      },
      h("title", {}, `${link.id}: ${burden(link)}`),
    );
  };
  const customer = (load) => {
    const [x, y] = point(load.buses[0]);
    const tone = toneOf(stray(worstVolts(load)));
    return [
      h("text", { x, y, class: tone }, MARKS[tone], h("title", {}, `${load.id}: ${measure(worstVolts(load), "V")}`)),
      columns <= 40 && rowHeight > 30 && h("text", { x: x - 9, y: y + 16, class: "name" }, number(worstVolts(load))),
    ];
  };
  return [
    h(
      "div",
      { class: "scroll", tabindex: 0 },
      h(
        "svg",
        {
          class: "map",
          viewBox: `0 0 ${WIDTH} ${2 * MARGIN + rowHeight * rows}`,
          role: "img",
          "aria-label": t("map.the-feeder-from-its"),
        },
        links.map(cable),
        loads.filter(({ buses }) => places.has(buses[0])).map(customer),
      ),
    ),
    quiet(t("map.the-transformer-is-on", { low: number(low), high: number(high) })),
    h(
      "details",
      {},
      h("summary", {}, t("common.as-a-table")),
      stack(
        table(
          loads.sort((one, other) => stray(worstVolts(other)) - stray(worstVolts(one))),
          [
            [t("map.customer"), (load) => load.id],
            [t("map.voltage"), (load) => measure(worstVolts(load), "V"), "number"],
          ],
          t("map.this-model-has-no"),
        ),
        table(
          links.sort(
            (one, other) => (other.loadingPercent ?? 0) - (one.loadingPercent ?? 0) || amps(other) - amps(one),
          ),
          [
            [t("map.cable-or-transformer"), (link) => link.id],
            [t("map.loading"), burden, "number"],
          ],
          t("map.this-model-has-no-cables"),
        ),
      ),
    ),
  ];
}
