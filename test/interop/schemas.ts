/** Validates documents with xmllint against the schemas of the specifications, repaired in a temporary folder. */
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseXml } from '../../protocol/xml/element.js';

export const SHARED = fileURLToPath(new URL('../../../shared/', import.meta.url));

export interface ValidationOptions {
  /** Also refuses an element that no schema declares, such as a misspelt one where extensions are allowed. */
  strict?: boolean;
  /** Takes the mcptt-info schema of V20.0.0 instead of V18.5.0. */
  v20?: boolean;
}

const MCPTT_INFO = 'urn:3gpp:ns:mcpttInfo:1.0';
const XDM_EXTENSIONS = 'urn:oma:xml:xdm:extensions';
const PATCH_OPS = 'urn:ietf:params:xml:schema:patch-ops';
const MCPTT_INFO_V20 = 'ts24379-other-releases/mcpttInfo-v20.0.0.xsd';

const FILES: Record<string, string> = {
  [MCPTT_INFO]: 'ts24379-v18.5.0/F.1.2-mcpttInfo.xsd',
  'urn:3gpp:ns:mcpttLocationInfo:1.0': 'ts24379-v18.5.0/F.3.2-mcpttLocationInfo.xsd',
  'urn:3gpp:ns:affiliationCommand:1.0': 'ts24379-v18.5.0/F.4.2-affiliationCommand.xsd',
  'urn:3gpp:ns:mcpttFloorRequest:1.0': 'ts24379-v18.5.0/F.5.2-mcpttFloorRequest.xsd',
  'urn:3gpp:ns:mcpttSignedDoc:1.0': 'ts24379-v18.5.0/F.6.2-mcpttSignedDoc.xsd',
  'urn:3gpp:ns:preconfiguredRegroup:1.0': 'ts24379-v18.5.0/F.7.2-preconfiguredRegroup.xsd',
  'urn:3gpp:ns:mcpttPresInfo:1.0': 'ts24379-v18.5.0/9.3.1.2-mcpttPresInfo.xsd',
  'urn:3gpp:ns:mcpttPresInfoFA:1.0': 'ts24379-v18.5.0/9A.3.1.2-mcpttPresInfoFA.xsd',
  'urn:3gpp:mcsSettings:1.0': 'ts24379-v18.5.0/7.4.1.2.2-mcsSettings.xsd',
  'urn:3gpp:ns:mcpttConfInfo:1.0': 'ts24379-v18.5.0/10.1.3.6.1.2-mcpttConfInfo.xsd',
  'urn:3gpp:ns:mcpttGroupInfo:1.0': 'ts24481-v18.0.0/7.2.4.2-mcpttGroupInfo.xsd',
  'urn:3gpp:ns:mcpttGKTP:1.0': 'ts24481-v18.0.0/7.7.4.2-mcpttGKTP.xsd',
  'urn:3gpp:mcptt:user-profile:1.0': 'ts24484-v18.4.0/8.3.2.3-user-profile.xsd',
  'urn:3gpp:ns:mcpttServiceConfig:1.0': 'ts24484-v18.4.0/8.4.2.3-mcpttServiceConfig.xsd',
  'urn:oma:xml:poc:list-service': 'oma/poc_listService-v1_0.xsd',
  'urn:oma:params:xml:ns:poc:poc-settings': 'ietf/rfc4354-poc-settings.xsd',
  'urn:ietf:params:xml:ns:pidf': 'ietf/rfc3863-pidf.xsd',
  'urn:ietf:params:xml:ns:conference-info': 'ietf/rfc4575-conference-info.xsd',
  'urn:ietf:params:xml:ns:simple-filter': 'ietf/rfc4661-simple-filter.xsd',
  'urn:ietf:params:xml:ns:common-policy': 'ietf/rfc4745-common-policy.xsd',
  'urn:ietf:params:xml:ns:resource-lists': 'ietf/rfc4826-resource-lists.xsd',
  'urn:ietf:params:xml:ns:xcap-diff': 'ietf/rfc5874-xcap-diff.xsd',
  [PATCH_OPS]: 'ietf/rfc5261-patch-ops.xsd',
  'http://www.w3.org/XML/1998/namespace': 'w3c/xml.xsd',
  'http://www.w3.org/2000/09/xmldsig#': 'w3c/xmldsig-core-schema.xsd',
  'http://www.w3.org/2001/04/xmlenc#': 'w3c/xenc-schema.xsd',
};

/** The namespaces that extend a root's without being imported by its schema. Unloaded, they would not be judged. */
const EXTENSIONS: Record<string, string[]> = {
  'urn:ietf:params:xml:ns:pidf': ['urn:3gpp:ns:mcpttPresInfo:1.0', 'urn:3gpp:ns:mcpttPresInfoFA:1.0'],
  'urn:ietf:params:xml:ns:conference-info': ['urn:3gpp:ns:mcpttConfInfo:1.0'],
  'urn:oma:params:xml:ns:poc:poc-settings': ['urn:3gpp:mcsSettings:1.0'],
  'urn:oma:xml:poc:list-service': ['urn:3gpp:ns:mcpttGroupInfo:1.0'],
};

