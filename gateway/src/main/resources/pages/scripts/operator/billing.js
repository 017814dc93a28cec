import { at, get, items, job, send } from "../api.js";
import { badge, button, card, download, fill, h, link, notice, quiet, row, stack, table, tiles } from "../dom.js";
import { addDays, dayOf, days, money, today } from "../format.js";
import { form } from "../forms.js";
import { billLines } from "../household/lines.js";
import { t } from "../text.js";
import { draftForm, openRun } from "./drafting.js";

const state = (run) => badge(run.state === "issued" ? "good" : "warn", t(`run.${run.state}`));

export async function billing(runId) {
  if (runId) {
    return review(runId);
  }
  const runs = (await items(at`/billing-runs`)).sort((one, other) => other.createdAt.localeCompare(one.createdAt));
  const issued = runs.filter((run) => run.state === "issued");
  const undone = new Set(
    issued.filter((run) => run.kind === "cancellation").flatMap((run) => [run.id, ...run.replaces]),
  );
  const billedUntil = issued
    .filter((run) => !undone.has(run.id))
    .map((run) => dayOf(run.to))
    .sort()
    .at(-1);
  const lastOfMonthBefore = addDays(`${today().slice(0, 8)}01`, -1);
  const first = billedUntil ?? `${lastOfMonthBefore.slice(0, 8)}01`;
  return [
    card(
      t("billing.runs"),
      table(
        runs,
        [
          [t("common.days"), (run) => link(`#/billing/${encodeURIComponent(run.id)}`, days(run))],
          [t("billing.state"), state],
          [t("common.kind"), (run) => t(`run.${run.kind}`)],
          [t("common.total"), (run) => money(run.total), "number"],
          [t("common.saving"), (run) => money(run.totalWithoutSharing - run.total), "number"],
        ],
        t("billing.none-yet-draft-the"),
      ),
    ),
    card(t("billing.draft-a-run"), draftForm({ first, last: [first, lastOfMonthBefore].sort()[1] })),
  ];
}

async function review(id) {
  const [run, bills] = await Promise.all([get(at`/billing-runs/${id}`), items(at`/billing-runs/${id}/bills`)]);
  const detail = stack();
  const open = (bill) => {
    fill(
      detail,
      card(
        bill.memberName,
        billLines(bill),
        row(download(at`/members/${bill.memberId}/bills/${bill.id}/pdf`, t("common.download-pdf"))),
      ),
    );
    detail.querySelector("summary, a").focus();
  };
  return [
    h("p", {}, state(run), " ", t(`run.${run.kind}`), " · ", days(run)),
    tiles(
      [t("billing.bills"), bills.length],
      [t("common.total"), money(run.total)],
      [t("billing.without-sharing"), money(run.totalWithoutSharing)],
      [t("common.saving"), money(run.totalWithoutSharing - run.total)],
    ),
    run.warnings.map((warning) => notice("warn", warning)),
    card(
      t("billing.bills"),
      table(
        bills,
        [
          [t("common.member"), (bill) => button(bill.memberName, () => open(bill))],
          [t("common.total"), (bill) => money(bill.total), "number"],
          [t("common.saving"), (bill) => money(bill.saving), "number"],
          [t("billing.number"), (bill) => bill.number, "number"],
        ],
        t("billing.nobodys-amounts-differ-from"),
      ),
      row(download(at`/billing-runs/${id}/bills.csv`, t("common.download-csv"))),
    ),
    detail,
    run.state === "draft"
      ? issuing(id)
      : run.kind !== "cancellation" &&
        card(
          t("billing.put-it-right"),
          quiet(t("billing.each-makes-a-draft")),
          form([], t("billing.draft-a-correction"), async (_, watch) =>
            openRun(await job(at`/billing-runs/${id}/corrections`, undefined, watch)),
          ),
          form([], t("billing.draft-a-cancellation"), async (_, watch) =>
            openRun(await job(at`/billing-runs/${id}/cancellations`, undefined, watch)),
          ),
        ),
  ];
}

function issuing(id) {
  return card(
    t("billing.issue"),
    quiet(t("billing.issued-bills-get-their")),
    form([], t("billing.issue-these-bills"), async () => {
      await send("POST", at`/billing-runs/${id}/issue`);
      await document.querySelector("main").show();
    }),
  );
}
