/** @fileoverview The groups of one position against those of another. A gap was never made. */

const MOST_GRID_ROWS = 150;
const MOST_GRID_COLUMNS = 60;

/** Returns the groups at a position with their counts, the commonest first. */
function groupsAt(members, position) {
  return tally(members.map((member) => groupAt(member, position)));
}

/** Returns the two positions with the most groups that occur more than once, or else at all. */
function busiestPositions(members, positions) {
  const score = (position) => {
    const groups = groupsAt(members, position);
    return groups.filter(([, count]) => count > 1).length + groups.length / members.length;
  };
  const scores = new Map(positions.map((position) => [position, score(position)]));
  return [...positions].sort((a, b) => scores.get(b) - scores.get(a)).slice(0, 2);
}

/** Starts with the commonest core alone, unless that would leave out most members. */
function startGrid(state) {
  const {members, positions} = state.cluster;
  const main = members.filter((member) => member.row[0] === 0);
  const alone = 2 * main.length >= members.length &&
      positions.filter((position) => groupAt(main[0], position) >= 0).length > 1;
  state.core = alone ? '0' : '';
  state.grid = busiestPositions(alone ? main : members, positions);
}

function gridCell(members, madeButFiltered, show) {
  if (!members) {
    return madeButFiltered ? el('td', {class: 'filtered', title: 'Made, but filtered out'}, '·') :
                             el('td', {class: 'gap', title: 'Not made'});
  }
  // A cluster's members are stored with the best first.
  const best = members.reduce((a, b) => b.index < a.index ? b : a);
  const label = page.assay ? rounded(best.value) || 'no value' : 'made';
  const open = button(
      [el('bdi', {}, label), members.length > 1 && el('small', {}, `n = ${members.length}`)],
      () => show(members), {title: members.slice(0, 10).map((it) => it.id).join(', ')});
  return el('td', {class: 'made'}, coloured(open, best.merit));
}

function gridView(members, state) {
  const {cluster} = state;
  if (!state.grid) {
    startGrid(state);
  }
  const [down, across] = state.grid;
  const place = (member) => [groupAt(member, down), groupAt(member, across)].join();
  const ofCore = (member) => state.core === '' || member.row[0] === Number(state.core);
  const placed = members.filter((it) => ofCore(it) && groupAt(it, down) >= 0 && groupAt(it, across) >= 0);
  const made = new Set(cluster.members.filter(ofCore).map(place));
  const cells = new Map(placed.map((member) => [place(member), []]));
  placed.forEach((member) => cells.get(place(member)).push(member));

  const [allRows, allColumns] = state.grid.map((at) => groupsAt(placed, at).map(([group]) => group));
  const rows = allRows.slice(0, MOST_GRID_ROWS);
  const columns = allColumns.slice(0, MOST_GRID_COLUMNS);
  const picked = el('div', {class: 'tiles picked', tabindex: -1});
  const show = (some) => {
    picked.replaceChildren(...some.slice(0, TILES_ON_A_PAGE).map((member) => tile(member)));
    picked.focus();
  };
  const heading = (group, scope) => el('th', {scope}, groupPicture(cluster, group));
  const line = (row) => el(
      'tr', {}, heading(row, 'row'),
      columns.map((column) => [row, column].join()).map((at) => gridCell(cells.get(at), made.has(at), show)));
  const table = el(
      'table', {class: 'grid'},
      el('thead', {}, el('tr', {}, el('td', {}, `${down} ↓  ${across} →`), columns.map((it) => heading(it, 'col')))),
      el('tbody', {}, rows.map(line)));
  const remarks = [
    page.assay && 'A cell shows its best member.',
    cluster.drawn < cluster.size ? 'A gap is not among the members on this page.' : 'A gap was never made, or is in another cluster.',
    placed.length < members.length && `Without this core or these positions: ${counted(members.length - placed.length, 'member')}.`,
    (rows.length < allRows.length || columns.length < allColumns.length) &&
        `Only the commonest ${rows.length} × ${columns.length} of ${allRows.length} × ${allColumns.length} groups fit; a filter finds the others.`,
  ];
  return [
    gridControls(state, remarks.filter(Boolean).join(' ')),
    el('div', {class: 'beside'}, coreKey(placed, cluster), scroller(table)),
    picked,
  ];
}

function gridControls(state, remark) {
  const {positions, cores} = state.cluster;
  const axis = (label, i) => choice(
      label, label.toLowerCase(), positions.map((it) => [it, it]), state.grid[i], (position) => {
        if (position === state.grid[1 - i]) {
          state.grid.reverse();
        }
        state.grid[i] = position;
        state.render();
      });
  const options = [['', 'all'], ...cores.map((unused, core) => [core, coreName(core)])];
  const coreChoice = choice('Core', 'core', options, state.core, (core) => {
    state.core = core;
    state.render();
  });
  return el(
      'div', {class: 'controls'}, axis('Rows', 0), axis('Columns', 1), cores.length > 1 && coreChoice,
      el('small', {}, remark));
}
