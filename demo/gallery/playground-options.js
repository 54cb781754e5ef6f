// An option is named after its attribute. An empty value leaves the attribute out.
const isField = ({ tag }) => tag === 'day-field';
const isRange = ({ mode }) => mode === 'range';
const isMultiple = ({ mode }) => mode === 'multiple';

const flag = (name, when) => ({ name, type: 'checkbox', when });
const text = (name, placeholder, when) => ({ name, type: 'text', placeholder, when });
const count = (name, when) => ({ name, type: 'number', min: 1, when });
const choice = (name, fallback, choices) => ({ name, fallback, choices: choices.split(' ') });

/** A value to start from in each mode. */
export const samples = { '': 'today+2', multiple: 'today+2 today+4', range: 'today+2/today+13' };

const hasRoom = matchMedia('(width >= 82rem)').matches;

export const groups = {
  Element: [
    { name: 'tag', label: 'element', choices: ['day-picker', 'day-field'] },
    { ...choice('mode', 'single', 'multiple range'), initial: 'range' },
    choice('unit', 'day', 'week month year'),
    { ...text('value', ''), initial: samples.range },
  ],
  View: [
    {
      name: 'number-of-months',
      type: 'number',
      min: 1,
      max: 12,
      placeholder: '1',
      initial: hasRoom ? '2' : '',
    },
    choice('caption-layout', 'label', 'dropdown dropdown-months dropdown-years panels'),
    flag('presets'),
    flag('show-outside-days'),
    flag('show-week-number'),
    flag('fixed-weeks'),
    flag('broadcast-calendar'),
    flag('animated'),
    flag('hide-navigation'),
    flag('hide-weekdays'),
  ],
  Rules: [
    text('min', 'such as today'),
    text('max', 'such as today+90'),
    text('disabled-days', 'such as weekends past'),
    count('min-count', isMultiple),
    count('max-count', isMultiple),
    count('min-nights', isRange),
    count('max-nights', isRange),
    text('placeholder', '', isField),
    flag('exclude-disabled', isRange),
    flag('extend-range', isRange),
    flag('required'),
    flag('readonly'),
    flag('disabled'),
  ],
  'Language and look': [
    choice('lang', 'the page’s', 'ar de es fa fr he hi ja ko pt th uk zh'),
    choice(
      'calendar',
      'the language’s',
      'gregory buddhist coptic ethiopic hebrew indian islamic-umalqura japanese persian roc',
    ),
    choice('week-starts-on', 'the language’s', '0 1 2 3 4 5 6'),
    choice('accent', 'default', 'teal crimson darkorange mediumpurple seagreen'),
  ],
};

export const options = Object.values(groups).flat();
