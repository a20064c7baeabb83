/**
 * @fileoverview Drawings and colours. A cluster's `pictures` are unpacked when the first is needed:
 * a line of SVG for each drawn member, then for each core, and then for each group.
 */

// From pale to dark, so that the order survives colour blindness and grey print.
const MERIT_COLOURS =
    [[250, 247, 214], [178, 220, 184], [84, 178, 190], [38, 106, 168], [20, 40, 108]];
const DARK_FROM = 0.63;
// Drawn, these two would be a bare line.
const GROUP_WORDS = new Map([['[H]', 'H'], ['C', 'CH₃']]);

async function unpack(base64) {
  const bytes = Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream('deflate'));
  return (await new Response(stream).text()).split('\n');
}

async function fill(frame, cluster, index) {
  try {
    cluster.unpacked = cluster.unpacked ?? unpack(cluster.pictures);
    const svg = (await cluster.unpacked)[index];
    // The only markup that the script sets. A drawing holds none of a user's text.
    frame.innerHTML = svg || '<p class="undrawn">Not drawn: its structure cannot be read</p>';
  } catch (unsupported) {
    frame.textContent = 'This browser is too old to unpack the drawings.';
  }
}

function picture(cluster, index, smiles) {
  const frame = el('div', {class: 'drawing', role: 'img', title: smiles});
  fill(frame, cluster, index);
  return frame;
}

function memberPicture(member) {
  return isDrawn(member) && member.cluster.pictures ?
      picture(member.cluster, member.index, member.smiles) :
      member.smiles && el('code', {class: 'spelled', title: 'Not drawn on this page'}, member.smiles);
}

function corePicture(cluster, core) {
  return picture(cluster, cluster.drawn + core, cluster.cores[core]);
}

function groupPicture(cluster, group) {
  if (group < 0) {
    return el('span', {title: 'Its core has no such position'}, '–');
  }
  const smiles = cluster.groups[group];
  const word = GROUP_WORDS.get(smiles.replace(/\[\*:\d+\]$/, ''));
  return word ? el('span', {class: 'word', title: smiles}, word) :
                picture(cluster, cluster.drawn + cluster.cores.length + group, smiles);
}

function coloured(element, merit) {
  if (merit !== null) {
    const place = merit * (MERIT_COLOURS.length - 1);
    const [low, high] = [Math.floor(place), Math.ceil(place)].map((i) => MERIT_COLOURS[i]);
    const channels = low.map((channel, i) => Math.round(channel + (place % 1) * (high[i] - channel)));
    element.style.backgroundColor = `rgb(${channels.join()})`;
    element.style.color = merit >= DARK_FROM ? '#fff' : '#000';
  }
  return element;
}

function valueBadge(member) {
  return member.value &&
      coloured(el('bdi', {class: 'value', title: page.assay.property}, rounded(member.value)), member.merit);
}

/** Takes what the colours show, and the labels of their ends if those are not the property's. */
function legend(what = page.assay.property, worst = page.assay.worst, best = page.assay.best) {
  const ramp = el('span', {class: 'ramp'});
  const stops = MERIT_COLOURS.map((channels) => `rgb(${channels.join()})`);
  ramp.style.backgroundImage = `linear-gradient(to right, ${stops.join()})`;
  return el('span', {class: 'legend'}, el('bdi', {}, what + ':'), worst, ramp, best);
}
