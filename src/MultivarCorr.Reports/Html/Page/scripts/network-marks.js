// How the network's variables, hubs and lines look, and the key to them.

/** Sign shows in the line's pattern as well as its colour. @param {boolean} plus */
function signLine(plus) {
  return plus ? { color: COLOURS.plus } : { color: COLOURS.minus, type: [6, 4] };
}

/** @param {Variable} variable @param {number} fontSize @param {boolean} isRequired */
function variableNode(variable, fontSize, isRequired) {
  return {
    // The label is the mark: a stretched symbol would have an uneven outline.
    symbol: 'rect',
    symbolSize: [textWidth(variable.short, fontSize), fontSize],
    itemStyle: { color: 'transparent' },
    label: {
      show: true, fontSize, padding: [6, 8, 5], borderRadius: 12, borderWidth: 1.2, borderColor: COLOURS.variable,
      color: isRequired ? '#fff' : COLOURS.ink,
      backgroundColor: isRequired ? '#00694d' : '#e3f5ef',
      // A string would be read as a template.
      formatter: () => variable.short,
    },
  };
}

/** @param {Group} group @param {number} size @param {boolean} isChosen */
function hubNode(group, size, isChosen) {
  const filled = isSignificant(group);
  return {
    symbol: 'circle',
    symbolSize: size,
    itemStyle: { color: filled ? COLOURS.ink : '#fff', borderColor: isChosen ? '#e69f00' : COLOURS.muted, borderWidth: isChosen ? 3.5 : 1 },
    label: { show: group.rank < 1000, fontSize: group.rank < 100 ? 10 : 8, color: filled ? '#fff' : COLOURS.ink, formatter: () => String(group.rank) },
  };
}

/** Drawn in the plot, so that a saved one has it. @param {Group[]} groups @returns {echarts.GraphicComponentOption[]} */
function networkKey(groups) {
  const line = (/** @type {boolean} */ plus) => (
    { type: 'line', shape: { x1: -8, y1: 0, x2: 18, y2: 0 }, style: { stroke: signLine(plus).color, lineDash: signLine(plus).type, lineWidth: 2 } });
  const hub = (/** @type {string} */ fill) => ({ type: 'circle', shape: { cx: 11, cy: 0, r: 6 }, style: { fill, stroke: COLOURS.muted } });
  const items = [
    groups.some(isSignificant)
      ? { mark: hub(COLOURS.ink), text: 'group, q ≤ 0.05' }
      : { mark: hub('#fff'), text: groups[0]?.q === null ? 'group' : 'group, q > 0.05' },
    { mark: line(true), text: '+ member' },
    { mark: line(false), text: '− member' },
  ];
  let x = 0;
  const children = items.flatMap(({ mark, text }) => {
    const start = x;
    x += textWidth(text, 12) + 46;
    return [{ ...mark, x: start }, { type: 'text', x: start + 23, style: { text, fill: COLOURS.muted, font: `12px ${PLOT_FONT}`, verticalAlign: 'middle' } }];
  });
  return groups.length === 0 ? [] : [/** @type {echarts.GraphicComponentOption} */ ({ type: 'group', left: 2, bottom: 4, silent: true, children })];
}
