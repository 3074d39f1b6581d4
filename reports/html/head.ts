import { createHash } from 'node:crypto';
import { Markup, markup } from './markup.js';

interface Head {
  title: string;
  style: string;
  /** What the page will have in its one script element. */
  script?: string;
  tool?: { name: string; version: string };
}

const digest = (text: string): string => `sha256-${createHash('sha256').update(text).digest('base64')}`;

/** A page up to its body. The policy allows only this style and script, whatever a target sent. */
export function pageHead({ title, style, script, tool }: Head): Markup {
  const policy = ["default-src 'none'", "base-uri 'none'", `style-src '${digest(style)}'`];
  if (script !== undefined) policy.push(`script-src '${digest(script)}'`);
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy.join('; ')}">
<meta name="viewport" content="width=device-width, initial-scale=1">
${tool && markup`<meta name="generator" content="${tool.name} ${tool.version}">\n`}<title>${title}</title>
<style>${new Markup(style)}</style>
</head>`;
}
