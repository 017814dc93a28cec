import { at, items } from "../api.js";
import { select } from "../forms.js";
import { t } from "../text.js";

export const networkIds = async () => (await items(at`/networks`)).map(({ id }) => id);

export const networkField = (ids, chosen) =>
  select(
    "id",
    t("common.network"),
    ids.map((id) => [id, id]),
    chosen,
  );
