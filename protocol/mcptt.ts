/** Wire strings of TS 24.379 that every party spells alike. */

export const MCPTT_ICSI = 'urn:urn-7:3gpp-service.ims.icsi.mcptt';

export const MCPTT_TAG = '+g.3gpp.mcptt';
export const ICSI_REF_TAG = '+g.3gpp.icsi-ref';
export const MCPTT_ICSI_TAG = `${ICSI_REF_TAG}="${encodeURIComponent(MCPTT_ICSI)}"`;

/** The largest Expires, in seconds, which MCPTT uses for "until further notice". */
export const LONGEST_EXPIRES = 4294967295;
