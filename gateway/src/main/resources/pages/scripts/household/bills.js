import { at, get, items, visit } from "../api.js";
import { card, download, link, notice, quiet, row, table, tiles } from "../dom.js";
import { dayName, days, money } from "../format.js";
import { t } from "../text.js";
import { billLines } from "./lines.js";

export async function bills(billId) {
  const member = visit.caller.memberId;
  const [all, { balance }] = await Promise.all([
    items(at`/members/${member}/bills`),
    get(at`/members/${member}/balance`),
  ]);
  if (all.length === 0) {
    return notice(null, t("bills.you-have-no-bills"));
  }
  all.sort((one, other) => other.number - one.number);
  const bill = all.find(({ id }) => id === billId) ?? all[0];
  return [
    tiles(
      [bill.total < 0 ? t("bills.this-credit") : t("bills.this-bill"), money(Math.abs(bill.total))],
      [t("common.saved-by-sharing"), money(bill.saving)],
      [balance < 0 ? t("bills.owed-to-you-in") : t("bills.you-owe-in-all"), money(Math.abs(balance))],
    ),
    card(
      days(bill),
      quiet(
        t("bills.bill-number", bill),
        bill.dueOn &&
          bill.total > 0 &&
          ` ${t("bills.due-on-day", { day: dayName(bill.dueOn, { dateStyle: "medium" }) })}`,
        ` ${t("bills.open-a-line-to")}`,
      ),
      billLines(bill),
      row(download(at`/members/${member}/bills/${bill.id}/pdf`, t("common.download-pdf"))),
    ),
    all.length > 1 &&
      card(
        t("bills.all-bills"),
        table(all, [
          [t("common.days"), (one) => link(`#/bills/${encodeURIComponent(one.id)}`, days(one))],
          [t("common.total"), (one) => money(one.total), "number"],
          [t("common.kind"), (one) => t(`run.${one.kind}`)],
        ]),
      ),
  ];
}
