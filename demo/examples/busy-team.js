// Made-up events for a team of eight: about 150 a week, many of them 15 minutes long.

const DAY = 864e5;

export const groups = [
  ['product', 'Product lead', 'royalblue'],
  ['design', 'Designer', 'blueviolet'],
  ['research', 'Researcher', 'deeppink'],
  ['web', 'Web engineer', 'teal'],
  ['mobile', 'Mobile engineer', 'seagreen'],
  ['platform', 'Platform engineer', 'darkorange'],
  ['support', 'Support lead', 'firebrick'],
  ['sales', 'Account manager', 'darkgoldenrod'],
].map(([id, title, color]) => ({ id, title, color }));

/** For each person, titles and their minutes. */
const MEETINGS = {
  product: [
    ['Roadmap review with finance', 60],
    ['Backlog triage', 30],
    ['Sign off release notes', 15],
    ['Pricing page: go or no-go', 15],
    ['Quarterly planning workshop', 150],
  ],
  design: [
    ['Design critique: checkout flow', 60],
    ['Hand over new icons', 15],
    ['Accessibility review of forms', 45],
    ['Copy check for onboarding', 15],
    ['Focus time: booking prototype', 120],
  ],
  research: [
    ['Usability test, screen reader', 60],
    ['Interview debrief', 15],
    ['Recruit next participants', 15],
    ['Survey results readout', 30],
    ['Customer interview: clinics', 45],
  ],
  web: [
    ['Pairing on search filters', 90],
    ['Code review: payments', 15],
    ['Deploy to staging', 15],
    ['Interview: senior front-end', 60],
    ['Bug bash before release', 30],
  ],
  mobile: [
    ['App store submission', 15],
    ['Crash report triage', 15],
    ['Offline sync design review', 60],
    ['One-to-one with product', 30],
    ['Test on older phones', 45],
  ],
  platform: [
    ['On-call handover', 15],
    ['Database upgrade rehearsal', 120],
    ['Incident review: slow exports', 45],
    ['Rotate certificates', 15],
    ['Hosting cost check-in', 30],
  ],
  support: [
    ['Escalations huddle', 15],
    ['Call back about a refund', 15],
    ['Training for new agents', 90],
    ['Help centre rewrite', 60],
    ['Weekly ticket trends', 30],
  ],
  sales: [
    ['Renewal call: hotel chain', 30],
    ['Demo for a school district', 60],
    ['Follow up on open quotes', 15],
    ['Pipeline update', 15],
    ['Contract review with legal', 45],
  ],
};

const now = new Date();
const today = Date.UTC(now.getFullYear(), now.getMonth(), now.getDate());
const thisMonday = today - ((new Date(today).getUTCDay() + 6) % 7) * DAY;

const dayText = (time) => new Date(time).toISOString().slice(0, 10);
const timeText = (day, minutes) =>
  new Date(day + minutes * 6e4).toISOString().slice(0, 16);

/** This week's days, from Monday as 0, as `YYYY-MM-DD`. */
export const weekday = (index) => dayText(thisMonday + index * DAY);

function eventsOfWeek(monday) {
  // The same week always gets the same events.
  let state = monday / DAY;
  const below = (limit) => (state = (state * 48271) % 2147483647) % limit;
  const events = [];
  const add = (day, start, minutes, title, group) =>
    events.push({
      title,
      group,
      start: timeText(monday + day * DAY, start),
      end: timeText(monday + day * DAY, start + minutes),
    });

  for (let day = 0; day < 5; day++) {
    add(day, 8 * 60 + 45, 15, 'Team stand-up');
    for (const [group, meetings] of Object.entries(MEETINGS)) {
      const first = below(5);
      const count = 3 + below(2);
      let start = 9 * 60 + 15 * below(12);
      for (let index = 0; index < count; index++) {
        const [title, minutes] = meetings[(first + index) % 5];
        add(day, start, minutes, title, group);
        // One meeting in four follows the last with no break.
        start += minutes + (below(4) ? 30 + 15 * below(9) : 0);
      }
    }
  }
  add(2, 13 * 60, 30, 'Dentist', 'web');
  add(5, 22 * 60, 240, 'Database upgrade', 'platform');
  const days = (from, to) => ({
    from: dayText(monday + from * DAY),
    to: dayText(monday + to * DAY),
  });
  return [
    ...events,
    { title: 'Trade fair in Lisbon', group: 'sales', ...days(1, 3) },
    { title: 'Release freeze', group: 'product', ...days(4, 5) },
  ];
}

/** This week, and five to either side. */
export const events = [
  ...Array.from({ length: 11 }, (_, week) =>
    eventsOfWeek(thisMonday + (week - 5) * 7 * DAY),
  ).flat(),
  { title: 'Harvest festival', from: weekday(6), background: true },
].map((event, id) => ({ id, ...event }));
