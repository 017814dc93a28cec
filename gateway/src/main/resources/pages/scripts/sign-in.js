import { send, visit } from "./api.js";
import { h, notice, quiet, stack } from "./dom.js";
import { form, input } from "./forms.js";
import { t } from "./text.js";

/** Replacing the address keeps a link's secret out of the history. */
async function enter(path, credentials) {
  await send("POST", path, credentials);
  history.replaceState(null, "", "/");
  location.reload();
}

export function signIn(reason) {
  return [
    reason === "no-account" && notice("bad", t("sign-in.your-provider-knows-you")),
    reason === "refused" && notice("bad", t("sign-in.your-provider-did-not")),
    h(
      "section",
      {},
      form(
        [
          input("login", t("common.login"), { autocomplete: "username", autocapitalize: "none" }),
          input("password", t("common.password"), { type: "password", autocomplete: "current-password" }),
        ],
        t("sign-in.sign-in"),
        (values) => enter("/auth/password-sessions", values),
      ),
      quiet(t("sign-in.no-password-yet-or")),
      visit.hasProvider && h("a", { class: "button", href: "/auth/oidc/start" }, t("sign-in.sign-in-with-your")),
    ),
    h(
      "section",
      {},
      h(
        "details",
        {},
        h("summary", {}, t("sign-in.first-start-or-have")),
        stack(
          quiet(t("sign-in.the-server-printed-the")),
          form(
            [input("token", t("sign-in.token"), { type: "password", autocomplete: "off" })],
            t("sign-in.use-the-token"),
            (values) => enter("/auth/token-sessions", values),
          ),
        ),
      ),
    ),
  ];
}

export const password = (link) =>
  h(
    "section",
    {},
    form(
      [
        input("password", t("sign-in.new-password-of-ten"), {
          type: "password",
          minlength: 10,
          autocomplete: "new-password",
        }),
      ],
      t("sign-in.save-and-sign-in"),
      (values) => enter("/auth/passwords", { link, ...values }),
    ),
  );

/** It asks first, so that another site cannot sign a browser in by sending it here. */
export const welcome = (token) =>
  h(
    "section",
    {},
    h("p", {}, t("sign-in.this-link-signs-you")),
    form([], t("sign-in.sign-in"), () => enter("/auth/token-sessions", { token })),
  );
