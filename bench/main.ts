// npm run bench -- [suite|generator|server|scale|soak] [its options]. By default the suite.
const NAMES = ['suite', 'generator', 'server', 'scale', 'soak'];

const name = NAMES.includes(process.argv[2] ?? '') ? process.argv.splice(2, 1)[0] : 'suite';
await import(`./${name}.ts`);

export {};
