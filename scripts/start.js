// `npm start`. One process for both spares starting Node twice.
import './prepare.js';

await import('../dist/bin/mcptt.js');
