// Marks an answer, in lessons and in exercises. The window does it the same way, in
// ui/words/typed_number.cpp and blank.cpp.
/* exported readingsOf, isTypedAs, verdictOn */
"use strict";

/**
 * @typedef {{answer: number, answerText: string, options: string[], slips: {value: number, html: string}[],
 *     rightHtml: string, wrongHtml: string, negativeHtml: string, unreadable: string}} Blank
 */

/**
 * A comma may set off the decimals or the thousands, so there can be two readings.
 * @param {string} typed
 */
function readingsOf(typed) {
  const plain = typed.trim().replace(/\s+/g, " ").replace(/[\u2010-\u2015\u2212]/g, "-").replace(/(\d) (?=\d{3}(?![\d/]))/g, "$1");
  const withThousands = /\b0,/.test(plain) ? plain : plain.replace(/(\d),(?=\d{3}(?!\d))/g, "$1");
  return [plain.replace(/,/g, "."), withThousands].flatMap((text) => {
    const match = /^([-+]?) ?(?:(\d+) (?=\d+ ?\/ ?\d+$))?([\d.]+(?:[eE][-+]?\d+)?)(?: ?\/ ?(-?[\d.]+))? ?%?$/.exec(text);
    const [, sign, whole = "0", above, below = "1"] = match || [];
    const size = Number(whole) + Number(above) / Number(below);
    return Number.isFinite(size) ? [sign === "-" ? -size : size] : [];
  });
}

/**
 * @param {string} typed
 * @param {number} value
 */
function isTypedAs(typed, value) {
  const tolerance = Math.max(1e-6, Math.min(0.05, 0.005 * Math.abs(value)));
  return readingsOf(typed).some((reading) => Math.abs(reading - value) <= tolerance);
}

/**
 * What the student is told, as HTML.
 * @param {Blank} blank
 * @param {string} given What was typed, or an option's place.
 */
function verdictOn(blank, given) {
  const readings = readingsOf(given);
  if (readings.length === 0) {
    return blank.unreadable;
  }
  if (isTypedAs(given, blank.answer)) {
    return blank.rightHtml;
  }
  if (readings[0] < 0 && blank.negativeHtml) {
    return blank.negativeHtml;
  }
  return blank.slips.find((slip) => isTypedAs(given, slip.value))?.html ?? blank.wrongHtml;
}
