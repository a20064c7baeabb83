/** @fileoverview A cluster's largest activity cliffs: members that differ in one group. */

function cliff(cluster, [worse, better, position, gain]) {
  const [from, to] = [worse, better].map((index) => cluster.members[index]);
  const group = (member) => groupPicture(cluster, groupAt(member, position));
  const change = el(
      'div', {class: 'change'}, el('b', {}, gain),
      el('div', {}, group(from)),
      el('small', {}, `↓ ${position}`), el('div', {}, group(to)));
  return el('li', {class: 'cliff'}, tile(from), change, tile(to));
}

/** A filter leaves the cliffs that have one of its members. */
function cliffsView(members, {cluster}) {
  const wanted = new Set(members.map((member) => member.index));
  const shown = cluster.cliffs.filter(([worse, better]) => wanted.has(worse) || wanted.has(better));
  if (cluster.cliffs.length === 0) {
    return [note('No two of these members differ in just one group and, for certain, in activity.')];
  }
  const remark = 'The largest differences between members that differ in one group. The better ' +
      'one is on the right, and no member is shown more than twice.';
  return [
    el('div', {class: 'controls'}, el('small', {}, remark)),
    el('ol', {class: 'cliffs'}, shown.map((it) => cliff(cluster, it))),
  ];
}
