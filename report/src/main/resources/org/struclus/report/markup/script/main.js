/** @fileoverview Opens the view that the address names, so that links and the Back button work. */

// A cluster keeps its tab, order and filters while the reader looks at a few others.
const REMEMBERED_VIEWS = 5;
const openedViews = new Map();

// Where a view leads back to: the overview's address, and the link there that gets the focus.
let lastOverview = '#overview';
let lastLink = null;

function copyButton(code) {
  const copy = button('Copy SMARTS', async () => {
    window.getSelection().selectAllChildren(code);
    try {
      await navigator.clipboard.writeText(code.textContent);
      copy.textContent = 'Copied';
    } catch (forbidden) {
      copy.textContent = 'Press Ctrl+C';
    }
  });
  return copy;
}

function title(...parts) {
  return el('h1', {tabindex: -1}, parts);
}

/** Links to the clusters before and after this one, in the overview's present order. */
function neighbours(row) {
  const rows = shownClusters();
  const place = rows.indexOf(row);
  const link = (other, label) => place >= 0 && other && el('a', {href: '#' + other.id}, label);
  return el('p', {class: 'steps'}, link(rows[place - 1], '← Previous'), link(rows[place + 1], 'Next →'));
}

function clusterHeader(cluster) {
  const row = document.getElementById('cluster-' + cluster.id);
  const size = el('p', {class: 'size'}, counted(cluster.size, 'member'));
  if (!row) {
    return el('header', {}, el('div', {}, title(cluster.id === NOISE ? 'Noise' : 'Cluster ' + cluster.id), size));
  }
  const cores = find('.cores', row).cloneNode(true);
  findAll('.smarts', cores).forEach((code) => code.before(copyButton(code)));
  const median = find('.median', row)?.cloneNode(true);
  const facts = el(
      'div', {}, title(el('span', {}, `Cluster ${cluster.id} `), el('bdi', {}, clusterValue(row, 'name'))), size,
      median && el('p', {class: 'spread'}, el('bdi', {}, `Median ${page.assay.property}`), [...median.childNodes]),
      page.assay && el('p', {}, `Rank ${row.dataset.rank}. ${find('.verdict', row).textContent}`),
      neighbours(row));
  return el('header', {}, facts, cores);
}

function shortfall(cluster) {
  const remedy = cluster.id === NOISE ? 'raise --max-molecules, or noiseSample in Cypher' :
                                        `make the report with --cluster-ids ${cluster.id} (clusterIds in Cypher)`;
  const {drawn, size, members} = cluster;
  const which = page.assay && drawn > 0 ? ', the most active' : '';
  return drawn < size &&
      note(`Of the ${counted(size, 'member')}, this page lists ${members.length.toLocaleString('en')} and shows ${
          drawn > 0 ? drawn.toLocaleString('en') : 'none'} in full${which}. For all of them, ${remedy}.`);
}

function clusterView(cluster) {
  const name = cluster.id === NOISE ? 'noise' : 'cluster-' + cluster.id;
  const view = openedViews.get(cluster) ?? explorer(name, cluster.members, cluster);
  openedViews.delete(cluster);
  openedViews.set(cluster, view);
  if (openedViews.size > REMEMBERED_VIEWS) {
    openedViews.delete(openedViews.keys().next().value);
  }
  return [clusterHeader(cluster), shortfall(cluster), view];
}

/** Returns the parts of the view at an address, or null for the overview. */
function viewAt(hash) {
  const list = (what, heading, members, remark) =>
      [el('header', {}, title(heading)), remark && note(remark), explorer(what, members, null)];
  const id = hash === '#noise' ? NOISE : Number(/^#cluster-(\d+)$/.exec(hash)?.[1]);
  if (!Number.isNaN(id)) {
    return clusters.has(id) ? clusterView(clusters.get(id)) : [title(`Cluster ${id} is not on this page`)];
  }
  const text = find('#search').value.trim();
  switch (hash) {
    case '#all':
      return list('all', `All ${page.noun}s`, everyMember, find('#left-out')?.textContent);
    case '#selection':
      return list('selection', 'Selection', [...selection], selection.size === 0 && `Tick ${page.noun}s in any view to collect them here.`);
    case '#found-all':
      return list('found', `Found for “${text}”`, membersCalled(text), '');
    default:
      return patchList(hash);
  }
}

function route() {
  const hash = window.location.hash;
  const parts = viewAt(hash);
  const searching = document.activeElement === find('#search');
  find('#overview').hidden = Boolean(parts);
  find('#view').hidden = !parts;
  find('#view').replaceChildren(...(parts ?? []).filter(Boolean));
  select([], true);
  window.scrollTo(0, 0);
  if (parts) {
    const fromMap = lastLink?.hash === hash && lastLink.closest('#map');
    lastLink = fromMap ? lastLink : document.getElementById(hash.slice(1))?.querySelector('.name');
    find('#view h1').focus({preventScroll: true});
  } else {
    openOverview(hash, !searching);
  }
}

function openOverview(hash, takeFocus) {
  const patch = patchAt.get(hash) ?? patchAt.get('#overview');
  const inMap = patch && showPatch(patch);
  lastOverview = '#' + (patch?.address ?? 'overview');
  if (hash === '#clusters') {
    goToTable();
  } else if (takeFocus) {
    (inMap ?? lastLink)?.focus();
  }
  lastLink = null;
}

/** Leaves a view, or goes up in the map. */
function goBack() {
  if (find('#overview').hidden) {
    window.location.hash = lastOverview;
  } else if (presentPatch?.above) {
    window.location.hash = presentPatch.above.address;
  }
}

/** A search hides the map, so a link to the map ends it. */
function endSearch() {
  find('#search').value = '';
  searchClusters();
}

function start() {
  readData();
  prepareOverview();
  if (find('#map')) {
    prepareMap();
    // By the time the address has changed, the link has lost the focus.
    find('#map').addEventListener('click', (event) => {
      lastLink = event.target.closest('a');
    });
    find('#bar [href="#overview"]').addEventListener('click', () => {
      lastLink = null;
      endSearch();
      window.scrollTo(0, 0);
    });
    // A click on the address that is open already changes no hash.
    find('#bar [href="#clusters"]').addEventListener('click', () => setTimeout(goToTable));
  }
  find('#search').addEventListener('input', () => {
    if (find('#overview').hidden) {
      window.history.pushState(null, '', '#overview');
      route();
    }
    window.scrollTo(0, 0);
    searchClusters();
  });
  document.addEventListener('keydown', (event) => {
    if (event.target.matches('input[type=search], select') || event.ctrlKey || event.metaKey) {
      return;
    }
    if (event.key === '/') {
      event.preventDefault();
      find('#search').focus();
    } else if (event.key === 'Escape') {
      goBack();
    }
  });
  window.addEventListener('hashchange', route);
  route();
}

document.documentElement.classList.add('scripted');
document.addEventListener('DOMContentLoaded', start);
