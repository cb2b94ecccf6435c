import { isScript, markupOf, pageSettingsOf } from "./settings.js";

it("lets a setting take an extension from the other kind of markup", () => {
  const markups = (settings) => [".html", ".xhtml", ".js"].map((each) => markupOf(each, pageSettingsOf(settings)));
  expect(markups({})).toEqual(["html", "xml", undefined]);
  expect(markups({ "html/xml-extensions": [".html"] })).toEqual(["xml", undefined, undefined]);
  expect(markups({ html: { "html-extensions": ".xhtml" } })).toEqual([undefined, "html", undefined]);
});

it("tells scripts by their type", () => {
  const scripts = (settings) =>
    [undefined, "Module", "text/x-babel", "text/jsx"].filter((type) =>
      isScript("script", type, pageSettingsOf(settings)),
    );
  expect(scripts({})).toEqual([undefined, "Module", "text/x-babel"]);
  expect(scripts({ "html/javascript-mime-types": "/JSX$/i", "html/ignore-tags-without-type": true })).toEqual([
    "text/jsx",
  ]);
});

it("names a setting with a wrong value", () => {
  expect(() => pageSettingsOf({ "html/indent": "wide" })).toThrow('settings["html/indent"]');
});
