import { z } from 'zod';
import { parseDuration } from '../../protocol/duration.js';
import { isIpAddress, parseAddress } from '../../protocol/net/address.js';

export const address = z.string('must be HOST:PORT, such as 127.0.0.1:5060').transform((text, context) => {
  const parsed = parseAddress(text, 5060);
  if (parsed && parsed.port > 0) return parsed;
  context.addIssue({ code: 'custom', message: `"${text}" is not HOST:PORT, such as 127.0.0.1:5060 or [::1]:5060` });
  return z.NEVER;
});

export const duration = z.string('must be a duration with its unit, such as 500ms or 2s').transform((text, context) => {
  const milliseconds = parseDuration(text);
  if (milliseconds) return milliseconds;
  context.addIssue({ code: 'custom', message: `"${text}" is not a duration above zero, such as 500ms or 2s` });
  return z.NEVER;
});

export const ipAddress = z.string().refine(isIpAddress, 'must be an IP address');

export const port = z.int('must be a port number').min(0).max(65535);

export const uri = z
  .string()
  .regex(/^(?:[a-z][a-z0-9+.-]*:\S+|\{impu\})$/i, 'must be a URI, such as sip:mcptt@example.com');

export const command = z.union(
  [z.string().min(1), z.array(z.string()).min(1)],
  'must be a command line, or a list of a program and its arguments',
);
