// The network: each group is one hub, joined to its members by lines that show their signs.

const NETWORK_KEY_HEIGHT = 30;

class NetworkView {
  #plot = new Plot('network');
  /** @type {Variable[]} */
  #variables = [];
  /** @type {Group[]} */
  #groups = [];
  /** Variables first, then groups. @type {Box[]} */
  #boxes = [];
  /** @type {Group | undefined} */
  #chosen;
  #focus = -1;

  /** @param {Set<Variable>} required @param {(variable: Variable) => void} onVariable @param {(group: Group) => void} onGroup */
  constructor(required, onVariable, onGroup) {
    this.required = required;
    this.onVariable = onVariable;
    this.onGroup = onGroup;
    this.#plot.chart.on('click', { dataType: 'node' }, (item) => this.#activate(item.dataIndex));
    this.#plot.element.addEventListener('keydown', (event) => this.#onKey(event));
    this.#plot.element.addEventListener('blur', () => this.#moveFocus(-1));
  }

  /** @param {Group[]} groups */
  show(groups) {
    this.#groups = groups;
    this.#variables = [...new Set(groups.flatMap((group) => group.members))];
    this.#focus = -1;
    this.#plot.show((width) => this.#design(width));
  }

  /** @param {Group} group */
  mark(group) {
    const wasShown = this.#groups.some((shown) => shown === this.#chosen || shown === group);
    this.#chosen = group;
    if (wasShown) this.#plot.chart.setOption({ series: [this.#series()] });
  }

  /** @param {number} width @returns {echarts.EChartsOption} */
  #design(width) {
    const fontSize = this.#fontSize(width);
    const hub = this.#hubSize(width) + 12;
    this.#boxes = [
      ...this.#variables.map((variable) => ({ x: 0, y: 0, width: Math.max(textWidth(variable.short, fontSize), 20) + 22, height: fontSize + 24 })),
      ...this.#groups.map(() => ({ x: 0, y: 0, width: hub, height: hub })),
    ];

    // The plot grows until its nodes cover about a quarter of it.
    const height = Math.round(Math.min(Math.max((4 * sum(this.#boxes.map((box) => box.width * box.height))) / width, 520), 1400));
    this.#plot.element.style.height = `${height}px`;
    layOutNetwork(this.#boxes, this.#links().map((link) => [link.source, link.target]), width, height - NETWORK_KEY_HEIGHT);
    return { tooltip: textTooltip((item) => this.#describe(item.dataIndex)), graphic: networkKey(this.#groups), series: [this.#series()] };
  }

  /** @param {number} width */
  #fontSize(width) {
    return width < 600 || this.#variables.length > 40 ? 11 : 13;
  }

  /** @param {number} width */
  #hubSize(width) {
    return width < 600 ? 17 : 20;
  }

  #links() {
    return this.#groups.flatMap((group, g) => group.members.map((member, k) => (
      { source: this.#variables.length + g, target: this.#variables.indexOf(member), plus: isPlus(group, k), chosen: group === this.#chosen })));
  }

  /** @returns {echarts.GraphSeriesOption} */
  #series() {
    const { clientWidth: width, clientHeight: height } = this.#plot.element;
    const nodes = [
      ...this.#variables.map((variable) => variableNode(variable, this.#fontSize(width), this.required.has(variable))),
      ...this.#groups.map((group) => hubNode(group, this.#hubSize(width), group === this.#chosen)),
    ].map((node, i) => ({ ...node, x: this.#boxes[i].x, y: this.#boxes[i].y }));

    // The library fits the nodes to the plot; two unseen corners make that fit exact.
    const corners = [{ x: 0, y: 0, symbol: 'none' }, { x: width, y: height, symbol: 'none' }];
    return {
      type: 'graph', layout: 'none', left: 0, top: 0, right: 0, bottom: 0,
      emphasis: { focus: 'adjacency', scale: false },
      data: [...nodes, ...corners].map((node, i) => ({ ...node, id: `node ${i}` })),
      links: this.#links().map(({ source, target, plus, chosen }) => (
        { source, target, tooltip: { show: false }, lineStyle: { ...signLine(plus), width: chosen ? 3 : 1.4, opacity: chosen ? 1 : 0.55 } })),
    };
  }

  /** @param {number} node */
  #describe(node) {
    const group = this.#groups[node - this.#variables.length];
    if (!group) return [this.#variables[node].whole];
    const q = group.q === null ? '' : `, q = ${probability(group.q)}`;
    return [`Group ${whole(group.rank)}`, ...signedNames(group), `ι = ${fixed(group.iota, 3)}${q}`];
  }

  /** @param {number} node */
  #activate(node) {
    const variable = this.#variables[node];
    if (variable) this.onVariable(variable);
    else this.onGroup(this.#groups[node - this.#variables.length]);
  }

  /** @param {KeyboardEvent} event */
  #onKey(event) {
    const count = this.#boxes.length;
    const step = { ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1 }[event.key];
    if (step && count > 0) {
      event.preventDefault();
      this.#moveFocus((Math.max(this.#focus, step < 0 ? 0 : -1) + step + count) % count);
    } else if ((event.key === 'Enter' || event.key === ' ') && this.#focus >= 0) {
      event.preventDefault();
      const [node, variable] = [this.#focus, this.#variables[this.#focus]];
      this.#activate(node);
      this.#moveFocus(variable ? this.#variables.indexOf(variable) : node);
    }
  }

  /** @param {number} node -1 for none. */
  #moveFocus(node) {
    const { chart } = this.#plot;
    this.#focus = node;
    chart.dispatchAction({ type: 'downplay', seriesIndex: 0 });
    chart.dispatchAction(node < 0 ? { type: 'hideTip' } : { type: 'showTip', seriesIndex: 0, dataIndex: node });
    if (node >= 0) chart.dispatchAction({ type: 'highlight', seriesIndex: 0, dataIndex: node });
    byId('network-focus').textContent = node < 0 ? '' : this.#describe(node).join(', ');
  }
}
