// Runs in a page of its own for each self-contained script.
import { eventOf, LATER, MEETING, mountBoard, pressOnEvent } from './boards.js';
import {
  attempt,
  BOARD_TAGS,
  click,
  day,
  facts,
  formData,
  mount,
  mountMarkup,
  nextFrame,
  note,
  part,
  PICKER_TAGS,
  TODAY,
} from './support.js';

const load = (src) =>
  new Promise((onload, reject) => {
    const onerror = () => reject(new Error(`${src} did not load.`));
    document.head.append(Object.assign(document.createElement('script'), { src, onload, onerror }));
  });

async function mountOpen(tag, properties) {
  const element = await mount(tag, { today: TODAY, name: 'day', ...properties });
  if (tag === 'day-field') await click(part(element, 'trigger'));
  return element;
}

async function chooseDay(subject, tag) {
  const element = await mountOpen(tag);
  await click(day(element, '2026-03-10'));
  note(`${subject} clicking a day`, formData(element.form));
  note(`${subject} in German`, part(await mountOpen(tag, { locale: 'de' }), 'next').ariaLabel);
}

async function useFullFeatures(subject, tag) {
  const element = await mountOpen(tag, { presets: [{ label: 'Soon', value: 'today+1' }] });
  await click(part(element, 'preset'));
  note(`${subject} clicking a preset`, element.value);
  note(`${subject} with a unit`, (await mount(tag, { unit: 'month', value: TODAY })).value);
  const owner = await mountMarkup(
    `<${tag}><input name="day" type="date" value="${TODAY}"></${tag}>`,
  );
  note(`${subject} with the page's input`, [owner.value, ...formData(document.forms.form)]);
}

async function moveEvent(subject, tag) {
  const element = await mountBoard(tag, { editable: true, events: [MEETING] });
  await pressOnEvent(element, 'Space', LATER[tag], 'Enter');
  note(`${subject} moving an event`, element.events[0].start);
  element.locale = 'de';
  await nextFrame();
  note(`${subject} in German`, eventOf(element) && part(element, 'next').ariaLabel);
}

/** Takes a path among the package's exports, and returns the facts. */
export async function observeScript(path) {
  await attempt(`script ${path}`, async () => {
    await load(path);
    await load('./dist/messages/de.js');
    const tags = [...PICKER_TAGS, ...BOARD_TAGS].filter((tag) => customElements.get(tag));
    for (const tag of tags) {
      const subject = `script ${path} <${tag}>`;
      facts.add(`${subject} is defined`);
      await (BOARD_TAGS.includes(tag) ? moveEvent : chooseDay)(subject, tag);
      if (path.includes('.full.')) await useFullFeatures(subject, tag);
    }
  });
  return [...facts];
}
