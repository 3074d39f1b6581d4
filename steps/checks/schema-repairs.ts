/** Makes a schema usable as the specifications print it. Each repair keeps the lines where they are. */

const COMMENT = /<!--[^]*?-->/g;
const TAG = /<(\/?)((?:[\w.-]+:)?([\w.-]+))([^<>]*?)(\/?)>/g;
const lineEndsOf = (text: string): string => text.replace(/[^\n]/g, '');

function attributeOf(attributes: string, name: string): string | undefined {
  return new RegExp(`\\s${name}\\s*=\\s*["']([^"']*)["']`).exec(attributes)?.[1];
}

export function targetNamespaceOf(schema: string): string | undefined {
  return attributeOf(/<(?:\w+:)?schema\s[^>]*>/.exec(schema.replace(COMMENT, ''))?.[0] ?? '', 'targetNamespace');
}

export function importing(namespace: string, location: string | undefined): string {
  const where = location === undefined ? '' : ` schemaLocation="${location}"`;
  return `<import xmlns="http://www.w3.org/2001/XMLSchema" namespace="${namespace}"${where}/>`;
}

/** `locate` gives the location of an imported namespace, and `include` that of an included file. */
export function repairSchema(
  schema: string,
  locate: (namespace: string) => string | undefined,
  include: (location: string) => string | undefined,
): string {
  let depth = 0;
  const repairTag = (
    whole: string,
    closes: string,
    tag: string,
    name: string,
    written: string,
    ends: string,
  ): string => {
    if (closes) depth--;
    const isGlobal = depth === 1;
    if (!closes && !ends) depth++;
    if (closes) return whole;
    let attributes = written
      .replace(/=[“”]([^“”"]*)[“”]/g, '="$1"')
      .replace(/\b(min|max)occurs=/g, '$1Occurs=')
      .replace(/(\sxmlns:\w+=)(http[^\s"']+)/g, '$1"$2"')
      .replace(/(\sname="[^"\s]+) +"/, '$1"');
    if (isGlobal && name === 'element') attributes = attributes.replace(/\b(minOccurs|maxOccurs|use)="[^"]*"/g, '');
    if (name === 'import' || name === 'include') {
      const location =
        name === 'import'
          ? locate(attributeOf(attributes, 'namespace') ?? '')
          : include(attributeOf(attributes, 'schemaLocation') ?? '');
      attributes = attributes.replace(/\bschemaLocation\s*=\s*["'][^"']*["']/, '');
      if (location) attributes += ` schemaLocation="${location}"`;
    }
    return `<${tag}${attributes}${ends}>`;
  };
  // The text has been decoded, so a declared encoding is no longer true.
  return schema
    .replace(/^\s*<\?xml[^>]*>/, lineEndsOf)
    .replace(COMMENT, lineEndsOf)
    .replace(TAG, repairTag);
}
