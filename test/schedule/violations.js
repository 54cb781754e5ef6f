import axe from 'axe-core';

/** What axe finds in an element, as sentences. */
export async function violations(element) {
  const { violations } = await axe.run(element, { resultTypes: ['violations'] });
  return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`);
}
