// The result, as ReportData.cs wrote it into the page.

/**
 * @typedef {object} Variable
 * @property {number} place Its index in the report.
 * @property {string} whole Its name and label.
 * @property {string} short The same, cut to fit and still distinct.
 */

/**
 * What a row of either table has.
 * @typedef {object} Finding
 * @property {Variable[]} members
 * @property {string} trend Such as [+-+].
 * @property {number} count
 * @property {number[]} counts Of every trend.
 * @property {number} untied
 * @property {number} delta
 * @property {number} iota
 * @property {number} pPaper
 * @property {number} z
 */

/** @typedef {Finding & {rank: number, link: number, byChance: number | null, pAdjusted: number | null, q: number | null}} Group */
/** @typedef {Finding & {p: number}} Trend */

/**
 * @typedef {object} Samples
 * @property {string[]} names
 * @property {(number | null)[][]} ranks Per variable and plotted sample.
 */

/**
 * @typedef {object} StoredReport
 * @property {'screen' | 'measure'} command
 * @property {number} sampleCount
 * @property {[string, string][]} variables
 * @property {[string, number | null, number, number, number, number, number | null, number | null, number | null, number[], number[]][]} groups
 * @property {[string, number, number, number, number, number][]} trends
 * @property {Samples | null} samples
 */

/** @typedef {ReturnType<typeof readReport>} ReportContent */

const SIGNIFICANCE_LEVEL = 0.05;

/** @param {string} json */
function readReport(json) {
  /** @type {StoredReport} */
  const stored = JSON.parse(json);
  /** @type {Variable[]} */
  const variables = stored.variables.map(([whole, short], place) => ({ place, whole, short }));

  /** @type {Group[]} */
  const groups = stored.groups.map(([trend, rank, iota, pPaper, z, link, byChance, pAdjusted, q, places, counts], i) => {
    const [count, untied] = [counts[trendNumber(trend)], sum(counts)];
    const members = places.map((place) => variables[place]);
    return { rank: rank ?? i + 1, members, trend, count, counts, untied, delta: count / untied, iota, pPaper, z, link, byChance, pAdjusted, q };
  });

  const counts = stored.trends.map((row) => row[5]);
  const untied = sum(counts);
  /** @type {Trend[]} */
  const trends = stored.trends.map(([trend, iota, pPaper, z, p, count]) => (
    { members: variables, trend, count, counts, untied, delta: count / untied, iota, pPaper, z, p }));

  const tested = groups.length > 0 && groups[0].q !== null;
  return { command: stored.command, sampleCount: stored.sampleCount, samples: stored.samples, variables, groups, trends, tested };
}

/** @param {number[]} values */
function sum(values) {
  return values.reduce((total, value) => total + value, 0);
}

/** @param {Group} group */
function isSignificant(group) {
  return group.q !== null && group.q <= SIGNIFICANCE_LEVEL;
}

/** @param {Finding} finding @param {number} k */
function isPlus(finding, k) {
  return finding.trend[k + 1] === '+';
}

/** Bit k is set where member k has a minus. @param {string} trend */
function trendNumber(trend) {
  let number = 0;
  for (let k = 1; k < trend.length - 1; k++) number |= trend[k] === '-' ? 1 << (k - 1) : 0;
  return number;
}

/** @param {number} number @param {number} order */
function trendOfNumber(number, order) {
  return `[${Array.from({ length: order }, (_, k) => ((number >> k) & 1 ? '-' : '+')).join('')}]`;
}
