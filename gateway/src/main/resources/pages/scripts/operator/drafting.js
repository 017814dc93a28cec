import { at, job } from "../api.js";
import { notice, quiet, table } from "../dom.js";
import { addDays, dateTime, number } from "../format.js";
import { checkbox, form, input, select } from "../forms.js";
import { t } from "../text.js";

/** The methods that need no settings. */
export const METHODS = {
  "mid-market": { type: "mid-market" },
  "supply-demand-ratio": { type: "supply-demand-ratio" },
  "excess-missing-ratio": { type: "excess-missing-ratio" },
  "equal-key": { type: "sharing-key", key: "equal" },
  auction: { type: "auction" },
};

export const dayFields = ({ first, last }) => [
  input("first", t("drafting.first-day"), { type: "date", value: first }),
  input("last", t("drafting.last-day"), { type: "date", value: last }),
];
export const rangeOf = ({ first, last }) => ({ from: first, to: addDays(last, 1) });

export function openRun({ id }) {
  location.hash = `#/billing/${encodeURIComponent(id)}`;
}

export function draftForm(days) {
  const fields = [
    dayFields(days),
    select(
      "method",
      t("drafting.sharing-method"),
      Object.keys(METHODS).map((name) => [name, t(`method.${name}`)]),
    ),
    checkbox("noWorseOff", t("drafting.nobody-pays-more-than"), true),
  ];
  return [
    quiet(t("drafting.mid-market-splits-the")),
    form(fields, t("drafting.draft-the-bills"), async (values, watch) => {
      const range = rangeOf(values);
      const draft = async (watcher) =>
        openRun(
          await job(
            at`/billing-runs`,
            { ...range, method: METHODS[values.method], terms: { noWorseOff: values.noWorseOff } },
            watcher,
          ),
        );
      const { gaps } = await job(at`/billing-checks`, range, watch);
      return gaps.length === 0
        ? draft(watch)
        : [
            notice("warn", t("drafting.some-readings-are-missing")),
            table(gaps, [
              [t("common.meter"), (gap) => gap.id],
              [t("drafting.first-gap"), (gap) => dateTime(gap.first)],
              [t("drafting.periods"), (gap) => number(gap.periods), "number"],
            ]),
            form([], t("drafting.estimate-and-draft"), async (_, watcher) => {
              await job(at`/estimations`, range, watcher);
              return draft(watcher);
            }),
          ];
    }),
  ];
}
