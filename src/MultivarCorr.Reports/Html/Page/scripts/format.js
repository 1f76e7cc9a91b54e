// Numbers and signs as text, the same in every locale.

const WHOLE_NUMBERS = new Intl.NumberFormat('en-US');

/** @param {number} value */
function whole(value) {
  return WHOLE_NUMBERS.format(value);
}

/** @param {number} value @param {string} noun */
function counted(value, noun) {
  return `${whole(value)} ${noun}${value === 1 ? '' : 's'}`;
}

/** @param {number} value @param {number} decimals */
function fixed(value, decimals) {
  const text = Math.abs(value).toFixed(decimals);
  return value < 0 && Number(text) > 0 ? `−${text}` : text;
}

/** A p or a q. One just above 0.05 is never rounded down to it. @param {number | null} value */
function probability(value) {
  if (value === null) return '–';
  if (value === 0) return '<1e-300';
  if (value < 0.0001) return value.toExponential(1);
  return fixed(value > SIGNIFICANCE_LEVEL ? Math.max(value, 0.0501) : value, 4);
}

/** @param {Finding} finding @param {number} k */
function signOf(finding, k) {
  return isPlus(finding, k) ? '+' : '−';
}

/** With a minus as wide as the plus. @param {string} trend */
function trendText(trend) {
  return trend.replaceAll('-', '−');
}

/** @param {Finding} finding */
function signedNames(finding) {
  return finding.members.map((member, k) => `${signOf(finding, k)} ${member.short}`);
}