/** OMA's schema is not among the specifications. This one has the structure that TS 24.481 7.2.2 describes. */
const XDM_EXTENSIONS_SCHEMA = `
<schema xmlns="http://www.w3.org/2001/XMLSchema" targetNamespace="${XDM_EXTENSIONS}" elementFormDefault="qualified">
  <complexType name="extensionType"/>
  <element name="supported-services"><complexType><sequence>
    <element name="service" minOccurs="0" maxOccurs="unbounded"><complexType>
      <sequence><element name="group-media" minOccurs="0"><complexType><sequence>
        <any namespace="##other" processContents="lax" minOccurs="0" maxOccurs="unbounded"/>
      </sequence></complexType></element></sequence>
      <attribute name="enabler" type="string"/>
    </complexType></element>
  </sequence></complexType></element>
</schema>`;

type Repair = [misprint: string | RegExp, correction: string];

const REPAIRS: Record<string, Repair[]> = {
  'urn:3gpp:mcsSettings:1.0': [[' minOccurs="0" maxOccurs="1"', '']],
  'urn:3gpp:ns:mcpttConfInfo:1.0': [[' use="optional"', '']],
  'urn:3gpp:ns:mcpttFloorRequest:1.0': [[' minOccurs="1" maxOccurs="2"', '']],
  'urn:3gpp:ns:mcpttGroupInfo:1.0': [['maxoccurs=”unbounded”', 'maxOccurs="unbounded"']],
  'urn:3gpp:mcptt:user-profile:1.0': [
    [/xmlns:xs=(http\S+)/, 'xmlns:xs="$1"'],
    [/(name="call-forwarding-no-answer-timeout"[^>]*?) minOccurs="0"/, '$1'],
    // The import names the wrong namespace, and the type that it is for is an element there.
    [/<xs:import namespace="urn:3gpp:ns:mcpttUEinitConfig:1.0"[^>]*>/, ''],
    ['type="mcpttiup:mcptt-UE-initial-configuration"', ''],
  ],
  'urn:3gpp:ns:mcpttServiceConfig:1.0': [
    [/(name="adhoc-group-call"[^>]*?) minOccurs="0"/, '$1'],
    ['"default-pqi "', '"default-pqi"'],
  ],
  // TS 24.379 9.3.1.2 puts a URI in the tuple's id.
  'urn:ietf:params:xml:ns:pidf': [['type="xs:ID"', 'type="xs:anyURI"']],
  'urn:ietf:params:xml:ns:xcap-diff': [[PATCH_OPS, localName(PATCH_OPS)]],
};

function localName(namespace: string): string {
  return `${namespace.replace(/\W+/g, '-')}.xsd`;
}

function importOf(namespace: string): string {
  return `<import xmlns="http://www.w3.org/2001/XMLSchema" namespace="${namespace}" schemaLocation="${localName(namespace)}"/>`;
}

function repairedSchema(namespace: string, { v20 }: ValidationOptions): string {
  const file = v20 && namespace === MCPTT_INFO ? MCPTT_INFO_V20 : FILES[namespace]!;
  let schema = readFileSync(join(SHARED, 'spec/xsd', file), 'utf8');
  for (const [misprint, correction] of REPAIRS[namespace] ?? []) {
    const repaired = schema.replace(misprint, correction);
    if (repaired === schema) throw new Error(`${file} does not contain ${misprint}`);
    schema = repaired;
  }
  return schema.replace(/<(?:\w+:)?import\s+namespace=["']([^"']+)["'][^>]*\/>/g, (_, imported) => importOf(imported));
}

/** Runs `use` on a folder with the repaired schemas, and removes the folder. */
function withSchemas<Result>(options: ValidationOptions, use: (folder: string) => Result): Result {
  const folder = mkdtempSync(join(tmpdir(), 'mcptt-schemas-'));
  try {
    for (const namespace of [...Object.keys(FILES), XDM_EXTENSIONS]) {
      let schema = namespace === XDM_EXTENSIONS ? XDM_EXTENSIONS_SCHEMA : repairedSchema(namespace, options);
      if (options.strict) schema = schema.replace(/(<(?:\w+:)?any\s[^>]*processContents=")lax/g, '$1strict');
      writeFileSync(join(folder, localName(namespace)), schema);
    }
    return use(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const INVALID_DOCUMENT = [1, 3, 4];

/** What xmllint finds wrong with a document: nothing if it is valid. Throws if it cannot judge. */
export function validateWithXmllint(xmlText: string, options: ValidationOptions = {}): string[] {
  const { ns } = parseXml(xmlText);
  if (!(ns in FILES)) throw new Error(`no schema for the namespace "${ns}"`);
  const imports = [ns, ...(EXTENSIONS[ns] ?? [])].map(importOf).join('');

  const { status, stderr, error } = withSchemas(options, (cwd) => {
    writeFileSync(join(cwd, 'all.xsd'), `<schema xmlns="http://www.w3.org/2001/XMLSchema">${imports}</schema>`);
    const flags = ['--nonet', '--nocatalogs', '--noout', '--schema', 'all.xsd', '-'];
    return spawnSync('xmllint', flags, { cwd, input: xmlText, encoding: 'utf8' });
  });
  if (error) throw error;
  const lines = stderr.split('\n').filter((line) => line !== '' && !/^- (validates|fails to validate)$/.test(line));
  // A schema that fails to load gives only a warning, and would leave its namespace unjudged.
  const isJudged = (status === 0 || INVALID_DOCUMENT.includes(status ?? 0)) && !stderr.includes('Schemas parser');
  if (!isJudged) throw new Error(`xmllint could not validate (status ${status}):\n${stderr}`);
  return lines;
}
