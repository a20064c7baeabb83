/** @fileoverview Sorts and searches the table of clusters, whose rows are in the markup. */

const MOST_FOUND = 12;

let clusterRows = [];
// Those of the map's present core, or null for all.
let rowsOfCore = null;

function ringsOf(row) {
  return row.dataset.rings.split('|').filter(Boolean);
}

function clusterValue(row, key) {
  return key === 'name' ? find('.name', row).textContent : row.dataset[key] ?? '';
}

function sortClusters(heading) {
  const {key, order} = heading.dataset;
  const present = heading.getAttribute('aria-sort');
  const descending = present ? present === 'ascending' : order === 'descending';
  const byId = sortedBy(clusterRows, (row) => row.dataset.id, false);
  find('#clusters tbody').append(...sortedBy(byId, (row) => clusterValue(row, key), descending));
  markSorted(find('#clusters'), key, descending);
}

/** SMILES and SMARTS are compared by case, since c is not C. */
function describes(row, text) {
  const words = [clusterValue(row, 'name'), ...ringsOf(row)];
  return words.some((word) => word.toLowerCase().includes(text.toLowerCase())) ||
      findAll('.smarts', row).some((it) => it.textContent.includes(text) || it.dataset.smiles.includes(text));
}

function showFound(members, text) {
  const exact = (member) => [member.id, member.name].some((it) => it.toLowerCase() === text.toLowerCase());
  const first = [...members.filter(exact), ...members.filter((it) => !exact(it))].slice(0, MOST_FOUND);
  const section = find('#found');
  section.hidden = members.length === 0;
  section.replaceChildren(
      el('h2', {}, counted(members.length, page.noun) + ' found ', el('a', {href: '#found-all'}, 'Open, sort and save')),
      el('div', {class: 'tiles'}, first.map((member) => tile(member, clusterLink(member.cluster)))));
}

function searchClusters() {
  const text = find('#search').value.trim();
  const ring = find('[name=ring]')?.value;
  const number = /^#(\d+)$/.exec(text)?.[1];
  const members = text ? membersCalled(text) : [];
  const holders = new Set(members.map((member) => String(member.cluster.id)));
  for (const row of clusterRows) {
    const {id} = row.dataset;
    const found = text ? holders.has(id) || (number ? id === number : describes(row, text)) : rowsOfCore?.has(row) ?? true;
    row.hidden = !found || Boolean(ring && !ringsOf(row).includes(ring));
  }
  document.body.classList.toggle('searching', Boolean(text));
  showFound(members, text);
  const shown = clusterRows.filter((row) => !row.hidden).length;
  find('#status').textContent = `${shown.toLocaleString('en')} of ${counted(clusterRows.length, 'cluster')}` +
      (rowsOfCore && !text ? ': those in this part of the map' : '');
}

function keepToClusters(rows) {
  rowsOfCore = rows;
  searchClusters();
}

function goToTable() {
  find('#status').scrollIntoView();
  find('#clusters th button').focus({preventScroll: true});
}

function shownClusters() {
  return findAll('#clusters tbody tr:not([hidden])');
}

function saveClusters() {
  const keys = findAll('#clusters th').map((it) => it.dataset.key).filter((key) => key !== 'core');
  const labels = new Map([['id', 'clusterId'], ['rate', 'hitRate']]);
  saveCsv('clusters', shownClusters(), [
    ...keys.map((key) => ({label: labels.get(key) ?? key, of: (row) => clusterValue(row, key)})),
    {label: 'smiles', of: (row) => find('.smarts', row)?.dataset.smiles ?? ''},
    {label: 'smarts', of: (row) => find('.smarts', row)?.textContent ?? ''},
  ]);
}

function selectMembers() {
  select(shownClusters().flatMap((row) => clusters.get(Number(row.dataset.id)).members), true);
}

function ringChoice() {
  const counts = new Map();
  clusterRows.flatMap(ringsOf).forEach((ring) => counts.set(ring, (counts.get(ring) ?? 0) + 1));
  // "1,3-thiazole" is looked for under T.
  const stem = (ring) => ring.replace(/^[^a-z]+/, '');
  const rings = [...counts.keys()].sort((a, b) => WORDS.compare(stem(a), stem(b)));
  const options = [['', 'any'], ...rings.map((ring) => [ring, `${ring} (${counts.get(ring)})`])];
  return counts.size > 0 && choice('Ring system in the core', 'ring', options, '', searchClusters);
}

function prepareOverview() {
  clusterRows = findAll('#clusters tbody tr');
  for (const heading of findAll('#clusters th')) {
    heading.replaceChildren(button(heading.textContent, () => sortClusters(heading)));
  }
  markSorted(find('#clusters'), page.assay ? 'rank' : 'size', !page.assay);
  find('#clusters').before(
      el('section', {id: 'found'}),
      el('div', {class: 'controls tabs'}, ringChoice(), el('output', {id: 'status'}),
         button('Select their members', selectMembers, {name: 'select-members'}),
         button('Save clusters as CSV', saveClusters, {name: 'save-clusters'})));
  find('#clusters tbody').addEventListener('click', (event) => {
    const row = event.target.closest('tr');
    if (row && String(window.getSelection()) === '') {
      window.location.hash = row.id;
    }
  });
  searchClusters();
}
