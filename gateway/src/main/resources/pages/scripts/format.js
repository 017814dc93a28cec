/** Times in the community's zone, and amounts in its currency. */
import { now, visit } from "./api.js";
import { language } from "./text.js";

const NOTHING = "–";
const DAY_MILLIS = 86_400_000;
const locale = navigator.languages.find((tag) => tag.startsWith(language)) ?? language;
const formats = new Map();

function cached(Format, options) {
  const key = JSON.stringify(options);
  if (!formats.has(key)) {
    formats.set(key, new Format(locale, options));
  }
  return formats.get(key);
}

const amount = (value, options) => (value == null ? NOTHING : cached(Intl.NumberFormat, options).format(value));
const moment = (value, options) =>
  value == null
    ? NOTHING
    : cached(Intl.DateTimeFormat, { timeZone: visit.community.timeZone, hourCycle: "h23", ...options }).format(
        new Date(value),
      );

export const number = (value, digits = 0) =>
  amount(value, { minimumFractionDigits: digits, maximumFractionDigits: digits });
export const measure = (value, unit, digits = 1) => (value == null ? NOTHING : `${number(value, digits)}\u00a0${unit}`);
export const kwh = (value) => measure(value, "kWh");
export const percent = (fraction, mostDigits = 0) =>
  amount(fraction, { style: "percent", maximumFractionDigits: mostDigits });
export const money = (value) => amount(value, { style: "currency", currency: visit.community.currency });
export const price = (value) =>
  amount(value, {
    style: "currency",
    currency: visit.community.currency,
    minimumFractionDigits: 3,
    maximumFractionDigits: 4,
  });
export const time = (value) => moment(value, { hour: "2-digit", minute: "2-digit" });
export const date = (value) => moment(value, { dateStyle: "medium" });
export const dateTime = (value) => moment(value, { dateStyle: "medium", timeStyle: "short" });

/** Of a range whose end is exclusive. */
export const days = ({ from, to }) =>
  cached(Intl.DateTimeFormat, { timeZone: visit.community.timeZone, dateStyle: "medium" }).formatRange(
    new Date(from),
    new Date(Date.parse(to) - 1),
  );

/** What the community's clocks show at an instant, as in 2025-03-30T14:00. */
export function wallClock(instant) {
  return new Date(instant).toLocaleString("sv", { timeZone: visit.community.timeZone }).replace(" ", "T").slice(0, 16);
}

/** The instant at which they show such a time. */
export function instantOf(wall) {
  const wanted = Date.parse(`${wall}Z`);
  const closer = (guess) => guess + wanted - Date.parse(`${wallClock(guess)}Z`);
  return new Date(closer(closer(wanted))).toISOString();
}

export const dayOf = (instant) => wallClock(instant).slice(0, 10);
export const today = () => dayOf(now());
export const addDays = (day, count) => new Date(Date.parse(day) + count * DAY_MILLIS).toISOString().slice(0, 10);
export const dayName = (day, options = { day: "numeric", month: "short" }) =>
  moment(day, { ...options, timeZone: "UTC" });
