import { StrictMode } from 'react';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { BareTags } from './BareTags';
import { Components } from './Components';
import { HookForm } from './HookForm';
import { Meetings } from './Meetings';
import { Rooms } from './Rooms';

const pages = new Map([
  ['?tags', BareTags],
  ['?hook-form', HookForm],
  ['?schedule', Meetings],
  ['?timeline', Rooms],
]);
const Page = pages.get(location.search) ?? Components;
const main = document.querySelector('main')!;
const app = (
  <StrictMode>
    <Page />
  </StrictMode>
);

if (main.hasChildNodes()) hydrateRoot(main, app);
else createRoot(main).render(app);
