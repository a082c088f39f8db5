import { scaleBand, scaleLinear } from 'd3-scale';
import { useCallback, useState } from 'react';
import { useLanguage, useSay } from '@/components/shell/language';
import type { Chart } from '@/lib/core/results/headline';
import { summaryText, type Figure } from '@/lib/core/results/summary';
import { locales } from '@/lib/values/wording';

/** The room that a line of text takes, in pixels. */
const [lineHeight, characterWidth] = [20, 7.5];

const valueOf = (amount: Figure | undefined) => Number(amount?.number ?? 0);
const longest = (texts: readonly string[]) => Math.max(0, ...texts.map(({ length }) => length)) * characterWidth;

/** A chart's drawing. Positions are percentages, so that it fits any width while its text keeps its size. */
export function Bars({ bars, height }: Pick<Chart, 'bars'> & { height: number }) {
  const say = useSay();
  const language = useLanguage();
  const [width, setWidth] = useState(Infinity);
  const measure = useCallback((svg: SVGSVGElement) => {
    const observer = new ResizeObserver(() => setWidth(svg.getBoundingClientRect().width));
    observer.observe(svg);
    return () => observer.disconnect();
  }, []);

  const values = bars.flatMap(({ amount, before }) => [valueOf(amount), valueOf(before)]);
  const [least, most] = [Math.min(0, ...values), Math.max(0, ...values)];
  const x = scaleBand(bars.keys(), [0, 100])
    .padding(0.3)
    .paddingOuter(bars.length < 3 ? 0.8 : 0.15);
  const y = scaleLinear([least, most === least ? 1 : most], [height - lineHeight, lineHeight]);
  const hasBefore = bars.some(({ before }) => before);

  // Amounts are shortened, and then left to the table, where they would run into each other.
  const compact = new Intl.NumberFormat(locales[language], { notation: 'compact' });
  const room = width / bars.length;
  const amounts = [
    bars.map(({ amount }) => summaryText(amount, language)),
    bars.map(({ amount }) => compact.format(valueOf(amount))),
  ].find((texts) => longest(texts) <= room);
  const labelEvery = Math.max(1, Math.ceil(longest(bars.map(({ label }) => say(label))) / room));

  const bar = (left: number, share: number, value: number, className?: string) => (
    <rect
      className={className}
      x={`${left}%`}
      width={`${share}%`}
      y={Math.min(y(value), y(0))}
      height={Math.abs(y(value) - y(0))}
      rx={2}
    />
  );

  return (
    <svg ref={measure} height={height} aria-hidden>
      {bars.map(({ label, amount, before }, index) => {
        const [left, band, value] = [x(index) ?? 0, x.bandwidth(), valueOf(amount)];
        const offset = hasBefore ? 0.4 * band : 0;
        return (
          <g key={index}>
            {before && bar(left, 0.9 * offset, valueOf(before), 'is-before')}
            {bar(left + offset, band - offset, value, value < 0 ? 'is-negative' : undefined)}
            <text x={`${left + (band + offset) / 2}%`} y={y(Math.max(0, value)) - 5}>
              {amounts?.[index]}
            </text>
            <text className="chart-label" x={`${left + band / 2}%`} y={height - 3}>
              {index % labelEvery === 0 && say(label)}
            </text>
          </g>
        );
      })}
      <line x1="0" x2="100%" y1={y(0)} y2={y(0)} />
    </svg>
  );
}
