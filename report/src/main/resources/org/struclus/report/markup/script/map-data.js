/**
 * @fileoverview Reads what MapData wrote. A tile of the map is called a patch here, and its fields
 * are those of MapTile. Patches are numbered depth first. The `pictures` have two lines for each:
 * its drawing and its box plot. One with a `figure` takes what it lacks from the table of clusters.
 * For each cluster, `members` and `representatives` have the numbers of the patches that they lie in.
 */

let coreMap = null;
const patchAt = new Map();

function readMap() {
  coreMap = JSON.parse(find('#map-data').textContent);
  const patches = coreMap.tiles;
  patches.forEach((patch, number) => {
    const above = patches[patch.parent];
    const address = !above ? 'overview' : patch.kind === 'core' ? 'core-' + patch.core : `${above.address}-${patch.kind}`;
    Object.assign(patch, {number, above, address, parts: []});
    above?.parts.push(patch);
    patchAt.set('#' + address, patch);
  });
}

function holds(patch, number) {
  return patch.number <= number && number < patch.end;
}

/** Returns the patches from the whole map down to this one. */
function pathTo(patch) {
  return patch ? [...pathTo(patch.above), patch] : [];
}

/** Returns those of a patch's molecules that the page holds. */
function membersIn(patch) {
  return everyMember.filter((member) => holds(patch, coreMap.members[member.cluster.id][member.index]));
}

function representativesOf(row) {
  return coreMap.representatives[row.dataset.id];
}

/** Returns the rows of the clusters with a representative or a member in a patch, most members first. */
function clustersIn(patch) {
  const counts = new Map(tally(membersIn(patch).map((member) => member.cluster.id)));
  const here = (row) => counts.get(Number(row.dataset.id)) ?? 0;
  return clusterRows.filter((row) => here(row) > 0 || representativesOf(row).some((number) => holds(patch, number)))
      .sort((a, b) => here(b) - here(a));
}

function figureOf(patch) {
  const [cluster, rank] = patch.figure;
  return findAll(`#cluster-${cluster} .representative`)[rank];
}

function patchName(patch) {
  switch (patch.kind) {
    case 'all':
      return `All ${page.noun}s`;
    case 'own':
      return patch.core < 0 ? 'No core' : 'Others with this core';
    case 'smaller':
      return counted(patch.cores, 'rarer core');
    case 'omitted':
      return counted(patch.cores, 'core') + ' left out';
    default:
      return patch.name ?? clusterValue(figureOf(patch).closest('tr'), 'name');
  }
}

function patchSmarts(patch) {
  return patch.figure ? find('.smarts', figureOf(patch)).textContent : patch.smarts;
}

/** Returns a core's drawing, or for a plain graph its labels. Gathered cores have none. */
function patchPicture(patch) {
  if (patch.kind === 'own') {
    return patchPicture(patch.above);
  }
  if (patch.kind !== 'core') {
    return null;
  }
  if (patch.labels) {
    return el('div', {class: 'drawing'}, el('p', {dir: 'auto'}, patch.labels));
  }
  return patch.figure ? find('.drawing', figureOf(patch)).cloneNode(true) :
                        picture(coreMap, 2 * patch.number, '');
}

/** Returns the figure that a patch is coloured by. */
function patchValue(patch) {
  return coreMap.byRate ? patch.rate && patch.rate + ' active' : patch.median && 'median ' + patch.median;
}

/** In a screen nearly all hit rates are low, and their square roots tell those apart. */
function patchMerit(patch) {
  const merit = patch.merit ?? null;
  return merit !== null && coreMap.byRate ? Math.sqrt(merit) : merit;
}
