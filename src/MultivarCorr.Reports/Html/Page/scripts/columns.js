// The columns of the two tables.

/**
 * @param {string} title
 * @param {'iota' | 'z' | 'delta'} field
 * @param {number} decimals
 * @param {string} [style]
 * @returns {Column<Finding>}
 */
function measureColumn(title, field, decimals, style) {
  return { title, style, highFirst: true, key: (row) => row[field], cell: (row) => fixed(row[field], decimals) };
}

/** @param {string} style @returns {Column<Finding>} */
function trendColumn(style) {
  return { title: 'trend', style, key: (row) => trendNumber(row.trend), cell: (row) => make('span', { class: 'trend' }, row.trend) };
}

/** @param {ReportContent} report @returns {Column<Group>[]} */
function groupColumns(report) {
  const collator = new Intl.Collator('en', { numeric: true });
  const alphabetical = new Map([...report.variables].sort((a, b) => collator.compare(a.whole, b.whole)).map((variable, i) => [variable, i]));
  /** @param {Group} group */
  const byNames = (group) => group.members.reduceRight((later, member) => ((alphabetical.get(member) ?? 0) + later) / alphabetical.size, 0);

  /** @type {Column<Group>} */
  const q = { title: 'q', key: (group) => group.q ?? 1, cell: (group) => probability(group.q), stressed: isSignificant };
  return [
    { title: 'rank', key: (group) => group.rank, cell: (group) => whole(group.rank) },
    { title: 'members', style: 'text', key: byNames, cell: (group) => make('div', { class: 'members' }, ...memberElements(group, 'short')) },
    trendColumn('text minor'),
    measureColumn('ι', 'iota', 3),
    ...(report.tested ? [q] : []),
    { title: 'weakest link', highFirst: true, key: (group) => group.link, cell: (group) => fixed(group.link, 2) },
    measureColumn('z', 'z', 2, 'minor'),
  ];
}

/** @returns {Column<Trend>[]} */
function trendColumns() {
  return [
    trendColumn('text'),
    { title: 'count', style: 'minor', highFirst: true, key: (trend) => trend.count, cell: (trend) => whole(trend.count) },
    measureColumn('δ', 'delta', 4),
    measureColumn('ι', 'iota', 4),
    measureColumn('z', 'z', 2),
    { title: 'p calibrated', key: (trend) => trend.p, cell: (trend) => probability(trend.p), stressed: (trend) => trend.p <= SIGNIFICANCE_LEVEL },
    { title: 'p paper', style: 'minor', key: (trend) => trend.pPaper, cell: (trend) => probability(trend.pPaper) },
  ];
}
