/** @fileoverview Members as a sheet of drawings. */

const TILES_ON_A_PAGE = 500;

/** A member's drawing and value, with any further lines. */
function tile(member, ...lines) {
  return el(
      'figure', {class: 'member'}, memberPicture(member),
      el('figcaption', {}, memberLabel(member), ' ', valueBadge(member),
         lines.filter(Boolean).map((line) => el('small', {}, line))));
}

/** Each tile also shows the properties that the reader has sorted or filtered by. */
function tilesView(members, state) {
  const inUse = [state.sort, ...state.filters.map((filter) => filter.key)];
  const shown = state.columns.filter((it) => /^p\d/.test(it.key) && inUse.includes(it.key));
  const lines = (member) => [
    ...shown.map((column) => `${column.label}: ${rounded(column.of(member)) || '–'}`),
    !state.cluster && clusterLink(member.cluster),
  ];
  const sheet = el('div', {class: 'tiles'});
  return [sheet, paged(sheet, members, (member) => tile(member, ...lines(member)), TILES_ON_A_PAGE)];
}
