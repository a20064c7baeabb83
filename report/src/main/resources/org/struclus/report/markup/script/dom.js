/** @fileoverview Builds elements. A string always becomes text, never markup. */

function el(tag, attributes, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === 'function') {
      element.addEventListener(name, value);
    } else {
      element.setAttribute(name, value);
    }
  }
  element.append(...children.flat().filter(Boolean));
  return element;
}

function find(selector, within = document) {
  return within.querySelector(selector);
}

function findAll(selector, within = document) {
  return Array.from(within.querySelectorAll(selector));
}

function button(label, click, attributes = {}) {
  return el('button', Object.assign({type: 'button', click}, attributes), label);
}

/** A labelled list of [value, text] options. */
function choice(label, name, options, chosen, change) {
  const select = el(
      'select', {name, change: () => change(select.value)},
      options.map(([value, text]) => el('option', {value}, text)));
  select.value = chosen;
  return el('label', {}, label + ' ', select);
}

function note(text) {
  return el('p', {class: 'note'}, text);
}

function counted(count, noun) {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

/** Fills a list with the first items, and returns a button for the next ones. */
function paged(list, items, build, pageSize) {
  const more = button('', showMore, {class: 'more'});
  function showMore() {
    const from = list.children.length;
    list.append(...items.slice(from, from + pageSize).map(build));
    more.hidden = list.children.length === items.length;
    more.textContent = `Show more (${counted(items.length - list.children.length, 'other')})`;
  }
  showMore();
  return more;
}

/** Marks the heading that a table is sorted by. */
function markSorted(table, key, descending) {
  for (const heading of findAll('th[data-key]', table)) {
    if (heading.dataset.key === key) {
      heading.setAttribute('aria-sort', descending ? 'descending' : 'ascending');
    } else {
      heading.removeAttribute('aria-sort');
    }
  }
}
