/** @fileoverview A set of members with its views: drawings, table, grid and cliffs. */

function viewsOf(cluster) {
  const positions = cluster?.positions?.length ?? 0;
  return [
    {name: 'members', label: 'Members', build: tilesView},
    {name: 'table', label: positions ? 'R-groups' : 'Table', build: tableView},
    positions > 1 && {name: 'grid', label: 'Grid', build: gridView},
    cluster?.cliffs && {name: 'cliffs', label: 'Cliffs', build: cliffsView},
  ].filter(Boolean);
}

function arranged(members, state) {
  const kept = members.filter(passes(state));
  const column = state.columns.find((it) => it.key === state.sort);
  if (column) {
    return sortedBy(kept, column.of, state.descending);
  }
  return state.cluster ? kept : kept.sort((a, b) => (b.merit ?? -1) - (a.merit ?? -1));
}

/**
 * @param {string} what names the file that is saved
 * @param {!Array<?>} members
 * @param {?} cluster the one that they all belong to, or null
 * @return {!Element}
 */
function explorer(what, members, cluster) {
  const columns = columnsOf(members);
  const state = {cluster, columns, sort: '', descending: false, filters: [], render, sortBy};
  const views = viewsOf(cluster);
  let view = views[0];
  let shown = members;

  const tabs = views.map((it) => button(it.label, () => {
    view = it;
    render();
  }, {name: it.name}));
  const sorting = sortControls(state);
  const status = el('output', {});
  const body = el('div', {class: 'body'});

  function sortBy(key) {
    const bestIsHigh = key === 'value' && !page.assay.lowerIsBetter && !page.assay.classes;
    state.descending = key === state.sort ? !state.descending : bestIsHigh;
    state.sort = key;
    render();
  }

  function render() {
    const focused = body.contains(document.activeElement) && document.activeElement.getAttribute('name');
    const scrolled = find('.scroller', body)?.scrollLeft ?? 0;
    shown = arranged(members, state);
    tabs.forEach((tab, i) => tab.setAttribute('aria-pressed', views[i] === view));
    sorting.update();
    status.textContent = `${shown.length.toLocaleString('en')} of ${counted(members.length, page.noun)}`;
    body.replaceChildren(...view.build(shown, state).filter(Boolean));
    if (focused) {
      find('.scroller', body)?.scrollTo(scrolled, 0);
      find(`[name="${focused}"]`, body)?.focus();
    }
  }

  const element = el(
      'div', {class: 'explorer'},
      el('div', {class: 'controls tabs'}, el('span', {role: 'group', 'aria-label': 'View'}, tabs), status,
         page.assay && legend(),
         button('Select these', () => select(shown, true), {name: 'select'}),
         button('Unselect', () => select(shown, false), {name: 'unselect'}),
         button('Save as CSV', () => saveCsv(what, shown, columns), {name: 'save'})),
      el('div', {class: 'controls arrange'}, sorting.element, filterControls(state)), body);
  render();
  return element;
}
