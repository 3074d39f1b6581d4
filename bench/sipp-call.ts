// SIPp's two sides of the call that bench/generator.ts measures.
const send = (message: string, attributes = ''): string => `<send${attributes}><![CDATA[\n${message}\n]]></send>`;
const scenario = (...steps: string[]): string =>
  `<?xml version="1.0" encoding="UTF-8"?>\n<scenario name="MCPTT call">\n${steps.join('\n')}\n</scenario>\n`;

export const ANSWERER = scenario(
  '<recv request="INVITE"/>',
  send(
    `SIP/2.0 200 OK
[last_Via:]
[last_From:]
[last_To:];tag=[pid]-[call_number]
[last_Call-ID:]
[last_CSeq:]
Contact: <sip:session-[call_number]@[local_ip]:[local_port];transport=[transport]>;+g.3gpp.mcptt;isfocus
P-Asserted-Identity: <sip:participating@mcptt.example.com>
Require: timer
Session-Expires: 1800;refresher=uac
Content-Type: application/sdp
Content-Length: [len]

v=0
o=- 1 1 IN IP4 [local_ip]
s=-
c=IN IP4 [local_ip]
t=0 0
m=audio [media_port] RTP/AVP 99
i=speech
a=rtpmap:99 AMR-WB/16000
m=application 9 udp MCPTT
a=fmtp:MCPTT mc_queueing`,
    ' retrans="500"',
  ),
  '<recv request="ACK" optional="true"/>',
  '<recv request="BYE"/>',
  send('SIP/2.0 200 OK\n[last_Via:]\n[last_From:]\n[last_To:]\n[last_Call-ID:]\n[last_CSeq:]\nContent-Length: 0\n'),
  // So that a repeated BYE is answered again.
  '<timewait milliseconds="4000"/>',
);

/** SIPp's scenario is made from an INVITE that `mcptt load` has sent, so both send the same fields and bodies. */
export function callerFrom(invite: string): string {
  const own = /^Call-ID: (\S+)/m.exec(invite)?.[1] ?? '';
  const text = invite
    .replaceAll('\r\n', '\n')
    .replace(/^Via: .*/m, 'Via: SIP/2.0/[transport] [local_ip]:[local_port];rport;branch=[branch]')
    .replace(/^Call-ID: .*/m, 'Call-ID: [call_id]')
    .replaceAll(own, '[pid]-bench-[call_number]')
    .replace(/^(Contact: <sip:\w+@)[^>]*/m, '$1[local_ip]:[local_port];transport=[transport]')
    .replace(/^Content-Length: .*/m, 'Content-Length: [len]');
  const line = (name: string): string => new RegExp(`^${name}: .*`, 'm').exec(text)?.[0] ?? '';
  const inDialog = (method: string, sequence: number): string =>
    `${method} [next_url] SIP/2.0\n${line('Via')}\nMax-Forwards: 70\n${line('From')}\n[last_To:]\nCall-ID: [call_id]\nCSeq: ${sequence} ${method}\nContent-Length: 0\n`;
  return scenario(
    send(text.trimEnd(), ' retrans="500"'),
    '<recv response="100" optional="true"/>',
    '<recv response="200" rrs="true" rtd="true"/>',
    send(inDialog('ACK', 1)),
    send(inDialog('BYE', 2), ' retrans="500"'),
    '<recv response="200"/>',
  );
}
