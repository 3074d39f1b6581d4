import {
  ParseOption,
  XmlBufferInputProvider,
  xmlCleanupInputProvider,
  XmlDocument,
  XmlError,
  XmlLibError,
  xmlRegisterInputProvider,
  XsdValidator,
} from 'libxml2-wasm';
import { filesIn } from '../../harness/files-in.js';
import { readInput } from '../../harness/results/files.js';
import { UsageError } from '../../harness/results/usage-error.js';
import { compareClauses } from '../../harness/results/clause-order.js';
import { decodeDocument } from '../../protocol/xml/characters.js';
import { childElements, type XmlElement, XmlError as ReadError } from '../../protocol/xml/element.js';
import { PIDF_NS } from '../../protocol/xml/pidf.js';
import { importing, repairSchema, targetNamespaceOf } from './schema-repairs.js';

const OPTIONS = { option: ParseOption.XML_PARSE_NONET | ParseOption.XML_PARSE_NO_XXE };
const WARNING = 1;

export const UNUSABLE_SCHEMA = 'a schema does not compile';

export type Validation = { errors: string[] } | { obstacle: string };

/** The user's copies of the schemas. They are found by their target namespaces, and nothing outside the folder is read. */
export class OfficialSchemas {
  private readonly files = new Map<string, string[]>();
  private readonly texts = new Map<string, string>();
  private readonly validators = new Map<string, XsdValidator | string>();
  private readonly warned = new Set<string>();

  constructor(
    dir: string,
    private readonly onWarning?: (message: string) => void,
  ) {
    for (const file of filesIn(dir, /\.xsd$/i).sort(compareClauses)) {
      const text = textOf(file);
      const namespace = targetNamespaceOf(text);
      this.texts.set(file, text);
      if (namespace) this.files.set(namespace, [...(this.files.get(namespace) ?? []), file]);
    }
    if (this.files.size === 0) throw new UsageError(`${dir} has no .xsd file with a target namespace`);
  }

  /** By the schema of the root's namespace, and those of the other namespaces in the document. */
  validate(document: Buffer, root: XmlElement): Validation {
    if (!this.files.has(root.ns)) return { obstacle: `no schema was given for ${root.ns || 'a root in no namespace'}` };
    const namespaces = [...namespacesIn(root, new Set())].filter((namespace) => this.files.has(namespace)).sort();
    const validator = this.validators.get(namespaces.join(' ')) ?? this.compile(namespaces);
    this.validators.set(namespaces.join(' '), validator);
    if (typeof validator === 'string') return { obstacle: validator };
    const parsed = XmlDocument.fromBuffer(document, OPTIONS);
    try {
      validator.validate(parsed);
      return { errors: [] };
    } catch (error) {
      if (!(error instanceof XmlError)) throw error;
      return { errors: complaintsIn(error) };
    } finally {
      parsed.dispose();
    }
  }

  private compile(namespaces: string[]): XsdValidator | string {
    const sources: Record<string, Buffer> = {};
    const names = new Map<string, string>();
    const locate = (namespace: string): string | undefined => {
      const file = this.fileFor(namespace);
      return file && load(file, namespace);
    };
    const load = (file: string, namespace: string): string => {
      const known = names.get(file);
      if (known) return known;
      const name = `${names.size}-${baseOf(file).replace(/[^\w.-]/g, '_')}`;
      names.set(file, name);
      const include = (location: string): string | undefined => {
        const included = [...this.texts.keys()].find((other) => baseOf(other) === baseOf(location));
        return included && load(included, namespace);
      };
      const text = repairSchema(this.texts.get(file) ?? '', locate, include);
      // 9.3.1.2 puts a URI in the id of a tuple.
      sources[name] = Buffer.from(namespace === PIDF_NS ? text.replace(/(type=["'](?:\w+:)?)ID\b/, '$1anyURI') : text);
      return name;
    };
    const imports = namespaces.map((namespace) => importing(namespace, locate(namespace))).join('');
    xmlRegisterInputProvider(new XmlBufferInputProvider(sources));
    try {
      // The validator refers to this document for as long as it lives.
      const all = XmlDocument.fromString(`<schema xmlns="http://www.w3.org/2001/XMLSchema">${imports}</schema>`);
      return Object.assign(XsdValidator.fromDoc(all), { source: all });
    } catch (error) {
      if (!(error instanceof XmlError)) throw error;
      const file = error instanceof XmlLibError ? error.details.find(({ level }) => level > WARNING)?.file : undefined;
      return `${UNUSABLE_SCHEMA}: ${file?.replace(/^\d+-/, '') ?? ''} ${complaintsIn(error)[0]}`;
    } finally {
      xmlCleanupInputProvider();
    }
  }

  private fileFor(namespace: string): string | undefined {
    const files = this.files.get(namespace) ?? [];
    if (files.length > 1 && !this.warned.has(namespace))
      this.onWarning?.(`${files.length} schemas define ${namespace}; ${files.at(-1)} is used`);
    this.warned.add(namespace);
    return files.at(-1);
  }
}

function baseOf(path: string): string {
  return path.replace(/^.*[\\/]/, '');
}

function textOf(file: string): string {
  try {
    return decodeDocument(readInput(file));
  } catch (error) {
    if (error instanceof ReadError) throw new UsageError(`cannot read ${file}: ${error.message}`);
    throw error;
  }
}

function namespacesIn(node: XmlElement, found: Set<string>): Set<string> {
  found.add(node.ns);
  for (const child of childElements(node)) namespacesIn(child, found);
  return found;
}

function complaintsIn(error: XmlError): string[] {
  const details = error instanceof XmlLibError ? error.details.filter(({ level }) => level > WARNING) : [];
  const lines = details.length > 0 ? details.map(({ line, message }) => `line ${line}: ${message}`) : [error.message];
  // A namespace before every name hides what is said.
  return lines.map((line) =>
    line
      .replace(/\{(?:urn|https?):[^{}]*\}/g, '')
      .replace(/\s+/g, ' ')
      .trim(),
  );
}
