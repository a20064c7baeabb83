/** @fileoverview Members as a table. That of a cluster has its R-groups, drawn. */

const ROWS_ON_A_PAGE = 200;
const CORES_IN_THE_KEY = 40;

function coreName(core) {
  return 'Core ' + (core + 1);
}

/** The numbered cores of these members, the commonest first. */
function coreKey(members, cluster) {
  const counts = tally(members.map((member) => member.row[0] ?? -1));
  const figures = counts.slice(0, CORES_IN_THE_KEY).map(
      ([core, count]) => el(
          'figure', {}, corePicture(cluster, core),
          el('figcaption', {}, `${coreName(core)} · ${counted(count, 'member')}`)));
  const others = counts.length - figures.length;
  return el(
      'div', {class: 'core-key'}, figures,
      others > 0 && el('small', {}, `and ${counted(others, 'rarer core')}`));
}

/** Returns [number, count] for each number but -1, the commonest first. */
function tally(numbers) {
  const counts = new Map();
  numbers.filter((it) => it >= 0).forEach((it) => counts.set(it, (counts.get(it) ?? 0) + 1));
  return [...counts].sort((a, b) => b[1] - a[1] || a[0] - b[0]);
}

function cell(member, column) {
  const text = column.of(member);
  switch (column.key) {
    case 'id':
      return memberLabel(member);
    case 'cluster':
      return clusterLink(member.cluster);
    case 'value':
      return valueBadge(member);
    case 'core':
      return text && el('span', {title: text}, coreName(member.row[0]));
    default:
      return /^R\d/.test(column.key) ? groupPicture(member.cluster, groupAt(member, column.key)) :
                                       el('bdi', {}, rounded(text));
  }
}

function tableView(members, state) {
  const {cluster} = state;
  // R1 of one cluster has nothing to do with R1 of another.
  const hidden = cluster ? /^(name|smiles|cluster)$/ : /^(name|smiles|core|R\d+)$/;
  const columns = state.columns.filter(
      (it) => !hidden.test(it.key) && (it.key !== 'core' || cluster.cores.length > 1));
  const drawn = state.columns.some((it) => it.key === 'smiles' || it.key === 'core');
  const heading = (column) => el(
      'th', {scope: 'col', 'data-key': column.key},
      button(column.label, () => state.sortBy(column.key), {name: 'sort-' + column.key}));
  const row = (member) => el(
      'tr', {}, drawn && el('td', {class: 'structure'}, memberPicture(member)),
      columns.map((column) => el('td', {}, cell(member, column))));
  const body = el('tbody', {});
  const table = el(
      'table', {class: 'members'},
      el('thead', {}, el('tr', {}, drawn && el('th', {scope: 'col'}, 'Structure'), columns.map(heading))),
      body);
  markSorted(table, state.sort, state.descending);
  const more = paged(body, members, row, ROWS_ON_A_PAGE);
  return [el('div', {class: 'beside'}, cluster?.cores && coreKey(members, cluster), scroller(table)), more];
}

/** A wide table scrolls under its headings, also by the arrow keys. */
function scroller(table) {
  return el('div', {class: 'scroller', tabindex: 0, role: 'region', 'aria-label': 'Table'}, table);
}
