/** @fileoverview The map of the tree of cores. The table below it keeps to the present core. */

const MOLECULES_ON_THE_STAGE = 12;

let presentPatch = null;

function mapLegend() {
  if (!coreMap.byRate) {
    return legend('Median ' + page.assay.property);
  }
  const scale = legend('Actives', '0%', '100%');
  find('.ramp', scale).append('25%');
  return scale;
}

function prepareMap() {
  readMap();
  const card = el('div', {id: 'peek', 'aria-hidden': true, hidden: ''});
  find('#map').append(
      el('div', {class: 'controls'}, el('nav', {id: 'trail', 'aria-label': 'Path in the map'}), page.assay && mapLegend()),
      el('div', {id: 'stage'}), el('aside', {id: 'panel'}), card);
  window.addEventListener('scroll', endPeek);
}

function trail(patch) {
  return el('ol', {}, pathTo(patch).map((step) => el(
      'li', {},
      step === patch ? el('b', {tabindex: -1, 'aria-current': 'location'}, patchName(step)) :
                       el('a', {href: '#' + step.address}, patchName(step)))));
}

/** At the bottom of the tree, the molecules take the place of the map. */
function firstMolecules(patch) {
  const members = membersIn(patch).sort((a, b) => isDrawn(b) - isDrawn(a) || (b.merit ?? -1) - (a.merit ?? -1));
  const first = members.slice(0, MOLECULES_ON_THE_STAGE);
  return [
    el('div', {class: 'tiles'}, first.map((member) => tile(member, clusterLink(member.cluster)))),
    el('small', {class: 'more'},
       first.some((member) => isDrawn(member) && member.cluster.cores) && 'The highlight marks the core of each one’s cluster. ',
       first.length < members.length && el('a', {href: `#${patch.address}-list`}, `List all ${members.length.toLocaleString('en')}`)),
    !members.some(isDrawn) && note(`This page shows none of these ${page.noun}s in full. For more, raise --max-molecules (in Cypher, maxMolecules).`),
  ].filter(Boolean);
}

/** Shows a patch, and returns what should get the focus unless it was shown already. */
function showPatch(patch) {
  const before = presentPatch;
  if (patch === before) {
    return null;
  }
  presentPatch = patch;
  const rows = patch.above ? clustersIn(patch) : clusterRows;
  const stage = find('#stage');
  endPeek();
  document.body.classList.toggle('descended', Boolean(patch.above));
  find('#trail').replaceChildren(trail(patch));
  find('#panel').replaceChildren(...panel(patch, rows));
  stage.classList.toggle('bottom', patch.parts.length === 0);
  stage.replaceChildren(
      ...(patch.parts.length > 0 ? treemap(patch, stage.clientWidth || 2, stage.clientHeight || 1) : firstMolecules(patch)));
  keepToClusters(patch.above ? new Set(rows) : null);
  const left = pathTo(before).find((step) => step.above === patch);
  return before && (left ? find(`[href="#${left.address}"]`, stage) : find('#trail b'));
}

/** Returns the heading and the remark for the list of a patch's molecules. */
function patchListHeader(patch, held) {
  const back = el('p', {class: 'steps'}, el('a', {href: '#' + patch.address}, '← Back to the map'));
  const core = pathTo(patch).reverse().find((step) => step.kind === 'core');
  const name = core && core !== patch ? `${patchName(core)}: ${patchName(patch).toLowerCase()}` : patchName(patch);
  return [
    el('header', {},
       el('div', {}, title(el('bdi', {}, name)), el('p', {class: 'size'}, counted(patch.size, page.noun)), back),
       core && el('figure', {class: 'representative'}, patchPicture(core))),
    held < patch.size && note(`This page lists ${held.toLocaleString('en')} of them. For more, raise maxNames in Cypher.`),
  ];
}

/** Returns the parts of the view that lists a patch's molecules, if the address names one. */
function patchList(hash) {
  const patch = hash.endsWith('-list') && patchAt.get(hash.slice(0, -'-list'.length));
  if (!patch) {
    return null;
  }
  const members = membersIn(patch);
  return [...patchListHeader(patch, members.length), explorer(patch.address, members, null)];
}
