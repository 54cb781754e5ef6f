// What the eye gets: boxes and colours.
export const boxOf = (node) => node.getBoundingClientRect();

export const styleOf = (node) => getComputedStyle(node);

/** The red, green and blue that CSS colours give when they are painted in turn, on white. */
export function paint(...colours) {
  const context = document.createElement('canvas').getContext('2d', { willReadFrequently: true });
  for (const colour of ['white', ...colours]) {
    context.fillStyle = colour;
    context.fillRect(0, 0, 1, 1);
  }
  return [...context.getImageData(0, 0, 1, 1).data.slice(0, 3)];
}

function luminanceOf(channels) {
  const [red, green, blue] = channels
    .map((channel) => channel / 255)
    .map((share) => (share <= 0.04045 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

/** The WCAG contrast ratio of a colour on a background. */
export function contrastOf(colour, background) {
  const shades = [paint(background, colour), paint(background)].map(luminanceOf);
  return (Math.max(...shades) + 0.05) / (Math.min(...shades) + 0.05);
}

export const isFilled = (node) => `${paint(styleOf(node).backgroundColor)}` !== '255,255,255';
