/** @fileoverview Saves rows as CSV. */

// As in the members' CSV: text that a spreadsheet would run gets an apostrophe. Numbers do not.
const FORMULA = /^([\t\r]|\s*[-=+@])/;
const NEGATIVE_NUMBER = /^-\d+(\.\d+)?(e[-+]?\d+)?$/i;
// Without it, Excel reads µ as two letters.
const BYTE_ORDER_MARK = '\ufeff';
const DOWNLOAD_MILLIS = 60000;

function asText(value) {
  return FORMULA.test(value) && !NEGATIVE_NUMBER.test(value) ? `'${value}` : value;
}

function saveCsv(what, items, columns) {
  const rows = [
    columns.map((column) => column.label),
    ...items.map((item) => columns.map((column) => column.of(item))),
  ];
  const text = d3.csvFormatRows(rows.map((row) => row.map(asText)));
  const href = URL.createObjectURL(new Blob([BYTE_ORDER_MARK, text, '\n'], {type: 'text/csv'}));
  const stem = page.name.replace(/[^\w-]+/g, '_').slice(0, 100);
  el('a', {href, download: `${stem}-${what}.csv`}).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_MILLIS);
}
