import { at, items, send } from "../api.js";
import { button, card, h, loading, notice, quiet, region, row, table } from "../dom.js";
import { dateTime } from "../format.js";
import { form, input, optional, select } from "../forms.js";
import { t } from "../text.js";

async function passwordLink(login) {
  const { path, expiresAt } = await send("POST", at`/accounts/${login}/password-links`);
  return [
    notice("good", t("access.hand-this-link-to", { login, time: dateTime(expiresAt) })),
    h("input", {
      readonly: true,
      name: "link",
      value: location.origin + path,
      "aria-label": t("access.link"),
      focus: (event) => event.target.select(),
    }),
  ];
}

export function access() {
  const outcome = region((act) => act());
  const remove = async (login) => {
    if (confirm(t("access.remove-login-they-are", { login }))) {
      await send("DELETE", at`/accounts/${login}`);
      await shown.show();
    }
  };
  const shown = loading(async () =>
    table(
      await items(at`/accounts`),
      [
        [t("common.login"), (one) => one.login],
        [t("access.role"), (one) => t(`role.${one.role}`)],
        [t("common.member"), (one) => one.memberId],
        [t("common.password"), (one) => (one.hasPassword ? t("access.set") : t("access.not-set"))],
        [
          t("common.actions"),
          ({ login }) =>
            row(
              button(t("access.new-link"), () => outcome.show(() => passwordLink(login))),
              button(t("access.remove"), () => outcome.show(() => remove(login))),
            ),
        ],
      ],
      t("access.nobody-has-an-account"),
    ),
  );
  return [
    card(t("access.accounts"), shown, outcome),
    card(
      t("access.invite-someone"),
      quiet(t("access.you-get-a-link")),
      form(
        [
          input("login", t("access.login-or-e-mail")),
          select(
            "role",
            t("access.role"),
            ["member", "operator", "dso"].map((role) => [role, t(`role.${role}`)]),
          ),
          optional("memberId", t("common.member")),
        ],
        t("access.invite"),
        async ({ login, ...account }) => {
          if ((await items(at`/accounts`)).some((known) => known.login === login.toLowerCase())) {
            throw new Error(t("access.that-login-has-an"));
          }
          await send("PUT", at`/accounts/${login}`, account);
          await shown.show();
          return passwordLink(login);
        },
      ),
    ),
  ];
}
