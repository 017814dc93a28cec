import { at, items, job } from "../api.js";
import { bars } from "../charts.js";
import { card, download, h, loading, notice, quiet, row, table } from "../dom.js";
import { addDays, money, percent, today } from "../format.js";
import { form, picker, select } from "../forms.js";
import { t } from "../text.js";
import { dayFields, METHODS, rangeOf } from "./drafting.js";
import { importedDays } from "./importing.js";

const methodName = (name) => t(`method.${name}`);

export async function studies() {
  const days = (await importedDays()) ?? { first: addDays(today(), -30), last: addDays(today(), -1) };
  const baselines = [
    ["alone", t("studies.each-member-alone")],
    ...Object.keys(METHODS).map((name) => [name, methodName(name)]),
  ];
  return card(
    t("studies.which-method"),
    quiet(t("studies.see-what-each-way")),
    form(
      [dayFields(days), select("baseline", t("studies.compared-with"), baselines)],
      t("studies.compare"),
      async (values, watch) => {
        const scenarios = Object.entries(METHODS).map(([name, method]) => ({ name, method }));
        return outcome(
          await job(at`/method-comparisons`, { ...rangeOf(values), scenarios, baseline: values.baseline }, watch),
          await items(at`/members`),
        );
      },
    ),
  );
}

function outcome({ scenarios, baseline, jobId }, members) {
  const names = new Map(members.map(({ id, name }) => [id, name]));
  const others = scenarios.filter(({ name }) => name !== baseline);
  const drawn = loading(({ name }) => {
    const scenario = others.find((one) => one.name === name);
    return [
      scenario.warnings.map((warning) => notice("warn", warning)),
      bars(
        scenario.members
          .toSorted((one, other) => other.saving - one.saving)
          .map((member) => [names.get(member.memberId), member.saving]),
        money,
      ),
    ];
  }, others[0]);
  return [
    table(scenarios, [
      [t("studies.method"), (one) => methodName(one.name)],
      [t("studies.cost"), ({ gains }) => money(gains.cost), "number"],
      [t("common.saving"), ({ gains }) => money(gains.saving), "number"],
      [t("studies.losers"), ({ gains }) => gains.losers.length, "number"],
      [t("studies.median-saving"), ({ gains }) => money(gains.spread.median), "number"],
      [t("studies.exporters-who-gain"), ({ gains }) => percent(gains.willingness), "number"],
    ]),
    h("h2", {}, t("studies.each-members-saving")),
    row(
      picker(
        [
          select(
            "name",
            t("studies.method"),
            others.map(({ name }) => [name, methodName(name)]),
          ),
        ],
        drawn.show,
      ),
      download(at`/jobs/${jobId}/result.csv?table=scenarios.members`, t("common.download-csv")),
    ),
    drawn,
  ];
}
