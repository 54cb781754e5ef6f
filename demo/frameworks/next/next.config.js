// Without `agentRules: false`, `next dev` writes a file into this folder.
export default { agentRules: false, turbopack: { root: import.meta.dirname } };
