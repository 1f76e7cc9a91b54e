// Groups found against groups expected by chance, along z.

/** @param {ReportContent} report */
function showChance({ groups, tested }) {
  // Groups of equal z make one step; further down, a step of half a percent in rank is fine enough.
  let nextRank = 0;
  const steps = groups.filter((group, i) => {
    const kept = i === groups.length - 1 || (group.z - groups[i + 1].z > 1e-9 && group.rank >= nextRank);
    if (kept) nextRank = group.rank * 1.005;
    return kept;
  });
  const lastSignificant = groups.findLast(isSignificant);
  const marksLimit = lastSignificant !== undefined && lastSignificant !== groups.at(-1);

  // Chance often expects none, which a plain logarithm could not show.
  const height = (/** @type {number} */ count) => Math.log10(1 + count);
  const last = steps[steps.length - 1];
  const decades = Math.max(Math.ceil(Math.log10(Math.max(last.rank, last.byChance ?? 0))), 1);
  const ticks = [0, ...Array.from({ length: decades + 1 }, (_, power) => 10 ** power)].map(height);

  /** @type {echarts.LineSeriesOption} */
  const found = {
    name: 'found', type: 'line', color: COLOURS.plus, step: 'end', showSymbol: steps.length < 3, lineStyle: { width: 2.5 },
    data: steps.map((group) => [group.z, height(group.rank)]),
    markLine: {
      silent: true, symbol: 'none', lineStyle: { color: COLOURS.ink, type: 'dotted' },
      label: { formatter: 'q ≤ 0.05 →', position: 'end', align: 'left', distance: 2, color: COLOURS.ink },
      data: marksLimit ? [{ xAxis: lastSignificant.z }] : [],
    },
  };
  /** @type {echarts.LineSeriesOption} */
  const expected = {
    name: 'expected by chance', type: 'line', color: COLOURS.minus, showSymbol: steps.length < 3, lineStyle: { width: 2.5, type: [6, 4] },
    data: steps.map((group) => [group.z, height(group.byChance ?? 0)]),
  };

  new Plot('chance').show(() => ({
    grid: { left: 62, right: 16, top: 44, bottom: 40 },
    legend: { top: 0, right: 0, itemStyle: { opacity: 0 }, itemWidth: 26, selectedMode: false, textStyle: { color: COLOURS.muted } },
    tooltip: {
      ...textTooltip(({ dataIndex }) => {
        const { z, rank, byChance, q } = steps[dataIndex];
        return [`z ≥ ${fixed(z, 2)}`, `${whole(rank)} found`, ...(byChance === null ? [] : [`${fixed(byChance, 2)} expected by chance`, `q = ${probability(q)}`])];
      }),
      trigger: 'axis',
    },
    xAxis: { ...AXIS, type: 'value', name: 'z', nameGap: 24, scale: true, splitLine: { show: false } },
    yAxis: {
      ...AXIS, type: 'value', name: 'groups with at least this z', nameGap: 46, min: 0, max: ticks[ticks.length - 1],
      axisTick: { show: false, customValues: ticks },
      axisLabel: { ...AXIS.axisLabel, customValues: ticks, formatter: (/** @type {number} */ value) => whole(Math.round(10 ** value - 1)) },
    },
    series: tested ? [found, expected] : [found],
  }));
  byId('chance-caption').textContent = tested
    ? 'How many groups reach each z in the real table, and on average in a shuffled one. The gap is what chance does not explain.'
    : 'How many groups reach each z. What chance would give is known only after a screen with shuffles.';
}
