import { lazy, Suspense, type CSSProperties } from 'react';
import { ErrorBoundary } from '@/components/shell/ErrorBoundary';
import { useLanguage, useSay } from '@/components/shell/language';
import type { Chart } from '@/lib/core/results/headline';
import { summaryText } from '@/lib/core/results/summary';

const Bars = lazy(async () => ({ default: (await import('./Bars')).Bars }));

function ChartTable({ title, bars, legend, className }: Chart & { className?: string }) {
  const say = useSay();
  const language = useLanguage();
  return (
    <table className={className}>
      <caption>{say(title)}</caption>
      {legend && (
        <thead>
          <tr>
            <td />
            <th scope="col" className="figure">
              {say(legend.now)}
            </th>
            <th scope="col" className="figure">
              {say(legend.before)}
            </th>
          </tr>
        </thead>
      )}
      <tbody>
        {bars.map(({ label, amount, before }, index) => (
          <tr key={index}>
            <th scope="row">{say(label)}</th>
            <td className="figure">{summaryText(amount, language)}</td>
            {legend && <td className="figure">{before && summaryText(before, language)}</td>}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** A chart, with a table of its figures as its text alternative. The drawing is loaded on demand. */
export function BarChart({ chart, height = 200 }: { chart: Chart; height?: number }) {
  const say = useSay();
  const { bars, legend } = chart;
  const withoutDrawing = () => (
    <>
      <p className="muted">
        {say('Grafen kunne ikke hentes. Her er tallene.', 'The chart could not be loaded. Here are its figures.')}
      </p>
      <ChartTable {...chart} className="table table--compact" />
    </>
  );
  return (
    <figure className="chart" style={{ '--chart-height': `${height}px` } as CSSProperties}>
      <ErrorBoundary fallback={withoutDrawing}>
        <Suspense>
          <Bars bars={bars} height={height} />
        </Suspense>
        {legend && (
          <div className="chart-legend" aria-hidden>
            {(['before', 'now'] as const).map((period) => (
              <span key={period}>
                <svg>
                  <rect width={10} height={10} className={`is-${period}`} />
                </svg>{' '}
                {say(legend[period])}
              </span>
            ))}
          </div>
        )}
        <div className="sr-only">
          <ChartTable {...chart} />
        </div>
      </ErrorBoundary>
    </figure>
  );
}
