// The web APIs that a browser which we support lacks, for ESLint. eslint-plugin-compat misses the recent ones.
import { createRequire } from "node:module";
import browserslist from "browserslist";

/** @type {import("@mdn/browser-compat-data").CompatData} */
const { api } = createRequire(import.meta.url)("@mdn/browser-compat-data");

/** The interfaces whose one instance has a global name. @type {Record<string, string>} */
const INSTANCES = { Document: "document", Navigator: "navigator", Window: "window" };

const browsers = browserslist().map((entry) => {
  const [name, version] = entry.replace("ios_saf", "safari_ios").split(" ");
  return { name: /** @type {import("@mdn/browser-compat-data").BrowserName} */ (name), version: parseFloat(version) };
});

/** @param {import("@mdn/browser-compat-data").CompatStatement | undefined} feature */
const isTooNew = (feature) =>
  feature !== undefined &&
  browsers.some(({ name, version }) =>
    [feature.support[name] ?? []]
      .flat()
      .every(({ version_added }) => !(parseFloat(`${version_added}`.replace("≤", "")) <= version)),
  );

/** Entries for the rule `no-restricted-properties`. */
export const newerApis = Object.entries(api).flatMap(([name, members]) =>
  Object.entries(members).flatMap(([member, feature]) => {
    const object = member.endsWith("_static") ? name : INSTANCES[name];
    if (!object || !isTooNew(feature.__compat)) return [];
    return [{ object, property: member.replace("_static", ""), message: "A browser in package.json lacks it." }];
  }),
);
