/** From a meter file to draft bills. Each step opens once the one before it is done. */
import { at, items } from "../api.js";
import { card, loading, notice, quiet } from "../dom.js";
import { price } from "../format.js";
import { t } from "../text.js";
import { draftForm } from "./drafting.js";
import { importedDays, importForm } from "./importing.js";
import { tariffForm } from "./register.js";

export function start() {
  const later = loading(async () => {
    const [days, tariffs] = await Promise.all([importedDays(), items(at`/tariffs`)]);
    const tariff = tariffs.find(({ id }) => id === "default");
    return [
      card(
        t("start.2-set-the-suppliers"),
        !days
          ? quiet(t("start.import-readings-first"))
          : tariff
            ? notice(
                "good",
                t("start.import-costs-buy-a", { buy: price(tariff.importPrice), sell: price(tariff.exportPrice) }),
              )
            : tariffForm(() => later.show(), true),
      ),
      card(t("start.3-choose-how-to"), days && tariff ? draftForm(days) : quiet(t("start.set-the-prices-first"))),
    ];
  });
  return [
    card(
      t("start.1-import-meter-readings"),
      importForm(() => later.show()),
    ),
    later,
  ];
}
