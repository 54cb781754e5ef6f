// Runs in the page. Lets a test render any tag with the Vue app's own packages.
import 'day-picker-element/field';
import 'day-picker-element/schedule';
import 'day-picker-element/timeline';
import { h, render } from 'vue';

const container = document.body.appendChild(document.createElement('main'));

/** Renders a tag, and returns its element once that has drawn itself. */
window.show = async (tag, props) => {
  render(h(tag, props), container);
  await container.firstChild.updateComplete;
  return container.firstChild;
};
