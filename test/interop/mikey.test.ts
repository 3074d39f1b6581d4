import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { Random } from '../../protocol/net/random.js';
import { VirtualClock } from '../../protocol/net/virtual-clock.js';
import { KeyIssuer } from '../../protocol/security/mikey/key-issuer.js';
import { sealKey } from '../../protocol/security/mikey/key-transport.js';
import { generateXpk } from '../../protocol/security/xpk.js';
import { Kms, KMS_ROOT } from '../../simulators/kms/kms.js';
import { SHARED } from './schemas.js';

const [from, to, kmsUri] = ['sip:alice@example.org', 'mcptt.example.org', 'kms.example.org'];
const issuer = new KeyIssuer({ kmsUri, seed: 'one' });

function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'mcptt-mikey-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

it('tshark decodes an I_MESSAGE, with identities open and hidden', { timeout: 60_000 }, () => {
  const random = new Random('mikey');
  const bytes = (length: number) => random.bytes(length);
  const csk = generateXpk('CSK', bytes);
  const time = Date.parse('2025-03-04T05:06:07Z');
  const messages = [false, true].map((hideIdentities) =>
    sealKey(csk, { from, to, material: issuer, time, bytes, hideIdentities }),
  );
  const options = { cwd: temporaryFolder(), encoding: 'utf8', stdio: 'pipe' } as const;
  writeFileSync(
    join(options.cwd, 'dump.txt'),
    messages.map((data) => `0000 ${data.toString('hex').replace(/../g, '$& ')}\n`).join(''),
  );
  execFileSync('text2pcap', ['-q', '-u', '2269,2269', 'dump.txt', 'capture.pcap'], options);
  const packets = execFileSync('tshark', ['-n', '-r', 'capture.pcap', '-T', 'pdml'], options)
    .split('<packet>')
    .slice(1);

  expect(packets).toHaveLength(2);
  for (const [at, packet] of packets.entries()) {
    const shown = (name: string, as = 'show') =>
      [...packet.matchAll(new RegExp(`<field name="mikey\\.${name}" [^>]* ${as}="([^"]*)"`, 'g'))].map(
        (match) => match[1],
      );
    expect(packet).not.toMatch(/_ws\.malformed|_ws\.expert/);
    expect(shown('type')).toEqual(['26']);
    expect(shown('csb_id')).toEqual([`0x${csk.id.toString(16)}`]);
    expect(shown('t.ntp')[0]).toMatch(/Mar +4, 2025 05:06:07/);
    expect(shown('rand.data', 'value')).toEqual([csk.rand.toString('hex')]);
    expect(shown('id.role')).toEqual(at ? ['8', '9', '6', '7'] : ['1', '2', '6', '7']);
    expect(shown('id.data').slice(at ? -2 : 0)).toEqual(at ? [kmsUri, kmsUri] : [from, to, kmsUri, kmsUri]);
    expect(['sakke.params', 'sakke.idscheme', 'sakke.len', 'sign.type'].flatMap((name) => shown(name))).toEqual([
      '1',
      '2',
      '273',
      '2',
    ]);
    expect(shown('sign.data', 'value')).toEqual([messages[at]!.subarray(-129).toString('hex')]);
  }
});

it.each(['init', 'keyprov', 'certcache'])("xmllint finds the KMS's response to %s valid", (request) => {
  const cwd = temporaryFolder();
  const schemas = {
    'urn:3gpp:ns:mcsecKMSInterface:1.0': 'ts33180-v18.0.0/D.3.5.1-mcsecKMSInterface.xsd',
    'urn:3gpp:ns:mcsecKMSKRR:1.0': 'ts33180-v18.0.0/D.4.4-mcsecKMSKRR.xsd',
    'http://www.w3.org/2000/09/xmldsig#': 'w3c/xmldsig-core-schema.xsd',
    'http://www.w3.org/2001/04/xmlenc#': 'w3c/xenc-schema.xsd',
  };
  const namespaces = Object.keys(schemas);
  for (const [at, file] of Object.values(schemas).entries()) {
    const schema = readFileSync(join(SHARED, 'spec/xsd', file), 'utf8').replace(
      /<((?:\w+:)?import)\s+namespace\s*=\s*["']([^"']+)["'][^>]*\/>/g,
      (_, tag, ns) => `<${tag} namespace="${ns}" schemaLocation="${namespaces.indexOf(ns)}.xsd"/>`,
    );
    writeFileSync(join(cwd, `${at}.xsd`), schema);
  }
  const url = `http://${kmsUri}`;
  const kms = new Kms(new VirtualClock(), { url, issuer, identitiesOf: () => [from] });
  const { body } = kms.serve({
    method: 'POST',
    url: `${url}${KMS_ROOT}/${request}`,
    headers: { authorization: 'Bearer token' },
  });
  const flags = ['--nonet', '--nocatalogs', '--noout', '--schema', '0.xsd', '-'];
  expect(spawnSync('xmllint', flags, { cwd, input: body, encoding: 'utf8' }).stderr).toBe('- validates\n');
});
