// A number as a student types it. The window reads it the same way, in ui/words/typed_number.cpp.
/* exported readingsOf, isTypedAs */
"use strict";

/**
 * A comma may set off the decimals or the thousands, so there can be two readings.
 * @param {string} typed
 */
function readingsOf(typed) {
  const text = typed.replace(/[\s%]/g, "").replace(/−/g, "-");
  return [text.replace(/,/g, "."), text.replace(/,(?=\d{3}(?!\d))/g, "")]
    .filter((reading) => /^[-+.\de]+(\/[-+.\de]+)?$/i.test(reading))
    .map((reading) => reading.split("/").map(Number))
    .map(([above, below = 1]) => above / below)
    .filter(Number.isFinite);
}

/**
 * @param {string} typed
 * @param {number} value
 */
function isTypedAs(typed, value) {
  const tolerance = Math.max(1e-6, Math.min(0.05, 0.005 * Math.abs(value)));
  return readingsOf(typed).some((reading) => Math.abs(reading - value) <= tolerance);
}
