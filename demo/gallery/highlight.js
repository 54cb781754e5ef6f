import { element } from './element.js';

// Enough for the examples, and no parser: a miss only leaves text uncoloured.
const comment = /(?<comment><!--[^]*?-->|\/\*[^]*?\*\/|(?<=^|\s)\/\/ .*)/;
const string = /(?<string>"[^"]*"|'[^'\n]*'|`[^`]*`)/;
const tag = /(?<tag>(?<=<\/?)[a-z][\w-]*|::part)/;
const keyword =
  /(?<keyword>\b(?:const|let|function|return|async|await|new|if|else|for|of|import)\b)/;
const property = /(?<keyword>(?<=^ +)[a-z-]+(?=:\s))/;

const anyOf = (...patterns) => new RegExp(patterns.map(({ source }) => source).join('|'), 'gm');
const HTML = anyOf(comment, string, tag);
const EMBEDDED = {
  style: anyOf(comment, string, tag, property),
  script: anyOf(comment, string, keyword),
};

function* tokens(text, pattern) {
  let end = 0;
  for (const match of text.matchAll(pattern)) {
    const className = Object.keys(match.groups).find((kind) => match.groups[kind]);
    yield text.slice(end, match.index);
    yield element('span', { className }, match[0]);
    end = match.index + match[0].length;
  }
  yield text.slice(end);
}

/** HTML source as text and coloured spans. */
export function highlight(source) {
  const pieces = source.split(/(<style>|<script type="module">)([^]*?)(?=<\/(?:style|script)>)/);
  return pieces.flatMap((piece, index) => {
    const language = index % 3 === 2 && pieces[index - 1].match(/\w+/)[0];
    return [...tokens(piece, EMBEDDED[language] ?? HTML)];
  });
}
