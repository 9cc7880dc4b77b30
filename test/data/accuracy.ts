/** Of the outside checker's genes with `least` to `most` true transcripts, the share that equal the truth; NaN if there are none. */
export function accuracy({ bySize }, least = 2, most = 10) {
  const rows = Object.entries(bySize).filter(([size]) => size >= least && size <= most);
  const total = (column) => rows.reduce((sum, [, row]) => sum + row[column], 0);
  return total('correct') / total('graphs');
}
