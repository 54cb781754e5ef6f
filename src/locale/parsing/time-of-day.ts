/** "10.30" is a time only after a whole date. */
const DOTTED_TIME = /(?<=\d\D+(\d{4}|\d+\D+\d+)[^\d\p{Pd}~]* [012]?\d)\.(?=[0-5]\d\b(?!\.\d{4}))/gu;
/** In "15.06.26 20.06.26", the second is no time with seconds. */
const TWO_DOTTED_DATES = /\d\.\d\d?\.\d\d\W+\d\d?\.(0\d|1[0-2])\.\d\d/;
/** Or where a word says so, as in "9.30 am", "10 Uhr", "klo 10" and "3時". */
const MARKED_DOTTED_TIME = /(?<= [012]?\d)\.(?=[0-5]\d ?([ap]\.?m|uhr|uur)\b)/;
const LONE_HOUR =
  /(?<=[^\d:./-])[012]?\d(?= ?(uhr|uur|h)\b(?! ?\d))|(?<=\bkl[o.]? ?)[012]?\d(?![\d:.])|(?<!\d)[012]?\d(?=[時时点點시](?! ?\d))/;
const TIME = new RegExp(
  [
    // T103000, 10:30, 10h30, 10時30, or the hour of "10 pm". On its own, 14:03:26 is a date.
    /((?<=\d)t\d{4,6}|((?<=\d)t|(?<![\d:])(?!^[\d:]{6,}$))[012]?\d( ?[:h時时시分분] ?[0-5]\d)+([.,]\d+)?| 1?\d(?= ?[ap]\.?m))(?![\d:])/,
    /( ?([ap]\.? ?m|uhr|uur|h|[時时点點시])(?![a-z\d])\.?)?/,
    // The zone, by its letters, its offset or its name.
    /( ?(z|utc|gmt|[ecmp][sd]t|[cew]es?t|[abijk]st|mes?z)\b)?/,
    /( ?[+−-]\d\d?:?\d*( \([^\d()]+\))?(?=$|\[))?(\[.*\])?/,
  ]
    .map((part) => part.source)
    .join(''),
);

/** Takes folded text. Words that belong to the time, such as "at", stay. */
export const withoutTime = (text: string): string =>
  (TWO_DOTTED_DATES.test(text) ? text : text.replace(DOTTED_TIME, ':'))
    .replace(MARKED_DOTTED_TIME, ':')
    .replace(LONE_HOUR, '$&:00')
    .replace(TIME, ' ');
