/** @fileoverview Lays out the parts of a patch, with areas in proportion to their molecules. */

const PEEK_WIDTH = 250;
const PEEK_HEIGHT = 230;
// From this many pixels each way, a core shows what lies in it, and a speck says what it is.
const ROOM_FOR_A_MOSAIC = 200;
const ROOM_FOR_A_FACE = 50;
// What a tile's own caption and drawing take from its mosaic.
const HEAD_HEIGHT = 70;
const COLUMN_FROM_SHARE = 0.12;
// A browser would break a long name at any letter.
const END_OF_A_WORD_PART = /(\)|yl|hydro|ido|ino|oxy|oro|benzene)(?=[a-z]{5})/g;

/** Returns each part with its rectangle, the largest at the top left. */
function rectangles(patch, width, height) {
  const leaves = [...patch.parts].sort((a, b) => b.size - a.size).map((part) => ({part}));
  // A large tail would take the first place, so it gets a column at the right.
  const tail = leaves.find(({part}) => /smaller|omitted/.test(part.kind) && part.size > COLUMN_FROM_SHARE * patch.size);
  const columns = [{children: leaves.filter((it) => it !== tail)}, tail].filter(Boolean);
  const root = d3.hierarchy({children: columns}).sum((it) => it.part?.size ?? 0);
  const squarify = d3.treemapSquarify.ratio(1.15);
  d3.treemap().tile((node, ...box) => (node.depth ? squarify : d3.treemapDice)(node, ...box)).size([width, height])(root);
  return root.leaves()
      .filter(({data}) => data.part)
      .map(({data, x0, y0, x1, y1}) => ({part: data.part, x: x0, y: y0, w: x1 - x0, h: y1 - y0}));
}

/** Places by percentages, so that the map follows the window and the paper. */
function laidOut(patch, width, height, build) {
  const percent = (length, whole) => 100 * length / whole + '%';
  return rectangles(patch, width, height).map(({part, x, y, w, h}) => {
    const element = build(part, w, h);
    Object.assign(element.style, {
      left: percent(x, width), top: percent(y, height), width: percent(w, width), height: percent(h, height),
    });
    return coloured(element, patchMerit(part));
  });
}

function breakable(name) {
  return name.replace(END_OF_A_WORD_PART, '$1\n').split('\n').flatMap((piece, i) => i ? [el('wbr', {}), piece] : [piece]);
}

function caption(patch) {
  return el(
      'div', {class: 'caption'}, el('b', {}, breakable(patchName(patch))),
      el('span', {}, patch.size.toLocaleString('en'), patchValue(patch) && el('span', {}, '\u00a0· ' + patchValue(patch))));
}

/** Shows a tile's drawing and whole name beside it, since a small one has no room for them. */
function peek(element, patch) {
  const card = find('#peek');
  const {left, right, top, width, height} = element.getBoundingClientRect();
  card.hidden = Math.min(width, height) >= ROOM_FOR_A_MOSAIC;
  card.replaceChildren(...[patchPicture(patch), caption(patch)].filter(Boolean));
  card.style.left = Math.max(0, right + PEEK_WIDTH < window.innerWidth ? right : left - PEEK_WIDTH) + 'px';
  card.style.top = Math.min(top, window.innerHeight - PEEK_HEIGHT) + 'px';
}

function endPeek() {
  find('#peek').hidden = true;
}

function peeking(element, patch) {
  element.addEventListener('mouseover', (event) => {
    event.stopPropagation();
    peek(element, patch);
  });
  return element;
}

function speck(patch, width, height) {
  const inside = patch.kind === 'smaller' ? mosaic(patch, width, height) :
      Math.min(width, height) >= ROOM_FOR_A_FACE && el('div', {class: 'face'}, caption(patch), patchPicture(patch));
  // A short cut for the mouse, since a link cannot lie in a link. The keyboard goes level by level.
  const click = (event) => {
    event.preventDefault();
    event.stopPropagation();
    window.location.hash = patch.address;
  };
  return peeking(el('div', {class: 'speck ' + patch.kind, click}, inside), patch);
}

/** Shows the next level inside a tile, so that a small active core is not lost in a large dull one. */
function mosaic(patch, width, height) {
  return el('div', {class: 'mosaic'}, laidOut(patch, width, height, speck));
}

function face(patch, width, height) {
  const open = patch.kind === 'smaller' || (patch.parts.length > 0 && Math.min(width, height) >= ROOM_FOR_A_MOSAIC);
  return el(
      'div', {class: 'face'},
      open ? [el('div', {class: 'head'}, patchPicture(patch), caption(patch)), mosaic(patch, width, Math.max(height / 2, height - HEAD_HEIGHT))] :
             [caption(patch), patchPicture(patch)]);
}

function patchLink(patch, width, height) {
  const link = el(
      'a', {
        class: 'patch ' + patch.kind,
        href: '#' + patch.address,
        'aria-label': [patchName(patch), counted(patch.size, page.noun), patchValue(patch)].filter(Boolean).join(', '),
        focus: () => link.matches(':focus-visible') && peek(link, patch),
        mouseleave: endPeek,
        blur: endPeek,
      },
      face(patch, width, height));
  return peeking(link, patch);
}

function treemap(patch, width, height) {
  return laidOut(patch, width, height, patchLink);
}
