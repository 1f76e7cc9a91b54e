// The samples behind a finding, as ranks on parallel axes.

/** Cividis: its lightness rises steadily, so any colour vision can order it. */
const SAMPLE_COLOURS = ['#00204d', '#31446b', '#666970', '#958f78', '#cbba69', '#e0c82e'];

/**
 * @typedef {object} PlottedSample
 * @property {string} name
 * @property {(number | null)[]} ranks Per member.
 * @property {(number | null)[]} shares The same, from 0 to 1.
 * @property {(number | null)[]} turned The shares, reversed for a minus member.
 * @property {string} colour By how far along the trend it lies.
 */

/** @param {Samples} samples @param {Finding} finding @returns {PlottedSample[]} */
function plottedSamples(samples, finding) {
  const scales = finding.members.map((member) => {
    const known = samples.ranks[member.place].filter((rank) => rank !== null);
    const [least, most] = [Math.min(...known), Math.max(...known)];
    return (/** @type {number} */ rank) => (most > least ? (rank - least) / (most - least) : 0.5);
  });
  return samples.names.map((name, row) => {
    const ranks = finding.members.map((member) => samples.ranks[member.place][row]);
    const shares = ranks.map((rank, k) => (rank === null ? null : scales[k](rank)));
    const turned = shares.map((share, k) => (share === null || isPlus(finding, k) ? share : 1 - share));
    const known = turned.filter((share) => share !== null);
    const along = Math.min(Math.max((sum(known) / (known.length || 1) - 0.1) / 0.8, 0), 1);
    return { name, ranks, shares, turned, colour: /** @type {string} */ (echarts.color.lerp(along, SAMPLE_COLOURS)) };
  });
}

/** The samples that have all these members, gathered where they coincide in them. @param {PlottedSample[]} samples @param {number[]} members */
function stackSamples(samples, members) {
  /** @type {Map<string, PlottedSample[]>} */
  const stacks = new Map();
  for (const sample of samples) {
    const ranks = members.map((k) => sample.ranks[k]);
    if (!ranks.includes(null)) stacks.set(ranks.join(), [...stacks.get(ranks.join()) ?? [], sample]);
  }
  return [...stacks.values()];
}

/** @param {PlottedSample[]} stack @param {Finding} finding */
function describeStack(stack, finding) {
  const namesListed = 12;
  return stack.length === 1
    ? [stack[0].name, ...stack[0].ranks.map((rank, k) => `${finding.members[k].short}: ${rank === null ? 'missing' : `rank ${whole(rank)}`}`)]
    : [counted(stack.length, 'tied sample'), stack.slice(0, namesListed).map((sample) => sample.name).join(', ') + (stack.length > namesListed ? ' …' : '')];
}

/** Returns the caption. @param {Plot} plot @param {PlottedSample[]} samples @param {Finding} finding */
function showParallelAxes(plot, samples, finding) {
  const names = signedNames(finding);
  const lines = stackSamples(samples, [...names.keys()]);
  const isCrowded = lines.length > 150;
  const longestName = Math.max(...names.map((name) => textWidth(name, 12)));
  plot.show((width) => {
    // The axes stand side by side if their names fit, and else lie one above another.
    const standing = (longestName + 10) * names.length < width;
    const side = Math.max(longestName / 2 + 4, 34);
    const nameRoom = Math.min(longestName, width * 0.45);
    plot.element.style.height = `${standing ? 330 : Math.max(330, 40 * names.length)}px`;
    return {
      tooltip: textTooltip((item) => describeStack(lines[item.dataIndex], finding)),
      parallel: standing
        ? { left: side, right: side, top: 36, bottom: 12 }
        : { layout: 'vertical', left: nameRoom + 24, right: 18, top: 20, bottom: 26 },
      parallelAxis: names.map((name, k) => ({
        dim: k, name: standing ? name : nameLines(name, nameRoom + 1).join('\n'), type: 'value', min: -0.06, max: 1.06, interval: 1.12,
        nameGap: 16, nameLocation: standing ? 'end' : 'start',
        nameTextStyle: { color: COLOURS.ink, fontSize: 12, align: standing ? 'center' : 'right' },
        axisLine: { lineStyle: { color: isPlus(finding, k) ? COLOURS.plus : COLOURS.minus, width: 2 } },
        axisTick: { show: false },
        axisLabel: {
          color: COLOURS.muted, fontSize: 11, textBorderColor: '#fff', textBorderWidth: 3,
          formatter: (/** @type {number} */ end) => ((end > 0.5) === isPlus(finding, k) ? 'high' : 'low'),
        },
      })),
      series: [{
        type: 'parallel', progressive: 0,
        lineStyle: { opacity: isCrowded ? 0.45 : 0.75 },
        emphasis: { lineStyle: { opacity: 1 } },
        data: lines.map((stack) => ({
          value: /** @type {number[]} */ (stack[0].turned),
          lineStyle: { color: stack[0].colour, width: (isCrowded ? 0.8 : 1.3) * Math.sqrt(stack.length) },
        })),
      }],
    };
  });
  const missing = samples.length - sum(lines.map((stack) => stack.length));
  return 'One line per sample, through its rank in each member; a thick one holds several. The axis of a minus member is reversed, '
    + `so two lines that neither cross nor meet follow the trend.${missing > 0 ? ` Left out for a missing value: ${counted(missing, 'sample')}.` : ''}`;
}
