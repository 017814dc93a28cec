/** Shows the page that the address names, among those of the caller's role. */
import { loadVisit, send, visit } from "./api.js";
import { button, fill, h, region } from "./dom.js";
import { bills as householdBills } from "./household/bills.js";
import { choices } from "./household/choices.js";
import { home } from "./household/home.js";
import { limits } from "./network/limits.js";
import { feeder } from "./network/map.js";
import { status } from "./network/status.js";
import { access } from "./operator/access.js";
import { auctions } from "./operator/auctions.js";
import { billing } from "./operator/billing.js";
import { communities } from "./operator/communities.js";
import { readings } from "./operator/readings.js";
import { assets, members, tariffs } from "./operator/register.js";
import { start } from "./operator/start.js";
import { studies } from "./operator/studies.js";
import { overview } from "./operator/today.js";
import { password, signIn, welcome } from "./sign-in.js";
import { t } from "./text.js";

const OPERATOR = {
  today: overview,
  members,
  assets,
  tariffs,
  readings,
  auctions,
  feeder,
  status,
  billing,
  studies,
  access,
  start,
};
const PAGES = {
  admin: { ...OPERATOR, communities },
  operator: OPERATOR,
  member: { home, bills: householdBills, choices },
  dso: { status, feeder, limits },
};
const OPEN = { password, welcome };

const main = document.querySelector("main");

region(async () => {
  const [name, ...path] = location.hash.split("/").slice(1).map(decodeURIComponent);
  await loadVisit();
  const isOpen = Object.hasOwn(OPEN, name);
  const pages = isOpen
    ? OPEN
    : !visit.caller
      ? { "sign-in": signIn }
      : visit.community
        ? PAGES[visit.caller.role]
        : { communities };
  const shown = Object.hasOwn(pages, name) ? name : Object.keys(pages)[0];
  const isSignedIn = visit.caller && !isOpen;
  showHeader(isSignedIn ? Object.keys(pages) : [], shown);
  main.className = isSignedIn ? "" : "narrow";
  document.title = `${t(`page.${shown}`)} · Commonwatt`;
  return [h("h1", {}, t(`page.${shown}`)), await pages[shown](...(shown === name ? path : []))];
}, main);

function showHeader(names, current) {
  const signOut = async () => {
    await send("DELETE", "/auth/session");
    location.assign("/");
  };
  fill(
    document.querySelector("header"),
    h(
      "div",
      { class: "masthead" },
      h("img", { src: "/styles/mark.svg", alt: "", width: 28, height: 28 }),
      h("strong", {}, (names.length > 0 && visit.community?.name) || "Commonwatt"),
      names.length > 0 && button(t("common.sign-out"), signOut),
    ),
    names.length > 1 &&
      h(
        "nav",
        {},
        names.map((name) =>
          h("a", { href: `#/${name}`, "aria-current": name === current ? "page" : null }, t(`page.${name}`)),
        ),
      ),
  );
  document.querySelector("[aria-current]")?.scrollIntoView({ inline: "center", block: "nearest" });
}

addEventListener("hashchange", async () => {
  fill(main);
  await main.show();
  main.focus({ preventScroll: true });
});
main.show();
