// The report of a screen: the filters drive the table, the network and the list of variables.

/** @param {ReportContent} report */
function showScreen(report) {
  if (report.groups.length === 0) {
    byId('findings').hidden = true;
    byId('no-groups').hidden = false;
    return;
  }

  const filters = new GroupFilters(report, refresh);
  const toggle = (/** @type {Variable} */ variable) => filters.toggle(variable);
  const species = new SpeciesList(filters.required, toggle);
  const network = new NetworkView(filters.required, toggle, (group) => table.choose(group));
  const detail = new DetailView(report);
  const table = new PagedTable(groupColumns(report), 'group', (/** @type {Group} */ group) => {
    detail.show(`Group ${whole(group.rank)}`, group, groupFigures(group));
    network.mark(group);
  });
  if (IS_NARROW || report.groups[0].members.length > 4) fieldById('network-size').value = '10';
  byId('network-size').addEventListener('change', () => showOverview(filters.apply()));
  showChance(report);
  refresh();

  function refresh() {
    const groups = filters.apply();
    showOverview(groups);
    table.show(groups);
    if (groups.length > 0 && !groups.some((group) => group === table.chosen)) table.choose(groups[0]);
  }

  /** Pictures only what beats chance, if anything does. @param {Group[]} groups */
  function showOverview(groups) {
    const significant = groups.filter(isSignificant);
    const pool = significant.length > 0 ? significant : groups;
    const leading = pool.slice(0, Number(fieldById('network-size').value));
    const limit = 'q\u00a0≤\u00a00.05';
    const description = counted(pool.length, filters.isActive ? 'filtered group' : 'group')
      + (significant.length > 0 ? ` with ${limit}` : report.tested ? `, none with ${limit}` : '');
    network.show(leading);
    species.show(pool, description);
    byId('species-title').textContent = significant.length > 0 ? 'In most significant groups' : 'In most groups';
    byId('network-caption').textContent = pool.length === 0 ? 'No group passes the filters.'
      : `The ${leading.length < pool.length ? `first ${leading.length} of ` : ''}${description}. Each numbered hub is one group; its members of one sign `
        + 'rise and fall together, against those of the other. Click a name to filter by it, again to undo, or a hub to choose its group.';
  }
}

/** @param {Group} group */
function groupFigures(group) {
  return {
    ι: fixed(group.iota, 3),
    δ: fixed(group.delta, 3),
    z: fixed(group.z, 2),
    'weakest link': fixed(group.link, 2),
    ...(group.byChance === null ? {} : { q: probability(group.q), 'p adjusted': probability(group.pAdjusted), 'by chance': fixed(group.byChance, 2) }),
    'p paper': probability(group.pPaper),
  };
}
