import { percent } from "./page.js";
import { isOurs } from "./parsers.js";

const [WIDTH, HEIGHT] = [760, 440];
const PLOT = { left: 64, right: 730, top: 76, bottom: 384 };
const SIZES = [200, 500, 1000, 2000, 5000, 10_000, 20_000];
const [CLEAN, MISREADS] = ["#0b6bcb", "#c2410c"];

const text = (x, y, content, attributes = "") =>
  `<text x="${x.toFixed(1)}" y="${y.toFixed(1)}" ${attributes}>${content}</text>`;
const rule = (x1, y1, x2, y2) =>
  `<path d="M${x1.toFixed(1)} ${y1.toFixed(1)}L${x2.toFixed(1)} ${y2.toFixed(1)}" stroke="#e3e6ea"/>`;

// Shape as well as colour tells the two kinds apart.
const marker = (x, y, isClean) =>
  `<circle cx="${x.toFixed(1)}" cy="${y.toFixed(1)}" r="5" stroke-width="2" ${
    isClean ? `fill="${CLEAN}" stroke="${CLEAN}"` : `fill="#fff" stroke="${MISREADS}"`
  }/>`;

const overlaps = (a, b) => a.left < b.right && b.left < a.right && Math.abs(a.y - b.y) < 13;

/** Puts each label beside, above or below its point, wherever it first covers nothing. */
const labelsOf = (points) => {
  const taken = points.map(({ x, y }) => ({ left: x - 6, right: x + 6, y }));
  return points.map(({ x, y, row }) => {
    const content = row.misread ? `${row.label} (${percent(row.misread)})` : row.label;
    const width = content.length * 7.2;
    const places = [
      { anchor: "start", at: x + 10, left: x + 10, y },
      { anchor: "end", at: x - 10, left: x - 10 - width, y },
      { anchor: "middle", at: x, left: x - width / 2, y: y - 15 },
      { anchor: "middle", at: x, left: x - width / 2, y: y + 16 },
      { anchor: "start", at: x - 5, left: x - 5, y: y + 16 },
    ].map((place) => ({ ...place, right: place.left + width }));
    const isFree = (place) =>
      place.left > PLOT.left && place.right < WIDTH && !taken.some((box) => overlaps(box, place));
    const place = places.find(isFree) ?? places[0];
    taken.push(place);
    const weight = isOurs(row) ? "bold" : "normal";
    return text(
      place.at,
      place.y + 4,
      content,
      `text-anchor="${place.anchor}" font-weight="${weight}" fill="${row.misread ? MISREADS : CLEAN}"`,
    );
  });
};

/** Bundle size, on a logarithmic axis, against the share of lines read right. */
export const chartOf = (rows) => {
  const lowest = Math.floor(Math.min(...rows.map((row) => row.right)) * 10);
  const xOf = (size) =>
    PLOT.left + ((PLOT.right - PLOT.left) * Math.log(size / SIZES[0])) / Math.log(SIZES.at(-1) / SIZES[0]);
  const yOf = (tenths) => PLOT.bottom - ((PLOT.bottom - PLOT.top) * (tenths - lowest)) / (10 - lowest);
  const points = rows.map((row) => ({ x: xOf(row.brotli), y: yOf(row.right * 10), row }));
  const levels = Array.from({ length: 11 - lowest }, (_, step) => lowest + step);
  const middle = (PLOT.top + PLOT.bottom) / 2;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${HEIGHT}" width="${WIDTH}" font-family="sans-serif" font-size="12" fill="#444">`,
    "<title>Bundle size against agreement with getopt</title>",
    `<rect width="${WIDTH}" height="${HEIGHT}" fill="#fff"/>`,
    text(
      PLOT.left,
      24,
      "Size against agreement with getopt, on awkward lines",
      'font-size="15" font-weight="bold" fill="#111"',
    ),
    marker(PLOT.left + 6, 42, true) + text(PLOT.left + 18, 46, "misreads no line; refuses the rest"),
    marker(PLOT.left + 266, 42, false) + text(PLOT.left + 278, 46, "silently misreads (share of lines)"),
    ...SIZES.map(
      (size) =>
        rule(xOf(size), PLOT.top, xOf(size), PLOT.bottom) +
        text(xOf(size), PLOT.bottom + 18, size < 1000 ? `${size} B` : `${size / 1000} kB`, 'text-anchor="middle"'),
    ),
    ...levels.map(
      (level) =>
        rule(PLOT.left, yOf(level), PLOT.right, yOf(level)) +
        text(PLOT.left - 8, yOf(level) + 4, `${level * 10}%`, 'text-anchor="end"'),
    ),
    text(
      (PLOT.left + PLOT.right) / 2,
      HEIGHT - 14,
      "Added to the app's bundle, brotli (log scale)",
      'text-anchor="middle"',
    ),
    text(18, middle, "Lines read right", `text-anchor="middle" transform="rotate(-90 18 ${middle})"`),
    ...points.map(({ x, y, row }) => marker(x, y, !row.misread)),
    ...labelsOf(points),
    "</svg>\n",
  ].join("\n");
};
