import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import type { Options } from '../../control/options.js';
import { clamp, within, type Day, type Span } from '../../days/day.js';
import { customDayText, customText } from '../../locale/formatters.js';
import type { Style } from '../../locale/locale.js';
import { phrase } from '../../locale/sentences.js';
import { daysOf, gridOf } from '../weeks.js';
import { captionText, renderCaption } from './caption.js';
import { monthBody } from './month-body.js';
import type { Scene } from './scene.js';

const LONG: Style = { weekday: 'long' };
const SHORT: Style = { weekday: 'short' };
const NARROW: Style = { weekday: 'narrow' };

/** Screen readers ignore a header's `abbr` and `aria-label`, so the full name is hidden text. */
const renderHeader = (part: string, shown: string, spoken: string): TemplateResult =>
  html`<th scope="col" part=${part}>
    <span aria-hidden="true">${shown}</span><span class="spoken">${spoken}</span>
  </th>`;

function renderWeekdays(from: Day, options: Options): TemplateResult {
  const { locale, formatters } = options;
  const days = daysOf({ from, to: from + 6 });
  // Some languages, such as Arabic, have no short names that fit a column.
  const style = days.some((day) => locale.formatDay(day, SHORT).length > 5) ? NARROW : SHORT;
  return html`<thead>
    <tr part="weekdays">
      ${
        options.showWeekNumber
          ? renderHeader(
              'week-number-header',
              customText(formatters.formatWeekNumberHeader) ?? '',
              phrase(options, 'week'),
            )
          : nothing
      }
      ${days.map((day) =>
        renderHeader(
          'weekday',
          customDayText(formatters.formatWeekdayName, day) ?? locale.formatDay(day, style),
          locale.formatDay(day, LONG),
        ),
      )}
    </tr>
  </thead>`;
}

/** The caption, the headers and each day are rendered again only when they would differ. */
function renderGrid(month: Span, scene: Scene): TemplateResult {
  const { options, span, dayContent } = scene;
  const grid = gridOf(month, options);
  const setting = [month.from, options, span.from, dayContent.stamp];
  return html`<div part="month" class="month">
    ${guard(setting, () => renderCaption(month, scene))}
    <table
      part="grid"
      role="grid"
      aria-label=${guard(setting, () => captionText(month.from, options))}
      aria-multiselectable=${options.mode === 'single' ? nothing : 'true'}
      aria-readonly=${options.readOnly ? 'true' : nothing}
    >
      ${guard([options], () => (options.hideWeekdays ? nothing : renderWeekdays(grid.from, options)))}
      ${monthBody(month, grid, scene, setting)}
    </table>
  </div>`;
}

/** A key or the pointer moves only the tab stop and the preview, which most months never see. */
export function renderMonth(month: Span, scene: Scene): unknown {
  const { options, span, version, preview, tabStop } = scene;
  const { from, to } = gridOf(month, options);
  // A band's end is drawn by its neighbour, which may lie just outside the grid.
  const near = (day = -Infinity): Day => clamp(day, from - 2, to + 2);
  const [previewFrom, previewTo] = [near(preview?.from), near(preview?.to)];
  const marks = previewFrom < previewTo && [previewFrom, previewTo].join();
  const stop = within(near(tabStop), { from, to }) && tabStop;
  return guard([options, month.from, span.from, version, marks, stop], () =>
    renderGrid(month, scene),
  );
}
