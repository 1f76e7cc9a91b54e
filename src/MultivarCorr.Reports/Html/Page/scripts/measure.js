// The report of one group: a table of its trends, and the plots of the chosen one.

/** @param {ReportContent} report */
function showMeasure(report) {
  const detail = new DetailView(report);
  const table = new PagedTable(trendColumns(), 'trend', (/** @type {Trend} */ trend) => {
    detail.show(`Trend ${trendText(trend.trend)}`, trend, {
      ι: fixed(trend.iota, 3), δ: fixed(trend.delta, 3), z: fixed(trend.z, 2), 'p calibrated': probability(trend.p),
    });
  });
  table.show(report.trends);
  table.choose(report.trends.reduce((lead, trend) => (trend.count > lead.count || (trend.count === lead.count && trend.z > lead.z + 1e-9) ? trend : lead)));
}
