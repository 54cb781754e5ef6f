// Writes the page as a server would send it.
import { readFileSync, writeFileSync } from 'node:fs';
import { renderToString } from 'react-dom/server';
import { Components } from './Components';

const page = readFileSync('dist/index.html', 'utf8');
const markup = renderToString(<Components />);
writeFileSync('dist/rendered.html', page.replace('<main>', `<main>${markup}`));
