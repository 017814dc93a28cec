import { at, items, job } from "../api.js";
import { notice, quiet, table, tiles } from "../dom.js";
import { addDays, dayOf, days, kwh, number } from "../format.js";
import { form, input, optional } from "../forms.js";
import { t } from "../text.js";

/** The first and the last whole day that files have brought; null with none. */
export async function importedDays() {
  const imports = (await items(at`/imports`)).filter((one) => !one.withdrawnAt && one.firstStart);
  if (imports.length === 0) {
    return null;
  }
  const first = imports.map((one) => dayOf(one.firstStart)).sort()[0];
  const last = addDays(
    imports
      .map((one) => dayOf(one.lastEnd))
      .sort()
      .at(-1),
    -1,
  );
  return { first, last: [first, last].sort()[1] };
}

/** Nothing is stored until its preview has been seen. */
export function importForm(done) {
  const run = ({ file, meter }, dryRun, watch) =>
    job(
      at`/imports?unknownMeters=register&dryRun=${dryRun}` + (meter ? `&meter=${encodeURIComponent(meter)}` : ""),
      file,
      watch,
    );
  return form(
    [
      input("file", t("importing.drop-a-file-here"), { type: "file" }),
      optional("meter", t("importing.meter-id-if-the")),
    ],
    t("importing.preview"),
    async (values, watch) => {
      const preview = await run(values, true, watch);
      return [
        describe(preview),
        form([], t("common.import"), async (_, watchImport) => {
          const result = await run(values, false, watchImport);
          done();
          return notice("good", t("importing.imported-count-readings-each", { count: number(result.intervals) }));
        }),
      ];
    },
  );
}

function describe(preview) {
  return [
    tiles(
      [t("common.meters"), number(preview.meters)],
      [t("importing.readings"), number(preview.intervals)],
      [t("importing.imported"), kwh(preview.importKwh)],
      [t("importing.exported"), kwh(preview.exportKwh)],
    ),
    preview.firstStart &&
      quiet(
        t("importing.read-as-format-for", {
          format: preview.format,
          days: days({ from: preview.firstStart, to: preview.lastEnd }),
        }),
      ),
    preview.warnings.map((warning) => notice("warn", warning)),
    preview.heldValues > 0 &&
      notice("warn", t("importing.values-that-look-wrong", { count: number(preview.heldValues) })),
    preview.rejectedRows > 0 && [
      notice("warn", t("importing.rows-that-cannot-be", { count: number(preview.rejectedRows) })),
      table(preview.rejections, [
        [t("importing.line"), (rejection) => rejection.line, "number"],
        [t("common.why"), (rejection) => rejection.reason, "prose"],
      ]),
    ],
  ];
}
