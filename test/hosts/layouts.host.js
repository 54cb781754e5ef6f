import { expect, fixture } from '@open-wc/testing';
import { mountFrame } from '../control/support.js';
import { part } from '../support/page.js';
import { widgets } from './widgets.js';
import { findWidget, itKeepsItsSize, itWorks, useStyleSheet } from './suites.js';

const mountBare = async (markup) => findWidget(await fixture(`<div>${markup}</div>`));

describe('a scrolling table', () => {
  const cells = '<td>A long description of an order</td>'.repeat(3);
  const rows = `<tr>${cells}</tr>`.repeat(20);
  // WebKit's scrollbars lie over the content, and would take a click at its edge.
  const mount = (markup) =>
    mountBare(`<div style="width: 500px; height: 400px; overflow: auto; scrollbar-width: none">
      <table style="border-collapse: collapse; white-space: nowrap; text-align: right">
        ${rows}<tr>${cells}<td>${markup}</td></tr>${rows}
      </table>
    </div>`);

  itWorks(mount);

  for (const { name, markup, measured } of widgets) {
    it(`${name} is not squeezed by the other columns`, async () => {
      const bare = await mountBare(markup);
      const width = part(bare, measured[0]).offsetWidth;
      bare.remove();
      expect(part(await mount(markup), measured[0]).offsetWidth).to.be.closeTo(width, 1);
    });
  }
});

describe('a transformed parent', () => {
  itWorks((markup) =>
    mountBare(
      `<div style="transform: translate(60px, 30px) scale(0.9); overflow: hidden">${markup}</div>`,
    ),
  );
});

describe('an iframe', () => {
  describe('into which the element is moved', () => {
    itWorks(async (markup) => {
      const element = await mountBare(markup);
      const { body } = (await mountFrame('blank.html')).contentDocument;
      body.append(element);
      return findWidget(body);
    });
  });

  describe('with a script of its own', () => {
    itWorks(async (markup) => {
      const page = (await mountFrame('blank.html')).contentDocument;
      page.body.innerHTML = markup;
      const script = Object.assign(page.createElement('script'), {
        type: 'module',
        src: `/src/${/<day-(schedule|timeline)/.exec(markup)?.[1] ?? 'field'}.ts`,
      });
      await new Promise((onload) => page.head.append(Object.assign(script, { onload })));
      return findWidget(page);
    });
  });
});

describe("Tailwind's reset", () => {
  const link = useStyleSheet('node_modules/tailwindcss/preflight.css');
  itWorks(mountBare);
  itKeepsItsSize(mountBare, link);
});
