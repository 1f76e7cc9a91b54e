// The panel of the chosen group or trend.

class DetailView {
  #trends = new Plot('trends');
  #samples = new Plot('samples');
  #view = fieldById('samples-view');
  /** @type {Finding | undefined} */
  #finding;

  /** @param {ReportContent} report */
  constructor(report) {
    this.report = report;
    this.#view.addEventListener('change', () => this.#showSamples());
    for (const id of ['samples', 'samples-view', 'samples-save']) byId(id).hidden = report.samples === null;
    this.#view.hidden ||= report.trends.length > 0 && report.variables.length > MOST_MEMBERS_IN_MATRIX;
  }

  /** @param {string} title @param {Finding} finding @param {Record<string, string>} figures */
  show(title, finding, figures) {
    this.#finding = finding;
    byId('detail-title').textContent = title;
    byId('detail-members').replaceChildren(...memberElements(finding, 'whole'));
    byId('detail-figures').replaceChildren(...Object.entries(figures).map(([name, value]) => make('div', {}, make('dt', {}, name), make('dd', {}, value))));
    showTrends(this.#trends, finding);
    this.#showSamples();
  }

  #showSamples() {
    const { samples, sampleCount } = this.report;
    if (!samples || !this.#finding) {
      byId('samples-caption').textContent = 'A saved result holds no samples. To plot them, give the table too: multivarcorr results FILE.json --data TABLE --out report.html';
      return;
    }
    const show = this.#view.value === 'scatter' ? showScatterMatrix : showParallelAxes;
    const subsample = samples.names.length < sampleCount
      ? ` Shown: ${whole(samples.names.length)} of the ${whole(sampleCount)} samples, spread evenly through the table. All numbers use every sample.` : '';
    byId('samples-caption').textContent = show(this.#samples, plottedSamples(samples, this.#finding), this.#finding)
      + ` Colour runs from one end of the trend to the other.${subsample}`;
  }
}
