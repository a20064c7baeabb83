/** @fileoverview The controls that sort and filter a set of members. */

const FILTER_HINT = 'text, <1, 5..7 or =CA';

function passes(state) {
  const tests = state.filters.filter((filter) => filter.text.trim()).map(({key, text}) => {
    const holds = condition(text);
    // "Any" leaves out the SMILES, in which every C and every 1 would be found.
    const columns = state.columns.filter((it) => key ? it.key === key : /^(id|name|value|p\d+)$/.test(it.key));
    return (member) => columns.some((column) => holds(column.of(member)));
  });
  return (member) => tests.every((test) => test(member));
}

function filterControl(state, filter) {
  const options = [['', 'any property'], ...state.columns.map((it) => [it.key, it.label])];
  const column = choice('Filter', 'filter-by', options, filter.key, (key) => {
    filter.key = key;
    state.render();
  });
  const text = el('input', {
    type: 'search',
    name: 'filter',
    placeholder: FILTER_HINT,
    'aria-label': 'Filter: ' + FILTER_HINT,
    input: () => {
      filter.text = text.value;
      state.render();
    },
  });
  return el('span', {class: 'filter'}, column, ' ', text);
}

function filterControls(state) {
  const add = button('Add filter', addFilter, {name: 'add-filter'});
  const controls = el('span', {class: 'filters'}, add);
  function addFilter() {
    const filter = {key: page.assay && state.filters.length === 0 ? 'value' : '', text: ''};
    state.filters.push(filter);
    add.before(filterControl(state, filter));
  }
  addFilter();
  return controls;
}

/** Returns the controls, and a function that shows in them how the members are sorted. */
function sortControls(state) {
  const options = [
    ['', page.assay ? 'best first' : 'typical first'],
    ...state.columns.map((it) => [it.key, it.label]),
  ];
  const column = choice('Sort by', 'sort', options, '', (key) => state.sortBy(key));
  const direction = button('', () => state.sortBy(state.sort), {name: 'direction'});
  const update = () => {
    find('select', column).value = state.sort;
    direction.textContent = state.descending ? '↓ falling' : '↑ rising';
    direction.hidden = !state.sort;
  };
  return {element: el('span', {}, column, ' ', direction), update};
}
