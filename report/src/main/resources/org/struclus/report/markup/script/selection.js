/** @fileoverview The members that the reader has ticked, in whatever view. */

const selection = new Set();
const memberOfBox = new WeakMap();

function select(members, ticked) {
  members.forEach((member) => ticked ? selection.add(member) : selection.delete(member));
  for (const box of findAll('.tick')) {
    box.checked = selection.has(memberOfBox.get(box));
  }
  find('#selected').textContent = `Selection (${selection.size.toLocaleString('en')})`;
}

/** A member's id and name, with the box that selects it. */
function memberLabel(member) {
  const box = el('input', {type: 'checkbox', class: 'tick', change: () => select([member], box.checked)});
  box.checked = selection.has(member);
  memberOfBox.set(box, member);
  return el(
      'label', {}, box, member.name && el('bdi', {class: 'name'}, member.name), ' ',
      el('bdi', {class: 'id'}, member.id));
}
