/**
 * @fileoverview Reads what PageData wrote: the page's facts, and then each cluster and the noise.
 *
 * A member is [id, name, value, merit, smiles], and if it is drawn also a value for each of
 * the page's columns. Merit runs from 0 for the worst value to 1 for the best. A row of a cluster's
 * `table` holds the numbers of a member's core and groups, or -1 where it has none.
 */

const NOISE = -1;
const FIRST_PROPERTY = 5;

let page;
let clusters;
let everyMember;

function readData() {
  const [facts, ...groups] = /** @type {!Array<?>} */ (JSON.parse(find('#data').textContent));
  page = facts;
  clusters = new Map(groups.map((group) => [group.id, group]));
  for (const cluster of groups) {
    cluster.members = cluster.members.map((fields, index) => {
      const [id, name, value, merit, smiles] = fields;
      const row = cluster.table?.[index] ?? [];
      return {id, name, value, merit, smiles, fields, cluster, index, row};
    });
  }
  everyMember = groups.flatMap((cluster) => cluster.members);
}

function isDrawn(member) {
  return member.index < member.cluster.drawn;
}

function clusterLink(cluster) {
  return cluster.id === NOISE ? el('a', {href: '#noise'}, 'noise') :
                                el('a', {href: '#cluster-' + cluster.id}, 'cluster ' + cluster.id);
}

function membersCalled(text) {
  const wanted = text.toLowerCase();
  return everyMember.filter(
      (member) =>
          member.id.toLowerCase().includes(wanted) || member.name.toLowerCase().includes(wanted));
}

/** Returns the number of a member's group at a position, or -1. */
function groupAt(member, position) {
  const column = member.cluster.positions?.indexOf(position) ?? -1;
  return column < 0 ? -1 : member.row[1 + column] ?? -1;
}

function groupSmiles(member, position) {
  return member.cluster.groups?.[groupAt(member, position)] ?? '';
}

/** Returns what these members can be sorted and filtered by, and saved with. */
function columnsOf(members) {
  const column = (key, label, of) => ({key, label, of});
  const drawn = members.filter(isDrawn);
  const tables = [...new Set(drawn.map((member) => member.cluster))];
  const positions = [...new Set(tables.flatMap((cluster) => cluster.positions ?? []))];
  const optional = [
    column('core', 'core', (member) => member.cluster.cores?.[member.row[0]] ?? ''),
    ...positions.sort(WORDS.compare).map((at) => column(at, at, (it) => groupSmiles(it, at))),
    ...page.columns.map(
        (label, i) => column('p' + i, label, (member) => member.fields[FIRST_PROPERTY + i] ?? '')),
  ];
  return [
    column('id', 'id', (member) => member.id),
    members.some((member) => member.name) && column('name', 'name', (member) => member.name),
    column('cluster', 'clusterId', (it) => it.cluster.id === NOISE ? '' : String(it.cluster.id)),
    page.assay && column('value', page.assay.property, (member) => member.value),
    members.some((member) => member.smiles) && column('smiles', 'smiles', (it) => it.smiles),
    ...optional.filter((it) => drawn.some(it.of)),
  ].filter(Boolean);
}
