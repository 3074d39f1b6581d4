import { type Markup, markup } from '../html/markup.js';

export interface Line {
  name: string;
  /** A class that sets the colour. */
  tone: string;
  /** `undefined` is a gap, and `null` is beyond every bound. */
  values: (number | null | undefined)[];
}

export interface Plot {
  title: string;
  /** Seconds between two values. */
  interval: number;
  lines: Line[];
  format(value: number): string;
}

const [WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM] = [560, 200, 56, 20, 16, 24];
const TIME_STEPS = [1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600];

/** The least of 1, 2 and 5 times a power of ten that is not below the value. */
function roundStep(value: number): number {
  const power = 10 ** Math.floor(Math.log10(value));
  return power * ([1, 2, 5].find((factor) => factor * power >= value) ?? 10);
}

function clockTime(seconds: number, step: number): string {
  return step % 3600 === 0 ? `${seconds / 3600}h` : step % 60 === 0 ? `${seconds / 60}min` : `${seconds}s`;
}

/** Lines over time, as SVG that needs no script. A value beyond every bound is a cross above the plot. */
export function plot({ title, interval, lines, format }: Plot): Markup {
  const span = interval * Math.max(1, ...lines.map(({ values }) => values.length));
  const highest = Math.max(0, ...lines.flatMap(({ values }) => values.map((value) => value ?? 0))) || 4;
  const step = roundStep(highest / 4);
  const steps = Math.ceil(highest / step);
  const timeStep = TIME_STEPS.find((each) => span / each <= 8) ?? 3600 * roundStep(span / 3600 / 8);
  const x = (seconds: number): string => (LEFT + ((WIDTH - LEFT - RIGHT) * seconds) / span).toFixed(1);
  const y = (value: number): string =>
    (HEIGHT - BOTTOM - ((HEIGHT - TOP - BOTTOM) * value) / (step * steps)).toFixed(1);
  const middle = (index: number): string => x((index + 0.5) * interval);

  const grid = Array.from({ length: steps + 1 }, (_none, index) => {
    const at = y(index * step);
    return markup`<path class="grid" d="M${LEFT} ${at}H${WIDTH - RIGHT}"/><text x="${LEFT - 8}" y="${at}" dy="4" text-anchor="end">${format(index * step)}</text>`;
  });
  const times = Array.from(
    { length: Math.floor(span / timeStep) + 1 },
    (_none, index) =>
      markup`<text x="${x(index * timeStep)}" y="${HEIGHT - 6}" text-anchor="middle">${clockTime(index * timeStep, timeStep)}</text>`,
  );
  const paths = lines.map(({ tone, values }) => {
    // A move is followed by a line of no length, which shows a value that stands alone as a dot.
    const path = values.map((value, index) => {
      if (typeof value !== 'number') return '';
      return typeof values[index - 1] === 'number'
        ? `L${middle(index)} ${y(value)}`
        : `M${middle(index)} ${y(value)}h0`;
    });
    return markup`<path class="line ${tone}" d="${path.join('')}"/>`;
  });
  const unbounded = new Set(
    lines.flatMap(({ values }) => values.flatMap((value, index) => (value === null ? index : []))),
  );
  const crosses = [...unbounded].map((index) => `M${middle(index)} 6m-3 -3l6 6m0 -6l-6 6`).join('');
  const legend = lines.map(({ name, tone }) => markup`<span class="key ${tone}">${name}</span>`);
  return markup`<figure class="card"><figcaption><b>${title}</b>${legend}${crosses !== '' && markup`<span class="wrong">× unbounded by failures</span>`}</figcaption>
<svg viewBox="0 0 ${WIDTH} ${HEIGHT}" role="img" aria-label="${title} over time">${grid}${times}${paths}<path class="line cross fail" d="${crosses}"/></svg></figure>`;
}
