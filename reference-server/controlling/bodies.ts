import { type BodyPart, bodyPart } from '../../protocol/mime/body.js';
import { xmlBytes, type XmlElement } from '../../protocol/xml/element.js';
import { MCPTT_INFO_TYPE, McpttInfo, type McpttInfoValue } from '../../protocol/xml/mcptt-info.js';

export type InfoValues = Record<string, McpttInfoValue | undefined>;

/** What a step puts in a request: mcptt-info elements, and the location-info body that may go with an alert. */
export interface Indications {
  values: InfoValues;
  location?: BodyPart;
}

/** An mcptt-info body, on its own or as a changed copy of `original`. A value of `undefined` removes its element. */
export function infoBody(values: InfoValues, original?: McpttInfo): BodyPart {
  const info = original?.clone() ?? new McpttInfo();
  for (const [name, value] of Object.entries(values)) info.set(name, value);
  return bodyPart(MCPTT_INFO_TYPE, xmlBytes(info.root));
}

export function indicationBodies({ values, location }: Indications, original?: McpttInfo): BodyPart[] {
  return [infoBody(values, original), ...(location ? [location] : [])];
}

export function withValues(indications: Indications, values: InfoValues): Indications {
  return { ...indications, values: { ...indications.values, ...values } };
}

export function xmlBody(type: string, root: XmlElement): BodyPart {
  return bodyPart(type, xmlBytes(root));
}
