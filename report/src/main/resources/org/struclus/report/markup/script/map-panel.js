/** @fileoverview What stands beside the map: the present core, its activity and its clusters. */

const CLUSTERS_IN_THE_PANEL = 4;
const MORE_CORES = 'For more, raise --max-cores (in Cypher, maxCores).';

function explanation(patch) {
  const nouns = page.noun + 's';
  const below = counted(patch.cores, 'larger core');
  switch (patch.kind) {
    case 'all':
      return `Area shows the number of ${nouns}. Click a core to see the larger cores that are built on it. ` +
          `Each ${page.noun} is counted once, though it may contain other cores too.`;
    case 'own':
      return patch.core < 0 ? `These ${nouns} contain no core of the tree.` :
                              `These ${nouns} have this core, and lie under none of the larger ones.`;
    case 'smaller':
      return `These cores have too few ${nouns} to be read beside the others.`;
    case 'omitted':
      return `The page has no room for these cores. ${MORE_CORES}`;
    default:
      return patch.cores > 0 && patch.parts.length === 0 ? `Left out below it: ${below}. ${MORE_CORES}` : '';
  }
}

function moleculesLine(patch) {
  const held = membersIn(patch).length;
  const label = held < patch.size ? `List the ${held.toLocaleString('en')} on this page` : 'List and save';
  return el(
      'p', {}, el('b', {class: 'size'}, counted(patch.size, page.noun)), ' ',
      held > 0 && el('a', {class: 'list', href: `#${patch.address}-list`}, label));
}

function activityLines(patch) {
  const label = el('bdi', {}, `Median ${page.assay.property}`);
  return el(
      'div', {class: 'activity'},
      patch.median && el('p', {}, label, ' ', el('b', {class: 'median'}, patch.median)),
      patch.median && el('div', {class: 'spread'}, picture(coreMap, 2 * patch.number + 1, ''), el('small', {}, patch.spread)),
      el('p', {class: 'verdict'}, patch.rate && [el('b', {}, patch.rate), ': '], patch.verdict),
      !patch.median && !patch.verdict && el('small', {}, 'No values'));
}

/** The clusters that the core itself stands for come first. */
function clusterList(patch, rows) {
  const isOwn = (row) => patch.kind === 'core' && representativesOf(row).includes(patch.number);
  const isBelow = (row) => representativesOf(row).some((number) => holds(patch, number));
  const item = (row) => el(
      'li', {}, el('a', {href: '#' + row.id}, `Cluster ${row.dataset.id}`), ' ',
      isOwn(row) ? 'has this core' : isBelow(row) ? el('bdi', {}, clusterValue(row, 'name')) : 'has members here');
  const first = [...rows.filter(isOwn), ...rows.filter((row) => !isOwn(row))].slice(0, CLUSTERS_IN_THE_PANEL);
  return [
    el('ul', {}, first.map(item)),
    rows.length > first.length &&
        button(`${counted(rows.length, 'cluster')} in the table ↓`, goToTable, {name: 'to-clusters'}),
  ];
}

function treeFacts(whole) {
  const {cores, heldCores} = coreMap;
  const none = whole.parts.find((part) => part.kind === 'own');
  return [
    el('p', {}, `${counted(cores, 'core')}, ${whole.cores.toLocaleString('en')} of them at the top.`),
    el('p', {class: 'coreless'},
       none ? ['Without a core: ', el('a', {href: '#' + none.address}, counted(none.size, page.noun)), '.'] :
              `Every ${page.noun} has a core.`),
    heldCores < cores && note(`The map holds the ${heldCores.toLocaleString('en')} commonest cores. ${MORE_CORES}`),
  ];
}

/** Takes the rows of the clusters in the patch. */
function panel(patch, rows) {
  const core = patch.kind === 'own' ? patch.above : patch;
  const smarts = patchSmarts(core) && el('code', {class: 'smarts'}, patchSmarts(core));
  return [
    el('h2', {}, patch.above ? breakable(patchName(patch)) : 'Map of the cores'),
    patchPicture(patch),
    smarts && el('p', {class: 'pattern'}, copyButton(smarts), smarts),
    patch.above && moleculesLine(patch),
    patch.above && page.assay && activityLines(patch),
    el('small', {}, explanation(patch)),
    ...(patch.above ? clusterList(patch, rows) : treeFacts(patch)),
  ].filter(Boolean);
}
