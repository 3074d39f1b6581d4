import { generate } from 'selfsigned';

/** PEM text, in the shape of `TlsSettings`. */
export interface Identity {
  certificate: string;
  key: string;
  ca: string;
}

const KEY = { keyType: 'ec', algorithm: 'sha256' } as const;

/** A new certificate authority. What it issues is good for a server or a client on loopback, and for `name`. */
export async function createAuthority(authority = 'Test authority') {
  const root = await generate([{ name: 'commonName', value: authority }], {
    ...KEY,
    extensions: [
      { name: 'basicConstraints', cA: true, critical: true },
      { name: 'keyUsage', keyCertSign: true, critical: true },
    ],
  });
  async function issue(name = 'localhost'): Promise<Identity> {
    const leaf = await generate([{ name: 'commonName', value: name }], {
      ...KEY,
      ca: { key: root.private, cert: root.cert },
      extensions: [
        { name: 'extKeyUsage', serverAuth: true, clientAuth: true },
        {
          name: 'subjectAltName',
          altNames: [
            { type: 2, value: name },
            { type: 7, ip: '127.0.0.1' },
            { type: 7, ip: '::1' },
          ],
        },
      ],
    });
    return { certificate: leaf.cert, key: leaf.private, ca: root.cert };
  }
  return { ca: root.cert, issue };
}
