export const printRow = (...cells) => console.log(`| ${cells.join(' | ')} |`);

export function printHeader(...cells) {
  console.log();
  printRow(...cells);
  printRow(...cells.map(() => '---'));
}

export const ratio = (one, other) => `${(one / other).toFixed(2)}×`;
