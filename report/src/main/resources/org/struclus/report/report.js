'use strict';
// Set before the body is parsed, so that the style keeps thousands of rows out of the first layout.
document.documentElement.classList.add('scripted');

document.addEventListener('DOMContentLoaded', () => {
  const ROWS_AT_ONCE = 100;
  const NAMES_QUOTED = 8;
  const byId = (id) => document.getElementById(id);
  const all = (root, selector) => Array.from(root.querySelectorAll(selector));
  const fold = (text) => text.normalize('NFKC').toLowerCase();
  const count = (number) => number.toLocaleString('en');

  const entry = (element) => ({ element, matches: true, index: null });
  const cards = all(document, '#cards > article').map(entry);
  const rows = all(document, '#table tbody > tr').map(entry);
  const noise = all(document, '#noise').map(entry);
  let rowLimit = ROWS_AT_ONCE;

  // Built at the first search. Letter case counts in SMARTS and SMILES, but a search ignores it.
  function indexOf(element) {
    const names = all(element, '.names').flatMap((list) => list.textContent.split(',\n'));
    const keys = all(element, '.key').map((key) => key.textContent);
    const smarts = all(element, '[data-smarts]').map((button) => button.dataset.smarts);
    return {
      names,
      text: fold(names.concat(keys, smarts).join('\n')),
      found: element.querySelector('.found'),
    };
  }

  function search() {
    const query = fold(byId('search').value).trim();
    const number = /^(?:#|cluster )(\d+)$/.exec(query);
    for (const item of cards.concat(rows, noise)) {
      const index = (item.index ??= indexOf(item.element));
      item.matches = number ? item.element.dataset.id === number[1] : index.text.includes(query);
      const byName = item.matches && query && !number;
      const hits = byName ? index.names.filter((name) => fold(name).includes(query)) : [];
      const rest = hits.length - NAMES_QUOTED;
      index.found.textContent =
        hits.slice(0, NAMES_QUOTED).join(', ') + (rest > 0 ? ' and ' + count(rest) + ' more' : '');
    }
    rowLimit = ROWS_AT_ONCE;
    show();
  }

  function sort() {
    const choice = byId('sort').value;
    const sign = choice[0] === '-' ? -1 : 1;
    for (const items of [cards, rows].filter((list) => list.length > 0)) {
      for (const item of items) {
        const value = item.element.dataset[choice.slice(1)];
        item.rank = value === undefined ? Infinity : sign * Number(value);
        item.id = Number(item.element.dataset.id);
      }
      items.sort((a, b) => (a.rank === b.rank ? a.id - b.id : a.rank - b.rank));
      const parent = items[0].element.parentNode;
      parent.replaceChildren();
      items.forEach((item) => parent.append(item.element));
    }
    show();
  }

  function show() {
    cards.concat(noise).forEach((item) => (item.element.hidden = !item.matches));
    let listed = 0;
    for (const row of rows) {
      row.element.classList.toggle('shown', row.matches && ++listed <= rowLimit);
    }
    if (rows.length > 0) {
      byId('table').hidden = listed === 0;
      byId('more').hidden = listed <= rowLimit;
      byId('more').textContent = 'Show more of the other ' + count(listed - rowLimit);
    }
    const total = cards.length + rows.length;
    const found = cards.filter((card) => card.matches).length + listed;
    const searching = byId('search').value.trim() !== '';
    byId('status').textContent =
      (searching ? count(found) + ' of ' : '') +
      count(total) +
      (total === 1 ? ' cluster' : ' clusters') +
      (searching && noise.some((item) => item.matches) ? ', and the noise' : '');
  }

  // The clipboard API is missing on plain http, and refused in some mail and file viewers.
  function copyBySelection(text) {
    const field = document.createElement('textarea');
    field.className = 'offstage';
    field.value = text;
    document.body.append(field);
    field.select();
    const copied = document.execCommand('copy');
    field.remove();
    return copied;
  }

  async function copy(button) {
    let copied = true;
    try {
      await navigator.clipboard.writeText(button.dataset.smarts);
    } catch {
      copied = copyBySelection(button.dataset.smarts);
    }
    button.textContent = copied ? 'Copied' : 'Not copied';
    setTimeout(() => (button.textContent = 'Copy SMARTS'), 1500);
  }

  // A link's target may be hidden by the search, or be a row that is not shown yet.
  function reveal(id) {
    const target = byId(id);
    if (target && target.offsetParent === null) {
      byId('search').value = target.dataset.id ? '#' + target.dataset.id : '';
      search();
    }
  }

  function backToFirstResult() {
    const top = document.querySelector('main').offsetTop - document.querySelector('nav').offsetHeight;
    window.scrollTo(0, Math.min(window.scrollY, top));
  }

  byId('search').addEventListener('input', () => {
    search();
    backToFirstResult();
  });
  byId('sort').addEventListener('change', sort);
  document.addEventListener('click', ({ target }) => {
    if (target.matches('[data-smarts]')) {
      copy(target);
    } else if (target.id === 'more') {
      rowLimit += 5 * ROWS_AT_ONCE;
      show();
    } else if (target.closest('a')) {
      reveal(target.closest('a').getAttribute('href').slice(1));
    }
  });
  show();
  reveal(location.hash.slice(1));
});
