/** The texts of the pages. To add a language, add its bundle to `messages/` and its code here. */
const LANGUAGES = ["en"];

export const language =
  navigator.languages.map((tag) => tag.split("-")[0]).find((code) => LANGUAGES.includes(code)) ?? LANGUAGES[0];

const messages = await (await fetch(`/messages/${language}.json`)).json();

export function t(key, values = {}) {
  return (messages[key] ?? key).replace(/\{(\w+)\}/g, (_, name) => values[name]);
}
